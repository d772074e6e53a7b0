use wirewrap::Deferred;

use crate::support::*;

struct Query<'a>(&'a dyn Logger);

#[derive(Clone, Copy)]
struct Desk<'a>(&'a dyn Deferred<Query<'a>>, &'a dyn Deferred<&'a u8>);

wirewrap::partial! {
    struct Office<'a> {
        logger: Console as dyn Logger = || Console;
        transient query: Query<'a> = |logger| noted("query", Query(logger));
        named cache: u8 = || noted("cache", 7);
        deferred queries: Query<'a>;
        deferred later: &'a u8, with(cache);
        eager desk: Desk<'a> = Desk;
    }
}

wirewrap::container! {
    struct App<'a> extends Office<'a> {
        override logger: Recorder as dyn Logger = Recorder::default;
    }
}

#[test]
fn a_handle_builds_nothing_until_it_is_called() {
    let app = App::new();
    let desk = *app.start().desk();
    assert!(events().is_empty());
    assert_eq!((desk.0.get().0.name(), desk.0.get().0.name()), ("recorder", "recorder"));
    assert!(std::ptr::eq(desk.1.get(), desk.1.get()));
    assert_eq!(events(), ["query", "query", "cache"]);
}
