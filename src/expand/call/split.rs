//! The function that calls a pattern's constructor, and takes its result apart.

/// `generics At [pattern] { recipe }`: the function that calls the constructor and takes its result apart.
///
/// The pattern is `reverser shape { [path] [: Type] } [_..] [..] $({ [words name] (Type) [_..] })+`. Each `_` follows the
/// part before it, and the *reverser* is the macro that brings each part's name to the front.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_split {
    // generics At [reverser tuple path [] [] { [move tx] (Tx) [] }] { recipe }
    ($generics:tt $At:tt [$reverser:ident $shape:ident $path:tt $skipped:tt $others:tt $($part:tt)+] $recipe:tt) => {
        $crate::$reverser! { __wirewrap_split { $generics $At $shape $path $skipped $others } $recipe $($part)+ }
    };
    // `(_, move tx: Tx, _)` is { generics At tuple path [_] [] } { recipe } { [[tx] [move]] { (Tx) [_] } }
    (
        { $generics:tt $At:tt tuple $path:tt [$($first_skip:tt)*] [$($others:tt)?] } { $dummy:tt, $($recipe:tt)* }
        $({ [[$name:tt] $($word:tt)*] { $Part:tt [$($skip:tt)*] } })+
    ) => {
        $crate::__wirewrap_split! {
            @function $generics $At [$($name $Part)+],
            declared: ($crate::__wirewrap_if_any!([$($others)?] { _ } else { ($($first_skip,)* $($Part, $($skip,)*)+) })),
            pattern: { ($($first_skip,)* $($name, $($skip,)*)+ $($others)?) }, $($recipe)*
        }
    };
    // `hal::Pins(tx: Tx, ..)` is { generics At tuple_struct { [Pins] [] } [] [..] } { hal, recipe } { [[tx]] { (Tx) [] } }
    (
        { $generics:tt $At:tt tuple_struct { [$($segment:ident)*] $typed:tt } [$($first_skip:tt)*] [$($others:tt)?] }
        { $first:ident, lints: $lints:tt, start: $start:tt, error: $error:tt, make: [$($make:tt)?], $($recipe:tt)* }
        $({ [[$name:tt] $($word:tt)*] { $Part:tt [$($skip:tt)*] } })+
    ) => {
        $crate::__wirewrap_split! {
            @struct [$($make)? ($first $(:: $segment)*::new)] $generics $At [$($name $Part)+]
            { $first $(:: $segment)* ($($first_skip,)* $($name, $($skip,)*)+ $($others)?) }
            { lints: $lints, start: $start, error: $error, } $($recipe)*
        }
    };
    // `hal::Board { led: Led }` is { generics At struct { [Board] [] } [] [] } { hal, recipe } { [[led]] { (Led) [] } }
    (
        { $generics:tt $At:tt struct { [$($segment:ident)*] [] } [] [$($others:tt)?] }
        { $first:tt, lints: $lints:tt, start: $start:tt, error: $error:tt, make: [$($make:tt)?], $($recipe:tt)* }
        $({ [[$name:tt] $($word:tt)*] { $Part:tt [] } })+
    ) => {
        $crate::__wirewrap_split! {
            @struct [$($make)? ($first $(:: $segment)*::new)] $generics $At [$($name $Part)+]
            { $first $(:: $segment)* { $($name,)+ $($others)? } } { lints: $lints, start: $start, error: $error, } $($recipe)*
        }
    };
    // `board: Board { led: Led }` is { generics At typed { [] [: (Board) []] } [] [] } { board, recipe } { [[led]] .. }
    (
        { $generics:tt $At:tt typed { [] [: $T:tt $as:tt] } [] [$($others:tt)?] } { $binding:tt, $($recipe:tt)* }
        $({ [[$name:tt] $($word:tt)*] { $Part:tt [] } })+
    ) => {
        $crate::__wirewrap_split! {
            @function $generics $At [$($name $Part)+], declared: _,
            pattern: { __Just::<$T> { $($name,)+ $($others)? } }, $($recipe)*
        }
    };
    // @struct [(Board::new)] generics At [led (Led)] { Board { led, } } { lints: [], start: [], error: [], } with: [], ..
    (@struct [$make:tt $($default:tt)?] $generics:tt $At:tt $parts:tt $pattern:tt { $($before:tt)* } $($after:tt)*) => {
        $crate::__wirewrap_split! {
            @function $generics $At $parts, declared: _, pattern: $pattern, $($before)* make: [$make], $($after)*
        }
    };

    // @function generics At [tx (Tx)], declared: (..), pattern: { (tx,) }, lints: [], start: [], error: [], make: [], ..
    (
        @function $generics:tt $At:tt [$name:tt $($parts:tt)*], declared: $T:tt, pattern: $pattern:tt,
        lints: $lints:tt, start: $start:tt, error: $error:tt, make: [], $($recipe:tt)*
    ) => {
        $crate::__wirewrap_split! {
            @function $generics $At [$name $($parts)*], declared: $T, pattern: $pattern,
            lints: $lints, start: $start, error: $error,
            make: [({
                $crate::__wirewrap_mistake!(HasConstructor $name);
                __ww::any
            })],
            $($recipe)*
        }
    };
    // @function { ['a,] ['a,] [] } At [tx (Tx) rx (Rx)], declared: (..), pattern: { (tx, rx,) }, lints: [], ..
    (
        @function { [$($param:tt)*] [$($arg:tt)*] [$($where:tt)*] } $At:tt [$($name:tt $Part:tt $($none:lifetime)?)+],
        declared: $T:tt, pattern: $pattern:tt, $($recipe:tt)*
    ) => {
        impl<$($param)*> __Scope<$($arg)* __ww::Split<$At>> where $($where)* {
            $crate::__wirewrap_constructor! {
                @function __split, who: (($($Part,)+)), declared: $T,
                gives: ($(__ww::Parts< $($none)?)+ __ww::NoParts $(, $Part>)+),
                by: [__wirewrap_take_apart { $pattern $($name $Part)+ }], items: {}, $($recipe)*
            }
        }
    };
}

/// `value { { pattern } $(name Type)+ }`: the value as `Parts`.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_take_apart {
    ($value:ident { { $($pattern:tt)* } $($name:tt $Part:tt)+ }) => {{
        use __ww::AndPart as _;
        // These keep a constant from making a name a pattern.
        $(#[allow(dead_code, non_snake_case)] fn $name() {})+
        #[allow(non_snake_case)]
        let $($pattern)* = $value;
        __ww::NoParts $(.and_part({
            let __part = $name;
            $crate::__wirewrap_coerce!($name: $Part = __part)
        }))+
    }};
}
