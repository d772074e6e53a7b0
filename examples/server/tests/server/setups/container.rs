use std::sync::Arc;

use anyhow::{Error, Result};
use axum::Router;
use notes::config::Config;
use notes::services::{Clock, Repository};
use notes::sqlite::{self, SqliteRepository};
use notes::wiring::{Backend, router, start_error};

use crate::mocks::{MockClock, MockRepository};

wirewrap::container! {
    /// The repository opens its own database, so a test that replaces it opens none.
    pub struct Fixture: Sync + Replaceable extends Backend -> Error {
        override try async arc repository: SqliteRepository as dyn Repository = open_repository;
        omit database;
    }
}

async fn open_repository(config: &Config) -> Result<SqliteRepository> {
    Ok(SqliteRepository::new(&sqlite::open(config).await?))
}

async fn start(fixture: Fixture) -> Result<Router> {
    Ok(router(Arc::new(fixture.into_started().await.map_err(start_error)?).into()))
}

pub async fn with_repository(config: Config, repository: MockRepository) -> Result<Router> {
    start(Fixture::new(config).replace::<Arc<dyn Repository>>(Arc::new(repository))).await
}

pub async fn with_clock(config: Config, clock: MockClock) -> Result<Router> {
    start(Fixture::new(config).replace::<Arc<dyn Clock>>(Arc::new(clock))).await
}
