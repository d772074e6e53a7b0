//! Calls rustc on generated modules, against the crate, `runtime.rs` and `terms.rs`.

use crate::rustc::{self, Compiled, STD};

/// Calls inside calls in `with` can take more levels than rustc allows by default.
const HIGHER_LIMIT: &str = "#![recursion_limit = \"256\"] ";

pub struct Compiler(rustc::Compiler);

impl Compiler {
    pub fn new() -> Self {
        let compiler = rustc::Compiler::new(STD).with_library("runtime", "tests/model/runtime.rs", &[]);
        Self(compiler.with_library("terms", "tests/model/terms.rs", &[]))
    }

    fn compile(&self, source: &str, flags: &[&str]) -> Compiled {
        self.0.compile(source, |rustc| rustc.args(["-Awarnings", "--diagnostic-width=400", "-Ccodegen-units=1"]).args(flags))
    }

    /// Builds one program from the modules, and gives the lines that their `main` functions print.
    pub fn run(&self, modules: &[&str]) -> Result<Vec<String>, String> {
        // Each opens on the line of its first, so that rustc's line numbers suit a module that is alone.
        let mut source: String =
            modules.iter().enumerate().map(|(n, module)| format!("pub mod case{n} {{ {module}}}\n")).collect();
        let calls: String = (0..modules.len()).map(|n| format!(" case{n}::main();")).collect();
        source += &format!("fn main() {{ runtime::watch();{calls} }}\n");
        let compiled = self.compile(&format!("{HIGHER_LIMIT}{source}"), &[]);
        if !compiled.succeeded {
            return Err(format!("it does not compile\n{}", compiled.said));
        }
        let output = compiled.program().env_remove("RUST_BACKTRACE").output().unwrap();
        let printed = String::from_utf8_lossy(&output.stdout);
        if !output.status.success() {
            return Err(format!("it crashes\n{}\n{printed}{}", output.status, String::from_utf8_lossy(&output.stderr)));
        }
        Ok(printed.lines().map(String::from).collect())
    }

    /// The errors that `cargo check` would give for the module, each as its message and label. It has the
    /// default recursion limit unless it `nests_calls`.
    pub fn check(&self, module: &str, nests_calls: bool) -> Vec<String> {
        let flags = ["--crate-type=lib", "--emit=metadata", "--error-format=short"];
        let limit = if nests_calls { HIGHER_LIMIT } else { "" };
        let text = self.compile(&format!("{limit}pub mod case {{ {module}}}\n"), &flags).said;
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
