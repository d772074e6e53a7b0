//! What only a container has. `host.rs` has what lazy and `Eager` ones share.

mod host;

mod masks;

mod plan;

mod lazy;

mod accessors;

mod start;

mod stubs;

mod eager;

mod handout;

mod parts;
