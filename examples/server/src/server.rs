//! The listening socket and its accept loop.

use std::net::SocketAddr;
use std::time::Duration;

use anyhow::{Context, Result};
use axum::Router;
use axum::extract::{Request, State};
use axum::http::{StatusCode, header};
use axum::middleware::{Next, from_fn_with_state};
use axum::response::{IntoResponse, Response};
use futures_util::future::BoxFuture;
use tokio::net::TcpListener;
use tokio::sync::oneshot;
use tracing::{Instrument, Span};

use crate::config::Config;

pub struct Server {
    listener: TcpListener,
    address: SocketAddr,
    timeout: Duration,
    stop: BoxFuture<'static, ()>,
}

impl Server {
    pub async fn bind(config: &Config, stop: impl Future<Output = ()> + Send + 'static) -> Result<Self> {
        let listener: TcpListener =
            TcpListener::bind(config.address).await.with_context(|| format!("cannot listen on {}", config.address))?;
        Ok(Self { address: listener.local_addr()?, listener, timeout: config.timeout, stop: Box::pin(stop) })
    }

    pub fn address(&self) -> SocketAddr {
        self.address
    }

    /// Serves until `stop` completes, and then lets the requests under way finish.
    pub async fn serve(self, router: Router) {
        tracing::info!("listening on {}", self.address);
        let (drain, draining): (oneshot::Sender<()>, oneshot::Receiver<()>) = oneshot::channel();
        let router: Router = router.layer(from_fn_with_state(self.timeout, supervise));
        let serving = axum::serve(self.listener, router).with_graceful_shutdown(async {
            // The sender is dropped, never used.
            let _: Result<(), _> = draining.await;
        });
        let deadline = async {
            self.stop.await;
            tracing::info!("stopping");
            drop(drain);
            tokio::time::sleep(self.timeout).await;
            tracing::warn!("gave up on the open connections");
        };
        tokio::select! {
            // axum retries a failed accept, and never returns an error.
            _ = serving => {}
            () = deadline => {}
        }
    }
}

/// Logs a request, and drops it if it takes too long.
async fn supervise(State(timeout): State<Duration>, request: Request, next: Next) -> Response {
    let span: Span = tracing::info_span!("request", method = %request.method(), path = request.uri().path());
    let agent: String = request.headers().get(header::USER_AGENT).and_then(|value| value.to_str().ok()).unwrap_or("-").to_owned();
    let response: Response = match tokio::time::timeout(timeout, next.run(request).instrument(span.clone())).await {
        Ok(response) => response,
        Err(_) => StatusCode::REQUEST_TIMEOUT.into_response(),
    };
    tracing::info!(parent: &span, status = response.status().as_u16(), %agent);
    response
}
