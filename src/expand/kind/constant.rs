//! `const name: T = value;` is an associated constant of the scope, and is injected as `T`.
//!
//! A container evaluates those that it has not replaced, so that `cargo check` shows a panic.

#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_const {
    (edges $n:tt $row:tt) => { __ww::NO_EDGES };
    // maker container { baud (u32) (u32), lints: [], start: [], error: [], make: [9600], .. }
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

    (get() $start:tt $binding:tt in $in:tt at $cell:tt by ($table:tt, $root:tt, $constant:tt, $home:tt)) => { $constant };
    (kept() $start:tt $binding:tt in $in:tt at $cell:tt by ($table:tt, $root:tt, $constant:tt, $home:tt)) => { &$constant };
    (step() $($rest:tt)*) => { () };

    ($($question:tt)*) => { $crate::__wirewrap_transient! { $($question)* } };
}
