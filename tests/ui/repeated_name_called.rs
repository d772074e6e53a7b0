// expect: two partials of this container have a private binding of this name
wirewrap::partial! {
    struct Billing {
        store: u8 = || 1;
    }
}

wirewrap::partial! {
    struct Mail {
        store: u16 = || 2;
    }
}

wirewrap::container! {
    struct App extends Billing, Mail {}
}

fn main() {
    App::new().store();
}
