//! A second part of `main.rs`: the modules that are mostly about partials, overrides and children.
#![deny(future_incompatible)]

mod apart;
mod children;
mod conditions;
mod counted;
mod deferred;
#[allow(dead_code, reason = "each part uses some of it")]
#[path = "../support/executor.rs"]
mod executor;
mod generics;
mod handles;
mod heirs;
mod leaving;
mod lists;
mod omit;
mod owned;
mod partials;
mod places;
mod provided;
mod results;
mod shadowing;
mod steps;
#[allow(dead_code, unused_imports, reason = "each part uses some of it")]
mod support;
mod tasks;
