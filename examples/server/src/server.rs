//! The listening socket and its accept loop.

use std::io;
use std::net::SocketAddr;
use std::time::Duration;

use axum::Router;
use tokio::net::TcpListener;
use tokio::sync::oneshot;

use crate::config::Config;
use crate::log::Log;

pub struct Server<'a> {
    listener: TcpListener,
    address: SocketAddr,
    router: Router,
    grace: Duration,
    log: &'a dyn Log,
}

impl<'a> Server<'a> {
    pub async fn bind(config: &Config, router: Router, log: &'a dyn Log) -> io::Result<Self> {
        let listener: TcpListener = TcpListener::bind(config.address).await?;
        let address: SocketAddr = listener.local_addr()?;
        log.line(&format!("listening on {address}"));
        Ok(Self { listener, address, router, grace: config.grace, log })
    }

    pub fn address(&self) -> SocketAddr {
        self.address
    }

    /// Serves until `stop` completes, and then gives the requests under way the grace period to finish.
    pub async fn run(self, stop: impl Future<Output = ()>) -> io::Result<()> {
        let (drain, draining): (oneshot::Sender<()>, oneshot::Receiver<()>) = oneshot::channel();
        let serve = axum::serve(self.listener, self.router).with_graceful_shutdown(async {
            // The sender is dropped, never used.
            let _: Result<(), _> = draining.await;
        });
        let deadline = async {
            stop.await;
            self.log.line("stopping");
            drop(drain);
            tokio::time::sleep(self.grace).await;
            self.log.line("gave up on unfinished requests");
        };
        tokio::select! {
            result = serve => result,
            () = deadline => Ok(()),
        }
    }
}
