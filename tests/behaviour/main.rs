//! What containers do at run time, a module for each part of the language.
#![deny(future_incompatible)]

mod apart;
mod arguments;
mod attributes;
mod children;
mod closures;
mod conditions;
mod counted;
mod defaults;
mod deferred;
mod drops;
mod eager;
#[path = "../support/executor.rs"]
mod executor;
mod failures;
mod generics;
mod handles;
mod headers;
mod heirs;
mod kinds;
mod lending;
mod lists;
mod moves;
mod nested;
mod omit;
mod order;
mod owned;
mod partials;
mod results;
mod shadowing;
mod shutdown;
mod start;
mod steps;
mod storage;
mod support;
mod syntax;
mod tasks;
mod tuples;
mod words;
