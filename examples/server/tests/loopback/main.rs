//! Real HTTP, against servers that each test starts on a free loopback port.

mod api;
#[cfg(unix)]
mod binaries;
mod client;
mod lifecycle;
mod support;
