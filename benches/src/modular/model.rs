//! The graph. Every module has the same ten bindings, and uses some of earlier modules.

use std::fmt;

use clap::ValueEnum;

pub const MODULE: usize = 10;
/// The place in a module of the service that a test replaces.
const DRIVER: usize = 3;
/// The place of the service that later modules build on.
const FACADE: usize = 9;
/// An argument that is written in the wiring.
pub const LITERAL: u32 = 5;
/// The value of every fake.
pub const FAKE: u32 = 7;

#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum)]
pub enum Shape {
    /// References, and `Eager` hosts
    Firmware,
    /// `arc` bindings, and `Sync` hosts
    Server,
}

impl fmt::Display for Shape {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(self.to_possible_value().ok_or(fmt::Error)?.get_name())
    }
}

#[derive(Clone, Copy, PartialEq)]
pub enum Role {
    /// A named constant, whose value is its number.
    Setting,
    /// A peripheral, which its one user owns.
    Pin,
    Service,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Argument {
    Binding(usize),
    Literal,
}

/// Binding `n` is called `s<n>`. Its type is `S<n>`, and its trait `I<n>`.
pub struct Binding {
    pub n: usize,
    pub role: Role,
    pub arguments: Vec<Argument>,
    pub is_input: bool,
    pub can_fail: bool,
    pub has_trait: bool,
}

impl Binding {
    fn new(shape: Shape, n: usize) -> Self {
        let (module, place): (usize, usize) = (n / MODULE, n % MODULE);
        let here = |place: usize| Some(Argument::Binding(module * MODULE + place));
        let earlier = |by: usize, place: usize| Some(Argument::Binding(module.checked_sub(by)? * MODULE + place));
        let arguments: &[Option<Argument>] = match place {
            0 | 1 => &[],
            2 => &[here(1), here(0)],
            DRIVER => &[here(2), earlier(1, DRIVER)],
            // The first driver is used everywhere, like a clock.
            4 => &[here(DRIVER), (module > 0).then_some(Argument::Binding(DRIVER))],
            5 => &[here(2), here(4)],
            6 => &[here(4), Some(Argument::Literal)],
            7 => &[here(5), here(DRIVER), earlier(2, FACADE)],
            8 => &[here(6), here(7)],
            _ => &[here(8), here(5), earlier(1, FACADE)],
        };
        let is_firmware: bool = shape == Shape::Firmware;
        Self {
            n,
            role: match place {
                0 => Role::Setting,
                1 if is_firmware => Role::Pin,
                _ => Role::Service,
            },
            arguments: arguments.iter().flatten().copied().collect(),
            is_input: place == 1 && module <= usize::from(is_firmware),
            can_fail: place == 2,
            has_trait: place == DRIVER || (!is_firmware && matches!(place, 5 | 7 | FACADE)),
        }
    }

    /// The bindings among its arguments.
    pub fn needs(&self) -> impl Iterator<Item = usize> {
        self.arguments.iter().filter_map(|argument| match *argument {
            Argument::Binding(n) => Some(n),
            Argument::Literal => None,
        })
    }
}

pub struct Model {
    pub shape: Shape,
    pub bindings: Vec<Binding>,
}

impl Model {
    pub fn new(shape: Shape, size: usize) -> Self {
        Self { shape, bindings: (0..size.next_multiple_of(MODULE)).map(|n| Binding::new(shape, n)).collect() }
    }

    pub fn root(&self) -> usize {
        self.bindings.len() - 1
    }

    pub fn inputs(&self) -> impl Iterator<Item = usize> {
        self.bindings.iter().filter(|binding| binding.is_input).map(|binding| binding.n)
    }

    /// The service that a host replaces with a fake. Host 0 is the program's.
    pub fn faked_by(host: usize) -> Option<usize> {
        Some(host.checked_sub(1)? * MODULE + DRIVER)
    }

    /// The value of the root in a host that is wired correctly.
    pub fn checksum(&self, host: usize) -> u32 {
        let mut values: Vec<u32> = Vec::new();
        for binding in &self.bindings {
            let add = |sum: u32, argument: &Argument| match *argument {
                Argument::Binding(n) => sum.wrapping_add(values[n]),
                Argument::Literal => sum.wrapping_add(LITERAL),
            };
            let real: u32 = binding.arguments.iter().fold(binding.n as u32, add);
            values.push(if Self::faked_by(host) == Some(binding.n) { FAKE } else { real });
        }
        values[self.root()]
    }

    /// `<'a>`, if the binding's type borrows.
    pub fn lifetime(&self, n: usize) -> &'static str {
        let borrows: bool = self.bindings[n].needs().any(|need| self.bindings[need].role == Role::Service);
        if self.shape == Shape::Firmware && borrows { "<'a>" } else { "" }
    }

    pub fn concrete(&self, n: usize) -> String {
        format!("S{n}{}", self.lifetime(n))
    }

    /// The type of a parameter that takes the binding.
    pub fn key(&self, n: usize) -> String {
        let target: String = if self.bindings[n].has_trait { format!("dyn I{n}") } else { self.concrete(n) };
        match (self.bindings[n].role, self.shape) {
            (Role::Setting, _) => "u32".to_owned(),
            (Role::Pin, _) => target,
            (Role::Service, Shape::Firmware) => format!("&'a {target}"),
            (Role::Service, Shape::Server) => format!("Arc<{target}>"),
        }
    }

    /// The expression for a value that the caller of a wiring makes.
    pub fn given(&self, ty: &str) -> String {
        match self.shape {
            Shape::Firmware => format!("{ty}::new()"),
            Shape::Server => format!("Arc::new({ty}::new())"),
        }
    }
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;

    use super::*;

    #[test]
    fn every_binding_is_used_and_a_pin_only_once() {
        for shape in [Shape::Firmware, Shape::Server] {
            let model: Model = Model::new(shape, 60);
            for binding in &model.bindings[..model.root()] {
                let users: usize = model.bindings.iter().filter(|user| user.needs().any(|need| need == binding.n)).count();
                assert!(users == 1 || (users > 1 && binding.role != Role::Pin));
                assert!(binding.needs().all(|need| need < binding.n));
            }
        }
    }

    #[test]
    fn each_host_has_a_checksum_of_its_own() {
        let model: Model = Model::new(Shape::Server, 60);
        assert_eq!((0..6).map(|host| model.checksum(host)).collect::<BTreeSet<u32>>().len(), 6);
    }
}
