//! The *facts*: what has to be known of the list as a whole before anything is emitted.

/// `next head [imported] [own]`: calls `next! { head { hooks } { facts } [records] }`. A fact is a list with
/// something for each record of which it holds.
///
/// Each question gets its own copy of the words that it is about, and its answer comes first in the brackets.
/// That keeps rustc's matcher linear: see the idioms. `.ci/counts` guards the cost.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_survey {
    // [section [0 (__N0, __N0) __0] { { Base section none [] [] [] [] [] {..} } [Base] .. }]
    // [[1 (__N0, __N1) __1] { uart [override binds] inside [kept] [] [] [] [] {..} } [lent] [lent] [lent] {..} {..} {..} [..]]
    (
        $next:ident $head:tt [$($imported:tt)*]
        [$(
            $number:tt { $name:tt [$role:ident $($unless_it_overrides:ident)?] $($core:tt)* }
            [$(lent $($lent:lifetime)?)? $(owned)? $(other)?]
            [$(owned $($owned:lifetime)?)? $(lent)? $(other)?]
            [$(other $($other:lifetime)?)? $(lent)? $(owned)?]
            $if_lent:tt $if_owned:tt $if_other:tt $own:tt
        )*]
    ) => {
        $crate::__wirewrap_survey! {
            @copy $next $head $($imported)*
            $(own $number {
                { $name $role $($core)* } $($if_lent $($lent)?)? $($if_owned $($owned)?)? $($if_other $($other)?)? $own
            })*
        }
    };
    // @copy next head own [0 (__N0, __N0) __0] { { uart binds inside [kept] [TRY] [] [] [] {..} } { types } [..] }
    (
        @copy $next:ident $head:tt
        $($tag:ident $number:tt {
            { $name:tt $role:tt $home:tt $marks:tt $start:tt $hook:tt $into:tt $after:tt $more:tt } $($rest:tt)*
        })*
    ) => {
        $crate::__wirewrap_survey! {
            @ask $next $head [$($tag $number { { $name $role $home $marks $start $hook $into $after $more } $($rest)* })*]
            $({ [$role] [$role] [$role] $marks $marks $marks $marks [$tag $marks] $start $start $start $start $hook $after })*
        }
    };
    // @ask next head [records] { [binds] [binds] [binds] [kept] [kept] [kept] [kept] [own [kept]] [TRY] [TRY] [TRY] [TRY] [] [] }
    (
        @ask $next:ident $head:tt $records:tt
        $({
            [$(omits $($omits:lifetime)?)? $(binds)? $(override)? $(stores)? $(needs)? $(results)? $(section)?]
            [$(override $($override:lifetime)?)? $(binds)? $(omits)? $(stores)? $(needs)? $(results)? $(section)?]
            [$(stores $($stores:lifetime)?)? $(binds)? $(override)? $(omits)? $(needs)? $(results)? $(section)?]
            [$($(input)? atomic $($atomic:lifetime)?)? $(parent)? $(input)? $(alloc)? $(kept)? $(alias)? $(constant)? $(open)?
                $(starts)? $(room)?]
            [$($(input)? $(atomic)? alloc $($alloc:lifetime)?)? $(parent)? $(input)? $(kept)? $(alias)? $(constant)? $(open)?
                $(starts)? $(room)?]
            [$(starts $($starts:lifetime)?)? $(parent)? $(input)? $(atomic)? $(alloc)? $(kept)? $(alias)? $(constant)? $(open)?
                $(room)?]
            [$($(starts)? room $($room:lifetime)?)? $(parent)? $(input)? $(atomic)? $(alloc)? $(kept)? $(alias)? $(constant)?
                $(open)?
             $(starts)?]
            [
                $(own [open $($open:lifetime)?])? $(member [open])?
                $(
                    $(own)? $(member)? $(section)?
                    [$(parent)? $(input)? $(atomic)? $(alloc)? $(kept)? $(alias)? $(constant)? $(starts)? $(room)?]
                )?
            ]
            [$(PART $($part:lifetime)?)? $(EAGER)? $(TRY)? $(ASYNC)?]
            [$($(PART)? EAGER $($eager:lifetime)?)? $(PART)? $(TRY)? $(ASYNC)?]
            [$($(PART)? $(EAGER)? TRY $($try:lifetime)?)? $(PART)? $(EAGER)? $(ASYNC)?]
            [$($(PART)? $(EAGER)? $(TRY)? ASYNC $($async:lifetime)?)? $(PART)? $(EAGER)? $(TRY)?]
            [$([$($hook:tt)+] $($hooked:lifetime)?)?] [$($after:ident)*]
        })*
    ) => {
        $crate::__wirewrap_hook_words! {
            [$($($($hook)+)?)*] $next $head
            {
                {
                    alloc: [$($(. $($alloc)?)?)*], atomic: [$($(. $($atomic)?)?)*], open: [$($(. $($open)?)?)*],
                    starts: [$($(. $($starts)?)? $(. $($eager)?)? $(. $($try)?)? $(. $($async)?)?)*],
                    async: [$($(async $($async)?)?)*], rooms: [$($(. $($room)?)?)*], hooked: [$($(. $($hooked)?)?)*],
                    afters: [$($($after)*)*], parts: [$($(. $($part)?)?)*],
                    omits: [$($(. $($omits)?)?)*], replacers: [$($(. $($omits)?)? $(. $($override)?)?)*],
                    storage: [$($(. $($stores)?)?)*]
                }
                $records
            }
        }
    };
}

/// `[first tokens of all hooks] next head { the rest }`: goes on with whether any hook is `async`, and any `try`.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_hook_words {
    ([] $next:ident $head:tt { $($rest:tt)* }) => { $crate::$next! { $head { async: [], try: [] } $($rest)* } };
    ([$($token:tt)+] $next:ident $head:tt $rest:tt) => {
        #[allow(unused_macro_rules)]
        macro_rules! __wirewrap_has {
            $((first $token $args:tt) => { __wirewrap_has! { then try [$token] $args } };)+
            (first async $args:tt) => { __wirewrap_has! { then try [] $args } };
            $((then $token $async:tt $args:tt) => { $crate::__wirewrap_hook_words! { $async [$token] $args } };)+
            (then try $async:tt $args:tt) => { $crate::__wirewrap_hook_words! { $async [] $args } };
        }
        __wirewrap_has! { first async { $next $head $rest } }
    };
    ($async:tt $try:tt { $next:ident $head:tt { $($rest:tt)* } }) => {
        $crate::$next! { $head { async: $async, try: $try } $($rest)* }
    };
}
