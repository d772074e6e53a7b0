// expect: `Pool` is not `Clone`

struct Pool;

wirewrap::container! {
    struct App {
        shared pool: Pool = || Pool;
    }
}

fn main() {}
