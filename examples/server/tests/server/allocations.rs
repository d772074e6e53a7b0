//! The allocations of both wirings, with a mock repository so that they all happen on the test's thread.
//!
//! `cargo test --test server allocations -- --nocapture`

use std::hint::black_box;
use std::sync::Arc;

use notes::by_hand;
use notes::note::Note;
use notes::services::{Composer, Health, Reader, Renderer, Repository, Search, SystemClock};

use crate::mocks::MockRepository;
use crate::replaced::committing;
use crate::setups::container::Fixture;
use crate::support::*;

#[path = "../../../../tests/support/counting.rs"]
mod counting;

use counting::ALLOCATIONS;

async fn allocations<T>(work: impl Future<Output = T>) -> usize {
    let before = ALLOCATIONS.get();
    black_box(work.await);
    ALLOCATIONS.get() - before
}

#[tokio::test]
async fn the_services_take_as_many_and_the_containers_own_arc_is_one_more() {
    let (_folder, config) = scratch();
    let repository: Arc<dyn Repository> = Arc::new(MockRepository::new());
    let hand = allocations(async { by_hand::App::new(&config, repository.clone(), Arc::new(SystemClock)) }).await;
    let fixture = Fixture::new(config).replace(repository);
    let mut app = None;
    let container = allocations(async {
        let app = app.insert(fixture.into_started().await.unwrap());
        // All the others are below these.
        app.resolve::<Arc<dyn Composer>>();
        app.resolve::<Arc<dyn Reader>>();
        app.resolve::<Arc<dyn Renderer>>();
        app.resolve::<Arc<dyn Search>>();
        app.resolve::<Arc<dyn Health>>();
    })
    .await;
    assert!(!format!("{app:?}").contains("not built"), "{app:?}");
    let shared = allocations(async { Arc::new(app.unwrap()) }).await;
    println!("building the services: {container} in the container and {shared} to share it, {hand} by hand");
    assert_eq!((container, shared), (hand, 1));
}

#[tokio::test]
async fn a_request_takes_as_many() {
    for (request, body, status) in [("GET /notes/1", "", 200), ("POST /notes", "tea", 201)] {
        let mut counts = Vec::new();
        for wiring in [Wiring::Container, Wiring::ByHand] {
            let mut repository = MockRepository::new();
            repository.expect_find().returning(|_| Ok(Some(Note { text: "tea".into(), created: 0 })));
            repository.expect_begin().returning(|| Ok(Arc::new(committing(Ok(())))));
            let router = wiring.with_repository(scratch().1, repository).await;
            // The first request builds the lazy services.
            assert_eq!(call(&router, request, body).await.0, status);
            counts.push(allocations(async { assert_eq!(call(&router, request, body).await.0, status) }).await);
        }
        println!("{request}: {} in the container, {} by hand", counts[0], counts[1]);
        assert_eq!(counts[0], counts[1]);
    }
}
