//! Partials that compose, a fixture, and a child that adds to its parent's list.

use alloc::rc::Rc;
use alloc::sync::Arc;

use crate::services::{Label, Logger};

::di::partial! {
    /// Arrives twice.
    pub struct Base {
        needs arc limit: u8;
        needs unit: &char;
        /// Takes both needs.
        pub transient size: (u8, char) = |limit: &u8, unit: &char| (*limit, *unit);
    }
}

::di::partial! {
    /// Has a private name that [`Right`] has too.
    pub struct Left extends Base {
        needs ..;
        const own: i8 = 1;
    }
}

::di::partial! {
    /// Has a private name that [`Left`] has too.
    pub struct Right extends Base {
        needs ..;
        const own: i16 = 2;
    }
}

::di::container! {
    /// Leaves the limit to `replace`.
    pub struct Fixture: Replaceable extends Left, Right {
        needs ..;
        input unit: char;
        /// Can be replaced.
        pub arc label: Label as dyn Logger = || Label("real");
    }
}

::di::container! {
    /// The needs lapse.
    pub struct Lapsed extends Left {
        override const size: (u8, char) = (0, '-');
    }
}

::di::container! {
    /// Has a list.
    pub struct Parent {
        rc list loggers: dyn Logger;
        rc input first: Label, into(loggers);
    }
}

::di::container! {
    /// Adds to it.
    pub struct Child {
        inherit parent app: Rc<Parent>;
        /// The parent's, and perhaps one more.
        pub inherit rc list loggers: dyn Logger;
        shared input extra: Option<Rc<Label>>, into(loggers);
    }
}

/// A fixture with its need supplied and its logger replaced.
#[must_use]
pub fn mocked(logger: Arc<dyn Logger>) -> Fixture<::di::Started> {
    Fixture::new('m').replace(Arc::new(3_u8)).replace(logger).into_started()
}

#[cfg(feature = "sync")]
::di::partial! {
    /// Has a handle.
    pub struct Offered: Sync {
        needs retries: u8;
        arc input port: u16;
        transient both: u32 = |retries: u8, port: &u16| u32::from(retries) + u32::from(*port);
    }
}

#[cfg(feature = "sync")]
::di::container! {
    /// Becomes the handle.
    pub struct Host: Sync + Replaceable extends Offered {
        const retries: u8 = 1;
    }
}

#[cfg(feature = "sync")]
::di::container! {
    /// Takes a need, an input and a transient from the handle.
    pub struct Guest {
        inherit parent app: Offered::Handle;
        /// All three.
        pub transient all: (u8, u16, u32) = |retries: u8, port: &u16, both: u32| (retries, *port, both);
    }
}

#[test]
fn modules_compose() {
    let app = mocked(Arc::new(Label("mock")));
    assert_eq!((app.size(), app.label().name(), Lapsed::new().size()), ((3, 'm'), "mock", (0, '-')));
    let child = Child::new(Rc::new(Parent::new(Label("first"))), Some(Rc::new(Label("extra"))));
    assert!(child.loggers().iter().map(|logger| logger.name()).eq(["first", "extra"]));
    #[cfg(feature = "sync")]
    assert_eq!(Guest::new(Arc::new(Host::new(80).replace(2_u8).into_started()).into()).all(), (2, 80, 82));
}
