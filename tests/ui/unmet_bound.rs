// expect: `Sim: Bus`

trait Bus {}
struct Sim;

wirewrap::partial! {
    struct Sensors<B> where B: Bus {
        input bus: B;
        transient reading: u8 = |_: &B| 0;
    }
}

wirewrap::container! {
    struct App extends Sensors<Sim> {}
}

fn main() {}
