//! At each limit a program compiles, at the default `recursion_limit`. Just past it comes one error of ours. How deep the
//! macros go is limited only by rustc, and the loads here must fit in what it allows by default.
//!
//! The slowest tests are ignored: `cargo test --test limits -- --ignored` runs them.

mod support {
    pub mod rustc;
    pub mod verdicts;
}

use support::verdicts::{accepts, refuses, refuses_first, run};

const PARAMETERS: usize = 16;
/// What a constructor and the calls in its `with` can take together.
const TAKEN: usize = 64;
const RECORDS: usize = 2048;
const DEPTH: usize = 16;
/// What a full `Load` adds up to. Programs rely on this much, so it may only grow.
const ROOM: usize = 64;
/// How many macros of the user's a declaration at its limits can be inside.
const USER_MACROS: usize = 8;

fn each(count: usize, text: impl Fn(usize) -> String) -> String {
    (0..count).map(text).collect()
}

fn inside_user_macros(items: &str) -> String {
    let dots = ". ".repeat(USER_MACROS - 1);
    format!(
        "macro_rules! nest {{
            ([] $($item:tt)*) => {{ $($item)* }};
            ([. $($dot:tt)*] $($item:tt)*) => {{ nest! {{ [$($dot)*] $($item)* }} }};
        }}
        nest! {{ [{dots}] {items} }}"
    )
}

/// Singletons, each listed before the one that it needs. The last has the given constructor.
fn chain(count: usize, last: &str, main: &str) -> String {
    chain_of("", count, last, main)
}

fn chain_of(word: &str, count: usize, last: &str, main: &str) -> String {
    let types = each(count, |n| format!("struct S{n}(usize);\n"));
    let bindings = each(count - 1, |n| format!("{word} s{n}: S{n} = |next: &S{}| S{n}(next.0 + 1);\n", n + 1));
    let n = count - 1;
    format!("{types} wirewrap::container! {{ struct App {{ {bindings} s{n}: S{n} = {last} S{n}(1); }} }} fn main() {{ {main} }}")
}

#[test]
#[ignore = "slow"]
fn a_thousand_bindings() {
    accepts(&chain(1000, "||", "App::new().s0();"));
}

const PRINT_LENGTH: &str = r#"print!("{}", App::new().s0().0);"#;

/// When it generates code, rustc counts each lazy singleton on a path against `recursion_limit`,
/// as it does for `OnceCell`s that are wired by hand.
#[test]
fn a_path_of_a_hundred_and_twenty_lazy_singletons_builds() {
    assert_eq!(run(&chain(120, "||", PRINT_LENGTH)), "120");
}

#[test]
#[ignore = "slow"]
fn a_longer_path_builds_with_a_higher_limit() {
    assert_eq!(run(&format!("#![recursion_limit = \"512\"] {}", chain(400, "||", PRINT_LENGTH))), "400");
}

