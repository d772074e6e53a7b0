//! The header, up to `extends`: attributes, parameters and bounds.

/// `item [attributes] the rest`
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_declaration {
    ({ $($item:tt)* } $attrs:tt $($rest:tt)*) => {
        $crate::__wirewrap_attributes! {
            __wirewrap_generics { { $($item)* } lifetimes: [] } { outlives: [], where: [] } $attrs { $($rest)* }
        }
    };
}

/// `{ item lifetimes: [] } predicates { attributes { <parameters> the rest } }`: reads the parameters.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_generics {
    // Under a false `#[cfg]`.
    ($head:tt $predicates:tt) => {};
    // <'a, 'b>
    ({ $item:tt lifetimes: [] } $predicates:tt { $attrs:tt { <$($lt:lifetime),* $(,)?> $($rest:tt)* } }) => {
        $crate::__wirewrap_bounds! {
            { $item lifetimes: [$($lt)*], types: [], params: [], args: [], attrs: $attrs, }
            $predicates { sync: [], static: [], drop: [], eager: [], replaceable: [] } $($rest)*
        }
    };
    // <'a, T, const N: usize>
    (
        { $item:tt lifetimes: [] } $predicates:tt
        { $attrs:tt { <$($($lt:lifetime)? $($first:ident $($const:ident: $ty:ty)?)?),*> $($rest:tt)* } }
    ) => {
        $crate::__wirewrap_generics! {
            @sort $item $attrs $predicates [$($($lt)?)*] [$($($(const $const: $ty,)? [$first];)?)*] $($rest)*
        }
    };
    ({ $item:tt lifetimes: [] } $predicates:tt { $attrs:tt { < $($rest:tt)* } }) => {
        $crate::__wirewrap_inline_bounds! { $item $attrs [] $predicates next $($rest)* }
    };
    ({ $item:tt lifetimes: [] } $predicates:tt { $attrs:tt { $($rest:tt)* } }) => {
        $crate::__wirewrap_bounds! {
            { $item lifetimes: [], types: [], params: [], args: [], attrs: $attrs, }
            $predicates { sync: [], static: [], drop: [], eager: [], replaceable: [] } $($rest)*
        }
    };

    (@sort { container $($item:tt)* } $attrs:tt $predicates:tt $lts:tt [$($param:tt)+] $($rest:tt)*) => {
        $crate::__wirewrap_abandon! {
            { { container $($item)* } lifetimes: $lts }
            "a container has lifetimes only, because its graph is checked for concrete types\n"
            "help: put the generic bindings in a `partial!`, and extend that with concrete types"
        }
    };
    // ['a] [[T]; const N: usize, [const];]
    (
        @sort $item:tt $attrs:tt $predicates:tt $lts:tt
        [$($(const $const:ident: $ty:ty, [const])? $([$param:ident])?;)*] $($rest:tt)*
    ) => {
        $crate::__wirewrap_bounds! {
            {
                $item lifetimes: $lts, types: [$($($param)?)*],
                params: [$($(const $const: $ty,)? $($param,)?)*], args: [$($($const,)? $($param,)?)*], attrs: $attrs,
            }
            $predicates { sync: [], static: [], drop: [], eager: [], replaceable: [] } $($rest)*
        }
    };
}

