//! The whole graph, and the scope of a request.

use accounts::{Accounts, Users};
use sales::{Orders, Sales};

di::partial! {
    /// The application, without its back end.
    pub struct Core: Sync extends Accounts, Sales {
        needs ..;
    }
}

di::container! {
    /// Serves every host of [`Core`].
    pub struct Request {
        inherit parent app: Core::Handle;
        /// The database's name, and both page sizes.
        pub transient reply: String =
            |db: &dyn audit::Db, users: &Users, orders: &Orders| format!("{} {} {}", db.name(), users.1, orders.1);
    }
}
