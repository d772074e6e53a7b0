//! Bindings that stand for several. Storage in `with` becomes a binding of its own here, and a pattern's
//! words are sorted for `patterns.rs`.

/// `head { sections [records] } $({ attributes { [visibility] [words] [: Type] [= constructor] [clauses] [pattern] } })*`
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_unfold {
    // With no clause and no pattern, each binding is one record.
    (
        $head:tt { $sections:tt [$($imported:tt)*] }
        $({ $attrs:tt { $vis:tt $words:tt $typed:tt $make:tt [] [] } })*
    ) => {
        $crate::__wirewrap_number! {
            { $head $sections } $($imported)* $(own { $words $words $attrs $vis $typed $make [] [] })*
        }
    };
    // Only a pattern's words are reversed. A clause gets a first expression and a last comma, so that its entries are alike.
    (
        $head:tt $carried:tt
        $({
            $attrs:tt
            {
                $vis:tt $words:tt $typed:tt $make:tt [$([$clause:ident ($($arg:tt)*)])*]
                [$($form:ident $shape:ident $path:tt $parts:tt)?]
            }
        })*
    ) => {
        $crate::__wirewrap_names_last! {
            __wirewrap_unfolded { $head $carried } []
            $({
                $($words $form)? [_] [$([$clause (0, $($arg)*,)])*]
                { $words $attrs $vis $typed $make [$([$clause ($($arg)*)])*] [$($shape $path $parts)?] }
            })*
        }
    };
    ($head:tt $($rest:tt)*) => { $crate::__wirewrap_abandon! { $head { $crate::__wirewrap_pattern!([] [several]); } } };
}

/// `{ head carried } [] $({ [[name] [word]..] { form [_] [clauses] { binding } } })*`
///
/// The other clauses are read as `with` is: an alternative of their own would make rustc's matcher quadratic.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_unfolded {
    (
        { $($state:tt)* } []
        $({
            [[$name:tt] $([
                $(__nothing)? $(input $($input:lifetime)?)? $(named $($named:lifetime)?)? $(override $($override:lifetime)?)?
                $(eager $($eager:lifetime)?)? $(try $($try:lifetime)?)? $(async $($async:lifetime)?)? $(move $($move:lifetime)?)?
            ])*]
            {
                $($form:ident [_])?
                [$([
                    $(dispose $hook:tt)?
                    $($(then)? $(after)? $(into)? $(with)? ($($value:expr, $(,)* $(mut $storage:ident: $ty:ty, $(,)*)*)+))?
                ])*]
                { $words:tt { $docs:tt $lints:tt $($attrs:tt)* } $($binding:tt)* }
            }
        })*
    ) => {
        $crate::__wirewrap_patterns! {
            $($state)*
            $(
                $($($($({
                    plain [] _ [__storage named mut $storage] each: [__nothing] { [] $lints [] [] [] } [] [: ($ty) []] [] [] []
                })*)+)?)*
                {
                    $($form)? plain
                    [$($(input $($input)?)? $(named $($named)?)? $(override $($override)?)?
                       $(eager $($eager)?)? $(try $($try)?)? $(async $($async)?)?)*]
                    $name $words each: [$($(move $($move)?)?)* __nothing] { $docs $lints $($attrs)* } $($binding)*
                }
            )*
        }
    };
    (
        { $head:tt $($state:tt)* } []
        $({
            [$name:tt $($word:tt)*]
            {
                $($form:ident [_])? [$($marked:tt)*]
                { $words:tt $attrs:tt $vis:tt $typed:tt $make:tt [$($clause:tt)*] $pattern:tt }
            }
        })*
    ) => {
        $crate::__wirewrap_abandon! {
            $head
            {$(
                $($crate::__wirewrap_pattern_word!($word);)*
                $($crate::__wirewrap_clause!($clause); $crate::__wirewrap_with_entries!($marked);)*
            )*}
        }
    };
}

/// `[word]`: a statement that fails if the word cannot stand before a pattern.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_pattern_word {
    ([$(__nothing)? $(input)? $(named)? $(override)? $(eager)? $(try)? $(async)? $(move)?]) => {};
    ([$word:tt]) => { $crate::__wirewrap_mistake!(PatternWord $word) };
}

/// `[clause (0, entries,)]`: a statement that fails if it is a malformed `with`.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_with_entries {
    ([with ($($value:expr, $(,)* $(mut $storage:ident: $ty:ty, $(,)*)*)+)]) => {};
    ([with $malformed:tt]) => {
        $crate::__wirewrap_with! { malformed }
    };
    ([$clause:ident $args:tt]) => {};
}
