use std::sync::{Arc, Mutex, MutexGuard};

use anyhow::{Result, ensure};
use async_trait::async_trait;

use super::{Check, Clock};
use crate::config::Config;
use crate::error::Refusal;

pub trait Throttle: Send + Sync {
    /// Counts one more note, or refuses it.
    fn admit(&self) -> Result<(), Refusal>;
}

/// Admits a fixed number of notes in each minute of the clock.
pub struct PerMinute {
    clock: Arc<dyn Clock>,
    limit: u32,
    window: Mutex<Window>,
}

#[derive(Default)]
struct Window {
    minute: u64,
    admitted: u32,
}

impl PerMinute {
    pub fn new(clock: Arc<dyn Clock>, config: &Config) -> Self {
        Self { clock, limit: config.notes_per_minute, window: Mutex::default() }
    }

    fn window(&self) -> MutexGuard<'_, Window> {
        let mut window: MutexGuard<'_, Window> = self.window.lock().unwrap();
        let minute: u64 = self.clock.now() / 60;
        if window.minute != minute {
            *window = Window { minute, admitted: 0 };
        }
        window
    }
}

impl Throttle for PerMinute {
    fn admit(&self) -> Result<(), Refusal> {
        let mut window: MutexGuard<'_, Window> = self.window();
        if window.admitted >= self.limit {
            return Err(Refusal::Throttled);
        }
        window.admitted += 1;
        Ok(())
    }
}

#[async_trait]
impl Check for PerMinute {
    async fn check(&self) -> Result<()> {
        ensure!(self.window().admitted < self.limit, Refusal::Throttled);
        Ok(())
    }
}
