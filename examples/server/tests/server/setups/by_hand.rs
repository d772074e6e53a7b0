use std::sync::Arc;

use anyhow::Result;
use axum::Router;
use notes::by_hand::{App, router};
use notes::config::Config;
use notes::services::SystemClock;
use notes::sqlite::{self, SqliteRepository};

use crate::mocks::{MockClock, MockRepository};

pub async fn with_repository(config: Config, repository: MockRepository) -> Result<Router> {
    Ok(router(App::new(&config, Arc::new(repository), Arc::new(SystemClock))))
}

pub async fn with_clock(config: Config, clock: MockClock) -> Result<Router> {
    let database = sqlite::open(&config).await?;
    Ok(router(App::new(&config, Arc::new(SqliteRepository::new(&database)), Arc::new(clock))))
}
