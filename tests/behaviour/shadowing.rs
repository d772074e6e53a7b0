//! A child answers for the names that it binds. That a private accessor is an error from outside is in tests/ui.

mod wiring {
    pub struct User(pub &'static str);

    wirewrap::container! {
        pub struct App {
            pub user: User = || User("admin");
            pub const port: u16 = 80;
        }
    }

    wirewrap::container! {
        pub struct Private<'a, 'p> {
            parent app: &'p App;
            override input user: User;
        }
    }

    wirewrap::partial! {
        pub(crate) struct Guest<'a, 'p> {
            parent app: &'p App;
            pub override user: User = || User("guest");
        }
    }

    wirewrap::container! {
        pub struct Request<'a, 'p> extends Guest<'a, 'p> {}
    }

    wirewrap::container! {
        pub struct Staged<'a, 'p> {
            parent app: &'p App;
            pub override eager user: User = || User("staged");
        }
    }

    wirewrap::container! {
        pub struct Step<'a, 'r, 'p> where 'p: 'r {
            parent request: &'r Request<'r, 'p>;
        }
    }

    pub fn from_inside(app: &App) -> &'static str {
        Private::new(app, User("inside")).user().0
    }
}

use wiring::*;

#[test]
fn a_private_override_answers_in_its_module_and_to_resolve() {
    let app = App::new();
    let child = Private::new(&app, User("guest"));
    assert_eq!((from_inside(&app), child.resolve::<&User>().0, child.port()), ("inside", "guest", 80));
}

#[test]
fn a_public_override_answers_from_a_partial_after_a_start_and_through_a_grandchild() {
    let app = App::new();
    let request = Request::new(&app);
    assert_eq!([request.user().0, Step::new(&request).user().0], ["guest"; 2]);
    assert_eq!([Staged::new(&app).start().user().0, app.user().0], ["staged", "admin"]);
}

#[test]
fn a_binding_that_is_configured_out_leaves_the_name_to_the_parent() {
    wirewrap::container! {
        struct Child<'a, 'p> {
            parent app: &'p App;
            #[cfg(any())]
            override input user: User;
        }
    }
    assert_eq!(Child::new(&App::new()).user().0, "admin");
}

#[cfg(any(feature = "std", feature = "critical-section"))]
#[test]
fn a_sync_child_answers_too() {
    wirewrap::container! {
        struct Root: Sync {
            user: User = || User("admin");
        }
    }
    wirewrap::container! {
        struct Child<'a, 'p>: Sync {
            parent root: &'p Root;
            override user: User = || User("guest");
        }
    }
    assert_eq!(Child::new(&Root::new()).user().0, "guest");
}
