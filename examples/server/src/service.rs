//! The rules for notes, which know neither HTTP nor SQL.

use crate::log::Log;
use crate::note::NoteId;
use crate::repository::{Repository, StorageError};

pub const MAX_CHARS: usize = 1000;

#[derive(Debug)]
pub enum NoteError {
    /// The text is blank, or longer than [`MAX_CHARS`].
    BadLength,
    NotFound,
    Storage(StorageError),
}

pub struct Notes<'a> {
    repository: &'a dyn Repository,
    log: &'a dyn Log,
}

impl<'a> Notes<'a> {
    pub fn new(repository: &'a dyn Repository, log: &'a dyn Log) -> Self {
        Self { repository, log }
    }

    pub fn add(&self, text: &str) -> Result<NoteId, NoteError> {
        let text: &str = text.trim();
        if !(1..=MAX_CHARS).contains(&text.chars().count()) {
            return Err(NoteError::BadLength);
        }
        self.repository.insert(text).map_err(NoteError::Storage)
    }

    pub fn get(&self, id: NoteId) -> Result<String, NoteError> {
        self.repository.find(id).map_err(NoteError::Storage)?.ok_or(NoteError::NotFound)
    }

    /// Logs how many notes there are. As a shutdown hook, it runs while the repository is still open.
    pub fn report(&self) {
        match self.repository.count() {
            Ok(count) => self.log.line(&format!("notes stored: {count}")),
            Err(error) => self.log.line(&format!("cannot count the notes: {error}")),
        }
    }
}
