//! A note, and its validated id.

use std::collections::BTreeSet;
use std::error::Error;
use std::fmt;
use std::str::FromStr;

pub const MAX_CHARS: usize = 1000;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Note {
    pub text: String,
    /// In seconds since 1970.
    pub created: u64,
}

/// A note that has been checked, and not yet stored.
#[derive(Debug, PartialEq, Eq)]
pub struct Draft {
    pub note: Note,
    pub tags: BTreeSet<String>,
}

/// A whole number from 1 to `i64::MAX`, the range of SQLite's row ids.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct NoteId(i64);

impl NoteId {
    pub fn new(number: i64) -> Result<Self, InvalidId> {
        if number > 0 { Ok(Self(number)) } else { Err(InvalidId) }
    }

    pub fn get(self) -> i64 {
        self.0
    }
}

impl FromStr for NoteId {
    type Err = InvalidId;

    fn from_str(text: &str) -> Result<Self, InvalidId> {
        // `i64` alone would accept a sign.
        if !text.bytes().all(|byte: u8| byte.is_ascii_digit()) {
            return Err(InvalidId);
        }
        Self::new(text.parse().map_err(|_| InvalidId)?)
    }
}

impl fmt::Display for NoteId {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(out)
    }
}

#[derive(Debug, PartialEq, Eq)]
pub struct InvalidId;

impl fmt::Display for InvalidId {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "an id is a whole number from 1 to {}", i64::MAX)
    }
}

impl Error for InvalidId {}
