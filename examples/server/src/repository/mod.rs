//! Where the notes are kept.

mod memory;
mod sqlite;

pub use memory::Memory;
pub use sqlite::Sqlite;

use crate::note::NoteId;

pub type StorageError = Box<dyn std::error::Error + Send + Sync>;

/// The methods may block.
pub trait Repository: Sync {
    fn insert(&self, text: &str) -> Result<NoteId, StorageError>;
    fn find(&self, id: NoteId) -> Result<Option<String>, StorageError>;
    fn count(&self) -> Result<u64, StorageError>;
}
