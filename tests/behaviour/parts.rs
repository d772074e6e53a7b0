//! `Parts`, the name for what an `Eager` start returns.

use wirewrap::{Parts, container, partial};

use crate::support::*;

struct Timer(u32);
struct Led(u8);
struct Uart<'a>(&'a u32);

struct Noisy(&'static str);

impl Drop for Noisy {
    fn drop(&mut self) {
        noted(self.0, ());
    }
}

partial! {
    struct Lights<T: Default> {
        move led: Led = || Led(13);
        move spare: T = T::default;
        shared level: u8 = || 7;
        named volts: u16 = || 5;
    }
}

#[test]
fn with_a_lifetime_they_are_passed_returned_and_taken_apart() {
    container! {
        struct App<'a, 'b>: Eager {
            input baud: u32;
            shared input label: &'b str;
            uart: Uart<'a> = Uart;
            mut buffer: [u8; 4];
        }
    }
    fn boot<'a, 'b>(app: &'a mut App<'a, 'b>, label: &'b str) -> Parts<App<'a, 'b>> {
        app.start(9600, label)
    }
    fn read(Parts::<App> { uart, buffer, label, .. }: Parts<App<'_, '_>>) -> (u32, usize, usize) {
        (*uart.0, buffer.len(), label.len())
    }
    let label = String::from("debug");
    assert_eq!(read(boot(&mut App::new(), &label)), (9600, 4, 5));
}

#[test]
fn those_of_a_static_container_are_static() {
    container! { struct App: Eager + 'static { timer: Timer = || Timer(3); } }
    fn boot() -> Parts<App> {
        Box::leak(Box::new(App::new())).start()
    }
    let timer: &'static Timer = boot().timer;
    assert_eq!(timer.0, 3);
}

#[test]
fn those_that_borrow_nothing_outlive_the_container() {
    container! {
        struct App: Eager extends Lights<u64> {
            move timer: Timer = || Timer(3);
            const name: &'static str = "app";
            omit volts;
        }
    }
    fn boot() -> Parts<App> {
        App::new().start()
    }
    fn same(parts: Parts<&App>) -> Parts<App> {
        parts
    }
    let Parts::<App> { led, spare, level, timer, name, .. } = same(boot());
    assert_eq!((led.0, spare, level, timer.0, name), (13, 0, 7, 3, "app"));
}

#[test]
fn those_that_borrow_are_named_by_a_reference() {
    container! { struct App: Eager extends Lights<u64> {} }
    fn boot(app: &mut App) -> Parts<&App> {
        app.start()
    }
    fn volts(parts: Parts<&App>) -> u16 {
        *parts.volts
    }
    let mut app = App::new();
    assert_eq!([volts(boot(&mut app)), volts(boot(&mut app))], [5, 5]);
    let Parts::<&App> { led, .. } = app.start();
    assert_eq!(led.0, 13);
}

#[test]
fn a_hook_or_a_moved_type_can_be_what_borrows() {
    partial! { struct Serial { const uart: Uart<'this> = Uart(&1); } }
    container! { struct Hosted: Eager extends Serial {} }
    container! { struct Own: Eager { move uart: Uart<'this> = || Uart(&2); } }
    container! { struct Hooked: Eager { shared port: u8 = || 3, dispose(|_| noted("closed", ())); } }
    fn close(parts: Parts<&Hooked>) {
        parts.shutdown.run();
    }
    close(Hooked::new().start());
    assert_eq!((*Hosted::new().start().uart.0, *Own::new().start().uart.0, events()), (1, 2, vec!["closed"]));
}

#[test]
fn debug_names_what_is_handed_out() {
    container! {
        struct App: Eager extends Lights<u64> -> &'static str {
            shared input fails: bool;
            move timer: Timer = || Timer(3);
            move r#type: u32 = |timer: Timer| timer.0;
            transient fresh: char = || 'x';
            try run check = |fails: bool| if fails { Err("no") } else { Ok(()) };
            override const level: u8 = 1;
            omit volts;
        }
    }
    assert_eq!(App::new().start(true).unwrap_err().cause, "no");
    let parts: Parts<App> = App::new().start(false).unwrap();
    assert_eq!(format!("{parts:?}"), "Parts { led: .., spare: .., fails: .., type: .., level: .. }");
}

#[test]
fn an_async_start_gives_them_too() {
    container! { struct App<'a>: Eager { async timer: Timer = async || Timer(3); } }
    async fn boot<'a>(app: &'a mut App<'a>) -> Parts<App<'a>> {
        app.start().await
    }
    fn sent<F: Send>(future: F) -> F {
        future
    }
    assert_eq!(block_on(sent(boot(&mut App::new()))).timer.0, 3);
}

#[test]
fn each_order_of_dropping_has_the_name() {
    macro_rules! dropped {
        ($([$name:ident $($after:ident)?])*) => {{
            container! {
                struct App: Eager + Drop {
                    $(named move $name: Noisy = || Noisy(stringify!($name)) $(, after($after))?;)*
                }
            }
            let parts: Parts<App> = App::new().start();
            assert_eq!(format!("{parts:?}"), "Parts { a: .., b: .., c: .. }");
            let Parts::<App> { a: Noisy(first), .. } = &parts;
            assert_eq!(*first, "a");
            drop(parts);
            events()
        }};
    }
    assert_eq!(dropped!([a][b][c]), ["c", "b", "a"]);
    assert_eq!(dropped!([a] [b a] [c b]), ["c", "b", "a"]);
    assert_eq!(dropped!([a c] [b] [c]), ["b", "a", "c"]);
    assert_eq!(dropped!([a b] [b c] [c]), ["a", "b", "c"]);
}

mod board {
    struct Secret(u8);
    pub struct Lamp(pub u8);

    wirewrap::container! {
        pub struct App: Eager {
            move secret: Secret = || Secret(4);
            move kept: Option<Secret> = || None;
            pub move lamp: Lamp = |secret: Secret| Lamp(secret.0);
        }
    }
}

#[test]
fn private_types_stay_private() {
    fn lamp(Parts::<board::App> { lamp, .. }: Parts<board::App>) -> u8 {
        lamp.0
    }
    assert_eq!(lamp(board::App::new().start()), 4);
}
