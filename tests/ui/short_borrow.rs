// expect: lifetime may not live long enough

wirewrap::container! {
    struct App<'a> {
        input id: u8;
        name: &'a u8 = |id: &'a u8| id;
    }
}

fn show(app: &App) {
    app.name();
}

fn main() {}
