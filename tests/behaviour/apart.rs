//! `move` before a pattern, and parts after a binding's type.

use crate::support::*;

#[derive(Debug, PartialEq)]
struct Pin(u8);

struct Board<Bus> {
    bus: Bus,
    red: Pin,
    green: Pin,
}

fn bring_up() -> Board<u32> {
    noted("board", Board { bus: 400, red: Pin(1), green: Pin(2) })
}

wirewrap::partial! {
    struct Lights<Bus> {
        move input board: Board<Bus> { bus: Bus, named red: Pin, named green: Pin };
        pair: (Pin, Pin) = |a, b| (a, b), with(green, red);
    }
}

#[test]
fn move_before_a_pattern_goes_to_each_part() {
    wirewrap::container! {
        struct App -> Fault {
            move Board { bus: u32, named red: Pin, .. } = bring_up;
            try move async (one: u8, named other: Pin) = async || Ok((1, Pin(5)));
            move eager (sign: char,) = || ('+',);
        }
    }
    let app = App::new();
    let app = block_on(app.start()).unwrap();
    assert_eq!((app.bus(), app.red(), app.one(), app.other()), (Some(400), Some(Pin(1)), Some(1), Some(Pin(5))));
    assert_eq!((app.sign(), app.sign()), (Some('+'), None));
    assert!(App::GRAPH.bindings().all(|binding| binding.kind() == "move"));
}

#[test]
fn an_input_is_taken_apart() {
    wirewrap::container! {
        struct App {
            input first: char;
            input board: Board<u32> {
                /// The speed.
                bus: u32,
                move red: Pin,
                ..
            };
        }
    }
    let app = App::new('a', bring_up());
    assert_eq!((app.first(), app.bus(), app.red()), (&'a', &400, Some(Pin(1))));
    assert_eq!(
        lines(App::GRAPH)[1..],
        ["board: Board<u32> (move input)", "bus: u32 (singleton) -> board", "red: Pin (move) -> board"]
    );
}

#[test]
fn two_inputs_of_one_type_are_named() {
    struct Half {
        pin: Pin,
    }
    type Other = Board<()>;
    wirewrap::container! {
        struct App<'a>: Eager {
            named move input left: Other { named red: Pin, .. };
            input move named right: Other { named green: Pin, .. };
            move input half: Half { pin: Pin };
        }
    }
    let board = |n| Board { bus: (), red: Pin(n), green: Pin(n + 1) };
    let mut app = App::new();
    let parts = app.start(board(10), board(20), Half { pin: Pin(30) });
    assert_eq!((parts.red, parts.green, parts.pin), (Pin(10), Pin(21), Pin(30)));
}

#[test]
fn a_host_can_override_the_whole_or_a_part() {
    wirewrap::container! {
        struct Given extends Lights<u32> {
            override named move red: Pin = || Pin(9);
        }
    }
    wirewrap::container! {
        struct Made extends Lights<u32> {
            override move board: Board<u32> = bring_up;
        }
    }
    assert_eq!(Given::new(bring_up()).pair(), &(Pin(2), Pin(9)));
    let made = Made::new();
    assert_eq!((made.pair(), made.bus(), events()), (&(Pin(2), Pin(1)), Some(400), vec!["board"; 2]));
}

#[test]
fn a_binding_with_a_constructor_is_taken_apart_too() {
    wirewrap::container! {
        struct App -> Fault {
            input speed: u16;
            try board: Board<u32> { shared bus: u32, .. } = |speed: &u16| match speed {
                0 => Err(Fault("stopped")),
                _ => Ok(bring_up()),
            };
        }
    }
    assert_eq!(App::new(1).start().unwrap().bus(), 400);
    assert_eq!(App::new(0).start().unwrap_err().to_string(), "`board` failed to start: stopped");
}

#[cfg(any(feature = "std", feature = "critical-section"))]
#[test]
fn in_a_static() {
    wirewrap::container! {
        struct App: Sync extends Lights<()> {}
    }
    static APP: App = App::new(Board { bus: (), red: Pin(3), green: Pin(4) });
    assert_eq!(std::thread::spawn(|| APP.pair()).join().unwrap(), &(Pin(4), Pin(3)));
}
