// expect: couldn't convert the error

use std::error::Error;

wirewrap::container! {
    struct App -> Box<dyn Error> {
        try port: u16 = || "80".parse::<u16>();
    }
}

fn main() -> Result<(), Box<dyn Error>> {
    App::new().start()?;
    Ok(())
}
