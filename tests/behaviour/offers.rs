//! What a `Handle` offers beside `arc` bindings, and what a child adds to its parent's list.
#![cfg(feature = "std")]

use std::rc::Rc;
use std::sync::Arc;

use static_assertions::assert_not_impl_any;
use wirewrap::{ProvidedBy, Provides, container, partial};

use crate::library::*;
use crate::support::{lines, panic_of};

partial! {
    struct Core: Sync {
        needs reader: Arc<dyn Reader>;
        needs lent: &char;
        shared input port: u16;
        arc input limits: Limits;
        arc disk: Disk, into(readers);
        shared alias writer: Arc<dyn Writer> = disk;
        arc list readers: dyn Reader;
        const retries: u8 = 3;
        transient url: String = |port: u16| format!(":{port}");
        kept: u64 = || 1;
    }
}

container! { struct Local: Sync extends Core { arc source: Stub as dyn Reader = || Stub(5); letter: char = || 'l'; } }

container! {
    struct Remote: Sync extends Core {
        shared input source: Arc<dyn Reader>;
        letter: char = || 'r';
        override const retries: u8 = 4;
    }
}

fn both() -> [Core::Handle; 2] {
    [Arc::new(Local::new(80, Limits(1))).into(), Arc::new(Remote::new(443, Limits(2), stub(6))).into()]
}

assert_not_impl_any!(Core::Handle: Provides<'static, &'static u64>, Provides<'static, &'static char>);

#[test]
fn a_handle_offers_every_key_that_can_be_cloned_out() {
    type All = (u8, u8, u16, u8, usize, u8, String);
    container! {
        struct Request {
            inherit parent app: Core::Handle;
            transient all: All = |a: Arc<dyn Reader>, b: Arc<dyn Writer>, c, d: &Limits, e: Vec<Arc<dyn Reader>>, f, g| {
                (a.read(), b.write(), c, d.0, e.len(), f, g)
            };
        }
    }
    assert_eq!(
        both().map(|app| Request::new(app).all()),
        [(5, 1, 80, 1, 1, 3, ":80".into()), (6, 1, 443, 2, 1, 4, ":443".into())]
    );
    assert_eq!(both().map(|app| <dyn Reader>::provided_by(&app).read()), [5, 6]);
    let app = &both()[0];
    let (port, limits): (u16, &Limits) = (app.provide(), app.provide());
    assert_eq!((port, limits.0), (80, 1));
}

#[test]
fn a_childs_own_key_comes_before_those() {
    container! {
        struct Request {
            inherit parent app: Core::Handle;
            shared input id: u16;
            limits: Limits = || Limits(9);
            transient all: (u16, u8, u8, u8) = |id, own: &Limits, theirs: Arc<Limits>, retries| (id, own.0, theirs.0, retries);
        }
    }
    container! { struct ByLine { parent app: Core::Handle; const retries: u8 = 0; override const port: u16 = 1; } }
    assert_eq!(both().map(|app| Request::new(app, 7).all()), [(7, 9, 1, 3), (7, 9, 2, 4)]);
    assert_eq!(both().map(ByLine::new).map(|child| (child.retries(), child.port())), [(0, 1); 2]);
}

#[test]
fn a_handle_offers_the_needs_that_its_partial_passes_on() {
    partial! { struct Docs { needs reader: Arc<dyn Reader>; needs retries: u8; arc viewer: Viewer = |reader, _: u8| Viewer(reader); } }
    partial! {
        struct Mail {
            needs source: Arc<dyn Reader>;
            needs arc limits: Limits;
            transient unread: i8 = |reader: Arc<dyn Reader>, limits: &Limits| (reader.read() + limits.0) as i8;
        }
    }
    partial! { struct Inner extends Docs, Mail { needs ..; const retries: u8 = 2; } }
    partial! { struct Office: Sync extends Inner { needs ..; } }
    partial! { struct Whole extends Office { needs ..; arc disk: Disk as dyn Reader; } }
    container! { struct App: Sync extends Whole { arc input limits: Limits; } }
    container! { struct Fixture: Sync + Replaceable extends Office { needs ..; } }
    container! {
        struct Request {
            inherit parent app: Office::Handle;
            transient all: [u8; 3] = |reader: Arc<dyn Reader>, limits: &Limits, retries| [reader.read(), limits.0, retries];
        }
    }
    let fixture = Fixture::new().replace(stub(8)).replace(Arc::new(Limits(7))).into_started();
    assert_eq!(Request::new(Arc::new(App::new(Limits(4))).into()).all(), [1, 4, 2]);
    assert_eq!(Request::new(Arc::new(fixture).into()).all(), [8, 7, 2]);
}

