// expect: the constructor returns `Rc<u8>`, but the binding expects `u8` or `Arc<u8>`

wirewrap::container! {
    struct App {
        arc level: u8 = || std::rc::Rc::new(1u8);
    }
}

fn main() {}
