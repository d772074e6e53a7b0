//! Calls in `with` that take bindings.

use crate::support::*;

#[derive(Debug, PartialEq)]
struct Rows(u8);
#[derive(Debug, PartialEq)]
struct Columns(u8);
#[derive(Debug, PartialEq)]
struct Matrix(Rows, Columns);
#[derive(Debug, PartialEq)]
struct Scanner(Matrix, u32);

impl Matrix {
    fn new(rows: Rows, columns: Columns) -> Self {
        Self(rows, columns)
    }
}

impl Scanner {
    fn new(matrix: Matrix, period: u32) -> Self {
        Self(matrix, period)
    }
}

const COLUMNS: u8 = 7;

wirewrap::partial! {
    struct Keypad {
        move input rows: Rows;
        named const width: u8 = 3;
        scanner: Scanner, with(Matrix::new(_, Columns(width)), 5);
    }
}

#[test]
fn a_call_takes_bindings_by_type_and_by_name() {
    wirewrap::container! {
        struct App {
            move rows: Rows = || Rows(1);
            named move columns: Columns = || Columns(2);
            const period: u32 = 9;
            scanner: Scanner, with(Matrix::new(_, columns), _);
        }
    }
    assert_eq!(App::new().scanner(), &Scanner(Matrix(Rows(1), Columns(2)), 9));
    assert_eq!(lines(App::GRAPH)[3], "scanner: Scanner (singleton) -> rows, columns, period");
}

#[test]
fn its_other_arguments_are_expressions_and_constants_need_no_braces() {
    fn describe(logger: &dyn Logger, columns: u8, unit: Option<u8>, bytes: &[u8], on: bool, sum: i8) -> String {
        format!("{} {columns} {unit:?} {bytes:?} {on} {sum}", logger.name())
    }
    wirewrap::container! {
        struct App {
            logger: Console as dyn Logger = || Console;
            line: Box<String>, with(describe(_, COLUMNS, None, &[1, 2], true, -1 - 2,));
        }
    }
    assert_eq!(**App::new().line(), "console 7 None [1, 2] true -3");
}

#[test]
fn a_call_is_wired_wherever_its_binding_is() {
    mod sizes {
        pub fn scaled<const N: u8, T: From<u8>>(value: u8) -> T {
            T::from(value * N)
        }
    }
    fn single(value: u8) -> [u8; 1] {
        [value]
    }
    type All = (Option<Option<u8>>, u32, Vec<u8>, (u8, u8, Rows));
    fn last(a: u8, b: u8, rows: Rows) -> (u8, u8, Rows) {
        (a, b, rows)
    }
    wirewrap::container! {
        struct App {
            const base: u8 = 2;
            all: All = |a, b, c, d| (a, b, c, d), with(
                Some(core::option::Option::Some(_)),
                sizes::scaled::<3, u32>(base),
                Vec::<u8>::from(single(base)),
                last(u8::max(1, COLUMNS), u8::MAX, Rows(u8::min(9, base))),
            );
        }
    }
    assert_eq!(App::new().all(), &(Some(Some(2)), 6, vec![2], (7, 255, Rows(2))));
    assert_eq!(App::GRAPH.bindings().last().unwrap().dependencies().count(), 4);
}

#[test]
fn the_parameter_settles_a_generic_call() {
    struct Probe<Bus>(Bus, u8);
    struct Cooling<'a, Bus>(Probe<&'a Bus>);
    wirewrap::partial! {
        struct Cold<'a, Bus> {
            input bus: Bus;
            cooling: Cooling<'a, Bus> = Cooling, with(Probe(_, COLUMNS));
        }
    }
    wirewrap::container! {
        struct App<'a> extends Cold<'a, char> {}
    }
    let app = App::new('b');
    let Cooling(Probe(bus, address)) = app.cooling();
    assert_eq!((**bus, *address), ('b', 7));
}

#[test]
fn a_call_without_a_binding_stays_an_expression() {
    fn name(logger: Box<dyn Logger>, length: usize) -> String {
        format!("{} {length}", logger.name())
    }
    wirewrap::container! {
        struct App {
            // Neither the coercion nor the `_` of a closure or a type would suit a wired call.
            line: String = name, with(
                Box::new(Console),
                Option::<&'static str>::map_or(Some("ab"), 0, |_| Vec::<_>::from([1]).len()),
            );
        }
    }
    assert_eq!(App::new().line(), "console 1");
    assert_eq!(lines(App::GRAPH), ["line: String (singleton)"]);
}

#[test]
fn expressions_come_first_and_then_each_entry_in_turn() {
    fn call(_: u8, _: u32) -> i8 {
        noted("call", 0)
    }
    wirewrap::container! {
        struct App {
            transient first: u16 = || noted("first", 0);
            transient inner: u8 = || noted("inner", 0);
            transient last: u64 = || noted("last", 0);
            transient all: () = |_: u16, _: i8, _: u64, _: i32| note("all"), with(_, call(_, noted("a", 0)), _, noted("b", 0));
        }
    }
    let app = App::new();
    app.all();
    app.all();
    assert_eq!(events(), ["a", "b", "first", "inner", "call", "last", "all"].repeat(2));
}

#[test]
fn what_a_call_takes_is_started_before_the_binding_and_shut_down_after_it() {
    fn length(text: &str) -> usize {
        text.len()
    }
    wirewrap::container! {
        struct App<'a> -> Fault {
            try async size: u64 = async |n: usize| Ok(noted("size", n as u64)), with(length(_)), dispose(|_| note("no size"));
            try text: String as str = || Ok(noted("text", "four".to_owned())), dispose(|_| note("no text"));
        }
    }
    let app = App::new();
    let app = block_on(app.start()).unwrap();
    assert_eq!(app.size(), &4);
    app.shutdown();
    assert_eq!(events(), ["text", "size", "no size", "no text"]);
}

#[test]
fn in_a_partial_an_override_a_step_a_pattern_and_an_eager_start() {
    wirewrap::container! {
        struct Plain extends Keypad {}
    }
    wirewrap::container! {
        struct Wide<'a>: Eager extends Keypad {
            override named const width: u8 = 8;
            run check = |columns: Columns| assert_eq!(noted("check", columns.0), 8), with(Columns(width));
            move (left: Option<u8>, right: Columns) = |a, b| (a, b), with(Some(width), Columns(width));
        }
    }
    assert_eq!(Plain::new(Rows(1)).scanner(), &Scanner(Matrix(Rows(1), Columns(3)), 5));
    let mut wide = Wide::new();
    let parts = wide.start(Rows(2));
    assert_eq!(parts.scanner, &Scanner(Matrix(Rows(2), Columns(8)), 5));
    assert_eq!((parts.left, parts.right, events()), (Some(8), Columns(8), vec!["check"]));
}

#[cfg(any(feature = "std", feature = "critical-section"))]
#[test]
fn in_a_start_that_another_thread_runs() {
    wirewrap::container! {
        struct App: Sync extends Keypad {
            async total: u8 = async |columns: Columns| {
                pause().await;
                columns.0
            }, with(Columns(width));
        }
    }
    assert_eq!(spawn(async { *App::new(Rows(0)).into_started().await.total() }), 3);
}
