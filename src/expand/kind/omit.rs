//! `omit name;` leaves out a partial's binding, step or need. It wins its name as an override does,
//! and has nothing to give. The graph check refuses an edge to it.

/// A section and a need are records with nothing in them too.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_omit {
    (edges $n:tt $row:tt) => { __ww::NO_EDGES };
    (maker $mode:ident $recipe:tt) => {};
    (step() $($rest:tt)*) => { () };

    ($($question:tt)*) => { $crate::__wirewrap_transient! { $($question)* } };
}
