//! Steps: building one record, in a start, for an `after` clause or for one of its parts.
//!
//! Each declaration has a `const fn` from a record's number to its step. It is called in a constant, so the
//! call of the step is direct, and a step that nothing takes is never instantiated.

use core::marker::PhantomData;

use super::whole::Whole;
use crate::check::inject::{Built, build};
use crate::check::lookup::Reached;
use crate::check::number::{Place, digits::*, with_digits};
use crate::check::partial::Nobody;
use crate::table::decl::NONE;
use crate::table::edges::Records;
use crate::table::order::Planned;

/// The step of record `At` of a scope, if it cannot fail.
pub trait Step<At>: Sized {
    #[inline(always)]
    fn step(self) {}
}

#[inline(always)]
pub fn step<Scope: Step<At> + Reached<Root>, At, Root>(root: Root) {
    Scope::from_root(root).step();
}

#[inline(always)]
pub fn no_step<Root>(_: Root) {}

/// Why a step is taken.
#[derive(Clone, Copy)]
pub enum Stepping {
    InStart,
    OnDemand,
}

/// A container's table.
pub trait Steps: Copy {
    const RECORDS: &'static Records;

    fn step<N: Place>(self);

    /// Whether a replacement has made the step of record `n` needless.
    #[inline(always)]
    fn skips(self, _n: usize, _: Stepping) -> bool {
        false
    }
}

impl Steps for Nobody {
    const RECORDS: &'static Records = &Records::new("", &[], &[], false);

    fn step<N: Place>(self) {}
}

/// Any table, with its place in the container.
pub trait Placed: Copy {
    type Root: Steps;

    /// The container's number for the table's first record.
    const FIRST: usize;

    fn root(self) -> Self::Root;
}

impl<C> Placed for &C
where
    Self: Steps,
{
    type Root = Self;

    const FIRST: usize = 0;

    #[inline(always)]
    fn root(self) -> Self {
        self
    }
}

/// Builds record `At` of the table, or its pattern, unless `start` sees to that.
#[inline]
pub fn lazy_step<At: Place, T: Placed>(table: T) {
    struct OnDemand<At, T>(PhantomData<(At, T)>);

    impl<At: Place, T: Placed> Place for OnDemand<At, T> {
        const N: usize = T::Root::RECORDS.lazy_step(T::FIRST + At::N);
    }

    if !table.root().skips(OnDemand::<At, T>::N, Stepping::OnDemand) {
        table.root().step::<OnDemand<At, T>>();
    }
}

/// The scope of a container that has to be started. Only it knows the error, and so it has the steps that can fail.
pub trait Starts: Sized {
    type Failure;

    const PLAN: &'static [Planned];

    fn try_step<N: Place>(self) -> Stepped<Self>;
}

pub type Stepped<Scope> = Result<(), Whole<<Scope as Starts>::Failure>>;

pub trait TryStep<At>: Starts {
    fn run(self) -> Stepped<Self>;
}

#[inline(always)]
pub fn cannot_fail<Scope: Starts>(_: Scope) -> Stepped<Scope> {
    Ok(())
}

/// `build` for a `try` binding. Not always inlined, so that the optimiser removes the copies of the result before it
/// sees the `match` on it, which would split them into odd pieces that stay.
#[inline]
pub fn try_build<Root, Scope: Reached<Root>, T, E>(root: Root, function: impl FnOnce(Scope) -> Built<T, E>) -> T {
    build(root, function)
}

/// Record `n`, or [`NONE`] if `start` has no need to build it.
#[inline(always)]
pub fn unless_skipped<Root: Steps>(root: Root, n: usize) -> usize {
    if root.skips(n, Stepping::InStart) { NONE } else { n }
}

/// The plain step at a position of the plan, which may be past its end.
struct Due<Scope, Position>(PhantomData<(Scope, Position)>);

impl<Scope: Starts, Position: Place> Due<Scope, Position> {
    const EXISTS: bool = Self::N != NONE;
    const STRETCH: usize = if Self::EXISTS { Scope::PLAN[Position::N].stretch } else { NONE };
}

impl<Scope: Starts, Position: Place> Place for Due<Scope, Position> {
    const N: usize = if Position::N < Scope::PLAN.len() && !Scope::PLAN[Position::N].is_async {
        Scope::PLAN[Position::N].record
    } else {
        NONE
    };
}

/// Takes a step unless one has failed. The result stays out of the caller's frame, which would
/// otherwise grow with each binding in a debug build. `tests/stack.rs` pins it.
#[inline]
fn take_step<Scope: Starts + Reached<Root>, Root: Steps, Position: Place>(
    root: Root,
    failure: &mut Option<Whole<Scope::Failure>>,
) {
    if failure.is_none() && !root.skips(Due::<Scope, Position>::N, Stepping::InStart) {
        root.step::<Due<Scope, Position>>();
        *failure = Scope::from_root(root).try_step::<Due<Scope, Position>>().err();
    }
}

/// A high digit: the positions up to the last that has it.
pub trait Positions {
    fn take<Scope: Starts + Reached<Root>, Root: Steps>(root: Root, stretch: usize, failure: &mut Option<Whole<Scope::Failure>>);
}

/// The high digit of the last of so many positions.
#[inline]
pub const fn last_row(count: usize) -> usize {
    count.saturating_sub(1) / 32
}

/// Takes one stretch of the plan as a straight run of calls, which optimises like a start written by hand.
#[inline(always)]
pub fn take_steps<Last: Positions, Scope: Starts + Reached<Root>, Root: Steps>(
    root: Root,
    stretch: usize,
) -> Option<Whole<Scope::Failure>> {
    let mut failure: Option<Whole<Scope::Failure>> = None;
    Last::take::<Scope, Root>(root, stretch, &mut failure);
    failure
}

macro_rules! take_row {
    ($($Low:ident)*) => {
        #[inline(always)]
        fn take_row<High, Scope: Starts + Reached<Root>, Root: Steps>(
            root: Root,
            stretch: usize,
            failure: &mut Option<Whole<Scope::Failure>>,
        ) where
            $((High, $Low): Place,)*
        {
            $(if Due::<Scope, (High, $Low)>::EXISTS && stretch == Due::<Scope, (High, $Low)>::STRETCH {
                take_step::<Scope, Root, (High, $Low)>(root, failure);
            })*
        }
    };
}

take_row! {
    __N0 __N1 __N2 __N3 __N4 __N5 __N6 __N7 __N8 __N9 __N10 __N11 __N12 __N13 __N14 __N15
    __N16 __N17 __N18 __N19 __N20 __N21 __N22 __N23 __N24 __N25 __N26 __N27 __N28 __N29 __N30 __N31
}

impl Positions for () {
    #[inline(always)]
    fn take<Scope: Starts, Root>(_: Root, _: usize, _: &mut Option<Whole<Scope::Failure>>) {}
}

macro_rules! positions {
    ([$Earlier:ty]) => {};
    ([$Earlier:ty] $High:ident $($Later:ident)*) => {
        impl Positions for $High {
            #[inline(always)]
            fn take<Scope: Starts + Reached<Root>, Root: Steps>(
                root: Root,
                stretch: usize,
                failure: &mut Option<Whole<Scope::Failure>>,
            ) {
                <$Earlier>::take::<Scope, Root>(root, stretch, failure);
                take_row::<Self, Scope, Root>(root, stretch, failure);
            }
        }

        positions!([$High] $($Later)*);
    };
}

with_digits!(positions[()]);
