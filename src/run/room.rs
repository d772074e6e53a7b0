//! Rooms: storage that `start` has exclusively, and so can fill without a check and lend as `&mut`.

use core::marker::PhantomData;
use core::mem::{MaybeUninit, forget};

use super::cell::{Empty, Guarded, started};
use crate::check::lookup::ruled_out;

pub trait Room {
    type Value;

    fn fill(&mut self, value: Self::Value) -> &mut Self::Value;
}

/// The room of a container that may be dropped.
impl<T> Room for Option<T> {
    type Value = T;

    #[inline(always)]
    fn fill(&mut self, value: T) -> &mut T {
        self.insert(value)
    }
}

/// The room of a `'static` container. That is never dropped, and so need not know what it holds.
impl<T> Room for MaybeUninit<T> {
    type Value = T;

    #[inline(always)]
    fn fill(&mut self, value: T) -> &mut T {
        self.write(value)
    }
}

impl<T> Empty for MaybeUninit<T> {
    const EMPTY: Self = Self::uninit();
}

/// Up to ten rooms of a large `Eager` container on Thumb-1, in listed order.
///
/// There a load or a store reaches only 124 bytes past its register, and a service mostly uses those listed near it. So
/// `start` has a pointer to each group. It hides where they point, or the optimiser would work out every address from that
/// of the container.
#[repr(C)]
pub struct Group<A, B = (), C = (), D = (), E = (), F = (), G = (), H = (), I = (), J = ()>(
    pub A,
    pub B,
    pub C,
    pub D,
    pub E,
    pub F,
    pub G,
    pub H,
    pub I,
    pub J,
);

impl<A: Empty, B: Empty, C: Empty, D: Empty, E: Empty, F: Empty, G: Empty, H: Empty, I: Empty, J: Empty>
    Group<A, B, C, D, E, F, G, H, I, J>
{
    /// Not a constant, which would be copied from flash with all the room for its values.
    #[inline(always)]
    pub const fn empty() -> Self {
        Self(A::EMPTY, B::EMPTY, C::EMPTY, D::EMPTY, E::EMPTY, F::EMPTY, G::EMPTY, H::EMPTY, I::EMPTY, J::EMPTY)
    }
}

/// Gives a cell its room, if its record has one.
pub trait Attach<'s, Cell> {
    fn attach(&'s mut self, cell: &Cell);
}

impl<Cell> Attach<'_, Cell> for () {
    #[inline(always)]
    fn attach(&mut self, _: &Cell) {}
}

/// Whether a value of an `Eager` container has to be dropped, and so needs a room that says if it is filled.
pub struct Drops<const YES: bool>;

pub trait RoomFor<T> {
    type Room;
}

impl<T> RoomFor<T> for Drops<true> {
    type Room = Option<T>;
}

impl<T> RoomFor<T> for Drops<false> {
    type Room = MaybeUninit<T>;
}

/// Either room, so that the type of a cell does not wait for the constant that chooses.
#[derive(Default)]
pub enum Vacancy<'s, T> {
    #[default]
    Gone,
    Marked(&'s mut Option<T>),
    Bare(&'s mut MaybeUninit<T>),
}

impl<T> Empty for Vacancy<'_, T> {
    const EMPTY: Self = Self::Gone;
}

/// A singleton of an `Eager` container, as its `start` sees it. It has the methods of a `OnceCell`.
///
/// It is a local variable whose address nothing else gets, so the optimiser can remove it.
pub struct Lent<RoomCell, ValueCell> {
    room: RoomCell,
    value: ValueCell,
}

impl<RoomCell: Empty, ValueCell: Empty> Empty for Lent<RoomCell, ValueCell> {
    const EMPTY: Self = Self { room: RoomCell::EMPTY, value: ValueCell::EMPTY };
}

