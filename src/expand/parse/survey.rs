//! The *facts*: what has to be known of the list as a whole before anything is emitted.

/// `head [sections] [records]`
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_survey {
    (
        $head:tt $sections:tt
        [$($tag:ident [$n:tt $digits:tt] { $name:tt $T:tt $role:tt $marks:tt $start:tt $hook:tt $rest:tt })*]
    ) => {
        $crate::__wirewrap_survey! {
            @front $head { $sections [$($tag [$n $digits] { $name $T $role $marks $start $hook $rest })*] }
            $($tag $name $n $T $role $marks $start $hook)*
        }
    };
    (
        @front $head:tt $records:tt
        $(
            $tag:ident $name:tt $n:tt $T:tt
            [
                $(section)? $(results)? $(needs)? $(omits $($omits:lifetime)?)?
                $(override $($override:lifetime)?)? $(binds)? $(holds)?
            ]
            [
                $(parent)? $(input $($input:lifetime)?)? $(alias)? $(constant)? $(step $($step:lifetime)?)?
                $(room $($room:lifetime)?)? $(alloc $($alloc:lifetime)?)? $(kept)?
            ]
            [$(PART)? $(EAGER $($eager:lifetime)?)? $(TRY $($try:lifetime)?)? $(ASYNC $($async:lifetime)?)?]
            [$([$($hook:tt)+])?]
        )*
    ) => {
        $crate::__wirewrap_hook_words! {
            [$($($($hook)+)?)*]
            {
                $head
                winners: [$($($tag [$name $n] $($override)?)? $($tag [$name $n] $($omits)?)?)*],
                inputs: [$($($tag { $name $n $T } $($input)?)?)*],
                {
                    alloc: [$($(. $($alloc)?)?)*],
                    starts: [$($(. $($eager)?)? $(. $($try)?)? $(. $($async)?)? $(. $($step)?)? $(. $($room)?)?)*],
                    async: [$($(async $($async)?)?)*],
                    $records
                }
            }
        }
    };
}

/// `[async hook] [try hook] state`: puts first the override that wins. That is the outermost, which
/// is listed last, so those of the partials are reversed.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_winners {
    ($async:tt $try:tt { $head:tt winners: [], inputs: [$($tag:ident $input:tt)*], $facts:tt }) => {
        $crate::__wirewrap_emit! { $head [] [$($input)*] { async: $async, try: $try } $facts }
    };
    (
        $async:tt $try:tt
        { $head:tt winners: [$(member $theirs:tt)* $(own $own:tt)*], inputs: $inputs:tt, $facts:tt }
    ) => {
        $crate::__wirewrap_winners! {
            @reverse [$($theirs)*] [] $head [$($own)*] $inputs { { async: $async, try: $try } $facts }
        }
    };
    (@reverse [] [$($outer:tt)*] $head:tt [$($own:tt)*] $inputs:tt $facts:tt) => {
        $crate::__wirewrap_inputs! { ($) $head [$($own)* $($outer)*] $inputs $facts }
    };
    (@reverse [$next:tt $after:tt $($inner:tt)*] [$($outer:tt)*] $($rest:tt)*) => {
        $crate::__wirewrap_winners! { @reverse [$($inner)*] [$after $next $($outer)*] $($rest)* }
    };
    (@reverse [$next:tt $($inner:tt)*] [$($outer:tt)*] $($rest:tt)*) => {
        $crate::__wirewrap_winners! { @reverse [$($inner)*] [$next $($outer)*] $($rest)* }
    };
}

/// `($) head [winners] [$(tag input)*] facts`: leaves out of `new` the inputs that are overridden
/// or omitted. No macro can stand for a parameter, so this goes one at a time.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_inputs {
    (($d:tt) $head:tt [$([$name:tt $n:tt])+] [$($tag:ident { $id:tt $at:tt $T:tt })*] { $hooks:tt $facts:tt }) => {
        #[allow(unused_macro_rules)]
        macro_rules! __wirewrap_sift {
            ([$d(own $d id:tt $d at:tt $d own:tt)*] [$d($d kept:tt)*] { $d head:tt $d winners:tt $d($d state:tt)* }) => {
                $crate::__wirewrap_emit! { $d head $d winners [$d($d kept)* $d($d own)*] $d($d state)* }
            };
            $(
                ([member $name $n $input:tt $d($d more:tt)*] [$d($d kept:tt)*] $state:tt) => {
                    __wirewrap_sift! { [$d($d more)*] [$d($d kept)* $input] $state }
                };
                ([member $name $m:tt $input:tt $d($d more:tt)*] $kept:tt $state:tt) => {
                    __wirewrap_sift! { [$d($d more)*] $kept $state }
                };
            )+
            ([member $other:tt $m:tt $input:tt $d($d more:tt)*] [$d($d kept:tt)*] $state:tt) => {
                __wirewrap_sift! { [$d($d more)*] [$d($d kept)* $input] $state }
            };
        }
        // A name that the macro above wrote out would be another variable, so it hands on the one that it is given.
        __wirewrap_sift! { [$($tag $id $at { $id $at $T })*] [] { $head [$([$name $n])+] $hooks $facts } }
    };
}
