use axum::Router;
use axum::response::Redirect;
use notes::client::NotesClient;
use notes::client::wiring::{OverMinreq, OverUreq};
use notes::note::NoteId;

use crate::support::*;

/// `library` is how the client's requests identify themselves in the server's log.
fn check_the_client(client: &NotesClient, log: &Recorder, library: &str) {
    let id = client.add("thé vert").unwrap();
    assert_eq!(client.get(id).unwrap().as_deref(), Some("thé vert"));
    assert_eq!(client.get(NoteId::new(2).unwrap()).unwrap(), None);
    assert_eq!(client.add(" ").unwrap_err().to_string(), "the server answered 400: a note has 1 to 1000 characters");

    let lines = log.take();
    let without_versions: Vec<_> = lines.iter().map(|line| line.split('/').next().unwrap()).collect();
    let expected = ["1: create 201", "2: show 200", "3: show 404", "4: create 400"];
    assert_eq!(without_versions, expected.map(|line| format!("request {line} {library}")));
}

#[tokio::test(flavor = "multi_thread")]
async fn the_client_uses_ureq() {
    let (app, server) = Running::in_memory().await;
    check_the_client(OverUreq::new(server.address).notes(), app.log(), "ureq");
}

#[tokio::test(flavor = "multi_thread")]
async fn one_override_makes_it_use_minreq() {
    let (app, server) = Running::in_memory().await;
    check_the_client(OverMinreq::new(server.address).notes(), app.log(), "minreq");
}

#[tokio::test(flavor = "multi_thread")]
async fn neither_library_follows_a_redirect() {
    let listener = tokio::net::TcpListener::bind("127.0.0.1:0").await.unwrap();
    let address = listener.local_addr().unwrap();
    tokio::spawn(axum::serve(listener, Router::new().fallback(async || Redirect::temporary("/moved"))).into_future());
    for client in [OverUreq::new(address).notes(), OverMinreq::new(address).notes()] {
        assert_eq!(client.get(NoteId::new(1).unwrap()).unwrap_err().to_string(), "the server answered 307: ");
    }
}
