// expect: private type `Secret` in public interface
// expect: private type `Secret` in public interface
// expect: private type `Secret` in public interface

struct Secret;

wirewrap::partial! {
    pub struct Keys {
        secret: Secret = || Secret;
    }
}

fn main() {}
