//! What becomes of a body that does not parse. No valid program comes this way.

mod repair;

mod draft;

mod pieces;

mod explain;
