//! Runs rustc on a program, against the library without features unless it says otherwise.

use std::path::Path;
use std::sync::LazyLock;

use crate::rustc::{Compiler, STD, printed, rustc};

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
    errors_of(&COMPILER, source)
}

pub fn errors_with_std(source: &str) -> String {
    static WITH_STD: LazyLock<Compiler> = LazyLock::new(|| Compiler::new(STD));
    errors_of(&WITH_STD, source)
}

fn errors_of(compiler: &Compiler, source: &str) -> String {
    let compiled = compiler.compile(source, |rustc| rustc.arg("--emit=metadata"));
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
