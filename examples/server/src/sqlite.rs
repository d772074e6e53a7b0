//! The pool, and the repository on top of it.

use std::sync::Arc;

use anyhow::{Context, Result};
use async_trait::async_trait;
use sqlx::sqlite::{SqliteConnectOptions, SqliteJournalMode, SqlitePoolOptions};
use sqlx::{Sqlite, SqliteConnection, SqlitePool};
use tokio::sync::{MappedMutexGuard, Mutex, MutexGuard};

use crate::config::Config;
use crate::note::{Draft, Note, NoteId};
use crate::services::{Repository, Transaction};

const SCHEMA: &str = "
    CREATE TABLE IF NOT EXISTS notes (id INTEGER PRIMARY KEY, text TEXT NOT NULL, created INTEGER NOT NULL);
    CREATE TABLE IF NOT EXISTS tags (tag TEXT NOT NULL, note INTEGER NOT NULL REFERENCES notes, PRIMARY KEY (tag, note));";
const COUNT: &str = "SELECT count(*) FROM notes";

pub async fn open(config: &Config) -> Result<SqlitePool> {
    let file: SqliteConnectOptions = SqliteConnectOptions::new()
        .filename(&config.database)
        .create_if_missing(true)
        .journal_mode(SqliteJournalMode::Wal)
        .busy_timeout(config.timeout);
    let pool: SqlitePool = SqlitePoolOptions::new()
        .max_connections(config.connections)
        .connect_with(file)
        .await
        .with_context(|| format!("cannot open {}", config.database.display()))?;
    sqlx::raw_sql(SCHEMA).execute(&pool).await.context("cannot create the tables")?;
    tracing::info!("database opened");
    Ok(pool)
}

/// Waits for the connections that are checked out.
pub async fn close(pool: &SqlitePool) {
    pool.close().await;
    tracing::info!("database closed");
}

pub struct SqliteRepository(SqlitePool);

impl SqliteRepository {
    pub fn new(pool: &SqlitePool) -> Self {
        Self(pool.clone())
    }
}

#[async_trait]
impl Repository for SqliteRepository {
    async fn find(&self, id: NoteId) -> Result<Option<Note>> {
        let row: Option<(String, u64)> =
            sqlx::query_as("SELECT text, created FROM notes WHERE id = ?").bind(id.get()).fetch_optional(&self.0).await?;
        Ok(row.map(|(text, created)| Note { text, created }))
    }

    async fn tagged(&self, tag: &str) -> Result<Vec<NoteId>> {
        let ids: Vec<i64> =
            sqlx::query_scalar("SELECT note FROM tags WHERE tag = ? ORDER BY note").bind(tag).fetch_all(&self.0).await?;
        Ok(ids.into_iter().map(NoteId::new).collect::<Result<_, _>>()?)
    }

    async fn count(&self) -> Result<u64> {
        Ok(sqlx::query_scalar(COUNT).fetch_one(&self.0).await?)
    }

    async fn begin(&self) -> Result<Arc<dyn Transaction>> {
        Ok(Arc::new(SqliteTransaction(Mutex::new(Some(self.0.begin().await?)))))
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
