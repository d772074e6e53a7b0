//! What only a partial has: its storage for any container, its types for its hosts, and its module.

mod items;

mod entries;

mod cells;

mod checks;

mod passed;

mod export;

mod page;

mod handle;

mod offers;
