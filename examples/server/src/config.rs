//! The server's settings.

use std::net::{Ipv4Addr, SocketAddr, SocketAddrV4};
use std::path::PathBuf;
use std::time::Duration;

/// Where the server listens, and the client connects, unless told otherwise.
pub const DEFAULT_ADDRESS: SocketAddr = SocketAddr::V4(SocketAddrV4::new(Ipv4Addr::LOCALHOST, 3000));

pub struct Config {
    pub address: SocketAddr,
    pub database: PathBuf,
    /// How long a shutdown waits for requests that are under way.
    pub grace: Duration,
}

impl Default for Config {
    fn default() -> Self {
        Self { address: DEFAULT_ADDRESS, database: PathBuf::from("notes.db"), grace: Duration::from_secs(10) }
    }
}
