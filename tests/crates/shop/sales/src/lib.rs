//! A crate of the shop. Its sibling has the same private names.

use std::sync::Arc;

use audit::Audit;

/// Takes the audit and a page size.
#[derive(Debug)]
pub struct Orders(pub Arc<Audit>, pub u8);

di::partial! {
    /// Leaves the database to its host.
    pub struct Sales extends audit::Base {
        needs ..;
        named const page: u8 = 20;
        arc service: Orders = Orders, with(_, page);
    }
}
