//! A partial's `Handle`: one type for any of its hosts, which gives out the partial's `arc` bindings.

/// `family [fresh] [parameters] [alloc] { items }`: the items, if the partial has a handle.
#[cfg(target_has_atomic = "ptr")]
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_if_handle {
    (sync ['this] [] [$($alloc:tt)+] { $($item:tt)* }) => { $($item)* };
    ($family:ident [$($fresh:tt)?] [$($param:tt)*] [$($alloc:tt)*] $items:tt) => {};
}

#[cfg(not(target_has_atomic = "ptr"))]
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_if_handle {
    ($($input:tt)*) => {};
}

/// `struct Partial [visibility]` is for the partial's module, and `{ Partial } $(found)*` for its constant.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_handle {
    (struct $Partial:ident [$($vis:tt)*]) => {
        /// Any started container that extends this partial, behind an `Arc`. It `Provides` each `arc` binding of the
        /// partial that is not `named`, and can be a `parent`. Make one with `Arc::new(container).into()`.
        #[allow(dead_code, deprecated, unnameable_types)]
        $($vis)* struct Handle(#[doc(hidden)] $($vis)* __ww::Arc<<$Partial as __ww::Erased>::Host>);
    };
    ({ $Partial:ident } $($found:tt)*) => {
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
                __ww::debug(__out, $crate::__private::concat!($crate::__private::stringify!($Partial), "::Handle")).finish()
            }
        }
    };

    // The key of a record, or `()` if it is not on offer. No macro can stand for a whole bound.
    //
    // @key Base { id: { db 0 binds [] }, kind: { __wirewrap_counted Arc counted [] .. }, .. }
    (
        @key $Partial:ident
        {
            id: $id:tt, kind: { $kind:tt Arc counted [] $($words:tt)* }, types: $types:tt, start: $start:tt,
            place: { $home:tt $At:tt $field:tt $route:tt $($place:tt)* }, in: $in:tt
        }
    ) => {
        $crate::__wirewrap_if_keyed!($id {
            __wirewrap_verdict!($id __wirewrap_in_use {
                __wirewrap_handle (<&'static $Partial::$Partial as __ww::Entry<$route>>::Key) _ { () }
            })
        } else {
            ()
        })
    };
    (@key $Partial:ident $found:tt) => { () };
    (($($Key:tt)*) $in_use:tt) => { $($Key)* };
}
