//! A binding without `=` is built by its type's `new`.

use wirewrap::StartError;

use crate::support::*;

#[derive(Clone)]
struct Db(u8);

impl Db {
    fn new(port: u8) -> Self {
        noted("db", Self(port))
    }
}

impl Logger for Db {
    fn name(&self) -> &'static str {
        "db"
    }
}

struct Users<'a>(&'a Db);

impl<'a> Users<'a> {
    fn new(db: &'a Db) -> Self {
        Self(db)
    }
}

wirewrap::partial! {
    struct Storage<'a> {
        const port: u8 = 5;
        db: Db;
        users: Users<'a>;
    }
}

#[test]
fn for_every_kind_that_takes_a_constructor() {
    wirewrap::container! {
        struct App<'a> {
            const port: u8 = 5;
            db: Db;
            singleton users: Users<'a>;
            named shared cloned: Db;
            named move moved: Db;
            named transient fresh: Db;
            names: Vec<String>;
            absolute: ::std::string::String;
        }
    }
    let app = App::new();
    assert!(std::ptr::eq(app.users().0, app.db()) && app.names().is_empty() && app.absolute().is_empty());
    assert_eq!([app.cloned().0, app.cloned().0, app.moved().unwrap().0, app.fresh().0, app.fresh().0], [5; 5]);
    assert_eq!(events(), ["db"; 5]);
    assert_eq!(lines(App::GRAPH)[1..3], ["db: Db (singleton) -> port", "users: Users<'a> (singleton) -> db"]);
}

#[test]
fn with_as_and_every_clause() {
    wirewrap::container! {
        struct App<'a> {
            named const port: u8 = 6;
            list all: dyn Logger;
            first: char = || noted("first", 'x');
            db: Db as dyn Logger, with(port), then(|db: Db| Db(db.0 + 1)), into(all), after(first), dispose(|_| note("close"));
        }
    }
    let app = App::new();
    assert_eq!((app.resolve::<&dyn Logger>().name(), app.db().0, app.all().len()), ("db", 7, 1));
    app.shutdown();
    assert_eq!(events(), ["first", "db", "close"]);
}

#[test]
fn with_try_and_async() {
    struct Pool(u8);
    struct Link(u8);
    impl Pool {
        fn new(size: u8) -> Result<Self, Fault> {
            if size == 0 { Err(Fault("empty")) } else { Ok(Self(size)) }
        }
    }
    impl Link {
        async fn new(pool: &Pool) -> Result<Self, Fault> {
            pause().await;
            Ok(Self(pool.0 + 1))
        }
    }
    wirewrap::container! {
        struct App -> Fault {
            shared input size: u8;
            try pool: Pool;
            try async link: Link;
        }
    }
    assert_eq!(block_on(App::new(1).start()).unwrap().link().0, 2);
    assert_eq!(block_on(App::new(0).start()).err(), Some(StartError::Failed { binding: "pool", cause: Fault("empty") }));
}

#[test]
fn the_type_settles_a_generic_constructor_or_one_from_a_trait() {
    trait Make {
        fn new() -> Self;
    }
    impl Make for [u8; 2] {
        fn new() -> Self {
            [1, 2]
        }
    }
    wirewrap::container! {
        struct App {
            const first: u16 = 3;
            cell: std::cell::Cell<u16>;
            move boxed: Box<u16>;
            pair: [u8; 2];
        }
    }
    let app = App::new();
    assert_eq!((app.cell().get(), app.boxed(), *app.pair()), (3, Some(Box::new(3)), [1, 2]));
}

#[test]
fn in_a_partial_an_override_and_a_child() {
    wirewrap::container! {
        struct Root<'a> extends Storage<'a> {
            override db: Db, with(9);
        }
    }
    wirewrap::container! {
        struct Child<'a, 'p> {
            parent root: &'p Root<'p>;
            override const port: u8 = 1;
            override db: Db;
            override users: Users<'a>;
        }
    }
    let root = Root::new();
    assert_eq!((root.users().0.0, Child::new(&root).users().0.0), (9, 1));
}

#[cfg(any(feature = "std", feature = "critical-section"))]
#[test]
fn in_a_static() {
    wirewrap::container! {
        struct App: 'static + Sync extends Storage<'static> {
            lock: std::sync::Mutex<u8>;
        }
    }
    static APP: App = App::new();
    assert_eq!(std::thread::spawn(|| APP.users().0.0 + *APP.lock().lock().unwrap()).join().unwrap(), 10);
}
