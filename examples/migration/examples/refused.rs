//! Does not compile, although nothing uses `mailer`: the shaku module has no such component.
//!
//! `cargo check --example refused --features refused`

use migration::from_shaku::Legacy;

pub trait Mailer: shaku::Interface {}

wirewrap::container! {
    pub struct Newsletter<'a, 'p> {
        parent legacy: &'p Legacy;
        inherit mailer: &'a dyn Mailer;
    }
}

fn main() {}
