//! `arc` and `rc` bindings, and their lists.
#![cfg(feature = "alloc")]

use std::rc::Rc;
use std::sync::Arc;

use crate::support::*;

trait Users: Send + Sync {
    fn name(&self) -> &'static str;
}

struct Pg(&'static str);

impl Pg {
    fn new() -> Self {
        noted("pg", Self("pg"))
    }
}

impl Users for Pg {
    fn name(&self) -> &'static str {
        self.0
    }
}

struct Login(Arc<dyn Users>);

fn names(all: Vec<Arc<dyn Users>>) -> Vec<&'static str> {
    all.iter().map(|users| users.name()).collect()
}

wirewrap::partial! {
    struct Accounts {
        arc list checks: dyn Users;
        arc users: Pg as dyn Users, into(checks);
        arc login: Login = Login;
        transient report: Vec<&'static str> = names;
    }
}

#[test]
fn one_value_is_injected_counted_or_borrowed() {
    wirewrap::container! {
        struct App {
            arc users: Pg as dyn Users;
            arc login: Login = Login;
            transient name: &'static str = |users: &dyn Users, _: &Login| users.name();
        }
    }
    let app = App::new();
    assert!(events().is_empty());
    let (concrete, login): (Arc<Pg>, Arc<Login>) = (app.users(), app.resolve());
    assert!(
        Arc::ptr_eq(&login.0, &app.resolve::<Arc<dyn Users>>()) && std::ptr::addr_eq(&*concrete, app.resolve::<&dyn Users>())
    );
    assert_eq!((app.name(), Arc::strong_count(&concrete), events()), ("pg", 3, vec!["pg"]));
    assert_eq!(lines(App::GRAPH)[..2], ["users: Pg as dyn Users (arc)", "login: Login (arc) -> users"]);
    drop((app, login));
    assert_eq!(Arc::strong_count(&concrete), 1);
}

#[test]
fn rc_is_the_same_for_one_thread() {
    wirewrap::container! {
        struct App {
            rc list loggers: dyn Logger;
            rc recorder: Recorder as dyn Logger = Recorder::default, into(loggers);
            shared console: Rc<Console> = || Rc::new(Console), into(loggers);
            transient count: usize = |one: Rc<dyn Logger>, same: &dyn Logger, all: Vec<Rc<dyn Logger>>| {
                all.iter().filter(|logger| [one.name(), same.name()] == [logger.name(); 2]).count()
            };
        }
    }
    let app = App::new();
    assert_eq!((app.count(), app.recorder().0.get(), app.loggers().len()), (1, 5, 2));
    assert_eq!(
        lines(App::GRAPH)[..2],
        ["loggers: dyn Logger (rc list) -> recorder, console", "recorder: Recorder as dyn Logger (rc)"]
    );
}

#[test]
fn the_constructor_then_and_the_hook_see_the_plain_value() {
    wirewrap::container! {
        struct App -> Fault {
            try async arc users: Pg as dyn Users = async |name| Ok(name), with("late"), then(Pg), dispose(|pg: &Pg| note(pg.0));
            named eager arc spare: Pg, after(users), dispose(async |pg| note(pg.name()));
            login: Login = |spare: Arc<Pg>, _: &Pg| Login(spare), with(spare, spare);
        }
    }
    let app = App::new();
    let app = block_on(app.start()).unwrap();
    assert_eq!((app.users().0, app.login().0.name(), events()), ("late", "pg", vec!["pg"]));
    block_on(app.shutdown());
    assert_eq!(events(), ["pg", "late"]);
}

#[test]
fn a_list_gathers_counted_and_shared_members_across_partials() {
    wirewrap::partial! {
        struct Plugin {
            needs arc list checks: dyn Users;
            named arc plugin: Pg = || Pg("plugin"), into(checks);
        }
    }
    wirewrap::container! {
        struct App<'a> extends Plugin, Accounts {
            named shared input given: Arc<dyn Users>, into(checks);
            named shared made: Arc<Pg> = || Arc::new(Pg("made")), into(checks);
            list borrowed: dyn Users;
            named arc both: Pg = || Pg("both"), into(borrowed, checks);
        }
    }
    let app = App::new(Arc::new(Pg("given")));
    assert_eq!(app.report(), ["plugin", "pg", "given", "made", "both"]);
    assert_eq!((names(app.checks()), app.borrowed()[0].name(), events()), (app.report(), "both", vec!["pg"]));
}

#[test]
fn a_list_may_be_empty() {
    wirewrap::container! {
        struct App extends Accounts {
            omit users;
            omit login;
        }
    }
    assert!(App::new().report().is_empty());
}

