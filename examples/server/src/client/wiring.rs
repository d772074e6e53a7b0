//! All of the client's wiring.

use std::net::SocketAddr;
use std::time::Duration;

use super::NotesClient;
use super::http::{HttpClient, Minreq, Ureq};

wirewrap::partial! {
    struct Client<'a> {
        input server: SocketAddr;
        const timeout: Duration = Duration::from_secs(30);
        http: Ureq as dyn HttpClient;
        pub notes: NotesClient<'a>;
    }
}

wirewrap::container! {
    pub struct OverUreq<'a> extends Client<'a> {}
}

wirewrap::container! {
    pub struct OverMinreq<'a> extends Client<'a> {
        override http: Minreq as dyn HttpClient;
    }
}
