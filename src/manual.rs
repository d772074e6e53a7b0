//! The manual. Its pages are the files in `docs/`.
