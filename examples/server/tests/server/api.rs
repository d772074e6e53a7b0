//! What the server answers, with nothing replaced.

use axum::body::Body;
use notes::config::Config;
use notes::note::MAX_CHARS;
use notes::routes::MAX_BODY_BYTES;

use crate::support::*;

async fn notes_are_checked_stored_and_read(wiring: Wiring) {
    let (_folder, config) = scratch();
    let running = Running::new(&config.clone(), |server| wiring.run(config, server)).await;
    let server = running.address;
    assert_eq!(get(server, "/notes/1"), (404, "no such note".into()));
    assert_eq!(post(server, "/notes", " it's tea time \n"), (201, "1".into()));
    assert_eq!(get(server, "/notes/1"), (200, "it's tea time".into()));
    assert_eq!(get(server, "/notes/9223372036854775807").0, 404);
    for id in ["0", "-1", "+1", "1.0", "one", "%201", "9223372036854775808"] {
        let refusal = "an id is a whole number from 1 to 9223372036854775807";
        assert_eq!(get(server, &format!("/notes/{id}")), (400, refusal.into()), "{id}");
    }

    let longest = "𝄞".repeat(MAX_CHARS);
    for path in ["/notes", "/import"] {
        for text in ["", " \n", &format!("{longest}e")] {
            assert_eq!(post(server, path, text), (400, "a note has 1 to 1000 characters".into()));
        }
    }
    assert_eq!(post(server, "/import", &format!("{longest}\r\nlast")), (201, "2\n3\n".into()));
    assert_eq!([get(server, "/notes/2"), get(server, "/notes/3")], [(200, longest), (200, "last".into())]);
    running.stop().await.unwrap();
}

async fn an_import_joins_lines_across_chunks_and_refuses_bad_ones(wiring: Wiring) {
    let (_folder, config) = scratch();
    let (router, _) = wiring.real(config).await;
    let bytewise = futures_util::stream::iter("thé\nvert\n".bytes().map(|byte| anyhow::Ok(vec![byte])));
    assert_eq!(call(&router, "POST /import", Body::from_stream(bytewise)).await, (201, "1\n2\n".into()));
    assert_eq!(call(&router, "GET /notes/1", ()).await.1, "thé");

    assert_eq!(call(&router, "POST /import", &b"\xff\n"[..]).await, (400, "the body is incomplete, or not UTF-8".into()));
}

async fn a_body_has_a_limit(wiring: Wiring) {
    let (_folder, config) = scratch();
    let (router, _) = wiring.real(config).await;
    let largest = format!("tea{}", " ".repeat(MAX_BODY_BYTES - 3));
    for request in ["POST /notes", "POST /import"] {
        assert_eq!(call(&router, request, largest.clone()).await.0, 201);
        assert_eq!(call(&router, request, format!("{largest} ")).await, (413, "the body is too large".into()));
        let endless = futures_util::stream::repeat_with(|| anyhow::Ok("tea".repeat(1000)));
        assert_eq!(call(&router, request, Body::from_stream(endless)).await.0, 413);
    }
}

async fn tags_are_found_in_any_case(wiring: Wiring) {
    let (_folder, config) = scratch();
    let (router, _) = wiring.real(config).await;
    call(&router, "POST /import", "#Tea, or #tea\ntea and #cake\nmore #TEA #").await;
    for (tag, ids) in [("tea", "1\n3\n"), ("Cake", "2\n"), ("or", ""), ("-", "")] {
        assert_eq!(call(&router, &format!("GET /tags/{tag}"), ()).await, (200, ids.into()), "{tag}");
    }
}

async fn the_handlers_and_the_reader_share_one_set_of_counters(wiring: Wiring) {
    let (_folder, config) = scratch();
    let (router, _) = wiring.real(Config { cached_notes: 1, ..config }).await;
    call(&router, "POST /import", "one\ntwo").await;
    for (id, text) in [(1, "one"), (1, "one"), (2, "two"), (1, "one")] {
        assert_eq!(call(&router, &format!("GET /notes/{id}"), ()).await.1, text);
    }
    assert_eq!(call(&router, "GET /metrics", ()).await.1, "cache_hits 1\ncache_misses 3\n");
}

async fn a_full_database_refuses_notes_and_is_unhealthy(wiring: Wiring) {
    let (_folder, config) = scratch();
    let (router, _) = wiring.real(Config { max_notes: 1, ..config }).await;
    assert_eq!(call(&router, "GET /health", ()).await, (200, "ok".into()));
    assert_eq!(call(&router, "POST /notes", "one").await.0, 201);
    assert_eq!(call(&router, "POST /notes", "two").await, (507, "no room for more notes".into()));
    assert_eq!(call(&router, "GET /health", ()).await, (503, "no room for more notes".into()));
}

for_both_wirings! {
    notes_are_checked_stored_and_read,
    an_import_joins_lines_across_chunks_and_refuses_bad_ones,
    a_body_has_a_limit,
    tags_are_found_in_any_case,
    the_handlers_and_the_reader_share_one_set_of_counters,
    a_full_database_refuses_notes_and_is_unhealthy,
}
