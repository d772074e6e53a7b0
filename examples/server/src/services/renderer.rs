use std::sync::Arc;

use super::{Clock, Tagger};
use crate::note::Note;

pub trait Renderer: Send + Sync {
    fn render(&self, note: &Note) -> String;
}

/// Shows a note with its age, and links its tags.
pub struct HtmlRenderer {
    tagger: Arc<dyn Tagger>,
    clock: Arc<dyn Clock>,
}

impl HtmlRenderer {
    pub fn new(tagger: Arc<dyn Tagger>, clock: Arc<dyn Clock>) -> Self {
        Self { tagger, clock }
    }

    fn word(&self, word: &str) -> String {
        match self.tagger.tag(word) {
            Some(tag) => format!(r#"<a href="/tags/{}">{}</a>"#, escape(&tag), escape(word)),
            None => escape(word),
        }
    }
}

impl Renderer for HtmlRenderer {
    fn render(&self, note: &Note) -> String {
        let words: Vec<String> = note.text.split_whitespace().map(|word: &str| self.word(word)).collect();
        format!("<p>{}</p><p>{} min ago</p>", words.join(" "), self.clock.now().saturating_sub(note.created) / 60)
    }
}

fn escape(text: &str) -> String {
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;").replace('"', "&quot;")
}
