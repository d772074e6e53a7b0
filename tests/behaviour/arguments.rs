//! Expressions in `with`.

use std::fmt::Display;

use crate::support::*;

#[derive(Clone, Copy, Debug, PartialEq)]
enum Level {
    Low,
    High,
}

#[derive(Debug, PartialEq)]
struct Irqs;

#[derive(Debug, PartialEq)]
struct Output(u8, Level, u32);

const BAUD: u32 = 9600;

wirewrap::partial! {
    struct Lights<const N: u32> {
        named move input pin: u8;
        led: Output = Output, with(pin, Level::High, N * 2);
    }
}

#[test]
fn names_types_and_expressions_mix() {
    wirewrap::container! {
        struct App {
            named const pin: u8 = 13;
            const level: Level = Level::Low;
            led: Output = Output, with(pin, _, 100 + 15,);
            named fixed: Output = Output, with(1, Level::High, u32::MAX);
        }
    }
    let app = App::new();
    assert_eq!((app.led(), app.fixed()), (&Output(13, Level::Low, 115), &Output(1, Level::High, u32::MAX)));
    assert_eq!(lines(App::GRAPH)[2..], ["led: Output (singleton) -> pin, level", "fixed: Output (named singleton)"]);
}

#[test]
fn braces_pass_a_lone_identifier() {
    wirewrap::container! {
        struct App {
            all: (Irqs, u32, Option<u8>) = |a, b, c| (a, b, c), with({ Irqs }, { BAUD }, { None });
        }
    }
    assert_eq!(App::new().all(), &(Irqs, 9600, None));
}

#[test]
fn expressions_of_every_shape() {
    type All = (bool, i8, &'static str, (u8, u8), [u8; 2], Vec<u8>, Output, usize, u8, std::ops::Range<u8>);
    wirewrap::container! {
        struct App {
            all: All = |a, b, c, d, e, f, g, h, i, j| (a, b, c, d, e, f, g, h, i, j), with(
                true,
                -1,
                "text",
                (1, 2),
                [0; 2],
                vec![3, 4],
                Output(0, Level::Low, BAUD),
                size_of::<Result<u8, u8>>(),
                if BAUD > 1 { 5 } else { 6 },
                1..3,
            );
        }
    }
    assert_eq!(App::new().all(), &(true, -1, "text", (1, 2), [0; 2], vec![3, 4], Output(0, Level::Low, 9600), 2, 5, 1..3));
}

#[test]
fn an_expression_is_coerced_to_its_parameter() {
    fn describe(bytes: &[u8], text: &dyn Display, double: fn(u8) -> u8) -> String {
        format!("{text}{}", double(bytes[1]))
    }
    wirewrap::container! {
        struct App {
            line: String = describe, with(&[1, 2], &'x', |n| n * 2);
        }
    }
    assert_eq!(App::new().line(), "x4");
}

#[test]
fn an_expression_is_evaluated_for_each_call_and_sees_no_bindings() {
    fn seed() -> u8 {
        noted("seed", 1)
    }
    wirewrap::container! {
        struct App {
            const seed: u8 = 50;
            transient fresh: u16 = |seed: u8| u16::from(seed), with(seed());
        }
    }
    let app = App::new();
    assert!(events().is_empty());
    assert_eq!((app.fresh(), app.fresh(), events()), (1, 1, vec!["seed"; 2]));
}

#[test]
fn in_a_partial_an_override_a_child_and_a_start() {
    wirewrap::container! {
        struct Root extends Lights<4> {}
    }
    wirewrap::container! {
        struct Dim extends Lights<4> -> Fault {
            override try async led: Output = async |a, b, c| Ok(Output(a, b, c)), with(pin, Level::Low, 0);
        }
    }
    wirewrap::container! {
        struct Child<'a, 'p> {
            parent root: &'p Root;
            inherit led: &'p Output;
            total: u32 = |led: &Output, more: u32| led.2 + more, with(led, 100);
        }
    }
    let root = Root::new(1);
    assert_eq!((root.led(), *Child::new(&root).total()), (&Output(1, Level::High, 8), 108));
    assert_eq!(block_on(Dim::new(2).start()).unwrap().led(), &Output(2, Level::Low, 0));
}

#[cfg(any(feature = "std", feature = "critical-section"))]
#[test]
fn in_a_static() {
    wirewrap::container! {
        struct App: Sync extends Lights<1> {}
    }
    static APP: App = App::new(3);
    assert_eq!(std::thread::spawn(|| APP.led()).join().unwrap(), &Output(3, Level::High, 2));
}
