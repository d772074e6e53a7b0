//! Turns an error into a response.

use std::fmt;

use axum::http::StatusCode;
use axum::response::{IntoResponse, Response};

use crate::note::{InvalidId, MAX_CHARS};

/// An error that the client is told about.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Refusal {
    BadBody,
    BadLength,
    TooLarge,
    NotFound,
    Throttled,
    Full,
}

impl Refusal {
    fn status(self) -> StatusCode {
        match self {
            Self::BadBody | Self::BadLength => StatusCode::BAD_REQUEST,
            Self::TooLarge => StatusCode::PAYLOAD_TOO_LARGE,
            Self::NotFound => StatusCode::NOT_FOUND,
            Self::Throttled => StatusCode::TOO_MANY_REQUESTS,
            Self::Full => StatusCode::INSUFFICIENT_STORAGE,
        }
    }
}

impl fmt::Display for Refusal {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::BadBody => out.write_str("the body is incomplete, or not UTF-8"),
            Self::BadLength => write!(out, "a note has 1 to {MAX_CHARS} characters"),
            Self::TooLarge => out.write_str("the body is too large"),
            Self::NotFound => out.write_str("no such note"),
            Self::Throttled => out.write_str("too many notes in this minute"),
            Self::Full => out.write_str("no room for more notes"),
        }
    }
}

impl std::error::Error for Refusal {}

/// What `?` makes of any error in a handler. The cause of a 500 goes to the log, not to the client.
pub struct HttpError(anyhow::Error);

impl<E: Into<anyhow::Error>> From<E> for HttpError {
    fn from(error: E) -> Self {
        Self(error.into())
    }
}

impl IntoResponse for HttpError {
    fn into_response(self) -> Response {
        if let Some(refusal) = self.0.downcast_ref::<Refusal>() {
            (refusal.status(), refusal.to_string()).into_response()
        } else if self.0.is::<InvalidId>() {
            (StatusCode::BAD_REQUEST, self.0.to_string()).into_response()
        } else {
            tracing::error!("{:#}", self.0);
            (StatusCode::INTERNAL_SERVER_ERROR, "internal error").into_response()
        }
    }
}
