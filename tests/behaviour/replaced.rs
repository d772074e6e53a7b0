//! `: Replaceable`, and `replace`.
#![cfg(feature = "std")]

use std::rc::Rc;
use std::sync::Arc;

use wirewrap::{Provides, Started, container, partial};

use crate::library::*;
use crate::support::{Fault, Loud, block_on, events, lines, note, noted, panic_of};

partial! {
    struct Docs: Sync {
        arc disk: Disk as dyn Reader, into(readers, writers), dispose(|_| note("close"));
        arc list readers: dyn Reader;
        arc list writers: dyn Writer;
        arc viewer: Viewer = Viewer;
        shared limits: Limits = || noted("limits", Limits(1));
        const retries: u8 = 3;
        transient ways: [u8; 3] = |a: &dyn Reader, b: Arc<dyn Reader>, c: u8| [a.read(), b.read(), c], with(_, disk, _);
    }
}

container! { struct Fixture: Sync + Replaceable extends Docs {} }

fn mocked() -> Fixture<Started> {
    Fixture::new().replace::<Arc<dyn Reader>>(Arc::new(Stub(9))).into_started()
}

#[test]
fn without_a_replacement_it_is_the_real_graph() {
    let app = Fixture::new().into_started();
    assert_eq!((app.viewer().0.read(), app.ways(), readings(app.readers())), (1, [1, 1, 3], vec![1]));
    app.shutdown();
    assert_eq!(events(), ["disk", "close"]);
}

#[test]
fn a_replacement_goes_wherever_its_key_would() {
    let app = mocked();
    let accessor: Arc<dyn Reader> = app.disk();
    let provided: Arc<dyn Reader> = app.provide();
    assert_eq!([accessor.read(), provided.read(), app.resolve::<&dyn Reader>().read(), app.viewer().0.read()], [9; 4]);
    assert_eq!((app.ways(), readings(app.readers())), ([9, 9, 3], vec![9]));
    assert_eq!(format!("{app:?}"), "Fixture { disk: replaced, viewer: built, limits: not built }");
    app.shutdown();
    assert_eq!(events(), [""; 0]);
}

#[test]
fn another_key_gets_the_real_value() {
    let app = mocked();
    assert_eq!(app.writers()[0].write(), 1);
    app.shutdown();
    assert_eq!(events(), ["disk", "close"]);
}

#[test]
fn each_kind_that_is_cloned_can_be_replaced_and_the_last_call_wins() {
    let app = Fixture::new().replace(Limits(5)).replace(7_u8).replace(8_u8).replace(vec![stub(2), stub(3)]).into_started();
    assert_eq!((app.limits(), app.ways()[2], readings(app.readers())), (Limits(5), 8, vec![2, 3]));
    assert_eq!(Fixture::new().replace([4_u8; 3]).into_started().ways(), [4; 3]);
    assert_eq!(events(), ["disk"]);
}

#[test]
fn it_reaches_a_handle_and_children() {
    container! { struct Request { inherit parent app: Docs::Handle; transient seen: u16 = |reader: &dyn Reader| reader.read().into(); } }
    container! { struct Direct<'a, 'p> { parent app: &'p Fixture<Started>; inherit reader: &'p dyn Reader; } }
    assert_eq!(Request::new(Arc::new(mocked()).into()).seen(), 9);
    assert_eq!(Direct::new(&mocked()).reader().read(), 9);
}

#[test]
fn overrides_aliases_inputs_and_its_own_bindings_are_replaced_too() {
    container! {
        struct Own: Replaceable + Drop extends Docs {
            override arc disk: Stub as dyn Reader = || Stub(2);
            rc counter: Loud<0> = || Loud("real");
            shared input port: u16;
            arc file: Disk;
            shared alias writer: Arc<dyn Writer> = file;
            arc editor: Editor = Editor;
            named const replace: u8 = 6;
        }
    }
    let app = Own::new(80).replace(stub(4)).replace(Rc::new(Loud::<0>("mock"))).replace(443_u16);
    let app = app.replace::<Arc<dyn Writer>>(Arc::new(Stub(5))).into_started();
    assert_eq!(
        (app.viewer().0.read(), app.counter().0, app.port(), app.editor().0.write(), app.replace()),
        (4, "mock", 443, 5, 6)
    );
    drop(app);
    assert_eq!(events(), ["mock"]);
}

