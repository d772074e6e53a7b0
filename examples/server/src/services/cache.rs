use std::collections::VecDeque;
use std::sync::{Mutex, MutexGuard};

use crate::config::Config;
use crate::note::{Note, NoteId};

/// A note never changes, so nothing here goes stale.
pub trait Cache: Send + Sync {
    fn get(&self, id: NoteId) -> Option<Note>;
    fn put(&self, id: NoteId, note: Note);
}

/// Keeps the notes that were put in last.
pub struct RecentNotes {
    notes: Mutex<VecDeque<(NoteId, Note)>>,
    capacity: usize,
}

impl RecentNotes {
    pub fn new(config: &Config) -> Self {
        Self { notes: Mutex::default(), capacity: config.cached_notes }
    }
}

impl Cache for RecentNotes {
    fn get(&self, id: NoteId) -> Option<Note> {
        self.notes.lock().unwrap().iter().find(|(cached, _)| *cached == id).map(|(_, note)| note.clone())
    }

    fn put(&self, id: NoteId, note: Note) {
        let mut notes: MutexGuard<'_, VecDeque<(NoteId, Note)>> = self.notes.lock().unwrap();
        notes.push_front((id, note));
        notes.truncate(self.capacity);
    }
}
