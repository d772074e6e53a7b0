//! What each kind of binding means, for containers and partials alike.

/// `'s next arguments $({ Type [Key ..] kind ; parts })*`: calls `next` with a row for each shape,
/// or with `invalid`.
///
/// The pattern says which words and clauses a kind takes. A row is `{ role kind types }`:
///
/// - *store* is its field: `once`, `input`, `moved`, `list`, `link` or `nothing`;
/// - *give* is what its accessor does: `lend`, `clone`, `take`, `build`, `alias`, `list` or `link`;
/// - *maker* is how its value is made: by a `call`, as a `value`, by `defer` or `inherit`, or not;
/// - the *marks* are for `survey.rs`.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_kinds {
    (
        $s:tt $next:ident $args:tt
        $({
            $ty:tt [$key:tt $($default:tt)?]
            $(transient    ; = $($transient:lifetime)?    $(named)? $(override)? $(as)? $(with)? $(then)*)?
            $(const        ; = $($const:lifetime)?        $(named)? $(override)? $(as)? $(into)*)?
            $(input        ;   $($input:lifetime)?        $(named)? $(override)? $(as)? $(into)* $(dispose)?)?
            $(shared input ;   $($shared_input:lifetime)? $(named)? $(override)? $(as)? $(dispose)?)?
            $(move input   ;   $($move_input:lifetime)?   $(named)? $(override)? $(as)?)?
            $(alias        ; = $($alias:lifetime)?        $(named)? $(override)? $(into)*)?
            $(shared alias ; = $($shared_alias:lifetime)? $(named)? $(override)?)?
            $(list         ;   $($list:lifetime)?         $(named)? $(override)?)?
            $(deferred     ;   $($deferred:lifetime)?     $(named)? $(override)? $(with)?)?
            $(deferred     ;   $($deferred_as:lifetime)?  $(named)? $(override)? as $(with)?)?
            $(parent       ;   $($parent:lifetime)?       $(named)?)?
            $(inherit      ;   $($inherit:lifetime)?      $(named)? $(override)? $(into)*)?
            $(needs        ;   $($needs:lifetime)?        $(named)?)?
            $(needs list   ;   $($needs_list:lifetime)?   $(named)?)?
            $(move         ; = $($move:lifetime)?         $(named)? $(override)? $(eager)? $(try)? $(async)? $(as)? $(with)? $(then)*)?
            $(shared       ; = $($shared:lifetime)?       $(named)? $(override)? $(eager)? $(try)? $(async)? $(as)? $(with)? $(then)* $(dispose)?)?
            $($(singleton)?; = $($singleton:lifetime)?    $(named)? $(override)? $(eager)? $(try)? $(async)? $(as)? $(with)? $(then)* $(into)* $(dispose)?)?
        })*
    ) => {
        $crate::$next! {
            [$({
                $($($transient)?    binds [Transient   nothing build call    []]             [[$ty] [$ty] [$key]])?
                $($($const)?        binds [Const       nothing build value   []]             [[$ty] [$ty] [$key]])?
                $($($input)?        binds [Input       input   lend  not     [input]]        [[$ty] [&$s $ty] [&$s $key]])?
                $($($shared_input)? binds [SharedInput input   clone not     [input]]        [[$ty] [$ty] [$key]])?
                $($($move_input)?   binds [MoveInput   input   take  not     [input]]        [[$ty] [$ty] [$key]])?
                $($($alias)?        binds [Alias       nothing alias not     [alias]]        [[&$s $ty] [&$s $ty] [&$s $ty]])?
                $($($shared_alias)? binds [SharedAlias nothing alias not     [alias]]        [[$ty] [$ty] [$ty]])?
                $($($list)?         binds [List        list    list  not     []]             [[&$s $ty] [&$s [&$s $ty]] [&$s [&$s $ty]]])?
                $($($deferred)?     binds [Deferred    link    link  defer   []]             [[$ty] [&$s dyn $crate::Deferred<$ty>] [&$s dyn $crate::Deferred<$ty>]])?
                $($($deferred_as)?  binds [Deferred    link    link  defer   []]             [[$ty] [&$s $key] [&$s $key]])?
                $($($parent)?       binds [Parent      input   clone not     [input parent]] [[$ty] [$ty] [$ty]])?
                $($($inherit)?      binds [Inherit     nothing build inherit []]             [[$ty] [$ty] [$ty]])?
                $($($needs)?        needs [Needs       nothing not   not     []]             [[$ty] [$ty] [$ty]])?
                $($($needs_list)?   needs [NeedsList   nothing not   not     []]             [[&$s $ty] [&$s [&$s $ty]] [&$s [&$s $ty]]])?
                $($($move)?         binds [Move        moved   take  call    []]             [[$ty] [$ty] [$key]])?
                $($($shared)?       binds [Shared      once    clone call    [once]]         [[$ty] [$ty] [$key]])?
                $($($singleton)?    binds [Singleton   once    lend  call    [once]]         [[$ty] [&$s $ty] [&$s $key]])?
            })*]
            $args
        }
    };
    ($s:tt $next:ident $args:tt $($shape:tt)*) => {
        $crate::$next! { invalid $args }
    };
}

