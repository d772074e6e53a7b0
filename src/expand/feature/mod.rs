//! The items that one word or clause asks for. `with`, `then` and `after` are in `call/`.

mod alias;

mod child;

mod dispose;

mod pattern;

mod provides;

mod slots;
