//! The header, up to `extends`: attributes, parameters and bounds.

/// `item [attributes] the rest`
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_declaration {
    ({ $($item:tt)* } $attrs:tt $($rest:tt)*) => {
        $crate::__wirewrap_attributes! {
            __wirewrap_generics { { $($item)* } lifetimes: [] } [. . . . . . . . . . . . . . . .] () $attrs { $($rest)* }
        }
    };
}

/// Reads the parameters. The fuel for the rest of the declaration also numbers its partials.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_generics {
    // Under a false `#[cfg]`.
    ($head:tt $spare:tt ()) => {};
    ({ $item:tt lifetimes: [] } $spare:tt () { $attrs:tt { $($rest:tt)* } }) => {
        $crate::__wirewrap_generics! {
            @read $item $attrs
            [
                __N0 __N1 __N2 __N3 __N4 __N5 __N6 __N7 __N8 __N9 __N10 __N11 __N12 __N13 __N14 __N15
                __N16 __N17 __N18 __N19 __N20 __N21 __N22 __N23 __N24 __N25 __N26 __N27 __N28 __N29 __N30 __N31
                __N32 __N33 __N34 __N35 __N36 __N37 __N38 __N39 __N40 __N41 __N42 __N43 __N44 __N45 __N46 __N47
                __N48 __N49 __N50 __N51 __N52 __N53 __N54 __N55 __N56 __N57 __N58 __N59 __N60 __N61 __N62 __N63
            ]
            { outlives: [], where: [] } $($rest)*
        }
    };
    (
        @read $item:tt $attrs:tt $fuel:tt $predicates:tt
        < $($($lt:lifetime)? $($first:ident $($const:ident: $ty:ty)?)?),* > $($rest:tt)*
    ) => {
        $crate::__wirewrap_generics! {
            @sort $item $attrs $fuel $predicates [$($($lt)?)*] [$($($(const $const: $ty,)? [$first];)?)*] $($rest)*
        }
    };
    (@read $item:tt $attrs:tt $fuel:tt $predicates:tt < $($rest:tt)*) => {
        $crate::__wirewrap_inline_bounds! { $item $attrs $fuel [] $predicates next $($rest)* }
    };
    (@read $item:tt $attrs:tt $fuel:tt $predicates:tt $($rest:tt)*) => {
        $crate::__wirewrap_generics! { @sort $item $attrs $fuel $predicates [] [] $($rest)* }
    };

    (@sort { container $($item:tt)* } $attrs:tt $fuel:tt $predicates:tt $lts:tt [$($param:tt)+] $($rest:tt)*) => {
        $crate::__wirewrap_abandon! {
            { { container $($item)* } lifetimes: $lts }
            "a container has lifetimes only, because its graph is checked for concrete types\n"
            "help: put the generic bindings in a `partial!`, and extend that with concrete types"
        }
    };
    (
        @sort $item:tt $attrs:tt $fuel:tt $predicates:tt $lts:tt
        [$($(const $const:ident: $ty:ty, [const])? $([$param:ident])?;)*] $($rest:tt)*
    ) => {
        $crate::__wirewrap_bounds! {
            {
                $item lifetimes: $lts, types: [$($($param)?)*],
                params: [$($(const $const: $ty,)? $($param,)?)*], args: [$($($const,)? $($param,)?)*], attrs: $attrs,
            }
            $fuel $predicates { sync: [], static: [], drop: [], eager: [] } $($rest)*
        }
    };
}