/// `item attributes [parameters] predicates next tokens`: moves the bounds in `<'a, 'b: 'a, T: Trait>` to the predicates, a
/// token at a time, and starts again.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_inline_bounds {
    ($item:tt $attrs:tt [$($param:tt)*] $predicates:tt next > $($rest:tt)*) => {
        $crate::__wirewrap_generics! { { $item lifetimes: [] } $predicates { $attrs { <$($param)*> $($rest)* } } }
    };
    ($item:tt $attrs:tt $params:tt $predicates:tt next, $($rest:tt)*) => {
        $crate::__wirewrap_inline_bounds! { $item $attrs $params $predicates next $($rest)* }
    };
    ($item:tt $attrs:tt [$($param:tt)*] $predicates:tt next const $name:ident: $ty:ident $($rest:tt)*) => {
        $crate::__wirewrap_inline_bounds! { $item $attrs [$($param)* const $name: $ty,] $predicates next $($rest)* }
    };
    (
        $item:tt $attrs:tt [$($param:tt)*] { outlives: [$($outlives:tt)*], where: $where:tt }
        next $lt:lifetime: $bound:lifetime $(+ $more:lifetime)*, $($rest:tt)*
    ) => {
        $crate::__wirewrap_inline_bounds! {
            $item $attrs [$($param)* $lt,] { outlives: [$($outlives)* $lt: $bound $(+ $more)*,], where: $where }
            next $($rest)*
        }
    };
    ($item:tt $attrs:tt $params:tt $predicates:tt next $lt:lifetime: $bound:lifetime $(+ $more:lifetime)* > $($rest:tt)*) => {
        $crate::__wirewrap_inline_bounds! { $item $attrs $params $predicates next $lt: $bound $(+ $more)*, > $($rest)* }
    };
    ($item:tt $attrs:tt [$($param:tt)*] $predicates:tt next $name:ident: $($rest:tt)*) => {
        $crate::__wirewrap_inline_bounds! { $item $attrs [$($param)* $name,] $predicates [$name:] [] $($rest)* }
    };
    ($item:tt $attrs:tt [$($param:tt)*] $predicates:tt next $lt:lifetime $($rest:tt)*) => {
        $crate::__wirewrap_inline_bounds! { $item $attrs [$($param)* $lt,] $predicates next $($rest)* }
    };
    ($item:tt $attrs:tt [$($param:tt)*] $predicates:tt next $name:ident $($rest:tt)*) => {
        $crate::__wirewrap_inline_bounds! { $item $attrs [$($param)* $name,] $predicates next $($rest)* }
    };

    // Within a bound: `[its tokens so far] [a < for each that is open]`.
    ($item:tt $attrs:tt $params:tt { outlives: $outlives:tt, where: [$($where:tt)*] } [$($bound:tt)*] [], $($rest:tt)*) => {
        $crate::__wirewrap_inline_bounds! {
            $item $attrs $params { outlives: $outlives, where: [$($where)* $($bound)*,] } next $($rest)*
        }
    };
    ($item:tt $attrs:tt $params:tt $predicates:tt [$($bound:tt)*] [] > $($rest:tt)*) => {
        $crate::__wirewrap_inline_bounds! { $item $attrs $params $predicates [$($bound)*] [], > $($rest)* }
    };
    ($item:tt $attrs:tt $params:tt $predicates:tt [$($bound:tt)*] $open:tt >> $($rest:tt)*) => {
        $crate::__wirewrap_inline_bounds! { $item $attrs $params $predicates [$($bound)*] $open > > $($rest)* }
    };
    ($item:tt $attrs:tt $params:tt $predicates:tt [$($bound:tt)*] $open:tt << $($rest:tt)*) => {
        $crate::__wirewrap_inline_bounds! { $item $attrs $params $predicates [$($bound)*] $open < < $($rest)* }
    };
    ($item:tt $attrs:tt $params:tt $predicates:tt [$($bound:tt)*] [$($open:tt)*] < $($rest:tt)*) => {
        $crate::__wirewrap_inline_bounds! { $item $attrs $params $predicates [$($bound)* <] [< $($open)*] $($rest)* }
    };
    ($item:tt $attrs:tt $params:tt $predicates:tt [$($bound:tt)*] [< $($open:tt)*] > $($rest:tt)*) => {
        $crate::__wirewrap_inline_bounds! { $item $attrs $params $predicates [$($bound)* >] [$($open)*] $($rest)* }
    };
    ($item:tt $attrs:tt $params:tt $predicates:tt [$($bound:tt)*] $open:tt $token:tt $($rest:tt)+) => {
        $crate::__wirewrap_inline_bounds! { $item $attrs $params $predicates [$($bound)* $token] $open $($rest)+ }
    };
    ($item:tt $($rest:tt)*) => {
        $crate::__wirewrap_abandon! {
            { $item lifetimes: [] }
            "expected parameters such as `<'a, T: Trait, const N: usize>`\nhelp: they take no defaults"
        }
    };
}