/// `state $({ name Type [Key ..] [kind] [=] [parts] rest })*`: joins each binding with its row.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_records {
    (invalid { { $head:tt $($state:tt)* } $shapes:tt [$({ $name:tt $ty:tt $key:tt [$($kind:tt)*] [$($is:tt)?] [$($part:tt)*] })*] }) => {
        $crate::__wirewrap_abandon! {
            $head
            {$(
                $crate::__wirewrap_explain! {
                    invalid {
                        $name _
                        _              { $ty $key $($kind)*; $($is)? $($part)* }
                        HasConstructor { $ty $key $($kind)*; = $($part)* }
                        NoConstructor  { $ty $key $($kind)*; $($part)* }
                        SuitsKind      { $ty $key $($kind)*; = }
                        SuitsKind      { $ty $key $($kind)*; }
                    }
                }
            )*}
        }
    };
    (
        [$({ $role:tt $kind:tt $types:tt })*]
        { { $head:tt $fuel:tt [$($imported:tt)*] } [$({ $name:tt [$($override:tt)?] $how:tt $face:tt $recipe:tt })*] $shapes:tt }
    ) => {
        $crate::__wirewrap_number! {
            { $head $fuel } $($imported)* $(own { $name [$role $($override)?] [] $kind $types $how $face $recipe })*
        }
    };
    (
        { { $item:tt $lts:tt $types:tt $params:tt $args:tt $s:tt $($head:tt)* } $($state:tt)* }
        $({ $name:tt $ty:tt $key:tt [$($kind:tt)*] [$($is:tt)?] [$($part:tt)*] $rest:tt })*
    ) => {
        $crate::__wirewrap_kinds! {
            $s __wirewrap_records
            { { { $item $lts $types $params $args $s $($head)* } $($state)* } [$($rest)*] [$({ $name $ty $key [$($kind)*] [$($is)?] [$($part)*] })*] }
            $({ $ty $key $($kind)*; $($is)? $($part)* })*
        }
    };
}

/// `verdict { name Mistake $(Mistake shape)* }`: finds what is wrong with a binding, by trying
/// mended shapes until the table accepts one.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_explain {
    (invalid { $name:tt $tried:tt $mistake:tt $shape:tt $($rest:tt)* }) => {
        $crate::__wirewrap_kinds! { 'static __wirewrap_explain { $name $mistake $($rest)* } $shape }
    };
    (invalid { $name:tt $tried:tt }) => { $crate::__wirewrap_mistake!(OneKind $name); };
    ($row:tt { $name:tt _ $($rest:tt)* }) => {};
    ($row:tt { $name:tt $mistake:tt $($rest:tt)* }) => { $crate::__wirewrap_mistake!($mistake $name); };
}
