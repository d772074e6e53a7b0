// No prelude name is used here, so that tests/hygiene.rs can include this file where there is none.

use ::alloc::boxed::Box;
use ::alloc::rc::Rc;

use crate::services::{
    Bus, Db, Desk, Handler, Journal, Label, Led, Legacy, Logger, Pin, Pins, Query, Queue, Radio, Refused, Sim, Tagged, Task,
    Thermo, Timeout,
};

::di::partial! {
    /// A list and its first member.
    pub struct Logging<'a> {
        /// Every logger.
        pub list sinks: dyn Logger;
        /// The main logger.
        pub logger: Label as dyn Logger = || Label("console"), into(sinks);
        /// Replaced by every host.
        pub named input spare: u8;
    }
}

::di::partial! {
    /// Generic over hardware and a size.
    pub struct Sensors<'a, B, const N: usize> extends Logging<'a> where B: Bus {
        needs bus: &'a B;
        const speed: u32 = B::SPEED;
        /// The driver.
        pub thermo: Thermo<'a, B> = Thermo;
        buffer: [u8; N] = || [0; N];
        /// The buffer, without its size.
        pub alias samples: [u8] = buffer;
        /// No longer an input.
        pub named override spare: u8 = || 5;
    }
}

::di::partial! {
    /// Fallible and asynchronous.
    pub(crate) struct Storage<'a> -> Timeout {
        named needs url: &'static str;
        needs journal: &'a Journal;
        needs list sinks: dyn Logger;
        named audit: Label = || Label("audit"), into(sinks);
        /// The database.
        pub try db: Db<'a> = Db::open, with(url, _), dispose(Db::close);
        /// The queue.
        pub async try queue: Queue<'a> = Queue::connect, dispose(async Queue::flush);
    }
}

::di::partial! {
    struct Board {
        move input pin: Pin;
        eager move led: Led = Led;
    }
}

::di::container! {
    /// Extends partials of every visibility.
    pub struct App<'a> extends Sensors<'a, Sim, 4>, Storage<'a>, Board -> Refused {
        /// What has happened.
        pub input journal: Journal, dispose(|journal| journal.note("end"));
        named shared input url: &'static str;
        bus: Sim = || Sim;
        /// Replaces the partial's.
        pub override logger: Label as dyn Logger = || Label("mock");
        /// Counted.
        pub shared counted: Rc<Label> as Rc<dyn Logger> = || Label("counted"), then(Rc::new);
        /// The same, as its own type.
        pub shared alias concrete: Rc<Label> = counted;
        /// Boxed.
        pub transient boxed: Box<Label> as Box<dyn Logger> = || "boxed", then(Label), then(Box::new);
        transient query: Query<'a> = Query;
        deferred queries: Query<'a>;
        /// Built by `start`.
        pub eager singleton desk: Desk<'a> = Desk;
        /// Can be taken once.
        pub move task: Task = Task;
        /// From a closure that is awaited.
        pub async ticket: (u32,) = async |speed: u32| (speed,), dispose(async |_| ());
        #[cfg(any())]
        const mode: char = 'a';
        /// The one that stays.
        #[cfg(not(any()))]
        pub const mode: char = 'b';
    }
}

::di::container! {
    /// A child of a started container.
    pub struct Request<'a, 'p> {
        parent app: &'p App<'p, ::di::Started>;
        /// The parent's.
        pub inherit db: &'p Db<'p>;
        named inherit outer: &'a dyn Logger;
        override logger: Tagged<'a> as dyn Logger = Tagged, with(outer);
        shared input id: u16;
        /// Borrows from both.
        pub handler: Handler<'a, 'p> = Handler;
    }
}

::di::container! {
    /// A child of a child.
    pub struct Step<'a, 'r, 'p> where 'p: 'r {
        parent request: &'r Request<'r, 'p>;
        inherit logger: &'a dyn Logger;
        /// Uses the middle container's override.
        pub transient query: Query<'a> = Query;
    }
}

::di::container! {
    /// A child of a foreign parent.
    pub struct Bridge<'a, 'p> {
        parent legacy: &'p Legacy;
        /// From the struct.
        pub inherit label: &'p Label;
    }
}