#[test]
#[ignore = "slow"]
fn a_path_of_a_thousand_eager_singletons_builds() {
    assert_eq!(run(&chain_of("eager", 1000, "||", r#"print!("{}", App::new().start().s0().0);"#)), "1000");
}

#[test]
fn three_hundred_doc_lines() {
    let docs = each(300, |n| format!("/// Line {n}.\n"));
    accepts(&format!(
        "wirewrap::partial! {{ {docs} struct Base {{ {docs} a: u8 = || 1; {docs} #[cfg(not(any()))] {docs} b: u16 = || 2; }} }}
        wirewrap::container! {{ {docs} #[allow(unused)] struct App extends Base {{ {docs} #[track_caller] c: u32 = || 3; }} }}
        fn main() {{ let app = App::new(); let _ = (app.a(), app.b(), app.c()); }}"
    ));
}

#[test]
fn parameters() {
    let program = |count: usize, clause: &str| {
        let parameters = "_: u8, ".repeat(count);
        format!(
            "fn wide({parameters}) -> u16 {{ 0 }}
            wirewrap::container! {{ struct App {{ const byte: u8 = 1; wide: u16 = wide {clause}; }} }}
            fn main() {{ App::new().wide(); }}"
        )
    };
    let with = |count: usize| format!(", with({})", "byte, ".repeat(count));
    accepts(&program(PARAMETERS, ""));
    accepts(&program(PARAMETERS, &with(PARAMETERS)));
    refuses(&program(PARAMETERS + 1, ""), "at most 16 parameters");
    refuses_first(&program(PARAMETERS + 1, &with(PARAMETERS + 1)), "at most 16 parameters");
}

/// The last parameter of `all` gets `last`, and each other a call of `wide` with these arguments.
fn calls(count: usize, arguments: &str, last: &str) -> String {
    let entries = format!("wide({arguments}), ").repeat(count);
    inside_user_macros(&format!(
        "fn wide({}) -> u8 {{ 0 }}
        fn all({} _: u8) -> u16 {{ 0 }}
        wirewrap::container! {{ struct App {{ const byte: u8 = 1; all: u16 = all, with({entries} {last}); }} }}
        const ONE: u8 = 1;
        fn main() {{ App::new().all(); }}",
        "_: u8, ".repeat(PARAMETERS),
        "_: u8, ".repeat(count),
    ))
}

#[test]
fn bindings_that_wired_calls_take() {
    let program = |last| calls(TAKEN / PARAMETERS, &"byte, ".repeat(PARAMETERS), last);
    accepts(&program("1"));
    refuses(&program("byte"), "take more than 64 bindings");
}

#[test]
fn wired_calls_with_the_most_arguments() {
    for argument in ["ONE, ", "u8::MAX, ", "1 + 1, ", "u8::min(1, ONE), "] {
        let count = if argument.contains('(') { 4 } else { PARAMETERS - 1 };
        let arguments = argument.repeat(count) + &"1, ".repeat(PARAMETERS - 1 - count) + "_";
        accepts(&calls(1, &arguments, "_"));
    }
    accepts(&calls(PARAMETERS - 1, &format!("_, {}", "ONE, ".repeat(PARAMETERS - 1)), "_"));
}

/// Partials that each extend the one before. The innermost has every sort of binding, and the host overrides one.
fn nested(depth: usize) -> String {
    let outer = each(depth - 1, |n| {
        format!(
            "wirewrap::partial! {{ struct P{}<'a, T> extends P{n}<'a, T> -> () where T: Copy {{
                needs seed: T;
                named p{n}: u64 = |root: &u8| u64::from(*root), into(all);
            }} }}\n",
            n + 1
        )
    });
    let declarations = format!(
        "wirewrap::partial! {{ struct P0<'a, T> -> () where T: Copy {{
            needs seed: T;
            move input pin: char;
            root: u8 = |_: T| 1;
            list all: u64;
            named alias again: u8 = root;
            deferred later: &'a u8;
            try led: u16 = |_: char, root: &u8| Ok::<_, ()>(u16::from(*root)), dispose(|_| ());
        }} }}
        {outer}
        wirewrap::container! {{ struct App<'a> extends P{}<'a, i8> -> () {{
            const seed: i8 = 0;
            override root: u8 = || 2;
            transient sum: u32 = |led: &u16| u32::from(*led);
        }} }}
        wirewrap::container! {{ struct Child<'a, 'p> {{ parent app: &'p App<'p, wirewrap::Started>; inherit led: &'p u16; }} }}",
        depth - 1
    );
    let main = "let app = App::new('p');
        let app = app.start().unwrap();
        print!(\"{} {} {} {}\", app.sum(), app.all().len(), app.later().get(), Child::new(app).led());";
    format!("{} fn main() {{ {main} }}", inside_user_macros(&declarations))
}

#[test]
#[ignore = "slow"]
fn partials_nested_to_the_limit() {
    assert_eq!(run(&nested(DEPTH)), "2 15 2 2");
}

#[test]
#[ignore = "slow"]
fn partials_nested_past_the_limit() {
    refuses(&nested(DEPTH + 1), "partials are nested more than 16 deep in `App`");
}

#[test]
#[ignore = "slow"]
fn partials_nested_far_past_the_limit() {
    refuses(&nested(DEPTH + 6), "partials are nested more than 16 deep in `P17`");
}

/// What makes the macros go deeper.
#[derive(Clone, Copy, Default)]
struct Load {
    conditions: usize,
    /// Attributes that the macros do not know.
    attributes: usize,
    partials: usize,
    overrides: usize,
    inputs: usize,
    /// Pairs of predicates, which are eight tokens.
    predicates: usize,
    /// Plain bindings, which do not.
    plain: usize,
}

impl Load {
    /// The partial `Base` is always there.
    const FREE: usize = ROOM - 2;
    /// Those of `program`, without any load.
    const RECORDS: usize = 17;

    /// A child with every feature and this load, inside the user's macros.
    fn program(self, as_partial: bool) -> String {
        let partials =
            each(self.partials, |n| format!("wirewrap::partial! {{ struct P{n} {{ const p{n}: [u8; {n}] = [0; {n}]; }} }}\n"));
        let extends = each(self.partials, |n| format!(", P{n}"));
        let replaced = each(self.overrides, |n| format!("named const o{n}: u8 = 0;\n"));
        let overrides = each(self.overrides, |n| format!("named override const o{n}: u8 = 1;\n"));
        let inputs = each(self.inputs, |n| format!("named input i{n}: u8;\n"));
        let conditions = each(self.conditions, |n| format!("#[cfg(not(any()))] named const c{n}: u8 = 0;\n"));
        let attributes = each(self.attributes, |n| format!("#[rust_analyzer::skip] named const a{n}: u8 = 0;\n"));
        let plain = each(self.plain, |n| format!("named eager b{n}: u8 = |_: &u8| 0, into(all), dispose(|_| ());\n"));
        let predicates =
            if self.predicates == 0 { String::new() } else { format!("where {}", "'p: 'a, ".repeat(2 * self.predicates)) };
        let declaration = format!(
            "wirewrap::{}! {{
                #[cfg(not(any()))]
                struct App<'a, 'p>: Sync extends Base<'a> {extends} -> () {predicates} {{
                    parent outer: &'p Outer;
                    inherit wide: &'p u64;
                    const flag: bool = true;
                    override root: u8 = || 2;
                    named alias again: u8 = root;
                    deferred later: &'a u8 as dyn wirewrap::Deferred<&'a u8> + Sync, with(root);
                    move input pin: char;
                    async try move led: Box<u16> = async |_: char, _: &u8| Ok::<_, ()>(1), with(pin, _), then(Box::new);
                    shared queue: &'static str as &'static str = |_: Box<u16>| \"\", dispose(async |_| ());
                    {conditions} {attributes} {plain}
                }}
            }}",
            if as_partial { "partial" } else { "container" }
        );
        format!(
            "wirewrap::container! {{ struct Outer: Sync {{ wide: u64 = || 1; }} }}
            wirewrap::partial! {{ struct Inner {{ {replaced} root: u8 = || 1; }} }}
            wirewrap::partial! {{ struct Base<'a> extends Inner -> () {{
                {overrides} {inputs}
                needs flag: bool;
                list all: u8;
                named member: u8 = || 1, into(all);
                try signed: i8 = || Ok::<_, ()>(1), dispose(|_| ());
                transient count: usize = |all: &[&u8]| all.len();
            }} }}
            {partials} {}
            fn main() {{}}",
            inside_user_macros(&declaration)
        )
    }
}

