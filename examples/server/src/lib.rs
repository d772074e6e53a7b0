//! A server that stores notes, and its client.
//!
//! The containers are in [`wiring`] and [`client::wiring`]. The services are plain Rust.

pub mod client;
pub mod config;
pub mod controller;
pub mod error;
pub mod log;
pub mod note;
pub mod repository;
pub mod routes;
pub mod server;
pub mod service;
pub mod wiring;
