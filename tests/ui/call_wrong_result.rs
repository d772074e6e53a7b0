// expect: mismatched types

struct Rows;
struct Matrix(Rows, u8);
struct Scanner(Matrix);

wirewrap::container! {
    struct App {
        move rows: Rows = || Rows;
        scanner: Scanner = Scanner, with(Some(rows));
    }
}

fn main() {}
