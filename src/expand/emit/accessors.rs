//! A container's method for each binding.

/// `user|frame [parents] generics Ready 'this [$({ found accessor })*]`. Those of the frame of an
/// `Eager` container serve only its own `start`.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_accessors {
    ($for:ident [] { [$($param:tt)*] [$($where:tt)*] } $Ready:tt $this:tt [$({ $found:tt $accessor:tt })*]) => {
        impl<$($param)*> $Ready where $($where)* {
            $($crate::__wirewrap_if_live! { $found { $crate::__wirewrap_accessor! { $for $this $accessor $found } } })*
        }
    };
    (user [$($parent:tt)+] $generics:tt $Ready:tt $this:tt [$({ $found:tt $accessor:tt })*]) => {
        $($crate::__wirewrap_if_live! { $found { $crate::__wirewrap_accessor! { child $generics $Ready $this $accessor $found } } })*
    };
}

/// `user|frame|child .. 'this accessor found`
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_accessor {
    (
        user $this:tt { $given:tt $name:tt $n:tt $V:tt, built: lazy $start:tt, $docs:tt $lints:tt $attrs:tt $inline:tt $opaque:tt $vis:tt }
        $found:tt
    ) => {
        $crate::__wirewrap_accessor! {
            @method $given { $docs $lints $attrs $opaque } $inline $start $vis $name [] ($this) -> $V [] $n $found
        }
    };
    (frame $this:tt { moved $($accessor:tt)* } $found:tt) => {};
    (frame $this:tt { nothing $($accessor:tt)* } $found:tt) => {};
    (frame $this:tt { $given:tt $name:tt $n:tt $V:tt, $($accessor:tt)* } $found:tt) => {
        #[inline(always)]
        fn $name(&$this self) -> $V {
            $crate::__wirewrap_ask!({ get() on self } $found)
        }
    };
    // rustc passes over a private method, and would find the parent's through `Deref`. So the method
    // is public, and calling it infers a type that has the binding's visibility.
    (
        child { [$($param:tt)*] [$($where:tt)*] } $Ready:tt $this:tt
        { $given:tt $name:tt $n:tt $V:tt, built: lazy $start:tt, $docs:tt $lints:tt $attrs:tt $inline:tt $opaque:tt [$($vis:tt)*] }
        $found:tt
    ) => {
        #[cfg(not(doc))]
        const _: () = {
            #[allow(missing_docs, unnameable_types, missing_debug_implementations, missing_copy_implementations)]
            $($vis)* enum __ThisAccessor {}

            impl<$($param)*> $Ready where $($where)* {
                $crate::__wirewrap_accessor! {
                    @method $given { $docs $lints $attrs $opaque } $inline $start [pub] $name [<__Visible>] ($this) -> $V
                    [(): __ww::Same<__ThisAccessor, __Visible>,] $n $found
                }
            }
        };

        #[cfg(doc)]
        impl<$($param)*> $Ready where $($where)* {
            $crate::__wirewrap_accessor! {
                @method $given { $docs $lints $attrs $opaque } $inline $start [$($vis)*] $name [] ($this) -> $V [] $n $found
            }
        }
    };

    (@method nothing $attrs:tt $inline:tt $start:tt $vis:tt $name:tt $generics:tt $this:tt -> $V:tt $where:tt $n:tt $found:tt) => {};
    (@method $given:tt $attrs:tt [] [] $($rest:tt)*) => { $crate::__wirewrap_accessor! { @method $given $attrs [[inline]] [] $($rest)* } };
    (@method $given:tt $attrs:tt [] $start:tt $($rest:tt)*) => {
        $crate::__wirewrap_accessor! { @method $given $attrs [[inline(always)]] [] $($rest)* }
    };
    (
        @method moved { $([$($attr:tt)*])* } [$($inline:tt)+] $start:tt [$($vis:tt)*] $name:tt [$($generics:tt)*] ($this:tt) -> $V:tt
        [$($where:tt)*] $n:tt $found:tt
    ) => {
        $($($attr)*)*
        #[doc = "\n\nTakes the value of this binding, which has one consumer. Only the first call gets it."]
        $(#$inline)+
        $($vis)* fn $name $($generics)* (&$this self) -> __ww::Option<$V>
        where
            for<'__call> __ww::Consumed<{ __RECORDS.is_consumed($n) }>: __ww::Unconsumed<'__call>,
            $($where)*
        {
            $crate::__wirewrap_ask!({ get() on self } $found)
        }
    };
    (
        @method $given:tt { $([$($attr:tt)*])* } [$($inline:tt)+] $start:tt [$($vis:tt)*] $name:tt [$($generics:tt)*] ($this:tt) -> $V:tt
        [$($where:tt)*] $n:tt $found:tt
    ) => {
        $($($attr)*)*
        #[doc = "\n\nReturns the value of this binding."]
        $(#$inline)+
        $($vis)* fn $name $($generics)* (&$this self) -> $V where $($where)* {
            $crate::__wirewrap_ask!({ get() on self } $found)
        }
    };
}
