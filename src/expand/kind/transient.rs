//! `transient name: T = constructor;` is built for each use, and injected as `T`.

/// It has no cell, and so is what other kinds without one build on.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_transient {
    (decl $asks:tt $decl:tt) => {
        $decl
    };
    (argument $T:tt $V:tt) => {
        $T
    };
    (edges $n:tt $row:tt) => {
        $row
    };
    (maker $mode:ident $recipe:tt) => {
        $crate::__wirewrap_constructor! { $recipe }
    };
    (check $family:ident $scope:tt $binding:tt) => {};
    (item, value: $value:tt, kept: $kept:tt) => {
        $value
    };

    (room() $($rest:tt)*) => {
        __ww::NoRoom
    };
    ($(cell)? $(empty)? $(stored)? $(lend)? ($($args:tt)*) $start:tt $binding:tt in $in:tt) => {
        ()
    };

    (get() $start:tt $binding:tt in $in:tt at $cell:tt by ($table:tt, $root:tt, $function:tt, $home:tt)) => {
        __ww::build($root, $function)
    };
    (step() $start:tt $binding:tt in $in:tt at $cell:tt by ($table:tt, $root:tt, $function:tt, $home:tt)) => {{
        let _ = __ww::build($root, $function);
    }};
}
