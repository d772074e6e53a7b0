//! `const name: T = value;` is an associated constant of the scope, and is injected as `T`.
//!
//! A container evaluates those that it has not replaced, so that `cargo check` shows a panic.

#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_const {
    (edges $n:tt $row:tt) => { __ww::NO_EDGES };
    (
        maker $mode:ident {
            $name:tt $T:tt $V:tt, lints: [$($lint:tt)*], start: [], error: $error:tt, make: [$value:tt], $($rest:tt)*
        }
    ) => {
        $($lint)*
        #[allow(non_upper_case_globals)]
        pub const $name: $T = $value;
    };
    (item, value: $value:tt, kept: $kept:tt) => {{
        #[allow(unused_imports)]
        use __ww::ByValueConstant as _;
        __ww::Promoted($kept).item()
    }};

    (get() $cell:tt, built: $when:ident $start:tt, by: ($root:tt, $constant:tt), $($rest:tt)*) => { $constant };
    (kept() $cell:tt, built: $when:ident $start:tt, by: ($root:tt, $constant:tt), $($rest:tt)*) => { &$constant };
    (step $($rest:tt)*) => { __ww::Ok(()) };

    ($($question:tt)*) => { $crate::__wirewrap_transient! { $($question)* } };
}
