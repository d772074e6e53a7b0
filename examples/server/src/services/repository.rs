//! The storage ports. [`crate::sqlite`] implements them.

use std::sync::Arc;

use anyhow::Result;
use async_trait::async_trait;

use crate::note::{Draft, Note, NoteId};

/// Reads what has been committed, without waiting for a transaction.
#[async_trait]
pub trait Repository: Send + Sync {
    async fn find(&self, id: NoteId) -> Result<Option<Note>>;
    /// In ascending order.
    async fn tagged(&self, tag: &str) -> Result<Vec<NoteId>>;
    async fn count(&self) -> Result<u64>;
    /// May wait until the transactions before it have ended.
    async fn begin(&self) -> Result<Arc<dyn Transaction>>;
}

/// Rolls back if it is dropped without a commit.
#[async_trait]
pub trait Transaction: Send + Sync {
    async fn insert(&self, draft: &Draft) -> Result<NoteId>;
    /// Includes the notes of this transaction.
    async fn count(&self) -> Result<u64>;
    async fn commit(&self) -> Result<()>;
}
