// expect: circular dependency

struct Rows;
struct Matrix(Rows, u8);
struct Scanner(Matrix);

wirewrap::container! {
    struct App {
        move rows: Rows = |_: &Scanner| Rows;
        scanner: Scanner = Scanner, with(Matrix(_, 4));
    }
}

fn main() {}
