//! A repository that needs no file.

use std::sync::{Mutex, MutexGuard, PoisonError};

use super::{Repository, StorageError};
use crate::note::NoteId;

#[derive(Default)]
pub struct Memory(Mutex<Vec<String>>);

impl Memory {
    /// The notes, in the order of their ids.
    pub fn notes(&self) -> MutexGuard<'_, Vec<String>> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

impl Repository for Memory {
    fn insert(&self, text: &str) -> Result<NoteId, StorageError> {
        let mut notes: MutexGuard<'_, Vec<String>> = self.notes();
        notes.push(text.to_owned());
        Ok(NoteId::new(notes.len().try_into()?)?)
    }

    fn find(&self, id: NoteId) -> Result<Option<String>, StorageError> {
        Ok(usize::try_from(id.get() - 1).ok().and_then(|index: usize| self.notes().get(index).cloned()))
    }

    fn count(&self) -> Result<u64, StorageError> {
        Ok(self.notes().len().try_into()?)
    }
}
