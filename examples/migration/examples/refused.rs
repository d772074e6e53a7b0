//! Does not compile, although nothing uses `mailer`: neither parent has such a service.
//!
//! `cargo check --example refused --features refused`

use migration::{from_shaku, from_struct};

pub trait Mailer: shaku::Interface {}

wirewrap::container! {
    pub struct OnShaku<'a, 'p> {
        parent legacy: &'p from_shaku::Legacy;
        inherit mailer: &'a dyn Mailer;
    }
}

wirewrap::container! {
    pub struct OnStruct<'a, 'p> {
        parent legacy: &'p from_struct::Legacy;
        inherit mailer: &'a dyn Mailer;
    }
}

fn main() {}
