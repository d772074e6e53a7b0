//! `with(name, _, expression)`: an entry for each parameter of the constructor.

/// `{ (table) Who phase } { [function] [site,] [constructor] } entries`: the call. An expression of several
/// tokens is first made into one.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_with {
    ({ $table:tt $Who:tt $phase:tt } { $wire:tt [$($site:tt)*] $make:tt } $($entry:tt)*) => {
        $crate::__wirewrap_with! { { $wire $table [$($site)* $phase] $make } [] $($entry)* }
    };
    // An entry is empty.
    ($call:tt $done:tt, $($rest:tt)*) => { $crate::__wirewrap_with! { malformed } };
    ({ [$($wire:tt)*] $table:tt [$($site:tt)*] [$($make:tt)*] } [$($done:tt)*] $($pick:tt),* $(,)?) => {
        $($wire)*(
            $table,
            $($site)*,
            ($($crate::__wirewrap_pick!($table $done),)* $($crate::__wirewrap_pick!($table $pick),)*),
            $($make)*,
        )
        .given(($($crate::__wirewrap_given!($done),)* $($crate::__wirewrap_given!($pick),)*))
    };
    ($call:tt [$($done:tt)*] $pick:tt, $($rest:tt)*) => { $crate::__wirewrap_with! { $call [$($done)* $pick] $($rest)* } };
    ($call:tt [$($done:tt)*] $value:expr $(, $($rest:tt)*)?) => {
        $crate::__wirewrap_with! { $call [$($done)* $value] $($($rest)*)? }
    };
    ($call:tt $done:tt $($rest:tt)+) => { $crate::__wirewrap_with! { malformed } };
    (malformed) => {
        $crate::__private::compile_error!("`with` takes names of bindings, `_` and expressions, with commas between them")
    };
}

/// `(table) entry`: how the argument is found.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_pick {
    ($table:tt _) => { __ww::ByType::PICK };
    ($table:tt $(true)? $(false)?) => { __ww::ByValue };
    ($(none)? $(taken)? { $table:tt $name:ident }) => {{
        $crate::__wirewrap_mistake!(KnownName $name);
        __ww::Unknown
    }};
    ([{ id: $id:tt, row: { nothing $($row:tt)* }, body: $body:tt }] { $table:tt $name:ident }) => {{
        $crate::__wirewrap_mistake!(HasValue $name);
        __ww::Unknown
    }};
    ([{ id: $id:tt, row: { counted $($row:tt)* }, body: $body:tt }] { $table:tt $name:ident }) => {
        __ww::by_either_key::<_, _, _, $crate::__wirewrap_route!(_ { counted $($row)* }), _>($table)
    };
    ([{ id: $id:tt, row: $row:tt, body: $body:tt }] { $table:tt $name:ident }) => {
        __ww::by_name::<_, _, _, $crate::__wirewrap_route!(_ $row), _>($table)
    };
    ($table:tt $name:ident) => { __wirewrap_holder!($name _ __wirewrap_pick { $table $name }) };
    ($table:tt $value:tt) => { __ww::ByValue };
}

/// `entry`: its value, if it is an expression.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_given {
    (true) => {
        true
    };
    (false) => {
        false
    };
    ($(_)? $($name:ident)?) => {
        ()
    };
    ($value:tt) => {
        $value
    };
}
