//! Finding a binding: the table from keys to bindings, kept as trait impls.
//!
//! A *scope* is a `Copy` handle through which constructors get their arguments. For a container
//! it wraps a reference to it; for a partial it wraps the host.

pub trait Scope: Copy {
    /// The container or partial, as error messages should name it.
    type Owner;
}

/// The jobs of a scope. Each has a method for each binding that needs one, named after it.
pub struct Build;
/// Turns a value into its key.
pub struct Convert;
/// Runs a hook.
pub struct Dispose;
/// Checks what a partial leaves to its hosts to run.
pub struct Check;
/// Meets the needs of partial `ID`.
pub struct Wanted<const ID: usize>;

/// One row of a scope's table. `Route` is inferred, and says where the row is.
///
/// A host has one impl for each of its own bindings and one for each partial, which defers to
/// the partial's table. An impl for each of the partial's bindings would have to name its key by
/// an associated type, and rustc takes quadratic time to tell such impls apart.
#[diagnostic::on_unimplemented(
    message = "missing binding: this container does not provide `{Key}`",
    label = "no binding has the key `{Key}`",
    note = "singletons and inputs resolve as `&T`, the other kinds as `T`; one with `as` resolves as that type only, and a `named` one not at all"
)]
pub trait Lookup<Key, Route>: Copy {
    type At: Place;

    fn get(self) -> Key;
}

/// The key and the route of two rows that every table has. Given only one impl that could fit,
/// rustc would infer a constructor's parameter from it, and report a mismatch instead of a gap.
pub enum Decoy<const N: usize> {}

#[diagnostic::do_not_recommend]
impl<S: Scope> Lookup<Decoy<0>, Keyed<Bound<Decoy<0>>>> for S {
    type At = At<0>;

    fn get(self) -> Decoy<0> {
        crate::cell::ruled_out()
    }
}

#[diagnostic::do_not_recommend]
impl<S: Scope> Lookup<Decoy<1>, Keyed<Bound<Decoy<1>>>> for S {
    type At = At<0>;

    fn get(self) -> Decoy<1> {
        crate::cell::ruled_out()
    }
}

/// The route to a binding that is injected by name only.
pub struct Named<const N: usize>;
/// The route to anything that is injected by type.
pub struct Keyed<Route>(Route);
/// Within [`Keyed`]: what a partial `needs`, which it does not offer back to its host.
pub struct Needed;
/// Within [`Keyed`]: a binding.
pub struct Bound<Route>(Route);
/// Within [`Bound`]: a binding of the declaration itself.
pub struct Own;
/// Within [`Bound`]: a binding of a partial.
pub struct Via<const ID: usize, Route>(Route);

/// A binding's number, as a type.
pub trait Place {
    const N: usize;
    /// `()`, or `Moved`.
    type Use;
}

pub struct At<const N: usize, Use = ()>(Use);

impl<const N: usize, Use> Place for At<N, Use> {
    const N: usize = N;
    type Use = Use;
}

/// A place within the partial whose bindings follow number `SECTION`.
pub struct After<const SECTION: usize, Inner>(Inner);

impl<const SECTION: usize, Inner: Place> Place for After<SECTION, Inner> {
    const N: usize = SECTION + 1 + Inner::N;
    type Use = Inner::Use;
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

/// What the accessor of binding `N` returns. An alias finds its target here, because the
/// target's name is parsed as an expression, which only a `const fn` can look into.
pub trait Slot<const N: usize, Value> {
    fn value(self) -> Value;
}

/// [`Lookup::get`], for constructors' methods. To name the trait there would have rustc check its
/// impls for overlap, which needs the hosts' scopes, which wait for those very methods.
#[inline(always)]
pub fn fetch<Key, Route, S: Lookup<Key, Route>>(scope: S) -> Key {
    scope.get()
}
