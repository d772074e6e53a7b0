// expect: `Pool` is not `Clone`

struct Pool;

wirewrap::partial! {
    struct Base {
        shared pool: Pool = || Pool;
    }
}

wirewrap::container! {
    struct App extends Base {}
}

fn main() {}
