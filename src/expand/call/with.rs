//! `with(name, _, expression, call(_), mut name: Type)`: an entry for each parameter of the constructor.
//!
//! Each entry gives a *pick*, which says how its argument is found, and a value, which is `()` unless it needs one.

/// `{ (table) Who phase } { [function] [site,] [constructor] } entries`: the call.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_with {
    ({ $table:tt $Who:tt $phase:tt } $call:tt, $($rest:tt)*) => { $crate::__wirewrap_with! { malformed } };
    ({ $table:tt $Who:tt $phase:tt } $call:tt $($entry:tt)*) => {
        $crate::__wirewrap_call_with! {
            { $table $phase { outer $table $Who $phase } $call flattened } [] { $($entry)* } $($entry)*
        }
    };
    (malformed) => {
        $crate::__private::compile_error!(
            "`with` takes names of bindings, `_`, expressions and `mut name: Type`, with commas between them"
        )
    };
}

/// `{ (table) phase place { function } method } [done] { entries } entries`: makes each entry one token, and then the
/// call. An expression can no longer be looked into, so it takes along the tokens that it begins.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_call_with {
    ($args:tt $done:tt $copy:tt, $($rest:tt)*) => { $crate::__wirewrap_with! { malformed } };
    ($args:tt $done:tt $copy:tt #[cfg $cfg:tt] $($rest:tt)+) => {
        $crate::__wirewrap_conditional_entry!(__wirewrap_call_with { $args $done } $cfg $($rest)+)
    };
    // { (self.0) 0 { outer (self.0) Uart 0 } { [wire_with] [site,] [open] } flattened } [[@storage buffer]] { _, baud } _, baud
    (
        { $table:tt $phase:tt $place:tt { [$($wire:tt)*] [$($site:tt)*] [$($make:tt)*] } $finish:ident }
        [$($done:tt)*] $copy:tt $($entry:tt),* $(,)?
    ) => {
        $($wire)*(
            $table,
            $($site)* $phase,
            ($($crate::__wirewrap_pick!($place $done),)* $($crate::__wirewrap_pick!($place $entry),)*),
            $($make)*
        )
        .$finish(($($crate::__wirewrap_given!($place $done),)* $($crate::__wirewrap_given!($place $entry),)*))
    };
    ($args:tt [$($done:tt)*] $copy:tt $entry:tt, $($rest:tt)*) => {
        $crate::__wirewrap_call_with! { $args [$($done)* $entry] { $($rest)* } $($rest)* }
    };
    ($args:tt [$($done:tt)*] $copy:tt mut $name:ident: $ty:ty $(, $($rest:tt)*)?) => {
        $crate::__wirewrap_call_with! { $args [$($done)* [@storage $name]] { $($($rest)*)? } $($($rest)*)? }
    };
    ($args:tt [$($done:tt)*] $copy:tt $value:expr $(, $($rest:tt)*)?) => {
        $crate::__wirewrap_call_with! { $args [$($done)* [@tokens $value, $copy]] { $($($rest)*)? } $($($rest)*)? }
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

/// `place entry`: how the argument is found. The place is `{ outer|inner (table) Who phase }`, and `inner` in a wired call.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_pick {
    ($place:tt _) => { __ww::ByType::PICK };
    ($place:tt $(true)? $(false)?) => { __ww::ByValue };
    ({ $level:ident $table:tt $($place:tt)* } $name:ident) => {
        __wirewrap_holder!($name _ __wirewrap_pick_named { $level $table $name })
    };
    ({ $level:ident $table:tt $($place:tt)* } [@storage $name:ident]) => {
        __wirewrap_holder!($name _ __wirewrap_pick_named { storage $table $name })
    };
    ($place:tt [@tokens $value:tt, { $($token:tt)* }]) => {
        $crate::__wirewrap_if_call!(__wirewrap_nested { { pick } { __ww::ByValue } } { $($token)* } $($token)*)
    };
    ($place:tt $value:tt) => { __ww::ByValue };
}

/// `place entry`: its value.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_given {
    ($place:tt true) => { true };
    ($place:tt false) => { false };
    ({ outer $($place:tt)* } $name:ident) => { () };
    ($place:tt $(_)? $([@storage $name:ident])?) => { () };
    ($place:tt [@tokens $value:tt, { $($token:tt)* }]) => {
        $crate::__wirewrap_if_call!(__wirewrap_nested { { given $place } { $value } } { $($token)* } $($token)*)
    };
    // The name of a binding is not evaluated.
    ({ inner $($place:tt)* } $value:tt) => { $crate::__wirewrap_if_wired!({ { () } { $value } {} $value }) };
    ($place:tt $value:tt) => { $value };
}
