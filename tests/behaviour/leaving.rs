//! Storage that `with` declares leaves with its consumer, unless something else wants it.

use crate::support::*;

const LARGE: usize = 4096;

struct Queue;

impl Queue {
    fn new() -> Self {
        noted("queue", Self)
    }
}

fn open(buffer: &mut [u8], _: &mut Queue) -> usize {
    buffer.len()
}

wirewrap::partial! {
    struct Serial<'a> {
        shared port: usize = open, with(mut buffer: [u8; LARGE], mut queue: Queue);
    }
}

fn omitted(graph: wirewrap::Graph) -> Vec<&'static str> {
    graph.bindings().filter(|binding| binding.is_omitted()).map(|binding| binding.name()).collect()
}

#[test]
fn with_an_overridden_consumer_it_has_no_room_and_is_not_built() {
    wirewrap::container! { struct Lazy<'a> extends Serial<'a> { override const port: usize = 1; } }
    wirewrap::container! { struct Built<'a>: Eager extends Serial<'a> { override const port: usize = 1; } }
    assert_eq!((Lazy::new().start().port(), Built::new().start().port, events()), (1, 1, vec![]));
    assert!(size_of::<Lazy>() < LARGE && size_of::<Built>() == 0);
    assert_eq!([omitted(Lazy::GRAPH), omitted(Built::GRAPH)], [["buffer", "queue"]; 2]);
}

#[test]
fn so_it_is_with_an_omitted_one() {
    wirewrap::container! { struct Lazy<'a> extends Serial<'a> { omit port; } }
    wirewrap::container! { struct Built<'a>: Eager extends Serial<'a> { omit port; } }
    Built::new().start();
    assert!(events().is_empty() && size_of::<Lazy>() < LARGE && size_of::<Built>() == 0);
    assert_eq!([omitted(Lazy::GRAPH), omitted(Built::GRAPH)], [["buffer", "queue", "port"]; 2]);
}

#[test]
fn through_nested_partials() {
    wirewrap::partial! { struct Passed<'a> extends Serial<'a> {} }
    wirewrap::partial! {
        struct Mocked<'a> extends Passed<'a> {
            override shared port: usize = |bytes: &mut [u8]| bytes.len(), with(mut scratch: [u8; 8]);
        }
    }
    wirewrap::container! { struct Inner<'a>: Eager extends Mocked<'a> {} }
    wirewrap::container! { struct Outer<'a>: Eager extends Mocked<'a> { override const port: usize = 1; } }
    assert_eq!((Inner::new().start().port, Outer::new().start().port, events()), (8, 1, vec![]));
    assert!(size_of::<Inner>() < LARGE && size_of::<Outer>() == 0);
    assert_eq!((omitted(Inner::GRAPH), omitted(Outer::GRAPH)), (vec!["buffer", "queue"], vec!["buffer", "queue", "scratch"]));
}

#[test]
fn with_a_step_and_with_the_last_part_of_a_pattern() {
    wirewrap::partial! {
        struct Halves<'a> {
            (shared tx: usize, shared rx: u8) = |bytes: &mut [u8]| (bytes.len(), 0), with(mut buffer: [u8; LARGE]);
            run flush = |_: &mut Queue| (), with(mut queue: Queue);
        }
    }
    wirewrap::container! { struct Half<'a>: Eager extends Halves<'a> { omit rx; override run flush = || note("mock"); } }
    wirewrap::container! { struct Neither<'a>: Eager extends Halves<'a> { omit rx; override const tx: usize = 1; omit flush; } }
    assert_eq!((Half::new().start().tx, Neither::new().start().tx, events()), (LARGE, 1, vec!["mock"]));
    assert!(size_of::<Half>() >= LARGE && size_of::<Neither>() == 0);
}

#[test]
fn it_stays_for_another_that_takes_it() {
    wirewrap::partial! {
        struct Doubled<'a> extends Serial<'a> {
            override shared port: usize = |bytes: &mut [u8; LARGE]| 2 * bytes.len(), with(buffer);
        }
    }
    wirewrap::container! { struct Lazy<'a> extends Doubled<'a> {} }
    wirewrap::container! { struct Built<'a>: Eager extends Doubled<'a> {} }
    wirewrap::container! { struct Gone<'a>: Eager extends Doubled<'a> { omit port; } }
    assert_eq!((Lazy::new().start().port(), Built::new().start().port, events()), (2 * LARGE, 2 * LARGE, vec![]));
    assert_eq!((omitted(Built::GRAPH), size_of::<Gone>()), (vec!["queue"], 0));
}

#[test]
fn even_in_a_host_of_the_partial_that_let_it_go_or_through_a_need() {
    wirewrap::partial! { struct Silent<'a> extends Serial<'a> { omit port; } }
    wirewrap::partial! {
        struct Counting<'a> {
            named needs queue: &'a mut Queue;
            run count = |_: &mut Queue| note("count"), with(queue);
        }
    }
    wirewrap::container! {
        struct App<'a>: Eager extends Silent<'a>, Counting<'a> {
            shared length: u64 = |bytes: &mut [u8; LARGE]| bytes.len() as u64, with(buffer);
        }
    }
    assert_eq!((App::new().start().length, events()), (LARGE as u64, vec!["queue", "count"]));
}

#[test]
fn and_for_one_that_comes_after_it() {
    wirewrap::container! {
        struct App<'a> extends Serial<'a> {
            omit port;
            run report = || note("report"), after(queue);
        }
    }
    App::new().start();
    assert_eq!((events(), omitted(App::GRAPH)), (vec!["queue", "report"], vec!["buffer", "port"]));
}

#[test]
fn a_host_may_still_omit_or_override_it() {
    wirewrap::container! {
        struct App<'a>: Eager extends Serial<'a> {
            override shared port: usize = |_: &mut Queue| 1, with(queue);
            omit buffer;
            override named mut queue: Queue = || noted("mock", Queue);
        }
    }
    assert_eq!((App::new().start().port, events(), omitted(App::GRAPH)), (1, vec!["mock"], vec!["buffer"]));
}

#[test]
fn what_only_it_took_is_free_again() {
    struct Dma;
    impl Dma {
        fn new(_: char) -> Self {
            Self
        }
    }
    wirewrap::partial! {
        struct Fast<'a> {
            move input channel: char;
            shared port: u32 = |_: &mut Dma| 0, with(mut dma: Dma);
        }
    }
    wirewrap::container! { struct App<'a>: Eager extends Fast<'a> { override const port: u32 = 1; } }
    assert_eq!(App::new().start('c').channel, 'c');
}

#[test]
fn other_storage_may_use_its_name_with_any_type() {
    wirewrap::partial! {
        struct Narrow<'a> extends Serial<'a> {
            override shared port: usize = |words: &mut [u16]| words.len(), with(mut buffer: [u16; 4]);
        }
    }
    wirewrap::container! { struct Lazy<'a> extends Narrow<'a> {} }
    wirewrap::container! {
        struct Again<'a>: Eager extends Narrow<'a> {
            override shared port: usize = |words: &mut [u32]| words.len(), with(mut buffer: [u32; 2]);
        }
    }
    wirewrap::container! {
        struct Other<'a>: Eager extends Serial<'a> {
            omit port;
            named shared length: usize = |bytes: &mut [u8]| bytes.len(), with(mut queue: [u8; 3]);
        }
    }
    assert_eq!((Lazy::new().start().port(), Again::new().start().port, Other::new().start().length), (4, 2, 3));
    assert!(events().is_empty() && [size_of::<Lazy>(), size_of::<Again>(), size_of::<Other>()].iter().all(|&size| size < LARGE));
}
