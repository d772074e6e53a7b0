//! `into_started`, and children that own their parent.

use std::rc::Rc;

use wirewrap::{StartError, Started};

use crate::support::*;

struct Pool(u8);

wirewrap::partial! {
    struct Storage -> Fault {
        shared input size: u8;
        eager log: Loud<0> = || Loud("dropped"), dispose(|_| note("close"));
        try pool: Pool = |size: u8| if size == 0 { Err(Fault("empty")) } else { noted("pool", Ok(Pool(size))) };
        name: String = || "app".to_owned();
    }
}

wirewrap::container! {
    struct App extends Storage -> Fault {}
}

fn started(size: u8) -> App<Started> {
    App::new(size).into_started().unwrap()
}

#[test]
fn a_started_container_is_returned_by_value() {
    let app = started(3);
    assert_eq!((app.pool().0, app.name().as_str(), events()), (3, "app", vec!["pool"]));
    let moved = Box::new(app);
    moved.shutdown();
    drop(moved);
    assert_eq!(events(), ["close", "dropped"]);
}

#[test]
fn a_failure_runs_the_hooks_and_drops_the_container() {
    assert_eq!(App::new(0).into_started().err(), Some(StartError::Failed { binding: "pool", cause: Fault("empty") }));
    assert_eq!(events(), ["close", "dropped"]);
}

#[test]
fn it_follows_an_earlier_start_or_shutdown() {
    let app = App::new(1);
    app.start().unwrap();
    let app = app.into_started().unwrap();
    assert_eq!((app.pool().0, events()), (1, vec!["pool"]));

    let app = App::new(1);
    app.shutdown();
    assert_eq!(app.into_started().err(), Some(StartError::ShutDown));
}

#[test]
fn it_awaits_and_is_infallible_as_start_is_and_keeps_the_drop_order() {
    wirewrap::container! {
        struct Slow: Drop {
            rail: Loud<0> = || Loud("rail");
            async sensor: Loud<1> = async |_: &Loud<0>| Loud("sensor");
        }
    }
    let app: Slow<Started> = block_on(Slow::new().into_started());
    assert_eq!((app.sensor().0, events()), ("sensor", vec![]));
    drop(app);
    assert_eq!(events(), ["sensor", "rail"]);
}

wirewrap::container! {
    struct Request {
        parent app: Rc<App<Started>>;
        inherit size: u8;
        override input name: String;
        label: Box<str> = |name: &String, size: u8| format!("{name}/{size}").into_boxed_str();
    }
}

#[test]
fn a_child_keeps_its_parent_alive_and_shadows_it() {
    let request = Request::new(Rc::new(started(2)), "guest".into());
    assert_eq!((&**request.label(), request.name().as_str(), request.pool().0), ("guest/2", "guest", 2));
    assert_eq!((request.app().name().as_str(), events()), ("app", vec!["pool"]));
    drop(request);
    assert_eq!(events(), ["dropped"]);
    assert_eq!(lines(Request::GRAPH)[..2], ["app: Rc<App<Started>> (parent)", "size: u8 (inherit) -> app"]);
}

#[test]
fn a_child_with_a_lifetime_borrows_through_the_pointer() {
    struct Repo<'a>(&'a Pool);
    wirewrap::partial! {
        struct Scoped<'a> {
            parent app: Rc<App<Started>>;
        }
    }
    wirewrap::container! {
        struct Child<'a> extends Scoped<'a> {
            inherit pool: &'a Pool;
            repo: Repo<'a> = Repo;
        }
    }
    let app = Rc::new(started(2));
    assert!(std::ptr::eq(Child::new(app.clone()).repo().0, app.pool()));
    assert_eq!(Rc::strong_count(&app), 1);
}

#[test]
fn a_grandchild_owns_a_child_and_starts_by_value() {
    wirewrap::container! {
        struct Step {
            parent request: Rc<Request>;
            inherit size: u8;
            eager double: u16 = |size: u8| u16::from(size) * 2;
        }
    }
    let step = Step::new(Rc::new(Request::new(Rc::new(started(4)), "guest".into()))).into_started();
    assert_eq!((*step.double(), step.name().as_str(), step.pool().0), (8, "guest", 4));
}

#[test]
fn a_foreign_parent_may_be_owned() {
    #[derive(Clone)]
    struct Legacy(u8);
    impl wirewrap::Provides<'_, u8> for Legacy {
        fn provide(&self) -> u8 {
            self.0
        }
    }
    wirewrap::container! {
        struct Child {
            parent legacy: Box<Legacy>;
            inherit size: u8;
        }
    }
    assert_eq!(Child::new(Box::new(Legacy(7))).size(), 7);
}

#[cfg(feature = "std")]
#[test]
fn a_child_that_owns_its_parent_starts_in_one_task_and_moves_to_another() {
    use std::sync::Arc;

    wirewrap::container! {
        struct Server: Sync extends Storage -> Fault {
            arc logger: Console as dyn Logger + Send + Sync = || Console;
        }
    }
    wirewrap::container! {
        struct Call: Sync -> Fault {
            parent server: Arc<Server<Started>>;
            inherit logger: Arc<dyn Logger + Send + Sync>;
            try async arc line: String = async |logger: Arc<dyn Logger + Send + Sync>| {
                pause().await;
                Ok(logger.name().to_owned())
            }, dispose(try async |_| Err::<(), _>(Fault("cut off")));
        }
    }
    let server = Arc::new(Server::new(1).into_started().unwrap());
    let call = spawn(async move { Call::new(server).into_started().await.unwrap() });
    let (line, closed) = spawn(async move { (call.line(), call.shutdown().await) });
    assert_eq!((line.as_str(), closed.unwrap_err().binding), ("console", "line"));
}
