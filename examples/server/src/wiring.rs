//! All of the server's wiring.

use std::sync::Arc;

use anyhow::{Error, Result};
use axum::Router;
use axum::extract::{FromRef, Request, State};
use axum::middleware::{Next, from_fn_with_state};
use axum::response::Response;
use sqlx::SqlitePool;
use wirewrap::{ProvidedBy, report};

use crate::config::Config;
use crate::editor::Editor;
use crate::error::HttpError;
use crate::server::Server;
use crate::services::*;
use crate::sqlite::SqliteRepository;
use crate::{routes, sqlite};

// The graph, its start and its shutdown

wirewrap::partial!(pub struct Backend: Sync -> Error {
    input config: Config;
    pub try async pool: SqlitePool = sqlite::open, dispose(async sqlite::close);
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
});

wirewrap::container!(pub struct App: Sync extends Backend -> Error {});

pub async fn run(config: Config, server: Server) -> Result<()> {
    let app = Arc::new(App::new(config).into_started().await.map_err(report)?);
    server.serve(router(app.clone().into())).await;
    Ok(app.shutdown().await.map_err(report)?)
}

// The scope of a request

wirewrap::container!(struct Scope: Sync -> Error {
    inherit parent app: Backend::Handle;
    try async shared transaction: Arc<dyn Transaction> = async |repository: Arc<dyn Repository>| repository.begin().await;
    transient editor: Editor;
});

/// Any way out but the commit drops the scope, and with it the transaction, which then rolls back.
async fn transactional(State(app): State<Backend::Handle>, mut request: Request, next: Next) -> Result<Response, HttpError> {
    let scope = Scope::new(app).into_started().await.map_err(report)?;
    request.extensions_mut().insert(scope.editor());
    let response = next.run(request).await;
    if response.status().is_success() {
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
