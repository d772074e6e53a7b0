use std::sync::Arc;

use anyhow::Result;
use async_trait::async_trait;

use super::{Repository, Tagger};
use crate::note::NoteId;

#[async_trait]
pub trait Search: Send + Sync {
    /// The notes that have `#name` in them.
    async fn tagged(&self, name: &str) -> Result<Vec<NoteId>>;
}

pub struct TagSearch {
    repository: Arc<dyn Repository>,
    tagger: Arc<dyn Tagger>,
}

impl TagSearch {
    pub fn new(repository: Arc<dyn Repository>, tagger: Arc<dyn Tagger>) -> Self {
        Self { repository, tagger }
    }
}

#[async_trait]
impl Search for TagSearch {
    async fn tagged(&self, name: &str) -> Result<Vec<NoteId>> {
        match self.tagger.tag(&format!("#{name}")) {
            Some(tag) => self.repository.tagged(&tag).await,
            None => Ok(Vec::new()),
        }
    }
}
