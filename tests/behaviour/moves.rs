use crate::support::*;

#[derive(Debug, PartialEq)]
struct Pin(u8);
struct Led(Pin);
struct Task(Led);

wirewrap::partial! {
    struct Board {
        move input pin: Pin;
        move led: Led = |pin| noted("led", Led(pin));
    }
}

#[test]
fn a_value_moves_to_its_consumer_and_out_once() {
    wirewrap::container! {
        struct App extends Board {
            pub move task: Task = Task;
            named move input spare: Pin;
        }
    }
    let app = App::new(Pin(1), Pin(2));
    assert_eq!(app.task().unwrap().0.0, Pin(1));
    assert!(app.task().is_none());
    assert_eq!((app.spare(), app.spare(), events()), (Some(Pin(2)), None, vec!["led"]));
}

#[test]
fn start_builds_a_moved_product_and_an_override_frees_the_input() {
    wirewrap::container! {
        struct App extends Board {
            override eager move led: Led = || noted("mock", Led(Pin(0)));
            task: Task = Task;
        }
    }
    let app = App::new(Pin(1));
    let app = app.start();
    assert_eq!(events(), ["mock"]);
    assert_eq!((&app.task().0.0, app.pin()), (&Pin(0), Some(Pin(1))));
}

#[test]
fn a_retry_says_that_the_moved_value_is_gone() {
    wirewrap::container! {
        struct App {
            move input pin: Pin;
            led: Led = |_: Pin| -> Led { panic!("short circuit") };
        }
    }
    let app = App::new(Pin(1));
    assert_eq!(panic_of(|| app.led()), "short circuit");
    assert_eq!(panic_of(|| app.led()), "the `move` binding `pin` is gone: an earlier attempt to build its consumer took it");
}

#[test]
fn a_lazy_move_whose_constructor_panics_can_be_asked_for_again() {
    use std::sync::atomic::{AtomicBool, Ordering::SeqCst};

    wirewrap::partial! {
        struct Flaky {
            input fail: AtomicBool;
            move pin: Pin = |fail: &AtomicBool| if fail.swap(false, SeqCst) { panic!("no power") } else { noted("pin", Pin(1)) };
        }
    }
    macro_rules! retried {
        ($($bound:tt)*) => {{
            wirewrap::container! {
                struct Direct $($bound)* extends Flaky {}
            }
            wirewrap::container! {
                struct Consumed $($bound)* extends Flaky {
                    led: Led = Led;
                }
            }
            let (direct, consumed) = (Direct::new(true.into()), Consumed::new(true.into()));
            assert_eq!([panic_of(|| direct.pin()), panic_of(|| consumed.led())], ["no power"; 2]);
            assert_eq!((direct.pin(), direct.pin(), &consumed.led().0), (Some(Pin(1)), None, &Pin(1)));
            assert_eq!(events(), ["pin", "pin"]);
        }};
    }
    retried!();
    #[cfg(any(feature = "std", feature = "critical-section"))]
    retried!(: Sync);
}
