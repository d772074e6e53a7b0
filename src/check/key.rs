//! Comparing keys by their text.
//!
//! Within one declaration, equal text means equal types, and lets the error name both bindings.
//! One type spelt in two ways is found by `probe`, which knows only the type.

use crate::table::decl::Decl;
use crate::table::kind::Kind;

/// The key as a constructor would write it, in three parts.
#[inline]
pub(super) const fn spelling(decl: &Decl) -> [&'static str; 3] {
    let ty: &str = if decl.key.is_empty() { decl.ty } else { decl.key };
    match decl.kind {
        Kind::List | Kind::NeedsList => ["&[&", ty, "]"],
        Kind::ArcList | Kind::NeedsArcList | Kind::InheritArcList => ["Vec<Arc<", ty, ">>"],
        Kind::RcList | Kind::NeedsRcList | Kind::InheritRcList => ["Vec<Rc<", ty, ">>"],
        Kind::Arc | Kind::ArcInput | Kind::NeedsArc => ["Arc<", ty, ">"],
        Kind::Rc | Kind::RcInput | Kind::NeedsRc => ["Rc<", ty, ">"],
        Kind::Mut => ["&mut ", ty, ""],
        Kind::Deferred if decl.key.is_empty() => ["&dyn Deferred<", ty, ">"],
        Kind::Singleton | Kind::Input | Kind::Alias | Kind::Deferred => ["&", ty, ""],
        _ => ["", ty, ""],
    }
}

/// A 107-bit hash of the key, without the spaces and lifetimes that tell no keys apart.
#[inline]
pub(super) const fn fingerprint(decl: &Decl) -> u128 {
    let [before, ty, after]: [&str; 3] = spelling(decl);
    absorb(absorb(absorb(0, before.as_bytes()), ty.as_bytes()), after.as_bytes())
}

#[inline]
const fn absorb(mut hash: u128, mut text: &[u8]) -> u128 {
    const PRIME: u128 = (1 << 107) - 1;
    while let [byte, ref rest @ ..] = *text {
        text = rest;
        match byte {
            b' ' | b'\n' => {}
            // A quote opens a lifetime unless it is a character, as in `Port<'A'>`.
            b'\'' if !matches!(*rest, [_, b'\'', ..] | [b'\\', ..]) => {
                while let [b'a'..=b'z' | b'0'..=b'9' | b'A'..=b'Z' | b'_', ref rest @ ..] = *text {
                    text = rest;
                }
            }
            _ => hash = (hash * 1_000_003 + byte as u128) % PRIME,
        }
    }
    hash
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::table::decl::decl;

    fn of(kind: Kind, ty: &'static str) -> u128 {
        fingerprint(&decl(kind, "", ty))
    }

    #[test]
    fn lifetimes_and_spaces_do_not_count() {
        assert_eq!(of(Kind::Singleton, "Db<'a>"), of(Kind::Inherit, "&'p Db < 'static >"));
        assert_eq!(of(Kind::List, "dyn Hook"), of(Kind::Const, "&'static [&'static dyn Hook]"));
    }

    #[test]
    fn forms_and_characters_count() {
        assert_ne!(of(Kind::Singleton, "Db"), of(Kind::Transient, "Db"));
        assert_ne!(of(Kind::Input, "Port<'A'>"), of(Kind::Input, "Port<'B'>"));
        assert_ne!(of(Kind::Input, "Port<'é'>"), of(Kind::Input, "Port<'è'>"));
    }
}
