//! Attributes. What is under a false `#[cfg]` is dropped here, so no later step knows of it.

/// `next head carried $([attributes] item)*`: calls `next` with each item that is left as
/// `{ { [docs] [lint levels] [other attributes] [inline ones] [opaque ones] } item }`.
///
/// Those that take a macro call each, such as conditions, are *pending*.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_attributes {
    // [#[cfg(test)] #[allow(unused)] #[doc = "A port."]] item
    (
        $next:ident $head:tt $carried:tt
        $([$(#[
            $(cfg $cfg:tt)? $(cfg_attr $cfg_attr:tt)? $(inline $($inline:tt)?)?
            $(allow $allow:tt)? $(expect $expect:tt)? $(warn $warn:tt)? $(deny $deny:tt)? $(forbid $forbid:tt)?
            $(deprecated $($why:tt)*)? $(must_use $($use:tt)*)? $(repr $repr:tt)?
            $(cold $($cold:lifetime)?)? $(track_caller $($track:lifetime)?)?
            $(rustfmt $($rustfmt:tt)*)? $(clippy $($clippy:tt)*)? $(doc $($doc:tt)*)?
        ])*] $item:tt)*
    ) => {
        $crate::__wirewrap_pending! {
            $next $head $carried []
            $([$($([cfg $cfg])? $([cfg_attr $cfg_attr])?)*] {
                {
                    [$($(#[doc $($doc)*])?)*]
                    [$(
                        $(#[allow $allow])? $(#[warn $warn])? $(#[deny $deny])? $(#[forbid $forbid])?
                        // It goes to both the accessor and the constructor, and may be meant for either.
                        $(#[allow(unfulfilled_lint_expectations)] #[expect $expect])?
                    )*]
                    [$(
                        $(#[deprecated $($why)*])? $(#[must_use $($use)*])? $(#[repr $repr])?
                        $(#[cold $($cold)?])? $(#[track_caller $($track)?])?
                        $(#[rustfmt $($rustfmt)*])? $(#[clippy $($clippy)*])?
                    )*]
                    [$($([inline $($inline)?])?)*]
                    []
                }
                $item
            })*
        }
    };
    // With any other attribute, all are pending but those of the form `name = value`, such as docs.
    (
        $next:ident $head:tt $carried:tt
        $([$(#[$name:tt $(:: $path:ident)* $(($($arg:tt)*))? $(= $value:expr)?])*] $item:tt)*
    ) => {
        $crate::__wirewrap_attributes! {
            @sort $next $head $carried
            $([$([$({ $name = $value } or)? [$name $(:: $path)* $(($($arg)*))?]])*] $item)*
        }
    };
    (
        @sort $next:ident $head:tt $carried:tt
        $([$([$({ $($valued:tt)* } or $name:tt)? $([$($pending:tt)*])?])*] $item:tt)*
    ) => {
        $crate::__wirewrap_pending! {
            $next $head $carried []
            $([$($([$($pending)*])?)*] { { [] [] [$($(#[$($valued)*])?)*] [] [] } $item })*
        }
    };
    ($next:ident $head:tt $($rest:tt)*) => {
        $crate::__wirewrap_abandon! { $head "expected an attribute of the form `#[name]`, `#[name(...)]` or `#[name = value]`" }
    };
}

/// `next head carried [done] $([pending] item)*`: deals with the first item that has any pending.
///
/// An item whose pending attributes are all `[cfg(..)]` is only kept or dropped, and so may have any form.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_pending {
    ($next:ident $head:tt $carried:tt [$($done:tt)*] $([] $plain:tt)*) => {
        $crate::$next! { $head $carried $($done)* $($plain)* }
    };
    // Two at a time, so that seventy conditional bindings stay within the default recursion limit.
    //
    // [] a [[cfg(unix)] [cfg(test)]] b [] c [[cfg(windows)]] d ..
    (
        $next:ident $head:tt $carried:tt [$($done:tt)*] $([] $plain:tt)*
        [$([cfg $cfg:tt])+] $first:tt $([] $between:tt)* [$([cfg $other:tt])+] $second:tt $($rest:tt)*
    ) => {
        #[cfg(all($(all $cfg,)+ $(all $other),+))]
        $crate::__wirewrap_pending! {
            $next $head $carried [$($done)* $($plain)* $first $($between)* $second] $($rest)*
        }
        #[cfg(all($(all $cfg,)+ not(all($(all $other),+))))]
        $crate::__wirewrap_pending! { $next $head $carried [$($done)* $($plain)* $first $($between)*] $($rest)* }
        #[cfg(all(not(all($(all $cfg),+)), $(all $other),+))]
        $crate::__wirewrap_pending! { $next $head $carried [$($done)* $($plain)* $($between)* $second] $($rest)* }
        #[cfg(not(any(all($(all $cfg),+), all($(all $other),+))))]
        $crate::__wirewrap_pending! { $next $head $carried [$($done)* $($plain)* $($between)*] $($rest)* }
    };
    (
        $next:ident $head:tt $carried:tt [$($done:tt)*] $([] $plain:tt)*
        [$([cfg $cfg:tt])+] $item:tt $($rest:tt)*
    ) => {
        #[cfg(all($(all $cfg),+))]
        $crate::__wirewrap_pending! { $next $head $carried [$($done)* $($plain)* $item] $($rest)* }
        #[cfg(not(all($(all $cfg),+)))]
        $crate::__wirewrap_pending! { $next $head $carried [$($done)* $($plain)*] $($rest)* }
    };
    // Decided here, because a host in another crate would decide it anew.
    //
    // [[cfg_attr(feature = "small", inline(never), cold)] ..] item ..
    (
        $next:ident $head:tt $carried:tt [$($done:tt)*] $([] $plain:tt)*
        [
            [cfg_attr($if:tt $(($($of:tt)*))? $(= $is:expr)? $(, $($name:ident)::+ $(($($arg:tt)*))? $(= $value:expr)?)* $(,)?)]
            $($later:tt)*
        ]
        $($rest:tt)*
    ) => {
        #[cfg($if $(($($of)*))? $(= $is)?)]
        $crate::__wirewrap_pending! {
            $next $head $carried [$($done)* $($plain)*]
            [$([$($name)::+ $(($($arg)*))? $(= $value)?])* $($later)*] $($rest)*
        }
        #[cfg(not($if $(($($of)*))? $(= $is)?))]
        $crate::__wirewrap_pending! { $next $head $carried [$($done)* $($plain)*] [$($later)*] $($rest)* }
    };
    (
        $next:ident $head:tt $carried:tt [$($done:tt)*] $([] $plain:tt)*
        [[$name:ident $($more:tt)*] $($later:tt)*] $item:tt $($rest:tt)*
    ) => {
        $crate::__wirewrap_attribute! {
            [[$name $($more)*] $($later)*] $item
            in $next $head $carried { [$($done)* $($plain)*] } { $($rest)* }
        }
    };
    // What a user's macro has matched as `$meta` cannot be read. To see whether it is a condition,
    // it goes on a macro that shadows another.
    (
        $next:ident $head:tt $carried:tt [$($done:tt)*] $([] $plain:tt)*
        [$([$($meta:tt)*])+] { { $docs:tt $lints:tt $other:tt $inline:tt [] } $item:tt } $($rest:tt)*
    ) => {
        #[allow(unused_macros)]
        macro_rules! __wirewrap_choose { ($yes:tt $no:tt) => { $crate::__wirewrap_pending! $no }; }
        #[allow(unused_attributes, unfulfilled_lint_expectations)]
        $(#[$($meta)*])+
        macro_rules! __wirewrap_choose { ($yes:tt $no:tt) => { $crate::__wirewrap_pending! $yes }; }
        __wirewrap_choose! {
            {
                $next $head $carried
                [$($done)* $($plain)* { { $docs $lints $other $inline [$(#[$($meta)*])+] } $item }] $($rest)*
            }
            { $next $head $carried [$($done)* $($plain)*] $($rest)* }
        }
    };
}

/// `[pending] item in next head carried { before } { after }`: sorts one attribute.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_attribute {
    ([[derive $traits:tt] $($later:tt)*] $item:tt in $next:ident $head:tt $($state:tt)*) => {
        $crate::__wirewrap_abandon! {
            $head "a container cannot derive traits\nhelp: remove the attribute; it is `Debug` already"
        }
    };
    (
        [[cfg $cfg:tt] $($later:tt)*] $item:tt
        in $next:ident $head:tt $carried:tt { $before:tt } { $($after:tt)* }
    ) => {
        #[cfg $cfg]
        $crate::__wirewrap_pending! { $next $head $carried $before [$($later)*] $item $($after)* }
        #[cfg(not $cfg)]
        $crate::__wirewrap_pending! { $next $head $carried $before $($after)* }
    };
    // [[allow(unused)] ..] { { docs lints other inline opaque } item } in ..
    (
        [
            [
                $(allow $allow:tt)? $(expect $expect:tt)? $(warn $warn:tt)? $(deny $deny:tt)? $(forbid $forbid:tt)?
                $(inline $($how:tt)?)?
            ]
            $($later:tt)*
        ]
        { { $docs:tt [$($lint:tt)*] $other:tt [$($inline:tt)*] $opaque:tt } $item:tt }
        in $next:ident $head:tt $carried:tt { $before:tt } { $($after:tt)* }
    ) => {
        $crate::__wirewrap_pending! {
            $next $head $carried $before [$($later)*]
            {
                {
                    $docs
                    [
                        $($lint)* $(#[allow $allow])? $(#[warn $warn])? $(#[deny $deny])? $(#[forbid $forbid])?
                        $(#[allow(unfulfilled_lint_expectations)] #[expect $expect])?
                    ]
                    $other [$($inline)* $([inline $($how)?])?] $opaque
                }
                $item
            }
            $($after)*
        }
    };
    (
        [[$name:ident $($more:tt)*] $($later:tt)*] { { $docs:tt $lints:tt [$($other:tt)*] $inline:tt $opaque:tt } $item:tt }
        in $next:ident $head:tt $carried:tt { $before:tt } { $($after:tt)* }
    ) => {
        $crate::__wirewrap_pending! {
            $next $head $carried $before [$($later)*]
            { { $docs $lints [$($other)* #[$name $($more)*]] $inline $opaque } $item } $($after)*
        }
    };
}