::di::container! {
    /// Has no lifetime, and a start that is neither fallible nor asynchronous.
    pub struct Plain extends Board {
        /// Owns all the rest.
        pub task: Task = Task, dispose(|_| ());
    }
}

::di::container! {
    /// Fallible, but not asynchronous.
    pub struct Checked<'a> -> Refused {
        /// What has happened.
        pub input journal: Journal;
        const url: &'static str = "";
        try db: Db<'a> = Db::open;
    }
}

::di::container! {
    /// Lends for ever.
    pub struct Forever: 'static extends Logging<'static> {
        /// Holds a `&'static`.
        pub query: Query<'static> = Query;
    }
}

::di::container! {
    /// Has nothing.
    pub struct Nothing {}
}

::di::partial! {
    /// Has patterns, steps and lent storage.
    pub struct Firmware<'a, B: Bus> -> Timeout {
        /// What has happened.
        pub input journal: Journal, dispose(try |journal| Db::open("", journal).map(|db| db.close()));
        Pins { move pin: Pin, /** The board's number. */ pub shared id: u16, .. }, with(13);
        /// Owns the pin.
        pub move led: Led = Led, after(power);
        try async (
            /// Borrowed.
            pub label: Label as dyn Logger,
            mut buffer: [u8; 4] as [u8],
        ) = |journal: &Journal| ::core::future::ready(Db::open("db", journal).map(|_| (Label("part"), [0; 4])));
        /// Built by its `new`.
        pub radio: Radio<'a>, with(_, B::SPEED);
        /// Lent to whoever asks.
        pub mut scratch: u8 = || 1;
        run power = |journal: &Journal| journal.note("power");
        run blink = |journal: &Journal| journal.note("blink");
        try async run check = async |journal: &Journal| Db::open("db", journal).map(|_| ()), after(radio);
    }
}

::di::container! {
    /// Has accessors for all that.
    pub struct Watch<'a> extends Firmware<'a, Sim> -> Refused {
        omit blink;
    }
}

::di::container! {
    /// Hands it out as parts.
    pub struct Badge<'a>: Eager extends Firmware<'a, Sim> -> Refused {
        override run blink = |journal: &Journal| journal.note("wink");
    }
}

::di::container! {
    /// Hands out parts that last for ever, and cannot fail.
    pub struct Beacon: Eager + 'static extends Board {
        /// Owns all the rest.
        pub task: Task = Task;
    }
}

::di::partial! {
    /// Takes its input apart, and has a wired call and storage in `with`.
    pub struct Remote<'a> {
        move input pins: Pins { pin: Pin, /** The board's number. */ pub id: u16, .. };
        /// Owns the LED.
        pub move task: Task = Task, with(Led(_));
        /// Has a buffer.
        pub move radio: Radio<'a>, with(mut frame: [u8; 3], 9);
    }
}

::di::container! {
    /// Hands those out.
    pub struct Fob<'a>: Eager extends Remote<'a> {}
}

::di::container! {
    /// Drops in order, and starts by value.
    pub struct Owned: Drop extends Board {
        /// Owns the LED.
        pub task: Task = Task;
        /// For children.
        pub const name: Label = Label("owned");
    }
}

::di::container! {
    /// Owns its parent.
    pub struct Owner {
        parent owned: Rc<Owned<::di::Started>>;
        /// The parent's.
        pub inherit label: Label;
    }
}

#[cfg(feature = "alloc")]
::di::partial! {
    /// Shares by counting.
    pub struct Pointers {
        /// Every logger in an `Arc`.
        pub arc list atomic: dyn Logger;
        /// Every logger in an `Rc`.
        pub rc list local: dyn Logger;
        /// In an `Arc`.
        pub arc first: Label as dyn Logger = Label, with("arc"), into(atomic);
        /// In an `Rc`.
        pub named rc second: Label = || Label("rc"), into(local), dispose(|_| ());
    }
}

#[cfg(feature = "alloc")]
::di::container! {
    /// Replaces one of them.
    pub struct Counted extends Pointers {
        /// Given.
        pub named override shared input second: Rc<Label>;
    }
}
