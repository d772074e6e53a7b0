//! Runs rustc on a program, against the library without features.

use std::path::Path;
use std::sync::LazyLock;

use crate::rustc::{Compiler, printed, rustc};

/// The compiler whose output the snapshots hold.
const OURS: &str = "rustc 1.95.0 ";

static COMPILER: LazyLock<Compiler> = LazyLock::new(|| Compiler::new(&[]));

/// With the standard library's source installed, the same version words its notes differently.
pub fn is_ours() -> bool {
    let sysroot = printed(rustc().arg("--print=sysroot"));
    printed(rustc().arg("-V")).starts_with(OURS) && !Path::new(sysroot.trim()).join("lib/rustlib/src").exists()
}

/// All that rustc says about a program that must not compile.
pub fn errors(source: &str) -> String {
    let compiled = COMPILER.compile(source, |rustc| rustc.arg("--emit=metadata"));
    assert!(!compiled.succeeded, "this compiles:\n{source}");
    compiled.said.replace("src\\main.rs", "src/main.rs")
}

/// What the program prints.
pub fn output(source: &str) -> String {
    printed(&mut COMPILER.compile(source, |rustc| rustc).program())
}

/// The program with its macros expanded.
pub fn expansion(source: &str) -> String {
    let compiled = COMPILER.compile(source, |rustc| rustc.env("RUSTC_BOOTSTRAP", "1").arg("-Zunpretty=expanded"));
    assert!(compiled.succeeded, "{}", compiled.said);
    compiled.printed
}
