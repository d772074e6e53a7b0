//! A container's method for each binding.

/// `user|frame [parents] generics Ready 'this [records]`. Those of the frame of an `Eager` container
/// serve only its own `start`.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_accessors {
    (
        $for:ident [] { [$($param:tt)*] [$($where:tt)*] } $Ready:tt $this:tt
        [$({ $m:tt { id: { $name:tt $n:tt $role:tt $from:tt }, row: $row:tt, body: $body:tt } $face:tt $($view:tt)* })*]
    ) => {
        impl<$($param)*> $Ready where $($where)* {
            $(__wirewrap_holder! { $name $n __wirewrap_if_live { $name $n $role $from {
                $crate::__wirewrap_accessor! { $for [] [] $this $face { $name $n $role $from } $row $body }
            } } })*
        }
    };
    (
        user [$($parent:tt)+] $generics:tt $Ready:tt $this:tt
        [$({ $m:tt { id: { $name:tt $n:tt $role:tt $from:tt }, row: $row:tt, body: $body:tt } $face:tt $($view:tt)* })*]
    ) => {
        $(__wirewrap_holder! { $name $n __wirewrap_if_live { $name $n $role $from {
            $crate::__wirewrap_accessors! { @child $generics $Ready $this $face { $name $n $role $from } $row $body }
        } } })*
    };

    // rustc passes over a private method, and would find the parent's through `Deref`. So the method
    // is public, and calling it infers a type that has the binding's visibility.
    (
        @child { [$($param:tt)*] [$($where:tt)*] } $Ready:tt $this:tt
        { $docs:tt $lints:tt $attrs:tt $opaque:tt $inline:tt [$($vis:tt)*] } $($found:tt)*
    ) => {
        #[cfg(not(doc))]
        const _: () = {
            #[allow(dead_code, missing_docs, unnameable_types, missing_debug_implementations, missing_copy_implementations)]
            $($vis)* enum __ThisAccessor {}

            impl<$($param)*> $Ready where $($where)* {
                $crate::__wirewrap_accessor! {
                    user [<__Visible>] [(): __ww::Same<__ThisAccessor, __Visible>,] $this
                    { $docs $lints $attrs $opaque $inline [pub] } $($found)*
                }
            }
        };

        #[cfg(doc)]
        impl<$($param)*> $Ready where $($where)* {
            $crate::__wirewrap_accessor! { user [] [] $this { $docs $lints $attrs $opaque $inline [$($vis)*] } $($found)* }
        }
    };
}

/// `user|frame [generics] [where] 'this face id row body`
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_accessor {
    ($for:ident $generics:tt $where:tt $this:tt $face:tt $id:tt { nothing $($row:tt)* } $body:tt) => {};
    (frame [] [] $this:tt $face:tt $id:tt { moved $($row:tt)* } $body:tt) => {};
    (frame [] [] $this:tt $face:tt $($found:tt)*) => {
        $crate::__wirewrap_accessor! { user [] [] $this { [] [] [] [] [[inline(always)]] [] } $($found)* }
    };
    // It only reads a cell, which the optimiser can often see to be full.
    (
        user $generics:tt $where:tt $this:tt { $docs:tt $lints:tt $attrs:tt $opaque:tt [[inline]] $vis:tt } $id:tt $row:tt
        { $kind:ident [$($start:ident)+] $($body:tt)* }
    ) => {
        $crate::__wirewrap_accessor! {
            user $generics $where $this { $docs $lints $attrs $opaque [[inline(always)]] $vis } $id $row
            { $kind [$($start)+] $($body)* }
        }
    };
    (
        user [$($generics:tt)*] [$($where:tt)*] $this:tt
        { [$($doc:tt)*] [$($lint:tt)*] [$($attr:tt)*] [$($opaque:tt)*] [$inline:tt $($default:tt)*] [$($vis:tt)*] }
        { $name:tt $n:tt $($id:tt)* }
        {
            $(moved $($moved:lifetime)?)? $(counted)? $(plain)? [$($named:tt)?] $Kind:tt $when:tt, route: $route:tt,
            types: { $T:tt $V:tt $K:tt }, $($row:tt)*
        }
        $body:tt
    ) => {
        $($doc)* $($lint)* $($attr)* $($opaque)*
        #[doc = "\n\nReturns the value of this binding."]
        $(#[doc = "It has one consumer, so only the first call gets it."] $($moved)?)?
        #$inline
        $($vis)* fn $name $($generics)* (&$this self) -> $(__ww::Option< $($moved)?)? $V $(> $($moved)?)?
        where
            $(for<'__call> __ww::Consumed<{ __RECORDS.is_consumed($n) }>: __ww::Unconsumed<'__call>, $($moved)?)?
            $($where)*
        {
            $crate::__wirewrap_ask!(
                { get() on self }
                { id: { $name $n $($id)* }, row: { _ _ $Kind $when, route: $route, types: { $T $V () }, }, body: $body }
            )
        }
    };
}
