//! `arc name: T = constructor;` and `rc ...` are kept in that pointer, and have two keys: a clone of
//! it, and `&T`.

/// It is a singleton of the pointer's type.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_counted {
    (injected Arc $s:tt $T:tt $as:tt) => { __ww::Arc<$T> };
    (injected Rc $s:tt $T:tt $as:tt) => { __ww::Rc<$T> };
    (check sync $scope:tt { $name:tt $n:tt $T:tt $V:tt $s:tt }) => { __ww::stored_between_threads::<$V>() };
    (item, value: $value:tt, kept: $kept:tt) => { &**$kept };

    // cell() [] { db 0 (Pg) (Arc<Pg>) 'a } in (__Form, (__ww::Live), lazy)
    ($question:ident $args:tt $start:tt { $name:tt $n:tt $T:tt $V:tt $s:tt } in $in:tt) => {
        $crate::__wirewrap_singleton! { $question $args $start { $name $n $V $V $s } in $in }
    };

    (get() $($rest:tt)*) => { __ww::Clone::clone($crate::__wirewrap_counted!(@pointer get() $($rest)*)) };
    (kept() $($rest:tt)*) => { $crate::__wirewrap_counted!(@pointer get() $($rest)*) };
    (built() $($rest:tt)*) => { $crate::__wirewrap_counted!(@pointer built() $($rest)*).map(__ww::Deref::deref) };
    (step() $($rest:tt)*) => { $crate::__wirewrap_counted!(@pointer step() $($rest)*) };
    (fill($value:expr) $start:tt { $name:tt $n:tt $T:tt $V:tt $s:tt } $($rest:tt)*) => {
        $crate::__wirewrap_singleton!(fill(<$V as __ww::From<$T>>::from($value)) $start { $name $n $V $V $s } $($rest)*)
    };
    // @pointer get() [] { db 0 (Pg) (Arc<Pg>) 'a } in (..) at (cell) by (..)
    (
        @pointer $question:ident() $start:tt { $name:tt $n:tt $T:tt $V:tt $s:tt } in $in:tt
        at $cell:tt by ($table:tt, $root:tt, $function:tt, $home:tt)
    ) => {
        $crate::__wirewrap_singleton! {
            $question() $start { $name $n $V $V $s } in $in at $cell by ($table, $root, (__ww::counting($function)), $home)
        }
    };

    ($($question:tt)*) => { $crate::__wirewrap_transient! { $($question)* } };
}
