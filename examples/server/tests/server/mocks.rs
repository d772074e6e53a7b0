//! What the tests put in the place of real services.

use std::sync::Arc;

use anyhow::Result;
use async_trait::async_trait;
use notes::note::{Draft, Note, NoteId};
use notes::services::{Clock, Repository, Transaction};

mockall::mock! {
    pub Repository {}

    #[async_trait]
    impl Repository for Repository {
        async fn find(&self, id: NoteId) -> Result<Option<Note>>;
        async fn tagged(&self, tag: &str) -> Result<Vec<NoteId>>;
        async fn count(&self) -> Result<u64>;
        async fn begin(&self) -> Result<Arc<dyn Transaction>>;
    }
}

mockall::mock! {
    pub Transaction {}

    #[async_trait]
    impl Transaction for Transaction {
        async fn insert(&self, draft: &Draft) -> Result<NoteId>;
        async fn count(&self) -> Result<u64>;
        async fn commit(&self) -> Result<()>;
    }
}

mockall::mock! {
    pub Clock {}

    impl Clock for Clock {
        fn now(&self) -> u64;
    }
}