/// Moves the bounds in `<'a, 'b: 'a, T: Trait>` to the predicates, a token at a time, and starts again.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_inline_bounds {
    ($item:tt $attrs:tt [] $($rest:tt)*) => {
        $crate::__wirewrap_abandon! { { $item lifetimes: [] } out of fuel }
    };
    ($item:tt $attrs:tt $fuel:tt [$($param:tt)*] $predicates:tt next > $($rest:tt)*) => {
        $crate::__wirewrap_generics! { @read $item $attrs $fuel $predicates <$($param)*> $($rest)* }
    };
    ($item:tt $attrs:tt [$burnt:tt $($fuel:tt)*] $params:tt $predicates:tt next, $($rest:tt)*) => {
        $crate::__wirewrap_inline_bounds! { $item $attrs [$($fuel)*] $params $predicates next $($rest)* }
    };
    (
        $item:tt $attrs:tt [$burnt:tt $($fuel:tt)*] [$($param:tt)*] $predicates:tt
        next const $name:ident: $ty:ident $($rest:tt)*
    ) => {
        $crate::__wirewrap_inline_bounds! {
            $item $attrs [$($fuel)*] [$($param)* const $name: $ty,] $predicates next $($rest)*
        }
    };
    (
        $item:tt $attrs:tt [$burnt:tt $($fuel:tt)*] [$($param:tt)*] { outlives: [$($outlives:tt)*], where: $where:tt }
        next $lt:lifetime: $bound:lifetime $(+ $more:lifetime)*, $($rest:tt)*
    ) => {
        $crate::__wirewrap_inline_bounds! {
            $item $attrs [$($fuel)*] [$($param)* $lt,] { outlives: [$($outlives)* $lt: $bound $(+ $more)*,], where: $where }
            next $($rest)*
        }
    };
    (
        $item:tt $attrs:tt $fuel:tt $params:tt $predicates:tt next $lt:lifetime: $bound:lifetime
        $(+ $more:lifetime)* > $($rest:tt)*
    ) => {
        $crate::__wirewrap_inline_bounds! { $item $attrs $fuel $params $predicates next $lt: $bound $(+ $more)*, > $($rest)* }
    };
    ($item:tt $attrs:tt [$burnt:tt $($fuel:tt)*] [$($param:tt)*] $predicates:tt next $name:ident: $($rest:tt)*) => {
        $crate::__wirewrap_inline_bounds! { $item $attrs [$($fuel)*] [$($param)* $name,] $predicates [$name:] [] $($rest)* }
    };
    (
        $item:tt $attrs:tt [$burnt:tt $($fuel:tt)*] [$($param:tt)*] $predicates:tt
        next $lt:lifetime $($rest:tt)*
    ) => {
        $crate::__wirewrap_inline_bounds! { $item $attrs [$($fuel)*] [$($param)* $lt,] $predicates next $($rest)* }
    };
    ($item:tt $attrs:tt [$burnt:tt $($fuel:tt)*] [$($param:tt)*] $predicates:tt next $name:ident $($rest:tt)*) => {
        $crate::__wirewrap_inline_bounds! { $item $attrs [$($fuel)*] [$($param)* $name,] $predicates next $($rest)* }
    };

    // Within a bound: `[its tokens so far] [a < for each that is open]`.
    (
        $item:tt $attrs:tt [$burnt:tt $($fuel:tt)*] $params:tt { outlives: $outlives:tt, where: [$($where:tt)*] }
        [$($bound:tt)*] [], $($rest:tt)*
    ) => {
        $crate::__wirewrap_inline_bounds! {
            $item $attrs [$($fuel)*] $params { outlives: $outlives, where: [$($where)* $($bound)*,] } next $($rest)*
        }
    };
    ($item:tt $attrs:tt $fuel:tt $params:tt $predicates:tt [$($bound:tt)*] [] > $($rest:tt)*) => {
        $crate::__wirewrap_inline_bounds! { $item $attrs $fuel $params $predicates [$($bound)*] [], > $($rest)* }
    };
    ($item:tt $attrs:tt [$burnt:tt $($fuel:tt)*] $params:tt $predicates:tt [$($bound:tt)*] $open:tt >> $($rest:tt)*) => {
        $crate::__wirewrap_inline_bounds! { $item $attrs [$($fuel)*] $params $predicates [$($bound)*] $open > > $($rest)* }
    };
    ($item:tt $attrs:tt [$burnt:tt $($fuel:tt)*] $params:tt $predicates:tt [$($bound:tt)*] $open:tt << $($rest:tt)*) => {
        $crate::__wirewrap_inline_bounds! { $item $attrs [$($fuel)*] $params $predicates [$($bound)*] $open < < $($rest)* }
    };
    (
        $item:tt $attrs:tt [$burnt:tt $($fuel:tt)*] $params:tt $predicates:tt
        [$($bound:tt)*] [$($open:tt)*] < $($rest:tt)*
    ) => {
        $crate::__wirewrap_inline_bounds! { $item $attrs [$($fuel)*] $params $predicates [$($bound)* <] [< $($open)*] $($rest)* }
    };
    (
        $item:tt $attrs:tt [$burnt:tt $($fuel:tt)*] $params:tt $predicates:tt
        [$($bound:tt)*] [< $($open:tt)*] > $($rest:tt)*
    ) => {
        $crate::__wirewrap_inline_bounds! { $item $attrs [$($fuel)*] $params $predicates [$($bound)* >] [$($open)*] $($rest)* }
    };
    (
        $item:tt $attrs:tt [$burnt:tt $($fuel:tt)*] $params:tt $predicates:tt
        [$($bound:tt)*] $open:tt $token:tt $($rest:tt)+
    ) => {
        $crate::__wirewrap_inline_bounds! { $item $attrs [$($fuel)*] $params $predicates [$($bound)* $token] $open $($rest)+ }
    };
    ($item:tt $($rest:tt)*) => {
        $crate::__wirewrap_abandon! {
            { $item lifetimes: [] }
            "expected parameters such as `<'a, T: Trait, const N: usize>`\nhelp: they take no defaults"
        }
    };
}

