// expect: `_` can only be used

struct Rows;
struct Matrix(Rows, u8);
struct Scanner(Matrix);

wirewrap::container! {
    struct App {
        move rows: Rows = || Rows;
        scanner: Scanner = Scanner, with(Some(Matrix(_, 4)).unwrap());
    }
}

fn main() {}
