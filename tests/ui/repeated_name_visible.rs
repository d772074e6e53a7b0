// expect: two partials of `App` have a binding named `store`
wirewrap::partial! {
    struct Billing {
        pub store: u8 = || 1;
    }
}

wirewrap::partial! {
    struct Mail {
        pub store: u16 = || 2;
    }
}

wirewrap::container! {
    struct App extends Billing, Mail {}
}

fn main() {}
