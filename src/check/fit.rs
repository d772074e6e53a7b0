//! Whether a value has the type that its binding declares, each with its own message.
//!
//! `Self` is what rustc should underline: the constructor, or the binding's type in a turbofish.
//! `tests/ui/wrong_result.rs` pins it.

use core::marker::PhantomData;

use super::inject::itself;
use super::lookup::{Decoy, ruled_out};

/// `A` is `B`. Either can be inferred from the other.
pub trait Same<A, B> {
    /// A pointer, because a debug build copies a value in each function that passes it on. `.ci/sizes` guards the stack.
    const SAME: fn(A) -> B;

    #[inline(always)]
    fn same(value: A) -> B {
        Self::SAME(value)
    }
}

impl<T> Same<T, T> for () {
    const SAME: fn(T) -> T = itself;
}

pub struct Now;
/// `Choice` is inferred. With two impls to choose from, rustc tries their bounds before it sets `Out`.
/// `tests/ui/wrong_result_with_async.rs` pins it.
pub struct Awaited<Choice>(Choice);

/// Declares a trait that holds if the result `R` of a function is `Want`, now or when awaited. It is
/// passed on as `Out`, a type of its own, so that no second error follows if it is not.
/// `tests/ui/wrong_result_with_async.rs` pins it.
macro_rules! result_fits {
    ($(#[$attr:meta])* $name:ident) => {
        $(#[$attr])*
        pub trait $name<R, Want: ?Sized, When, Out> {
            const CHECKED: fn(R) -> Out;

            #[inline(always)]
            fn checked(result: R) -> Out {
                Self::CHECKED(result)
            }
        }

        #[diagnostic::do_not_recommend]
        impl<F, R, Want> $name<R, Want, Now, Want> for F
        where
            (): Same<R, Want>,
        {
            const CHECKED: fn(R) -> Want = <()>::SAME;
        }

        #[diagnostic::do_not_recommend]
        impl<F, R: IntoFuture<Output = T>, T> $name<R, dyn Future<Output = T> + '_, Awaited<()>, R> for F {
            const CHECKED: fn(R) -> R = itself;
        }

        #[diagnostic::do_not_recommend]
        impl<F, R, Want: ?Sized> $name<R, Want, Awaited<Decoy<0>>, R> for F
        where
            (): Same<R, Decoy<0>>,
        {
            const CHECKED: fn(R) -> R = itself;
        }
    };
}

result_fits! {
    #[diagnostic::on_unimplemented(
        message = "the constructor returns `{R}`, but the binding expects `{Want}`",
        label = "returns `{R}`",
        note = "change the binding's type, or convert the result with `then(...)`; for a trait object, write `Arc<Impl> as \
                Arc<dyn Trait>` or `arc name: Impl as dyn Trait`",
        note = "a binding is marked `try` if, and only if, its constructor returns a `Result`, and `async` if, and only if, it \
                returns a future"
    )]
    Returns
}

result_fits! {
    #[diagnostic::on_unimplemented(
        message = "the hook returns `{R}`, but `dispose` expects `{Want}`",
        label = "returns `{R}`",
        note = "write `dispose(try ...)` if, and only if, the hook returns a `Result`, and `dispose(async ...)` if, and only \
                if, it returns a future"
    )]
    Closes
}

/// `Now` for a hook. With two impls, rustc waits until it has read the hook before it picks one.
/// `tests/ui/hook_without_try.rs` pins it.
pub struct Returned<Choice>(Choice);

#[diagnostic::do_not_recommend]
impl<F, R, Want> Closes<R, Want, Returned<()>, Want> for F
where
    (): Same<R, Want>,
{
    const CHECKED: fn(R) -> Want = <()>::SAME;
}

#[diagnostic::do_not_recommend]
impl<F, R, Want> Closes<R, Want, Returned<Decoy<0>>, Want> for F
where
    fn() -> !: FnOnce() -> R,
{
    const CHECKED: fn(R) -> Want = |_| ruled_out();
}

/// Calls a hook that is a closure. As a bound, this tells the closure its parameter's type.
#[inline(always)]
pub fn close<'a, T: ?Sized, Want: ?Sized, When, R, Out, F: FnOnce(&'a T) -> R + Closes<R, Want, When, Out>>(
    _: PhantomData<(*const Want, When)>,
    value: &'a T,
    hook: F,
) -> Out {
    F::checked(hook(value))
}

/// Calls any other hook through `call`, which may coerce: `Db::close` also serves an `Arc<Db>`.
#[inline(always)]
pub fn close_by<Want: ?Sized, When, R, Out, F: Closes<R, Want, When, Out>>(
    _: PhantomData<(*const Want, When)>,
    hook: F,
    call: impl FnOnce(F) -> R,
) -> Out {
    F::checked(call(hook))
}

