//! Ordinary Rust in headers, types and clauses.

use crate::support::*;

#[test]
fn a_constant_of_the_lists_own_type_joins_it() {
    wirewrap::partial! {
        struct Web<'a> {
            list ports: u16;
            named const http: u16 = 80, into(ports);
        }
    }
    wirewrap::container! {
        struct Flat<'a> {
            list ports: u16;
            list texts: dyn std::fmt::Display;
            named const http: u16 = 80, into(ports, texts);
        }
    }
    wirewrap::container! {
        struct Host<'a> extends Web<'a> {
            named const https: u16 = 400 + 43, into(ports);
            named override const http: u16 = 8080;
        }
    }
    let flat = Flat::new();
    assert_eq!((flat.ports(), flat.texts()[0].to_string()), (&[&80][..], "80".into()));
    assert_eq!(Host::new().ports(), [&8080, &443]);
}

#[test]
fn closures_may_be_move_or_async_move() {
    wirewrap::partial! {
        struct Base {
            a: u8 = move || 1, then(move |a| a + 1), dispose(move |_| note("a"));
            b: u16 = || 3, dispose(async move |_| note("b"));
        }
    }
    wirewrap::container! {
        struct App extends Base {
            async c: u32 = async move |a: &u8, b: &u16| u32::from(*a) + u32::from(*b), dispose(async move |c: &u32| {
                note(if *c == 5 { "c" } else { "wrong" });
            });
        }
    }
    block_on(async { App::new().start().await.shutdown().await });
    assert_eq!(events(), ["c", "b", "a"]);
}

#[test]
fn const_arguments_of_every_form() {
    const TWO: i32 = 2;
    wirewrap::partial! {
        struct Offset<const N: i32, const C: char, const B: bool> {
            const by: (i32, char, bool) = (N, C, B);
        }
    }
    wirewrap::partial! {
        struct Back extends Offset<-7, '>', false> {}
    }
    wirewrap::container! {
        struct Negative extends Offset<-1, 'n', true> {}
    }
    wirewrap::container! {
        struct Block extends Offset<{ TWO - 5 }, 'b', { TWO > 1 },> {}
    }
    wirewrap::container! {
        struct Named extends Offset<TWO, 'c', false> {}
    }
    wirewrap::container! {
        struct Nested extends Back {}
    }
    assert_eq!([Negative::new().by(), Block::new().by()], [(-1, 'n', true), (-3, 'b', true)]);
    assert_eq!([Named::new().by(), Nested::new().by()], [(2, 'c', false), (-7, '>', false)]);
}

#[test]
fn many_lifetimes_before_a_type() {
    wirewrap::partial! {
        struct Many<'a, 'b, 'c, 'd, T> {
            shared input b: &'b u8;
            shared input c: &'c u16;
            shared input d: &'d u32;
            input t: T;
        }
    }
    wirewrap::container! {
        struct App<'a, 'b, 'c> extends Many<'a, 'b, 'c, 'static, Vec<Option<&'b u8>>> {}
    }
    let (b, c) = (1, 2);
    let app = App::new(&b, &c, &3, vec![Some(&b)]);
    assert_eq!((*app.b(), *app.c(), *app.d(), app.t()[0]), (1, 2, 3, Some(&1)));
}

#[test]
fn type_arguments_of_every_form() {
    wirewrap::partial! {
        struct Three<A, B, C> {
            named input a: A;
            named input b: B;
            named input c: C;
        }
    }
    wirewrap::container! {
        struct App extends Three<fn(u8) -> u8, <Vec<u8> as IntoIterator>::Item, [(u8, ::std::primitive::char); 1]> {}
    }
    let app = App::new(|n| n + 1, 2, [(3, 'c')]);
    assert_eq!((app.a()(*app.b()), app.c()[0]), (3, (3, 'c')));
}

#[test]
fn inline_bounds_on_a_partial() {
    wirewrap::partial! {
        struct Bounded<'a, 'b: 'a, T: Into<u32> + Copy + 'b, I: Iterator<Item = Option<T>> + Clone, const N: usize> {
            shared input first: &'b T;
            input rest: I;
            transient sum: u32 = |first: &T, rest: &I| (*first).into() + rest.clone().take(N).flatten().map(T::into).sum::<u32>();
        }
    }
    wirewrap::container! {
        struct App<'a, 'b> extends Bounded<'a, 'b, u8, std::iter::Repeat<Option<u8>>, 3> {}
    }
    assert_eq!(App::new(&1, std::iter::repeat(Some(2))).sum(), 7);
}

wirewrap::partial! {
    struct Core {
        input a: u8;
    }
}

wirewrap::partial! {
    #[cfg(any())]
    struct Metrics {
        input b: u16;
    }
}

wirewrap::partial! {
    struct Tracing {
        input c: char;
    }
}

#[test]
fn cfg_on_a_partial_in_extends() {
    wirewrap::container! {
        struct Last extends Core, #[cfg(any())] Metrics {}
    }
    wirewrap::container! {
        struct Only extends #[cfg(any())] Metrics {}
    }
    wirewrap::partial! {
        struct Mixed extends #[cfg(any())] Metrics, Core, #[cfg(test)] #[cfg(not(any()))] Tracing {}
    }
    wirewrap::container! {
        struct Host extends Mixed {}
    }
    let host = Host::new(2, 'c');
    assert_eq!((*Last::new(1).a(), *host.a(), *host.c()), (1, 2, 'c'));
    assert_eq!(format!("{:?} {}", Only::new(), Only::GRAPH.bindings().count()), "Only 0");
}

#[test]
fn a_constant_is_evaluated_to_its_value() {
    use std::num::NonZeroU32;
    wirewrap::partial! {
        struct Serial<const BAUD: u32> {
            const baud: NonZeroU32 = NonZeroU32::new(BAUD).unwrap();
            // Replaced below, and so never used.
            const spare: Option<String> = None;
        }
    }
    wirewrap::container! {
        struct App extends Serial<9600> {
            override const spare: Option<String> = Some(String::new());
        }
    }
    assert_eq!((App::new().baud().get(), App::new().spare()), (9600, Some(String::new())));
}
