//! Start and shutdown, without a process of its own.

use std::io::{self, ErrorKind, Write};
use std::net::{TcpListener, TcpStream};
use std::sync::Arc;
use std::time::{Duration, Instant};

use notes::config::Config;
use notes::server::Server;
use notes::wiring::{App, router};

use crate::support::*;

#[test]
fn the_default_address_is_loopback() {
    assert!(Config::default().address.ip().is_loopback());
}

#[tokio::test]
async fn a_port_in_use_is_an_error() {
    let taken = TcpListener::bind("127.0.0.1:0").unwrap();
    let error = Server::bind(&Config { address: taken.local_addr().unwrap(), ..scratch().1 }, async {}).await.err().unwrap();
    assert_eq!(error.downcast_ref::<io::Error>().unwrap().kind(), ErrorKind::AddrInUse);
}

#[tokio::test(flavor = "multi_thread")]
async fn after_serving_nothing_holds_the_container_and_its_shutdown_closes_the_pools() {
    let (_folder, config) = scratch();
    let app = Arc::new(App::new(config.clone()).into_started().await.unwrap());
    let server = Running::new(&config, |server| server.serve(router(app.clone().into()))).await;
    assert_eq!(post(server.address, "/notes", "tea").0, 201);
    server.stop().await;

    // A connection's task may outlive the accept loop by a moment.
    let deadline = Instant::now() + PATIENCE;
    while Arc::strong_count(&app) > 1 {
        assert!(Instant::now() < deadline, "the container is leaked");
        tokio::time::sleep(Duration::from_millis(1)).await;
    }
    let pools = [&app.database().readers, &app.database().writer];
    assert!(pools.iter().all(|pool| !pool.is_closed()));
    app.shutdown().await.unwrap();
    assert!(pools.iter().all(|pool| pool.is_closed() && pool.size() == 0));
}

async fn a_failed_start_names_the_binding_and_keeps_the_cause(wiring: Wiring) {
    let (folder, config) = scratch();
    let config = Config { database: folder.path().join("absent/notes.db"), ..config };
    let error = Running::new(&config, |server| wiring.run(config.clone(), server)).await.stop().await.unwrap_err();
    let chain: Vec<_> = error.chain().map(ToString::to_string).collect();
    assert_eq!(chain[..2], ["`database` failed to start".into(), format!("cannot open {}", config.database.display())]);
    assert!(error.is::<sqlx::Error>(), "{error:#}");
}

async fn a_failing_hook_is_reported(wiring: Wiring) {
    let (_folder, config) = scratch();
    let file = config.metrics_file().unwrap();
    std::fs::create_dir(&file).unwrap();
    let error = Running::new(&config, |server| wiring.run(config.clone(), server)).await.stop().await.unwrap_err();
    let chain: Vec<_> = error.chain().map(ToString::to_string).collect();
    assert_eq!(chain[..2], ["`metrics` failed to shut down".into(), format!("cannot write {}", file.display())]);
    assert!(chain.len() == 3 && error.is::<io::Error>(), "{error:#}");
}

async fn stalled_clients_hold_up_the_shutdown_only_until_the_timeout(wiring: Wiring) {
    let (_folder, config) = scratch();
    let (router, database) = wiring.real(config.clone()).await;
    let server = Running::new(&Config { timeout: Duration::from_secs(1), ..config }, |server| server.serve(router)).await;
    let mut in_the_head = TcpStream::connect(server.address).unwrap();
    in_the_head.write_all(b"GET /health HTTP/1.1\r\n").unwrap();
    let in_the_body = Unfinished::begin(server.address, 100).send("first\n");
    server.stop().await;
    tokio::time::timeout(PATIENCE, notes::sqlite::close(&database)).await.unwrap();
    assert!(in_the_body.response().starts_with("HTTP/1.1 408 "));
}

for_both_wirings! {
    a_failed_start_names_the_binding_and_keeps_the_cause,
    a_failing_hook_is_reported,
    stalled_clients_hold_up_the_shutdown_only_until_the_timeout,
}
