//! All of the server's wiring.

use std::sync::Arc;

use anyhow::{Error, Result};
use axum::Router;
use axum::extract::{FromRef, Request, State};
use axum::http::StatusCode;
use axum::middleware::{Next, from_fn_with_state};
use axum::response::Response;
use wirewrap::{ProvidedBy, StartError};

use crate::config::Config;
use crate::editor::Editor;
use crate::error::HttpError;
use crate::server::Server;
use crate::services::*;
use crate::sqlite::{Database, SqliteRepository};
use crate::{routes, sqlite};

// The graph, its start and its shutdown

wirewrap::partial! {
    pub struct Backend: Sync -> Error {
        input config: Config;
        pub try async database: Database = sqlite::open, dispose(async sqlite::close);
        arc repository: SqliteRepository as dyn Repository;
        arc clock: SystemClock as dyn Clock = || SystemClock;
        arc tagger: Hashtags as dyn Tagger = || Hashtags;
        eager arc metrics: Counters as dyn Metrics, dispose(try async Counters::save);
        arc cache: RecentNotes as dyn Cache;
        arc throttle: PerMinute as dyn Throttle, into(checks);
        arc quota: NoteQuota as dyn Quota, into(checks);
        arc composer: NoteComposer as dyn Composer;
        arc reader: CachedReader as dyn Reader;
        arc renderer: HtmlRenderer as dyn Renderer;
        arc search: TagSearch as dyn Search;
        arc list checks: dyn Check;
        arc health: AllChecks as dyn Health;
    }
}

wirewrap::container! {
    pub struct App: Sync extends Backend -> Error {}
}

pub async fn run(config: Config, server: Server) -> Result<()> {
    let app = Arc::new(App::new(config).into_started().await.map_err(start_error)?);
    server.serve(router(app.clone().into())).await;
    app.shutdown().await.map_err(|error| error.cause.context(format!("`{}` failed to shut down", error.binding)))
}

/// Adds the binding's name to the constructor's own error, which keeps its backtrace and what [`HttpError`] downcasts to.
pub fn start_error(error: StartError<Error>) -> Error {
    let StartError::Failed { binding, cause } = error else { return Error::msg(error) };
    cause.context(format!("`{binding}` failed to start"))
}

// The scope of a request

wirewrap::container! {
    struct Scope: Sync -> Error {
        inherit parent app: Backend::Handle;
        try async shared transaction: Arc<dyn Transaction> = async |repository: Arc<dyn Repository>| repository.begin().await;
        transient editor: Editor;
    }
}

/// The body is received first, so that a slow client holds no connection to the database.
///
/// Any way out but the commit drops the scope, and with it the transaction, which then rolls back.
pub async fn transactional(State(app): State<Backend::Handle>, request: Request, next: Next) -> Result<Response, HttpError> {
    let mut request = routes::receive(request).await?;
    let scope = Scope::new(app).into_started().await.map_err(start_error)?;
    request.extensions_mut().insert(scope.editor());
    let response = next.run(request).await;
    if response.status() < StatusCode::BAD_REQUEST {
        scope.transaction().commit().await?;
    }
    Ok(response)
}

// The router and its state

impl<T: ?Sized + ProvidedBy<Backend::Handle>> FromRef<Backend::Handle> for Arc<T> {
    fn from_ref(app: &Backend::Handle) -> Self {
        T::provided_by(app)
    }
}

pub fn router(app: Backend::Handle) -> Router {
    routes::writes().route_layer(from_fn_with_state(app.clone(), transactional)).merge(routes::reads()).with_state(app)
}
