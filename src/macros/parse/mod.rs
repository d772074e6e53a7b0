//! From the user's tokens to numbered records, in the order of the steps.

mod header;

mod extends;

mod bindings;

mod attributes;

mod words;

mod kinds;

mod numbers;

mod survey;
