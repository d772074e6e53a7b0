//! Which bindings a list holds, and which one an alias stands for.

use super::decl::{Decl, NONE, TWIN, in_use, is_omitted, root_of};
use super::kind::Kind;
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

/// Whether an `into` of record `n` means that list.
#[inline]
pub const fn joins(decls: &[Decl], n: usize, list: usize) -> bool {
    let mut lists: &[usize] = decls[n].lists;
    while let [named, others @ ..] = lists {
        if *named != NONE && root_of(decls, *named + decls[n].offset) == root_of(decls, list) {
            return true;
        }
        lists = others;
    }
    false
}

/// Whether record `n`, which names the list, adds a member to it. An override stays where the binding that it
/// replaces was, and does not join a second time.
#[inline]
const fn adds(decls: &[Decl], n: usize, list: usize) -> bool {
    if is_omitted(decls, n) || decls[n].has(TWIN) {
        return false;
    }
    let mut earlier: usize = decls[n].namesake;
    while earlier < n {
        if in_use(decls, earlier) == in_use(decls, n) && joins(decls, earlier, list) {
            return false;
        }
        earlier += 1;
    }
    true
}

/// The list's members in listed order, as many as `N` has room for, and how many there are.
pub const fn members<const N: usize>(decls: &[Decl], list: usize) -> ([usize; N], usize) {
    let list: usize = root_of(decls, list);
    let mut members: [usize; N] = [NONE; N];
    // This runs over all records for each list, so it makes no call for one that does not name the list.
    let (mut left, mut count): (&[Decl], usize) = (decls, 0);
    while let [decl, later @ ..] = left {
        left = later;
        let mut lists: &[usize] = decl.lists;
        while let [named, others @ ..] = lists {
            lists = others;
            let mut named: usize = if *named == NONE { break } else { *named + decl.offset };
            while decls[named].namesake != NONE {
                named = decls[named].namesake;
            }
            if named == list {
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

/// What a list that adds to the parent's waits for. `N` has room for the parent too.
pub const fn parent_and_members<const N: usize>(decls: &[Decl], list: usize) -> [usize; N] {
    let members: [usize; N] = members(decls, list).0;
    let (mut all, mut n): ([usize; N], usize) = ([NONE; N], 1);
    while n < N {
        all[n] = members[n - 1];
        n += 1;
    }
    n = decls.len();
    while n > 0 {
        n -= 1;
        if matches!(decls[n].kind, Kind::Parent) {
            all[0] = n;
        }
    }
    all
}

/// Where record `n`, or its override, stands among the list's `members`, or [`NONE`] if it adds none.
#[inline]
pub const fn member_position(decls: &[Decl], members: &[usize], list: usize, n: usize) -> usize {
    if joins(decls, n, list) && adds(decls, n, list) { position_in(members, in_use(decls, n)) } else { NONE }
}

/// The binding that alias `n` names where it is written, or [`NONE`].
#[inline]
pub const fn alias_target(decls: &[Decl], n: usize) -> usize {
    let name: &str = without_raw_prefix(decls[n].detail);
    let (mut left, len, raw_len): (&[Decl], usize, usize) =
        (decls.split_at(decls[n].offset).1, name.len(), name.len() + "r#".len());
    while let [decl, later @ ..] = left {
        let spelt: usize = decl.name.len();
        if (spelt == len || spelt == raw_len) && decl.kind.is_binding() && same_text(without_raw_prefix(decl.name), name) {
            return in_use(decls, decls.len() - left.len());
        }
        left = later;
    }
    NONE
}
