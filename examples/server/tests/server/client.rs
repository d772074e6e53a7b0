//! The client, over each of its HTTP libraries.

use std::sync::mpsc::{self, Receiver};

use axum::Router;
use axum::extract::Request;
use axum::middleware::map_request;
use axum::response::Redirect;
use notes::client::NotesClient;
use notes::client::wiring::{OverMinreq, OverUreq};
use notes::config::Config;
use notes::note::NoteId;

use crate::support::*;

/// The real server, and the `User-Agent` of each request to it, without the version.
async fn watched(config: Config) -> (Running<()>, Receiver<String>) {
    let (sender, agents) = mpsc::channel();
    let router = Wiring::Container.real(config.clone()).await.0.layer(map_request(move |request: Request| {
        sender.send(request.headers()["user-agent"].to_str().unwrap().split('/').next().unwrap().to_owned()).unwrap();
        async { request }
    }));
    (Running::new(&config, |server| server.serve(router)).await, agents)
}

fn check_the_client(client: &NotesClient) {
    let id = client.add("thé vert").unwrap();
    assert_eq!(client.get(id).unwrap().as_deref(), Some("thé vert"));
    assert_eq!(client.get(NoteId::new(2).unwrap()).unwrap(), None);
    assert_eq!(client.add(" ").unwrap_err().to_string(), "the server answered 400: a note has 1 to 1000 characters");
}

#[tokio::test(flavor = "multi_thread")]
async fn the_client_uses_ureq() {
    let (_folder, config) = scratch();
    let (server, agents) = watched(config).await;
    check_the_client(OverUreq::new(server.address).notes());
    assert_eq!(agents.try_iter().collect::<Vec<_>>(), ["ureq"; 4]);
}

#[tokio::test(flavor = "multi_thread")]
async fn one_override_makes_it_use_minreq() {
    let (_folder, config) = scratch();
    let (server, agents) = watched(config).await;
    check_the_client(OverMinreq::new(server.address).notes());
    assert_eq!(agents.try_iter().collect::<Vec<_>>(), ["minreq"; 4]);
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
