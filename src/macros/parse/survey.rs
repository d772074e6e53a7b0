//! What the emitters need to know of the list as a whole.

/// `{ head fuel } [sections] [own] $(tag record record)*`: sorts out the records that have a
/// name, override, are inputs, and so on, and ends with the *facts*:
///
/// ```text
/// { [sections] [own] [all] [parents] [aliases] [joiners] [cells] [hooked] [start words] [async] [inputs] names }
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_survey {
    (
        $state:tt $sections:tt [$($own:tt)*]
        $(
            $tag:tt $record:tt
            {
                $n:tt $name:tt
                [$(section)? $(needs $($needs:lifetime)?)? $(binds $($binds:lifetime)? $(override $($override:lifetime)?)?)?]
                $from:tt
                [
                    $kind:tt $store:tt $give:tt $maker:tt
                    [$(input $($input:lifetime)? $(parent $($parent:lifetime)?)?)? $(alias $($alias:lifetime)?)? $(once $($once:lifetime)?)?]
                ]
                $types:tt [$named:tt [$($start:tt)*] $converts:tt [$($list:ident)*] [$(dispose $($hooked:lifetime)? [$hook:tt])?]] $face:tt $recipe:tt
            }
        )*
    ) => {
        // Whether any hook begins with `async`.
        macro_rules! __wirewrap_hooks {
            $($(($hook $args:tt) => { $crate::__wirewrap_survey! { @overrides [async] $args } };)?)*
            (async $args:tt) => { $crate::__wirewrap_survey! { @overrides [] $args } };
        }
        __wirewrap_hooks! {
            async {
                $state
                {
                    $sections [$($own)*] [$($record)*]
                    [$($($($record $($parent)?)?)?)*] [$($($record $($alias)?)?)*] [$($([$n $name $list])*)*]
                    [$($([$n $name] $($once)?)?)*] [$($($record $($hooked)?)?)*] [$($([$start])*)*]
                }
                [[$($($record $($binds)?)?)*] [$($($tag $record $($needs)?)?)*]]
                [$($($tag $record $($input)?)?)*] [] [$($($($tag $record $($override)?)?)?)*]
            }
        }
    };

    // The override that wins is the outermost, which is the last: reverse those of the partials.
    (@overrides [$($async:tt)?] { $state:tt { $($facts:tt)* } $named:tt $inputs:tt [$($outer:tt)*] [$(own $own:tt)*] }) => {
        $crate::__wirewrap_inputs! { ($) $state { $($facts)* [$($async)?] } $named $inputs [$($own)* $($outer)*] }
    };
    (@overrides $async:tt { { $head:tt [$a:tt $($fuel:tt)*] } $facts:tt $named:tt $inputs:tt [$($outer:tt)*] [member $next:tt $($rest:tt)*] }) => {
        $crate::__wirewrap_survey! { @overrides $async { { $head [$($fuel)*] } $facts $named $inputs [$next $($outer)*] [$($rest)*] } }
    };
    (@overrides $async:tt { { $head:tt [] } $($rest:tt)* }) => {
        $crate::__wirewrap_abandon! { $head out of fuel }
    };
}

/// `($) { head fuel } facts named [$(tag input)*] [overrides]`: leaves out of `new` the inputs that
/// are overridden. No macro can stand for a parameter, so this goes one at a time.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_inputs {
    (
        @done { $head:tt { $($facts:tt)* } [[$($binding:tt)*] [$(member $theirs:tt)* $(own $need:tt)*]] $overrides:tt }
        [$($kept:tt)*] [$($tag:tt $input:tt)*]
    ) => {
        $crate::__wirewrap_emit! { $head { $($facts)* [$($kept)* $($input)*] { [$($binding)* $($need)*] $overrides } } }
    };
    (@spent { $head:tt $($state:tt)* }) => { $crate::__wirewrap_abandon! { $head out of fuel } };
    ($d:tt { $head:tt $fuel:tt } $facts:tt $named:tt $inputs:tt []) => {
        $crate::__wirewrap_inputs! { @done { $head $facts $named [] } [] $inputs }
    };
    (($d:tt) { $head:tt $fuel:tt } $facts:tt $named:tt $inputs:tt [$({ $n:tt $name:tt $($field:tt)* })+]) => {
        #[allow(unused_macro_rules)]
        macro_rules! __wirewrap_sift {
            ($state:tt $left:tt $kept:tt [$d(own $d own:tt)*]) => { $crate::__wirewrap_inputs! { @done $state $kept [$d(own $d own)*] } };
            ($state:tt [$a:tt $b:tt $d($d left:tt)*] $kept:tt [member { $m:tt $input:tt $d($d rest:tt)* } $d($d more:tt)*]) => {
                __wirewrap_sift! { $input $m { $m $input $d($d rest)* } $state [$d($d left)*] $kept [$d($d more)*] }
            };
            ($state:tt $left:tt $kept:tt $more:tt) => { $crate::__wirewrap_inputs! { @spent $state } };
            $(
                ($name $n $record:tt $state:tt $left:tt [$d($d kept:tt)*] $more:tt) => { __wirewrap_sift! { $state $left [$d($d kept)* $record] $more } };
                ($name $m:tt $record:tt $state:tt $left:tt $kept:tt $more:tt) => { __wirewrap_sift! { $state $left $kept $more } };
            )+
            ($input:tt $m:tt $record:tt $state:tt $left:tt [$d($d kept:tt)*] $more:tt) => { __wirewrap_sift! { $state $left [$d($d kept)* $record] $more } };
        }
        __wirewrap_sift! { { $head $facts $named [$({ $n $name $($field)* })+] } $fuel [] $inputs }
    };
}
