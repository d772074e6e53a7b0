// expect: `..` stands for a name only in `needs ..;`
wirewrap::container! {
    struct App {
        inherit ..;
    }
}

fn main() {}
