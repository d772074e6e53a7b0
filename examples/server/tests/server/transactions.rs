//! Each request that writes has a transaction of its own.

use std::collections::BTreeMap;
use std::net::SocketAddr;
use std::sync::Arc;
use std::thread;
use std::time::Duration;

use axum::extract::Path;
use axum::http::StatusCode;
use axum::{Extension, Router, routing};
use futures_util::FutureExt;
use futures_util::future::join_all;
use notes::config::Config;
use notes::editor::Editor;
use notes::sqlite::Database;
use tokio::sync::Notify;
use tokio::time::timeout;

use crate::support::*;

async fn stored(database: &Database) -> BTreeMap<i64, String> {
    sqlx::query_as("SELECT id, text FROM notes").fetch_all(&database.readers).await.unwrap().into_iter().collect()
}

/// Checks out all connections at once. `BEGIN` fails on one that is in a transaction.
async fn assert_all_connections_are_free(database: &Database) {
    let mut connections = Vec::new();
    for pool in [&database.readers, &database.writer] {
        for _ in 0..pool.options().get_max_connections() {
            connections.push(timeout(PATIENCE, pool.acquire()).await.unwrap().unwrap());
        }
    }
    for connection in &mut connections {
        sqlx::raw_sql("BEGIN; ROLLBACK").execute(&mut **connection).await.unwrap();
    }
}

/// Holds a request in the middle of its transaction.
#[derive(Default)]
struct Pause {
    reached: Notify,
    resume: Notify,
}

/// The server, and a route `POST /pausing` that stores a note, pauses, and stores another.
async fn pausing(wiring: Wiring, config: Config) -> (Router, Database, Arc<Pause>) {
    let pause = Arc::new(Pause::default());
    let handler = async |Extension(editor): Extension<Editor>, Extension(pause): Extension<Arc<Pause>>| {
        editor.add("first #tea").await.unwrap();
        pause.reached.notify_one();
        pause.resume.notified().await;
        editor.add("second").await.unwrap();
    };
    let writes = Router::new().route("/pausing", routing::post(handler)).layer(Extension(pause.clone()));
    let (router, database) = wiring.with_writes(config, writes).await;
    (router, database, pause)
}

async fn any_status_but_an_error_commits(wiring: Wiring) {
    let handler = async |Extension(editor): Extension<Editor>, Path(status): Path<u16>| {
        editor.add(&status.to_string()).await.unwrap();
        StatusCode::from_u16(status).unwrap()
    };
    let (_folder, config) = scratch();
    let (router, database) = wiring.with_writes(config, Router::new().route("/answer/{status}", routing::post(handler))).await;
    for status in [101, 200, 204, 302, 303, 307, 399, 400, 404, 499, 500, 503, 599] {
        assert_eq!(call(&router, &format!("POST /answer/{status}"), ()).await.0, status);
    }
    assert_eq!(Vec::from_iter(stored(&database).await.into_values()), ["101", "200", "204", "302", "303", "307", "399"]);
}

async fn nothing_shows_until_the_commit(wiring: Wiring) {
    let (_folder, config) = scratch();
    let (router, database, pause) = pausing(wiring, config).await;
    let meanwhile = async {
        timeout(PATIENCE, pause.reached.notified()).await.unwrap();
        assert_eq!(call(&router, "GET /notes/1", ()).await.0, 404);
        pause.resume.notify_one();
    };
    assert_eq!(tokio::join!(call(&router, "POST /pausing", ()), meanwhile).0.0, 200);
    assert_eq!(stored(&database).await, [(1, "first #tea".into()), (2, "second".into())].into());
}

async fn an_error_rolls_back(wiring: Wiring) {
    let (_folder, config) = scratch();
    let (router, database) = wiring.real(config).await;
    assert_eq!(call(&router, "POST /import", "first #tea\n \nthird").await.0, 400);
    assert_all_connections_are_free(&database).await;
    assert_eq!(stored(&database).await, [].into());
    assert_eq!(call(&router, "GET /tags/tea", ()).await, (200, String::new()));
}

