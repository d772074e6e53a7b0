//! `name: T = constructor;` is kept, and injected as `&T`. Its first use builds it, unless `start` must.

#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_singleton {
    (decl $asks:tt $decl:tt) => { $decl };
    (edges $n:tt $row:tt) => { $row };
    (maker $mode:ident $recipe:tt) => { $crate::__wirewrap_constructor! { $recipe } };

    (cell $afters:tt { $name:tt $n:tt $T:tt $V:tt $s:tt }, $($rest:tt)*) => { __Once<$s, $T> };
    (empty() $($rest:tt)*) => { __cells::once() };
    (room($how:ident) { $name:tt $n:tt $T:tt $V:tt $s:tt }, built: eager $($rest:tt)*) => {
        $crate::__wirewrap_room!($how $n $T)
    };

    (get() $cell:tt, built: lazy [], by: ($root:tt, $function:tt), $($rest:tt)*) => { __cells::lazy(&$cell, $root, $function) };
    (get() $cell:tt, $($rest:tt)*) => { __ww::started($cell.get()) };
    (built() $cell:tt, $($rest:tt)*) => { $cell.get() };
    (fill($value:tt) $cell:tt, $($rest:tt)*) => { __ww::filled($cell.set($value)) };
    (step $args:tt $cell:tt, built: lazy [], by: ($root:tt, $function:tt), $($rest:tt)*) => {{
        __cells::lazy(&$cell, $root, $function);
        __ww::Ok(())
    }};
    (step $($rest:tt)*) => { $crate::__wirewrap_build! { __wirewrap_singleton $($rest)* } };

    (check sync $scope:tt { $name:tt $n:tt $T:tt $V:tt $s:tt }) => { __ww::stored_between_threads::<$T>() };
    ($($question:tt)*) => { $crate::__wirewrap_transient! { $($question)* } };
}
