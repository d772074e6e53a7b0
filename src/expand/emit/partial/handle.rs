//! A partial's `Handle`: one type for any of its hosts, which gives out the partial's keys.

/// `family [fresh] [parameters] [alloc] next [word ..] { arguments }`: calls `next! { [handle] word arguments }`, with empty
/// brackets if the partial has no handle.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_with_handle {
    (sync ['this] [] [$($alloc:tt)+] $next:ident [$word:ident $($else:ident)?] { $($arg:tt)* }) => {
        $crate::__wirewrap_if_atomic! { $next $word $($arg)* }
    };
    ($family:ident $fresh:tt $params:tt $alloc:tt $next:ident [$word:ident $($else:ident)?] { $($arg:tt)* }) => {
        $crate::$next! { [] $word $($arg)* }
    };
}

#[cfg(target_has_atomic = "ptr")]
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_if_atomic {
    ($next:ident $($arg:tt)*) => { $crate::$next! { [handle] $($arg)* } };
}

#[cfg(not(target_has_atomic = "ptr"))]
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_if_atomic {
    ($next:ident $($arg:tt)*) => { $crate::$next! { [] $($arg)* } };
}

/// `[handle] struct Partial [visibility]` is for the partial's module, and `[handle] offers Partial unmet [sections] [own]` for
/// its constant.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_handle {
    ([] $($none:tt)*) => {};
    ([handle] struct $Partial:ident [$($vis:tt)*]) => {
        /// Any started container that extends this partial, behind an `Arc`. It `Provides` each key that the partial binds or
        /// needs and that can be cloned out, and can be a `parent`. Make one with `Arc::new(container).into()`.
        #[allow(dead_code, deprecated, unnameable_types)]
        $($vis)* struct Handle(#[doc(hidden)] $($vis)* __ww::Arc<<$Partial as __ww::Erased>::Host>);
    };
    ([handle] offers $Partial:ident $unmet:ident [$({ $section:tt [$($member:tt)*] })*] [$($own:tt)*]) => {
        #[allow(unexpected_cfgs)]
        const _: () = {
            $crate::__wirewrap_passed_keys! { $unmet $Partial $({ $section [$($member)*] })* }
            $crate::__wirewrap_offers! { $Partial $unmet [$($($member)*)*] [$($own)*] }
        };
    };

    ({ $Partial:ident } [$({ $Key:tt $Way:tt })*] [$({ $Pointer:tt $Lender:tt })*]) => {
        #[allow(unnameable_types)]
        pub trait __AnyHost: $(__ww::Hands<$Key, $Way> +)* __ww::Send + __ww::Sync {}
        impl<__Container> __AnyHost for __Container where __Container: $(__ww::Hands<$Key, $Way> +)* __ww::Send + __ww::Sync {}
        #[cfg(not(rust_analyzer))]
        trait __Ways: $(__ww::Routed<$Key, Route = $Way> +)* {}
        #[cfg(not(rust_analyzer))]
        trait __Lenders<'__call>:
            $(__ww::Routed<__ww::LentBy<'__call, $Pointer, $Lender>, Route = __ww::Lender<$Pointer, $Lender>> +)*
        {
        }

        // rust-analyzer panics on those trait objects, and does not ask whether impls overlap. `.ci/analyzer` pins it.
        #[cfg(rust_analyzer)]
        trait __Ways {}
        #[cfg(rust_analyzer)]
        trait __Lenders<'__call> {}
        #[cfg(rust_analyzer)]
        const _: () = {
            $(impl __ww::Routed<$Key> for dyn __Ways { type Route = $Way; })*
            $(
                impl<'__call> __ww::Routed<__ww::LentBy<'__call, $Pointer, $Lender>> for dyn __Lenders<'__call> {
                    type Route = __ww::Lender<$Pointer, $Lender>;
                }
            )*
        };

        impl __ww::Erased for $Partial::$Partial {
            type Host = dyn __AnyHost;
        }
        impl __ww::IsHandle for $Partial::Handle {}
        impl<__Container> __ww::From<__ww::Arc<__Container>> for $Partial::Handle
        where
            __Container: __ww::Becomes<$Partial::$Partial> + __AnyHost + 'static,
        {
            #[inline]
            fn from(__container: __ww::Arc<__Container>) -> Self {
                Self(__container)
            }
        }
        #[doc(hidden)]
        impl<__Key, __Way> __ww::Locates<__Key> for $Partial::Handle
        where
            dyn __AnyHost: __ww::Points<__Key, dyn __Ways, Route = __Way>,
        {
            type Route = __Way;
        }
        impl<__Key, __Way> $crate::Provides<'_, __Key> for $Partial::Handle
        where
            dyn __AnyHost: __ww::Points<__Key, dyn __Ways, Route = __Way> + __ww::Hands<__Key, __Way>,
        {
            #[inline]
            fn provide(&self) -> __Key {
                __ww::Hands::<__Key, __Way>::hand(&*self.0)
            }
        }
        #[doc(hidden)]
        impl<'__call, __T: ?__ww::Sized, __Lender> __ww::Locates<&'__call __T, __ww::Lending> for $Partial::Handle
        where
            dyn __Lenders<'__call>: __ww::Routed<&'__call __T, Route = __Lender>,
        {
            type Route = __Lender;
        }
        #[doc(hidden)]
        impl<'__call, __T: ?__ww::Sized, __Lender> $crate::Provides<'__call, &'__call __T, __ww::Lending> for $Partial::Handle
        where
            dyn __Lenders<'__call>: __ww::Routed<&'__call __T, Route = __Lender>,
            __Lender: __ww::Lends<'__call, dyn __AnyHost, &'__call __T>,
        {
            #[inline]
            fn provide(&'__call self) -> &'__call __T {
                __Lender::lend(&*self.0)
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
}
