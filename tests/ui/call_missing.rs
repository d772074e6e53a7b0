// expect: missing binding: `Scanner` needs `Rows`

struct Rows;
struct Matrix(Rows, u8);
struct Scanner(Matrix);

impl Matrix {
    fn new(rows: Rows, width: u8) -> Self {
        Self(rows, width)
    }
}

wirewrap::container! {
    struct App {
        scanner: Scanner = Scanner, with(Matrix::new(_, 4));
    }
}

fn main() {}
