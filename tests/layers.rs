//! Calls between the folders of `src` go one way.

use std::collections::HashMap;
use std::fs;
use std::path::{Path, PathBuf};

/// Each file under `folder`, with its path from there and its code without comments.
fn sources(folder: &str) -> Vec<(PathBuf, String)> {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join(folder);
    let (mut paths, mut files) = (vec![root.clone()], Vec::new());
    while let Some(path) = paths.pop() {
        if path.is_dir() {
            paths.extend(fs::read_dir(path).unwrap().map(|entry| entry.unwrap().path()));
        } else {
            let text = fs::read_to_string(&path).unwrap();
            let code = text.lines().filter(|line| !line.trim_start().starts_with("//")).collect::<Vec<_>>().join("\n");
            files.push((path.strip_prefix(&root).unwrap().with_extension(""), code));
        }
    }
    files
}

/// The names that follow `prefix` in `code`.
fn after<'c>(code: &'c str, prefix: &'c str) -> impl Iterator<Item = &'c str> {
    code.split(prefix).skip(1).map(|rest| rest.split(|c: char| !c.is_alphanumeric() && c != '_').next().unwrap())
}

fn layer(layers: &str, file: &Path) -> Option<usize> {
    layers.split(' ').position(|layer| file.starts_with(layer))
}

#[test]
fn a_macro_calls_only_its_own_folder_and_later_ones() {
    let layers =
        "entry parse recover choose emit/container emit/partial emit feature kind call resolve error callback tokens mod";
    let files = sources("src/expand");
    let homes: HashMap<&str, &Path> = files
        .iter()
        .flat_map(|(file, code)| after(code, "\nmacro_rules! __wirewrap_").map(|name| (name, file.as_path())))
        .collect();
    assert!(homes.len() > 100);
    for (file, code) in &files {
        for (name, home) in after(code, "__wirewrap_").filter_map(|name| homes.get_key_value(name)) {
            assert!(layer(layers, file).unwrap() <= layer(layers, home).unwrap(), "{file:?} calls `{name}` in {home:?}");
        }
    }
}

#[test]
fn a_module_imports_only_its_own_folder_and_later_ones() {
    let layers = "run check api table";
    for (file, code) in sources("src") {
        let Some(own) = layer(layers, &file) else { continue };
        for imported in after(&code, "use crate::") {
            assert!(layer(layers, Path::new(imported)).is_some_and(|other| own <= other), "{file:?} imports `{imported}`");
        }
    }
}
