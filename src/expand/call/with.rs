//! `with(name, _, expression, self.name.field, call(_), mut name: Type)`: an entry for each parameter of the constructor.
//!
//! Each entry is read three times, by the macros of `entry.rs`. Its *pick* says how the argument is found, and gives the
//! edge. Its *value* is the entry itself if that is a plain expression, and otherwise `()`. Its *argument* is what the
//! constructor gets. `with(url, 5, Pool::new(_, 2))` comes to this:
//!
//! ```text
//! match begin(table, .., (by_name(..), ByValue, ByCall(begin_call(table, .., (ByType, ByValue), Pool::new))), constructor)
//!     .values(((), 5, ((), 2)))
//! {
//!     (call, values) => call.caller.call((url from its seat, values.1, its seat's caller.call((from its seat, values.2.1)))),
//! }
//! ```
//!
//! So the plain expressions are evaluated first, each argument is coerced, and all temporaries outlive the call.

/// `malformed`: the error for entries that cannot be read.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_with {
    (malformed) => {
        $crate::__private::compile_error!(
            "`with` takes names of bindings, `_`, expressions and `mut name: Type`, with commas between them"
        )
    };
}

/// `{ job .. } [done] { entries } entries`: makes each entry one token, and then does the job. That is the `whole` call of a
/// constructor, or the `pick`, the `value` or the `argument` of a wired call. An expression can no longer be looked into,
/// so it takes along the tokens that it begins.
///
/// The first job is `whole { (table) Who phase } { [function] [site,] [constructor] } [inside] [outside]`, where the last two
/// follow the call, within the `match` and after it.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_call_with {
    ($args:tt $done:tt $copy:tt, $($rest:tt)*) => { $crate::__wirewrap_with! { malformed } };
    // A future may borrow a temporary of a `self.name`, and is then awaited inside the `match`. Any other is awaited
    // outside, where the emptied values cannot keep it from being `Send`.
    // The test `a_value_that_was_passed_on_is_not_held_by_the_start` pins it.
    ({ whole $place:tt $call:tt [] [.$noted:ident $edges:tt .await] } [] $copy:tt $($entry:tt)*) => {
        $crate::__wirewrap_if_wired! { {
            { $crate::__wirewrap_call_with!({ whole $place $call [.$noted $edges .await] [] } [] $copy $($entry)*) }
            { $crate::__wirewrap_call_with!({ whole $place $call [] [] } [] $copy $($entry)*).$noted $edges .await }
            selves [] $copy $($entry)*
        } }
    };
    ($args:tt $done:tt $copy:tt #[cfg $cfg:tt] $($rest:tt)+) => {
        $crate::__wirewrap_conditional_entry!(__wirewrap_call_with { $args $done } $cfg $($rest)+)
    };
    // { whole { (self.0) Uart 0 } { [begin] [site,] [open] } [] [.noted_in(__edges)] } [] { _, baud } _, baud
    (
        {
            whole { $table:tt $Who:tt $phase:tt } { [$($begin:tt)*] [$($site:tt)*] [$($make:tt)*] }
            [$($inside:tt)*] [$($outside:tt)*]
        }
        [$($done:tt)*] $copy:tt $($entry:tt),* $(,)?
    ) => {
        match match $($begin)*(
            $table,
            $($site)* $phase,
            (
                $($crate::__wirewrap_pick!({ $table $Who $phase bare } $done),)*
                $($crate::__wirewrap_pick!({ $table $Who $phase bare } $entry),)*
            ),
            $($make)*
        ) {
            __call => {
                $crate::__wirewrap_numbered!(__wirewrap_settle __call $($done)* $($entry)*);
                __call
            }
        }
        .values(($($crate::__wirewrap_given!(bare $done $done),)* $($crate::__wirewrap_given!(bare $entry $entry),)*))
        {
            // A pattern would leave the pair half moved until the end of the statement, and so across an `.await`.
            __pair => __ww::Built(
                __pair.0.caller.call($crate::__wirewrap_numbered!(
                    __wirewrap_argument { $table (__pair.0) (__pair.1) } $($done)* $($entry)*
                )),
                __pair.0.edges,
            ) $($inside)*,
        }
        $($outside)*
    };
    // { pick { (self.0) Scanner 0 bare } [Matrix::new] } [] { _, 4 } _, 4
    ({ pick { $table:tt $Who:tt $phase:tt $names:tt } [$($function:tt)*] } [$($done:tt)*] $copy:tt $($entry:tt),* $(,)?) => {
        match __ww::begin_call(
            $table,
            __ww::PhantomData::<$Who>,
            $phase,
            (
                $($crate::__wirewrap_pick!({ $table $Who $phase $names } $done),)*
                $($crate::__wirewrap_pick!({ $table $Who $phase $names } $entry),)*
            ),
            $($function)*
        ) {
            __call => {
                $crate::__wirewrap_numbered!(__wirewrap_settle __call $($done)* $($entry)*);
                __call
            }
        }
    };
    ({ value $names:tt } [$($done:tt)*] $copy:tt $($entry:tt),* $(,)?) => {
        ($($crate::__wirewrap_given!($names $done $done),)* $($crate::__wirewrap_given!($names $entry $entry),)*)
    };
    ({ argument $table:tt $call:tt $values:tt } [$($done:tt)*] $copy:tt $($entry:tt),* $(,)?) => {
        $call.caller.call($crate::__wirewrap_numbered!(__wirewrap_argument { $table $call $values } $($done)* $($entry)*))
    };
    ($args:tt [$($done:tt)*] $copy:tt $entry:tt, $($rest:tt)*) => {
        $crate::__wirewrap_call_with! { $args [$($done)* $entry] { $($rest)* } $($rest)* }
    };
    ($args:tt [$($done:tt)*] { mut $token:tt $($copy:tt)* } mut $name:ident: $ty:ty $(, $($rest:tt)*)?) => {
        $crate::__wirewrap_call_with! { $args [$($done)* [@storage $token]] { $($($rest)*)? } $($($rest)*)? }
    };
    ($args:tt [$($done:tt)*] $copy:tt $value:expr $(, $($rest:tt)*)?) => {
        $crate::__wirewrap_call_with! { $args [$($done)* [@tokens $value, $copy]] { $($($rest)*)? } $($($rest)*)? }
    };
}

