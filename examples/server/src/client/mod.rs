//! A client for the server, independent of the HTTP library under it.

pub mod http;
pub mod wiring;

use std::net::SocketAddr;

use self::http::{ClientError, HttpClient, Reply};
use crate::note::NoteId;

pub struct NotesClient<'a> {
    http: &'a dyn HttpClient,
    url: String,
}

impl<'a> NotesClient<'a> {
    pub fn new(http: &'a dyn HttpClient, server: &SocketAddr) -> Self {
        Self { http, url: format!("http://{server}/notes") }
    }

    pub fn add(&self, text: &str) -> Result<NoteId, ClientError> {
        let reply: Reply = self.http.post(&self.url, text)?;
        match reply.status {
            201 => Ok(reply.body.parse()?),
            _ => Err(unexpected(&reply)),
        }
    }

    pub fn get(&self, id: NoteId) -> Result<Option<String>, ClientError> {
        let reply: Reply = self.http.get(&format!("{}/{id}", self.url))?;
        match reply.status {
            200 => Ok(Some(reply.body)),
            404 => Ok(None),
            _ => Err(unexpected(&reply)),
        }
    }
}

fn unexpected(reply: &Reply) -> ClientError {
    format!("the server answered {}: {}", reply.status, reply.body).into()
}
