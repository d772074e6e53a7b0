use std::net::SocketAddr;
use std::thread;

use notes::service::MAX_CHARS;

use crate::support::*;

/// What the server does with either repository. Leaves two notes.
fn check_the_api(server: SocketAddr) {
    assert_eq!(get(server, "1"), (404, "no such note".into()));
    assert_eq!(post(server, " it's tea time \n"), (201, "1".into()));
    assert_eq!(get(server, "1"), (200, "it's tea time".into()));
    assert_eq!(get(server, "9223372036854775807").0, 404);
    for id in ["0", "-1", "+1", "1.0", "one", "%201", "9223372036854775808"] {
        assert_eq!(get(server, id), (400, "an id is a whole number from 1 to 9223372036854775807".into()), "{id}");
    }

    let longest = "é".repeat(MAX_CHARS);
    for text in ["", " \n", &format!("{longest}e")] {
        assert_eq!(post(server, text), (400, "a note has 1 to 1000 characters".into()));
    }
    assert_eq!(post(server, &longest), (201, "2".into()));
    assert_eq!(get(server, "2"), (200, longest));
}

#[tokio::test(flavor = "multi_thread")]
async fn the_api_works_on_sqlite() {
    let folder = tempfile::tempdir().unwrap();
    let database = folder.path().join("notes.db");
    let app = leak(OnSqlite::new(config(&database), leak(Recorder::default()))).start().await.unwrap();
    let server = Running::new(app.server().unwrap());
    check_the_api(server.address);
    app.shutdown();

    let file = rusqlite::Connection::open(database).unwrap();
    assert_eq!(file.query_row("SELECT count(*) FROM notes", [], |row| row.get(0)), Ok(2));
}

#[tokio::test(flavor = "multi_thread")]
async fn the_same_wiring_works_in_memory_and_opens_no_database() {
    let folder = tempfile::tempdir().unwrap();
    let app = leak(InMemory::new(config(folder.path().join("notes.db")))).start().await.unwrap();
    let server = Running::new(app.server().unwrap());
    check_the_api(server.address);
    assert_eq!(app.repository().notes().len(), 2);
    assert_eq!(folder.path().read_dir().unwrap().count(), 0);
}

#[tokio::test(flavor = "multi_thread")]
async fn each_request_has_its_own_id_and_log_and_all_share_the_repository() {
    let (app, server) = Running::in_memory().await;
    let address = server.address;
    thread::scope(|scope| {
        for n in 0..8 {
            scope.spawn(move || {
                let (_, id) = post(address, &format!("note {n}"));
                assert_eq!(get(address, &id), (200, format!("note {n}")));
            });
        }
    });
    let lines = app.log().take();
    assert_eq!((lines.len(), app.repository().notes().len()), (16, 8));
    for id in 1..=16 {
        assert!(lines.iter().any(|line| line.starts_with(&format!("request {id}: "))), "{lines:?}");
    }

    let response = Unfinished::begin(address).finish();
    assert!(response.contains("\r\nx-request-id: 17\r\n") && response.contains("\r\nlocation: /notes/9\r\n"), "{response}");
    assert_eq!(app.log().take(), ["request 17: create 201 -"]);
}

#[tokio::test(flavor = "multi_thread")]
async fn a_storage_failure_is_a_500_whose_cause_goes_to_the_log() {
    let app = leak(OnSqlite::new(config(":memory:"), leak(Recorder::default()))).start().await.unwrap();
    let server = Running::new(app.server().unwrap());
    app.shutdown();
    app.log().take();
    assert_eq!(get(server.address, "1"), (500, "storage failed".into()));
    assert_eq!(app.log().take()[0], "request 1: storage failed: the database is closed");
}
