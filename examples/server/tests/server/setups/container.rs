use std::sync::Arc;

use anyhow::{Error, Result};
use axum::Router;
use notes::config::Config;
use notes::services::{Clock, Repository};
use notes::wiring::{Backend, router, start_error};

use crate::mocks::{MockClock, MockRepository};

wirewrap::container!(pub struct WithRepository: Sync extends Backend -> Error {
    override shared input repository: Arc<dyn Repository>;
    omit database;
});

pub async fn with_repository(config: Config, repository: MockRepository) -> Result<Router> {
    Ok(router(Arc::new(WithRepository::new(config, Arc::new(repository)).into_started().await.map_err(start_error)?).into()))
}

wirewrap::container!(struct WithClock: Sync extends Backend -> Error {
    override shared input clock: Arc<dyn Clock>;
});

pub async fn with_clock(config: Config, clock: MockClock) -> Result<Router> {
    Ok(router(Arc::new(WithClock::new(config, Arc::new(clock)).into_started().await.map_err(start_error)?).into()))
}
