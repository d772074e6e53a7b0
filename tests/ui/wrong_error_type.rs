// expect: can fail with `Timeout`, which does not convert into `BootError`

struct Timeout;
struct BootError;

wirewrap::container! {
    struct App -> BootError {
        try port: u8 = || Err(Timeout);
    }
}

fn main() {}
