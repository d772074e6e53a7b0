//! A container's method for each binding.

/// `[parents] { generics Ready 's [all] }`
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_accessors {
    ([$($parent:tt)*] { $($labels:tt)* }) => {
        __wirewrap_repeats! { all __wirewrap_accessors { [$($parent)*] $($labels)* } }
    };
    ($twins:tt [$($repeated:tt)*] { $parents:tt $generics:tt $Ready:tt $s:tt $all:tt }) => {
        $crate::__wirewrap_if_any! { [$($repeated)*] {
            trait __Shown<'__call> {}
            impl __Shown<'_> for __ww::Flag<true> {}
        } else {} }
        __wirewrap_our! { if replaceable {
            $crate::__wirewrap_select! { named __wirewrap_accessors { $parents [.] $generics $Ready $s } $all }
        } else {
            $crate::__wirewrap_select! { named __wirewrap_accessors { $parents [$($repeated)*] $generics $Ready $s } $all }
        } }
    };
    (
        { [] [] { [$($param:tt)*] [$($where:tt)*] } $Ready:tt $s:tt }
        $({ { id: $id:tt, $($view:tt)* } { { $docs:tt $lints:tt $attrs:tt [$($inline:tt)*] $opaque:tt } $vis:tt $($own:tt)* } })*
    ) => {
        impl<$($param)*> $Ready where $($where)* {
            $(__wirewrap_verdict! {
                $id __wirewrap_accessor {
                    [] [] [__wirewrap_ask] $s { $docs $lints $attrs [$($inline)* [inline]] $opaque } $vis { id: $id, $($view)* }
                }
            })*
        }
    };
    (
        { $parents:tt $repeated:tt $generics:tt $Ready:tt $s:tt }
        $({
            { id: { $name:tt $n:tt $($id:tt)* }, $($view:tt)* }
            { { $docs:tt $lints:tt $attrs:tt [$($inline:tt)*] $opaque:tt } $vis:tt $($own:tt)* }
        })*
    ) => {
        $(__wirewrap_verdict! {
            { $name $n $($id)* } __wirewrap_if_live { {
                __wirewrap_repeats! {
                    name $name __wirewrap_lone_accessor {
                        $n $generics
                        { $parents $Ready $s { $docs $lints $attrs [$($inline)* [inline]] $opaque } $vis }
                        { id: { $name $n $($id)* }, $($view)* }
                    }
                }
            } }
        })*
    };
}

