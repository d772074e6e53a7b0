//! `omit`.

use crate::support::*;

struct Pool;
struct Repo(&'static str);

wirewrap::partial! {
    struct Backend<'a> -> Fault {
        needs url: &'a str;
        try pool: Pool = |_: &str| noted("connect", Ok::<_, Fault>(Pool)), dispose(|_| note("close"));
        run migrate = |_: &Pool| note("migrate");
        repo: Repo = |_: &Pool| Repo("real");
    }
}

#[test]
fn a_binding_a_step_and_a_need_are_left_out() {
    wirewrap::container! {
        struct App<'a> extends Backend<'a> -> Fault {
            override repo: Repo = || Repo("mock");
            omit pool;
            omit migrate;
            omit url;
        }
    }
    let app = App::new();
    assert_eq!(app.start().unwrap().repo().0, "mock");
    app.shutdown();
    assert!(events().is_empty());

    let omitted: Vec<_> = App::GRAPH.bindings().filter(|binding| binding.is_omitted()).map(|binding| binding.name()).collect();
    assert_eq!(omitted, ["pool", "migrate"]);
    assert_eq!(
        lines(App::GRAPH)[..2],
        ["pool: Pool (try singleton, from Backend, omitted)", "migrate (run, from Backend, omitted)"]
    );
    assert_eq!((App::GRAPH.bindings().count(), format!("{app:?}")), (4, "App { repo: built }".into()));
}

#[test]
fn a_partial_omits_for_all_its_hosts() {
    wirewrap::partial! {
        struct Quiet<'a> extends Backend<'a> -> Fault {
            const address: &'a str = "db";
            omit migrate;
        }
    }
    wirewrap::container! {
        struct App<'a> extends Quiet<'a> -> Fault {}
    }
    App::new().start().unwrap().shutdown();
    assert_eq!(events(), ["connect", "close"]);
}

#[test]
fn a_host_omits_through_two_partials_and_an_override() {
    wirewrap::partial! {
        struct Loudly<'a> extends Backend<'a> -> Fault {
            const address: &'a str = "db";
            override run migrate = || note("loud migration");
        }
    }
    wirewrap::container! {
        struct App<'a> extends Loudly<'a> -> Fault {
            omit migrate;
        }
    }
    App::new().start().unwrap();
    assert_eq!(events(), ["connect"]);
}

wirewrap::partial! {
    struct Panel<'a> {
        list digits: u8;
        named input first: u8, into(digits);
        input bulk: [u64; 64];
        named second: u8 = || 2, into(digits);
        named third: u8 = || 3, into(digits);
        move input pin: char;
        led: String = |pin: char| pin.into();
    }
}

#[test]
fn an_input_leaves_new_a_member_its_list_and_neither_takes_room() {
    wirewrap::container! {
        struct App<'a> extends Panel<'a> {
            omit bulk;
            omit second;
        }
    }
    assert_eq!(App::new(1, 'p').digits(), [&1, &3]);
    assert!(size_of::<App>() < size_of::<[u64; 64]>());
}

#[test]
fn what_it_consumed_is_free_again() {
    wirewrap::container! {
        struct App<'a> extends Panel<'a> {
            omit led;
            omit first;
            code: u32 = |pin: char| pin.into();
        }
    }
    let app = App::new([0; 64], 'p');
    assert_eq!((*app.code(), app.digits()), (112, &[&2, &3][..]));
}

#[test]
fn in_a_child() {
    wirewrap::container! {
        struct Root {
            url: String as str = || "db".to_owned();
        }
    }
    wirewrap::container! {
        struct Child<'a, 'p> extends Backend<'a> -> Fault {
            parent root: &'p Root;
            inherit address: &'a str;
            omit migrate;
        }
    }
    let root = Root::new();
    assert_eq!((Child::new(&root).start().unwrap().repo().0, events()), ("real", vec!["connect"]));
}

#[cfg(any(feature = "std", feature = "critical-section"))]
#[test]
fn what_is_omitted_need_not_be_sync() {
    wirewrap::partial! {
        struct Mixed {
            local: std::rc::Rc<u8> = || 1.into();
            number: u16 = || 2;
        }
    }
    wirewrap::container! {
        struct App: Sync extends Mixed {
            omit local;
        }
    }
    static APP: App = App::new();
    assert_eq!(std::thread::spawn(|| *APP.number()).join().unwrap(), 2);
}
