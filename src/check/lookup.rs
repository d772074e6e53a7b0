//! Finding a binding: the table from keys to records, kept as trait impls.
//!
//! A *table* is a `Copy` handle through which constructors get their arguments. For a container it
//! is a reference to it, or to the frame of an `Eager` start; for a partial it wraps the table of the
//! host. A *scope* wraps a table, and has the functions that hold the user's own code.

use super::number::Place;

pub trait Table: Copy {
    /// The container or partial, as error messages should name it.
    type Owner;
}

/// A table or a scope, which can be made from the table of the container in the end.
pub trait Reached<Root> {
    fn from_root(root: Root) -> Self;
}

impl<C> Reached<Self> for &C {
    #[inline(always)]
    fn from_root(root: Self) -> Self {
        root
    }
}

/// The future of an `Eager` start is `Send` only while it holds its frame exclusively.
impl<'f, C> Reached<&'f mut C> for &'f C {
    #[inline(always)]
    fn from_root(root: &'f mut C) -> Self {
        root
    }
}

/// The jobs of a scope. Each has a function for each binding that needs one, named after it.
pub struct Build;
/// Builds the parts of the pattern that is record `At`.
pub struct Split<At>(At);
/// Runs a hook.
pub struct Dispose;
/// Meets the needs of the partial that is record `At`.
pub struct Wanted<At>(At);

/// One row of a table. `Source` and `Route` are inferred, and say what and where the record is.
///
/// No two rows overlap, whatever their keys, because each has a route of its own. A host has one
/// impl for each of its own bindings and one for each partial, which defers to the partial's table.
#[diagnostic::on_unimplemented(
    message = "missing binding: this container does not provide `{Key}`",
    label = "no binding has the key `{Key}`",
    note = "singletons and inputs resolve as `&T`, the other kinds as `T`; one with `as` resolves as that type only, and a \
            `named` one not at all"
)]
pub trait Lookup<Key, How, Source, Route>: Copy {
    /// For a row of a partial: what its host supplies in place of [`own`](Self::own).
    const FORWARD: Supply<Self, Key> = Supply::NONE;

    /// The partial's own value. A need has none.
    fn own(self) -> Key {
        ruled_out()
    }

    /// The choice is a constant, so the call is direct and the other function is never instantiated.
    #[inline(always)]
    fn get(self) -> Key {
        (const {
            match Self::FORWARD.get {
                Some(forward) => forward,
                None => Self::own,
            }
        })(self)
    }

    /// Takes back the partial's own value after a loan. What is not moved is a copy, and is dropped.
    #[inline(always)]
    fn own_back(self, _: Key) {}

    #[inline(always)]
    fn back(self, value: Key) {
        (const {
            match Self::FORWARD {
                Supply { back: Some(forward), .. } => forward,
                Supply { get: Some(_), .. } => |_, _| {},
                Supply { get: None, .. } => Self::own_back,
            }
        })(self, value);
    }
}

/// The functions by which a host supplies a key. `Back` is the key too, but may not have its lifetimes shortened.
pub struct Supply<Table, Key, Back = Key> {
    pub get: Option<fn(Table) -> Key>,
    pub back: Option<fn(Table, Back)>,
}

impl<Table, Key, Back> Supply<Table, Key, Back> {
    pub const NONE: Self = Self { get: None, back: None };

    /// Of a value that does not go back.
    #[inline]
    pub const fn by(get: fn(Table) -> Key) -> Self {
        Self { get: Some(get), back: None }
    }
}

impl<Table, Key, Back> Copy for Supply<Table, Key, Back> {}

impl<Table, Key, Back> Clone for Supply<Table, Key, Back> {
    fn clone(&self) -> Self {
        *self
    }
}

/// How a row is found: by its key, or only by its name.
pub struct Keyed;
pub struct Named;
pub type How<T = Keyed> = T;

/// The source of a row. What a partial `needs` it does not offer back to its host.
pub struct Needed;
/// The reference beside the pointer of a `needs arc` or `needs rc`.
pub struct NeededLent;
pub struct Bound<Sort>(Sort);
/// Within [`Bound`]: the pointer of an `arc` or `rc` binding, which a child gets through `Provides`.
pub struct Counted;
/// Within [`Bound`]: a list of pointers, to which a child may add.
pub struct Listed;
/// Within [`Bound`]: any other. `Use` is `()` or `Moved`.
pub struct Direct<Use>(Use);
pub type Plain = Bound<Direct<()>>;

/// The key of six rows that every table has. Given only one impl that could fit, rustc would infer
/// a constructor's parameter from it, and report a mismatch instead of a gap. Given fewer than six, it would
/// list them in a second error about a parameter that it cannot infer. `tests/ui/untyped_closure.rs` pins the six.
pub enum Decoy<const N: usize> {}

impl<const N: usize> Place for Decoy<N> {
    const N: usize = N;
}

macro_rules! decoys {
    ($($n:literal)*) => {$(
        #[diagnostic::do_not_recommend]
        impl<T: Table> Lookup<Decoy<$n>, Keyed, Bound<Direct<Decoy<$n>>>, Decoy<$n>> for T {}
    )*};
}

decoys!(0 1 2 3 4 5);

/// [`Lookup::get`], for constructors' functions. To name the trait there would have rustc check its
/// impls for overlap, which needs the hosts' checks, which wait for those very functions.
#[inline(always)]
pub fn fetch<Key, How, Source, Route, T: Lookup<Key, How, Source, Route>>(table: T) -> Key {
    table.get()
}

/// [`Lookup::back`], likewise.
#[inline(always)]
pub fn put_back<Key, How, Source, Route, T: Lookup<Key, How, Source, Route>>(table: T, value: Key) {
    table.back(value);
}

/// Where the value of record `At` is. An alias finds its target here, because the target's name is
/// parsed as an expression, which only a `const fn` can look into.
pub trait Aliased<At> {
    type Route;
}

/// `Self`, written so that it mentions `Other`.
///
/// As the bound `Private: Itself<(), Type = T>`, it also lets a public impl have a private
/// associated type.
pub trait Itself<Other> {
    type Type;

    fn itself(&self) -> &Self::Type;
}

impl<T, Other> Itself<Other> for T {
    type Type = T;

    #[inline(always)]
    fn itself(&self) -> &T {
        self
    }
}

/// `Other`, written so that it mentions `Self`.
pub trait Flip<Other, Also = ()> {
    type Type;
}

impl<T, Other, Also> Flip<Other, Also> for T {
    type Type = Other;
}

/// The result of the function type `Self`, for a parameter with the lifetime `'s`.
pub trait Elided<'s> {
    type Type;
}

impl<'s, F: FnOnce(&'s ()) -> T, T> Elided<'s> for F {
    type Type = T;
}

/// Nothing implements it.
pub trait Never {}

/// Marks code that the checks have ruled out.
#[cold]
#[inline]
pub const fn ruled_out() -> ! {
    unreachable!()
}

/// A value for code that is checked and never run.
pub fn any<T>() -> T {
    ruled_out()
}
