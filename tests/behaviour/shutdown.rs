use std::pin::pin;
use std::rc::Rc;

use crate::support::*;

struct Db;
struct Queue;
struct Idle;

impl Db {
    fn close(&self) {
        note("db");
    }
}

impl Queue {
    async fn flush(&self) {
        pause().await;
        note("queue");
    }
}

wirewrap::partial! {
    struct Storage {
        shared db: Rc<Db> = |_: &u8| Db, then(Rc::new), dispose(Db::close);
        input port: u8, dispose(|_| note("port"));
        idle: Idle = || Idle, dispose(|_| note("idle"));
    }
}

#[test]
fn hooks_run_once_dependents_first_and_only_for_what_was_built() {
    wirewrap::container! {
        struct App extends Storage {
            queue: Queue = |_: Rc<Db>| Queue, dispose(|_| note("queue"));
        }
    }
    let app = App::new(0);
    app.queue();
    app.shutdown();
    assert_eq!(events(), ["queue", "db", "port"]);
    app.shutdown();
    assert!(events().is_empty());
}

#[test]
fn an_overridden_hook_does_not_run() {
    wirewrap::container! {
        struct App extends Storage {
            override shared db: Rc<Db> = || Rc::new(Db);
        }
    }
    let app = App::new(0);
    app.db();
    app.shutdown();
    assert_eq!(events(), ["port"]);
}

#[test]
fn a_second_shutdown_does_not_overtake_the_first() {
    wirewrap::container! {
        struct App extends Storage {
            queue: Queue = |_: Rc<Db>| Queue, dispose(async Queue::flush);
        }
    }
    let app = App::new(0);
    app.queue();
    let mut first = pin!(app.shutdown());
    assert!(poll_once(first.as_mut()).is_pending());
    block_on(app.shutdown());
    assert!(events().is_empty());
    block_on(first);
    assert_eq!(events(), ["queue", "db", "port"]);
}
