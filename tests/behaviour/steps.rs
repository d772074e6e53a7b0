//! `run` steps, and `after`.

use wirewrap::StartError;

use crate::support::*;

struct Runner(&'static str);
struct Control;

wirewrap::partial! {
    struct Radio {
        eager control: Control = || noted("control", Control), after(radio);
        move runner: Runner = || noted("runner", Runner("radio"));
        run radio = |runner: Runner| note(runner.0);
    }
}

#[test]
fn start_runs_a_step_once_in_its_place_among_the_marked_bindings() {
    wirewrap::container! {
        struct App {
            eager first: u8 = || noted("first", 1);
            run greet = |_: &u16, text: &'static str| note(text), with(_, "hello");
            eager last: u32 = || noted("last", 3);
            needed: u16 = || noted("needed", 2);
        }
    }
    let app = App::new();
    assert!(events().is_empty());
    app.start();
    app.start();
    assert_eq!(events(), ["first", "needed", "hello", "last"]);
    assert_eq!(lines(App::GRAPH)[1], "greet (run) -> needed");
}

#[test]
fn a_step_alone_gives_two_stages_and_steps_have_no_key_and_no_room() {
    wirewrap::container! {
        struct One {
            run a = || note("a");
        }
    }
    wirewrap::container! {
        struct Three {
            run a = || note("a");
            run b = || note("b");
            run c = || note("c");
            const unit: () = ();
        }
    }
    One::new().start();
    Three::new().start().resolve::<()>();
    assert_eq!((events(), size_of::<One>()), (vec!["a", "a", "b", "c"], size_of::<Three>()));
}

#[test]
fn a_step_may_fail_and_await() {
    async fn migrate(fail: bool, _: &u8) -> Result<(), Fault> {
        pause().await;
        if fail { Err(Fault("locked")) } else { noted("migrate", Ok(())) }
    }
    wirewrap::container! {
        struct App -> Fault {
            shared input fail: bool;
            db: u8 = || 0, dispose(|_| note("close"));
            try async run migration = migrate;
            async run warm = async || note("warm");
            try run check = || noted("check", Ok::<(), Fault>(()));
        }
    }
    block_on(App::new(false).start()).unwrap();
    assert_eq!(events(), ["migrate", "warm", "check"]);
    assert_eq!(block_on(App::new(true).start()).err(), Some(StartError::Failed { binding: "migration", cause: Fault("locked") }));
    assert_eq!(events(), ["close"]);
}

#[test]
fn after_puts_a_step_first() {
    wirewrap::container! {
        struct App extends Radio {}
    }
    App::new().start();
    assert_eq!(events(), ["runner", "radio", "control"]);
    let expected = [
        "control: Control (eager singleton, from Radio) -> after radio",
        "runner: Runner (move, from Radio)",
        "radio (run, from Radio) -> runner",
    ];
    assert_eq!(lines(App::GRAPH), expected);
}

#[test]
fn an_override_of_a_step_keeps_what_comes_after_it_and_frees_what_it_took() {
    wirewrap::container! {
        struct App extends Radio {
            override async run radio = async || note("mock");
        }
    }
    let app = App::new();
    let app = block_on(app.start());
    assert_eq!((events(), app.runner().unwrap().0), (vec!["mock", "control"], "radio"));
}

#[test]
fn after_leaves_a_lazy_binding_lazy_and_orders_its_shutdown() {
    wirewrap::container! {
        struct App {
            device: u8 = |_: &char| noted("device", 0), after(hid, serial), dispose(|_| note("device off"));
            hid: u16 = || noted("hid", 0), dispose(|_| note("hid off"));
            shared serial: u32 = || noted("serial", 0), dispose(|_| note("serial off"));
            input bus: char;
        }
    }
    let app = App::new('b');
    assert!(events().is_empty());
    app.device();
    app.shutdown();
    assert_eq!(events(), ["hid", "serial", "device", "device off", "serial off", "hid off"]);

    let device = App::GRAPH.bindings().next().unwrap();
    assert_eq!(device.to_string(), "device: u8 (singleton) -> bus, after hid, serial");
    assert_eq!(device.dependencies().map(|binding| binding.name()).collect::<Vec<_>>(), ["bus"]);
    assert_eq!(device.after().map(|binding| binding.name()).collect::<Vec<_>>(), ["hid", "serial"]);
}

#[test]
fn after_builds_a_move_binding_without_consuming_it() {
    wirewrap::partial! {
        struct Usb {
            move class: u8 = || noted("class", 1);
            move device: u16 = || noted("device", 2), after(class);
        }
    }
    wirewrap::container! {
        struct Lazy extends Usb {}
    }
    wirewrap::container! {
        struct Staged extends Usb {
            eager task: u32 = |device: u16, class: u8| noted("task", u32::from(device) + u32::from(class));
        }
    }
    let app = Lazy::new();
    assert_eq!((app.device(), events()), (Some(2), vec!["class", "device"]));
    assert_eq!((app.class(), app.class(), events()), (Some(1), None, vec![]));

    let app = Lazy::new();
    assert_eq!((app.class(), app.device(), events()), (Some(1), Some(2), vec!["class", "device"]));
    assert_eq!((*Staged::new().start().task(), events()), (3, vec!["class", "device", "task"]));
}

#[test]
fn after_goes_on_every_kind_and_names_every_kind() {
    wirewrap::container! {
        struct App<'a> {
            input given: i8;
            const fixed: i16 = 0;
            named real: i32 = || noted("real", 0);
            alias other: i32 = real;
            list all: i64;
            member: i64 = || noted("member", 0), into(all);
            (part: char, move rest: bool) = || noted("parts", ('p', true));
            shared a: u8 = || noted("a", 0), after(given, fixed, other);
            transient b: u16 = || noted("b", 0), after(all);
            move c: u32 = || noted("c", 0), after(rest);
        }
    }
    let app = App::new(0);
    assert_eq!((app.a(), app.b(), app.b(), app.c(), app.rest()), (0, 0, 0, Some(0), Some(true)));
    assert_eq!(events(), ["real", "a", "member", "b", "b", "parts", "c"]);
}

