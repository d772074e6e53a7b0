// expect: two partials have a binding named `store`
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
    struct App extends Billing, Mail {
        override store: u8 = || 3;
    }
}

fn main() {}
