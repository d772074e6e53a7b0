// expect: `child` does not live long enough

wirewrap::container! {
    struct App<'a> {
        input latest: std::cell::Cell<&'a u8>;
    }
}

wirewrap::container! {
    struct Child<'a, 'p> {
        parent app: &'p App<'p>;
        input id: u8;
    }
}

fn main() {
    let app = App::new(std::cell::Cell::new(&0));
    {
        let child = Child::new(&app, 1);
        child.latest().set(child.id());
    }
    app.latest();
}
