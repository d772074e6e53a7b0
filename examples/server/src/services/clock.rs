use std::time::UNIX_EPOCH;

pub trait Clock: Send + Sync {
    /// In seconds since 1970.
    fn now(&self) -> u64;
}

pub struct SystemClock;

impl Clock for SystemClock {
    fn now(&self) -> u64 {
        UNIX_EPOCH.elapsed().unwrap_or_default().as_secs()
    }
}
