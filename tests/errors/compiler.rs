//! Runs rustc on a program, against the library without features.

use std::path::{Path, PathBuf};
use std::process::{Command, Output};
use std::sync::{Mutex, OnceLock, PoisonError};
use std::{env, fs};

/// The compiler whose output the snapshots hold.
const OURS: &str = "rustc 1.95.0 ";

fn rustc() -> Command {
    Command::new(env::var_os("RUSTC").unwrap_or("rustc".into()))
}

fn printed(output: Output) -> String {
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8(output.stdout).unwrap()
}

/// With the standard library's source installed, the same version words its notes differently.
pub fn is_ours() -> bool {
    let sysroot = printed(rustc().arg("--print=sysroot").output().unwrap());
    printed(rustc().arg("-V").output().unwrap()).starts_with(OURS) && !Path::new(sysroot.trim()).join("lib/rustlib/src").exists()
}

fn folder() -> &'static Path {
    static FOLDER: OnceLock<PathBuf> = OnceLock::new();
    FOLDER.get_or_init(|| {
        let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join("errors");
        fs::create_dir_all(folder.join("src")).unwrap();
        let flags = ["--edition=2024", "--crate-type=lib", "--crate-name=wirewrap", "src/lib.rs", "--out-dir"];
        printed(rustc().args(flags).arg(&folder).output().unwrap());
        folder
    })
}

fn compile(source: &str, rustc: &mut Command) -> Output {
    static ONE_AT_A_TIME: Mutex<()> = Mutex::new(());
    let _turn = ONE_AT_A_TIME.lock().unwrap_or_else(PoisonError::into_inner);
    fs::write(folder().join("src/main.rs"), source).unwrap();
    let flags = ["--edition=2024", "--color=never", "-Adead_code", "--extern=wirewrap=libwirewrap.rlib", "src/main.rs"];
    rustc.current_dir(folder()).args(flags).output().unwrap()
}

/// All that rustc says about a program that must not compile.
pub fn errors(source: &str) -> String {
    let output = compile(source, rustc().arg("--emit=metadata"));
    assert!(!output.status.success(), "this compiles:\n{source}");
    String::from_utf8(output.stderr).unwrap().replace("src\\main.rs", "src/main.rs")
}

/// What the program prints.
pub fn output(source: &str) -> String {
    printed(compile(source, &mut rustc()));
    printed(Command::new(folder().join("main")).output().unwrap())
}

/// The program with its macros expanded.
pub fn expansion(source: &str) -> String {
    printed(compile(source, rustc().env("RUSTC_BOOTSTRAP", "1").arg("-Zunpretty=expanded")))
}
