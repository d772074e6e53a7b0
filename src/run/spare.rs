//! The replacements of a `Replaceable` container.
//!
//! A value is kept as `Any`, beside functions that know its type. So a key that borrows, or is not `Clone`, can have a spare too,
//! which nothing can fill.

use alloc::boxed::Box;
use alloc::vec::Vec;
use core::any::Any;
use core::marker::PhantomData;
use core::ops::Deref;

use super::cell::{Empty, Guarded, started};
use super::replaced::Replacements;

/// What holds a value in each family of cells.
#[allow(non_camel_case_types)]
pub mod held {
    pub type local = dyn core::any::Any;
    pub type sync = dyn core::any::Any + Send + Sync;
}

pub trait Boxed {
    fn as_any(&self) -> &dyn Any;
}

pub trait Holds<T>: Boxed {
    fn hold(value: T) -> Box<Self>;
}

macro_rules! held {
    ($($Boxed:ty: $($Bound:ident)*;)*) => {$(
        impl Boxed for $Boxed {
            #[inline]
            fn as_any(&self) -> &dyn Any {
                self
            }
        }

        impl<T: Any $(+ $Bound)*> Holds<T> for $Boxed {
            fn hold(value: T) -> Box<Self> {
                Box::new(value)
            }
        }
    )*};
}

held! {
    held::local:;
    held::sync: Send Sync;
}

struct Filled<H: ?Sized, Key> {
    value: Box<H>,
    view: fn(&dyn Any) -> &Key,
    clone: fn(&Key) -> Key,
}

/// The replacement for one record, if it has one.
pub struct Spare<H: ?Sized, Key>(Option<Filled<H, Key>>);

impl<H: ?Sized, Key> Empty for Spare<H, Key> {
    const EMPTY: Self = Self(None);
}

impl<H: Boxed + ?Sized, Key> Spare<H, Key> {
    pub(super) fn of(value: Key) -> Self
    where
        H: Holds<Key>,
        Key: Any + Clone,
    {
        Self(Some(Filled { value: H::hold(value), view: |any| started(any.downcast_ref()), clone: Key::clone }))
    }

    pub fn get(&self) -> Option<&Key> {
        self.0.as_ref().map(|filled| (filled.view)(H::as_any(&filled.value)))
    }

    pub fn cloned(&self) -> Option<Key> {
        Some((self.0.as_ref()?.clone)(self.get()?))
    }
}

/// The replacements for needs that nothing binds, which are found by their types.
pub struct SpareNeeds<H: ?Sized>(Vec<Box<H>>);

impl<H: ?Sized> Empty for SpareNeeds<H> {
    const EMPTY: Self = Self(Vec::new());
}

/// A value, and how to clone it.
pub type Cloned<Key> = (Key, fn(&Key) -> Key);

impl<H: Boxed + ?Sized> SpareNeeds<H> {
    pub(super) fn put<Key: Any + Clone>(&mut self, value: Key)
    where
        H: Holds<Cloned<Key>>,
    {
        self.0.retain(|earlier| !H::as_any(earlier).is::<Cloned<Key>>());
        self.0.push(H::hold((value, Key::clone)));
    }

    pub(super) fn get<Key: Any>(&self) -> Option<Key> {
        self.0.iter().find_map(|held| H::as_any(held).downcast_ref::<Cloned<Key>>()).map(|(value, clone)| clone(value))
    }
}

/// The phase of a `Replaceable` container, and what only its first stage can change.
pub struct WithSpares<Phase, Spares> {
    phase: Phase,
    pub spares: Spares,
    pub replaced: Replacements,
}

impl<Phase: Empty, Spares: Empty> Empty for WithSpares<Phase, Spares> {
    const EMPTY: Self = Self { phase: Empty::EMPTY, spares: Empty::EMPTY, replaced: Empty::EMPTY };
}

impl<Phase: Guarded, Spares> Guarded for WithSpares<Phase, Spares> {
    type Value = Phase::Value;

    fn with<R>(&self, change: impl FnOnce(&mut Self::Value) -> R) -> R {
        self.phase.with(change)
    }
}

/// The spare of a list's member. rustc finds the inherent items if the list takes the key, and those of [`OtherItem`] if not.
/// Each method gives `Some` if there is a replacement, and within that the item, unless the member is absent.
pub struct InList<'s, H: ?Sized, Key, Item>(pub &'s Spare<H, Key>, pub PhantomData<fn(Item)>);

impl<H: Boxed + ?Sized, Key> InList<'_, H, Key, Key> {
    pub const TAKES_VALUE: bool = true;

    pub fn value(self) -> Option<Option<Key>> {
        self.0.cloned().map(Some)
    }
}

impl<H: Boxed + ?Sized, Item> InList<'_, H, Option<Item>, Item> {
    pub const TAKES_VALUE: bool = true;

    /// It takes a reference, so that an erroneous `Key` does not find two methods at once.
    pub fn value(&self) -> Option<Option<Item>> {
        self.0.cloned()
    }
}

impl<'s, H: Boxed + ?Sized, Key: Deref<Target = T>, T: ?Sized> InList<'s, H, Key, &T> {
    pub const TAKES_MEMBER: bool = true;

    pub fn member(self) -> Option<Option<&'s T>> {
        self.0.get().map(|key| Some(&**key))
    }
}

pub trait OtherItem<Item>: Sized {
    const TAKES_VALUE: bool = false;
    const TAKES_MEMBER: bool = false;

    fn value(&self) -> Option<Option<Item>> {
        None
    }

    fn member(self) -> Option<Option<Item>> {
        None
    }
}

impl<H: ?Sized, Key, Item> OtherItem<Item> for InList<'_, H, Key, Item> {}
