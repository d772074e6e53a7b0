//! Questions for rust-analyzer, which .ci/analyzer asks. A comment with a caret is about that column of the code above it.
//! `completes` lists names that must be offered, or with `!` must not be; `goes to` and `shows` quote the answer.
//! A comment in backticks is typed in its own place, with the cursor at `$`.

use everything::services::{Label, Logger};
use everything::wiring;

pub struct Users<'a>(pub &'a dyn Logger, pub u8);

impl<'a> Users<'a> {
    pub fn new(logger: &'a dyn Logger, retries: u8) -> Self {
        Self(logger, retries)
    }
}

di::container! {
    pub struct Flat<'a> {
        const retries: u8 = 3;
        logger: Label as dyn Logger = || Label("flat");
        /// Everyone who can log in.
        users: Users<'a> = Users::new;
        //     ^ goes to: Users<'a>(pub
        //                        ^ goes to: new(logger
    }
}

di::container! {
    pub struct Draft<'a> {
        const retries: u8 = 3;
        // `spare: $;`
        // `spare: Us$` completes: Users
        // `spare: Us$;` completes: Users
        // `spare: Users<'a> = $;`
        // `spare: Users<'a> = Users::n$` completes: new
        // `spare: Label as dyn Lo$` completes: Logger
        // `eager spare: Label as dyn Logger = La$` completes: Label
        // `spare: Label as dyn Lo$;` completes: Logger
        // `spare: Label as dyn Logger = $;`
        // `spare: Users<'a> = Users::n$;` completes: new
        // `spare: usize = |logger: &dyn Logger| logger.n$` completes: name
        // `spare: usize = |logger: &dyn Logger| logger.n$;` completes: name
        // `spare: usize = usize::from, with(Users::n$);` completes: new
        // `spare: usize = |_: &mut Label| 0, with(mut label: La$);` completes: Label
        // `input spare: Users<'a> { first: La$ };` completes: Label
        // `move (first: u8, second: La$) = || (0, 0);` completes: Label
        // `spare: Users<'a>, with(_, wid$);` completes: widen
        // `spare: Users<'a>, with(_, u8::min(_, u8::M$));` completes: MAX
        // `spare: Users<'a>, with(_, { wid$ });` completes: widen
        users: &'a str = || "";
        // `last: Label as dyn Lo$` completes: Logger
        // `transient last: La$` completes: Label
    }
}

di::partial! {
    pub struct Accounts<'a> {
        needs logger: &'a dyn Logger;
        const attempts: u8 = 3;
        accounts: Users<'a> = Users::new;
    }
}

di::container! {
    pub struct Host<'a> extends Accounts<'a>, wiring::Logging<'a> {
        override const attempts: u8 = 1;
        eager warm: u16 = || 1;
    }
}

di::container! {
    pub struct Child<'a, 'p> {
        parent app: &'p Flat<'p>;
        input id: u32;
    }
}

pub struct Board {
    pub baud: u32,
}

di::container! {
    pub struct Firmware<'a>: Eager {
        move input board: Board { baud: u32 };
        //                ^ goes to: Board {
        move size: u64 = |baud: u64, bytes: &mut [u8]| baud + bytes.len() as u64, with(widen(_), mut bytes: [u8; 4]);
        //                                                                             ^ goes to: widen(baud
    }
}

fn widen(baud: u32) -> u64 {
    baud.into()
}

pub fn firmware() -> u64 {
    let mut app = Firmware::new();
    let parts = app.start(Board { baud: 1 });
    parts.size
    //    ^ completes: size
}

pub fn flat() -> u8 {
    let app = Flat::new();
    //              ^ completes: new GRAPH
    let users = app.users();
    //              ^ completes: users logger retries resolve shutdown !start
    //              ^ goes to: users: Users<'a> = Users::new;
    //              ^ shows: Everyone who can log in.
    //  ^ shows: &Users<'_>
    users.1
}

pub fn with_partials() -> (&'static str, u8, u16) {
    let app = Host::new(0);
    let app = app.start();
    //            ^ completes: start started shutdown
    let accounts = app.accounts();
    //                 ^ completes: accounts attempts logger sinks warm resolve
    //                 ^ goes to: accounts: Users<'a> = Users::new;
    //  ^ shows: &Users<'_>
    let attempts = app.attempts();
    //                 ^ goes to: attempts: u8 = 1;
    let name = app.logger().name();
    //             ^ goes to: logger: Label as dyn Logger = || Label("console")
    //                      ^ completes: name
    (name, accounts.1 + attempts, *app.warm())
}

pub fn child<'a>(child: &'a Child<'a, '_>) -> u32 {
    *child.id()
    //     ^ completes: id app users
    //     ^ goes to: id: u32;
}

pub fn from_another_crate<'a>(app: &'a wiring::App<'a, di::Started>) -> u32 {
    let thermo = app.thermo();
    //               ^ completes: thermo samples db queue counted boxed desk task mode !speed !queries
    //               ^ goes to: thermo: Thermo<'a, B> = Thermo;
    //  ^ shows: &Thermo<'_, Sim>
    thermo.2
}

pub fn in_a_function() -> u8 {
    di::partial! {
        struct Sizes {
            input small: u8;
            input large: u16;
        }
    }
    di::container! {
        struct First extends Sizes {
            override small: u8 = || 1;
        }
    }
    di::container! {
        struct Second extends Sizes {
            override large: u16 = || 2;
            transient sum: u8 = |small: &u8| small + 1;
        }
    }
    First::new(300).small() + Second::new(3).sum()
    //              ^ goes to: small: u8 = || 1;
    //                                       ^ completes: small large sum
}
