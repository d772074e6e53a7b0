//! Cargo unifies the features of the packages that it tests together, so with this one beside it, wirewrap has `std`.
//!
//! If wirewrap were its own dev-dependency instead, nothing could test it without that feature.
