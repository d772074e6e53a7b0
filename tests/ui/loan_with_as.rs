// expect: which has `as` and so could not be put back

wirewrap::container! {
    struct App: Eager {
        move table: Box<[u8; 2]> as Box<[u8]> = || Box::new([1, 2]);
        length: usize = |table: &[u8]| table.len(), with(&self.table);
    }
}

fn main() {}
