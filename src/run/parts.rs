//! Parts: the results of one constructor, on their way to their cells, and those that an `Eager` start returns.

use core::fmt;

use crate::check::lookup::Reached;
use crate::table::decl::{Decl, STORAGE};
use crate::table::kind::Kind;
use crate::table::text::{mentions, without_raw_prefix};
use crate::table::uses::Uses;

/// The earlier parts, and the last.
pub struct Parts<Earlier, Last>(pub Earlier, pub Last);

pub struct NoParts;

pub trait AndPart: Sized {
    #[inline(always)]
    fn and_part<T>(self, part: T) -> Parts<Self, T> {
        Parts(self, part)
    }
}

impl AndPart for NoParts {}
impl<Earlier, Last> AndPart for Parts<Earlier, Last> {}

pub struct Record<const N: usize>;

/// Stores the part that is record `At`.
pub trait StoresPart<At, Value> {
    /// The record before it.
    type Previous;

    fn store(self, value: Value);
}

/// Stores the parts, of which the last is record `At`.
pub trait Scatter<At, Root, Values> {
    fn scatter(root: Root, values: Values);
}

#[inline(always)]
pub fn scatter<const N: usize, Scope: Scatter<Record<N>, Root, Values>, Root, Values>(root: Root, values: Values) {
    Scope::scatter(root, values);
}

impl<Scope, At, Root> Scatter<At, Root, NoParts> for Scope {
    #[inline(always)]
    fn scatter(_: Root, _: NoParts) {}
}

impl<Scope, At, Root: Copy, Earlier, Last> Scatter<At, Root, Parts<Earlier, Last>> for Scope
where
    Scope: StoresPart<At, Last> + Scatter<<Scope as StoresPart<At, Last>>::Previous, Root, Earlier> + Reached<Root>,
{
    #[inline(always)]
    fn scatter(root: Root, Parts(earlier, last): Parts<Earlier, Last>) {
        <Scope as Scatter<<Scope as StoresPart<At, Last>>::Previous, Root, Earlier>>::scatter(root, earlier);
        Scope::from_root(root).store(last);
    }
}

/// Picks the type of the parts of an `Eager` start: the struct that drops them in the right order, or its lifetime.
pub struct Order<const N: usize>;

pub trait Picks<A, B, C> {
    type Parts;
}

impl<A, B, C> Picks<A, B, C> for Order<0> {
    type Parts = A;
}

impl<A, B, C> Picks<A, B, C> for Order<1> {
    type Parts = B;
}

impl<A, B, C> Picks<A, B, C> for Order<2> {
    type Parts = C;
}

/// Whether the type of a part has the lifetime for which `start` borrows a container that has none in its header.
pub const fn parts_borrow(mut decls: &[Decl]) -> bool {
    while let [decl, later @ ..] = decls {
        let is_lent: bool = matches!(decl.kind, Kind::Singleton | Kind::Input | Kind::Alias | Kind::List | Kind::Mut);
        if has_a_field(decl) && (is_lent || mentions(decl.ty, if decl.is_own() { "'this" } else { decl.lifetime })) {
            return true;
        }
        decls = later;
    }
    false
}

const fn has_a_field(decl: &Decl) -> bool {
    let keeps_nothing: bool = matches!(decl.kind, Kind::Transient | Kind::Inherit | Kind::Run);
    decl.kind.is_binding() && !keeps_nothing && decl.is_live() && !decl.has(STORAGE)
}

/// The name of each record that is a part, and nothing for the others.
pub const fn part_names<const N: usize>(decls: &[Decl], uses: &[Uses; N]) -> [&'static str; N] {
    let mut names: [&str; N] = [""; N];
    let mut n: usize = 0;
    while n < N {
        if has_a_field(&decls[n]) && !(decls[n].kind.moves() && uses[n].is_gone) {
            names[n] = decls[n].name;
        }
        n += 1;
    }
    names
}

/// The `Debug` form of the parts, which need not have one themselves.
#[inline]
pub fn show_parts(out: &mut fmt::Formatter<'_>, names: &[&str]) -> fmt::Result {
    let mut fields: fmt::DebugStruct<'_, '_> = out.debug_struct("Parts");
    for name in names.iter().filter(|name| !name.is_empty()) {
        fields.field(without_raw_prefix(name), &format_args!(".."));
    }
    fields.finish()
}
