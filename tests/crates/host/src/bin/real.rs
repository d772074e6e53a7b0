//! Hosts three crates' partials, and imports only the name of the outermost.

use top::Web;

injector::container! {
    struct App<'a> extends Web<'a> -> top::Empty {
        const key: char = 'k';
        #[cfg(feature = "extra")]
        input extra: bool;
    }
}

fn main() {
    let app = App::new(8, true);
    let app = app.start().expect("the size is not zero");
    println!("{:?} {}", app.site().describe(), app.front().name());
    println!("{:?}", app.parts().iter().map(|part| part.name()).collect::<Vec<_>>());
    println!("{:?}", App::new(0, *app.extra()).start().map(drop));
    app.shutdown();
}
