// expect: needs `Rows`, but the binding is injected as `&Rows`

struct Rows;
struct Matrix(Rows, u8);
struct Scanner(Matrix);

wirewrap::container! {
    struct App {
        rows: Rows = || Rows;
        scanner: Scanner = Scanner, with(Matrix(_, 4));
    }
}

fn main() {}
