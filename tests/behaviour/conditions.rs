//! `#[cfg]` within a binding: on a closure's parameter, a part of a pattern and an entry of `with`.
//!
//! `cfg(test)` holds here, and `cfg(not(test))` does not. What is under the latter names nothing that exists.

use crate::support::*;

struct Config(String);
struct Link<'a>(&'a mut [u8], u8);
struct Pins(#[expect(dead_code, reason = "skipped")] u8, #[cfg(not(test))] Missing, u16);

struct Board {
    led: char,
    #[cfg(not(test))]
    radio: Missing,
    spare: Loud<0>,
}

fn board() -> Board {
    noted("board", Board { led: 'l', spare: Loud("spare") })
}

fn join(a: u8, b: u16, c: u32) -> String {
    format!("{a} {b} {c}")
}

fn pair(a: u8, b: u8) -> u32 {
    10 * u32::from(a) + u32::from(b)
}

/// Declares a container or a partial that has a condition in each place.
macro_rules! conditional {
    ($maker:ident $($header:tt)*) => {
        wirewrap::$maker! {
            struct $($header)* {
                (#[cfg(test)] shared small: u8, #[cfg(not(test))] radio: Missing, shared wide: u16) = || (1, 2);
                sum: u64 = |#[cfg(not(test))] _: &Missing, a: u8, #[cfg(test)] b: u16| u64::from(a) + u64::from(b);
                text: String = join, with(#[cfg(not(test))] radio, #[cfg(test)] _, wide, pair(#[cfg(not(test))] 9, 4, _));
                move link: Link<'a> = Link, with(#[cfg(not(test))] mut rx: Missing, #[cfg(test)] mut tx: [u8; 3], _);
            }
        }
    };
}

conditional!(partial Base<'a>);

#[test]
fn in_a_lazy_container_and_through_a_partial() {
    conditional!(container Flat<'a>);
    wirewrap::container! {
        struct Host<'a> extends Base<'a> {
            override shared wide: u16 = || 7;
        }
    }
    let (mut flat, mut host) = (Flat::new(), Host::new());
    let (flat, host) = (flat.start(), host.start());
    assert_eq!((*flat.sum(), flat.text().as_str(), flat.link().unwrap().0.len()), (3, "1 2 41", 3));
    assert_eq!((*host.sum(), host.text().as_str(), host.link().unwrap().1), (8, "1 7 41", 1));
    let names: Vec<&str> = Flat::GRAPH.bindings().map(|binding| binding.name()).collect();
    assert_eq!(names, ["small", "wide", "sum", "text", "tx", "link"]);
}

#[test]
fn in_an_eager_container() {
    conditional!(container Flat<'a>: Eager);
    wirewrap::container! {
        struct Host<'a>: Eager extends Base<'a> {}
    }
    let (mut flat, mut host) = (Flat::new(), Host::new());
    let (flat, host) = (flat.start(), host.start());
    assert_eq!((*flat.sum, flat.text.as_str(), flat.link.0.len()), (3, "1 2 41", 3));
    assert_eq!((*host.sum, host.text.as_str(), host.link.0.len()), (3, "1 2 41", 3));
}

#[cfg(any(feature = "std", feature = "critical-section"))]
#[test]
fn in_a_sync_container() {
    conditional!(container App<'a>: Sync);
    let mut app = App::new();
    let app = app.start();
    let seen = std::thread::scope(|scope| scope.spawn(|| (*app.sum(), app.text().clone(), app.link().unwrap().1)).join());
    assert_eq!(seen.unwrap(), (3, "1 2 41".into(), 1));
}

#[test]
fn in_a_generic_partial() {
    conditional!(partial Generic<'a, T> where T: Copy);
    wirewrap::container! {
        struct App<'a> extends Generic<'a, char> {}
    }
    let mut app = App::new();
    let app = app.start();
    assert_eq!((*app.sum(), app.text().as_str(), app.link().unwrap().0.len()), (3, "1 2 41", 3));
}

#[test]
fn in_a_child() {
    wirewrap::container! {
        struct Root {
            const small: u8 = 1;
        }
    }
    wirewrap::container! {
        struct Child<'a, 'p> {
            inherit parent root: &'p Root;
            (#[cfg(not(test))] radio: Missing, shared wide: u16) = |#[cfg(test)] a: u8, #[cfg(not(test))] _: Missing| (a.into(),);
            move link: Link<'a> = Link, with(#[cfg(test)] mut tx: [u8; 2], #[cfg(not(test))] _, _);
        }
    }
    let root = Root::new();
    let mut child = Child::new(&root);
    let child = child.start();
    assert_eq!((child.wide(), child.link().map(|link| (link.0.len(), link.1))), (1, Some((2, 1))));
}

#[test]
fn a_closure_may_borrow_and_be_async() {
    wirewrap::container! {
        struct App<'a> {
            input config: Config;
            text: &'a str = |config: &'a Config, #[cfg(not(test))] _: &Missing| config.0.as_str();
            async length: usize = async |#[cfg(not(test))] _: &Missing, config: &Config| config.0.len();
            async first: u8 = |#[cfg(test)] config: &'a Config| async move { config.0.as_bytes()[0] };
            bytes: &'a [u8] = |#[allow(unused_mut, reason = "a ] or a ,")] mut config: &Config| config.0.as_bytes();
        }
    }
    let app = App::new(Config("42".into()));
    let app = block_on(app.start());
    assert_eq!((*app.text(), *app.length(), *app.first(), *app.bytes()), ("42", 2, b'4', &b"42"[..]));
}

#[test]
fn on_the_parts_of_each_pattern() {
    wirewrap::container! {
        struct App {
            Board {
                /// Documented.
                #[cfg(test)]
                pub led: char,
                #[cfg(test)]
                #[cfg(not(test))]
                radio: Missing,
                ..
            } = board;
            Pins(#[cfg(test)] _, #[cfg(not(test))] _, wide: u16) = || Pins(1, 2);
            input other: Board { #[cfg(not(test))] radio: Missing, spare: Loud<0>, .. };
        }
    }
    let app = App::new(board());
    assert_eq!((*app.led(), *app.wide(), app.spare().0), ('l', 2, "spare"));
    assert_eq!(events(), ["board", "board", "spare"]);
}

#[test]
fn a_pattern_goes_with_its_last_part_and_a_binding_stays() {
    wirewrap::container! {
        struct App {
            eager (#[cfg(not(test))] radio: Missing, _) = missing;
            input board: Board { #[cfg(not(test))] radio: Missing, .. };
        }
    }
    assert_eq!(lines(App::GRAPH), ["board: Board (move input)"]);
    assert_eq!(App::new(board()).board().map(|board| board.led), Some('l'));
}

#[test]
fn an_entry_that_is_left_out_is_no_dependency() {
    wirewrap::container! {
        struct App {
            named const a: u8 = 1;
            named const b: u8 = 2;
            named const c: u8 = 3;
            transient outer: u32 = pair, with(#[cfg(test)] #[cfg(not(test))] a, #[cfg(test)] #[cfg(test)] b, 5, #[cfg(not(test))] c);
            transient inner: String = join, with(0, #[cfg(test)] 2 + 2, pair(#[cfg(not(test))] a, c, #[cfg(test)] b,),);
            transient none: char = || 'n', with(#[cfg(not(test))] _);
        }
    }
    let app = App::new();
    assert_eq!((app.outer(), app.inner().as_str(), app.none()), (25, "0 4 32", 'n'));
    assert_eq!(lines(App::GRAPH)[3..5], ["outer: u32 (transient) -> b", "inner: String (transient) -> c, b"]);
}

#[test]
fn a_call_is_wired_only_by_the_arguments_that_are_left() {
    fn bytes(#[cfg(not(test))] _: u8) -> &'static [u8; 2] {
        &[1, 2]
    }
    // Only an expression is coerced.
    wirewrap::container! {
        struct App {
            transient length: usize = <[u8]>::len, with(bytes(#[cfg(not(test))] _));
        }
    }
    assert_eq!(App::new().length(), 2);
}

#[test]
fn a_temporary_lives_until_the_constructor_has_run() {
    fn measure(text: &str, more: u8) -> usize {
        text.len() + usize::from(more)
    }
    wirewrap::container! {
        struct App {
            const more: u8 = 1;
            transient length: usize = |length: usize| length, with(measure(#[cfg(test)] &"ab".repeat(2), _));
        }
    }
    assert_eq!(App::new().length(), 5);
}

#[test]
fn storage_beside_every_sort_of_expression() {
    type Mixed = (i8, u8, [u8; 1], bool, u8, u8);
    fn mixed(a: i8, b: &u8, c: [u8; 1], d: bool, e: fn(u8, u8) -> u8, f: u8) -> Mixed {
        (a, *b, c, d, e(1, 2), f)
    }
    wirewrap::container! {
        struct App<'a> {
            mixed: Mixed = mixed, with(-1, &2, [3], !{ true }, |a: u8, #[allow(unused_mut)] mut b: u8| a + b, <u8>::min(4, 5));
            move link: Link<'a> = Link, with(#[cfg(test)] mut tx: [u8; 3], { 2 } * 3,);
        }
    }
    let mut app = App::new();
    let app = app.start();
    assert_eq!((*app.mixed(), app.link().unwrap().1), ((-1, 2, [3], false, 3, 4), 6));
}

#[test]
fn beside_true_and_false() {
    wirewrap::container! {
        struct Yes {
            flag: bool = |flag: bool| flag, with(true, #[cfg(not(test))] 1 + 1);
        }
    }
    wirewrap::container! {
        struct No {
            flag: bool = |flag: bool| flag, with(#[cfg(not(test))] 1 + 1, #[cfg(test)] false);
        }
    }
    assert_eq!((*Yes::new().flag(), *No::new().flag()), (true, false));
}

#[test]
fn beside_the_fragments_of_a_macro() {
    macro_rules! app {
        ($Buffer:ty, $value:expr) => {
            wirewrap::container! {
                struct Stored<'a> {
                    move link: Link<'a> = Link, with(#[cfg(test)] mut tx: $Buffer, 1 + $value);
                }
            }
            wirewrap::container! {
                struct Given<'a> {
                    move link: Link<'a> = Link, with(mut tx: $Buffer, #[cfg(not(test))] _, $value);
                }
            }
        };
    }
    app!([u8; 2], u8::pow(2, 2));
    let (mut stored, mut given) = (Stored::new(), Given::new());
    assert_eq!((stored.start().link().unwrap().1, given.start().link().unwrap().1), (5, 4));
}
