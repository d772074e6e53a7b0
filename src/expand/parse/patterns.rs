//! Several results from one constructor: a pattern becomes one record, and each of its parts another.

/// `head [records] $({ form plain [its words] name [words] each: [a part's word] binding } [_..] [pattern])*`
///
/// A pattern stands `alone`, or after the type of a binding, which it then takes apart. By the time that the first arm
/// matches, the conditions are decided. Each `_` before the first part is then in the brackets before the pattern, and
/// each later one follows its part as `=> _`. A `move` before the pattern is `__moved`, which yields to a part's own kind.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_patterns {
    // { alone plain [try] Pins [try Pins] each: [__moved __nothing] attributes [] [] [= split] [] }
    // [_] [tuple_struct [] [tx: Tx => _, pub rx: Rx as dyn Read, ..]]
    (
        $head:tt [$($imported:tt)*]
        $(
            {
                $(typed plain [$($input_word:ident)*] $input:ident $spelt:tt)?
                $(alone plain [$($word:ident)*] $first:ident $unsorted:tt)?
                $(plain [] _ $words:tt)?
                each: [$kind:ident $($default:ident)*] $attrs:tt $vis:tt $typed:tt $make:tt $clauses:tt
            }
            $skipped:tt
            [$(
                $shape:ident $path:tt
                [
                    $($(#[doc $($doc:tt)*])* $its_vis:vis $($its_word:ident)+ : $ty:ty $(as $key:ty)? $(=> $skip:tt)*),+
                    $(, $(.. $($others:lifetime)?)?)?
                ]
            )?]
        )*
    ) => {
        $crate::__wirewrap_number! {
            { $head } $($imported)*
            $(
                $(own { [move $($input_word)* $input] [move $($input_word)* $input] $attrs $vis $typed $make $clauses [] })?
                own {
                    $([__results $input] [] $attrs [] [] [= (__ww::itself)] [[with ($input)]])?
                    // The last word, which is taken for the name, begins a struct's path. A tuple has a dummy.
                    $([__results $($word)* $first] [] $attrs $vis $typed $make $clauses)?
                    $($words $words $attrs $vis $typed $make $clauses)?
                    [$(
                        __wirewrap_names_last $shape { $path $typed } $skipped [$($(.. $($others)?)?)?]
                        $({ [$($its_word)+] ($ty) [$($skip)*] })+
                    )?]
                }
                $($(own {
                    [__part $kind $($its_word)+] [$($its_word)+] { [$(#[doc $($doc)*])*] [] [] [] [] } [$its_vis]
                    [: ($ty) [$(as ($key))?]] [] [] []
                })+)?
            )*
        }
    };
    // Each part and each `_` becomes an item with its conditions. rustc could not tell `_` from an empty visibility, so
    // this admits too much, and `__wirewrap_parts_left` checks the rest.
    //
    // binding [] [tuple [] [#[cfg(dma)] pub tx: Tx, _, ..]]
    (
        $head:tt $carried:tt
        $(
            $binding:tt []
            [$(
                $shape:ident $path:tt
                [
                    $(
                        $(#[$(cfg $cfg:tt)? $(doc $($doc:tt)*)?])* $vis:vis
                        $(_ $($skip:lifetime)?)? $($($word:ident)+ : $ty:ty $(as $key:ty)?)?
                    ),+
                    $(, $(.. $($others:lifetime)?)?)?
                ]
            )?]
        )*
    ) => {
        $crate::__wirewrap_pending! {
            __wirewrap_parts_left $head $carried []
            $(
                [] { binding $binding }
                $(
                    [] { pattern $shape $path [$($(.. $($others)?)?)?] [$($($($word)+)?)+] [$shape $($(_ $($skip)?)?)+] }
                    $(
                        [$($([cfg $cfg])?)*]
                        { [$(_ $($skip)?)? $($($word)+ : $ty $(as $key)?)?] [$($(#[doc $($doc)*])?)* $vis] }
                    )+
                )?
            )*
        }
    };
    (
        $head:tt $carried:tt
        $(
            {
                $(typed)? $(alone)? plain $sorted:tt $name:tt $words:tt each: $kind:tt
                $attrs:tt $vis:tt $typed:tt $make:tt $clauses:tt
            }
            $skipped:tt $pattern:tt
        )*
    ) => {
        $crate::__wirewrap_abandon! { $head { $($crate::__wirewrap_clause_or_pattern!($name $name $typed $pattern);)* } }
    };
}

/// `head carried $({ binding .. } { pattern .. } parts..)*`: puts together the patterns from the parts whose conditions hold.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_parts_left {
    // { binding {..} } { pattern tuple [] [..] [tx] [tuple _] } { [_] [] } { [tx: Tx] [pub] }
    (
        $head:tt $carried:tt
        $(
            { binding $binding:tt }
            $(
                {
                    pattern $shape:ident $path:tt [$($others:tt)?] [$($written:ident)+]
                    [$(tuple $(_)*)? $(tuple_struct $(_)*)? $(struct)? $(typed)?]
                }
                $({ [_ $($skip:lifetime)?] $its_attrs:tt })*
                $(
                    { [$($word:ident)+ : $ty:ty $(as $key:ty)?] [$($before:tt)*] }
                    $({ [_ $($later_skip:lifetime)?] $their_attrs:tt })*
                )*
            )?
        )*
    ) => {
        $crate::__wirewrap_partless! {
            $head $carried
            $({
                [$($(part $($word)+)*)?] $binding
                {
                    [$($(_ $($skip)?)*)?]
                    [$($shape $path [$($($before)* $($word)+ : $ty $(as $key)? $(=> _ $($later_skip)?)*,)* $($others)?])?]
                }
            })*
        }
    };
    ($head:tt $($rest:tt)*) => { $crate::__wirewrap_abandon! { $head { $crate::__wirewrap_pattern!([] [malformed]); } } };
}

/// `head carried $({ [part ..] binding { [_..] [pattern] } })*`: drops each pattern that has no part left. A binding that it
/// would take apart stays.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_partless {
    (
        $head:tt $carried:tt
        $({
            $([part $($names:tt)*] $with_parts:tt { $($pattern:tt)* })?
            $([] { alone $($gone:tt)* } $its_pattern:tt)?
            $([] { typed plain [$($word:ident)*] $name:ident $spelt:tt $($whole:tt)* } $unused:tt)?
            $([] { plain $($plain:tt)* } $none:tt)?
        })*
    ) => {
        $crate::__wirewrap_patterns! {
            $head $carried
            $(
                $($with_parts $($pattern)*)?
                $({ plain [] _ [move $($word)* $name] $($whole)* } [] [])?
                $({ plain $($plain)* } [] [])?
            )*
        }
    };
}
