//! Bindings that stand for several. Storage in `with` becomes a binding of its own here, and a pattern's
//! words are sorted for `patterns.rs`.

/// `head [records] $({ attributes binding })*`, with bindings as `bindings.rs` writes them.
///
/// A clause comes a second time as `[name . (arguments) .]`, for the idiom that `words.rs` explains.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_unfold {
    // With no pattern, and one token for each entry of `with`, a binding is one record. This spares most declarations
    // four levels of the recursion limit.
    //
    // { attributes { [] [arc db] [: (Pg) []] [] [[with (url, _)]] [[with . (url, _) .]] [[]] } }
    (
        $head:tt [$($imported:tt)*]
        $({
            $attrs:tt
            {
                $vis:tt $words:tt $typed:tt $make:tt $clauses:tt
                [$([$(with . ($($entry:tt),*))? $(then)? $(after)? $(into)? $(dispose)? . $($other:tt)*])*] [[]]
            }
        })*
    ) => {
        $crate::__wirewrap_number! {
            { $head } $($imported)* $(own { $words $words $attrs $vis $typed $make $clauses [] })*
        }
    };
    // Only a pattern's words are reversed. The entries get a first expression and a last comma, so that all are alike.
    //
    // { attributes { [] [move __tuple] [] [= split] [clauses] [[with . (mut a: A) .]] [[] alone tuple [tx: Tx]] } }
    (
        $head:tt $carried:tt
        $({
            $attrs:tt
            {
                $vis:tt $words:tt $typed:tt $make:tt $clauses:tt
                [$([$(with . ($($token:tt)*))? $(then)? $(after)? $(into)? $(dispose)? . $($other:tt)*])*]
                [$path:tt $($form:ident $shape:ident $parts:tt)?]
            }
        })*
    ) => {
        // To read `#[cfg(..)] mut` as an expression would be a fatal error, so this looks for a `#` first. A macro
        // cannot ask whether a list has a token, but it can write a macro with an arm for each.
        #[allow(unused_macro_rules)]
        macro_rules! __wirewrap_find {
            $($($($(($token $args:tt) => { $crate::__wirewrap_conditional_storage! $args };)*)?)*)*
            (# $args:tt) => { $crate::__wirewrap_names_last! $args };
        }
        __wirewrap_find! {
            #
            {
                __wirewrap_unfolded { $head $carried } unchecked
                $({
                    $($words $form)? [_] (0, $($($($token)*,)?)*)
                    { [$($shape)? $path] { $words $attrs $vis $typed $make $clauses } [$($shape $path $parts)?] }
                })*
            }
        }
    };
    (
        $head:tt $carried:tt
        $({
            $attrs:tt
            { $vis:tt $words:tt $typed:tt $make:tt [$($clause:tt)*] $again:tt [$path:tt $($form:ident $shape:ident $parts:tt)*] }
        })*
    ) => {
        $crate::__wirewrap_abandon! {
            $head { $($($crate::__wirewrap_clause!($clause);)* $crate::__wirewrap_one_pattern!($($shape)*);)* }
        }
    };
}

