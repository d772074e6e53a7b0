// expect: `_` can only be used

struct Rows;
struct Matrix(Rows, u8);
struct Scanner([Matrix; 1]);

wirewrap::container! {
    struct App {
        move rows: Rows = || Rows;
        scanner: Scanner = Scanner, with([Matrix(_, 4)]);
    }
}

fn main() {}
