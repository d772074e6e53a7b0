//! A server that stores notes, and its client.
//!
//! The server is wired twice: by containers in [`wiring`], and for comparison in [`by_hand`]. Nothing else in it knows which.

pub mod by_hand;
pub mod client;
pub mod config;
pub mod editor;
pub mod error;
pub mod note;
pub mod routes;
pub mod server;
pub mod services;
pub mod sqlite;
pub mod wiring;
