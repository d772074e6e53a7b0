//! `shared name: T = constructor;` is kept as a singleton is, and injected as a clone.

#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_shared {
    (item, value: $value:tt, kept: $kept:tt) => { &**$kept };

    (get() $($rest:tt)*) => { $crate::__wirewrap_clone!(($crate::__wirewrap_singleton!(get() $($rest)*)) $($rest)*) };
    (kept() $($rest:tt)*) => { $crate::__wirewrap_singleton!(get() $($rest)*) };

    ($($question:tt)*) => { $crate::__wirewrap_singleton! { $($question)* } };
}

/// `(reference) ..`: a clone, with an error at the binding's type if there can be none.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_clone {
    // (reference) [] { pool 0 (Pool) (Pool) 'a } in (..) at (cell) by (..)
    (
        $kept:tt $start:tt { $name:tt $n:tt $T:tt $V:tt $s:tt } in $in:tt
        at $cell:tt by ($table:tt, $root:tt, $function:tt, $home:tt)
    ) => {
        __scope($table).__pass(__ww::Shared($kept)).cloned::<$T>()
    };
}
