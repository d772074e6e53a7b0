use std::sync::Arc;

use anyhow::{Context, Result};
use async_trait::async_trait;

use super::{Check, Repository};
use crate::config::Config;
use crate::error::Refusal;

pub trait Quota: Send + Sync {
    /// Refuses if that many notes are too many.
    fn allow(&self, notes: u64) -> Result<(), Refusal>;
}

pub struct NoteQuota {
    repository: Arc<dyn Repository>,
    max_notes: u64,
}

impl NoteQuota {
    pub fn new(repository: Arc<dyn Repository>, config: &Config) -> Self {
        Self { repository, max_notes: config.max_notes }
    }
}

impl Quota for NoteQuota {
    fn allow(&self, notes: u64) -> Result<(), Refusal> {
        if notes <= self.max_notes { Ok(()) } else { Err(Refusal::Full) }
    }
}

#[async_trait]
impl Check for NoteQuota {
    async fn check(&self) -> Result<()> {
        Ok(self.allow(self.repository.count().await.context("the database does not answer")? + 1)?)
    }
}
