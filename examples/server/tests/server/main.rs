//! The server and its client. A test that needs a socket starts its own server, on a free loopback port.

#[macro_use]
mod support;

mod allocations;
mod api;
#[cfg(unix)]
mod binaries;
mod client;
mod database;
mod errors;
mod generic;
mod lifecycle;
mod manual;
mod mocks;
mod replaced;
mod setups;
mod transactions;
