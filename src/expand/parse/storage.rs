//! Storage under `#[cfg]`, as in `with(_, #[cfg(feature = "dma")] mut buffer: [u8; 64])`.
//!
//! An expression may begin with `#`, so no repetition can match both an attribute and an entry. Each step here takes
//! one or the other from every binding at once, and a copy of the next token says which. The entries that come out
//! serve only to declare storage: `call/with.rs` reads the clause as it was written.

/// `next state more $({ [words] form [_] (entries) binding })*`: calls `__wirewrap_names_last` with the same, except that
/// the entries are only the storage whose conditions hold. Entries that the steps cannot read go on as they were written,
/// which serves unless storage has a condition.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_conditional_storage {
    (
        $next:ident { $head:tt $carried:tt } $more:tt
        $({ $words:tt $($form:ident [_])? ($($token:tt)*) $binding:tt })*
    ) => {
        // `true` is both a name and a literal, which would make a step ambiguous.
        #[allow(unused_macro_rules)]
        macro_rules! __wirewrap_find_bool {
            $($(($token $found:tt $none:tt) => { $crate::__wirewrap_names_last! $found };)*)*
            (true $found:tt $none:tt) => { __wirewrap_find_bool! { false $found $none } };
            (false $found:tt $none:tt) => { $crate::__wirewrap_conditional_storage! $none };
        }
        __wirewrap_find_bool! {
            true
            { $next { $head $carried } $more $({ $words $($form [_])? ($($token)*) $binding })* }
            {
                @step $head { $next $carried $more [$({ $words $($form [_])? ($($token)*) $binding })*] }
                $({ { [$words $($form [_])?] $binding } [] [0] ($($token)*) })*
            }
        }
    };

    // { binding [; #[cfg(dma)] mut buffer: [u8; 64]; #[cfg(log)];] }
    (@step $head:tt $state:tt $({ $binding:tt [$($(#[cfg $cfg:tt])* $(mut $name:ident: $ty:ty)?;)*] })*) => {
        $crate::__wirewrap_conditional_storage! { @decide $head $state $({ $binding $([[$([cfg $cfg])*] $($name $ty)?])* })* }
    };
    // { binding [;] [# 0] (#[cfg(dma)] mut buffer: [u8; 64], 5 * 1000,) }
    //
    // A `0` follows the copy of the next token, so that a `-` begins a literal.
    (
        @step $head:tt $state:tt
        $({
            $binding:tt [$($done:tt)*]
            $([# 0] (#[cfg $cfg:tt] $first:tt $($entry:tt)*))?
            $(
                [
                    $($word:ident)? $($label:lifetime)? $(($($a:tt)*))? $([$($b:tt)*])? $({ $($c:tt)* })?
                    $(_)? $(,)? $(&)? $(&&)? $(*)? $(!)? $(|)? $(||)? $(<)? $(<<)? $(::)? $(..)? $(..=)? $($literal:literal)+
                ]
                $((mut $name:ident: $ty:ty, $($after_storage:tt $($more_storage:tt)*)?))?
                $(($value:expr, $($after_value:tt $($more_value:tt)*)?))?
                $((, $($after_comma:tt $($more_comma:tt)*)?))?
            )?
        })*
    ) => {
        $crate::__wirewrap_conditional_storage! {
            @step $head $state
            $({
                $binding [$($done)* $(#[cfg $cfg])? $($(mut $name: $ty)?;)?]
                $([$first 0] ($first $($entry)*))?
                $(
                    $($([$after_storage 0] ($after_storage $($more_storage)*))?)?
                    $($([$after_value 0] ($after_value $($more_value)*))?)?
                    $($([$after_comma 0] ($after_comma $($more_comma)*))?)?
                )?
            })*
        }
    };

    // { binding [[]] [[[cfg(dma)]] buffer [u8; 64]] [[[cfg(log)]]] }
    (@decide $head:tt $state:tt $({ $binding:tt $([$attrs:tt $($name:ident $ty:ty)?])* })*) => {
        $crate::__wirewrap_pending! {
            __wirewrap_storage_left $head $state [] $($($($attrs { mut $name: $ty })?)* [] $binding)*
        }
    };
    // An entry is malformed, has another attribute, or begins with a fragment from a user's macro.
    (@step $head:tt { $next:ident $carried:tt $more:tt [$($written:tt)*] } $($rest:tt)*) => {
        $crate::__wirewrap_names_last! { $next { $head $carried } $more $($written)* }
    };
}

/// `head { next carried more [as written] } $($({ mut name: Type })* { [[words] form [_]] binding })*`: puts the storage back.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_storage_left {
    (
        $head:tt { $next:ident $carried:tt $more:tt $written:tt }
        $($({ mut $name:ident: $ty:ty })* { [$($words:tt)*] $binding:tt })*
    ) => {
        $crate::__wirewrap_names_last! {
            $next { $head $carried } $more $({ $($words)* (0, $(mut $name: $ty,)*) $binding })*
        }
    };
}
