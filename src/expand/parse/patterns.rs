//! Several results from one constructor: a pattern becomes one record, and each of its parts another.

/// `head fuel { sections [records] } $({ attributes { binding } })*`
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_patterns {
    (
        $head:tt $fuel:tt { $sections:tt [$($imported:tt)*] }
        $({
            $attrs:tt
            {
                $vis:tt [$($word:ident)+] $typed:tt $make:tt $clauses:tt
                [$(
                    $results:ident $shape:ident $path:tt $($dummy:ident)?
                    [
                        $($(#[doc $($doc:tt)*])* $its_vis:vis $($its_word:ident)+ : $ty:ty $(as $key:ty)?),+
                        $(, $(.. $($others:lifetime)?)?)?
                    ]
                )?]
            }
        })*
    ) => {
        $crate::__wirewrap_number! {
            { $head $fuel $sections } $($imported)*
            $(
                // The last word, which is taken for the name, begins a struct's path. A tuple has a dummy.
                own {
                    [$($results)? $($word)+ $($($dummy)?)?] [$($word)+] $attrs $vis $typed $make $clauses
                    [$($shape $path [$($(.. $($others)?)?)?] $({ [$($its_word)+] ($ty) })+)?]
                }
                $($(own {
                    [__part $($its_word)+] [$($its_word)+] { [$(#[doc $($doc)*])*] [] [] [] [] } [$its_vis]
                    [: ($ty) [$(as ($key))?]] [] [] []
                })+)?
            )*
        }
    };
    ($head:tt $fuel:tt $carried:tt $({ $attrs:tt { $vis:tt $words:tt $typed:tt $make:tt $clauses:tt $pattern:tt } })*) => {
        $crate::__wirewrap_abandon! { $head { $($crate::__wirewrap_pattern!($typed $pattern);)* } }
    };
}

/// `[: Type] [pattern]`: a statement that fails if the pattern is malformed.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_pattern {
    ($typed:tt []) => {};
    (
        [] [
            __results $shape:ident $path:tt $(__tuple)?
            [$($(#[doc $($doc:tt)*])* $vis:vis $($word:ident)+ : $ty:ty $(as $key:ty)?),+ $(, $(..)?)?]
        ]
    ) => {};
    ([: $($ty:tt)*] [__results tuple [] __tuple [$first:ident $($rest:tt)*]]) => {
        $crate::__wirewrap_mistake!(Parenthesised $first)
    };
    ($typed:tt [$($malformed:tt)+]) => {
        $crate::__private::compile_error!(
            "expected parts of the form `[words] name: Type [as Key]`, with commas between them\n\
             help: a part has no clauses and no attributes but doc comments; name each one, or end the pattern with `..`"
        )
    };
}
