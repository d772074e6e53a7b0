//! A host's tables: those of its partials, one after another, and then its own lines.

use super::decl::{Decl, NONE, decl};
use super::edges::{NO_EDGES, Row};
use super::kind::Kind;

/// A partial that a declaration extends.
pub struct Section {
    pub name: &'static str,
    /// Its name for the lifetime of `&self`.
    pub lifetime: &'static str,
    pub decls: &'static [Decl],
}

/// The number of records that the sections bring, counting each section too.
#[inline]
pub const fn imported_count(mut sections: &[Section]) -> usize {
    let mut count: usize = 0;
    while let [section, later @ ..] = sections {
        count += 1 + section.decls.len();
        sections = later;
    }
    count
}

/// What the partials have to do with each other is left for the host to fill in, as it finds that by name.
pub const fn gather_decls<const N: usize>(mut sections: &[Section], mut own: &[Decl]) -> [Decl; N] {
    let mut all: [Decl; N] = [decl(Kind::Section, "", ""); N];
    let mut n: usize = 0;
    while let [section, later @ ..] = sections {
        let (at, mut theirs): (usize, &[Decl]) = (n, section.decls);
        all[at].name = section.name;
        n += 1;
        while let [written, rest @ ..] = theirs {
            let decl: &mut Decl = &mut all[n];
            *decl = *written;
            if written.depth == 0 {
                (decl.origin, decl.lifetime) = (section.name, section.lifetime);
            }
            if written.replacement != NONE {
                decl.replacement += at + 1;
            }
            decl.offset += at + 1;
            decl.depth += 1;
            decl.section = at;
            if written.namesake != NONE {
                decl.namesake += at + 1;
            }
            theirs = rest;
            n += 1;
        }
        sections = later;
    }
    while let [decl, later @ ..] = own {
        all[n] = *decl;
        if decl.namesake != NONE {
            replace(&mut all, decl.namesake, n);
        }
        own = later;
        n += 1;
    }
    all
}

/// Puts record `by` in the place of `first`, and of all that have taken that place before.
#[inline]
const fn replace(decls: &mut [Decl], first: usize, by: usize) {
    let last: usize = decls[first].replacement;
    decls[first].replacement = by;
    let mut n: usize = first;
    while last != NONE && n <= last {
        if n == last || decls[n].replacement == last {
            decls[n].replacement = by;
        }
        n += 1;
    }
}

/// Notes that record `by` meets need `n` by its name, unless a partial on the way has met it.
#[inline]
pub const fn meet_by_name(decls: &mut [Decl], n: usize, by: usize) {
    if decls[n].namesake == NONE && decls[n].replacement == NONE {
        decls[n].namesake = by;
    }
}

pub const fn gather_rows<const N: usize>(mut sections: &[&[Row]], mut own: &[Row]) -> [Row; N] {
    let mut all: [Row; N] = [NO_EDGES; N];
    let mut n: usize = 0;
    while let [section, later @ ..] = sections {
        n += 1;
        let (first, mut theirs): (usize, &[Row]) = (n, section);
        while let [row, rest @ ..] = theirs {
            all[n] = Row { edges: row.edges, offset: row.offset + first };
            theirs = rest;
            n += 1;
        }
        sections = later;
    }
    while let [row, later @ ..] = own {
        all[n] = *row;
        own = later;
        n += 1;
    }
    all
}

/// The section through which record `n` arrived, or [`NONE`].
#[inline]
pub const fn section_of(decls: &[Decl], n: usize) -> usize {
    if n == NONE { NONE } else { decls[n].section }
}
