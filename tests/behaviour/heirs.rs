//! `inherit parent`: a child that inherits every key.

use std::cell::Cell;
use std::rc::Rc;

struct Pool(u8);
struct Handler<'a>(&'a Pool, u32, &'a char);

wirewrap::container! {
    struct App<'a> {
        input issued: Cell<u32>;
        pool: Pool = || Pool(4);
        transient ticket: u32 = |issued: &Cell<u32>| issued.replace(issued.get() + 1);
    }
}

wirewrap::container! {
    struct Request<'a, 'p> {
        inherit parent app: &'p App<'p>;
        input user: char;
        transient handler: Handler<'a> = Handler;
    }
}

#[test]
fn constructors_and_resolve_get_what_the_parent_has() {
    let app = App::new(Cell::new(1));
    let request = Request::new(&app, 'u');
    assert_eq!(format!("{app:?}"), "App { pool: not built }");
    let Handler(pool, ticket, user) = request.handler();
    assert!(std::ptr::eq(pool, app.pool()));
    assert_eq!((pool.0, ticket, *user, request.resolve::<u32>()), (4, 1, 'u', 2));
    assert!(Request::GRAPH.to_string().contains("handler: Handler<'a> (transient) -> app, app, user"), "{}", Request::GRAPH);
}

#[test]
fn a_grandchild_reaches_both() {
    wirewrap::container! {
        struct Step<'a, 'r, 'p> where 'p: 'r {
            inherit parent request: &'r Request<'r, 'p>;
            named ticket: u32 = |ticket: u32| ticket + 10;
            transient both: (u8, char, u32) = |pool: &Pool, user: &char, own: &u32| (pool.0, *user, *own), with(_, _, ticket);
        }
    }
    let app = App::new(Cell::new(1));
    assert_eq!(Step::new(&Request::new(&app, 'u')).both(), (4, 'u', 11));
}

#[test]
fn it_meets_the_needs_of_a_partial() {
    wirewrap::partial! {
        struct Sizing<'a> {
            needs pool: &'a Pool;
            size: u8 = |pool: &Pool| pool.0;
        }
    }
    wirewrap::container! {
        struct Lazy<'a, 'p> extends Sizing<'a> {
            inherit parent app: &'p App<'p>;
        }
    }
    wirewrap::container! {
        struct AtOnce<'a, 'p>: Eager extends Sizing<'a> {
            inherit parent app: &'p App<'p>;
        }
    }
    let app = App::new(Cell::new(1));
    assert_eq!((Lazy::new(&app).size(), AtOnce::new().start(&app).size), (&4, &4));
}

#[test]
fn an_owned_parent_lends_for_the_call() {
    wirewrap::container! {
        struct Owner {
            pool: Pool = || Pool(9);
        }
    }
    wirewrap::container! {
        struct Child {
            inherit parent owner: Rc<Owner>;
            size: u8 = |pool: &Pool| pool.0;
        }
    }
    assert_eq!(*Child::new(Rc::new(Owner::new())).size(), 9);
}