async fn a_dropped_request_rolls_back(wiring: Wiring) {
    let (_folder, config) = scratch();
    let (router, database, pause) = pausing(wiring, config).await;
    tokio::select! {
        reply = call(&router, "POST /pausing", ()) => panic!("{reply:?} before the end of the pause"),
        () = pause.reached.notified() => {}
    }
    assert_all_connections_are_free(&database).await;
    assert_eq!(stored(&database).await, [].into());
}

/// The first writer goes on only after the readers have their answers.
async fn readers_do_not_wait_for_writers(wiring: Wiring) {
    let (_folder, config) = scratch();
    for config in [config.clone(), Config { database: ":memory:".into(), ..config }] {
        let writers = 2 * config.readers as usize;
        let (router, database, pause) = pausing(wiring, config).await;
        assert_eq!(call(&router, "POST /notes", "old #tea").await.0, 201);
        let meanwhile = async {
            timeout(PATIENCE, pause.reached.notified()).await.unwrap();
            let mut queue: Vec<_> = (0..writers).map(|_| Box::pin(call(&router, "POST /notes", "queued"))).collect();
            // One poll takes a request as far as asking for a connection.
            assert!(queue.iter_mut().all(|request| request.now_or_never().is_none()));
            for (request, answer) in [("GET /health", "ok"), ("GET /notes/1", "old #tea"), ("GET /tags/tea", "1\n")] {
                assert_eq!(call(&router, request, ()).await, (200, answer.into()));
            }
            pause.resume.notify_one();
            join_all(queue).await
        };
        let (first, queued) = tokio::join!(call(&router, "POST /pausing", ()), meanwhile);
        assert!(first.0 == 200 && queued.iter().all(|reply| reply.0 == 201), "{first:?} {queued:?}");
        assert_eq!(stored(&database).await.len(), 3 + writers);
    }
}

/// The uploads go on only after a reader and a writer have their answers.
async fn slow_uploads_hold_no_connection(wiring: Wiring) {
    let (_folder, config) = scratch();
    let (router, database) = wiring.real(config.clone()).await;
    let server = Running::new(&config, |server| server.serve(router)).await;
    let uploads: Vec<_> = (0..2 * config.readers).map(|_| Unfinished::begin(server.address, 10).send("early\n")).collect();
    assert_all_connections_are_free(&database).await;
    assert_eq!(get(server.address, "/health"), (200, "ok".into()));
    assert_eq!(post(server.address, "/notes", "quick"), (201, "1".into()));

    let notes = 1 + 2 * uploads.len();
    for upload in uploads {
        assert!(upload.send("late").response().starts_with("HTTP/1.1 201 "));
    }
    assert_eq!(stored(&database).await.len(), notes);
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
    let (router, database) = wiring.real(config.clone()).await;
    // `router` stays, so that no connection comes back merely because the services are gone.
    let server = Running::new(&config, |server| server.serve(router.clone())).await;
    let address = server.address;
    let clients: Vec<_> = (0..CLIENTS).map(|number| thread::spawn(move || client(address, number))).collect();
    let acknowledged: BTreeMap<_, _> = clients.into_iter().flat_map(|client| client.join().unwrap()).collect();
    server.stop().await;
    assert_all_connections_are_free(&database).await;

    // A client that hung up after the whole body may have been served or not, but never by half.
    let (unheard, others): (BTreeMap<_, _>, _) =
        stored(&database).await.into_iter().partition(|row| row.1.starts_with("unheard"));
    assert_eq!(acknowledged.len(), CLIENTS * ROUNDS / 4 * 2);
    assert_eq!(others, acknowledged);
    for pair in unheard.values().collect::<Vec<_>>().chunks(2) {
        assert!(pair.len() == 2 && pair[0].replace("first", "second") == *pair[1], "{pair:?}");
    }
}

for_both_wirings! {
    any_status_but_an_error_commits,
    nothing_shows_until_the_commit,
    an_error_rolls_back,
    a_dropped_request_rolls_back,
    readers_do_not_wait_for_writers,
    slow_uploads_hold_no_connection,
    concurrent_requests_of_which_some_are_cut_off_lose_no_row_and_no_connection,
}
