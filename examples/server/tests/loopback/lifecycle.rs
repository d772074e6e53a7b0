use std::io::ErrorKind;
use std::net::TcpListener;
use std::time::Duration;

use notes::config::Config;
use notes::error::BootError;
use wirewrap::StartError;

use crate::support::*;

#[test]
fn the_default_address_is_loopback() {
    assert!(Config::default().address.ip().is_loopback());
}

#[tokio::test]
async fn a_database_that_cannot_be_opened_fails_the_start_before_the_port_is_bound() {
    let folder = tempfile::tempdir().unwrap();
    let log = leak(Recorder::default());
    let error = leak(OnSqlite::new(config(folder.path().join("absent/notes.db")), log)).start().await.unwrap_err();
    assert!(matches!(&error, StartError::Failed { binding: "repository", cause: BootError::Database(_) }), "{error}");
    assert!(log.take().is_empty());
}

#[tokio::test]
async fn a_port_in_use_fails_the_start_and_closes_the_database() {
    let taken = TcpListener::bind("127.0.0.1:0").unwrap();
    let log = leak(Recorder::default());
    let app = leak(OnSqlite::new(Config { address: taken.local_addr().unwrap(), ..config(":memory:") }, log));
    let Err(StartError::Failed { binding, cause: BootError::Socket(cause) }) = app.start().await else {
        panic!("the start should have failed")
    };
    assert_eq!((binding, cause.kind()), ("server", ErrorKind::AddrInUse));
    assert_eq!(log.take(), ["database opened", "notes stored: 0", "database closed"]);
}

#[tokio::test(flavor = "multi_thread")]
async fn a_stalled_request_holds_up_the_shutdown_only_for_the_grace_period() {
    let app = leak(InMemory::new(Config { grace: Duration::from_millis(20), ..config("") })).start().await.unwrap();
    let server = Running::new(app.server().unwrap());
    let _stalled = Unfinished::begin(server.address);
    app.log().take();
    tokio::time::timeout(PATIENCE, server.stop()).await.unwrap().unwrap().unwrap();
    app.shutdown();
    assert_eq!(app.log().take(), ["stopping", "gave up on unfinished requests", "notes stored: 0"]);
}
