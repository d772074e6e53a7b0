// expect: cannot find value `widht`

struct Rows;
struct Matrix(Rows, u8);
struct Scanner(Matrix);

wirewrap::container! {
    struct App {
        move rows: Rows = || Rows;
        const width: u8 = 4;
        scanner: Scanner = Scanner, with(Matrix(_, widht));
    }
}

fn main() {}
