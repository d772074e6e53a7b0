//! Ways to start either wiring, and to send it requests.

use std::io::{Read, Write};
use std::net::{SocketAddr, TcpStream};
use std::sync::Arc;
use std::time::Duration;

use anyhow::Result;
use axum::Router;
use axum::body::{Body, to_bytes};
use axum::http::Request;
use axum::middleware::from_fn_with_state;
use notes::client::http::{HttpClient, Ureq};
use notes::config::Config;
use notes::server::Server;
use notes::services::SystemClock;
use notes::sqlite::{self, Database, SqliteRepository};
use notes::{by_hand, wiring};
use tempfile::TempDir;
use tokio::sync::oneshot;
use tokio::task::JoinHandle;
use tokio::time::timeout;
use tower::ServiceExt;

use crate::mocks::{MockClock, MockRepository};
use crate::setups;

/// Only a test that is failing waits this long.
pub const PATIENCE: Duration = Duration::from_secs(60);

/// Makes two tests of each function that takes a [`Wiring`].
macro_rules! for_both_wirings {
    ($($(#[$attribute:meta])* $test:ident),* $(,)?) => {$(
        mod $test {
            #[tokio::test(flavor = "multi_thread", worker_threads = 2)]
            $(#[$attribute])*
            async fn container() {
                super::$test(super::Wiring::Container).await;
            }

            #[tokio::test(flavor = "multi_thread", worker_threads = 2)]
            $(#[$attribute])*
            async fn by_hand() {
                super::$test(super::Wiring::ByHand).await;
            }
        }
    )*};
}

#[derive(Clone, Copy)]
pub enum Wiring {
    Container,
    ByHand,
}

impl Wiring {
    pub async fn run(self, config: Config, server: Server) -> Result<()> {
        match self {
            Self::Container => wiring::run(config, server).await,
            Self::ByHand => by_hand::run(config, server).await,
        }
    }

    /// The program's own services, and the database under them.
    pub async fn real(self, config: Config) -> (Router, Database) {
        self.with_writes(config, Router::new()).await
    }

    /// The same, with more routes behind the program's middleware.
    pub async fn with_writes(self, config: Config, writes: Router) -> (Router, Database) {
        match self {
            Self::Container => {
                let app = Arc::new(wiring::App::new(config).into_started().await.unwrap());
                let handle: wiring::Backend::Handle = app.clone().into();
                let writes = writes.layer(from_fn_with_state(handle.clone(), wiring::transactional));
                (writes.merge(wiring::router(handle)), app.database().clone())
            }
            Self::ByHand => {
                let database = sqlite::open(&config).await.unwrap();
                let app = by_hand::App::new(&config, Arc::new(SqliteRepository::new(&database)), Arc::new(SystemClock));
                let writes = writes.layer(from_fn_with_state(app.clone(), by_hand::transactional));
                (writes.merge(by_hand::router(app)), database)
            }
        }
    }

    pub async fn with_repository(self, config: Config, repository: MockRepository) -> Router {
        match self {
            Self::Container => setups::container::with_repository(config, repository).await.unwrap(),
            Self::ByHand => setups::by_hand::with_repository(config, repository).await.unwrap(),
        }
    }

    pub async fn with_clock(self, config: Config, clock: MockClock) -> Router {
        match self {
            Self::Container => setups::container::with_clock(config, clock).await.unwrap(),
            Self::ByHand => setups::by_hand::with_clock(config, clock).await.unwrap(),
        }
    }
}

/// A free loopback port, and a database in a new folder.
pub fn scratch() -> (TempDir, Config) {
    let folder = tempfile::tempdir().unwrap();
    let database = folder.path().join("notes.db");
    (folder, Config { address: "127.0.0.1:0".parse().unwrap(), database, timeout: PATIENCE, ..Config::default() })
}

/// A server that runs until it is stopped or dropped.
pub struct Running<T> {
    pub address: SocketAddr,
    stop: oneshot::Sender<()>,
    task: JoinHandle<T>,
}

impl<T: Send + 'static> Running<T> {
    pub async fn new<F: Future<Output = T> + Send + 'static>(config: &Config, run: impl FnOnce(Server) -> F) -> Self {
        let (stop, stopped) = oneshot::channel();
        let server = Server::bind(config, async { drop(stopped.await) }).await.unwrap();
        Self { address: server.address(), stop, task: tokio::spawn(run(server)) }
    }

    pub async fn stop(self) -> T {
        drop(self.stop);
        timeout(PATIENCE, self.task).await.unwrap().unwrap()
    }
}

pub fn get(server: SocketAddr, path: &str) -> (u16, String) {
    let reply = Ureq::new(PATIENCE).get(&format!("http://{server}{path}")).unwrap();
    (reply.status, reply.body)
}

pub fn post(server: SocketAddr, path: &str, text: &str) -> (u16, String) {
    let reply = Ureq::new(PATIENCE).post(&format!("http://{server}{path}"), text).unwrap();
    (reply.status, reply.body)
}

/// A request without a socket, on the caller's own task. `line` is a method and a path.
pub async fn call(router: &Router, line: &str, body: impl Into<Body>) -> (u16, String) {
    let (method, path) = line.split_once(' ').unwrap();
    let request = Request::builder().method(method).uri(path).body(body.into()).unwrap();
    let response = timeout(PATIENCE, router.clone().oneshot(request)).await.unwrap().unwrap();
    (response.status().as_u16(), String::from_utf8(to_bytes(response.into_body(), 1 << 20).await.unwrap().into()).unwrap())
}

/// An import for whose body the server is waiting.
pub struct Unfinished(TcpStream);

impl Unfinished {
    pub fn begin(server: SocketAddr, bytes: usize) -> Self {
        let mut stream = TcpStream::connect(server).unwrap();
        stream.set_read_timeout(Some(PATIENCE)).unwrap();
        let head = "POST /import HTTP/1.1\r\nhost: test\r\nconnection: close\r\nexpect: 100-continue";
        stream.write_all(format!("{head}\r\ncontent-length: {bytes}\r\n\r\n").as_bytes()).unwrap();
        let mut answer = [0; 25];
        stream.read_exact(&mut answer).unwrap();
        assert_eq!(&answer, b"HTTP/1.1 100 Continue\r\n\r\n");
        Self(stream)
    }

    pub fn send(mut self, text: &str) -> Self {
        self.0.write_all(text.as_bytes()).unwrap();
        self
    }

    pub fn response(self) -> String {
        std::io::read_to_string(self.0).unwrap()
    }
}
