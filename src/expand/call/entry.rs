//! The pick, the value and the argument of one entry of `with`.
//!
//! An entry is a token, `[@storage name]` or `[@tokens expression, { the tokens from its first on }]`.
//!
//! A binding's name is `bare`, or `doubtful` in a call that only such names wire and whose path `shape.rs` reads step by step.
//! Released programs have such calls as plain expressions, so there an item of the module comes before the binding.

/// `{ (table) Who phase bare|doubtful } entry`: how the argument is found.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_pick {
    ($place:tt _) => { __ww::ByType::PICK };
    ($place:tt $(true)? $(false)?) => { __ww::ByValue };
    ({ $table:tt $Who:tt $phase:tt $names:tt } $name:ident) => {
        __wirewrap_holder!($name _ __wirewrap_passed { __wirewrap_named { $names $table $name } })
    };
    ({ $table:tt $($place:tt)* } [@storage $name:ident]) => {
        __wirewrap_holder!($name _ __wirewrap_passed { __wirewrap_named { storage $table $name } })
    };
    ($place:tt [@tokens $value:tt, { $($token:tt)* }]) => {
        $crate::__wirewrap_shape!(__wirewrap_shaped { { pick $place } { __ww::ByValue } } { $($token)* } $($token)*)
    };
    ($place:tt $value:tt) => { __ww::ByValue };
}

/// `call number entry`: lets a binding or a wired call settle the type of its parameter.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_settle {
    ($call:tt $n:tt $($name:ident)? $([@ $($long:tt)*])?) => {
        $call.seats.$n.settle_parameter()
    };
    ($call:tt $n:tt $other:tt) => {
        ()
    };
}

/// `bare|doubtful entry entry`: its value. Only a `tt` keeps the place of the user's token.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_given {
    ($names:tt $copy:tt $(_)? $([@storage $name:ident])?) => { () };
    ($names:tt $copy:tt [@tokens $value:tt, { $($token:tt)* }]) => {
        $crate::__wirewrap_shape!(__wirewrap_shaped { { value $names } { $value } } { $($token)* } $($token)*)
    };
    ($names:tt $value:tt $(true)? $(false)?) => { $value };
    // A name that is no binding's is an item's.
    (bare $value:tt $name:ident) => { __wirewrap_holder!($name _ __wirewrap_if_wired { { () } { $value } names [] {} }) };
    (doubtful $value:tt $name:ident) => {
        __wirewrap_holder!($name _ __wirewrap_if_wired { { $crate::__wirewrap_item!($value) } { $value } names [] {} })
    };
    ($names:tt $value:tt $other:tt) => { $value };
}

/// `{ (table) (call) (values) } number entry`: its argument.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_argument {
    ({ $table:tt $call:tt $values:tt } $n:tt _) => { ($call.seats.$n.0.0)($table) };
    ($from:tt $n:tt [@storage $name:tt]) => { $crate::__wirewrap_argument!($from $n $name) };
    ({ $table:tt $call:tt $values:tt } $n:tt [@tokens $value:tt, { $($token:tt)* }]) => {
        $crate::__wirewrap_shape!(
            __wirewrap_shaped { { argument $table $call $values $n } { $values.$n } } { $($token)* } $($token)*
        )
    };
    ($from:tt $n:tt $token:tt) => { $crate::__wirewrap_argument!($from $n $token $token) };
    ({ $table:tt $call:tt $values:tt } $n:tt $token:tt $(true)? $(false)?) => { $values.$n };
    ({ $table:tt $call:tt $values:tt } $n:tt $token:tt $name:ident) => {
        $crate::__wirewrap_called!($token = $call.seats.$n.0.supply($table, $values.$n))
    };
    ({ $table:tt $call:tt $values:tt } $n:tt $token:tt $other:tt) => { $values.$n };
}

