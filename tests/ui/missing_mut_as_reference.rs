// expect: but the binding is `mut`, and injected as `&mut Queue`

#[derive(Default)]
struct Queue;
struct Reader<'a>(&'a Queue);

wirewrap::container! {
    struct App<'a> {
        mut queue: Queue = Queue::default;
        reader: Reader<'a> = Reader;
    }
}

fn main() {}
