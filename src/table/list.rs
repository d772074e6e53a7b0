//! Which bindings a list holds, and which one an alias stands for.

use super::decl::{Decl, NONE, in_use, is_omitted};
use super::text::{same_text, without_raw_prefix};

#[inline]
const fn position_in(mut items: &[usize], item: usize) -> usize {
    let len: usize = items.len();
    while let [first, rest @ ..] = items {
        if *first == item {
            return len - items.len();
        }
        items = rest;
    }
    NONE
}

/// Whether record `n`, which names the list, adds a member to it. An override stays where the binding that it
/// replaces was, and does not join a second time.
#[inline]
const fn adds(decls: &[Decl], n: usize, list: usize) -> bool {
    if is_omitted(decls, n) {
        return false;
    }
    let mut earlier: usize = decls[n].namesake;
    while earlier < n {
        if in_use(decls, earlier) == in_use(decls, n) && position_in(decls[earlier].lists, list) != NONE {
            return false;
        }
        earlier += 1;
    }
    true
}

/// The list's members in listed order, as many as `N` has room for, and how many there are.
pub const fn members<const N: usize>(decls: &[Decl], list: usize) -> ([usize; N], usize) {
    // Members name the list's holder, also when an override provides it.
    let list: usize = if decls[list].namesake == NONE { list } else { decls[list].namesake };
    let mut members: [usize; N] = [NONE; N];
    // This runs over all records for each list, so it makes no call for one that does not name the list.
    let (mut left, mut count): (&[Decl], usize) = (decls, 0);
    while let [decl, later @ ..] = left {
        left = later;
        let mut lists: &[usize] = decl.lists;
        while let [named, others @ ..] = lists {
            lists = others;
            if *named == list {
                let n: usize = decls.len() - later.len() - 1;
                if adds(decls, n, list) {
                    if count < N {
                        members[count] = in_use(decls, n);
                    }
                    count += 1;
                }
                break;
            }
        }
    }
    (members, count)
}

#[inline]
pub const fn member_count(decls: &[Decl], list: usize) -> usize {
    members::<0>(decls, list).1
}

/// Where record `n`, or its override, stands among `members`.
#[inline]
pub const fn member_position(decls: &[Decl], members: &[usize], n: usize) -> usize {
    position_in(members, in_use(decls, n))
}

/// The binding that alias `n` names, or [`NONE`].
#[inline]
pub const fn alias_target(decls: &[Decl], n: usize) -> usize {
    let name: &str = without_raw_prefix(decls[n].detail);
    let (mut left, len, raw_len): (&[Decl], usize, usize) = (decls, name.len(), name.len() + "r#".len());
    while let [decl, later @ ..] = left {
        let spelt: usize = decl.name.len();
        if (spelt == len || spelt == raw_len) && decl.kind.is_binding() && same_text(without_raw_prefix(decl.name), name) {
            return in_use(decls, decls.len() - left.len());
        }
        left = later;
    }
    NONE
}
