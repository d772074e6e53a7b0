//! A third part of `main.rs`: the modules about large applications.
#![deny(future_incompatible)]

#[allow(dead_code, reason = "each part uses some of it")]
#[path = "../support/executor.rs"]
mod executor;
#[cfg(feature = "std")]
mod library;
mod offers;
mod passed;
mod pointers;
mod repeats;
mod replaced;
#[allow(dead_code, unused_imports, reason = "each part uses some of it")]
mod support;