/// `{ { job .. } { else } }`, and what `shape.rs` has found: the pick, the value or the argument of a longer entry. The `else`
/// is that of a plain expression.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_shaped {
    ({ $job:tt { $($else:tt)* } }) => { $($else)* };

    ({ { pick { $table:tt $($place:tt)* } } $else:tt } self [] $name:tt []) => {
        __wirewrap_holder!($name _ __wirewrap_passed { __wirewrap_named { whole $table $name } })
    };
    ({ { pick { $table:tt $($place:tt)* } } $else:tt } self $before:tt $name:tt $after:tt) => {
        __wirewrap_holder!($name _ __wirewrap_passed { __wirewrap_named { edge $table $name $before } })
    };
    ({ { value $names:tt } $else:tt } self $($shape:tt)*) => { () };
    ({ { argument $table:tt $call:tt $values:tt $n:tt } $else:tt } self [] $name:tt []) => {
        $crate::__wirewrap_argument!({ $table $call $values } $n $name $name)
    };
    ({ { argument $table:tt $($from:tt)* } $else:tt } self $before:tt $name:tt $after:tt) => {
        __wirewrap_holder!($name _ __wirewrap_passed { __wirewrap_named { argument $table $name $before $after } })
    };

    // { { pick { (__table) Scanner 0 bare } } { ByValue } } doubts [] from [<Id as From<u8>>::from] [number] []
    (
        { { pick { $table:tt $Who:tt $phase:tt $names:tt } } $else:tt }
        doubts [] $name:tt $function:tt [$($arg:tt)*] []
    ) => {
        $crate::__wirewrap_if_wired! { {
            { $crate::__wirewrap_shaped!({ { pick { $table $Who $phase bare } } $else } marks [] $name $function [$($arg)*] []) }
            {
                $crate::__wirewrap_shaped!(
                    { { pick { $table $Who $phase doubtful } } $else } names [] $name $function [$($arg)*] []
                )
            }
            marks [] { $($arg)* } $($arg)*
        } }
    };
    ({ { value $names:tt } $else:tt } doubts [] $name:tt $function:tt [$($arg:tt)*] []) => {
        $crate::__wirewrap_if_wired! { {
            { $crate::__wirewrap_shaped!({ { value bare } $else } marks [] $name $function [$($arg)*] []) }
            { $crate::__wirewrap_shaped!({ { value doubtful } $else } names [] $name $function [$($arg)*] []) }
            marks [] { $($arg)* } $($arg)*
        } }
    };
    ($argument:tt doubts $($shape:tt)*) => { $crate::__wirewrap_shaped!($argument names $($shape)*) };

    // { { pick place } { ByValue } } names [] new [Matrix::new] [_, 4] []
    ({ { pick $place:tt } $else:tt } $sought:ident [] $name:tt $function:tt [$($arg:tt)*] []) => {
        $crate::__wirewrap_if_wired! { {
            { __ww::ByCall($crate::__wirewrap_call_with!({ pick $place $function } [] { $($arg)* } $($arg)*)) }
            $else $sought [] { $($arg)* } $($arg)*
        } }
    };
    ({ { pick $place:tt } $else:tt } $sought:ident $before:tt $name:tt $function:tt [$($arg:tt)*] $after:tt) => {
        $crate::__wirewrap_if_wired! { {
            { __ww::ByResult($crate::__wirewrap_call_with!({ pick $place $function } [] { $($arg)* } $($arg)*)) }
            $else $sought [] { $($arg)* } $($arg)*
        } }
    };
    ({ { value $names:tt } $else:tt } $sought:ident $before:tt $name:tt $function:tt [$($arg:tt)*] $after:tt) => {
        $crate::__wirewrap_if_wired! { {
            { $crate::__wirewrap_call_with!({ value $names } [] { $($arg)* } $($arg)*) } $else $sought [] { $($arg)* } $($arg)*
        } }
    };
    // { { argument (__table) (call) (values) 0 } { (values).0 } } names [] new [Matrix::new] [_, 4] []
    (
        { { argument $table:tt $call:tt $values:tt $n:tt } $else:tt }
        $sought:ident [] $name:tt $function:tt [$($arg:tt)*] []
    ) => {
        $crate::__wirewrap_if_wired! { {
            {
                match $crate::__wirewrap_call_with!(
                    { argument $table ($call.seats.$n.0) ($values.$n) } [] { $($arg)* } $($arg)*
                ) {
                    __result => $crate::__wirewrap_called!($name = __result),
                }
            }
            $else $sought [] { $($arg)* } $($arg)*
        } }
    };
    // { { argument (__table) (call) (values) 0 } { (values).0 } } marks [&] open [Rom::open] [_] [.unwrap(), 5]
    (
        { { argument $table:tt $call:tt $values:tt $n:tt } $else:tt }
        $sought:ident [$($before:tt)*] $name:tt $function:tt [$($arg:tt)*] [$($after:tt)*]
    ) => {
        $crate::__wirewrap_if_wired! { {
            {
                $crate::__wirewrap_first!(
                    $name = $($before)*
                    $crate::__wirewrap_call_with!({ argument $table ($call.seats.$n.0.0) ($values.$n) } [] { $($arg)* } $($arg)*)
                    $($after)*
                )
            }
            $else $sought [] { $($arg)* } $($arg)*
        } }
    };
}

/// `name = entries`: the first entry, under that name. A `match` lets its temporaries live on.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_first {
    ($name:tt = $first:expr $(, $($rest:tt)*)?) => {
        match $first {
            __result => $crate::__wirewrap_called!($name = __result),
        }
    };
}

/// `name = value`: the value as a variable, so that a mismatch underlines the user's token. The import stops a constant of
/// that name from making the `let` a pattern. `tests/ui/with_wrong_type.rs` pins the first, and `tests/hygiene.rs` the second.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_called {
    ($name:tt = $($value:tt)*) => {{
        #[allow(unused_imports)]
        use $crate::__private::itself as $name;
        #[allow(non_snake_case, bindings_with_variant_name)]
        let $name = $($value)*;
        $name
    }};
}
