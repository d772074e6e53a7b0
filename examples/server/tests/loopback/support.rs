//! The server's own wiring with parts replaced, and a way to run it.

use std::io::{Read, Write};
use std::net::{SocketAddr, TcpStream};
use std::path::Path;
use std::sync::Mutex;
use std::time::Duration;

use notes::client::http::{HttpClient, Ureq};
use notes::config::Config;
use notes::error::BootError;
use notes::log::Log;
use notes::repository::{Memory, Repository};
use notes::server::Server;
use notes::wiring::Backend;
use tokio::sync::oneshot;
use tokio::task::JoinHandle;
use wirewrap::Started;

/// Only a test that is failing waits this long.
pub const PATIENCE: Duration = Duration::from_secs(60);

#[derive(Default)]
pub struct Recorder(Mutex<Vec<String>>);

impl Recorder {
    /// The lines since the last call.
    pub fn take(&self) -> Vec<String> {
        std::mem::take(&mut self.0.lock().unwrap())
    }
}

impl Log for Recorder {
    fn line(&self, text: &str) {
        self.0.lock().unwrap().push(text.to_owned());
    }
}

wirewrap::container! {
    pub struct OnSqlite: Sync + 'static extends Backend -> BootError {
        pub override shared input log: &'static Recorder as &'static dyn Log;
    }
}

wirewrap::container! {
    pub struct InMemory: Sync + 'static extends Backend -> BootError {
        pub override log: Recorder as dyn Log = Recorder::default;
        pub override repository: Memory as dyn Repository = Memory::default;
    }
}

pub fn leak<T>(value: T) -> &'static T {
    Box::leak(Box::new(value))
}

pub fn config(database: impl AsRef<Path>) -> Config {
    Config { address: "127.0.0.1:0".parse().unwrap(), database: database.as_ref().to_owned(), grace: PATIENCE }
}

/// A server that runs until it is stopped or dropped.
pub struct Running {
    pub address: SocketAddr,
    stop: oneshot::Sender<()>,
    task: JoinHandle<std::io::Result<()>>,
}

impl Running {
    pub fn new(server: Server<'static>) -> Self {
        let (stop, stopped) = oneshot::channel();
        Self { address: server.address(), stop, task: tokio::spawn(server.run(async { drop(stopped.await) })) }
    }

    pub async fn in_memory() -> (&'static InMemory<Started>, Self) {
        let app = leak(InMemory::new(config(""))).start().await.unwrap();
        app.log().take();
        (app, Self::new(app.server().unwrap()))
    }

    pub fn stop(self) -> JoinHandle<std::io::Result<()>> {
        self.stop.send(()).unwrap();
        self.task
    }
}

pub fn get(server: SocketAddr, id: &str) -> (u16, String) {
    let reply = Ureq::new(PATIENCE).get(&format!("http://{server}/notes/{id}")).unwrap();
    (reply.status, reply.body)
}

pub fn post(server: SocketAddr, text: &str) -> (u16, String) {
    let reply = Ureq::new(PATIENCE).post(&format!("http://{server}/notes"), text).unwrap();
    (reply.status, reply.body)
}

/// A request that the server has begun to handle, and whose body it is waiting for.
pub struct Unfinished(TcpStream);

impl Unfinished {
    pub fn begin(server: SocketAddr) -> Self {
        let mut stream = TcpStream::connect(server).unwrap();
        stream.set_read_timeout(Some(PATIENCE)).unwrap();
        let head = "POST /notes HTTP/1.1\r\nhost: test\r\nconnection: close\r\ncontent-length: 4\r\nexpect: 100-continue\r\n\r\n";
        stream.write_all(head.as_bytes()).unwrap();
        let mut answer = [0; 25];
        stream.read_exact(&mut answer).unwrap();
        assert_eq!(&answer, b"HTTP/1.1 100 Continue\r\n\r\n");
        Self(stream)
    }

    /// Sends the note "late", and returns the raw response.
    pub fn finish(mut self) -> String {
        self.0.write_all(b"late").unwrap();
        std::io::read_to_string(self.0).unwrap()
    }
}
