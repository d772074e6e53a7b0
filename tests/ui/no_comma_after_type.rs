// expect: a comma is missing before `dispose` in the binding `host`

wirewrap::container! {
    struct App {
        input host: String dispose(|_| ());
        run greet = || println!("hello"), after(host);
    }
}

fn main() {}
