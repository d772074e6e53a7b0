// expect: has two consumers

struct Rows;
struct Matrix(Rows, u8);
struct Scanner(Matrix);

wirewrap::container! {
    struct App {
        move rows: Rows = || Rows;
        spare: Matrix = Matrix, with(_, 1);
        scanner: Scanner = Scanner, with(Matrix(_, 4));
    }
}

fn main() {}
