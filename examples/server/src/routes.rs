//! The axum routes. Each request gets a child container of its own.

use axum::Router;
use axum::extract::{Path, State};
use axum::http::{HeaderMap, StatusCode};
use axum::response::{IntoResponse, Response};
use axum::routing::{get, post};

use crate::controller::Controller;
use crate::wiring::{Api, Request};

pub fn router(api: &'static Api) -> Router {
    Router::new().route("/notes", post(create)).route("/notes/{id}", get(show)).with_state(api)
}

async fn show(State(api): State<&'static Api>, Path(id): Path<String>, headers: HeaderMap) -> Response {
    handle(api, headers, move |controller| controller.show(&id)).await
}

async fn create(State(api): State<&'static Api>, headers: HeaderMap, text: String) -> Response {
    handle(api, headers, move |controller| controller.create(&text)).await
}

/// The repository blocks, so the child lives on the stack of a blocking thread and need not be `Sync`.
async fn handle<Action>(api: &'static Api, headers: HeaderMap, action: Action) -> Response
where
    Action: FnOnce(&Controller<'_>) -> Response + Send + 'static,
{
    let respond = move || -> Response {
        let request: Request<'_> = Request::new(api, headers);
        ([("x-request-id", request.id().0)], action(request.controller())).into_response()
    };
    tokio::task::spawn_blocking(respond).await.unwrap_or_else(|_| StatusCode::INTERNAL_SERVER_ERROR.into_response())
}
