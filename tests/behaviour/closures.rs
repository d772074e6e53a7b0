//! Closures whose result borrows from a parameter, and `?` in a closure.

use std::num::ParseIntError;

use wirewrap::StartError;

use crate::support::*;

struct Config {
    baud: u32,
    url: String,
}

struct Uart<'a>(&'a Config, u32);

fn config() -> Config {
    Config { baud: 9600, url: "42".into() }
}

async fn connect(url: &str) -> usize {
    pause().await;
    url.len()
}

async fn parse(url: &str) -> Result<u8, ParseIntError> {
    url.parse()
}

wirewrap::partial! {
    struct Serial<'a> {
        needs config: &'a Config;
        uart: Uart<'a> = |config: &Config| Uart(config, config.baud);
    }
}

#[test]
fn in_every_kind_of_binding() {
    wirewrap::container! {
        struct App<'a> {
            input config: Config;
            uart: Uart<'a> = |config: &Config| Uart(config, config.baud);
            transient url: &'a str = |config: &Config| config.url.as_str();
            shared baud: &'a u32 = |config: &Config| &config.baud;
            move bytes: &'a [u8] = |config: &Config| config.url.as_bytes();
            (first: &'a u8, move rest: std::str::Chars<'a>) = |config: &Config| (&config.url.as_bytes()[0], config.url.chars());
        }
    }
    let app = App::new(config());
    assert!(std::ptr::eq(app.uart().0, app.config()));
    assert_eq!((app.uart().1, app.url(), *app.baud(), app.bytes()), (9600, "42", 9600, Some(&b"42"[..])));
    assert_eq!((**app.first(), app.rest().unwrap().count()), (b'4', 2));
}

#[test]
fn in_then() {
    wirewrap::container! {
        struct App<'a> {
            input config: Config;
            transient tail: &'a str = |config: &Config| config.url.as_str(), then(|url: &str| &url[1..]);
        }
    }
    assert_eq!(App::new(config()).tail(), "2");
}

#[test]
fn in_a_partial_an_override_and_a_child() {
    wirewrap::container! {
        struct Root<'a> extends Serial<'a> {
            input config: Config;
        }
    }
    wirewrap::container! {
        struct Child<'a, 'p> {
            parent root: &'p Root<'p>;
            inherit config: &'p Config;
            url: &'p str = |config: &Config| config.url.as_str();
        }
    }
    wirewrap::container! {
        struct Slow<'a> extends Serial<'a> {
            input config: Config;
            override eager uart: Uart<'a> = |config: &Config| Uart(config, config.baud / 8);
        }
    }
    let root = Root::new(config());
    let url: &str = Child::new(&root).url();
    assert_eq!((root.uart().1, url, Slow::new(config()).start().uart().1), (9600, "42", 1200));
}

#[test]
fn a_future_may_borrow_and_so_may_its_output() {
    wirewrap::container! {
        struct Owned -> ParseIntError {
            input config: Config;
            async length: usize = |config: &Config| connect(&config.url);
            try async number: u8 = |config: &Config| parse(&config.url);
            async baud: u32 = |config: &Config| async move { config.baud };
        }
    }
    wirewrap::container! {
        struct Lending<'a> {
            input config: Config;
            async uart: Uart<'a> = async |config: &Config| Uart(config, 1);
            async url: &'a str = |config: &Config| async move { config.url.as_str() };
        }
    }
    let (owned, lending) = (Owned::new(config()), Lending::new(config()));
    let (owned, lending) = (block_on(owned.start()).unwrap(), block_on(lending.start()));
    assert_eq!((*owned.length(), *owned.number(), *owned.baud()), (2, 42, 9600));
    assert_eq!((lending.uart().0.baud, *lending.url()), (9600, "42"));
}

#[test]
fn the_future_of_a_hook_may_borrow() {
    async fn close(url: &str) {
        note(if url == "42" { "closed" } else { "wrong" });
    }
    wirewrap::container! {
        struct App {
            input config: Config, dispose(async |config: &Config| close(&config.url).await);
        }
    }
    block_on(App::new(config()).shutdown());
    assert_eq!(events(), ["closed"]);
}

