//! What a container with a `parent` has.

/// `[parents] { 's }`: the function that borrows the parent and, for an `inherit parent`, a row with every key that it offers.
///
/// The edges are in the types of the functions that inherit. So those must not read a cell, whose type may depend on edges.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_parent_of {
    ([] $s:tt) => {};
    // [{ id: { app 0 binds [] }, kind: { __wirewrap_open_parent Parent .. }, types: { (&'p App) .. }, .. }] { 'a }
    (
        [
            {
                id: $id:tt, kind: { $kind:ident $($words:tt)* }, types: { $T:tt $V:tt $K:tt }, start: $start:tt,
                place: { $home:tt $At:tt $($place:tt)* }, in: $in:tt
            }
            $($more:tt)*
        ]
        { $s:tt }
    ) => {
        __wirewrap_verdict! { $id __wirewrap_if_live { {
            __wirewrap_impl! { __Scope {
                #[inline(always)]
                #[allow(dead_code)]
                fn __parent(self) -> &$s $K {
                    $crate::__wirewrap_ask!(
                        { kept() on (self.0) }
                        { id: $id, kind: { $kind }, types: { $T $V $K }, start: $start, place: { $home $At $($place)* }, in: $in }
                    )
                }
            } }
            $crate::__wirewrap_parent_of! { @onward $kind $s $At $K $($more)* }
        } } }
    };
    (@onward __wirewrap_open_parent $s:tt $At:tt $K:tt) => {
        __wirewrap_impl! {
            [__Key, __Theirs, __Found, __Way]
            __Table: __ww::Lookup<__Key, __ww::Keyed, __ww::Plain, __ww::Onward<$At, (__Theirs, __Found, __Way)>>
            where [&$s $K: __ww::Offers<__Key, __Theirs, __Found, __Way>, __Found: __ww::Available<__Key, __Theirs>,]
            {
                #[inline(always)]
                fn get(self) -> __Key {
                    __ww::Offers::offer(__scope(self).__parent())
                }
            }
        }
    };
    (@onward $($other:tt)*) => {};
}

/// `[parents] { { [lifetimes] [fresh] [where] } Ready }`: a child derefs to its parent.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_child {
    ([] $labels:tt) => {};
    // [{ id: { app 0 binds [] }, .. types: { (&'p App) .. }, .. }] { { ['a, 'p,] [] [] } (Request<'a, 'p>) }
    (
        [{ id: $id:tt, kind: $kind:tt, types: { $T:tt $V:tt $K:tt }, $($view:tt)* } $($more:tt)*]
        { { [$($lt:tt)*] [$($fresh:tt)?] [$($where:tt)*] } $Ready:tt }
    ) => {
        __wirewrap_verdict! { $id __wirewrap_if_live { {
            impl<$($lt)* __Parent> __ww::Deref for $Ready
            where
                for<$($fresh)?> $K: __ww::Itself<(), Type = __Parent>,
                $($where)*
            {
                type Target = __Parent;

                #[inline]
                fn deref(&self) -> &__Parent {
                    __ww::Itself::<()>::itself($crate::__wirewrap_ask!(
                        { kept() on self } { id: $id, kind: $kind, types: { _ $V $K }, $($view)* }
                    ))
                }
            }
        } } }
    };
}