/// `head fuel predicates bounds : Sync + 'static ...`. Then it works out `'s`, the lifetime of `&self`:
/// the first one, `'static`, or a *fresh* one.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_bounds {
    ($head:tt $fuel:tt $predicates:tt { sync: [], $($others:tt)* } : Sync $($rest:tt)*) => {
        $crate::__wirewrap_bounds! { @more $head $fuel $predicates { sync: [sync], $($others)* } $($rest)* }
    };
    ($head:tt $fuel:tt $predicates:tt { sync: $sync:tt, static: [], $($others:tt)* } : 'static $($rest:tt)*) => {
        $crate::__wirewrap_bounds! { @more $head $fuel $predicates { sync: $sync, static: ['static], $($others)* } $($rest)* }
    };
    ({ { partial $($item:tt)* } $($head:tt)* } $fuel:tt $predicates:tt $bounds:tt : Drop $($rest:tt)*) => {
        $crate::__wirewrap_bounds! { @for_hosts { { partial $($item)* } $($head)* } }
    };
    ({ { partial $($item:tt)* } $($head:tt)* } $fuel:tt $predicates:tt $bounds:tt : Eager $($rest:tt)*) => {
        $crate::__wirewrap_bounds! { @for_hosts { { partial $($item)* } $($head)* } }
    };
    (
        $head:tt $fuel:tt $predicates:tt { sync: $sync:tt, static: $static:tt, drop: [], eager: $eager:tt }
        : Drop $($rest:tt)*
    ) => {
        $crate::__wirewrap_bounds! {
            @more $head $fuel $predicates { sync: $sync, static: $static, drop: [drop], eager: $eager } $($rest)*
        }
    };
    (
        $head:tt $fuel:tt $predicates:tt { sync: $sync:tt, static: $static:tt, drop: $drop:tt, eager: [] }
        : Eager $($rest:tt)*
    ) => {
        $crate::__wirewrap_bounds! {
            @more $head $fuel $predicates { sync: $sync, static: $static, drop: $drop, eager: [eager] } $($rest)*
        }
    };
    (@for_hosts $head:tt) => {
        $crate::__wirewrap_abandon! {
            $head "`Drop` and `Eager` are bounds of a container\nhelp: put it on the container that extends this partial"
        }
    };
    (@more $head:tt $fuel:tt $predicates:tt $bounds:tt + $($rest:tt)*) => {
        $crate::__wirewrap_bounds! { $head $fuel $predicates $bounds : $($rest)* }
    };

    (
        $(@more)? { $($head:tt)* } $fuel:tt $predicates:tt
        { sync: $sync:tt, static: ['static], drop: [drop], eager: $eager:tt } $($rest:tt)*
    ) => {
        $crate::__wirewrap_abandon! {
            { $($head)* }
            "a `'static` container is never dropped, so it cannot be `Drop`\nhelp: close its services with `dispose` hooks"
        }
    };
    (
        $(@more)? { $item:tt lifetimes: [], $($head:tt)* } $fuel:tt $predicates:tt
        { sync: $sync:tt, static: [], $($others:tt)* } $($rest:tt)*
    ) => {
        $crate::__wirewrap_extends! {
            @start { $item lifetimes: [], $($head)* fresh: ['this], sync: $sync, static: [], $($others)*, }
            $fuel 'this $predicates $($rest)*
        }
    };
    (
        $(@more)? { $item:tt lifetimes: [], $($head:tt)* } $fuel:tt $predicates:tt
        { $($bounds:tt)* } $($rest:tt)*
    ) => {
        $crate::__wirewrap_extends! {
            @start { $item lifetimes: [], $($head)* fresh: [], $($bounds)*, } $fuel 'static $predicates $($rest)*
        }
    };
    (
        $(@more)? { $item:tt lifetimes: [$s:tt $($lt:tt)*], $($head:tt)* } $fuel:tt $predicates:tt
        { sync: $sync:tt, static: [], $($others:tt)* } $($rest:tt)*
    ) => {
        $crate::__wirewrap_extends! {
            @start { $item lifetimes: [$s $($lt)*], $($head)* fresh: [], sync: $sync, static: [], $($others)*, }
            $fuel $s $predicates $($rest)*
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
