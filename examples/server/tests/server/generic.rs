//! Static dispatch: a service that is generic over three ports is wired with no turbofish and no closure.

use anyhow::{Error, Result};
use notes::config::Config;
use notes::note::{Draft, Note};
use notes::services::{Cache, Counters, Metrics, RecentNotes, Repository};
use notes::sqlite::{self, Database, SqliteRepository};
use notes::wiring::start_error;

use crate::support::scratch;

struct Preloader<R, C, M> {
    repository: R,
    cache: C,
    metrics: M,
}

impl<R: Repository, C: Cache, M: Metrics> Preloader<R, C, M> {
    fn new(repository: R, cache: C, metrics: M) -> Self {
        Self { repository, cache, metrics }
    }

    async fn preload(&self, tag: &str) -> Result<()> {
        for id in self.repository.tagged(tag).await? {
            if let Some(note) = self.repository.find(id).await? {
                self.cache.put(id, note);
                self.metrics.count("preloaded");
            }
        }
        Ok(())
    }
}

wirewrap::container! {
    struct Job -> Error {
        input config: Config;
        try async database: Database = sqlite::open, dispose(async sqlite::close);
        move repository: SqliteRepository;
        move cache: RecentNotes;
        move metrics: Counters;
        preloader: Preloader<SqliteRepository, RecentNotes, Counters>;
    }
}

#[tokio::test]
async fn the_bindings_type_settles_the_generic_constructor() -> Result<()> {
    let (_folder, config) = scratch();
    let job = Job::new(config).into_started().await.map_err(start_error)?;
    let note = Note { text: "#tea".into(), created: 0 };
    let transaction = SqliteRepository::new(job.database()).begin().await?;
    let id = transaction.insert(&Draft { note: note.clone(), tags: ["tea".into()].into() }).await?;
    transaction.commit().await?;

    job.preloader().preload("tea").await?;
    assert_eq!(job.preloader().cache.get(id), Some(note));
    assert_eq!(job.preloader().metrics.report(), "preloaded 1\n");
    job.shutdown().await;
    Ok(())
}
