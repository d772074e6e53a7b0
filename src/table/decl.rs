//! What is known of a record from its tokens alone.
//!
//! A host's records are its partials', each partial's after a [`Kind::Section`], and then its own.
//! The parts of a pattern follow its [`Kind::Results`].

use super::kind::Kind;
use super::text::without_raw_prefix;

/// No record has this number.
pub const NONE: usize = usize::MAX;

pub const NAMED: u16 = 1;
pub const OVERRIDE: u16 = 1 << 1;
pub const EAGER: u16 = 1 << 2;
pub const TRY: u16 = 1 << 3;
pub const ASYNC: u16 = 1 << 4;
pub const DISPOSE: u16 = 1 << 5;
pub const PART: u16 = 1 << 6;
/// It is declared in the `with` of the next record that is no storage itself.
pub const STORAGE: u16 = 1 << 7;
/// It is storage, and has left with its consumer.
pub const LEFT: u16 = 1 << 8;
/// Its partial has arrived before, and the record of that arrival has taken its place.
pub const TWIN: u16 = 1 << 9;
/// Another partial has a binding of its name.
pub const REPEATED: u16 = 1 << 10;
/// It is repeated, and has a visibility.
pub const VISIBLE: u16 = 1 << 11;
/// It overrides a binding that arrives twice, and so does another partial.
pub const CONTESTED: u16 = 1 << 12;
/// The `with` of this binding may borrow a value, or that of another may borrow what meets this need.
pub const LENDS: u16 = 1 << 13;

#[derive(Clone, Copy, Debug)]
pub struct Decl {
    pub name: &'static str,
    pub ty: &'static str,
    /// The type after `as`, or nothing.
    pub key: &'static str,
    pub kind: Kind,
    pub flags: u16,
    /// The override or `omit` that takes this record's place, or [`NONE`].
    pub replacement: usize,
    /// An alias's target, the visibility of what is moved, or `inherit` for such a parent.
    pub detail: &'static str,
    /// The lists, or the needs for lists, that it joins. The numbers count from `offset`.
    pub lists: &'static [usize],
    /// What it comes after. The numbers count from `offset`.
    pub after: &'static [usize],
    /// Where the records of the declaration in which it was written begin.
    pub offset: usize,
    /// For an override or a twin, the record that it stands for. For a need that is met by its name, the record that meets it.
    pub namesake: usize,
    /// The partial in which it was written, or nothing.
    pub origin: &'static str,
    /// That partial's name for the lifetime of `&self`.
    pub lifetime: &'static str,
    /// The section through which it arrived, or [`NONE`].
    pub section: usize,
    /// Through how many partials it arrived.
    pub depth: u8,
}

/// A record of the declaration itself. Whatever else it has is added by the methods below, so that
/// rustc has nothing to check or evaluate for what it lacks.
#[inline]
pub const fn decl(kind: Kind, name: &'static str, ty: &'static str) -> Decl {
    Decl {
        name,
        ty,
        key: "",
        kind,
        flags: 0,
        replacement: NONE,
        detail: "",
        lists: &[],
        after: &[],
        offset: 0,
        namesake: NONE,
        origin: "",
        lifetime: "",
        section: NONE,
        depth: 0,
    }
}

macro_rules! setters {
    ($($field:ident: $ty:ty,)*) => {$(
        #[inline]
        pub const fn $field(mut self, $field: $ty) -> Self {
            self.$field = $field;
            self
        }
    )*};
}

impl Decl {
    setters! {
        key: &'static str,
        detail: &'static str,
        lists: &'static [usize],
        after: &'static [usize],
        namesake: usize,
    }

    #[inline]
    pub const fn flag(mut self, flag: u16) -> Self {
        self.flags |= flag;
        self
    }

    /// The partial in which a record of `partial` was written.
    #[inline]
    pub const fn origin_in(&self, partial: &'static str) -> &'static str {
        if self.depth == 0 { partial } else { self.origin }
    }

    #[inline]
    pub const fn has(&self, flags: u16) -> bool {
        self.flags & flags != 0
    }

    #[inline]
    pub const fn is_live(&self) -> bool {
        self.replacement == NONE && self.flags & LEFT == 0
    }

    #[inline]
    pub const fn is_own(&self) -> bool {
        self.section == NONE
    }
}

/// Record `n`, or what has taken its place.
#[inline]
pub const fn in_use(decls: &[Decl], n: usize) -> usize {
    if decls[n].replacement == NONE { n } else { decls[n].replacement }
}

/// The record that its namesakes lead to: the first binding of the name, or a need that nothing meets.
#[inline]
pub const fn root_of(decls: &[Decl], mut n: usize) -> usize {
    while decls[n].namesake != NONE {
        n = decls[n].namesake;
    }
    n
}

#[inline]
pub const fn is_omitted(decls: &[Decl], n: usize) -> bool {
    let decl: &Decl = &decls[in_use(decls, n)];
    // Storage takes only the name of what it follows.
    matches!(decl.kind, Kind::Omit) || decl.has(LEFT) || decl.has(STORAGE) && !decls[n].is_live() && !decls[n].has(TWIN)
}

/// Whether the record that declares storage `n` has been overridden or omitted.
#[inline]
pub const fn has_lost_its_consumer(decls: &[Decl], mut n: usize) -> bool {
    while decls[n].has(STORAGE) {
        n += 1;
    }
    front_of(decls, n) == NONE
}

/// The record that has the constructor of record `n`: itself or, for a part, its pattern.
#[inline]
pub const fn whole_of(decls: &[Decl], mut n: usize) -> usize {
    while decls[n].has(PART) {
        n -= 1;
    }
    n
}

/// The last part of pattern `n`.
#[inline]
pub const fn last_part(decls: &[Decl], mut n: usize) -> usize {
    while n + 1 < decls.len() && decls[n + 1].has(PART) {
        n += 1;
    }
    n
}

/// The binding that stands for record `n`: itself or, for a pattern, its first part that is live.
/// [`NONE`] if it has none, and is gone.
#[inline]
pub const fn front_of(decls: &[Decl], mut n: usize) -> usize {
    if !matches!(decls[n].kind, Kind::Results) {
        return if decls[n].is_live() { n } else { NONE };
    }
    let last: usize = last_part(decls, n);
    while n < last {
        n += 1;
        if decls[n].is_live() {
            return n;
        }
    }
    NONE
}

/// The name by which users know record `n`.
#[inline]
pub const fn shown_name(decls: &[Decl], n: usize) -> &'static str {
    without_raw_prefix(decls[if front_of(decls, n) == NONE { n } else { front_of(decls, n) }].name)
}

/// The flag of a binding whose `with` has this text.
#[inline]
pub const fn loan_flag(entries: &str) -> u16 {
    if super::text::has_loan(entries) { LENDS } else { 0 }
}

#[inline]
pub const fn any_lends(mut decls: &[Decl]) -> bool {
    while let [decl, rest @ ..] = decls {
        if decl.flags & LENDS != 0 {
            return true;
        }
        decls = rest;
    }
    false
}
