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

    (cell() $start:tt { $name:tt $n:tt $T:tt $V:tt $s:tt } in ($Form:tt, $Fate:tt, lazy)) => {
        __cells::Once<__ww::Link<__wirewrap_our!(__Table), $T>>
    };
    (empty($cells:ident $($input:tt)*) $start:tt $binding:tt in ($Form:tt, $Fate:tt, lazy)) => { __ww::$cells::once() };

    (get() $start:tt $binding:tt in ($Form:tt, $Fate:tt, lazy) at $cell:tt by ($table:tt, $root:tt, $function:tt, $home:tt)) => {
        $cell.get_or_init(move || __ww::Link($root, |__root| __ww::build(__root, $function)))
    };
    (get() $start:tt { $name:tt $($binding:tt)* } $($rest:tt)*) => {{
        $crate::__wirewrap_mistake!(Lazy $name);
        __ww::ruled_out()
    }};
    (step() $($rest:tt)*) => { () };

    ($($question:tt)*) => { $crate::__wirewrap_transient! { $($question)* } };
}
