//! The items that one word or clause asks for. `with`, `then` and `after` are in `call/`.

mod alias;

mod child;

mod dispose;

mod located;
mod pattern;

mod provides;

mod replace;
mod slots;
