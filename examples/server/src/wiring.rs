//! All of the server's wiring.

use axum::Router;
use axum::http::HeaderMap;

use crate::config::Config;
use crate::controller::Controller;
use crate::error::BootError;
use crate::log::{Log, RequestId, RequestIds, RequestLog, Stdout};
use crate::repository::{Repository, Sqlite};
use crate::routes::router;
use crate::server::Server;
use crate::service::Notes;

wirewrap::partial! {
    /// What lives as long as the process. Tests extend it too, and override parts of it.
    pub struct Backend: Sync + 'static -> BootError {
        input config: Config;
        log: Stdout as dyn Log = || Stdout;
        try repository: Sqlite<'static> as dyn Repository = Sqlite::open, dispose(Sqlite::close);
        notes: Notes<'static> = Notes::new, dispose(Notes::report);
        api: Api = Api::new;
        transient router: Router = router;
        pub async try move server: Server<'static> = Server::bind;
    }
}

wirewrap::container! {
    /// The backend with nothing replaced.
    pub struct App: Sync + 'static extends Backend -> BootError {}
}

wirewrap::container! {
    /// What requests share. A child names its parent's type, and each host of [`Backend`] is a type
    /// of its own, so they all hand their services to this one parent. Its `new` is autowired like
    /// any other constructor.
    pub struct Api: Sync + 'static {
        shared input notes: &'static Notes<'static>;
        shared input log: &'static dyn Log;
        ids: RequestIds = RequestIds::default;
    }
}

wirewrap::container! {
    /// What lives as long as one request.
    pub struct Request<'a> {
        parent api: &'static Api;
        inherit notes: &'a Notes<'a>;
        inherit ids: &'a RequestIds;
        named inherit process_log: &'a dyn Log;
        input headers: HeaderMap;
        pub id: RequestId = RequestIds::issue;
        override log: RequestLog<'a> as dyn Log = RequestLog, with(process_log, _);
        pub controller: Controller<'a> = Controller::new;
    }
}
