//! Several results from one constructor: a pattern becomes one record, and each of its parts another.

/// `head { sections [records] } $({ form plain [its words] name [words] each: [a part's word] binding })*`
///
/// A pattern stands `alone`, or after the type of a binding, which it then takes apart.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_patterns {
    (
        $head:tt { $sections:tt [$($imported:tt)*] }
        $({
            $(typed plain [$($input_word:ident)*] $input:ident $spelt:tt)?
            $(alone plain [$($word:ident)*] $first:ident $unsorted:tt)?
            $(plain [] _ $words:tt)?
            each: [$kind:ident $($default:ident)*] $attrs:tt $vis:tt $typed:tt $make:tt $clauses:tt
            [$(
                $shape:ident $path:tt
                [
                    $($(#[doc $($doc:tt)*])* $its_vis:vis $($its_word:ident)+ : $ty:ty $(as $key:ty)?),+
                    $(, $(.. $($others:lifetime)?)?)?
                ]
            )?]
        })*
    ) => {
        $crate::__wirewrap_number! {
            { $head $sections } $($imported)*
            $(
                $(own { [move $($input_word)* $input] [move $($input_word)* $input] $attrs $vis $typed $make $clauses [] })?
                own {
                    $([__results $input] [] $attrs [] [] [= (__ww::itself)] [[with ($input)]])?
                    // The last word, which is taken for the name, begins a struct's path. A tuple has a dummy.
                    $([__results $($word)* $first] [] $attrs $vis $typed $make $clauses)?
                    $($words $words $attrs $vis $typed $make $clauses)?
                    [$($shape { $path $typed } [$($(.. $($others)?)?)?] $({ [$($its_word)+] ($ty) })+)?]
                }
                $($(own {
                    [__part $kind $($its_word)+] [$($its_word)+] { [$(#[doc $($doc)*])*] [] [] [] [] } [$its_vis]
                    [: ($ty) [$(as ($key))?]] [] [] []
                })+)?
            )*
        }
    };
    (
        $head:tt $carried:tt
        $({
            $(typed)? $(alone)? plain $sorted:tt $name:tt $words:tt each: $kind:tt
            $attrs:tt $vis:tt $typed:tt $make:tt $clauses:tt $pattern:tt
        })*
    ) => {
        $crate::__wirewrap_abandon! { $head { $($crate::__wirewrap_pattern!($typed $pattern);)* } }
    };
}

/// `[: Type] [pattern]`: a statement that fails if the pattern is malformed.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_pattern {
    ($typed:tt []) => {};
    (
        $typed:tt
        [$shape:ident $path:tt [$($(#[doc $($doc:tt)*])* $vis:vis $($word:ident)+ : $ty:ty $(as $key:ty)?),+ $(, $(..)?)?]]
    ) => {};
    ([: $($ty:tt)*] [tuple [] [$first:ident $($rest:tt)*]]) => { $crate::__wirewrap_mistake!(Parenthesised $first) };
    ($typed:tt [$($malformed:tt)+]) => {
        $crate::__private::compile_error!(
            "expected parts of the form `[words] name: Type [as Key]`, with commas between them\n\
             help: a part has no clauses and no attributes but doc comments; name each one, or end the pattern with `..`"
        )
    };
}
