//! What the emitters need to know of the list as a whole.

/// `{ head fuel } [sections] [own] $(tag record record)*`: sorts out the records that have a
/// name, override, are inputs, and so on, and ends with the *facts*:
///
/// ```text
/// { [sections] [own] [all] [parents] [aliases] [joiners] [cells] [hooked] [start words] [async] [inputs] }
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
                $types:tt [$named:tt [$($start:tt)*] $converts:tt [$($list:ident)*] [$($($hooked:lifetime)? $hook:tt)?]] $face:tt $recipe:tt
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
        $crate::__wirewrap_names! { $state { $($facts)* [$($async)?] } $named $inputs [$($own)* $($outer)*] }
    };
    (@overrides $async:tt { { $head:tt [$a:tt $($fuel:tt)*] } $facts:tt $named:tt $inputs:tt [$($outer:tt)*] [member $next:tt $($rest:tt)*] }) => {
        $crate::__wirewrap_survey! { @overrides $async { { $head [$($fuel)*] } $facts $named $inputs [$next $($outer)*] [$($rest)*] } }
    };
    (@overrides $async:tt { { $head:tt [] } $($rest:tt)* }) => {
        $crate::__wirewrap_abandon! { $head out of fuel }
    };
}

/// `verdict { { head fuel } facts [kept] [asked about] [$(tag input)*] }`: leaves out of `new` the
/// inputs that are overridden. No macro can stand for a parameter, so this goes one at a time.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_inputs {
    (@done $head:tt { $($facts:tt)* } [$([$($kept:tt)?])*] [$($tag:tt $input:tt)*]) => {
        $crate::__wirewrap_emit! { $head { $($facts)* [$($($kept)?)* $($input)*] } }
    };
    (
        $(none $($none:lifetime)?)? $(same $($same:lifetime)?)? $([$($winner:tt)*])?
        { { $head:tt $fuel:tt } $facts:tt [$($kept:tt)*] $asked:tt [$(own $own:tt)*] }
    ) => {
        $crate::__wirewrap_inputs! { @done $head $facts [$($kept)* $($asked $($none)?)? $($asked $($same)?)?] [$(own $own)*] }
    };
    (
        $(none $($none:lifetime)?)? $(same $($same:lifetime)?)? $([$($winner:tt)*])?
        { { $head:tt [$a:tt $b:tt $($fuel:tt)*] } $facts:tt [$($kept:tt)*] $asked:tt [member { $n:tt $name:tt $($field:tt)* } $($rest:tt)*] }
    ) => {
        __wirewrap_winner! {
            $name $n __wirewrap_inputs
            { { $head [$($fuel)*] } $facts [$($kept)* $($asked $($none)?)? $($asked $($same)?)?] [{ $n $name $($field)* }] [$($rest)*] }
        }
    };
    ($verdict:tt { { $head:tt $fuel:tt } $($rest:tt)* }) => {
        $crate::__wirewrap_abandon! { $head out of fuel }
    };
}
