use std::ptr;

use crate::support::*;

struct Db(u8);
struct Users<'a>(&'a dyn Logger);
struct Handler<'a>(&'a Users<'a>, &'a dyn Logger, &'a u32);
struct Transaction<'p>(&'p Db);
struct Tagged<'a>(&'a dyn Logger);

impl Drop for Transaction<'_> {
    fn drop(&mut self) {
        note("rollback");
    }
}

impl Logger for Tagged<'_> {
    fn name(&self) -> &'static str {
        if self.0.name() == "console" { "tagged console" } else { "tagged" }
    }
}

wirewrap::container! {
    struct App<'a> {
        db: Db = || noted("db", Db(1));
        logger: Console as dyn Logger = || Console;
        users: Users<'a> = Users;
        transient ticket: u8 = || noted("ticket", 9);
    }
}

wirewrap::container! {
    struct Request<'a, 'p> {
        parent app: &'p App<'p>;
        inherit users: &'a Users<'a>;
        inherit db: &'p Db;
        input id: u32;
        named inherit outer: &'a dyn Logger;
        override logger: Tagged<'a> as dyn Logger = Tagged, with(outer);
        override shared ticket: u8 = || noted("own ticket", 1);
        handler: Handler<'a> = Handler;
        tx: Transaction<'p> = Transaction;
    }
}

wirewrap::container! {
    struct Step<'a, 'r, 'p> where 'p: 'r {
        parent request: &'r Request<'r, 'p>;
        inherit db: &'p Db;
        inherit logger: &'a dyn Logger;
        transient label: String = |db: &Db, logger: &dyn Logger| format!("{} {}", db.0, logger.name());
    }
}

#[test]
fn many_children_share_one_parent() {
    let app = App::new();
    for id in 0..2 {
        let request = Request::new(&app, id);
        let handler = request.handler();
        assert!(ptr::eq(handler.0, app.users()) && ptr::eq(request.tx().0, app.db()));
        assert_eq!(*handler.2, id);
    }
    assert_eq!(events(), ["db", "rollback", "rollback"]);
}

#[test]
fn an_override_is_local_and_may_wrap_or_change_the_lifecycle() {
    let app: &'static App = Box::leak(Box::new(App::new()));
    let request = Request::new(app, 0);
    assert_eq!((request.handler().1.name(), request.handler().0.0.name()), ("tagged console", "console"));
    assert_eq!([request.ticket(), request.ticket(), app.ticket(), app.ticket()], [1, 1, 9, 9]);
    assert_eq!(events(), ["own ticket", "ticket", "ticket"]);
}

#[test]
fn what_is_inherited_for_the_parents_lifetime_outlives_the_children() {
    let app = App::new();
    let db = {
        let request = Request::new(&app, 0);
        let step = Step::new(&request);
        assert_eq!((step.label().as_str(), *step.id()), ("1 tagged console", 0));
        step.db()
    };
    assert!(ptr::eq(db, app.db()));
}

#[test]
fn a_partial_may_hold_the_parent() {
    wirewrap::partial! {
        struct Scoped<'a, 'p> {
            parent app: &'p App<'p>;
            inherit db: &'p Db;
            override logger: Recorder as dyn Logger = Recorder::default;
        }
    }
    wirewrap::container! {
        struct Child<'a, 'p> extends Scoped<'a, 'p> {
            inherit ticket: u8;
            transient line: String = |db: &Db, logger: &dyn Logger, ticket: u8| format!("{} {} {ticket}", db.0, logger.name());
        }
    }
    let app = App::new();
    let child = Child::new(&app);
    assert_eq!((child.line().as_str(), child.users().0.name()), ("1 recorder 9", "console"));
}

#[test]
fn a_hand_written_struct_is_a_parent() {
    struct Legacy(Db);
    impl<'a> wirewrap::Provides<'a, &'a Db> for Legacy {
        fn provide(&'a self) -> &'a Db {
            &self.0
        }
    }
    wirewrap::container! {
        struct Child<'a, 'p> {
            parent legacy: &'p Legacy;
            inherit db: &'p Db;
            tx: Transaction<'p> = Transaction;
        }
    }
    let legacy = Legacy(Db(4));
    let child = Child::new(&legacy);
    assert!(ptr::eq(child.tx().0, &child.0));
}

#[test]
fn a_longer_lived_key_is_the_argument_for_a_shorter_lived_parameter() {
    struct Report<'a>(&'a Db, &'a str, &'a u32);
    wirewrap::container! {
        struct Child<'a, 'p> {
            parent app: &'p App<'p>;
            inherit db: &'p Db;
            const title: &'static str = "title";
            input id: u32;
            report: Report<'a> = Report;
            named transient picked: Report<'a> = Report, with(db, title, _);
        }
    }
    let app = App::new();
    let child = Child::new(&app, 3);
    assert_eq!((child.report().0.0, child.report().1, *child.picked().2), (1, "title", 3));
}

#[test]
fn a_child_of_a_static_parent_needs_no_lifetime() {
    wirewrap::partial! {
        struct Rooted {
            parent app: &'static App<'static>;
        }
    }
    wirewrap::container! {
        struct Child extends Rooted {
            inherit db: &'static Db;
        }
    }
    let child = Child::new(Box::leak(Box::new(App::new())));
    assert_eq!((child.db().0, child.ticket()), (1, 9));
}
