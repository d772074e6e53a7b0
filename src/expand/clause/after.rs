//! `after(a, b)`: an edge without an argument.
//!
//! The edge is in the record's `Decl`, and so orders start and shutdown. What `start` does not build,
//! the container builds just before it calls the constructor.

/// `[names] of number on root, function`: the record's function, preceded by those steps.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_after {
    ([$($earlier:ident)+] of $n:tt on $root:tt, $($function:tt)*) => {
        |__scope| {
            $(__ww::lazy_step::<{ __RECORDS.step_before($n, $crate::__private::stringify!($earlier)) }, __Scope, _>($root);)+
            $crate::__wirewrap_function!($($function)*)(__scope)
        }
    };
}
