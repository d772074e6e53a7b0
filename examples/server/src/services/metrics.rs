use std::collections::BTreeMap;
use std::path::PathBuf;
use std::sync::Mutex;

use anyhow::{Context, Result};
use async_trait::async_trait;

use crate::config::Config;

#[async_trait]
pub trait Metrics: Send + Sync {
    fn count(&self, name: &'static str);
    /// One line for each counter.
    fn report(&self) -> String;
    /// Puts the report where it outlasts the process.
    async fn save(&self) -> Result<()>;
}

pub struct Counters {
    counts: Mutex<BTreeMap<&'static str, u64>>,
    file: Option<PathBuf>,
}

impl Counters {
    pub fn new(config: &Config) -> Self {
        Self { counts: Mutex::default(), file: config.metrics_file() }
    }
}

#[async_trait]
impl Metrics for Counters {
    fn count(&self, name: &'static str) {
        *self.counts.lock().unwrap().entry(name).or_default() += 1;
    }

    fn report(&self) -> String {
        self.counts.lock().unwrap().iter().map(|(name, count)| format!("{name} {count}\n")).collect()
    }

    async fn save(&self) -> Result<()> {
        let Some(file) = &self.file else { return Ok(()) };
        tokio::fs::write(file, self.report()).await.with_context(|| format!("cannot write {}", file.display()))
    }
}
