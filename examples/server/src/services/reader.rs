use std::sync::Arc;

use anyhow::Result;
use async_trait::async_trait;

use super::{Cache, Metrics, Repository};
use crate::error::Refusal;
use crate::note::{Note, NoteId};

#[async_trait]
pub trait Reader: Send + Sync {
    async fn read(&self, id: NoteId) -> Result<Note>;
}

pub struct CachedReader {
    repository: Arc<dyn Repository>,
    cache: Arc<dyn Cache>,
    metrics: Arc<dyn Metrics>,
}

impl CachedReader {
    pub fn new(repository: Arc<dyn Repository>, cache: Arc<dyn Cache>, metrics: Arc<dyn Metrics>) -> Self {
        Self { repository, cache, metrics }
    }
}

#[async_trait]
impl Reader for CachedReader {
    async fn read(&self, id: NoteId) -> Result<Note> {
        if let Some(note) = self.cache.get(id) {
            self.metrics.count("cache_hits");
            return Ok(note);
        }
        self.metrics.count("cache_misses");
        let note: Note = self.repository.find(id).await?.ok_or(Refusal::NotFound)?;
        self.cache.put(id, note.clone());
        Ok(note)
    }
}