#[test]
fn after_follows_a_need_and_an_override() {
    wirewrap::partial! {
        struct Driver<'a> {
            needs power: &'a u8;
            clocks: u16 = || noted("real clocks", 0);
            run init = || note("init"), after(power, clocks);
        }
    }
    wirewrap::container! {
        struct App<'a> extends Driver<'a> {
            rail: u8 = || noted("rail", 0);
            override clocks: u16 = || noted("clocks", 0);
            run last = || note("last"), after(init);
        }
    }
    App::new().start();
    assert_eq!(events(), ["clocks", "rail", "init", "last"]);
}

#[test]
fn a_child_has_steps_and_comes_after_what_it_inherits() {
    wirewrap::container! {
        struct Root {
            pool: u8 = || noted("pool", 0);
        }
    }
    wirewrap::container! {
        struct Child<'a, 'p> {
            parent root: &'p Root;
            inherit pool: &'p u8;
            run audit = || note("audit"), after(pool);
        }
    }
    let root = Root::new();
    Child::new(&root).start();
    Child::new(&root).start();
    assert_eq!(events(), ["pool", "audit", "audit"]);
}

#[cfg(any(feature = "std", feature = "critical-section"))]
#[test]
fn in_a_sync_container_whose_start_is_spawned() {
    wirewrap::container! {
        struct App: Sync extends Radio {
            async run wait = pause, after(control);
            late: u8 = || noted("late", 0), after(wait);
        }
    }
    let seen = spawn(async {
        App::new().start().await.late();
        events()
    });
    assert_eq!(seen, ["runner", "radio", "control", "late"]);
}
