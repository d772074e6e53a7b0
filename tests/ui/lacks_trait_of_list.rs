// expect: `Console: Hook`

trait Hook {}
struct Console;

wirewrap::partial! {
    struct Base<'a> {
        list hooks: dyn Hook;
        console: Console = || Console, into(hooks);
    }
}

wirewrap::container! {
    struct App<'a> extends Base<'a> {}
}

fn main() {}
