use std::sync::Arc;

use anyhow::Result;
use async_trait::async_trait;

/// A service that can say whether it would take a note now.
#[async_trait]
pub trait Check: Send + Sync {
    async fn check(&self) -> Result<()>;
}

#[async_trait]
pub trait Health: Send + Sync {
    async fn problems(&self) -> Vec<String>;
}

pub struct AllChecks(Vec<Arc<dyn Check>>);

impl AllChecks {
    pub fn new(checks: Vec<Arc<dyn Check>>) -> Self {
        Self(checks)
    }
}

#[async_trait]
impl Health for AllChecks {
    async fn problems(&self) -> Vec<String> {
        let mut problems: Vec<String> = Vec::new();
        for check in &self.0 {
            problems.extend(check.check().await.err().map(|error: anyhow::Error| error.to_string()));
        }
        problems
    }
}
