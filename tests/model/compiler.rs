//! Calls rustc on the crate's source, on `runtime.rs`, and on generated modules.

use std::path::{Path, PathBuf};
use std::process::{Command, Output};
use std::sync::atomic::{AtomicUsize, Ordering};
use std::{env, fs, process};

/// A temporary folder that holds the two libraries.
pub struct Compiler {
    folder: PathBuf,
    jobs: AtomicUsize,
}

impl Compiler {
    pub fn new(purpose: &str) -> Self {
        let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join(format!("model-{purpose}-{}", process::id()));
        fs::create_dir_all(&folder).unwrap();
        let compiler = Self { folder, jobs: AtomicUsize::new(0) };
        for (name, file) in [("wirewrap", "src/lib.rs"), ("runtime", "tests/model/runtime.rs")] {
            let mut rustc = compiler.rustc(&Path::new(env!("CARGO_MANIFEST_DIR")).join(file), &compiler.folder);
            rustc.args(["--crate-type=rlib", "--crate-name", name, "--cfg", "feature=\"std\""]);
            let output = rustc.args((name == "runtime").then_some("--extern=wirewrap")).output().unwrap();
            assert!(output.status.success(), "{file} does not compile:\n{}", stderr(&output));
        }
        compiler
    }

    fn rustc(&self, file: &Path, out: &Path) -> Command {
        let mut rustc = Command::new(env::var_os("RUSTC").unwrap_or("rustc".into()));
        rustc.args(["--edition=2024", "-Awarnings", "--color=never", "--diagnostic-width=400", "-Ccodegen-units=1"]);
        rustc.arg(file).arg("-L").arg(&self.folder).arg("--out-dir").arg(out);
        rustc
    }

    /// Compiles `source` in a folder of its own, which lasts until `then` has returned.
    fn compile<T>(&self, source: &str, flags: &[&str], then: impl FnOnce(&Path, Output) -> T) -> T {
        let folder = self.folder.join(self.jobs.fetch_add(1, Ordering::Relaxed).to_string());
        let file = folder.join("cases.rs");
        fs::create_dir_all(&folder).unwrap();
        fs::write(&file, source).unwrap();
        let output = self.rustc(&file, &folder).args(["--extern=wirewrap", "--extern=runtime"]).args(flags).output().unwrap();
        let result = then(&folder, output);
        fs::remove_dir_all(folder).unwrap();
        result
    }

    /// Builds one program from the modules, and gives the lines that their `main` functions print.
    pub fn run(&self, modules: &[&str]) -> Result<Vec<String>, String> {
        // Each opens on the line of its first, so that rustc's line numbers suit a module that is alone.
        let mut source: String =
            modules.iter().enumerate().map(|(n, module)| format!("pub mod case{n} {{ {module}}}\n")).collect();
        let calls: String = (0..modules.len()).map(|n| format!(" case{n}::main();")).collect();
        source += &format!("fn main() {{ runtime::watch();{calls} }}\n");
        self.compile(&source, &[], |folder, compiled| {
            if !compiled.status.success() {
                return Err(format!("it does not compile\n{}", stderr(&compiled)));
            }
            let output = Command::new(folder.join("cases")).env_remove("RUST_BACKTRACE").output().unwrap();
            let printed = String::from_utf8_lossy(&output.stdout);
            if !output.status.success() {
                return Err(format!("it crashes\n{}\n{printed}{}", output.status, stderr(&output)));
            }
            Ok(printed.lines().map(String::from).collect())
        })
    }

    /// The errors that `cargo check` would give for the module, each as its message and label.
    pub fn check(&self, module: &str) -> Vec<String> {
        let flags = ["--crate-type=lib", "--emit=metadata", "--error-format=short"];
        let text = self.compile(&format!("pub mod case {{ {module}}}\n"), &flags, |_, output| stderr(&output));
        let mut errors: Vec<String> = Vec::new();
        for line in text.lines().take_while(|line| !line.starts_with("error: aborting")) {
            let opens = line.starts_with("error") || line.contains(": error[") || line.contains(": error: ");
            match errors.last_mut() {
                Some(error) if !opens => *error += &format!("\n{line}"),
                _ => errors.push(line.into()),
            }
        }
        errors
    }
}

impl Drop for Compiler {
    fn drop(&mut self) {
        fs::remove_dir_all(&self.folder).ok();
    }
}

fn stderr(output: &Output) -> String {
    String::from_utf8_lossy(&output.stderr).into()
}
