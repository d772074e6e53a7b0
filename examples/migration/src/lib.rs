//! Moving to wirewrap one service at a time: the old wiring stays, and becomes the parent of the new.
//!
//! [`Checkout`](services::Checkout) has moved. What it depends on is still wired by shaku in [`from_shaku`], and by hand in
//! [`from_struct`].

pub mod from_shaku;
pub mod from_struct;
pub mod services;