/// `next arguments entries`: a tuple of `next!(arguments number entry)`. `begin` has reported more than 16.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_numbered {
    (
        $next:ident $args:tt
        $($e0:tt $($e1:tt $($e2:tt $($e3:tt $($e4:tt $($e5:tt $($e6:tt $($e7:tt $($e8:tt $($e9:tt $($e10:tt $($e11:tt $($e12:tt
        $($e13:tt $($e14:tt $($e15:tt $($more:tt)* )?)?)?)?)?)?)?)?)?)?)?)?)?)?)?)?
    ) => {
        (
            $($crate::$next!($args 0 $e0), $($crate::$next!($args 1 $e1), $($crate::$next!($args 2 $e2),
            $($crate::$next!($args 3 $e3), $($crate::$next!($args 4 $e4), $($crate::$next!($args 5 $e5),
            $($crate::$next!($args 6 $e6), $($crate::$next!($args 7 $e7), $($crate::$next!($args 8 $e8),
            $($crate::$next!($args 9 $e9), $($crate::$next!($args 10 $e10), $($crate::$next!($args 11 $e11),
            $($crate::$next!($args 12 $e12), $($crate::$next!($args 13 $e13), $($crate::$next!($args 14 $e14),
            $($crate::$next!($args 15 $e15), )?)?)?)?)?)?)?)?)?)?)?)?)?)?)?)?
        )
    };
}

/// `next { arguments } (condition) entries`: calls `next! { arguments { entries } entries }`, without the first entry unless
/// the condition holds.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_conditional_entry {
    // The two are arguments of a call, because a block would drop the temporaries of the entries. The test
    // `a_temporary_lives_until_the_constructor_has_run` pins it.
    ($next:ident { $($arg:tt)* } $cfg:tt $($entry:tt)+) => {
        __ww::itself(
            #[cfg $cfg]
            $crate::$next! { $($arg)* { $($entry)+ } $($entry)+ },
            #[cfg(not $cfg)]
            $crate::__wirewrap_conditional_entry! { @skip $next { $($arg)* } $($entry)+ },
        )
    };
    (@skip $next:ident $args:tt #$attr:tt $($entry:tt)+) => {
        $crate::__wirewrap_conditional_entry! { @skip $next $args $($entry)+ }
    };
    (@skip $next:ident { $($arg:tt)* } mut $name:ident: $ty:ty $(, $($rest:tt)*)?) => {
        $crate::$next! { $($arg)* { $($($rest)*)? } $($($rest)*)? }
    };
    (@skip $next:ident { $($arg:tt)* } $value:expr $(, $($rest:tt)*)?) => {
        $crate::$next! { $($arg)* { $($($rest)*)? } $($($rest)*)? }
    };
    (@skip $($malformed:tt)*) => { $crate::__wirewrap_with! { malformed } };
}
