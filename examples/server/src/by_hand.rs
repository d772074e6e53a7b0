//! The graph of [`crate::wiring`] without wirewrap, to measure it against. Both leave the types off their `let`s, so
//! that neither is longer than it need be.

use std::sync::Arc;

use anyhow::{Context, Result};
use axum::Router;
use axum::extract::{FromRef, Request, State};
use axum::http::StatusCode;
use axum::middleware::{Next, from_fn_with_state};
use axum::response::Response;

use crate::config::Config;
use crate::editor::Editor;
use crate::error::HttpError;
use crate::server::Server;
use crate::services::*;
use crate::sqlite::SqliteRepository;
use crate::{routes, sqlite};

// The graph, its start and its shutdown

#[derive(Clone, FromRef)]
pub struct App {
    repository: Arc<dyn Repository>,
    metrics: Arc<dyn Metrics>,
    quota: Arc<dyn Quota>,
    composer: Arc<dyn Composer>,
    reader: Arc<dyn Reader>,
    renderer: Arc<dyn Renderer>,
    search: Arc<dyn Search>,
    health: Arc<dyn Health>,
}

impl App {
    /// What a test replaces is a parameter.
    pub fn new(config: &Config, repository: Arc<dyn Repository>, clock: Arc<dyn Clock>) -> Self {
        let tagger = Arc::new(Hashtags);
        let metrics = Arc::new(Counters::new(config));
        let cache = Arc::new(RecentNotes::new(config));
        let throttle = Arc::new(PerMinute::new(clock.clone(), config));
        let quota = Arc::new(NoteQuota::new(repository.clone(), config));
        let composer = Arc::new(NoteComposer::new(tagger.clone(), throttle.clone(), clock.clone()));
        let reader = Arc::new(CachedReader::new(repository.clone(), cache, metrics.clone()));
        let renderer = Arc::new(HtmlRenderer::new(tagger.clone(), clock));
        let search = Arc::new(TagSearch::new(repository.clone(), tagger));
        let health = Arc::new(AllChecks::new(vec![throttle, quota.clone()]));
        Self { repository, metrics, quota, composer, reader, renderer, search, health }
    }
}

pub async fn run(config: Config, server: Server) -> Result<()> {
    let database = sqlite::open(&config).await.context("`database` failed to start")?;
    let app = App::new(&config, Arc::new(SqliteRepository::new(&database)), Arc::new(SystemClock));
    server.serve(router(app.clone())).await;
    let saved = app.metrics.save().await.context("`metrics` failed to shut down");
    sqlite::close(&database).await;
    saved
}

// The scope of a request

pub async fn transactional(State(app): State<App>, request: Request, next: Next) -> Result<Response, HttpError> {
    let mut request = routes::receive(request).await?;
    let transaction = app.repository.begin().await?;
    request.extensions_mut().insert(Editor::new(transaction.clone(), app.composer, app.quota));
    let response = next.run(request).await;
    if response.status() < StatusCode::BAD_REQUEST {
        transaction.commit().await?;
    }
    Ok(response)
}

// The router and its state

pub fn router(app: App) -> Router {
    routes::writes().route_layer(from_fn_with_state(app.clone(), transactional)).merge(routes::reads()).with_state(app)
}
