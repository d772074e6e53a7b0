//! A partial's `Handle`: one type for any of its hosts, which gives out the partial's `arc` bindings.

/// `family [fresh] [parameters] [counted] { items }`: the items, if the partial has a handle.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_if_handle {
    (sync ['this] [] [$($counted:tt)+] { $($item:tt)* }) => { $($item)* };
    ($family:ident [$($fresh:tt)?] [$($param:tt)*] [$($counted:tt)*] $items:tt) => {};
}

/// `struct Partial [visibility]` is for the partial's module, and `impl Partial [$(found)*]` for its constant.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_handle {
    (struct $Partial:ident [$($vis:tt)*]) => {
        /// Any started container that extends this partial, behind an `Arc`. It `Provides` each `arc` binding of the
        /// partial that is not `named`, and can be a `parent`. Make one with `Arc::new(container).into()`.
        #[allow(dead_code, deprecated, unnameable_types)]
        $($vis)* struct Handle(#[doc(hidden)] $($vis)* __ww::Arc<<$Partial as __ww::Erased>::Host>);
    };
    (impl $Partial:ident [$($found:tt)*]) => {
        #[allow(unnameable_types)]
        pub trait __AnyHost: $(__ww::Hands<$crate::__wirewrap_handle!(@key $Partial $found)> +)* __ww::Send + __ww::Sync {}

        impl<__Container> __AnyHost for __Container
        where
            __Container: $(__ww::Hands<$crate::__wirewrap_handle!(@key $Partial $found)> +)* __ww::Send + __ww::Sync,
        {
        }

        impl __ww::Erased for $Partial::$Partial {
            type Host = dyn __AnyHost;
        }

        impl __ww::IsHandle for $Partial::Handle {}

        impl<__Container: __AnyHost + 'static> __ww::From<__ww::Arc<__Container>> for $Partial::Handle {
            #[inline]
            fn from(__container: __ww::Arc<__Container>) -> Self {
                Self(__container)
            }
        }

        impl<__T: ?__ww::Sized> $crate::Provides<'_, __ww::Arc<__T>> for $Partial::Handle
        where
            dyn __AnyHost: __ww::Hands<__ww::Arc<__T>>,
        {
            #[inline]
            fn provide(&self) -> __ww::Arc<__T> {
                __ww::Hands::hand(&*self.0)
            }
        }

        impl __ww::Clone for $Partial::Handle {
            #[inline]
            fn clone(&self) -> Self {
                Self(__ww::Clone::clone(&self.0))
            }
        }

        impl __ww::fmt::Debug for $Partial::Handle {
            fn fmt(&self, __out: &mut __ww::fmt::Formatter<'_>) -> __ww::fmt::Result {
                __ww::debug(__out, $crate::__private::concat!($crate::__private::stringify!($Partial), "::Handle"), "", &[])
            }
        }
    };

    // The key of a record, or `()` if it is not on offer. No macro can stand for a whole bound.
    (
        @key $Partial:ident
        {
            id: { $name:tt $n:tt $($id:tt)* }, row: { counted [] Arc lazy, route: { $from:tt $At:tt }, $($row:tt)* },
            body: $body:tt
        }
    ) => {
        __wirewrap_holder!($name $n __wirewrap_handle {
            $name (<&'static $Partial::$Partial as __ww::CountedEntry<$At, ()>>::Owned)
        })
    };
    (@key $Partial:ident { id: $id:tt, row: $row:tt, body: $body:tt }) => { () };
    (same { $name:ident $Key:tt }) => { __wirewrap_winner!($name _ __wirewrap_handle { unless omitted $Key }) };
    ($(taken)? $([$holder:tt])? { $name:ident $Key:tt }) => { () };
    ([{ id: { $name:tt $n:tt omits $from:tt }, $($view:tt)* }] { unless omitted $Key:tt }) => { () };
    ($(none)? $([$winner:tt])? { unless omitted $Key:tt }) => { $Key };
}
