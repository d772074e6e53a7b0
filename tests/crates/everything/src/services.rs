//! Plain types, which know nothing of containers.

use alloc::rc::Rc;
use alloc::vec::Vec;
use core::cell::RefCell;

use ::di::Deferred;

/// What has happened, in order.
#[derive(Debug, Default)]
pub struct Journal(pub RefCell<Vec<&'static str>>);

impl Journal {
    /// Adds an event.
    pub fn note(&self, event: &'static str) {
        self.0.borrow_mut().push(event);
    }
}

/// Something with a name.
pub trait Logger: core::fmt::Debug {
    /// The name.
    fn name(&self) -> &'static str;
}

/// A logger that is called what it is told.
#[derive(Clone, Copy, Debug)]
pub struct Label(pub &'static str);

impl Logger for Label {
    fn name(&self) -> &'static str {
        self.0
    }
}

/// A logger that wraps another.
#[derive(Debug)]
pub struct Tagged<'a>(pub &'a dyn Logger);

impl Logger for Tagged<'_> {
    fn name(&self) -> &'static str {
        if self.0.name() == "mock" { "tagged mock" } else { "tagged" }
    }
}

/// Hardware, behind a trait that cannot be `dyn`.
pub trait Bus {
    /// In kilohertz.
    const SPEED: u32;
}

/// A simulated bus.
#[derive(Clone, Copy, Debug)]
pub struct Sim;

impl Bus for Sim {
    const SPEED: u32 = 400;
}

/// A driver on a bus.
#[derive(Debug)]
pub struct Thermo<'a, B>(pub &'a B, pub &'a dyn Logger, pub u32);

/// A peripheral, of which there is only one.
#[derive(Debug)]
pub struct Pin(pub Rc<u8>);

/// Owns a pin.
#[derive(Debug)]
pub struct Led(pub Pin);

/// Owns a LED.
#[derive(Debug)]
pub struct Task(pub Led);

/// Why the database did not open.
#[derive(Clone, Copy, Debug)]
pub struct Timeout;

/// Why the program did not start.
#[derive(Clone, Copy, Debug)]
pub struct Refused;

impl From<Timeout> for Refused {
    fn from(_: Timeout) -> Self {
        Self
    }
}

/// A database.
#[derive(Debug)]
pub struct Db<'a>(pub &'a Journal);

impl<'a> Db<'a> {
    /// Opens it.
    ///
    /// # Errors
    ///
    /// If the address is empty.
    pub fn open(url: &str, journal: &'a Journal) -> Result<Self, Timeout> {
        journal.note("open");
        if url.is_empty() { Err(Timeout) } else { Ok(Self(journal)) }
    }

    /// Closes it.
    pub fn close(&self) {
        self.0.note("close");
    }
}

/// A queue in the database.
#[derive(Debug)]
pub struct Queue<'a>(pub &'a Journal);

impl<'a> Queue<'a> {
    /// Connects to it.
    pub fn connect(db: &Db<'a>) -> core::future::Ready<Result<Self, Timeout>> {
        db.0.note("connect");
        core::future::ready(Ok(Self(db.0)))
    }

    /// Empties it.
    pub fn flush(&self) -> core::future::Ready<()> {
        self.0.note("flush");
        core::future::ready(())
    }
}

/// Made anew for each use.
#[derive(Debug)]
pub struct Query<'a>(pub &'a dyn Logger);

/// Makes queries when it needs them.
pub struct Desk<'a>(pub &'a dyn Deferred<Query<'a>>, pub &'a [&'a dyn Logger]);

impl core::fmt::Debug for Desk<'_> {
    fn fmt(&self, out: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        out.write_str("Desk")
    }
}

/// Answers one request.
#[derive(Debug)]
pub struct Handler<'a, 'p>(pub &'p Db<'p>, pub &'a dyn Logger, pub u16);

/// Wiring that was written by hand.
#[derive(Clone, Copy, Debug)]
pub struct Legacy(pub Label);

impl<'a> ::di::Provides<'a, &'a Label> for Legacy {
    fn provide(&'a self) -> &'a Label {
        &self.0
    }
}

/// What bringing up a board leaves.
#[derive(Debug)]
pub struct Pins {
    /// For a LED.
    pub pin: Pin,
    /// The board's number.
    pub id: u16,
    /// Wanted by nobody.
    pub spare: u8,
}

impl Pins {
    /// Brings the board up.
    #[must_use]
    pub fn new(number: u8) -> Self {
        Self { pin: Pin(Rc::new(number)), id: number.into(), spare: 0 }
    }
}

/// Borrows its buffer.
#[derive(Debug)]
pub struct Radio<'a>(pub &'a mut [u8], pub u32);

impl<'a> Radio<'a> {
    /// Tunes it.
    pub const fn new(buffer: &'a mut [u8], channel: u32) -> Self {
        Self(buffer, channel)
    }
}
