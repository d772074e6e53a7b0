//! A repository in an SQLite file.

use std::sync::{Mutex, MutexGuard, PoisonError};

use rusqlite::{Connection, OptionalExtension};

use super::{Repository, StorageError};
use crate::config::Config;
use crate::log::Log;
use crate::note::NoteId;

const SETUP: &str = "
    PRAGMA journal_mode = WAL;
    CREATE TABLE IF NOT EXISTS notes (id INTEGER PRIMARY KEY, text TEXT NOT NULL);
";

pub struct Sqlite<'a> {
    /// `None` once closed.
    connection: Mutex<Option<Connection>>,
    log: &'a dyn Log,
}

impl<'a> Sqlite<'a> {
    pub fn open(config: &Config, log: &'a dyn Log) -> rusqlite::Result<Self> {
        let connection: Connection = Connection::open(&config.database)?;
        connection.execute_batch(SETUP)?;
        log.line("database opened");
        Ok(Self { connection: Mutex::new(Some(connection)), log })
    }

    /// Folds the write-ahead log into the database file and closes it.
    pub fn close(&self) {
        match self.lock().take().map(Connection::close) {
            Some(Ok(())) => self.log.line("database closed"),
            Some(Err((_, error))) => self.log.line(&format!("cannot close the database: {error}")),
            None => {}
        }
    }

    fn lock(&self) -> MutexGuard<'_, Option<Connection>> {
        self.connection.lock().unwrap_or_else(PoisonError::into_inner)
    }

    fn run<T>(&self, query: impl FnOnce(&Connection) -> rusqlite::Result<T>) -> Result<T, StorageError> {
        Ok(query(self.lock().as_ref().ok_or("the database is closed")?)?)
    }
}

impl Repository for Sqlite<'_> {
    fn insert(&self, text: &str) -> Result<NoteId, StorageError> {
        let id: i64 = self.run(|db| db.prepare("INSERT INTO notes (text) VALUES (?1)")?.insert([text]))?;
        Ok(NoteId::new(id)?)
    }

    fn find(&self, id: NoteId) -> Result<Option<String>, StorageError> {
        self.run(|db| db.query_row("SELECT text FROM notes WHERE id = ?1", [id.get()], |row| row.get(0)).optional())
    }

    fn count(&self) -> Result<u64, StorageError> {
        self.run(|db| db.query_row("SELECT count(*) FROM notes", [], |row| row.get(0)))
    }
}
