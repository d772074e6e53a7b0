//! The lowest crate of the shop. Both `accounts` and `sales` extend its partial.

use std::fmt::Debug;
use std::sync::Arc;

/// What the program chooses.
pub trait Db: Debug + Send + Sync {
    /// Which one it is.
    fn name(&self) -> &'static str;
}

/// Takes the database.
#[derive(Debug)]
pub struct Audit(pub Arc<dyn Db>);

di::partial! {
    /// The only partial that names the database.
    pub struct Base {
        needs arc db: dyn Db;
        arc audit: Audit = Audit;
    }
}
