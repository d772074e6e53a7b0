//! `input name: T;` is an argument of `new`, injected as `&T`, and `shared input name: T;` is one that
//! is injected as a clone. In an `Eager` container they are arguments of `start`, kept as singletons.

#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_input {
    (edges $n:tt $row:tt) => { __ww::NO_EDGES };
    (maker $mode:ident $recipe:tt) => {};
    (check $family:ident $scope:tt $binding:tt) => {};

    (cell $afters:tt { $name:tt $n:tt $T:tt $V:tt $s:tt }, built: lazy [], form: lazy) => { $T };
    (empty() { $name:tt $($binding:tt)* }, built: lazy [], form: lazy) => { $name };
    (get() $cell:tt, built: lazy [], by: $by:tt, form: lazy, for: $binding:tt) => { &$cell };

    // To be dropped in its turn, it has to be removable.
    (cell $afters:tt { $name:tt $n:tt $T:tt $V:tt $s:tt }, built: lazy [], form: dropped) => { __ww::Option<$T> };
    (empty() { $name:tt $($binding:tt)* }, built: lazy [], form: dropped) => { __ww::Some($name) };
    (get() $cell:tt, built: lazy [], by: $by:tt, form: dropped, for: $binding:tt) => { __ww::started($cell.as_ref()) };

    (built() $cell:tt, built: lazy $($rest:tt)*) => { __ww::Some($crate::__wirewrap_input!(get() $cell, built: lazy $($rest)*)) };
    (step $($rest:tt)*) => { __ww::Ok(()) };

    ($($question:tt)*) => { $crate::__wirewrap_singleton! { $($question)* } };
}

/// A `parent` is one too.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_shared_input {
    (check $family:ident $scope:tt $binding:tt) => { $crate::__wirewrap_clone!(check $scope $binding); };
    (item, value: $value:tt, kept: $kept:tt) => { &**$kept };

    (get() $($rest:tt)*) => { $crate::__wirewrap_clone!(($crate::__wirewrap_input!(get() $($rest)*)) $($rest)*) };
    (kept() $($rest:tt)*) => { $crate::__wirewrap_input!(get() $($rest)*) };

    ($($question:tt)*) => { $crate::__wirewrap_input! { $($question)* } };
}
