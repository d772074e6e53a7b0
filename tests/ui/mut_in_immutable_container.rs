// expect: cannot borrow `app` as mutable

wirewrap::container! {
    struct App<'a> {
        mut buffer: [u8; 64] = || [0; 64];
    }
}

fn main() {
    let app = App::new();
    app.start();
}