/// Declares a trait that holds if `From` is `To`.
macro_rules! same_type {
    ($(#[$attr:meta])* $name:ident::$method:ident) => {
        $(#[$attr])*
        pub trait $name<From, To> {
            fn $method(value: From) -> To;
        }

        #[diagnostic::do_not_recommend]
        impl<Who: ?Sized, From, To> $name<From, To> for Who
        where
            (): Same<From, To>,
        {
            #[inline(always)]
            fn $method(value: From) -> To {
                <()>::SAME(value)
            }
        }
    };
}

same_type! {
    #[diagnostic::on_unimplemented(
        message = "`then` returns `{From}`, but the binding's type is `{To}`",
        label = "declared as `{To}`",
        note = "the type before `as` and `=` is that of the finished value, after every `then`"
    )]
    Finished::finish
}

same_type! {
    #[diagnostic::on_unimplemented(
        message = "this override is injected as `{From}`, but the binding that it replaces as `{To}`",
        label = "has another key",
        note = "an override keeps the key: give it the same `as` type, and a kind that is injected in the same form"
    )]
    KeepsKey::keep
}

#[diagnostic::on_unimplemented(
    message = "`{Self}` can fail with `{Cause}`, which does not convert into `{E}`",
    label = "fails with `{Cause}`",
    note = "implement `From<{Cause}>` for `{E}`, the type after `->` in the header"
)]
pub trait Carries<Cause, E> {
    fn carry(cause: Cause) -> E;
}

#[diagnostic::do_not_recommend]
impl<Who: ?Sized, Cause, E: From<Cause>> Carries<Cause, E> for Who {
    #[inline(always)]
    fn carry(cause: Cause) -> E {
        E::from(cause)
    }
}

/// A value, and the type `To` that it should become. As a receiver, it has both settled before
/// rustc looks at a method's bound.
pub struct Given<From, To>(pub From, pub PhantomData<fn(To)>);

impl<From, To> Given<From, To> {
    /// For a `To` that is a projection, which rust-analyzer cannot see through inside `fn(To)`.
    #[inline(always)]
    pub fn new(value: From) -> Self {
        Self(value, PhantomData)
    }

    #[inline(always)]
    pub fn finished<Who: ?Sized + Finished<From, To>>(self) -> To {
        Who::finish(self.0)
    }

    #[inline(always)]
    pub fn keeps_key<Who: KeepsKey<From, To> + ?Sized>(self) -> To {
        Who::keep(self.0)
    }

    #[inline(always)]
    pub fn carried<Who: ?Sized + Carries<From, To>>(self) -> To {
        Who::carry(self.0)
    }
}

/// A cause whose type nothing has settled, as in a closure with `?`, is the header's error: rustc
/// tries this inherent method before that of [`OwnCause`].
/// The test `a_question_mark_converts_into_the_headers_error` pins it.
impl<E> Given<E, E> {
    #[inline(always)]
    pub fn or_the_headers(self) -> Self {
        self
    }
}

pub trait OwnCause: Sized {
    #[inline(always)]
    fn or_the_headers(self) -> Self {
        self
    }
}

impl<Cause, E> OwnCause for Given<Cause, E> {}

/// `Given` for the result of a `try` constructor, which stays as it is if its cause converts into `E`.
pub struct Tried<T, Cause, E>(pub Result<T, Cause>, pub PhantomData<fn(E)>);

impl<T, E> Tried<T, E, E> {
    #[inline(always)]
    pub fn or_the_headers(self) -> Self {
        self
    }
}

impl<T, Cause, E> OwnCause for Tried<T, Cause, E> {}

impl<T, Cause, E: From<Cause>> Tried<T, Cause, E> {
    #[inline(always)]
    pub fn carried<Who: ?Sized>(self) -> Result<T, Cause> {
        self.0
    }
}

/// What rustc finds if the cause does not convert. Its result has the right error, so that no second mistake follows.
/// `tests/ui/wrong_error_type.rs` pins it.
pub trait Unconverted<T, Cause, E> {
    fn carried<Who: ?Sized + Carries<Cause, E>>(self) -> Result<T, E>;
}

impl<T, Cause, E> Unconverted<T, Cause, E> for Tried<T, Cause, E> {
    fn carried<Who: ?Sized + Carries<Cause, E>>(self) -> Result<T, E> {
        self.0.map_err(Who::carry)
    }
}

#[diagnostic::on_unimplemented(
    message = "a `shared` binding or a `parent` is injected as a clone, but `{Self}` is not `Clone`",
    label = "cannot be cloned",
    note = "put it in an `Rc` or `Arc` with `then(Rc::new)`, or remove `shared` to inject a reference; a `parent` is a \
            reference or an `Arc`"
)]
pub trait Shareable<T> {
    fn share(value: &T) -> T;
}

#[diagnostic::do_not_recommend]
impl<Who, T: Clone> Shareable<T> for Who {
    #[inline(always)]
    fn share(value: &T) -> T {
        value.clone()
    }
}

pub struct Shared<'a, T>(pub &'a T);

impl<T> Shared<'_, T> {
    #[inline(always)]
    pub fn cloned<Who: Shareable<T>>(self) -> T {
        Who::share(self.0)
    }
}

/// Applies a `then` clause. As a bound, it tells a closure its parameter's type.
#[inline(always)]
pub fn then<T, R>(value: T, wrap: impl FnOnce(T) -> R) -> R {
    wrap(value)
}
