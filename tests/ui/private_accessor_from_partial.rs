// expect: is private

mod wiring {
    pub struct User(pub &'static str);

    wirewrap::container! {
        pub struct App {
            pub user: User = || User("admin");
        }
    }

    wirewrap::partial! {
        pub(crate) struct Session {
            named input user: User;
        }
    }

    wirewrap::container! {
        pub struct Request<'a, 'p> extends Session {
            parent app: &'p App;
        }
    }
}

fn main() {
    let app = wiring::App::new();
    let request = wiring::Request::new(wiring::User("guest"), &app);
    println!("{}", request.user().0);
}
