//! `mut` bindings: a value in a room, which is lent to its one consumer.

use core::marker::PhantomData;
use core::mem::{forget, take};

use super::cell::{Empty, Guarded, started};
use super::fate::Fate;
use super::form::Form;
use super::kept::builder;
use super::room::{LentRoom, Lock, Vacancy, fill};
use crate::check::inject::{Built, build};
use crate::check::lookup::Reached;

/// How far a `mut` binding has got.
#[derive(Default)]
pub enum Loan<'s, R, T> {
    /// Before `start`, while the constructor runs, and once the value is lent.
    #[default]
    Gone,
    Room(&'s mut R),
    Ready(&'s mut T),
}

impl<R, T> Empty for Loan<'_, R, T> {
    const EMPTY: Self = Self::Gone;
}

type Held<'s, W, F, T> = Lock<W, Loan<'s, LentRoom<W, F, T>, T>>;

/// The cell of a `mut` binding. It has a gate if `after` can have it built, as a `move` binding has.
pub struct Loaned<'s, W: Form, F: Fate, T> {
    loan: F::Cell<Held<'s, W, F, T>>,
    gate: W::Gate<F::IfAwaited>,
    value: PhantomData<fn() -> &'s T>,
}

impl<W: Form, F: Fate, T> Empty for Loaned<'_, W, F, T> {
    const EMPTY: Self = Self { loan: Empty::EMPTY, gate: Empty::EMPTY, value: PhantomData };
}

impl<'s, W: Form, F: Fate, T> Loaned<'s, W, F, T> {
    #[inline(always)]
    fn loan(&self) -> Option<&Held<'s, W, F, T>> {
        F::cell(&self.loan)
    }

    #[inline(always)]
    pub fn attach(&self, room: &'s mut LentRoom<W, F, T>) {
        if let Some(loan) = self.loan() {
            loan.exchange(Loan::Room(room));
        }
    }

    #[inline(always)]
    fn vacancy(&self) -> Vacancy<'s, T> {
        match started(self.loan()).exchange(Loan::Gone) {
            Loan::Room(room) => room.vacancy(),
            Loan::Gone | Loan::Ready(_) => Vacancy::Gone,
        }
    }

    /// The value of a replaced part has no room, and is dropped.
    #[inline(always)]
    pub fn put(&self, value: T) {
        if let Some(Loan::Room(room)) = self.loan().map(|loan| loan.exchange(Loan::Gone)) {
            started(self.loan()).exchange(Loan::Ready(fill(value, room.vacancy())));
        }
    }

    /// The step of a binding that is not marked. If the constructor panics, it may be tried again.
    #[inline(always)]
    pub fn prepare<Root, Scope: Reached<Root>, E>(&self, root: Root, function: impl FnOnce(Scope) -> Built<T, E>) {
        struct PutBack<'c, Cell: Guarded>(&'c Cell, Cell::Value);

        impl<Cell: Guarded> Drop for PutBack<'_, Cell> {
            #[inline(always)]
            fn drop(&mut self) {
                self.0.exchange(take(&mut self.1));
            }
        }

        if W::IS_EAGER {
            started(self.loan()).exchange(Loan::Ready(fill(builder(root, function)(), self.vacancy())));
            return;
        }
        W::pass::<F::IfAwaited>(&self.gate, move || {
            let loan: &Held<'s, W, F, T> = started(self.loan());
            let mut held: PutBack<'_, Held<'s, W, F, T>> = PutBack(loan, loan.exchange(Loan::Gone));
            match held.1 {
                Loan::Room(_) => {
                    let value: T = build(root, function);
                    if let Loan::Room(room) = take(&mut held.1) {
                        held.1 = Loan::Ready(fill(value, room.vacancy()));
                    }
                }
                Loan::Ready(_) => {}
                // Another thread may be at work, whose result must not be overwritten.
                Loan::Gone => forget(held),
            }
        });
    }

    /// The loan of a binding that is not marked.
    #[inline(always)]
    pub fn make<Root, Scope: Reached<Root>, E>(
        &self,
        root: Root,
        function: impl FnOnce(Scope) -> Built<T, E>,
    ) -> Option<W::Moving<&'s mut T>> {
        if !W::IS_EAGER {
            self.prepare(root, function);
        }
        self.take()
    }

    #[inline(always)]
    pub fn restore(&self, value: &'s mut T) {
        started(self.loan()).exchange(Loan::Ready(value));
    }

    #[inline(always)]
    pub fn take(&self) -> Option<W::Moving<&'s mut T>> {
        let loan: &Held<'s, W, F, T> = started(self.loan());
        match loan.exchange(Loan::Gone) {
            Loan::Ready(value) => Some(W::send(value)),
            Loan::Gone => None,
            unbuilt @ Loan::Room(_) => {
                loan.exchange(unbuilt);
                None
            }
        }
    }
}
