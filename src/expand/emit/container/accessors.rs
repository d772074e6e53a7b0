//! A container's method for each binding.

/// `[parents] { generics Ready 's [all] }`
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_accessors {
    ([$($parent:tt)*] { $generics:tt $Ready:tt $s:tt $all:tt }) => {
        $crate::__wirewrap_select! { named __wirewrap_accessors { [$($parent)*] $generics $Ready $s } $all }
    };
    (
        { [] { [$($param:tt)*] [$($where:tt)*] } $Ready:tt $s:tt }
        $({ { id: $id:tt, $($view:tt)* } { { $docs:tt $lints:tt $attrs:tt [$($inline:tt)*] $opaque:tt } $vis:tt $($own:tt)* } })*
    ) => {
        impl<$($param)*> $Ready where $($where)* {
            $(__wirewrap_verdict! { $id __wirewrap_accessor {
                [] [] $s { $docs $lints $attrs [$($inline)* [inline]] $opaque } $vis { id: $id, $($view)* }
            } })*
        }
    };
    (
        { $parents:tt $generics:tt $Ready:tt $s:tt }
        $({ { id: $id:tt, $($view:tt)* } { { $docs:tt $lints:tt $attrs:tt [$($inline:tt)*] $opaque:tt } $vis:tt $($own:tt)* } })*
    ) => {
        $(__wirewrap_verdict! { $id __wirewrap_childs_accessor {
            $generics $Ready $s { $docs $lints $attrs [$($inline)* [inline]] $opaque } $vis { id: $id, $($view)* }
        } })*
    };
}

/// `verdict { generics Ready 's attributes [visibility] found }`
///
/// rustc passes over a private method, and would find the parent's through `Deref`. So the method is public, and calling
/// it infers a type that has the binding's visibility. `tests/ui/private_accessor_of_child.rs` pins that.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_childs_accessor {
    (same { { [$($param:tt)*] [$($where:tt)*] } $Ready:tt $s:tt $attrs:tt [$($vis:tt)*] $found:tt }) => {
        #[cfg(not(doc))]
        const _: () = {
            #[allow(dead_code, missing_docs, unnameable_types, missing_debug_implementations, missing_copy_implementations)]
            $($vis)* enum __ThisAccessor {}

            impl<$($param)*> $Ready where $($where)* {
                $crate::__wirewrap_accessor! {
                    same { [<__Visible>] [(): __ww::Same<__ThisAccessor, __Visible>,] $s $attrs [pub] $found }
                }
            }
        };

        #[cfg(doc)]
        impl<$($param)*> $Ready where $($where)* {
            $crate::__wirewrap_accessor! { same { [] [] $s $attrs [$($vis)*] $found } }
        }
    };
    ($($not_live:tt)*) => {};
}

/// `verdict { [generics] [where] 's attributes [visibility] found }`
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_accessor {
    // It only reads a cell, which the optimiser can often see to be full.
    (
        same {
            $generics:tt $where:tt $s:tt { $docs:tt $lints:tt $attrs:tt [[inline]] $opaque:tt } $vis:tt
            { id: $id:tt, kind: $kind:tt, types: $types:tt, start: [$($start:ident)+], $($view:tt)* }
        }
    ) => {
        $crate::__wirewrap_accessor! { same {
            $generics $where $s { $docs $lints $attrs [[inline(always)]] $opaque } $vis
            { id: $id, kind: $kind, types: $types, start: [$($start)+], $($view)* }
        } }
    };
    // same { [] [] 'a { [] [] [] [[inline]] [] } [pub] { id: { uart 0 binds [] }, kind: { .. plain [] [] [] }, .. } }
    (
        same {
            [$($generics:tt)*] [$($where:tt)*] $s:tt
            { [$($doc:tt)*] [$($lint:tt)*] [$($attr:tt)*] [$inline:tt $($default:tt)*] [$($opaque:tt)*] } [$($vis:tt)*]
            {
                id: { $name:tt $n:tt $($id:tt)* },
                kind: { $kind:tt $Kind:tt $(moved $($moved:lifetime)?)? $(counted)? $(plain)? [$($named:tt)?] $($words:tt)* },
                types: { $T:tt $V:tt $K:tt }, $($view:tt)*
            }
        }
    ) => {
        $($doc)* $($lint)* $($attr)* $($opaque)*
        #[doc = "\n\nReturns the value of this binding."]
        $(#[doc = "It has one consumer, so only the first call gets it."] $($moved)?)?
        #$inline
        $($vis)* fn $name $($generics)* (&$s self) -> $(__ww::Option< $($moved)?)? $V $(> $($moved)?)?
        where
            $(for<'__call> __ww::Consumed<{ __Checks::USES[$n].is_gone }>: __ww::Unconsumed<'__call>, $($moved)?)?
            $($where)*
        {
            $crate::__wirewrap_ask!(
                { get() on self } { id: { $name $n $($id)* }, kind: { $kind }, types: { $T $V () }, $($view)* }
            )
        }
    };
    ($($none:tt)*) => {};
}
