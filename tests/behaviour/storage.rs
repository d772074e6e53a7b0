//! Storage that is declared in `with`, and arrays without a constructor.

use crate::support::*;

struct Queue(u8);

impl Queue {
    fn new(depth: u8) -> Self {
        Self(noted("queue", depth))
    }
}

struct Port<'a> {
    rx: &'a mut [u8],
    tx: &'a mut [u8; 40],
    queue: &'a mut Queue,
}

impl<'a> Port<'a> {
    fn new(rx: &'a mut [u8], tx: &'a mut [u8; 40], queue: &'a mut Queue) -> Self {
        noted("port", Self { rx, tx, queue })
    }

    fn sizes(&self) -> (usize, usize, u8) {
        assert!(self.rx.iter().chain(&*self.tx).all(|&byte| byte == 0));
        (self.rx.len(), self.tx.len(), self.queue.0)
    }
}

wirewrap::partial! {
    struct Serial<'a, const N: usize> {
        const depth: u8 = 2;
        move port: Port<'a>, with(mut rx: [u8; N], mut tx: [u8; 40], mut queue: Queue,);
    }
}

#[test]
fn it_is_a_named_binding_just_before_its_consumer() {
    wirewrap::container! {
        struct App: Eager + 'static {
            const depth: u8 = 4;
            move port: Port<'static>, with(mut rx: [u8; 40], mut tx: [u8; 40], mut queue: Queue);
        }
    }
    let port = Box::leak(Box::new(App::new())).start().port;
    assert_eq!((port.sizes(), events()), ((40, 40, 4), vec!["queue", "port"]));
    port.rx[0] = 1;
    assert_eq!(port.tx[0], 0);
    assert_eq!(
        lines(App::GRAPH)[1..],
        [
            "rx: [u8; 40] (named mut)",
            "tx: [u8; 40] (named mut)",
            "queue: Queue (named mut) -> depth",
            "port: Port<'static> (move) -> rx, tx, queue"
        ]
    );
}

#[test]
fn a_host_can_override_it_or_omit_it_with_its_consumer() {
    wirewrap::container! {
        struct Deep<'a> extends Serial<'a, 100> {
            override named mut queue: Queue = || Queue(9);
        }
    }
    wirewrap::container! {
        struct Silent<'a>: Eager extends Serial<'a, 100> {
            omit port;
            omit rx;
            omit tx;
            omit queue;
        }
    }
    let mut deep = Deep::new();
    assert_eq!(deep.start().port().unwrap().sizes(), (100, 40, 9));
    assert_eq!((Silent::new().start().depth, size_of::<Silent>(), events()), (2, 0, vec!["port"]));
}

#[test]
fn a_step_and_a_pattern_take_it_too() {
    wirewrap::container! {
        struct App<'a>: Eager {
            run scratch = |bytes: &mut [u32]| assert_eq!(noted("scratch", bytes), [0; 3]), with(mut words: [u32; 3]);
            move (named head: &'a mut [u8], tail: &'a mut [u8]) = <[u8]>::split_at_mut, with(mut bytes: [u8; 5], 1 + 1);
        }
    }
    let mut app = App::new();
    let parts = app.start();
    assert_eq!((parts.head.len(), parts.tail.len(), events()), (2, 3, vec!["scratch"]));
}

#[test]
fn it_goes_with_a_binding_that_cfg_removes() {
    wirewrap::container! {
        struct App<'a>: Eager {
            #[cfg(any())]
            length: usize = |bytes: &mut [u8]| bytes.len(), with(mut bytes: [u8; 64]);
            #[cfg(all())]
            shared length: usize = |bytes: &mut [u8]| bytes.len(), with(mut bytes: [u8; 8]);
        }
    }
    assert_eq!((App::new().start().length, App::GRAPH.bindings().count()), (8, 2));
}

#[test]
#[deny(deprecated)]
fn the_lint_levels_of_its_consumer_cover_it() {
    struct Old(u8);
    impl Old {
        #[deprecated]
        fn new() -> Self {
            Self(1)
        }
    }
    wirewrap::container! {
        struct App<'a>: Eager {
            #[allow(deprecated)]
            shared age: u8 = |old: &mut Old| old.0, with(mut old: Old);
        }
    }
    assert_eq!(App::new().start().age, 1);
}

#[test]
fn a_mut_array_without_a_constructor_has_default_elements() {
    wirewrap::container! {
        struct App<'a> {
            mut slots: [Option<String>; 50] as [Option<String>];
            eager mut marks: [u8; 2];
        }
    }
    let mut app = App::new();
    let app = app.start();
    assert_eq!((app.slots(), app.marks()), (Some(&mut [const { None }; 50]), Some(&mut [0, 0])));
}

#[cfg(any(feature = "std", feature = "critical-section"))]
#[test]
fn in_a_container_that_threads_share() {
    wirewrap::container! {
        struct App: Sync + 'static extends Serial<'static, 1> {}
    }
    let app = Box::leak(Box::new(App::new())).start();
    assert_eq!(std::thread::spawn(|| app.port().unwrap().sizes()).join().unwrap(), (1, 40, 2));
}