/// A test that spends the room on one thing, at so much each, and the remainder on overrides.
macro_rules! loads {
    ($($thing:ident $cost:literal)*) => {$(paste::paste! {
        #[test]
        #[ignore = "slow"]
        fn [<a_full_load_of_ $thing>]() {
            let cost: usize = $cost;
            let mut load = Load { $thing: Load::FREE / cost, ..Load::default() };
            load.overrides += Load::FREE % cost;
            accepts(&load.program(false));
        }
    })*};
}

loads!(conditions 1 attributes 3 partials 2 overrides 1 inputs 2 predicates 1);

const MIXED: Load = Load { conditions: 4, attributes: 4, partials: 5, overrides: 16, inputs: 5, predicates: 10, plain: 0 };

#[test]
fn a_full_load_in_a_partial() {
    accepts(&MIXED.program(true));
}

#[test]
fn a_full_load_of_attributes_that_a_macro_passes_on() {
    let bindings = each(ROOM / 3, |n| format!("/// Documented.\n b{n}\n"));
    accepts(&inside_user_macros(&format!(
        "macro_rules! app {{
            ($(#[$doc:meta] $name:ident)*) => {{
                wirewrap::container! {{ struct App {{ $(#[$doc] named $name: u8 = || 1;)* }} }}
            }};
        }}
        app! {{ {bindings} }}
        fn main() {{ App::new().b0(); }}"
    )));
}

/// A container of so many bindings with `#[cfg]`, written by a macro of the user's.
fn conditional(count: usize) -> String {
    format!(
        "macro_rules! flags {{
            ($($name:ident)*) => {{ wirewrap::container! {{ struct Flags {{ $(#[cfg(all())] named const $name: bool = true;)* }} }} }};
        }}
        flags! {{ {} }}
        fn main() {{ print!(\"{{}}\", Flags::new().f{}()); }}",
        each(count, |n| format!("f{n} ")),
        count - 1
    )
}

#[test]
fn seventy_conditional_bindings() {
    assert_eq!(run(&conditional(70)), "true");
}

#[test]
fn past_the_recursion_limit_rustc_asks_for_a_higher_one_and_that_works() {
    let program = conditional(150);
    refuses(&program, "consider increasing the recursion limit by adding a `#![recursion_limit = \"256\"]`");
    accepts(&format!("#![recursion_limit = \"256\"] {program}"));
}

#[test]
fn fifty_inputs_of_a_partial_beside_an_override() {
    let (types, inputs) = (each(50, |n| format!("struct S{n}(u8);\n")), each(50, |n| format!("input s{n}: S{n};\n")));
    let arguments = each(50, |n| format!("S{n}({n}), "));
    let program = format!(
        "{types}
        wirewrap::partial! {{ struct Core {{ arc disk: u8 as dyn ToString = || 1; {inputs} }} }}
        wirewrap::container! {{ struct Test extends Core {{ override arc disk: char as dyn ToString = || 'm'; }} }}
        fn main() {{ let test = Test::new({arguments}); print!(\"{{}} {{}}\", test.disk(), test.s49().0); }}"
    );
    assert_eq!(run(&program), "m 49");
}

#[test]
fn an_eager_child_with_twenty_six_overrides() {
    let program = format!(
        "struct Slot<const N: usize>(u8);
        macro_rules! family {{
            ($($name:ident $n:literal)*) => {{
                wirewrap::container! {{ struct Outer {{ $($name: Slot<$n> = || Slot(0);)* }} }}
                wirewrap::container! {{
                    struct Inner<'a, 'p>: Eager {{ parent outer: &'p Outer; $(override $name: Slot<$n> = || Slot(1);)* }}
                }}
            }};
        }}
        family! {{ {} }}
        fn main() {{ let outer = Outer::new(); print!(\"{{}} {{}}\", outer.s25().0, Inner::new().start(&outer).s25.0); }}",
        each(26, |n| format!("s{n} {n} "))
    );
    assert_eq!(run(&program), "0 1");
}

#[test]
#[ignore = "slow"]
fn a_host_of_sixty_partials() {
    let partial = |n| format!("wirewrap::partial! {{ struct P{n} {{ p{n}: [u8; {n}] = || [0; {n}]; }} }}\n");
    let program = format!(
        "{}
        wirewrap::container! {{ struct App extends P0 {} {{ transient sum: usize = |a: &[u8; 1], b: &[u8; 59]| a.len() + b.len(); }} }}
        fn main() {{ print!(\"{{}}\", App::new().sum()); }}",
        each(60, partial),
        each(59, |n| format!(", P{}", n + 1))
    );
    assert_eq!(run(&program), "60");
}

const TOO_MANY: &str = "this declaration has more than 2,048 bindings";

/// A full load, and so many records.
fn full(records: usize) -> Load {
    let loaded = MIXED.conditions + MIXED.attributes + 2 * MIXED.partials + 2 * MIXED.overrides + MIXED.inputs;
    Load { plain: records - Load::RECORDS - loaded, ..MIXED }
}

#[test]
#[ignore = "slow"]
fn every_limit_at_once() {
    accepts(&full(RECORDS).program(false));
    refuses(&full(RECORDS + 1).program(false), TOO_MANY);
}

#[test]
fn one_record_too_many() {
    refuses(&chain(RECORDS + 1, "||", "App::new().s0();"), TOO_MANY);
    refuses(&chain_of("named eager shared", RECORDS + 1, "||", ""), TOO_MANY);
}

/// The macros change to a larger table of numbers above 128 records.
#[test]
#[ignore = "slow"]
fn around_the_end_of_the_small_table() {
    accepts(&full(128).program(false));
    accepts(&full(129).program(false));
}

#[test]
#[ignore = "slow"]
fn the_longest_chain() {
    accepts(&chain(RECORDS, "||", "App::new().s0();"));
}

/// An alias finds its target by comparing names while compiling, so those that name the last binding cost most.
/// The work is aliases times bindings: at a thousand of each, rustc warns that it takes long.
#[test]
#[ignore = "slow"]
fn fifty_aliases_among_a_thousand_bindings() {
    let aliases = each(50, |n| format!("named alias again_{n}: u8 = a_long_name_949;\n"));
    let bindings = each(950, |n| format!("named a_long_name_{n}: u8 = || 1;\n"));
    accepts(&format!("wirewrap::container! {{ struct App<'a> {{ {aliases} {bindings} }} }} fn main() {{}}"));
}

fn cycle(length: usize) {
    let path = |from: usize| each(8, |n| format!("s{} -> ", from + n));
    let expected = format!("circular dependency in `App`: {}({} more) -> {}s0", path(0), length - 16, path(length - 8));
    refuses(&chain(length, "|_: &S0|", "App::new().s0();"), &expected);
}

#[test]
fn a_long_cycle_shows_both_ends() {
    cycle(100);
}

#[test]
#[ignore = "slow"]
fn the_longest_cycle_shows_both_ends() {
    cycle(RECORDS);
}

#[test]
fn a_cycle_of_long_names_still_closes_and_has_its_remedy() {
    let name = |n: usize| format!("the_repository_of_all_customers_orders_invoices_and_refunds_number_{}", n % 40);
    let bindings = each(40, |n| format!("named {}: u8 = |next: &u8| *next, with({});\n", name(n), name(n + 1)));
    let program = format!("wirewrap::container! {{ struct App {{ {bindings} }} }} fn main() {{}}");
    refuses(&program, &format!("{} -> {}\n", name(39), name(0)));
    refuses(&program, "help: move what they share");
}
