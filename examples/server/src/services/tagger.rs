pub trait Tagger: Send + Sync {
    /// The tag that a word stands for, if any.
    fn tag(&self, word: &str) -> Option<String>;
}

/// Reads `#Tea,` as the tag `tea`.
pub struct Hashtags;

impl Tagger for Hashtags {
    fn tag(&self, word: &str) -> Option<String> {
        let name: &str = word.strip_prefix('#')?.split(|letter: char| !letter.is_alphanumeric()).next()?;
        (!name.is_empty()).then(|| name.to_lowercase())
    }
}