#[test]
fn arc_and_shared_override_each_other_and_keep_the_place_in_a_list() {
    wirewrap::container! {
        struct ByArc extends Accounts {
            override arc users: Pg as dyn Users = || Pg("arc");
        }
    }
    wirewrap::container! {
        struct ByInput extends Accounts {
            override shared input users: Arc<dyn Users>;
        }
    }
    wirewrap::partial! {
        struct ByShared extends Accounts {
            override shared users: Arc<Pg> as Arc<dyn Users> = || Arc::new(Pg("shared"));
        }
    }
    wirewrap::container! {
        struct Once extends ByShared {}
    }
    wirewrap::container! {
        struct Twice extends ByShared {
            override arc users: Pg as dyn Users = || Pg("again");
        }
    }
    let (a, b, c, d) = (ByArc::new(), ByInput::new(Arc::new(Pg("input"))), Once::new(), Twice::new());
    assert_eq!([a.login(), b.login(), c.login(), d.login()].map(|login| login.0.name()), ["arc", "input", "shared", "again"]);
    assert_eq!([a.report(), b.report(), c.report(), d.report()].concat(), ["arc", "input", "shared", "again"]);
    assert!(events().is_empty());
}

#[test]
fn a_borrower_is_served_by_a_shared_override_too() {
    wirewrap::partial! {
        struct Greeting extends Accounts {
            transient name: &'static str = |users: &dyn Users| users.name();
        }
    }
    wirewrap::container! {
        struct App extends Greeting {
            override shared input users: Arc<dyn Users>;
        }
    }
    assert_eq!(App::new(Arc::new(Pg("mock"))).name(), "mock");
}

#[test]
fn it_meets_needs_for_either_key_and_may_be_aliased_or_deferred() {
    wirewrap::partial! {
        struct Counting {
            needs users: Arc<dyn Users>;
            login: Login = Login;
        }
    }
    wirewrap::partial! {
        struct Borrowing<'a> {
            needs users: &'a dyn Users;
            transient name: &'static str = |users: &dyn Users| users.name();
        }
    }
    wirewrap::container! {
        struct App<'a> extends Counting, Borrowing<'a> {
            arc users: Pg as dyn Users;
            shared alias concrete: Arc<Pg> = users;
            deferred later: Arc<dyn Users>;
        }
    }
    let app = App::new();
    assert_eq!([app.login().0.name(), app.name(), app.resolve::<Arc<Pg>>().0, app.later().get().name()], ["pg"; 4]);
    assert_eq!(events(), ["pg"]);
}

#[test]
fn a_child_inherits_either_key_and_may_shadow_both() {
    wirewrap::container! {
        struct Root extends Accounts {}
    }
    wirewrap::container! {
        struct Child<'a, 'p> {
            parent root: &'p Root;
            inherit users: Arc<dyn Users>;
            inherit borrowed: &'p Login;
            inherit checks: Vec<Arc<dyn Users>>;
        }
    }
    wirewrap::container! {
        struct Guest<'a, 'p> {
            parent root: &'p Root;
            override arc users: Pg as dyn Users = || Pg("guest");
            override arc login: Login = Login;
        }
    }
    let root = Root::new();
    let child = Child::new(&root);
    assert!(Arc::ptr_eq(&child.users(), &child.borrowed().0) && names(child.checks()) == ["pg"]);
    assert_eq!((Guest::new(&root).login().0.name(), root.login().0.name()), ("guest", "pg"));
}

#[test]
fn an_arc_may_shadow_a_parent_that_has_only_the_reference() {
    wirewrap::container! {
        struct Root {
            users: Pg as dyn Users = || Pg("root");
        }
    }
    wirewrap::container! {
        struct Guest<'a, 'p> {
            parent root: &'p Root;
            override arc users: Pg as dyn Users = || Pg("guest");
            transient name: &'static str = |users: &dyn Users| users.name();
        }
    }
    let root = Root::new();
    assert_eq!((Guest::new(&root).name(), root.users().name()), ("guest", "root"));
}

#[test]
fn generic_code_asks_any_host_through_provides() {
    fn name(host: &dyn for<'a> wirewrap::Provides<'a, Arc<dyn Users>>) -> &'static str {
        host.provide().name()
    }
    wirewrap::container! {
        struct Real extends Accounts {}
    }
    wirewrap::container! {
        struct Mocked extends Accounts {
            override shared input users: Arc<dyn Users>;
            run step = || ();
        }
    }
    assert_eq!([name(&Real::new()), name(Mocked::new(Arc::new(Pg("mock"))).start())], ["pg", "mock"]);
}

#[test]
fn a_generic_partial_counts_its_parameter() {
    wirewrap::partial! {
        struct Store<U: Users + Default + 'static> {
            arc users: U as dyn Users = U::default;
            login: Login = Login;
        }
    }
    #[derive(Default)]
    struct Nobody;
    impl Users for Nobody {
        fn name(&self) -> &'static str {
            "nobody"
        }
    }
    wirewrap::container! {
        struct App extends Store<Nobody> {}
    }
    assert_eq!(App::new().login().0.name(), "nobody");
}

#[cfg(any(feature = "std", feature = "critical-section"))]
#[test]
fn racing_threads_get_one_value() {
    wirewrap::container! {
        struct App: Sync extends Accounts {}
    }
    static APP: App = App::new();
    let seen = [(); 4].map(|()| std::thread::spawn(|| (APP.login(), events().len()))).map(|thread| thread.join().unwrap());
    assert!(seen.iter().all(|(login, _)| Arc::ptr_eq(login, &APP.login())));
    assert_eq!(seen.iter().map(|(_, built)| built).sum::<usize>(), 1);
}
