//! The service that lives as long as one request.

use std::sync::Arc;

use anyhow::Result;

use crate::note::NoteId;
use crate::services::{Composer, Quota, Transaction};

/// Writes into the request's transaction, and leaves the commit to whoever began it.
#[derive(Clone)]
pub struct Editor {
    transaction: Arc<dyn Transaction>,
    composer: Arc<dyn Composer>,
    quota: Arc<dyn Quota>,
}

impl Editor {
    pub fn new(transaction: Arc<dyn Transaction>, composer: Arc<dyn Composer>, quota: Arc<dyn Quota>) -> Self {
        Self { transaction, composer, quota }
    }

    pub async fn add(&self, text: &str) -> Result<NoteId> {
        // The insert comes first because it takes the write lock: no other request can then change the count.
        let id: NoteId = self.transaction.insert(&self.composer.compose(text)?).await?;
        self.quota.allow(self.transaction.count().await?)?;
        Ok(id)
    }
}
