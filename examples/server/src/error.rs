//! Why the server cannot start.

use std::error::Error;
use std::{fmt, io};

/// Each `try` binding's error is converted to this with `From`.
#[derive(Debug)]
pub enum BootError {
    Database(rusqlite::Error),
    Socket(io::Error),
}

impl From<rusqlite::Error> for BootError {
    fn from(error: rusqlite::Error) -> Self {
        Self::Database(error)
    }
}

impl From<io::Error> for BootError {
    fn from(error: io::Error) -> Self {
        Self::Socket(error)
    }
}

impl fmt::Display for BootError {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Database(error) => error.fmt(out),
            Self::Socket(error) => error.fmt(out),
        }
    }
}

impl Error for BootError {}
