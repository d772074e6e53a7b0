// expect: missing binding: `Docs` needs `Limits`, which `Test` does not provide
#[derive(Clone)]
struct Limits;

wirewrap::partial! {
    struct Docs {
        needs limits: Limits;
        viewer: u8 = |_: Limits| 1;
        editor: u16 = |_: Limits| 2;
    }
}

wirewrap::container! {
    struct Test extends Docs {
        input limits: Limits;
        omit viewer;
    }
}

fn main() {}
