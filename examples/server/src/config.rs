//! The server's settings.

use std::net::{Ipv4Addr, SocketAddr, SocketAddrV4};
use std::path::PathBuf;
use std::time::Duration;

/// Where the server listens, and the client connects, unless told otherwise.
pub const DEFAULT_ADDRESS: SocketAddr = SocketAddr::V4(SocketAddrV4::new(Ipv4Addr::LOCALHOST, 3000));

#[derive(Clone)]
pub struct Config {
    pub address: SocketAddr,
    /// A file, or `:memory:` for a database that ends with the server.
    pub database: PathBuf,
    /// How many connections read. One more writes.
    pub readers: u32,
    /// How long a request may take, and so how long a shutdown waits for those under way.
    pub timeout: Duration,
    pub max_notes: u64,
    pub notes_per_minute: u32,
    pub cached_notes: usize,
}

impl Config {
    pub fn is_temporary(&self) -> bool {
        self.database.as_os_str() == ":memory:"
    }

    /// Where the counters are saved at shutdown: beside the database, if that is kept.
    pub fn metrics_file(&self) -> Option<PathBuf> {
        (!self.is_temporary()).then(|| self.database.with_added_extension("metrics"))
    }
}

impl Default for Config {
    fn default() -> Self {
        Self {
            address: DEFAULT_ADDRESS,
            database: PathBuf::from("notes.db"),
            readers: 4,
            timeout: Duration::from_secs(10),
            max_notes: 100_000,
            notes_per_minute: 1000,
            cached_notes: 256,
        }
    }
}