/// `{ head carried } unchecked|checked $({ [[name] [word]..] { form [_] (entries) { [shape path] binding [pattern] } } })*`
///
/// Until the list is `checked`, a word before parentheses is taken for one of the pattern's words.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_unfolded {
    // { [[Board] [try] [move]] { alone [_] (0, 7, mut buffer: [u8; 4],) { [struct []] binding [pattern] } } }
    // { [[_]] { (0,) { [[]] binding [] } } }
    (
        { $($state:tt)* } $stage:ident
        $({
            [[$name:tt] $([
                $(__nothing)? $(input $($input:lifetime)?)? $(named $($named:lifetime)?)? $(override $($override:lifetime)?)?
                $(eager $($eager:lifetime)?)? $(try $($try:lifetime)?)? $(async $($async:lifetime)?)? $(move $($move:lifetime)?)?
            ])*]
            {
                $($form:ident [_])? ($($value:expr, $(,)* $(mut $storage:ident: $ty:ty, $(,)*)*)+)
                {
                    [$(struct $path:tt)? $(tuple_struct $its_path:tt)? $(tuple [])? $(typed [])? $([])?]
                    { $words:tt { $docs:tt $lints:tt $($attrs:tt)* } $($binding:tt)* } $pattern:tt
                }
            }
        })*
    ) => {
        $crate::__wirewrap_patterns! {
            $($state)*
            $(
                $($(
                    {
                        plain [] _ [__storage named mut $storage] each: [__nothing]
                        { [] $lints [] [] [] } [] [: ($ty) []] [] []
                    }
                    [] []
                )*)+
                {
                    $($form)? plain
                    [$($(input $($input)?)? $(named $($named)?)? $(override $($override)?)?
                       $(eager $($eager)?)? $(try $($try)?)? $(async $($async)?)?)*]
                    $name $words each: [$($(__moved $($move)?)?)* __nothing] { $docs $lints $($attrs)* } $($binding)*
                }
                [] $pattern
            )*
        }
    };
    (
        $state:tt unchecked
        $({
            [$name:tt $([$last:tt] $($word:tt)*)?]
            { $($form:ident [_])? ($($entry:tt)*) { [$($shape:ident)? [$($segment:ident)*]] $($binding:tt)* } }
        })*
    ) => {
        $crate::__wirewrap_tuple_structs! {
            $state []
            $(
                [$($shape)?] [$($last)?] [$($segment)*]
                { [$name $([$last] $($word)*)?] { $($form [_])? ($($entry)*) { [$($shape)? [$($segment)*]] $($binding)* } } }
            )*
        }
    };
    (
        { $head:tt $($state:tt)* } checked
        $({ [$name:tt $($word:tt)*] { $($form:ident [_])? ($($entry:tt)*) { $path:tt $($binding:tt)* } } })*
    ) => {
        $crate::__wirewrap_abandon! {
            $head
            {$(
                $($crate::__wirewrap_pattern_word!($word);)*
                $crate::__wirewrap_with_entries!($($entry)*);
                $crate::__wirewrap_path!($path);
            )*}
        }
    };
}

/// `state [done] $([shape] [last word] [the rest of the path] item)*`, with the items of `__wirewrap_unfolded`: tells
/// `Pins(..)` from `move (..)`, a pattern at a time. No repetition can tell a known word from any other.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_tuple_structs {
    ($state:tt [$($done:tt)*] $([$(struct)? $(typed)?] $its_word:tt $its_path:tt $other:tt)*) => {
        $crate::__wirewrap_unfolded! { $state checked $($done)* $($other)* }
    };
    // [tuple] [move] [] { [[__tuple] [move] [eager]] { alone [_] (0,) { [tuple []] binding [pattern] } } }
    (
        $state:tt [$($done:tt)*] $([$(struct)? $(typed)?] $its_word:tt $its_path:tt $other:tt)*
        [tuple]
        [
            $(__nothing)? $(singleton)? $(transient)? $(const)? $(alias)? $(list)? $(deferred)? $(parent)? $(inherit)? $(input)?
            $(run)? $(omit)? $(override)? $(try)? $(async)? $(named)? $(mut)? $(rc)? $(arc)? $(shared)? $(move)? $(eager)?
            $(needs)? $(static)? $(let)? $(ref)? $(fn)? $(dyn)? $(impl)? $(type)? $(use)? $(unsafe)? $(pub)? $(final)?
        ]
        [] $item:tt $($rest:tt)*
    ) => {
        $crate::__wirewrap_tuple_structs! { $state [$($done)* $($other)* $item] $($rest)* }
    };
    // The last word begins the path, and takes the place of the dummy name.
    (
        $state:tt [$($done:tt)*] $([$(struct)? $(typed)?] $its_word:tt $its_path:tt $other:tt)*
        [tuple] $last:tt $path:tt
        { [[__tuple] $($word:tt)+] { alone [_] $entries:tt { $shape:tt $binding:tt [tuple $same_path:tt $parts:tt] } } }
        $($rest:tt)*
    ) => {
        $crate::__wirewrap_tuple_structs! {
            $state
            [
                $($done)* $($other)*
                { [$($word)+] { alone [_] $entries { [tuple_struct $path] $binding [tuple_struct $path $parts] } } }
            ]
            $($rest)*
        }
    };
}