#[test]
fn at_every_arity() {
    macro_rules! arities {
        ($($name:ident $future:ident [$($parameter:ident)*])*) => {
            wirewrap::container! {
                struct App<'a> {
                    input number: u8;
                    $(
                        named transient $name: Vec<&'a u8> = |$($parameter: &u8),*| vec![$($parameter),*];
                        named async $future: Vec<&'a u8> = |$($parameter: &u8),*| async move { vec![$($parameter),*] };
                    )*
                }
            }
            let app = App::new(7);
            let app = block_on(app.start());
            let made = [$((app.$name(), app.$future().clone())),*];
            assert_eq!(made.to_vec(), (1..=16).map(|n| (vec![&7; n], vec![&7; n])).collect::<Vec<_>>());
        };
    }
    arities! {
        s1 f1 [a] s2 f2 [a b] s3 f3 [a b c] s4 f4 [a b c d] s5 f5 [a b c d e] s6 f6 [a b c d e f] s7 f7 [a b c d e f g]
        s8 f8 [a b c d e f g h] s9 f9 [a b c d e f g h i] s10 f10 [a b c d e f g h i j] s11 f11 [a b c d e f g h i j k]
        s12 f12 [a b c d e f g h i j k l] s13 f13 [a b c d e f g h i j k l m] s14 f14 [a b c d e f g h i j k l m n]
        s15 f15 [a b c d e f g h i j k l m n o] s16 f16 [a b c d e f g h i j k l m n o p]
    }
}

#[test]
fn annotated_and_bare_parameters_mix_with_patterns_and_with() {
    struct Pair(u8, u8);
    struct View<'a>(&'a u8, &'a Config, u8);
    wirewrap::container! {
        struct App<'a> {
            input config: Config;
            input pair: Pair;
            named const extra: u8 = 5;
            view: View<'a> = |Pair(a, b): &Pair, config, mut extra: u8| {
                extra += b;
                View(a, config, extra)
            }, with(_, _, extra);
        }
    }
    let app = App::new(config(), Pair(1, 2));
    assert_eq!((*app.view().0, app.view().1.baud, app.view().2), (1, 9600, 7));
}

#[test]
fn a_question_mark_converts_into_the_headers_error() {
    impl From<ParseIntError> for Unreadable {
        fn from(_: ParseIntError) -> Self {
            Self
        }
    }
    #[derive(Debug, PartialEq)]
    struct Unreadable;
    wirewrap::partial! {
        struct Parsing -> Unreadable {
            shared input text: &'static str;
            try small: u8 = |text: &str| Ok(text.parse::<u8>()? + 1);
        }
    }
    wirewrap::container! {
        struct App extends Parsing -> Unreadable {
            try async wide: u16 = async |text: &str| Ok(u16::from(parse(text).await?) * 2);
            try run check = |text: &str| {
                text.parse::<i8>()?;
                Ok(())
            };
        }
    }
    let app = App::new("42");
    let app = block_on(app.start()).unwrap();
    assert_eq!((*app.small(), *app.wide()), (43, 84));
    for (text, binding) in [("x", "small"), ("200", "check")] {
        assert_eq!(block_on(App::new(text).start()).err(), Some(StartError::Failed { binding, cause: Unreadable }));
    }
}

#[cfg(any(feature = "std", feature = "critical-section"))]
#[test]
fn in_a_sync_container_whose_start_is_spawned() {
    wirewrap::container! {
        struct App<'a>: Sync extends Serial<'a> {
            input config: Config;
            async length: usize = |config: &Config| connect(&config.url);
        }
    }
    let seen = spawn(async {
        let app = App::new(config());
        let app = app.start().await;
        (app.uart().1, *app.length())
    });
    assert_eq!(seen, (9600, 2));
}
