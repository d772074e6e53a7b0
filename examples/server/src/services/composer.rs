use std::sync::Arc;

use anyhow::{Result, ensure};

use super::{Clock, Tagger, Throttle};
use crate::error::Refusal;
use crate::note::{Draft, MAX_CHARS, Note};

pub trait Composer: Send + Sync {
    /// Checks, dates and tags a text.
    fn compose(&self, text: &str) -> Result<Draft>;
}

pub struct NoteComposer {
    tagger: Arc<dyn Tagger>,
    throttle: Arc<dyn Throttle>,
    clock: Arc<dyn Clock>,
}

impl NoteComposer {
    pub fn new(tagger: Arc<dyn Tagger>, throttle: Arc<dyn Throttle>, clock: Arc<dyn Clock>) -> Self {
        Self { tagger, throttle, clock }
    }
}

impl Composer for NoteComposer {
    fn compose(&self, text: &str) -> Result<Draft> {
        let text: &str = text.trim();
        ensure!((1..=MAX_CHARS).contains(&text.chars().count()), Refusal::BadLength);
        self.throttle.admit()?;
        Ok(Draft {
            note: Note { text: text.to_owned(), created: self.clock.now() },
            tags: text.split_whitespace().filter_map(|word: &str| self.tagger.tag(word)).collect(),
        })
    }
}
