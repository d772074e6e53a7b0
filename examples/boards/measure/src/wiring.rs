//! What a wiring's source is made of.

use crate::Result;

const WIDTH: usize = 100;
/// Below this comment, a file has what RTIC wants in the same module as the wiring.
const END: &str = "// The rest is the same in both wirings.";

#[derive(Debug, Default, PartialEq)]
pub struct Wiring {
    /// All but blank lines, comments, imports, `mod` declarations and the crate's attributes.
    pub lines: u64,
    pub unwraps: u64,
    pub cells: u64,
    pub static_cells: u64,
    /// Structs and enums other than containers and partials.
    pub types: u64,
    /// What was left out as being the same in both wirings.
    pub rest: String,
}

impl Wiring {
    pub fn add(&mut self, source: &str) -> Result<()> {
        let (wiring, rest): (&str, &str) = source.split_once(END).unwrap_or((source, ""));
        self.rest += rest;
        let mut in_import: bool = false;
        let mut in_macro: bool = false;
        for untrimmed in wiring.lines() {
            if untrimmed.chars().count() > WIDTH {
                return Err(format!("over {WIDTH} columns: {untrimmed}").into());
            }
            let line: &str = untrimmed.split("//").next().unwrap_or_default().trim();
            if in_import || line.starts_with("use ") {
                in_import = !line.ends_with(';');
                continue;
            }
            let is_module: bool = line.starts_with("mod ") && line.ends_with(';');
            if line.is_empty() || line.starts_with("#![") || is_module {
                continue;
            }
            let count = |wanted: &[&str]| {
                let words = line.split(|c: char| !c.is_alphanumeric() && c != '_');
                words.filter(|word| wanted.contains(word)).count() as u64
            };
            self.lines += 1;
            self.unwraps += count(&["unwrap", "expect"]);
            // A declaration may name its cell twice: in the type and in the constructor.
            self.cells += count(&["Cell", "RefCell", "OnceCell", "UnsafeCell", "Mutex"]).min(1);
            self.static_cells += count(&["StaticCell", "ConstStaticCell"]).min(1);
            self.types += if in_macro { 0 } else { count(&["struct", "enum"]) };
            // The next line is the header of a container or a partial.
            in_macro = line.starts_with("wirewrap::");
        }
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_wiring_is_counted() {
        let source = r#"
            #![no_std]
            mod mock;
            use a::{
                RefCell,
            };

            struct Tx(Pin);
            wirewrap::container! {
                struct App {
                    bus: RefCell<Bus> = RefCell::new;
                }
            }
            /// A struct.
            static APP: StaticCell<App> = StaticCell::new(); // no unwrap
            a.unwrap().expect("b").unwrap_or(c);
            // The rest is the same in both wirings. c.unwrap()"#;
        let mut wiring = Wiring::default();
        wiring.add(source).unwrap();
        let rest = " c.unwrap()".to_owned();
        assert_eq!(
            wiring,
            Wiring { lines: 8, unwraps: 2, cells: 1, static_cells: 1, types: 1, rest }
        );
    }

    #[test]
    fn a_long_line_is_refused() {
        assert!(Wiring::default().add(&"x".repeat(100)).is_ok());
        assert!(Wiring::default().add(&"x".repeat(101)).is_err());
    }
}