partial! {
    struct Store -> Fault {
        shared url: &'static str = || noted("url", "db");
        try async arc pool: Disk as dyn Reader = async |_: &str| Err::<Disk, _>(Fault("no database"));
        eager arc viewer: Viewer = Viewer;
        arc cache: Limits = || noted("cache", Limits(0));
        run warm = || note("warm"), after(cache);
    }
}

#[test]
fn start_builds_neither_what_is_replaced_nor_what_only_that_takes() {
    container! { struct Test: Replaceable extends Store -> Fault {} }
    let app = block_on(Test::new().replace(stub(3)).replace(Arc::new(Limits(1))).into_started()).unwrap();
    assert_eq!(app.viewer().0.read(), 3);
    assert_eq!(events(), ["warm"]);
    assert!(block_on(Test::new().into_started()).is_err());
    assert_eq!(events(), ["url"]);
}

#[test]
fn start_builds_a_replaced_binding_that_has_another_key() {
    container! {
        struct Test: Replaceable -> Fault {
            try arc disk: Disk as dyn Reader = || Ok(Disk::new());
            shared alias writer: Arc<dyn Writer> = disk;
            try (arc a: u8, arc b: u16) = || Ok(noted("pair", (1, 2)));
        }
    }
    let app = Test::new().replace(stub(3)).replace(Arc::new(7_u8)).into_started().unwrap();
    assert_eq!((app.disk().read(), app.writer().write(), *app.a(), *app.b()), (3, 1, 7, 2));
    assert_eq!(events(), ["disk", "pair"]);
    let app = Test::new().replace(stub(3)).replace::<Arc<dyn Writer>>(Arc::new(Stub(4)));
    app.replace(Arc::new(7_u8)).replace(Arc::new(8_u16)).into_started().unwrap();
    assert_eq!(events(), [""; 0]);
}

#[test]
fn a_container_with_a_lifetime_has_keys_that_cannot_be_replaced() {
    struct Guard<'a>(&'a Limits);
    impl Drop for Guard<'_> {
        fn drop(&mut self) {}
    }
    container! {
        struct Test<'a>: Replaceable {
            limits: Limits = Limits;
            const most: u8 = 1;
            transient guard: Guard<'a> = Guard;
            list all: dyn Reader;
            arc disk: Disk as dyn Reader, into(all);
            move token: char = || 't';
        }
    }
    let app = Test::new().replace(2_u8).replace(stub(6));
    let app = app.start();
    assert_eq!((app.guard().0.0, app.all()[0].read(), app.token()), (2, 6, Some('t')));
}

partial! {
    struct Low {
        needs reader: Arc<dyn Reader>;
        needs writer: Arc<dyn Writer>;
        needs arc limits: Limits;
        needs arc list all: dyn Reader;
        needs retries: u8;
        arc viewer: Viewer = Viewer;
        arc editor: Editor = Editor;
        transient seen: Vec<u8> = readings;
        transient most: u16 = |limits: &Limits, retries: u8| (limits.0 * retries).into();
    }
}

partial! { struct Beside { needs source: Arc<dyn Reader>; transient peek: i8 = |reader: Arc<dyn Reader>| reader.read() as i8; } }
partial! { struct Gathered extends Low, Beside { needs ..; } }
container! { struct Open: Replaceable extends Gathered { needs ..; const retries: u8 = 2; } }

#[test]
fn needs_are_left_to_replace() {
    let app = Open::new().replace(stub(9)).replace(Arc::new(Limits(4))).replace(vec![stub(1)]).replace(3_u8).into_started();
    assert_eq!((app.viewer().0.read(), app.peek(), app.most(), app.seen()), (9, 9, 12, vec![1]));
    assert!(lines(Open::GRAPH).contains(&"viewer: Viewer (arc, from Low) -> reader".into()));
    assert!(lines(Open::GRAPH).contains(&"reader: Arc<dyn Reader> (needs, from Low)".into()));
}

#[test]
fn a_need_that_is_reached_and_not_supplied_says_what_to_do() {
    let said = panic_of(|| Open::new().replace(stub(9)).into_started().editor());
    assert!(said.starts_with("`Low` needs `writer`, for `editor`, and nothing supplies it: call `replace::<"), "{said}");
    assert!(said.ends_with("Writer>>(..)`, or bind it in `Open`"), "{said}");
}
