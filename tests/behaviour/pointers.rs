//! A constructor of an `arc` or `rc` binding may return the pointer, and `with` may name a `needs arc`.
#![cfg(feature = "std")]

use std::rc::Rc;
use std::sync::{Arc, Weak};

use wirewrap::{container, partial};

use crate::executor::block_on;

struct Actor(Weak<Actor>);

impl Actor {
    fn new() -> Arc<Self> {
        Arc::new_cyclic(|me| Self(me.clone()))
    }
}

trait Db: Send + Sync {
    fn id(&self) -> u8;
}

impl Db for u8 {
    fn id(&self) -> u8 {
        *self
    }
}

fn choose(id: u8) -> Arc<dyn Db> {
    Arc::new(id)
}

#[test]
fn the_pointer_is_kept_as_it_is() {
    container! {
        struct App {
            pub arc actor: Actor;
            pub rc text: str = || Rc::<str>::from("wire");
            pub arc wrapped: u16 = || 5, then(Arc::new);
        }
    }
    let app = App::new();
    assert!(Arc::ptr_eq(&app.actor().0.upgrade().unwrap(), &app.actor()));
    assert_eq!((&*app.text(), *app.wrapped()), ("wire", 5));
}

#[test]
fn a_trait_object_is_chosen_at_run_time() {
    partial! {
        struct Storage {
            needs id: u8;
            pub arc db: dyn Db = choose;
            pub named arc other: dyn Db = choose, with(3);
            pub sum: u16 = |db: &dyn Db, other: Arc<dyn Db>| u16::from(db.id() + other.id()), with(_, other);
        }
    }
    container! { struct App: Sync extends Storage { shared input id: u8; } }
    assert_eq!(*App::new(4).sum(), 7);
}

#[test]
fn it_may_fail_and_be_awaited() {
    container! {
        struct App -> u8 {
            pub try arc db: dyn Db = || Ok(choose(1));
            pub try async arc actor: Actor = async || Ok::<_, u8>(Actor::new());
        }
    }
    let app = App::new();
    let app = block_on(app.start()).unwrap();
    assert_eq!((app.db().id(), app.actor().0.strong_count()), (1, 2));
}

#[test]
fn a_generic_result_is_still_the_value() {
    container! {
        struct App -> u8 {
            pub arc list: Vec<u8> = Default::default;
            pub rc text: String = || "wire".into();
            pub try arc number: u16 = || Ok(7u8.into());
            pub arc twice: Arc<u32> = Arc::default;
        }
    }
    let app = App::new();
    let app = app.start().unwrap();
    assert_eq!((app.list().len(), app.text().len(), *app.number(), **app.twice()), (0, 4, 7, 0));
}

#[test]
fn with_names_a_needed_pointer() {
    partial! {
        struct Users {
            needs arc db: dyn Db;
            pub sum: u8 = |a: &dyn Db, b: Arc<dyn Db>, c: Arc<dyn Db>, d: u8| a.id() + b.id() + c.id() + d,
                with(db, db, self.db, self.db.id());
        }
    }
    container! { struct App extends Users { arc db: dyn Db = choose, with(2); } }
    assert_eq!(*App::new().sum(), 8);
}

#[test]
fn a_trait_object_has_a_hook() {
    container! {
        struct App -> u8 {
            pub arc db: dyn Db = choose, with(9), dispose(try |db| Err(db.id()));
        }
    }
    let app = App::new();
    let app = app.start().unwrap();
    app.db();
    assert!(format!("{:?}", app.shutdown().unwrap_err()).contains('9'));
}
