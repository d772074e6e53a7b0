//! The header, up to `extends`: parameters, bounds, and the lifetime of `&self`.

/// `item <parameters> : bounds ...`
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_header {
    (@disabled) => {};

    (@params { container $($item:tt)* } $lts:tt [$($param:tt)+] $($rest:tt)*) => {
        $crate::__wirewrap_abandon! {
            { { container $($item)* } $lts }
            "a container has lifetimes only, because its graph is checked for concrete types\n"
            "help: put the generic bindings in a `partial!`, and extend that with concrete types"
        }
    };
    (@params $item:tt $lts:tt [$($(const $const:ident: $ty:ty, [const])? $([$param:ident])?;)*] $($rest:tt)*) => {
        $crate::__wirewrap_header! {
            @bounds { $item $lts [$($($param)?)*] [$($(const $const: $ty,)? $($param,)?)*] [$($($const,)? $($param,)?)*] } $($rest)*
        }
    };

    (@bounds $head:tt : Sync + 'static $($rest:tt)*) => { $crate::__wirewrap_header! { @borrow $head ['static] sync $($rest)* } };
    (@bounds $head:tt : 'static + Sync $($rest:tt)*) => { $crate::__wirewrap_header! { @borrow $head ['static] sync $($rest)* } };
    (@bounds $head:tt : Sync $($rest:tt)*) => { $crate::__wirewrap_header! { @borrow $head [] sync $($rest)* } };
    (@bounds $head:tt : 'static $($rest:tt)*) => { $crate::__wirewrap_header! { @borrow $head ['static] local $($rest)* } };
    (@bounds $head:tt $($rest:tt)*) => { $crate::__wirewrap_header! { @borrow $head [] local $($rest)* } };

    (@borrow { $item:tt [] $($head:tt)* } [] $family:ident $($rest:tt)*) => {
        $crate::__wirewrap_extends! { @start { $item [] $($head)* 'this ['this] $family } $($rest)* }
    };
    (@borrow { $item:tt [] $($head:tt)* } ['static] $family:ident $($rest:tt)*) => {
        $crate::__wirewrap_extends! { @start { $item [] $($head)* 'static [] $family } $($rest)* }
    };
    (@borrow { $item:tt [$s:tt $($lt:tt)*] $($head:tt)* } [] $family:ident $($rest:tt)*) => {
        $crate::__wirewrap_extends! { @start { $item [$s $($lt)*] $($head)* $s [] $family } $($rest)* }
    };
    (@borrow $head:tt $($rest:tt)*) => {
        $crate::__wirewrap_abandon! {
            $head
            "a header has lifetimes or the bound `'static`, not both\n"
            "help: with `: 'static`, write `'static` in the bindings' types"
        }
    };

    ($item:tt < $($($lt:lifetime)? $($first:ident $($const:ident: $ty:ty)?)?),* > $($rest:tt)*) => {
        $crate::__wirewrap_header! { @params $item [$($($lt)?)*] [$($($(const $const: $ty,)? [$first];)?)*] $($rest)* }
    };
    ($item:tt $($rest:tt)*) => {
        $crate::__wirewrap_header! { @params $item [] [] $($rest)* }
    };
}
