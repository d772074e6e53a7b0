//! The same, with the innermost crate's store replaced.

use top::{Named, Web};

#[derive(Debug)]
struct Memory;

impl Named for Memory {
    fn name(&self) -> &'static str {
        "memory"
    }
}

injector::container! {
    struct App<'a> extends Web<'a> -> top::Empty {
        const key: char = 'm';
        override store: Memory as dyn Named = || Memory;
    }
}

fn main() {
    let app = App::new(8);
    let app = app.start().expect("the size is not zero");
    println!("{:?} {}", app.site().describe(), app.front().name());
    println!("{:?}", app.parts().iter().map(|part| part.name()).collect::<Vec<_>>());
    print!("{}", App::GRAPH);
    app.shutdown();
}
