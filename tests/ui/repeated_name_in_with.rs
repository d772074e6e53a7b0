// expect: two partials have a binding named `store`
struct Till(u8);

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
        till: Till = |store: &u8| Till(*store), with(store);
    }
}

fn main() {}
