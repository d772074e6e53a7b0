//! Logging, for the process and for one request.

use std::io::{self, Write};
use std::sync::atomic::{AtomicU64, Ordering};

pub trait Log: Sync {
    fn line(&self, text: &str);
}

pub struct Stdout;

impl Log for Stdout {
    fn line(&self, text: &str) {
        // `println!` would panic on a closed pipe, and cut a shutdown short.
        let _: io::Result<()> = writeln!(io::stdout(), "{text}");
    }
}

pub struct RequestId(pub u64);

/// Numbers the requests from 1.
#[derive(Default)]
pub struct RequestIds(AtomicU64);

impl RequestIds {
    pub fn issue(&self) -> RequestId {
        RequestId(self.0.fetch_add(1, Ordering::Relaxed) + 1)
    }
}

/// Marks each line with the request that wrote it.
pub struct RequestLog<'a>(pub &'a dyn Log, pub &'a RequestId);

impl Log for RequestLog<'_> {
    fn line(&self, text: &str) {
        self.0.line(&format!("request {}: {text}", self.1.0));
    }
}
