//! Going through a list with a state, at no cost in rustc's recursion limit.
//!
//! Each step defines a macro that holds the new state, and the next step calls that macro. The calls stand side by side, so
//! none is inside another.

/// `module ask step state $({ link [question] item })*`: a module whose `__result! { next arguments }` calls
/// `next! { last state arguments }`. Each *link* is a name that no other item has.
///
/// For each item it calls `ask! { question step { item state link } }`, which must end in `__wirewrap_state!`.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_fold {
    (@end ($d:tt) $state:tt) => {
        macro_rules! __result {
            ($d next:ident $d args:tt) => { $crate::$d next! { $state $d args } };
        }
        pub(crate) use __result;
    };
    (@start ($d:tt) $module:ident $state:tt $($call:tt)*) => {
        mod $module {
            macro_rules! __end {
                (_ { _ $d last:tt _ }) => { $crate::__wirewrap_fold! { @end ($d) $d last } };
            }
            $crate::__wirewrap_state! { ($d) __start $state }
            __start! $($call)* { __end [] _ _ _ }
        }
    };
    ($module:ident $ask:ident $step:ident $state:tt $({ $link:ident $question:tt $item:tt })*) => {
        $crate::__wirewrap_fold! { @start ($) $module $state $({ $ask $question $step $item $link } $link!)* }
    };
}

/// `($) link state`: ends a step.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_state {
    // ($) __3 [[same] []]
    (($d:tt) $link:ident $($state:tt)+) => {
        macro_rules! $link {
            ($d ask:tt [$d($d question:tt)*] $d step:tt $d item:tt $d next:tt) => {
                $d ask! { $d($d question)* $d step { $d item $($state)+ $d next } }
            };
        }
    };
}

/// `module ask $({ link [question] })*`: a fold that notes for which items the answer is `same`. The items themselves stay
/// outside, since a name that passes through a macro's definition is no longer the same variable.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_sieve {
    (same { _ [$($mark:tt)*] $link:ident }) => { $crate::__wirewrap_state! { ($) $link [$($mark)* [same]] } };
    ($(taken)? $(replaced $by:tt)? $(displaced $storage:tt)? $(omitted $omit:tt)? $([$($other:tt)*])?
        { _ [$($mark:tt)*] $link:ident }) => {
        $crate::__wirewrap_state! { ($) $link [$($mark)* []] }
    };
    ($module:ident $ask:ident $({ $link:ident $question:tt })*) => {
        $crate::__wirewrap_fold! { $module $ask __wirewrap_sieve [] $({ $link $question _ })* }
    };
}

/// `[marks] { next arguments [items] }`, from a sieve: calls `next! { arguments items }` with those that have passed.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_sieved {
    ([$([$(same $($passed:lifetime)?)?])*] { $next:ident $args:tt [$($item:tt)*] }) => {
        $crate::$next! { $args $($($item $($passed)?)?)* }
    };
}
