//! Attributes. Bindings under a false `#[cfg]` are dropped here, so no later step knows of them.

/// `head fuel [records] $([attributes] binding)*`: puts each binding's conditions before it.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_attributes {
    (
        $head:tt $fuel:tt $records:tt
        $([$(#[
            $(cfg $cfg:tt)? $(allow $allow:tt)? $(deprecated $($why:tt)*)? $(must_use $($use:tt)*)? $(inline $($how:tt)?)? $(doc $($doc:tt)*)?
        ])*] $binding:tt)*
    ) => {
        $crate::__wirewrap_conditions! {
            $head $fuel $records []
            $([$($(cfg $cfg)?)*] {
                [$($(#[allow $allow])? $(#[deprecated $($why)*])? $(#[must_use $($use)*])? $(#[inline $($how)?])? $(#[doc $($doc)*])?)*]
                $binding
            })*
        }
    };
    // Any other attribute, or one that a macro passed on as `$meta`, may be a condition. A partial
    // drops these, because a host in another crate would decide the condition anew.
    ({ { partial $($item:tt)* } $($head:tt)* } $fuel:tt $records:tt $($attrs:tt $binding:tt)*) => {
        $crate::__wirewrap_conditions! { { { partial $($item)* } $($head)* } $fuel $records [] $($attrs { [] $binding })* }
    };
    ($head:tt $fuel:tt $records:tt $($attrs:tt $binding:tt)*) => {
        $crate::__wirewrap_conditions! { $head $fuel $records [] $($attrs { $attrs $binding })* }
    };
}

/// `head fuel [records] [kept] $([conditions] binding)*`: one step for each conditional binding.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_conditions {
    ($head:tt $fuel:tt $records:tt [$($kept:tt)*] $([] $plain:tt)*) => {
        $crate::__wirewrap_name! { { $head $fuel $records } $($kept)* $($plain)* }
    };
    ($head:tt [$a:tt $($fuel:tt)*] $records:tt [$($kept:tt)*] $([] $plain:tt)* [$(cfg $cfg:tt)+] $binding:tt $($rest:tt)*) => {
        #[cfg(all($(all $cfg),+))]
        $crate::__wirewrap_conditions! { $head [$($fuel)*] $records [$($kept)* $($plain)* $binding] $($rest)* }
        #[cfg(not(all($(all $cfg),+)))]
        $crate::__wirewrap_conditions! { $head [$($fuel)*] $records [$($kept)* $($plain)*] $($rest)* }
    };
    ($head:tt [$a:tt $b:tt $c:tt $($fuel:tt)*] $records:tt [$($kept:tt)*] $([] $plain:tt)* [$(#$attr:tt)+] $binding:tt $($rest:tt)*) => {
        $crate::__wirewrap_if_enabled! {
            [$(#$attr)+] __wirewrap_conditions
            { $head [$($fuel)*] $records [$($kept)* $($plain)* $binding] $($rest)* }
            { $head [$($fuel)*] $records [$($kept)* $($plain)*] $($rest)* }
        }
    };
    ($head:tt $($rest:tt)*) => {
        $crate::__wirewrap_abandon! { $head out of fuel }
    };
}

/// `[attributes] next { if they leave an item in } { if not }`. Attributes that cannot be read
/// go on a macro that shadows another.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_if_enabled {
    ([$(#[doc $($doc:tt)*])* #[derive $traits:tt] $($attr:tt)*] __wirewrap_header { $item:tt $($rest:tt)* } $disabled:tt) => {
        $crate::__wirewrap_abandon! { { $item [] } "a container cannot derive traits\nhelp: remove the attribute; it is `Debug` already" }
    };
    (
        [$(#[$(cfg $cfg:tt)? $(allow)? $(repr)? $(deprecated)? $(must_use)? $(doc)? $(($($list:tt)*))? $(= $value:expr)?])*]
        $next:ident $enabled:tt $disabled:tt
    ) => {
        #[cfg(all($($(all $cfg,)?)*))]
        $crate::$next! $enabled
        #[cfg(not(all($($(all $cfg,)?)*)))]
        $crate::$next! $disabled
    };
    ([$($attr:tt)*] $next:ident $enabled:tt $disabled:tt) => {
        #[allow(unused_macros)]
        macro_rules! __wirewrap_choose { ($yes:tt $no:tt) => { $crate::$next! $no }; }
        #[allow(unused_attributes)]
        $($attr)*
        macro_rules! __wirewrap_choose { ($yes:tt $no:tt) => { $crate::$next! $yes }; }
        __wirewrap_choose! { $enabled $disabled }
    };
}
