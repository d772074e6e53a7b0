//! What a `const fn` can tell from the text of a name, a type or an expression.

#[inline]
pub const fn same_text(a: &str, b: &str) -> bool {
    a.len() == b.len() && after_prefix(a.as_bytes(), b).is_some()
}

#[inline]
const fn after_prefix<'t>(mut text: &'t [u8], prefix: &str) -> Option<&'t [u8]> {
    let mut prefix: &[u8] = prefix.as_bytes();
    while let [wanted, later @ ..] = prefix {
        match text {
            [byte, rest @ ..] if *byte == *wanted => (text, prefix) = (rest, later),
            _ => return None,
        }
    }
    Some(text)
}

#[inline]
pub const fn without_raw_prefix(name: &str) -> &str {
    match name.as_bytes() {
        [b'r', b'#', rest @ ..] => match core::str::from_utf8(rest) {
            Ok(plain) => plain,
            Err(_) => name,
        },
        _ => name,
    }
}

/// Whether a type has the lifetime in it.
#[inline]
pub const fn mentions(ty: &str, lifetime: &str) -> bool {
    let mut text: &[u8] = ty.as_bytes();
    while let [_, rest @ ..] = text {
        match after_prefix(text, lifetime) {
            None | Some([b'0'..=b'9' | b'A'..=b'Z' | b'a'..=b'z' | b'_' | b'\'' | 0x80.., ..]) => text = rest,
            Some(_) => return true,
        }
    }
    false
}

/// Whether a type is spelt with a reference or a lifetime, other than `'static`.
pub const fn borrows(ty: &str) -> bool {
    let mut text: &[u8] = ty.as_bytes();
    while let [first, rest @ ..] = text {
        let lifetime: &[u8] = if *first == b'&' { rest.trim_ascii_start() } else { text };
        if matches!(first, b'&' | b'\'') && after_prefix(lifetime, "'static").is_none() {
            return true;
        }
        text = rest;
    }
    false
}

/// Whether an expression has a `?` in it, be it only in a string or a closure.
#[inline]
pub const fn has_question_mark(expression: &str) -> bool {
    let mut text: &[u8] = expression.as_bytes();
    while let [byte, rest @ ..] = text {
        if *byte == b'?' {
            return true;
        }
        text = rest;
    }
    false
}

/// The most parameters that a constructor can have.
pub const MOST_PARAMETERS: usize = 16;

/// What [`arity`] gives for anything but a closure that could be a constructor, and for one with a parameter under `#[cfg]`.
pub const UNKNOWN_ARITY: usize = usize::MAX;

/// The number of a closure's parameters. A macro cannot look into an expression that it has matched.
#[inline]
pub const fn arity(expression: &str) -> usize {
    let mut text: &[u8] = expression.as_bytes();
    loop {
        text = match text {
            [b'|', parameters @ ..] => return parameter_count(parameters),
            [b'a', b's', b'y', b'n', b'c', b' ' | b'\n', rest @ ..] | [b'm', b'o', b'v', b'e', b' ' | b'\n', rest @ ..] => rest,
            [b' ' | b'\n', rest @ ..] => rest,
            _ => return UNKNOWN_ARITY,
        };
    }
}

#[inline]
const fn parameter_count(mut text: &[u8]) -> usize {
    // Within brackets, `<` and `>` may be operators.
    let (mut brackets, mut angles): (isize, isize) = (0, 0);
    let (mut count, mut begun): (usize, bool) = (0, false);
    while let [byte, rest @ ..] = text {
        text = rest;
        let is_outside: bool = brackets == 0 && angles == 0;
        match (*byte, rest) {
            (b'|', _) if is_outside => return if count > MOST_PARAMETERS { UNKNOWN_ARITY } else { count },
            (b',', _) if is_outside => begun = false,
            (b'#', [b'[', attribute @ ..]) if after_prefix(attribute, "cfg").is_some() => return UNKNOWN_ARITY,
            (b'"', _) => text = after_string(rest),
            (b'\'', [b'\\', _, b'\'', later @ ..] | [_, b'\'', later @ ..]) | (b'-', [b'>', later @ ..]) => text = later,
            (b'(' | b'[' | b'{', _) => brackets += 1,
            (b')' | b']' | b'}', _) => brackets -= 1,
            (b'<', _) if brackets == 0 => angles += 1,
            (b'>', _) if brackets == 0 => angles -= 1,
            _ => {}
        }
        if !begun && !matches!(*byte, b',' | b' ' | b'\n') {
            (count, begun) = (count + 1, true);
        }
    }
    UNKNOWN_ARITY
}

/// The text after the quote that ends a string.
#[inline]
const fn after_string(mut text: &[u8]) -> &[u8] {
    loop {
        text = match text {
            [b'"', rest @ ..] => return rest,
            [b'\\', _, rest @ ..] | [_, rest @ ..] => rest,
            [] => return text,
        };
    }
}

/// Whether the entries of `with` have `&self.` or `&mut self.` in them.
pub const fn has_loan(entries: &str) -> bool {
    let mut text: &[u8] = entries.as_bytes();
    while let [first, rest @ ..] = text {
        text = rest;
        if *first == b'&' {
            let place: &[u8] = match rest.trim_ascii_start() {
                [b'm', b'u', b't', place @ ..] => place.trim_ascii_start(),
                place => place,
            };
            if matches!(place, [b's', b'e', b'l', b'f', dot @ ..] if matches!(dot.trim_ascii_start(), [b'.', ..])) {
                return true;
            }
        }
    }
    false
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_closure_has_its_number_of_parameters() {
        assert_eq!(arity("|| a | b"), 0);
        assert_eq!(arity("async move |a, b,| f(a, b)"), 2);
        assert_eq!(arity("|(a | a, b): (u8, u8), c: Map<A, fn(B, C) -> D>| 0"), 2);
        assert_eq!(arity(r#"|#[allow(unused, reason = "\"], |")] a, b| 0"#), 2);
        assert_eq!(arity("|a: [u8; 1 << 2], b: Port<'>'>, c: &'a Port<'\\''>| 0"), 3);
    }

    #[test]
    fn nothing_else_has() {
        for expression in ["Uart::new", "mover", "async_open", "a | b", "|a,b,c,d,e,f,g,h,i,j,k,l,m,n,o,p,q| 0"] {
            assert_eq!(arity(expression), UNKNOWN_ARITY, "{expression}");
        }
    }

    #[test]
    fn a_condition_on_a_parameter_leaves_the_number_open() {
        assert_eq!(arity("|a, #[cfg(unix)] b| 0"), UNKNOWN_ARITY);
        assert_eq!(arity("|#[cfg_attr(unix, cfg(test))] a| 0"), UNKNOWN_ARITY);
        assert_eq!(arity("|a| { #[cfg(unix)] f(a); }"), 1);
    }

    #[test]
    fn a_lifetime_is_mentioned_whole() {
        assert!(mentions("Db<'a>", "'a") && mentions("&'a u8", "'a"));
        assert!(!mentions("Db<'ab>", "'a") && !mentions("Port<'a'>", "'a"));
    }

    #[test]
    fn a_loan_is_a_borrow_of_self_and_a_dot() {
        for lent in ["(&self.chip)", "(_, &mut self.delay)", "(open(& mut self . delay))"] {
            assert!(super::has_loan(lent), "{lent}");
        }
        for other in ["(self.chip)", "(&self::TABLE)", "(&selfish.name)", "(&)"] {
            assert!(!super::has_loan(other), "{other}");
        }
    }
}
