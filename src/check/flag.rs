//! What a constant has found out, as a type.

use core::marker::PhantomData;

pub struct Flag<const YES: bool>;

pub trait IsTrue {}

impl IsTrue for Flag<true> {}

/// Chooses between two types.
pub trait Chooses<Then, Else: ?Sized> {
    type Type: ?Sized;

    fn first(value: Self::Type) -> Option<Then>
    where
        Else: Sized;
}

impl<Then, Else: ?Sized> Chooses<Then, Else> for Flag<true> {
    type Type = Then;

    #[inline(always)]
    fn first(value: Then) -> Option<Then> {
        Some(value)
    }
}

impl<Then, Else: ?Sized> Chooses<Then, Else> for Flag<false> {
    type Type = Else;

    #[inline(always)]
    fn first(_: Else) -> Option<Then>
    where
        Else: Sized,
    {
        None
    }
}

pub type If<Condition, Then, Else> = <Condition as Chooses<Then, Else>>::Type;

/// `Some` of the value, coerced to `Then`, if the condition holds. Otherwise it keeps its own type, and is dropped.
#[inline(always)]
pub fn if_chosen<Condition: Chooses<Then, Own, Type: Sized>, Then, Own>(
    _: PhantomData<Own>,
    value: Condition::Type,
) -> Option<Then> {
    Condition::first(value)
}

#[inline(always)]
pub fn type_of<T>(_: &T) -> PhantomData<T> {
    PhantomData
}