/// `answer { number generics { [parents] Ready 's attributes [visibility] } found }`: an accessor in an impl of its own.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_lone_accessor {
    (same { $n:tt $generics:tt $labels:tt $found:tt }) => {
        $crate::__wirewrap_lone_accessor! { @getter $generics [] $labels $found }
    };
    // Of the bindings with one name, only a constant can tell which has a visibility. The impls of the others never apply.
    (taken { $n:tt { $params:tt [$($where:tt)*] } $labels:tt $found:tt }) => {
        $crate::__wirewrap_lone_accessor! {
            @getter { $params [for<'__call> __ww::Flag<{ __ww::has_accessor(__DECLS, $n) }>: __Shown<'__call>, $($where)*] }
            [for<'__call> __ww::Flag<{ __ww::owns_name(__DECLS, $n) }>: __ww::OwnsName<'__call>,] $labels $found
        }
    };

    // A replacement has only the type of the key.
    (
        @getter $generics:tt $bounds:tt $labels:tt
        { id: $id:tt, kind: { $kind:tt $Kind:tt $given:tt [] $($words:tt)* }, types: { $T:tt $V:tt $K:tt }, $($view:tt)* }
    ) => {
        __wirewrap_our! { if replaceable {
            $crate::__wirewrap_lone_accessor! {
                @key $given $generics $bounds $labels {
                    id: $id, kind: { $kind $Kind $given [] $($words)* }, types: { $T $V $K }, $($view)*
                }
                { id: $id, kind: { $kind $Kind $given [] $($words)* }, types: { $T $K $K }, $($view)* }
            }
        } else {
            $crate::__wirewrap_lone_accessor! {
                @impl $generics $bounds [__wirewrap_ask] $labels
                { id: $id, kind: { $kind $Kind $given [] $($words)* }, types: { $T $V $K }, $($view)* }
            }
        } }
    };
    (@getter $generics:tt $bounds:tt $labels:tt $named:tt) => {
        $crate::__wirewrap_lone_accessor! { @impl $generics $bounds [__wirewrap_ask] $labels $named }
    };
    (@key moved $generics:tt $bounds:tt $labels:tt $found:tt $as_key:tt) => {
        $crate::__wirewrap_lone_accessor! { @impl $generics $bounds [__wirewrap_ask] $labels $found }
    };
    (@key $given:tt $generics:tt $bounds:tt $labels:tt $found:tt $as_key:tt) => {
        $crate::__wirewrap_lone_accessor! { @impl $generics $bounds [__wirewrap_spare $found] $labels $as_key }
    };

    (@impl { [$($param:tt)*] [$($where:tt)*] } $bounds:tt $get:tt { [] $Ready:tt $s:tt $attrs:tt $vis:tt } $found:tt) => {
        impl<$($param)*> $Ready where $($where)* {
            $crate::__wirewrap_accessor! { same { [] $bounds $get $s $attrs $vis $found } }
        }
    };
    // rustc passes over a private method, and would find the parent's through `Deref`. So a child's method is public, and calling
    // it infers a type that has the binding's visibility. `tests/ui/private_accessor_of_child.rs` pins that.
    (
        @impl { [$($param:tt)*] [$($where:tt)*] } [$($bound:tt)*] $get:tt
        { $parents:tt $Ready:tt $s:tt $attrs:tt [$($vis:tt)*] } $found:tt
    ) => {
        #[cfg(not(doc))]
        const _: () = {
            #[allow(dead_code, missing_docs, unnameable_types, missing_debug_implementations, missing_copy_implementations)]
            $($vis)* enum __ThisAccessor {}
            impl<$($param)*> $Ready where $($where)* {
                $crate::__wirewrap_accessor! {
                    same { [<__Visible>] [(): __ww::Same<__ThisAccessor, __Visible>, $($bound)*] $get $s $attrs [pub] $found }
                }
            }
        };
        #[cfg(doc)]
        impl<$($param)*> $Ready where $($where)* {
            $crate::__wirewrap_accessor! { same { [] [$($bound)*] $get $s $attrs [$($vis)*] $found } }
        }
    };
}

/// `verdict { [generics] [where] [macro for the body] 's attributes [visibility] found }`
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_accessor {
    // It only reads a cell, which the optimiser can often see to be full.
    (
        same {
            $generics:tt $where:tt $get:tt $s:tt { $docs:tt $lints:tt $attrs:tt [[inline]] $opaque:tt } $vis:tt
            { id: $id:tt, kind: $kind:tt, types: $types:tt, start: [$($start:ident)+], $($view:tt)* }
        }
    ) => {
        $crate::__wirewrap_accessor! { same {
            $generics $where $get $s { $docs $lints $attrs [[inline(always)]] $opaque } $vis
            { id: $id, kind: $kind, types: $types, start: [$($start)+], $($view)* }
        } }
    };
    // same { [] [] [__wirewrap_ask] 'a { [] [] [] [[inline]] [] } [pub] { id: { uart 0 binds [] }, kind: { .. plain [] [] [] },
    // .. } }
    (
        same {
            [$($generics:tt)*] [$($where:tt)*] [$get:ident $($real:tt)?] $s:tt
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
            $crate::$get!(
                $($real)? { get() on self } { id: { $name $n $($id)* }, kind: { $kind }, types: { $T $V () }, $($view)* }
            )
        }
    };
    ($($none:tt)*) => {};
}
