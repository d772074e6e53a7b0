//! Containers that are held across `.await` in a spawned task, for which rustc proves `Send` with the lifetimes erased.
#![cfg(any(feature = "std", feature = "critical-section"))]

use std::fmt::Display;
use std::sync::Arc;
use std::sync::atomic::{AtomicU32, Ordering::SeqCst};

use wirewrap::{Deferred, Started};

use crate::support::*;

struct Pool(u32);
struct Repo<'a>(&'a Pool);
struct Query<'a>(&'a Repo<'a>);

wirewrap::container! {
    struct App: Sync {
        pool: Pool = || Pool(4);
        closed: AtomicU32 = AtomicU32::default;
    }
}

wirewrap::container! {
    struct Request<'a, 'p>: Sync {
        parent app: &'p App;
        inherit pool: &'p Pool;
        repo: Repo<'a> = Repo;
    }
}

wirewrap::partial! {
    struct Data<'a, 'p> {
        needs pool: &'p Pool;
        repo: Repo<'p> = Repo;
        query: Query<'a> = Query;
    }
}

fn app() -> Arc<App> {
    Arc::new(App::new())
}

#[test]
fn a_child() {
    async fn handle(app: Arc<App>) -> u32 {
        let request = Request::new(&app);
        let before = request.repo();
        pause().await;
        before.0.0 + request.repo().0.0
    }
    assert_eq!(spawn(handle(app())), 8);
}

#[test]
fn a_child_with_nested_partials_and_an_override() {
    wirewrap::partial! {
        struct Outer<'a, 'p> extends Data<'a, 'p> {
            parent app: &'p App;
            inherit pool: &'p Pool;
        }
    }
    wirewrap::container! {
        struct Plain<'a, 'p>: Sync extends Outer<'a, 'p> {}
    }
    wirewrap::container! {
        struct Mocked<'a, 'p>: Sync extends Outer<'a, 'p> {
            override repo: Repo<'p> = || Repo(&Pool(9));
        }
    }
    async fn handle(app: Arc<App>) -> [u32; 2] {
        let (plain, mocked) = (Plain::new(&app), Mocked::new(&app));
        pause().await;
        [plain.query().0.0.0, mocked.query().0.0.0]
    }
    assert_eq!(spawn(handle(app())), [4, 9]);
}

#[test]
fn a_grandchild() {
    wirewrap::container! {
        struct Step<'a, 'r, 'p>: Sync where 'p: 'r {
            parent request: &'r Request<'r, 'p>;
            inherit repo: &'r Repo<'r>;
            query: Query<'a> = Query;
        }
    }
    async fn handle(app: Arc<App>) -> u32 {
        let request = Request::new(&app);
        let step = Step::new(&request);
        pause().await;
        step.query().0.0.0
    }
    assert_eq!(spawn(handle(app())), 4);
}

#[test]
fn a_child_with_a_list_and_a_deferred_handle() {
    struct Desk<'a>(&'a (dyn Deferred<u32> + Sync), &'a [&'a (dyn Display + Sync)]);
    wirewrap::partial! {
        struct Office<'a, 'p> {
            needs pool: &'p Pool;
            list tags: dyn Display + Sync;
            transient size: u32 = |pool: &Pool| pool.0;
            deferred sizes: u32 as dyn Deferred<u32> + Sync;
            desk: Desk<'a> = Desk;
        }
    }
    wirewrap::container! {
        struct Child<'a, 'p>: Sync extends Office<'a, 'p> {
            parent app: &'p App;
            inherit pool: &'p Pool;
            input tag: char, into(tags);
        }
    }
    async fn handle(app: Arc<App>) -> String {
        let child = Child::new(&app, 'x');
        let desk = child.desk();
        pause().await;
        format!("{}{}", desk.1[0], desk.0.get())
    }
    assert_eq!(spawn(handle(app())), "x4");
}

#[test]
fn a_child_that_starts_and_shuts_down_in_the_task() {
    struct Transaction<'p>(&'p Pool, &'p AtomicU32);
    async fn begin<'p>(pool: &'p Pool, closed: &'p AtomicU32) -> Result<Transaction<'p>, Fault> {
        pause().await;
        Ok(Transaction(pool, closed))
    }
    async fn commit(transaction: &Transaction<'_>) {
        pause().await;
        transaction.1.fetch_add(transaction.0.0, SeqCst);
    }
    wirewrap::partial! {
        struct Atomic<'a, 'p> -> Fault {
            needs pool: &'p Pool;
            needs closed: &'p AtomicU32;
            try async transaction: Transaction<'p> = begin, dispose(async commit);
        }
    }
    wirewrap::container! {
        struct Child<'a, 'p>: Sync extends Atomic<'a, 'p> -> Fault {
            parent app: &'p App;
            inherit pool: &'p Pool;
            inherit closed: &'p AtomicU32;
        }
    }
    async fn handle(app: Arc<App>) -> u32 {
        let child = Child::new(&app);
        let child = child.start().await.unwrap();
        pause().await;
        child.shutdown().await;
        app.closed().load(SeqCst)
    }
    assert_eq!(spawn(handle(app())), 4);
}

#[test]
fn a_child_of_a_started_parent_that_lends_to_itself() {
    wirewrap::container! {
        struct Root<'a>: Sync {
            eager pool: Pool = || Pool(6);
            repo: Repo<'a> = Repo;
        }
    }
    wirewrap::container! {
        struct Child<'a, 'p>: Sync {
            parent root: &'p Root<'p, Started>;
            inherit repo: &'p Repo<'p>;
            query: Query<'a> = Query;
        }
    }
    async fn handle() -> u32 {
        let root = Root::new();
        let child = Child::new(root.start());
        pause().await;
        child.query().0.0.0
    }
    assert_eq!(spawn(handle()), 6);
}

#[test]
fn a_child_that_is_only_send_is_held_by_value() {
    wirewrap::container! {
        struct Local<'a, 'p> {
            parent app: &'p App;
            inherit pool: &'p Pool;
            repo: Repo<'p> = Repo;
        }
    }
    async fn handle(app: Arc<App>) -> u32 {
        let local = Local::new(&app);
        pause().await;
        local.repo().0.0
    }
    assert_eq!(spawn(handle(app())), 4);
}
