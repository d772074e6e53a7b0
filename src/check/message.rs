//! Error text that a `const fn` can build.

use crate::table::decl::Decl;

const CAPACITY: usize = 4096;

/// The text of a compile error. The expansion panics with it, so that rustc shows no backtrace.
/// `tests/ui/cycle.rs` pins it.
pub struct Message {
    bytes: [u8; CAPACITY],
    len: usize,
}

/// The outcome of a check.
pub type Verdict = Option<Message>;

pub const PASSED: Verdict = None;

impl Message {
    #[inline]
    pub(super) const fn new(parts: &[&str]) -> Self {
        Self { bytes: [0; CAPACITY], len: 0 }.and(parts)
    }

    /// Appends the parts, leaving out any that would not fit whole.
    #[inline]
    pub(super) const fn and(mut self, mut parts: &[&str]) -> Self {
        while let [part, rest @ ..] = parts {
            let mut bytes: &[u8] = if part.len() <= CAPACITY - self.len { part.as_bytes() } else { &[] };
            while let [byte, later @ ..] = bytes {
                self.bytes[self.len] = *byte;
                self.len += 1;
                bytes = later;
            }
            parts = rest;
        }
        self
    }

    #[inline]
    pub(super) const fn number(self, number: usize) -> Self {
        const DIGITS: [&str; 10] = ["0", "1", "2", "3", "4", "5", "6", "7", "8", "9"];
        if number < 10 { self } else { self.number(number / 10) }.and(&[DIGITS[number % 10]])
    }

    /// Appends a binding's name and, if it is not the declaration's own, its partial's.
    #[inline]
    pub(super) const fn binding(self, decl: &Decl) -> Self {
        let named: Self = self.and(&["`", decl.name, "`"]);
        if decl.origin.is_empty() { named } else { named.and(&[" (from `", decl.origin, "`)"]) }
    }

    #[inline]
    pub(super) const fn help(self, parts: &[&str]) -> Self {
        self.and(&["\nhelp: "]).and(parts)
    }

    #[inline]
    pub const fn as_str(&self) -> &str {
        match core::str::from_utf8(self.bytes.split_at(self.len).0) {
            Ok(text) => text,
            Err(_) => "",
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn numbers_are_decimal() {
        assert_eq!(Message::new(&["n="]).number(0).and(&[" "]).number(1_070).as_str(), "n=0 1070");
    }

    #[test]
    fn a_part_that_does_not_fit_is_left_out_whole() {
        let long = [b'x'; CAPACITY - 1];
        let long = core::str::from_utf8(&long).unwrap();
        assert_eq!(Message::new(&[long, "é"]).as_str(), long);
        assert_eq!(Message::new(&["ab", long, "cd"]).as_str(), "abcd");
    }
}
