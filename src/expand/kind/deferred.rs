//! `deferred name: Key;` is a handle that fetches the key when it is called.

#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_deferred {
    (injected $Kind:ident $s:tt $T:tt []) => { &$s dyn $crate::Deferred<$T> };
    (injected $Kind:ident $s:tt $T:tt [$Handle:tt]) => { &$s $Handle };
    (decl $asks:tt $decl:tt) => { $crate::__wirewrap_lending!($asks $decl) };
    (maker $mode:ident { $name:tt $T:tt $V:tt, lints: $lints:tt, start: [], error: $error:tt, make: [], $($rest:tt)* }) => {
        $crate::__wirewrap_constructor! {
            @function $name, who: $V, declared: $T, gives: $T, by: [], items: {},
            lints: $lints, start: [], error: $error, make: [(__ww::itself::<$T>)], $($rest)*
        }
    };

    (cell($afters:tt $Table:tt) { $name:tt $n:tt $T:tt $V:tt $s:tt }, built: lazy [], $($rest:tt)*) => {
        __cells::Once<__ww::Link<$Table, $T>>
    };
    (empty() $($rest:tt)*) => { __cells::once() };

    (get() $cell:tt, built: lazy [], by: ($root:tt, $function:tt), $($rest:tt)*) => {
        $cell.get_or_init(move || __ww::Link($root, |__root| __ww::build(__root, $function)))
    };
    (get() $cell:tt, built: eager [], by: $by:tt, form: eager, for: { $name:tt $($binding:tt)* }) => {{
        $crate::__wirewrap_mistake!(Lazy $name);
        __ww::ruled_out()
    }};
    (step $($rest:tt)*) => { __ww::Ok(()) };

    ($($question:tt)*) => { $crate::__wirewrap_transient! { $($question)* } };
}
