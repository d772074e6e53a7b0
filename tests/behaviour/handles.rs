//! A partial's `Handle`, which stands for any of its hosts.
#![cfg(feature = "std")]

use std::rc::Rc;
use std::sync::Arc;

use static_assertions::{assert_impl_all, assert_not_impl_any};
use wirewrap::{ProvidedBy, Provides, Started};

trait Store: Send + Sync {
    fn name(&self) -> &'static str;
}

impl Store for &'static str {
    fn name(&self) -> &'static str {
        self
    }
}

struct Shop(Arc<dyn Store>);

wirewrap::partial! {
    struct Storage {
        arc store: &'static str as dyn Store = || "disk", into(all);
        arc spare: u16 = || 1;
        arc list all: dyn Store;
    }
}

wirewrap::partial! {
    struct Backend: Sync extends Storage {
        eager arc shop: Shop = Shop;
        named arc secret: u8 = || 7;
        omit spare;
    }
}

wirewrap::container! { struct App: Sync extends Backend {} }

wirewrap::container! {
    struct Test: Sync extends Backend {
        override shared input store: Arc<dyn Store>;
        arc extra: u32 = || 1;
    }
}

fn both() -> [Backend::Handle; 2] {
    [Arc::new(App::new().into_started()).into(), Arc::new(Test::new(Arc::new("mock")).into_started()).into()]
}

#[test]
fn one_type_stands_for_the_program_and_for_a_test() {
    assert_eq!(both().map(|handle| Shop::provided_by(&handle).0.name()), ["disk", "mock"]);
    assert_eq!(both().map(|handle| <dyn Store>::provided_by(&handle).name()), ["disk", "mock"]);
    assert_eq!(format!("{:?}", both()[0]), "Backend::Handle");
}

#[test]
fn it_shares_the_instances_of_its_container_and_keeps_that_alive() {
    let app = Arc::new(App::new().into_started());
    let (shop, watched) = (app.shop(), Arc::downgrade(&app));
    let handle = Backend::Handle::from(app);
    let copy = handle.clone();
    drop(handle);
    assert!(Arc::ptr_eq(&shop, &std::thread::spawn(move || copy.provide()).join().unwrap()));
    assert!(watched.upgrade().is_none());
}

// What is `named`, omitted, or bound only by a host is not on offer.
assert_impl_all!(Backend::Handle: Provides<'static, Arc<Shop>>, Send, Sync);
assert_not_impl_any!(Backend::Handle: Provides<'static, Arc<u8>>, Provides<'static, Arc<u16>>, Provides<'static, Arc<u32>>);
assert_not_impl_any!(Backend::Handle: From<Arc<App>>, From<Rc<App<Started>>>);

#[test]
fn an_override_in_the_partial_is_offered_once() {
    wirewrap::partial! {
        struct Cached: Sync extends Storage {
            override arc store: &'static str as dyn Store = || "cache";
        }
    }
    wirewrap::container! { struct Host: Sync extends Cached {} }
    assert_eq!(<dyn Store>::provided_by(&Cached::Handle::from(Arc::new(Host::new()))).name(), "cache");
}

#[test]
fn it_is_a_parent() {
    wirewrap::container! {
        struct ByLine {
            parent app: Backend::Handle;
            inherit store: Arc<dyn Store>;
        }
    }
    wirewrap::container! {
        struct Whole {
            inherit parent app: Backend::Handle;
            transient names: [&'static str; 2] = |shop: Arc<Shop>, store: Arc<dyn Store>| [shop.0.name(), store.name()];
        }
    }
    assert_eq!(both().map(|handle| ByLine::new(handle).store().name()), ["disk", "mock"]);
    assert_eq!(both().map(|handle| Whole::new(handle).names()), [["disk"; 2], ["mock"; 2]]);
}

wirewrap::partial! {
    struct Pair: Sync {
        arc first: u8 = || 1;
        arc second: u16 = || 2;
    }
}

wirewrap::container! { struct Half: Sync extends Pair { omit second; } }

assert_not_impl_any!(Pair::Handle: From<Arc<Half>>);
