// expect: expected an attribute of the form

wirewrap::container! {
    struct App {
        #[feature "net"]
        input port: u16;
    }
}

fn main() {}
