//! Turns one request into calls of the service, and the outcome into a response.

use axum::http::{HeaderMap, StatusCode, header};
use axum::response::{IntoResponse, Response};

use crate::log::Log;
use crate::note::NoteId;
use crate::service::{MAX_CHARS, NoteError, Notes};

pub struct Controller<'a> {
    notes: &'a Notes<'a>,
    log: &'a dyn Log,
    headers: &'a HeaderMap,
}

impl<'a> Controller<'a> {
    pub fn new(notes: &'a Notes<'a>, log: &'a dyn Log, headers: &'a HeaderMap) -> Self {
        Self { notes, log, headers }
    }

    pub fn show(&self, id: &str) -> Response {
        let response: Response = match id.parse::<NoteId>() {
            Ok(id) => self.notes.get(id).map_err(|error: NoteError| self.refusal(error)).into_response(),
            Err(invalid) => (StatusCode::BAD_REQUEST, invalid.to_string()).into_response(),
        };
        self.logged("show", response)
    }

    pub fn create(&self, text: &str) -> Response {
        let response: Response = match self.notes.add(text) {
            Ok(id) => (StatusCode::CREATED, [(header::LOCATION, format!("/notes/{id}"))], id.to_string()).into_response(),
            Err(error) => self.refusal(error).into_response(),
        };
        self.logged("create", response)
    }

    fn refusal(&self, error: NoteError) -> (StatusCode, String) {
        match error {
            NoteError::BadLength => (StatusCode::BAD_REQUEST, format!("a note has 1 to {MAX_CHARS} characters")),
            NoteError::NotFound => (StatusCode::NOT_FOUND, "no such note".to_owned()),
            NoteError::Storage(cause) => {
                self.log.line(&format!("storage failed: {cause}"));
                (StatusCode::INTERNAL_SERVER_ERROR, "storage failed".to_owned())
            }
        }
    }

    fn logged(&self, action: &str, response: Response) -> Response {
        let agent: &str = self.headers.get(header::USER_AGENT).and_then(|value| value.to_str().ok()).unwrap_or("-");
        self.log.line(&format!("{action} {} {agent}", response.status().as_u16()));
        response
    }
}
