//! Builds and runs the crates in tests/crates, which use wirewrap as other people's do.

use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};

fn target() -> PathBuf {
    Path::new(env!("CARGO_TARGET_TMPDIR")).join("crates")
}

/// Runs cargo, which must give no warning, and returns its standard output.
fn cargo(arguments: &str) -> String {
    let output = Command::new(env!("CARGO"))
        .args(["--offline", "--locked", "--color=never"])
        .args(arguments.split(' '))
        .current_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/crates"))
        .env("CARGO_TARGET_DIR", target())
        .output()
        .unwrap();
    let (stdout, stderr) = (String::from_utf8(output.stdout).unwrap(), String::from_utf8(output.stderr).unwrap());
    let warns_of_source = stderr.contains("generated ") && stderr.contains(" warning");
    assert!(output.status.success() && !warns_of_source, "cargo {arguments}:\n{stderr}{stdout}");
    stdout
}

macro_rules! editions {
    ($($edition:literal $package:literal)*) => {$(paste::paste! {
        #[test]
        fn [<every_feature_works_in_edition_ $edition _with_a_renamed_dependency_and_strict_lints>]() {
            let report = cargo(concat!("test --lib --package ", $package));
            assert!(report.contains("test result: ok. 11 passed"), "{report}");
        }
    })*};
}

editions!(2018 "edition2018" 2021 "edition2021" 2024 "everything");

#[test]
fn the_libraries_raise_no_lint() {
    cargo("check --workspace");
}

/// `base` has the feature `fast` and not `extra`, and the host has `extra` and not `fast`.
#[test]
fn partials_from_three_crates_keep_their_own_paths_privacy_and_features() {
    let expected = [
        r#"("a fast disk that really spins", 'k') cache"#,
        r#"["a fast disk that really spins", "cache"]"#,
        r#"Err(Failed { binding: "token", cause: Empty(()) })"#,
    ];
    assert_eq!(cargo("run --release --package host --bin real").lines().collect::<Vec<_>>(), expected);
}

#[test]
fn so_do_patterns_steps_arguments_and_cfg_attr() {
    assert_eq!(cargo("run --release --package host --bin radio").trim(), "2405 Some([11, 11]) 11 [11, 11]");
}

#[test]
fn an_override_reaches_through_three_crates() {
    let printed = cargo("run --release --package host --bin mocked");
    let expected = [
        r#"("memory", 'm') cache"#,
        r#"["memory", "cache"]"#,
        "App",
        "  size: u16 (input, from Storage)",
        "  speed: u32 (const, from Storage)",
        "  store: Disk as dyn Named (singleton, from Storage, overridden)",
        "  parts: dyn Named (list, from Storage) -> store, cache",
        "  cache: Cache<'a, K> (singleton, from Caching) -> store, key",
    ];
    assert_eq!(printed.lines().take(expected.len()).collect::<Vec<_>>(), expected);
}

/// The application of docs/crates.md.
#[test]
fn modules_from_three_crates_make_one_application_with_a_handle_and_a_fixture() {
    let report = cargo("test --lib --package shop");
    assert!(report.contains("test result: ok. 4 passed"), "{report}");
}

#[test]
fn an_overridden_binding_leaves_no_code_in_a_release_binary() {
    cargo("build --release --package host");
    let read = |name: &str| fs::read(target().join("release").join(name).with_extension(env::consts::EXE_EXTENSION)).unwrap();
    let (real, mocked) = (read("real"), read("mocked"));
    let holds = |binary: &[u8], text: &str| binary.windows(text.len()).any(|window| window == text.as_bytes());

    // A text from its trait impl, one from its hook, and its constructor's symbol where binaries hold symbols.
    let symbol = cfg!(unix).then_some("4Disk5mount");
    for trace in ["a fast disk that really spins", "the disk was never mounted"].into_iter().chain(symbol) {
        assert!(holds(&real, trace), "the control, which uses the binding, lacks {trace:?}");
        assert!(!holds(&mocked, trace), "{trace:?} is still there");
    }
}
