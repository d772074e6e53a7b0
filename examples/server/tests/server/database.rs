//! The two pools, and what they are opened on.

use notes::config::Config;
use notes::sqlite;

use crate::support::*;

async fn memory_is_one_database_for_all_connections(wiring: Wiring) {
    let config = Config { database: ":memory:".into(), ..scratch().1 };
    let (router, database) = wiring.real(config.clone()).await;
    assert_eq!(call(&router, "POST /notes", "tea").await, (201, "1".into()));
    let mut connections = vec![database.writer.acquire().await.unwrap()];
    for _ in 0..config.readers {
        connections.push(database.readers.acquire().await.unwrap());
    }
    for mut connection in connections {
        let text: String = sqlx::query_scalar("SELECT text FROM notes").fetch_one(&mut *connection).await.unwrap();
        assert_eq!(text, "tea");
        // As a pool does with a connection that is idle or old.
        connection.close().await.unwrap();
    }
    drop(database);
    assert_eq!(call(&router, "GET /notes/1", ()).await, (200, "tea".into()));
    assert_eq!(call(&router, "POST /notes", "cake").await, (201, "2".into()));

    let (other, _) = wiring.real(config).await;
    assert_eq!(call(&other, "GET /notes/1", ()).await.0, 404);
}

for_both_wirings!(memory_is_one_database_for_all_connections);

#[tokio::test]
async fn the_other_names_of_a_database_without_a_file_are_refused() {
    for name in ["", "file::memory:", "file::memory:?cache=shared", "file:notes?mode=memory", "file:/notes?vfs=memdb"] {
        let error = sqlite::open(&Config { database: name.into(), ..scratch().1 }).await.err().expect(name);
        assert_eq!(error.root_cause().to_string(), "it cannot have a write-ahead log; name a file, or `:memory:`", "{name}");
    }
}

#[tokio::test]
async fn a_reader_cannot_write() {
    let (_folder, config) = scratch();
    let database = sqlite::open(&config).await.unwrap();
    let error = sqlx::raw_sql("DELETE FROM notes").execute(&database.readers).await.unwrap_err();
    assert!(error.to_string().contains("readonly"), "{error}");
}
