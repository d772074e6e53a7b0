//! `provide` on a child, which derefs to its parent but never answers with the parent's value for a key that it binds.
#![cfg(feature = "std")]

use std::rc::Rc;
use std::sync::Arc;

use wirewrap::Provides;

trait Db: Send + Sync {
    fn name(&self) -> &'static str;
}

impl Db for &'static str {
    fn name(&self) -> &'static str {
        self
    }
}

fn db(name: &'static str) -> Arc<dyn Db> {
    Arc::new(name)
}

/// A method call, which unlike a bound may go through `Deref`.
macro_rules! provided {
    ($child:expr, $Key:ty) => {{
        let value: $Key = $child.provide();
        value
    }};
    ($child:expr) => {
        provided!($child, Arc<dyn Db>).name()
    };
}

wirewrap::partial! {
    struct Backend: Sync {
        arc db: &'static str as dyn Db = || "parent";
        arc limit: u8 = || 7;
    }
}

wirewrap::container! { struct App: Sync extends Backend {} }

fn app() -> Arc<App> {
    Arc::new(App::new())
}

#[test]
fn an_override_of_each_kind_answers_and_the_parents_other_keys_are_reached() {
    wirewrap::container! { struct Shared { parent app: Arc<App>; override shared db: Arc<dyn Db> = db, with("shared"); } }
    wirewrap::container! { struct Fresh { parent app: Arc<App>; override transient other: Arc<dyn Db> = db, with("transient"); } }
    wirewrap::container! { struct Given<'a, 'p> { parent app: &'p App; override shared input db: Arc<dyn Db>; } }
    wirewrap::container! {
        struct Aliased {
            parent app: Arc<App>;
            named shared own: Arc<dyn Db> = db, with("alias");
            override shared alias db: Arc<dyn Db> = own;
        }
    }
    let app = app();
    let (shared, fresh, aliased) = (Shared::new(app.clone()), Fresh::new(app.clone()), Aliased::new(app.clone()));
    let given = Given::new(&app, db("input"));
    assert_eq!(
        [provided!(shared), provided!(fresh), provided!(given), provided!(aliased)],
        ["shared", "transient", "input", "alias"]
    );
    let limits = [provided!(shared, Arc<u8>), provided!(fresh, Arc<u8>), provided!(given, Arc<u8>), provided!(aliased, Arc<u8>)];
    assert!(limits.iter().all(|limit| Arc::ptr_eq(limit, &app.limit())));
    assert_eq!(provided!(app), "parent");
}

#[test]
fn a_child_that_binds_none_of_them_gives_the_parents() {
    wirewrap::container! {
        struct Scope {
            parent app: Arc<App>;
            inherit limit: Arc<u8>;
            named shared spare: Arc<dyn Db> = db, with("named");
        }
    }
    let scope = Scope::new(app());
    assert_eq!((provided!(scope), *provided!(scope, Arc<u8>)), ("parent", 7));
}

#[test]
fn in_a_child_that_has_arc_bindings_of_its_own() {
    wirewrap::container! { struct Counted { parent app: Arc<App>; override arc db: &'static str as dyn Db = || "arc"; } }
    wirewrap::container! {
        struct Mixed {
            parent app: Arc<App>;
            arc id: u16 = || 3;
            override shared db: Arc<dyn Db> = db, with("shared");
        }
    }
    let (counted, mixed) = (Counted::new(app()), Mixed::new(app()));
    assert_eq!((provided!(counted), provided!(mixed), *provided!(mixed, Arc<u16>)), ("arc", "shared", 3));
}

#[test]
fn an_override_in_a_partial_or_of_a_partials_binding() {
    wirewrap::partial! {
        struct Scoped {
            parent app: Arc<App>;
            override shared db: Arc<dyn Db> = db, with("partial");
        }
    }
    wirewrap::partial! { struct Local { shared db: Arc<dyn Db> = db, with("replaced"); } }
    wirewrap::container! { struct Plain extends Scoped {} }
    wirewrap::container! { struct Twice extends Scoped { override transient db: Arc<dyn Db> = db, with("twice"); } }
    wirewrap::container! { struct Host extends Local { parent app: Arc<App>; override shared db: Arc<dyn Db> = db, with("host"); } }
    let (plain, twice, host) = (Plain::new(app()), Twice::new(app()), Host::new(app()));
    assert_eq!([provided!(plain), provided!(twice), provided!(host)], ["partial", "twice", "host"]);
    assert_eq!([provided!(plain, Arc<u8>), provided!(twice, Arc<u8>), provided!(host, Arc<u8>)].map(|limit| *limit), [7; 3]);
}

#[test]
fn once_it_has_started() {
    wirewrap::container! { struct Scope { parent app: Arc<App>; override eager shared db: Arc<dyn Db> = db, with("started"); } }
    assert_eq!(provided!(Scope::new(app()).start()), "started");
}

#[test]
fn under_a_handle() {
    wirewrap::container! { struct Scope { parent app: Backend::Handle; override shared db: Arc<dyn Db> = db, with("child"); } }
    let scope = Scope::new(app().into());
    assert_eq!((provided!(scope), *provided!(scope, Arc<u8>)), ("child", 7));
}

#[test]
fn under_a_parent_with_rc_bindings() {
    wirewrap::container! { struct Root { rc first: u8 = || 1; rc second: u16 = || 2; } }
    wirewrap::container! { struct Scope { parent root: Rc<Root>; override shared first: Rc<u8> = || Rc::new(3); } }
    let scope = Scope::new(Rc::new(Root::new()));
    assert_eq!((*provided!(scope, Rc<u8>), *provided!(scope, Rc<u16>)), (3, 2));
}

#[test]
fn under_a_foreign_parent() {
    struct Legacy;
    macro_rules! offer {
        ($($Key:ty),*) => {$(
            impl<'p> Provides<'p, $Key> for Legacy {
                fn provide(&'p self) -> $Key {
                    0
                }
            }
        )*};
    }
    offer!(u8, u16);
    impl<'p> Provides<'p, &'p u32> for Legacy {
        fn provide(&'p self) -> &'p u32 {
            &0
        }
    }
    impl<'p> Provides<'p, &'p u64> for Legacy {
        fn provide(&'p self) -> &'p u64 {
            &0
        }
    }
    wirewrap::container! {
        struct Scope<'a, 'p> {
            parent legacy: &'p Legacy;
            override const constant: u8 = 1;
            override singleton: u32 = || 2;
            override input given: u64;
        }
    }
    let scope = Scope::new(&Legacy, 3);
    assert_eq!((provided!(scope, u8), provided!(scope, &u32), provided!(scope, &u64)), (1, &2, &3));

    wirewrap::container! { struct Owned<'a, 'p> { parent legacy: &'p Legacy; override const constant: u8 = 1; } }
    let owned = Owned::new(&Legacy);
    assert_eq!((provided!(owned, u8), provided!(owned, u16)), (1, 0));

    wirewrap::container! { struct Unrelated<'a, 'p> { parent legacy: &'p Legacy; singleton own: i8 = || 1; } }
    let unrelated = Unrelated::new(&Legacy);
    assert_eq!((provided!(unrelated, u8), provided!(unrelated, &u32)), (0, &0));
}

#[test]
fn a_grandchild_does_not_give_the_grandparents_value_for_a_key_that_it_binds() {
    wirewrap::container! { struct Session { parent app: Arc<App>; } }
    // Its parent does not have the key, so this is no override.
    wirewrap::container! { struct Step { parent session: Rc<Session>; shared db: Arc<dyn Db> = db, with("step"); } }
    wirewrap::container! { struct Leaf { parent step: Rc<Step>; } }
    let step = Step::new(Rc::new(Session::new(app())));
    assert_eq!((provided!(step), *provided!(step, Arc<u8>)), ("step", 7));
    let leaf = Leaf::new(Rc::new(step));
    assert_eq!((provided!(leaf), *provided!(leaf, Arc<u8>)), ("step", 7));
}

#[test]
fn a_container_may_offer_more_with_an_impl_of_its_users() {
    struct Extra(u8);
    wirewrap::container! { struct Rich: Sync extends Backend {} }
    impl Provides<'_, Arc<Extra>> for Rich {
        fn provide(&self) -> Arc<Extra> {
            Arc::new(Extra(*self.limit() + 1))
        }
    }
    let rich = Rich::new();
    assert_eq!((provided!(rich, Arc<Extra>).0, provided!(rich)), (8, "parent"));
}