#[test]
fn a_host_may_omit_a_key_that_is_not_an_arc_bindings_until_somebody_asks() {
    container! { struct Bare: Sync extends Core { omit reader; omit lent; omit url; } }
    let app = Core::Handle::from(Arc::new(Bare::new(80, Limits(1))));
    assert_eq!(Limits::provided_by(&app).0, 1);
    assert!(panic_of(|| -> String { app.provide() }).starts_with("`Bare` has no `url` to hand out"));
    assert!(panic_of(|| <dyn Reader>::provided_by(&app)).starts_with("`Bare` has no `reader` to hand out"));
}

partial! {
    struct Uploads {
        needs arc list readers: dyn Reader;
        named arc upload: Stub = || Stub(2), into(readers);
        transient seen: Vec<u8> = readings;
    }
}

container! {
    struct App: Sync {
        arc list readers: dyn Reader;
        arc list writers: dyn Writer;
        arc disk: Disk, into(readers, writers);
        arc spare: Stub = || Stub(3);
    }
}

#[test]
fn a_child_adds_to_its_parents_list() {
    container! { struct Open extends Uploads { inherit parent app: Arc<App>; inherit arc list readers: dyn Reader; } }
    container! {
        struct ByLine<'a, 'p> extends Uploads {
            parent app: &'p App;
            arc list inherit readers: dyn Reader;
            inherit spare: Arc<Stub>, into(readers);
        }
    }
    container! { struct Handled extends Uploads { inherit parent app: Core::Handle; inherit arc list readers: dyn Reader; } }
    container! { struct Step { inherit parent request: Rc<Open>; inherit arc list readers: dyn Reader; named arc last: Stub = || Stub(4), into(readers); } }
    let app = Arc::new(App::new());
    let open = Rc::new(Open::new(app.clone()));
    assert_eq!((open.seen(), readings(open.resolve()), readings(app.readers())), (vec![1, 2], vec![1, 2], vec![1]));
    assert_eq!(open.resolve::<Vec<Arc<dyn Writer>>>().len(), 1);
    assert_eq!(ByLine::new(&app).seen(), [1, 2, 3]);
    assert_eq!(both().map(|app| Handled::new(app).seen()), [[1, 2]; 2]);
    assert!(lines(Open::GRAPH).contains(&"readers: dyn Reader (inherit arc list) -> app, upload".into()));
    assert_eq!(readings(Step::new(open).readers()), [1, 2, 4]);
}

#[test]
fn the_line_may_be_in_a_partial_and_the_list_of_rc() {
    container! { struct Local { rc list numbers: u8; rc one: u8 = || 1, into(numbers); } }
    partial! { struct Scope { parent app: Rc<Local>; inherit rc list numbers: u8; named rc two: u8 = || 2, into(numbers); } }
    container! { struct Child: Eager extends Scope {} }
    assert_eq!(Child::new().start(Rc::new(Local::new())).numbers, [Rc::new(1), Rc::new(2)]);
}

#[test]
fn an_optional_member_joins_only_if_it_is_there() {
    partial! {
        struct Cloud {
            needs arc list readers: dyn Reader;
            shared input is_on: bool;
            shared cloud: Option<Arc<Stub>> = |is_on: bool| is_on.then(|| Arc::new(Stub(2))), into(readers);
        }
    }
    container! { struct Site extends Cloud { arc list readers: dyn Reader; arc disk: Disk, into(readers); } }
    container! { struct Off extends Cloud { arc list readers: dyn Reader; override const cloud: Option<Arc<Stub>> = None; } }
    assert_eq!([false, true].map(|is_on| readings(Site::new(is_on).readers())), [vec![1], vec![2, 1]]);
    assert_eq!(Off::new(true).readers().len(), 0);
}
