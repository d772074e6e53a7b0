//! `move name: T = constructor;` and `move input name: T;` go to their one consumer as `T`.

/// One that is built on demand goes straight to its consumer. Any other waits in a slot.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_move {
    // A visibility makes the accessor a consumer.
    (decl { $name:tt $make:tt [$($vis:tt)*] in $($in:tt)* } $decl:tt) => {
        $decl.detail($crate::__private::stringify!($($vis)*))
    };

    (cell $afters:tt { $name:tt $n:tt $T:tt $V:tt $s:tt }, built: eager $($rest:tt)*) => {
        __cells::Lock<__ww::Option<__ww::Whole<$T>>>
    };
    (cell([] $Table:tt) $binding:tt, built: lazy [], $($rest:tt)*) => { __ww::MadeOnce<__cells::Lock<__ww::bool>, ()> };
    (cell($afters:tt $Table:tt) { $name:tt $n:tt $T:tt $V:tt $s:tt }, built: lazy [], $($rest:tt)*) => {
        __ww::MadeOnce<__cells::Lock<__ww::bool>, [__cells::Lock<__ww::Option<$T>>; __RECORDS.is_awaited($n) as __ww::usize]>
    };
    (cell $afters:tt { $name:tt $n:tt $T:tt $V:tt $s:tt }, $($rest:tt)*) => { __cells::Lock<__ww::Option<$T>> };
    (empty() $($rest:tt)*) => { __ww::Empty::EMPTY };

    (get() $cell:tt, built: lazy [], by: ($root:tt, $function:tt), $($rest:tt)*) => {
        $cell.take(move || __ww::build($root, $function))
    };
    (get() $cell:tt, $($rest:tt)*) => { __ww::take(&$cell) };
    (fill($value:tt) $cell:tt, built: eager $($rest:tt)*) => { __ww::put(&$cell, __ww::Whole::new($value)) };
    (fill($value:tt) $cell:tt, $($rest:tt)*) => { __ww::put(&$cell, $value) };
    (step $args:tt $cell:tt, built: lazy [], by: ($root:tt, $function:tt), $($rest:tt)*) => {{
        $cell.prepare(move || __ww::build($root, $function));
        __ww::Ok(())
    }};
    (step $($rest:tt)*) => { $crate::__wirewrap_build! { __wirewrap_move $($rest)* } };

    ($($question:tt)*) => { $crate::__wirewrap_transient! { $($question)* } };
}

#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_move_input {
    (edges $n:tt $row:tt) => { __ww::NO_EDGES };
    (maker $mode:ident $recipe:tt) => {};

    (cell $afters:tt { $name:tt $n:tt $T:tt $V:tt $s:tt }, built: lazy $($rest:tt)*) => { __cells::Lock<__ww::Option<$T>> };
    (empty() { $name:tt $($binding:tt)* }, $($rest:tt)*) => { __cells::lock(__ww::Some($name)) };

    (get() $cell:tt, $($rest:tt)*) => { __ww::take(&$cell) };
    (step $($rest:tt)*) => { __ww::Ok(()) };

    ($($question:tt)*) => { $crate::__wirewrap_move! { $($question)* } };
}
