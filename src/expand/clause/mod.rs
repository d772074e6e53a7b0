//! What each clause means. `then` is a line of `emit/constructor.rs`, and `into` is part of `kind/list.rs`.

mod after;
mod dispose;
