//! `needs ..`, needs that lapse, and the other forms of a need.
#![cfg(feature = "std")]

use std::rc::Rc;
use std::sync::Arc;

use wirewrap::{container, partial};

use crate::library::*;
use crate::support::lines;

partial! {
    struct Docs {
        needs reader: Arc<dyn Reader>;
        needs limits: Limits;
        named needs title: &'static str;
        needs arc list sinks: dyn Writer;
        arc viewer: Viewer = Viewer;
        named arc sink: Stub = || Stub(5), into(sinks);
        transient heading: String = |title: &str, limits: Limits| format!("{title} {}", limits.0), with(title, _);
    }
}

partial! { struct Mail { needs reader: Arc<dyn Reader>; transient unread: u8 = |reader: Arc<dyn Reader>| reader.read(); } }

partial! {
    struct Office extends Docs, Mail {
        needs ..;
        shared limits: Limits = || Limits(3);
    }
}

#[test]
fn a_partial_passes_on_what_it_does_not_bind() {
    container! {
        struct App extends Office {
            arc disk: Disk as dyn Reader;
            named const title: &'static str = "page";
            arc list sinks: dyn Writer;
        }
    }
    let app = App::new();
    assert_eq!((app.viewer().0.read(), app.unread(), app.heading()), (1, 1, "page 3".into()));
    assert_eq!(app.sinks().iter().map(|sink| sink.write()).collect::<Vec<_>>(), [5]);
    assert!(lines(App::GRAPH).contains(&"heading: String (transient, from Docs) -> title, limits".into()));
    assert!(lines(App::GRAPH).contains(&"viewer: Viewer (arc, from Docs) -> disk".into()));
}

#[test]
fn needs_pass_through_several_partials_and_each_meets_some() {
    partial! { struct Titled extends Office { needs ..; named const title: &'static str = "inner"; } }
    partial! { struct Closed extends Titled { needs source: Arc<dyn Reader>; arc list sinks: dyn Writer; } }
    container! { struct App extends Closed { shared input source: Arc<dyn Reader>; override const limits: Limits = Limits(8); } }
    let app = App::new(stub(4));
    assert_eq!((app.unread(), app.heading(), app.sinks().len()), (4, "inner 8".into(), 1));
}

#[test]
fn a_generic_partial_passes_needs_on_also_to_an_eager_host() {
    partial! { struct Pair<'a, T: Copy> { needs first: &'a T; needs scale: u8; pair: (T, u8) = |first: &T, scale| (*first, scale); } }
    partial! { struct Scaled<'a, T: Copy> extends Pair<'a, T> { needs ..; const scale: u8 = 2; } }
    container! { struct App<'a>: Eager extends Scaled<'a, char> { input letter: char; } }
    assert_eq!(*App::new().start('x').pair, ('x', 2));
}

#[test]
fn a_need_lapses_with_its_last_user() {
    container! { struct Quiet extends Office { omit viewer; omit sink; override const unread: u8 = 0; omit heading; } }
    assert_eq!((Quiet::new().unread(), Quiet::new().limits()), (0, Limits(3)));

    partial! { struct Inner extends Mail { override const unread: u8 = 7; } }
    container! { struct Host extends Inner {} }
    assert_eq!(Host::new().unread(), 7);

    partial! { struct Repeated extends Mail { needs reader: Arc<dyn Reader>; arc limits: Limits = || Limits(1); } }
    container! { struct Chain extends Repeated { omit unread; } }
    assert_eq!(Chain::new().limits().0, 1);
}

partial! {
    struct Quota {
        needs arc limits: Limits;
        transient both: (u8, usize) = |lent: &Limits, owned: Arc<Limits>| (lent.0, Arc::strong_count(&owned));
    }
}

#[test]
fn needs_arc_gives_both_keys_whatever_has_the_pointer() {
    container! { struct Input extends Quota { arc input settings: Limits; } }
    container! { struct Shared: Sync extends Quota { shared input settings: Arc<Limits>; } }
    container! { struct Ordered: Drop extends Quota { arc settings: Limits = || Limits(6); } }
    container! { struct Built: Eager extends Quota { arc input settings: Limits; copy: u8 = |both: (u8, usize)| both.0; } }
    assert_eq!(Input::new(Limits(4)).both().0, 4);
    assert_eq!(Shared::new(Arc::new(Limits(5))).both().0, 5);
    assert_eq!(Ordered::new().both().0, 6);
    assert_eq!(*Built::new().start(Limits(7)).copy, 7);

    let (limits, watched) = (Arc::new(Limits(1)), |limits: &Arc<Limits>| Arc::strong_count(limits));
    Input::new(limits.clone()).both();
    assert_eq!(watched(&limits), 1);
}

#[test]
fn an_arc_or_rc_input_gives_both_keys() {
    partial! {
        struct Settings {
            arc input disk: Disk as dyn Reader, into(all), dispose(|disk: &Disk| assert_eq!(disk.0, 2));
            rc input limits: Limits;
            arc list all: dyn Reader;
            transient sum: u8 = |lent: &dyn Reader, owned: Arc<dyn Reader>, a: &Limits, b: Rc<Limits>| lent.read() + owned.read() + a.0 + b.0;
        }
    }
    container! { struct App extends Settings {} }
    container! { struct Ordered: Drop extends Settings { override rc limits: Limits = || Limits(0); } }
    container! { struct Chosen { arc input reader: dyn Reader; arc viewer: Viewer = Viewer; } }
    let app = App::new(Disk(2), Limits(10));
    assert_eq!((app.sum(), readings(app.all()), app.disk().0), (24, vec![2], 2));
    app.shutdown();
    assert_eq!(Ordered::new(Disk(2)).sum(), 4);
    assert_eq!(Chosen::new(stub(9)).viewer().0.read(), 9);
    assert_eq!(lines(Chosen::GRAPH)[0], "reader: dyn Reader (arc input)");
}

#[test]
fn a_partial_without_a_lifetime_needs_references_without_one() {
    partial! {
        struct Report {
            needs limits: &Limits;
            needs reader: &dyn Reader;
            named needs label: Option<&str>;
            text: String = |limits: &Limits, reader: &dyn Reader, label: Option<&str>| format!("{} {} {label:?}", limits.0, reader.read()),
                with(_, _, label);
        }
    }
    partial! { struct Outer extends Report { needs ..; named const label: Option<&'static str> = Some("a"); } }
    container! { struct Plain extends Outer { input limits: Limits; arc disk: Disk as dyn Reader; } }
    container! { struct Lending<'a>: Eager extends Outer { input limits: Limits; disk: Disk as dyn Reader; } }
    assert_eq!(Plain::new(Limits(2)).text(), "2 1 Some(\"a\")");
    assert_eq!(Lending::new().start(Limits(3)).text, "3 1 Some(\"a\")");
}