/// `head predicates bounds : Sync + 'static ...`. Then it works out `'s`, the lifetime of `&self`:
/// the first one, `'static`, or a *fresh* one.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_bounds {
    ($head:tt $predicates:tt { sync: [], $($others:tt)* } : Sync $($rest:tt)*) => {
        $crate::__wirewrap_bounds! { @more $head $predicates { sync: [sync], $($others)* } $($rest)* }
    };
    ($head:tt $predicates:tt { sync: $sync:tt, static: [], $($others:tt)* } : 'static $($rest:tt)*) => {
        $crate::__wirewrap_bounds! { @more $head $predicates { sync: $sync, static: ['static], $($others)* } $($rest)* }
    };
    ({ { partial $($item:tt)* } $($head:tt)* } $predicates:tt $bounds:tt : Drop $($rest:tt)*) => {
        $crate::__wirewrap_bounds! { @for_hosts { { partial $($item)* } $($head)* } }
    };
    ({ { partial $($item:tt)* } $($head:tt)* } $predicates:tt $bounds:tt : Eager $($rest:tt)*) => {
        $crate::__wirewrap_bounds! { @for_hosts { { partial $($item)* } $($head)* } }
    };
    ({ { partial $($item:tt)* } $($head:tt)* } $predicates:tt $bounds:tt : Replaceable $($rest:tt)*) => {
        $crate::__wirewrap_bounds! { @for_hosts { { partial $($item)* } $($head)* } }
    };
    (
        $head:tt $predicates:tt { sync: $sync:tt, static: $static:tt, drop: $drop:tt, eager: $eager:tt, replaceable: [] }
        : Replaceable $($rest:tt)*
    ) => {
        $crate::__wirewrap_bounds! {
            @more $head $predicates { sync: $sync, static: $static, drop: $drop, eager: $eager, replaceable: [.] } $($rest)*
        }
    };
    ($head:tt $predicates:tt { sync: $sync:tt, static: $static:tt, drop: [], eager: $eager:tt, replaceable: $spares:tt } : Drop
        $($rest:tt)*) => {
        $crate::__wirewrap_bounds! {
            @more $head $predicates { sync: $sync, static: $static, drop: [drop], eager: $eager, replaceable: $spares } $($rest)*
        }
    };
    ($head:tt $predicates:tt { sync: $sync:tt, static: $static:tt, drop: $drop:tt, eager: [], replaceable: $spares:tt } : Eager
        $($rest:tt)*) => {
        $crate::__wirewrap_bounds! {
            @more $head $predicates { sync: $sync, static: $static, drop: $drop, eager: [eager], replaceable: $spares } $($rest)*
        }
    };
    (@for_hosts $head:tt) => {
        $crate::__wirewrap_abandon! {
            $head "`Drop`, `Eager` and `Replaceable` are bounds of a container\n"
            "help: put it on the container that extends this partial"
        }
    };
    (@more $head:tt $predicates:tt $bounds:tt + $($rest:tt)*) => {
        $crate::__wirewrap_bounds! { $head $predicates $bounds : $($rest)* }
    };

    (
        $(@more)? { $($head:tt)* } $predicates:tt
        { sync: $sync:tt, static: ['static], drop: [drop], eager: $eager:tt, replaceable: $spares:tt } $($rest:tt)*
    ) => {
        $crate::__wirewrap_abandon! {
            { $($head)* }
            "a `'static` container is never dropped, so it cannot be `Drop`\nhelp: close its services with `dispose` hooks"
        }
    };
    (
        $(@more)? { $($head:tt)* } $predicates:tt
        { sync: $sync:tt, static: $static:tt, drop: $drop:tt, eager: [eager], replaceable: [.] } $($rest:tt)*
    ) => {
        $crate::__wirewrap_abandon! {
            { $($head)* } "an `Eager` container builds everything, so it cannot be `Replaceable`\n"
            "help: remove `Eager` from the fixture, or replace its bindings with `override`"
        }
    };
    (
        $(@more)? { $item:tt lifetimes: [], $($head:tt)* } $predicates:tt
        { sync: $sync:tt, static: [], $($others:tt)* } $($rest:tt)*
    ) => {
        $crate::__wirewrap_extends! {
            @start { $item lifetimes: [], $($head)* fresh: ['this], sync: $sync, static: [], $($others)*, }
            'this $predicates $($rest)*
        }
    };
    ($(@more)? { $item:tt lifetimes: [], $($head:tt)* } $predicates:tt { $($bounds:tt)* } $($rest:tt)*) => {
        $crate::__wirewrap_extends! {
            @start { $item lifetimes: [], $($head)* fresh: [], $($bounds)*, } 'static $predicates $($rest)*
        }
    };
    (
        $(@more)? { $item:tt lifetimes: [$s:tt $($lt:tt)*], $($head:tt)* } $predicates:tt
        { sync: $sync:tt, static: [], $($others:tt)* } $($rest:tt)*
    ) => {
        $crate::__wirewrap_extends! {
            @start { $item lifetimes: [$s $($lt)*], $($head)* fresh: [], sync: $sync, static: [], $($others)*, }
            $s $predicates $($rest)*
        }
    };
    ($(@more)? { $($head:tt)* } $($rest:tt)*) => {
        $crate::__wirewrap_abandon! {
            { $($head)* }
            "a header has lifetimes or the bound `'static`, not both\n"
            "help: with `: 'static`, write `'static` in the bindings' types"
        }
    };
}
