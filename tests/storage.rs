//! What does not compile with storage that `with` declares. What does is in tests/behaviour.

mod support {
    pub mod rustc;
    #[expect(dead_code, reason = "nothing here is run")]
    pub mod verdicts;
}

use support::verdicts::{accepts, refuses, refuses_first};

fn program(header: &str, bindings: &str, main: &str) -> String {
    format!(
        "fn open(bytes: &mut [u8]) -> usize {{ bytes.len() }}
        wirewrap::partial! {{ struct Serial<'a> {{ named port: usize = open, with(mut buffer: [u8; 8]); }} }}
        wirewrap::container! {{ struct App<'a> {header} extends Serial<'a> {{ {bindings} }} }}
        fn main() {{ {main} }}"
    )
}

#[test]
fn its_name_is_taken_while_its_consumer_is_live() {
    let second = "spare: usize = open, with(mut buffer: [u8; 4]);";
    accepts(&program("", &format!("omit port; {second}"), ""));
    refuses_first(&program("", second, ""), "`buffer`");
}

#[test]
fn it_is_no_field_of_the_parts() {
    for bindings in ["", "omit port;"] {
        refuses(&program(": Eager", bindings, "let _ = App::new().start().buffer;"), "no field `buffer`");
    }
}
