//! A crate of the shop. Its sibling has the same private names.

use std::sync::Arc;

use audit::Audit;

/// Takes the audit and a page size.
#[derive(Debug)]
pub struct Users(pub Arc<Audit>, pub u8);

di::partial! {
    /// Leaves the database to its host.
    pub struct Accounts extends audit::Base {
        needs ..;
        named const page: u8 = 10;
        arc service: Users = Users, with(_, page);
    }
}
