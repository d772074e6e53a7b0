//! `run name = function;` is a step of `start`, with no type, key, accessor or field.

#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_run {
    // Errors name a type that is named after it.
    (maker $mode:ident { $name:tt $T:tt $V:tt, $($recipe:tt)* }) => {
        $crate::__wirewrap_constructor! {
            @function $name, who: (__step::$name), declared: $T, gives: $T, by: [],
            items: {
                #[allow(non_camel_case_types)]
                mod __step {
                    pub struct $name;
                }
            },
            $($recipe)*
        }
    };

    (fill($done:expr) $($rest:tt)*) => {{
        let () = $done;
    }};
    (step() $($rest:tt)*) => { $crate::__wirewrap_build_into! { __wirewrap_run $($rest)* } };

    ($($question:tt)*) => { $crate::__wirewrap_transient! { $($question)* } };
}
