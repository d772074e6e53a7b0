//! All of the server's wiring.

use std::sync::Arc;

use anyhow::{Error, Result};
use axum::Router;
use axum::extract::{FromRef, Request, State};
use axum::middleware::{Next, from_fn_with_state};
use axum::response::Response;
use sqlx::SqlitePool;
use wirewrap::{Provides, Started, report};

use crate::config::Config;
use crate::editor::Editor;
use crate::error::HttpError;
use crate::server::Server;
use crate::services::*;
use crate::sqlite::SqliteRepository;
use crate::{routes, sqlite};

// The graph, its start and its shutdown

wirewrap::partial! {
    /// What lives as long as the process. Tests extend it too, and override parts of it.
    pub struct Backend -> Error {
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
    }
}

wirewrap::container! { pub struct App: Sync extends Backend -> Error {} }

pub async fn run(config: Config, server: Server) -> Result<()> {
    let app = Arc::new(App::new(config).into_started().await.map_err(report)?);
    server.serve(router(app.clone())).await;
    Ok(app.shutdown().await.map_err(report)?)
}

// The scope of a request

wirewrap::container! {
    struct Scope: Sync -> Error {
        parent app: Arc<dyn Services>;
        inherit repository: Arc<dyn Repository>;
        inherit composer: Arc<dyn Composer>;
        inherit quota: Arc<dyn Quota>;
        try async shared transaction: Arc<dyn Transaction> = async |repository: Arc<dyn Repository>| repository.begin().await;
        transient editor: Editor;
    }
}

/// Any way out but the commit drops the scope, and with it the transaction, which then rolls back.
async fn transactional(State(app): State<AppState>, mut request: Request, next: Next) -> Result<Response, HttpError> {
    let scope = Scope::new(app.0).into_started().await.map_err(report)?;
    request.extensions_mut().insert(scope.editor());
    let response = next.run(request).await;
    if response.status().is_success() {
        scope.transaction().commit().await?;
    }
    Ok(response)
}

// The router and its state

/// What requests may ask for. The program's container and each test's are different types, and this stands for any of them.
pub trait Services:
    for<'a> Provides<'a, Arc<dyn Repository>>
    + for<'a> Provides<'a, Arc<dyn Metrics>>
    + for<'a> Provides<'a, Arc<dyn Quota>>
    + for<'a> Provides<'a, Arc<dyn Composer>>
    + for<'a> Provides<'a, Arc<dyn Reader>>
    + for<'a> Provides<'a, Arc<dyn Renderer>>
    + for<'a> Provides<'a, Arc<dyn Search>>
    + for<'a> Provides<'a, Arc<dyn Health>>
    + Send
    + Sync
{
}

impl Services for App<Started> {}

#[derive(Clone)]
struct AppState(Arc<dyn Services>);

impl<T: ?Sized> FromRef<AppState> for Arc<T>
where
    dyn Services: for<'a> Provides<'a, Self>,
{
    fn from_ref(state: &AppState) -> Self {
        state.0.provide()
    }
}

pub fn router(app: Arc<dyn Services>) -> Router {
    let app = AppState(app);
    routes::writes().route_layer(from_fn_with_state(app.clone(), transactional)).merge(routes::reads()).with_state(app)
}
