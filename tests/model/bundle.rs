//! The structs that an `input` line takes apart, and how they are written.

use crate::case::{Case, Type};
use crate::source::{angled, service};

/// A type of the family `Bundle`. It has a type parameter for each field.
#[derive(Clone, Debug)]
pub struct Bundle {
    pub number: u32,
    pub fields: Vec<(String, Type)>,
}

impl Bundle {
    /// The number comes last, where an error's phrases look for it.
    pub fn ty(&self, field: impl Fn(Type) -> String) -> String {
        let arguments: Vec<String> = self.fields.iter().map(|&(_, ty)| field(ty)).chain([self.number.to_string()]).collect();
        format!("Bundle{}{}", self.number, angled(&arguments))
    }

    /// It shows the mark that it was made from.
    pub fn definition(&self) -> String {
        let (name, first) = (format!("Bundle{}", self.number), &self.fields[0].0);
        let types: String = (0..self.fields.len()).map(|n| format!("F{n}, ")).collect();
        let fields: String = self.fields.iter().enumerate().map(|(n, (field, _))| format!(" pub {field}: F{n},")).collect();
        format!(
            "pub struct {name}<{types}const K: u32> {{{fields} }}\n\
             impl<{types}const K: u32> Show for {name}<{types}K> where F0: Show {{ \
             fn show(&self) -> String {{ around(&self.{first}) }} }}\n"
        )
    }

    pub fn value(&self, case: &Case, mark: &str) -> String {
        let field =
            |(name, ty): &(String, Type)| format!(" {name}: {},", service(case, *ty, &format!("field({name:?}, whole)"), "None"));
        format!("{{ let whole = {mark}; Bundle{} {{{} }} }}", self.number, self.fields.iter().map(field).collect::<String>())
    }
}
