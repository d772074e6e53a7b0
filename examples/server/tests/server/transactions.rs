//! Each request that writes has a transaction of its own.

use std::collections::BTreeMap;
use std::future::pending;
use std::net::SocketAddr;
use std::thread;
use std::time::Duration;

use axum::body::Body;
use futures_util::{StreamExt, stream};
use sqlx::SqlitePool;
use tokio::sync::oneshot;
use tokio::time::timeout;

use crate::support::*;

async fn stored(pool: &SqlitePool) -> BTreeMap<i64, String> {
    sqlx::query_as("SELECT id, text FROM notes").fetch_all(pool).await.unwrap().into_iter().collect()
}

/// Checks out all connections at once. `BEGIN` fails on one that is in a transaction, or if another has the write lock.
async fn assert_all_connections_are_free(pool: &SqlitePool) {
    let mut connections = Vec::new();
    for _ in 0..pool.options().get_max_connections() {
        connections.push(timeout(PATIENCE, pool.acquire()).await.unwrap().unwrap());
    }
    for connection in &mut connections {
        sqlx::raw_sql("BEGIN IMMEDIATE; ROLLBACK").execute(&mut **connection).await.unwrap();
    }
}

/// A body that gives one line, says when the handler has stored it and wants more, and then waits for `rest`.
fn pausing(rest: impl Future<Output = &'static str> + Send + 'static) -> (Body, oneshot::Receiver<()>) {
    let (pause, paused) = oneshot::channel();
    let rest = stream::once(async {
        pause.send(()).unwrap();
        rest.await
    });
    (Body::from_stream(stream::iter(["first #tea\n"]).chain(rest).map(anyhow::Ok)), paused)
}

async fn nothing_shows_until_the_commit(wiring: Wiring) {
    let (_folder, config) = scratch();
    let (router, pool) = wiring.real(config).await;
    let (resume, resumed) = oneshot::channel();
    let (body, paused) = pausing(async { resumed.await.unwrap() });
    let meanwhile = async {
        paused.await.unwrap();
        assert_eq!(call(&router, "GET /notes/1", ()).await.0, 404);
        resume.send("second").unwrap();
    };
    assert_eq!(tokio::join!(call(&router, "POST /import", body), meanwhile).0, (201, "1\n2\n".into()));
    assert_eq!(stored(&pool).await, [(1, "first #tea".into()), (2, "second".into())].into());
}

async fn an_error_rolls_back(wiring: Wiring) {
    let (_folder, config) = scratch();
    let (router, pool) = wiring.real(config).await;
    assert_eq!(call(&router, "POST /import", "first #tea\n \nthird").await.0, 400);
    assert_all_connections_are_free(&pool).await;
    assert_eq!(stored(&pool).await, [].into());
    assert_eq!(call(&router, "GET /tags/tea", ()).await, (200, String::new()));
}

async fn a_dropped_request_rolls_back(wiring: Wiring) {
    let (_folder, config) = scratch();
    let (router, pool) = wiring.real(config).await;
    let (body, paused) = pausing(pending());
    tokio::select! {
        reply = call(&router, "POST /import", body) => panic!("{reply:?} before the end of the body"),
        result = paused => result.unwrap(),
    }
    assert_all_connections_are_free(&pool).await;
    assert_eq!(stored(&pool).await, [].into());
}

const CLIENTS: usize = 8;
const ROUNDS: usize = 12;

/// Imports pairs of notes in four ways, and returns the notes that the server acknowledged.
fn client(server: SocketAddr, client: usize) -> Vec<(i64, String)> {
    let mut acknowledged = Vec::new();
    for round in 0..ROUNDS {
        let way = ["whole", "cut", "unheard", "refused"][(client + round) % 4];
        let [first, second] = ["first", "second"].map(|line| format!("{way} {client}.{round} {line}"));
        let both = format!("{first}\n{second}\n");
        let hang_up_after = |text: &str| {
            let _request = Unfinished::begin(server, both.len()).send(text);
            thread::sleep(Duration::from_micros(300 * round as u64));
        };
        match way {
            "whole" => {
                let (status, ids) = post(server, "/import", &both);
                assert_eq!(status, 201, "{ids}");
                acknowledged.extend(ids.lines().map(|id| id.parse().unwrap()).zip([first, second]));
            }
            "cut" => hang_up_after(&both[..first.len() + 4]),
            "unheard" => hang_up_after(&both),
            _ => assert_eq!(post(server, "/import", &format!("{both}\n")).0, 400),
        }
    }
    acknowledged
}

async fn concurrent_requests_of_which_some_are_cut_off_lose_no_row_and_no_connection(wiring: Wiring) {
    let (_folder, config) = scratch();
    let (router, pool) = wiring.real(config.clone()).await;
    // `router` stays, so that no connection comes back merely because the services are gone.
    let server = Running::new(&config, |server| server.serve(router.clone())).await;
    let address = server.address;
    let clients: Vec<_> = (0..CLIENTS).map(|number| thread::spawn(move || client(address, number))).collect();
    let acknowledged: BTreeMap<_, _> = clients.into_iter().flat_map(|client| client.join().unwrap()).collect();
    server.stop().await;
    assert_all_connections_are_free(&pool).await;

    // A client that hung up after the whole body may have been served or not, but never by half.
    let (unheard, others): (BTreeMap<_, _>, _) = stored(&pool).await.into_iter().partition(|row| row.1.starts_with("unheard"));
    assert_eq!(acknowledged.len(), CLIENTS * ROUNDS / 4 * 2);
    assert_eq!(others, acknowledged);
    for pair in unheard.values().collect::<Vec<_>>().chunks(2) {
        assert!(pair.len() == 2 && pair[0].replace("first", "second") == *pair[1], "{pair:?}");
    }
}

for_both_wirings! {
    nothing_shows_until_the_commit,
    an_error_rolls_back,
    a_dropped_request_rolls_back,
    concurrent_requests_of_which_some_are_cut_off_lose_no_row_and_no_connection,
}
