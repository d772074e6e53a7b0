//! What containers do at run time, a module for each part of the language.

mod children;
mod deferred;
mod headers;
mod kinds;
mod lists;
mod moves;
mod partials;
mod shutdown;
mod start;
mod support;
