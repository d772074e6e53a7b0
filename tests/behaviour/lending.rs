//! `mut`: storage that is lent once as `&mut`.

use wirewrap::{StartError, Started};

use crate::support::*;

struct Writer<'a>(&'a mut [u8]);

impl<'a> Writer<'a> {
    fn new(buffer: &'a mut [u8]) -> Self {
        buffer[0] += 1;
        Self(buffer)
    }
}

wirewrap::partial! {
    struct Output<'a> {
        mut buffer: [u8; 4] as [u8] = || noted("buffer", [0; 4]);
        move writer: Writer<'a>;
    }
}

#[test]
fn the_accessor_lends_once_and_builds_on_demand() {
    wirewrap::container! {
        struct App<'a> {
            mut names: Vec<u8>;
            named mut count: u8 = || noted("count", 1);
        }
    }
    let mut app = App::new();
    let app: &App<Started> = app.start();
    assert!(events().is_empty());
    let (names, count): (&mut Vec<u8>, &mut u8) = (app.names().unwrap(), app.count().unwrap());
    *count += 1;
    names.push(*count);
    assert_eq!((&names[..], app.names(), app.count(), events()), (&[2][..], None, None, vec!["count"]));
    assert_eq!(lines(App::GRAPH), ["names: Vec<u8> (mut)", "count: u8 (named mut)"]);
}

#[test]
fn a_consumer_gets_the_storage_inside_the_container() {
    wirewrap::container! {
        struct App<'a> extends Output<'a> {}
    }
    let mut app = App::new();
    let from = std::ptr::from_ref(&app).addr();
    let writer = app.start().writer().unwrap();
    writer.0[1] = 5;
    assert_eq!(writer.0, [1, 5, 0, 0]);
    assert!((from..from + size_of::<App>()).contains(&writer.0.as_ptr().addr()));
}

#[test]
fn one_static_cell_serves_a_program() {
    wirewrap::container! {
        struct App: 'static extends Output<'static> {
            named mut spare: [u8; 2] as [u8] = || [7; 2];
            named eager second: Writer<'static>, with(spare);
        }
    }
    static APP: static_cell::StaticCell<App> = static_cell::StaticCell::new();
    let app: &'static App<Started> = APP.init(App::new()).start();
    let writer: Writer<'static> = app.writer().unwrap();
    assert_eq!((&*writer.0, &*app.second().0), (&[1, 0, 0, 0][..], &[8, 7][..]));
}

#[test]
fn it_takes_the_words_and_clauses_and_a_step_may_consume_it() {
    wirewrap::container! {
        struct App<'a> -> Fault {
            shared input fail: bool;
            eager mut a: u8 = |a: u8| noted("a", a), with(1), then(|a| a + 1), after(b);
            try mut b: u16 = |fail: bool| if fail { Err(Fault("no")) } else { noted("b", Ok(3)) };
            async mut c: u32 = async || noted("c", 4);
            run step = |c: &mut u32| note(if *c == 4 { "step" } else { "wrong" });
        }
    }
    let mut app = App::new(false);
    let app = block_on(app.start()).unwrap();
    assert_eq!((events(), app.a(), app.b()), (vec!["b", "a", "c", "step"], Some(&mut 2), Some(&mut 3)));
    assert_eq!(block_on(App::new(true).start()).err(), Some(StartError::Failed { binding: "b", cause: Fault("no") }));
}

#[test]
fn the_value_may_be_invariant_and_borrow_a_sibling() {
    struct State<'a>(std::cell::Cell<&'a u8>);
    struct Class<'a>(&'a mut State<'a>);
    wirewrap::container! {
        struct App<'a> {
            input id: u8;
            mut state: State<'a> = |id: &u8| State(id.into());
            class: Class<'a> = Class;
        }
    }
    assert_eq!(*App::new(6).start().class().0.0.get(), 6);
}

#[test]
fn the_value_is_dropped_with_the_container_after_the_hooks_have_run() {
    struct Holder<'a>(&'a mut Loud<0>);
    wirewrap::container! {
        struct App<'a> {
            mut value: Loud<0> = || Loud("value");
            mut idle: Loud<1> = || Loud("never built");
            holder: Holder<'a> = Holder, dispose(|holder| note(if holder.0.0 == "value" { "hook" } else { "wrong" }));
        }
    }
    {
        let mut app = App::new();
        let app = app.start();
        app.holder();
        app.shutdown();
    }
    assert_eq!(events(), ["hook", "value"]);
}

#[test]
fn an_override_changes_the_storage_or_frees_it() {
    wirewrap::container! {
        struct Large<'a> extends Output<'a> {
            override mut buffer: [u8; 6] as [u8] = || [2; 6];
        }
    }
    wirewrap::container! {
        struct Outside<'a> extends Output<'a> {
            override move writer: Writer<'a> = || Writer(&mut []);
        }
    }
    assert_eq!((&*Large::new().start().writer().unwrap().0, events()), (&[3, 2, 2, 2, 2, 2][..], vec![]));
    let mut app = Outside::new();
    let app = app.start();
    assert_eq!((app.writer().unwrap().0.len(), app.buffer()), (0, Some(&mut [0; 4])));
}

#[test]
fn a_host_meets_a_need_with_it() {
    wirewrap::partial! {
        struct Driver<'a> {
            needs buffer: &'a mut [u8];
            writer: Writer<'a>;
        }
    }
    wirewrap::container! {
        struct App<'a> extends Driver<'a> {
            mut room: [u8; 1] as [u8] = || [8];
        }
    }
    assert_eq!(App::new().start().writer().0, [9]);
}

#[test]
fn a_parent_and_its_children_each_have_their_own() {
    wirewrap::container! {
        struct Root<'a> extends Output<'a> {
            const fill: u8 = 5;
        }
    }
    wirewrap::container! {
        struct Child<'a, 'p> {
            parent root: &'p Root<'p, Started>;
            inherit fill: u8;
            override mut scratch: [u8; 2] as [u8] = |fill: u8| [fill; 2];
            override move own: Writer<'a>;
        }
    }
    let mut root = Root::new();
    let root = root.start();
    for _ in 0..2 {
        assert_eq!(Child::new(root).start().own().unwrap().0, [6, 5]);
    }
    assert_eq!(root.writer().unwrap().0, [1, 0, 0, 0]);
}

#[cfg(any(feature = "std", feature = "critical-section"))]
#[test]
fn one_thread_wins_it_and_the_start_may_be_spawned() {
    wirewrap::container! {
        struct App<'a>: Sync extends Output<'a> {
            async mut count: u8 = async || 1;
        }
    }
    let mut app = App::new();
    let app = block_on(app.start());
    let won = std::thread::scope(|scope| [(); 4].map(|()| scope.spawn(|| app.writer())).map(|thread| thread.join().unwrap()));
    assert_eq!(won.iter().flatten().map(|writer| writer.0[0]).collect::<Vec<_>>(), [1]);

    let count = spawn(async {
        let mut app = App::new();
        let app = app.start().await;
        pause().await;
        *app.count().unwrap()
    });
    assert_eq!(count, 1);
}
