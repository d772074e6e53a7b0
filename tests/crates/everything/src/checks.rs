// Runs the wiring. tests/hygiene.rs includes this file too.

use ::alloc::boxed::Box;
use ::alloc::rc::Rc;
use ::alloc::string::ToString as _;
use ::alloc::vec::Vec;
#[allow(redundant_imports, reason = "older editions need it")]
use ::core::future::Future;
use ::core::pin::pin;
use ::core::ptr;
use ::core::task::{Context, Poll, Waker};

use super::wiring::{App, Badge, Beacon, Bridge, Checked, Fob, Forever, Nothing, Owned, Owner, Plain, Request, Step, Watch};
use crate::services::{Journal, Label, Legacy, Logger, Pin, Pins, Sim, Thermo};

fn at_once<T>(future: impl Future<Output = T>) -> T {
    match pin!(future).poll(&mut Context::from_waker(Waker::noop())) {
        Poll::Ready(value) => value,
        Poll::Pending => panic!("nothing here waits"),
    }
}

fn app<'a>() -> App<'a> {
    App::new(Pin(Rc::new(13)), Journal::default(), "db")
}

#[test]
fn partials_overrides_lists_and_aliases() {
    let app = app();
    let app = at_once(app.start()).unwrap();
    assert_eq!((app.thermo().1.name(), app.thermo().2, app.samples(), *app.spare()), ("mock", 400, &[0; 4][..], 5));
    assert_eq!(app.sinks().iter().map(|sink| sink.name()).collect::<Vec<_>>(), ["mock", "audit"]);
    assert!(ptr::eq(app.resolve::<&Thermo<'_, Sim>>(), app.thermo()) && Rc::ptr_eq(&app.counted(), &app.concrete()));
    assert_eq!((app.resolve::<Box<dyn Logger>>().name(), app.mode()), ("boxed", 'b'));
    assert!(App::GRAPH.to_string().contains("  thermo: Thermo<'a, B> (singleton, from Sensors) -> bus, logger, speed\n"));
}

#[test]
fn start_deferred_move_and_hooks() {
    let app = app();
    let app = at_once(app.start()).unwrap();
    assert_eq!((app.desk().0.get().0.name(), app.desk().1.len(), app.ticket().0), ("mock", 2, 400));
    assert_eq!((*app.task().unwrap().0.0.0, app.task().is_none()), (13, true));
    at_once(app.shutdown());
    assert_eq!(app.journal().0.take(), ["open", "connect", "flush", "close", "end"]);
}

#[test]
fn children() {
    let app = app();
    let app = at_once(app.start()).unwrap();
    let request = Request::new(app, 7);
    assert!(ptr::eq(request.handler().0, app.db()));
    assert_eq!((request.handler().2, Step::new(&request).query().0.name()), (7, "tagged mock"));
    assert_eq!(Bridge::new(&Legacy(Label("old"))).label().0, "old");
}

#[test]
fn other_headers() {
    assert_eq!(*Plain::new(Pin(Rc::new(2))).start().task().0.0.0, 2);
    assert!(matches!(Checked::new(Journal::default()).start(), Err(::di::StartError::Failed { binding: "db", .. })));
    assert_eq!(Box::leak(Box::new(Forever::new(0))).query().0.name(), "console");
    assert_eq!(::alloc::format!("{:?}", Nothing::new()), "Nothing");
}

#[test]
fn patterns_steps_lent_storage_and_a_hook_that_fails() {
    let mut watch = Watch::new(Journal::default());
    let watch = at_once(watch.start()).unwrap();
    assert_eq!((*watch.led().unwrap().0.0, watch.id(), watch.label().0), (13, 13, "part"));
    assert_eq!((watch.radio().0.len(), watch.radio().1, watch.scratch()), (4, 400, Some(&mut 1)));
    assert_eq!(watch.shutdown().unwrap_err().binding, "journal");
    assert_eq!(watch.journal().0.take(), ["open", "power", "open", "open"]);
}

#[test]
fn eager_containers() {
    let mut badge = Badge::new();
    let parts = at_once(badge.start(Journal::default())).ok().unwrap();
    assert_eq!((*parts.led.0.0, parts.id, parts.label.0, parts.radio.1, *parts.scratch), (13, 13, "part", 400, 1));
    assert_eq!(parts.journal.0.take(), ["power", "open", "wink", "open"]);
    assert_eq!(parts.shutdown.run().unwrap_err().binding, "journal");
    assert_eq!(*Box::leak(Box::new(Beacon::new())).start(Pin(Rc::new(3))).task.0.0.0, 3);
}

#[test]
fn an_input_taken_apart_a_wired_call_and_storage() {
    let mut fob = Fob::new();
    let parts = fob.start(Pins::new(5));
    assert_eq!((*parts.task.0.0.0, parts.id, parts.radio.0.len()), (5, 5, 3));
}

#[test]
fn an_owned_start_and_an_owned_parent() {
    let owner = Owner::new(Rc::new(Owned::new(Pin(Rc::new(4))).into_started()));
    assert_eq!((owner.label().0, *owner.task().0.0.0), ("owned", 4));
}

#[cfg(feature = "alloc")]
#[test]
fn counted_bindings() {
    let app = super::wiring::Counted::new(Rc::new(Label("given")));
    assert_eq!([app.first().0, app.atomic()[0].name(), app.local()[0].name(), app.second().0], ["arc", "arc", "given", "given"]);
}
