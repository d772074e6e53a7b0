// expect: is private

mod wiring {
    pub struct User(pub &'static str);

    wirewrap::container! {
        pub struct App {
            pub user: User = || User("admin");
        }
    }

    wirewrap::container! {
        pub struct Request<'a, 'p> {
            parent app: &'p App;
            override input user: User;
        }
    }
}

fn main() {
    let app = wiring::App::new();
    let request = wiring::Request::new(&app, wiring::User("guest"));
    println!("{}", request.user().0);
}