impl<'s, T: 's, RoomCell: Guarded<Value = Vacancy<'s, T>>, ValueCell> Attach<'s, Lent<RoomCell, ValueCell>> for Option<T> {
    #[inline(always)]
    fn attach(&'s mut self, cell: &Lent<RoomCell, ValueCell>) {
        cell.room.exchange(Vacancy::Marked(self));
    }
}

impl<'s, T: 's, RoomCell: Guarded<Value = Vacancy<'s, T>>, ValueCell> Attach<'s, Lent<RoomCell, ValueCell>> for MaybeUninit<T> {
    #[inline(always)]
    fn attach(&'s mut self, cell: &Lent<RoomCell, ValueCell>) {
        cell.room.exchange(Vacancy::Bare(self));
    }
}

impl<'s, T: 's, RoomCell, ValueCell> Lent<RoomCell, ValueCell>
where
    RoomCell: Guarded<Value = Vacancy<'s, T>>,
    ValueCell: Guarded<Value = Option<&'s T>>,
{
    #[inline(always)]
    pub fn get(&self) -> Option<&'s T> {
        self.value.with(|value| *value)
    }

    #[inline(always)]
    pub fn set(&self, value: T) -> Result<(), T> {
        let kept: &'s T = match self.room.exchange(Vacancy::Gone) {
            Vacancy::Marked(room) => room.fill(value),
            Vacancy::Bare(room) => room.fill(value),
            Vacancy::Gone => ruled_out(),
        };
        self.value.exchange(Some(kept));
        Ok(())
    }

    #[inline]
    pub fn get_or_init(&self, build: impl FnOnce() -> T) -> &'s T {
        if self.get().is_none() {
            forget(self.set(build()));
        }
        started(self.get())
    }
}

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

/// The cell of a `mut` binding.
pub struct Loaned<Cell>(Cell);

impl<Cell: Empty> Empty for Loaned<Cell> {
    const EMPTY: Self = Self(Cell::EMPTY);
}

impl<'s, T: 's, R: Room<Value = T> + 's, Cell: Guarded<Value = Loan<'s, R, T>>> Attach<'s, Loaned<Cell>> for R {
    #[inline(always)]
    fn attach(&'s mut self, cell: &Loaned<Cell>) {
        cell.0.exchange(Loan::Room(self));
    }
}

impl<'s, T: 's, R: Room<Value = T> + 's, Cell: Guarded<Value = Loan<'s, R, T>>> Loaned<Cell> {
    #[inline(always)]
    pub fn put(&self, value: T) {
        self.prepare(move || value);
    }

    /// Builds the value unless that has been done. If the constructor panics, it may be tried again.
    #[inline(always)]
    pub fn prepare(&self, build: impl FnOnce() -> T) {
        struct PutBack<'c, Cell: Guarded>(&'c Cell, Cell::Value);

        impl<Cell: Guarded> Drop for PutBack<'_, Cell> {
            #[inline(always)]
            fn drop(&mut self) {
                self.0.exchange(core::mem::take(&mut self.1));
            }
        }

        let mut held: PutBack<'_, Cell> = PutBack(&self.0, self.0.exchange(Loan::Gone));
        match held.1 {
            Loan::Room(_) => {
                let value: T = build();
                if let Loan::Room(room) = core::mem::take(&mut held.1) {
                    held.1 = Loan::Ready(room.fill(value));
                }
            }
            Loan::Ready(_) => {}
            // Another thread may be at work, whose result must not be overwritten.
            Loan::Gone => forget(held),
        }
    }

    #[inline(always)]
    pub fn take(&self) -> Option<&'s mut T> {
        match self.0.exchange(Loan::Gone) {
            Loan::Ready(value) => Some(value),
            Loan::Gone => None,
            unbuilt @ Loan::Room(_) => {
                self.0.exchange(unbuilt);
                None
            }
        }
    }
}

/// Ends a frame that has handed out all that it held, so that no code has to find that out again.
#[inline(always)]
pub fn emptied<Frame>(frame: Frame) -> PhantomData<fn() -> Frame> {
    forget(frame);
    PhantomData
}
