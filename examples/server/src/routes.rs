//! The handlers. Each asks for the services that it uses, through axum's own extractors.

use std::sync::Arc;

use anyhow::Context;
use axum::body::{Body, BodyDataStream, Bytes};
use axum::extract::{DefaultBodyLimit, FromRef, Path, Request, State};
use axum::http::request::Parts;
use axum::http::{StatusCode, header};
use axum::response::{Html, IntoResponse};
use axum::routing::{get, post};
use axum::{Extension, Router};
use futures_util::TryStreamExt;

use crate::editor::Editor;
use crate::error::{HttpError, Refusal};
use crate::note::NoteId;
use crate::services::{Health, Metrics, Reader, Renderer, Search};

/// Room for a thousand of the longest notes in the widest characters.
pub const MAX_BODY_BYTES: usize = 4 << 20;

/// Generic only because this package has two wirings, each with a state type of its own.
pub fn reads<S: Clone + Send + Sync + 'static>() -> Router<S>
where
    Arc<dyn Reader>: FromRef<S>,
    Arc<dyn Renderer>: FromRef<S>,
    Arc<dyn Search>: FromRef<S>,
    Arc<dyn Health>: FromRef<S>,
    Arc<dyn Metrics>: FromRef<S>,
{
    Router::new()
        .route("/notes/{id}", get(show))
        .route("/notes/{id}/html", get(page))
        .route("/tags/{name}", get(tagged))
        .route("/health", get(health))
        .route("/metrics", get(metrics))
}

/// These need a layer that gives each request an [`Editor`].
pub fn writes<S: Clone + Send + Sync + 'static>() -> Router<S> {
    Router::new().route("/notes", post(create)).route("/import", post(import)).layer(DefaultBodyLimit::max(MAX_BODY_BYTES))
}

/// Reads the whole body into memory, so that nothing after it has to wait for the client.
pub async fn receive(request: Request) -> Result<Request, HttpError> {
    let (head, body): (Parts, Body) = request.into_parts();
    let mut chunks: BodyDataStream = body.into_data_stream();
    let mut bytes: Vec<u8> = Vec::new();
    while let Some(chunk) = chunks.try_next().await.context(Refusal::BadBody)? {
        if bytes.len() + chunk.len() > MAX_BODY_BYTES {
            return Err(Refusal::TooLarge.into());
        }
        bytes.extend_from_slice(&chunk);
    }
    Ok(Request::from_parts(head, bytes.into()))
}

async fn show(State(reader): State<Arc<dyn Reader>>, Path(id): Path<String>) -> Result<String, HttpError> {
    Ok(reader.read(id.parse()?).await?.text)
}

async fn page(
    State(reader): State<Arc<dyn Reader>>,
    State(renderer): State<Arc<dyn Renderer>>,
    Path(id): Path<String>,
) -> Result<Html<String>, HttpError> {
    Ok(Html(renderer.render(&reader.read(id.parse()?).await?)))
}

async fn tagged(State(search): State<Arc<dyn Search>>, Path(name): Path<String>) -> Result<String, HttpError> {
    Ok(one_to_a_line(&search.tagged(&name).await?))
}

async fn health(State(health): State<Arc<dyn Health>>) -> (StatusCode, String) {
    match health.problems().await.as_slice() {
        [] => (StatusCode::OK, "ok".to_owned()),
        problems => (StatusCode::SERVICE_UNAVAILABLE, problems.join("\n")),
    }
}

async fn metrics(State(metrics): State<Arc<dyn Metrics>>) -> String {
    metrics.report()
}

async fn create(Extension(editor): Extension<Editor>, text: String) -> Result<impl IntoResponse, HttpError> {
    let id: NoteId = editor.add(&text).await?;
    Ok((StatusCode::CREATED, [(header::LOCATION, format!("/notes/{id}"))], id.to_string()))
}

/// Adds a note for each line.
async fn import(Extension(editor): Extension<Editor>, body: Bytes) -> Result<impl IntoResponse, HttpError> {
    if body.is_empty() {
        return Err(Refusal::BadLength.into());
    }
    let mut ids: Vec<NoteId> = Vec::new();
    for line in str::from_utf8(&body).context(Refusal::BadBody)?.lines() {
        ids.push(editor.add(line).await?);
    }
    Ok((StatusCode::CREATED, one_to_a_line(&ids)))
}

fn one_to_a_line(ids: &[NoteId]) -> String {
    ids.iter().map(|id: &NoteId| format!("{id}\n")).collect()
}
