//! The *facts*: what has to be known of the list as a whole before anything is emitted.

/// `head fuel [sections] [records]`
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_survey {
    (
        $head:tt $fuel:tt $sections:tt
        [$($tag:ident [$n:tt $digits:tt] { $name:tt $T:tt $role:tt $marks:tt $start:tt $hook:tt $rest:tt })*]
    ) => {
        $crate::__wirewrap_survey! {
            @front $head $fuel { $sections [$($tag [$n $digits] { $name $T $role $marks $start $hook $rest })*] }
            $($tag $name $n $T $role $marks $start $hook)*
        }
    };
    (
        @front $head:tt $fuel:tt $records:tt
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
                $head $fuel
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
    ($async:tt $try:tt { $head:tt $fuel:tt winners: [], inputs: [$($tag:ident $input:tt)*], $facts:tt }) => {
        $crate::__wirewrap_emit! { $head [] [$($input)*] { async: $async, try: $try } $facts }
    };
    (
        $async:tt $try:tt
        { $head:tt $fuel:tt winners: [$(member $theirs:tt)* $(own $own:tt)*], inputs: $inputs:tt, $facts:tt }
    ) => {
        $crate::__wirewrap_winners! {
            @reverse [$($theirs)*] $fuel [] $head [$($own)*] $inputs { { async: $async, try: $try } $facts }
        }
    };
    (@reverse [] $fuel:tt [$($outer:tt)*] $head:tt [$($own:tt)*] $inputs:tt $facts:tt) => {
        $crate::__wirewrap_inputs! { ($) $head $fuel [$($own)* $($outer)*] $inputs $facts }
    };
    (@reverse [$next:tt $after:tt $($inner:tt)*] [$a:tt $b:tt $($fuel:tt)*] [$($outer:tt)*] $($rest:tt)*) => {
        $crate::__wirewrap_winners! { @reverse [$($inner)*] [$($fuel)*] [$after $next $($outer)*] $($rest)* }
    };
    (@reverse [$next:tt $($inner:tt)*] [$burnt:tt $($fuel:tt)*] [$($outer:tt)*] $($rest:tt)*) => {
        $crate::__wirewrap_winners! { @reverse [$($inner)*] [$($fuel)*] [$next $($outer)*] $($rest)* }
    };
    (@reverse $inner:tt [] $outer:tt $head:tt $($rest:tt)*) => {
        $crate::__wirewrap_abandon! { $head out of fuel }
    };
}

/// `($) head fuel [winners] [$(tag input)*] facts`: leaves out of `new` the inputs that are overridden
/// or omitted. No macro can stand for a parameter, so this goes one at a time.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_inputs {
    (($d:tt) $head:tt $fuel:tt [$([$name:tt $n:tt])+] [$($tag:ident { $id:tt $at:tt $T:tt })*] { $hooks:tt $facts:tt }) => {
        #[allow(unused_macro_rules)]
        macro_rules! __wirewrap_sift {
            ([$d(own $d id:tt $d at:tt $d own:tt)*] $left:tt [$d($d kept:tt)*] { $d head:tt $d winners:tt $d($d state:tt)* }) => {
                $crate::__wirewrap_emit! { $d head $d winners [$d($d kept)* $d($d own)*] $d($d state)* }
            };
            ($more:tt [$d($d last:tt)?] $kept:tt { $d head:tt $d($d state:tt)* }) => {
                $crate::__wirewrap_abandon! { $d head out of fuel }
            };
            $(
                ([member $name $n $input:tt $d($d more:tt)*] [$a:tt $b:tt $d($d left:tt)*] [$d($d kept:tt)*] $state:tt) => {
                    __wirewrap_sift! { [$d($d more)*] [$d($d left)*] [$d($d kept)* $input] $state }
                };
                ([member $name $m:tt $input:tt $d($d more:tt)*] [$a:tt $b:tt $d($d left:tt)*] $kept:tt $state:tt) => {
                    __wirewrap_sift! { [$d($d more)*] [$d($d left)*] $kept $state }
                };
            )+
            ([member $other:tt $m:tt $input:tt $d($d more:tt)*] [$a:tt $b:tt $d($d left:tt)*] [$d($d kept:tt)*] $state:tt) => {
                __wirewrap_sift! { [$d($d more)*] [$d($d left)*] [$d($d kept)* $input] $state }
            };
        }
        // A name that the macro above wrote out would be another variable, so it hands on the one that it is given.
        __wirewrap_sift! { [$($tag $id $at { $id $at $T })*] $fuel [] { $head [$([$name $n])+] $hooks $facts } }
    };
}
