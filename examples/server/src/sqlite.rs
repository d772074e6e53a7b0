//! The connections, and the repository on top of them.

use std::io;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use anyhow::{Context, Result, ensure};
use async_trait::async_trait;
use sqlx::sqlite::{SqliteConnectOptions, SqliteJournalMode, SqlitePoolOptions};
use sqlx::{Sqlite, SqliteConnection, SqlitePool};
use tempfile::TempDir;
use tokio::sync::{MappedMutexGuard, Mutex, MutexGuard};

use crate::config::Config;
use crate::note::{Draft, Note, NoteId};
use crate::services::{Repository, Transaction};

const SCHEMA: &str = "
    CREATE TABLE IF NOT EXISTS notes (id INTEGER PRIMARY KEY, text TEXT NOT NULL, created INTEGER NOT NULL);
    CREATE TABLE IF NOT EXISTS tags (tag TEXT NOT NULL, note INTEGER NOT NULL REFERENCES notes, PRIMARY KEY (tag, note));";
const COUNT: &str = "SELECT count(*) FROM notes";

/// Two pools on one file. SQLite admits one writer at a time, so in a single pool the writers that wait their turn would
/// hold every connection, and leave none to read with.
#[derive(Clone)]
pub struct Database {
    pub readers: SqlitePool,
    /// Has one connection. A transaction that waits for it holds nothing.
    pub writer: SqlitePool,
    /// Where a temporary database is. The last clone deletes it.
    _folder: Option<Arc<TempDir>>,
}

/// Opens `:memory:` as a file in a temporary folder. SQLite's own `:memory:` is a new database for each connection, and
/// those of its in-memory databases that connections can share have no write-ahead log, so a writer locks readers out.
pub async fn open(config: &Config) -> Result<Database> {
    let folder: Option<TempDir> =
        config.is_temporary().then(private_folder).transpose().context("cannot create a temporary folder")?;
    let file: PathBuf =
        folder.as_ref().map_or_else(|| config.database.clone(), |folder: &TempDir| folder.path().join("notes.db"));
    let (readers, writer): (SqlitePool, SqlitePool) =
        connect(&file, config).await.with_context(|| format!("cannot open {}", file.display()))?;
    sqlx::raw_sql(SCHEMA).execute(&writer).await.context("cannot create the tables")?;
    tracing::info!("database opened");
    Ok(Database { readers, writer, _folder: folder.map(Arc::new) })
}

fn private_folder() -> io::Result<TempDir> {
    let mut builder: tempfile::Builder<'_, '_> = tempfile::Builder::new();
    #[cfg(unix)]
    builder.permissions(std::os::unix::fs::PermissionsExt::from_mode(0o700));
    builder.prefix("notes-").tempdir()
}

/// Returns the readers and the writer.
async fn connect(file: &Path, config: &Config) -> Result<(SqlitePool, SqlitePool)> {
    let options: SqliteConnectOptions = SqliteConnectOptions::new().filename(file).busy_timeout(config.timeout);
    let pool: SqlitePoolOptions = SqlitePoolOptions::new().acquire_timeout(config.timeout);
    let writing: SqliteConnectOptions = options.clone().create_if_missing(true).journal_mode(SqliteJournalMode::Wal);
    let writer: SqlitePool = pool.clone().max_connections(1).connect_with(writing).await?;
    // Where SQLite cannot keep the log, as for `file::memory:` or an empty name, it stays in another mode and reports no error.
    let mode: String = sqlx::query_scalar("PRAGMA journal_mode").fetch_one(&writer).await?;
    ensure!(mode == "wal", "it cannot have a write-ahead log; name a file, or `:memory:`");
    Ok((pool.max_connections(config.readers).connect_with(options.read_only(true)).await?, writer))
}

/// Waits for the connections that are checked out.
pub async fn close(database: &Database) {
    // The last connection to close moves the log into the file, which one that is read-only cannot do.
    database.readers.close().await;
    database.writer.close().await;
    tracing::info!("database closed");
}

pub struct SqliteRepository(Database);

impl SqliteRepository {
    pub fn new(database: &Database) -> Self {
        Self(database.clone())
    }
}

#[async_trait]
impl Repository for SqliteRepository {
    async fn find(&self, id: NoteId) -> Result<Option<Note>> {
        let row: Option<(String, u64)> =
            sqlx::query_as("SELECT text, created FROM notes WHERE id = ?").bind(id.get()).fetch_optional(&self.0.readers).await?;
        Ok(row.map(|(text, created)| Note { text, created }))
    }

    async fn tagged(&self, tag: &str) -> Result<Vec<NoteId>> {
        let ids: Vec<i64> =
            sqlx::query_scalar("SELECT note FROM tags WHERE tag = ? ORDER BY note").bind(tag).fetch_all(&self.0.readers).await?;
        Ok(ids.into_iter().map(NoteId::new).collect::<Result<_, _>>()?)
    }

    async fn count(&self) -> Result<u64> {
        Ok(sqlx::query_scalar(COUNT).fetch_one(&self.0.readers).await?)
    }

    async fn begin(&self) -> Result<Arc<dyn Transaction>> {
        Ok(Arc::new(SqliteTransaction(Mutex::new(Some(self.0.writer.begin().await?)))))
    }
}

/// Empty once it is committed.
struct SqliteTransaction(Mutex<Option<sqlx::Transaction<'static, Sqlite>>>);

const COMMITTED: &str = "the transaction is already committed";

impl SqliteTransaction {
    async fn connection(&self) -> Result<MappedMutexGuard<'_, SqliteConnection>> {
        MutexGuard::try_map(self.0.lock().await, Option::as_deref_mut).ok().context(COMMITTED)
    }
}

#[async_trait]
impl Transaction for SqliteTransaction {
    async fn insert(&self, Draft { note, tags }: &Draft) -> Result<NoteId> {
        let mut connection: MappedMutexGuard<'_, SqliteConnection> = self.connection().await?;
        let id: i64 = sqlx::query("INSERT INTO notes (text, created) VALUES (?, ?)")
            .bind(&note.text)
            .bind(i64::try_from(note.created)?)
            .execute(&mut *connection)
            .await?
            .last_insert_rowid();
        for tag in tags {
            sqlx::query("INSERT INTO tags (tag, note) VALUES (?, ?)").bind(tag).bind(id).execute(&mut *connection).await?;
        }
        Ok(NoteId::new(id)?)
    }

    async fn count(&self) -> Result<u64> {
        Ok(sqlx::query_scalar(COUNT).fetch_one(&mut *self.connection().await?).await?)
    }

    async fn commit(&self) -> Result<()> {
        Ok(self.0.lock().await.take().context(COMMITTED)?.commit().await?)
    }
}
