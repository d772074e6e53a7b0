//! The services. Each keeps a reference to its dependencies and a number that it computes from theirs.

use super::text::each;
use crate::graph::Graph;

/// Service `n` is the type `S<n>`, and is bound as `s<n>`.
pub struct Service {
    pub n: usize,
    /// Its type, with the lifetime if it borrows.
    pub ty: String,
    /// The number and the type of each dependency.
    pub needs: Vec<(usize, String)>,
}

impl Service {
    pub fn all(graph: Graph) -> Vec<Self> {
        let edges: Vec<Vec<usize>> = graph.edges();
        let ty = |n: usize| if edges[n].is_empty() { format!("S{n}") } else { format!("S{n}<'a>") };
        (0..graph.size).map(|n| Self { n, ty: ty(n), needs: edges[n].iter().map(|&need| (need, ty(need))).collect() }).collect()
    }

    /// `s1: &'a S1, s2: &'a S2<'a>`
    pub fn parameters(&self) -> String {
        each(&self.needs, ", ", |(need, ty)| format!("s{need}: &'a {ty}"))
    }

    /// `s1: Arc<dyn I1>, s2: Arc<dyn I2>`
    pub fn arc_parameters(&self) -> String {
        each(&self.needs, ", ", |(need, _)| format!("s{need}: Arc<dyn I{need}>"))
    }

    /// `s1, s2`, each between `before` and `after`.
    pub fn arguments(&self, before: &str, after: &str) -> String {
        each(&self.needs, ", ", |(need, _)| format!("{before}s{need}{after}"))
    }

    /// The expression for its number. That of a service without dependencies is hidden from the
    /// optimiser, like a reading from a device, so the graph cannot be folded into a constant.
    pub fn value(&self, value_of: impl Fn(usize) -> String) -> String {
        if self.needs.is_empty() {
            return format!("core::hint::black_box({})", self.n);
        }
        let steps: String = each(&self.needs, "", |&(need, _)| format!(".rotate_left(5).wrapping_add({})", value_of(need)));
        format!("{}_u32{steps}", self.n)
    }

    /// `impl<'a> S2<'a>`, or with a trait, `impl<'a> Check for S2<'a>`.
    pub fn implement(&self, what: &str) -> String {
        format!("impl{} {what}{}", if self.needs.is_empty() { "" } else { "<'a>" }, self.ty)
    }

    pub fn structure(&self) -> String {
        let fields: String = each(&self.needs, "", |(need, ty)| format!("    pub s{need}: &'a {ty},\n"));
        format!("pub struct {} {{\n{fields}    pub value: u32,\n}}\n", self.ty)
    }

    pub fn constructor(&self) -> String {
        format!(
            "{} {{\n    pub fn new({}) -> Self {{\n        Self {{ {}value: {} }}\n    }}\n}}\n",
            self.implement(""),
            self.parameters(),
            each(&self.needs, "", |(need, _)| format!("s{need}, ")),
            self.value(|need| format!("s{need}.value")),
        )
    }

    pub fn definition(&self) -> String {
        format!("{}\n{}", self.structure(), self.constructor())
    }

    /// The trait `I<n>`, behind which the service is shared in an `Arc`.
    pub fn interface(&self, bounds: &str, value: &str) -> String {
        let n: usize = self.n;
        let method: &str = "fn value(&self) -> u32";
        format!(
            "pub trait I{n}: {bounds} {{\n    {method};\n}}\n\n\
             impl I{n} for S{n} {{\n    {method} {{\n        {value}\n    }}\n}}\n"
        )
    }

    /// The service as a server has it: it owns an `Arc` of each dependency.
    pub fn arc_definition(&self) -> String {
        let (n, parameters): (usize, String) = (self.n, self.arc_parameters());
        let fields: String = each(&self.needs, "", |(need, _)| format!("    s{need}: Arc<dyn I{need}>,\n"));
        let value: String = self.value(|need| format!("s{need}.value()"));
        format!(
            "pub struct S{n} {{\n{fields}    value: u32,\n}}\n\n\
             impl S{n} {{\n    pub fn new({parameters}) -> Self {{\n        Self {{ value: {value}, {} }}\n    }}\n}}\n\n{}",
            self.arguments("", ""),
            self.interface("Send + Sync", "self.value"),
        )
    }
}

/// The module `services`.
pub fn module(all: &[Service], imports: &str, definition: impl Fn(&Service) -> String) -> String {
    format!("#![allow(dead_code)]\n{imports}\n{}", each(all, "\n", definition))
}

/// The module with another body for the first constructor, which is different for each `version`.
pub fn edited(module: &str, version: usize) -> String {
    module.replacen("black_box(0)", &format!("black_box({version} * 0)"), 1)
}
