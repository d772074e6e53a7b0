//! The program's wiring with mockall's mocks in it.

use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

use anyhow::{Result, anyhow};
use mockall::predicate::eq;
use notes::config::Config;
use notes::error::Refusal;
use notes::note::{Note, NoteId};

use crate::mocks::*;
use crate::support::*;

fn id(number: i64) -> NoteId {
    NoteId::new(number).unwrap()
}

async fn a_mock_repository_reaches_every_service_and_no_database_is_opened(wiring: Wiring) {
    let mut repository = MockRepository::new();
    repository.expect_find().with(eq(id(7))).once().returning(|_| Ok(Some(Note { text: "tea".into(), created: 0 })));
    repository.expect_tagged().with(eq("tea")).once().returning(|_| Ok(vec![id(7)]));
    repository.expect_count().once().returning(|| Err(anyhow!("disk on fire")));

    let (folder, config) = scratch();
    let router = wiring.with_repository(config, repository).await;
    for _ in 0..2 {
        assert_eq!(call(&router, "GET /notes/7", ()).await, (200, "tea".into()));
    }
    assert_eq!(call(&router, "GET /tags/Tea", ()).await, (200, "7\n".into()));
    assert_eq!(call(&router, "GET /health", ()).await, (503, "the database does not answer".into()));
    assert_eq!(folder.path().read_dir().unwrap().count(), 0);
}

/// mockall checks when the mock is dropped, so this would not panic if anything were leaked.
async fn an_unmet_expectation_fails(wiring: Wiring) {
    let mut repository = MockRepository::new();
    repository.expect_find().times(2).returning(|_| Ok(None));
    let router = wiring.with_repository(scratch().1, repository).await;
    assert_eq!(call(&router, "GET /notes/1", ()).await.0, 404);
}

/// Expects one note, and a commit.
pub fn committing(outcome: Result<()>) -> MockTransaction {
    let mut transaction = MockTransaction::new();
    transaction.expect_insert().withf(|draft| draft.note.text == "tea").once().returning(|_| Ok(id(7)));
    transaction.expect_count().returning(|| Ok(1));
    transaction.expect_commit().once().return_once(|| outcome);
    transaction
}

async fn a_write_succeeds_only_if_its_commit_does(wiring: Wiring) {
    for (outcome, reply) in [(Ok(()), (201, "7".into())), (Err(anyhow!("disk full")), (500, "internal error".into()))] {
        let mut repository = MockRepository::new();
        repository.expect_begin().once().return_once(|| Ok(Arc::new(committing(outcome))));
        let router = wiring.with_repository(scratch().1, repository).await;
        assert_eq!(call(&router, "POST /notes", "tea").await, reply);
    }
}

async fn a_transaction_that_cannot_begin_is_a_500(wiring: Wiring) {
    let mut repository = MockRepository::new();
    repository.expect_begin().once().returning(|| Err(anyhow!("no connection")));
    let router = wiring.with_repository(scratch().1, repository).await;
    assert_eq!(call(&router, "POST /notes", "tea").await, (500, "internal error".into()));
}

async fn a_refusal_to_begin_keeps_its_status(wiring: Wiring) {
    for error in [anyhow!(Refusal::Full), anyhow!("disk full").context(Refusal::Full)] {
        let mut repository = MockRepository::new();
        repository.expect_begin().once().return_once(|| Err(error));
        let router = wiring.with_repository(scratch().1, repository).await;
        assert_eq!(call(&router, "POST /notes", "tea").await, (507, "no room for more notes".into()));
    }
}

async fn a_mock_clock_reaches_the_composer_the_throttle_and_the_renderer(wiring: Wiring) {
    let now = Arc::new(AtomicU64::new(600));
    let mut clock = MockClock::new();
    let shown = Arc::clone(&now);
    clock.expect_now().returning(move || shown.load(Relaxed));

    let (_folder, config) = scratch();
    let router = wiring.with_clock(Config { notes_per_minute: 1, ..config }, clock).await;
    assert_eq!(call(&router, "POST /notes", "<b> & #Tea").await.0, 201);
    assert_eq!(call(&router, "POST /notes", "more").await.0, 429);
    assert_eq!(call(&router, "GET /health", ()).await, (503, "too many notes in this minute".into()));

    now.store(780, Relaxed);
    assert_eq!(call(&router, "POST /notes", "more").await.0, 201);
    let page = r#"<p>&lt;b&gt; &amp; <a href="/tags/tea">#Tea</a></p><p>3 min ago</p>"#;
    assert_eq!(call(&router, "GET /notes/1/html", ()).await, (200, page.into()));
}

for_both_wirings! {
    a_mock_repository_reaches_every_service_and_no_database_is_opened,
    #[should_panic = "called 1 time(s) which is fewer than expected 2"]
    an_unmet_expectation_fails,
    a_write_succeeds_only_if_its_commit_does,
    a_transaction_that_cannot_begin_is_a_500,
    a_refusal_to_begin_keeps_its_status,
    a_mock_clock_reaches_the_composer_the_throttle_and_the_renderer,
}
