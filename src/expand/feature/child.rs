//! What a container with a `parent` has.

/// `[parents] { 's [all] }`: the function that borrows the parent and, for an `inherit parent`, a row with every key that it
/// offers.
///
/// The edges are in the types of the functions that inherit. So those must not read a cell, whose type may depend on edges.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_parent_of {
    ([] $s:tt) => {};
    // [{ id: { app 0 binds [] }, kind: { __wirewrap_open_parent Parent .. }, types: { (&'p App) .. }, .. }] { 'a [all] }
    (
        [
            {
                id: $id:tt, kind: { $kind:ident $($words:tt)* }, types: { $T:tt $V:tt $K:tt }, start: $start:tt,
                place: { $home:tt $At:tt $($place:tt)* }, in: $in:tt
            }
            $($more:tt)*
        ]
        { $s:tt $all:tt }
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
            $crate::__wirewrap_parent_of! { @onward $kind $s $At $K $all $($more)* }
        } } }
    };
    (@onward __wirewrap_open_parent $s:tt $At:tt $K:tt $all:tt) => {
        $crate::__wirewrap_child_mask! { $all }
        __wirewrap_impl! {
            [__Key, __Theirs, __Found, __Way]
            __Table: __ww::Lookup<__Key, __ww::Keyed, __ww::Plain, __ww::Onward<$At, (__Theirs, __Found, __Way)>>
            where [&$s $K: __ww::Offers<__Key, __Theirs, __Found, __Way, __Taken>, __Found: __ww::Available<__Key, __Theirs>,]
            {
                #[inline(always)]
                fn get(self) -> __Key {
                    __ww::Offers::<__Key, __Theirs, __Found, __Way, __Taken>::offer(__scope(self).__parent())
                }
            }
        }
    };
    (@onward $($other:tt)*) => {};
}

/// `[all]`: the mask `__Taken`, of the parent's keys that give way to the child's. See `run/yielded.rs`.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_child_mask {
    ([$($entry:tt)*]) => {
        $crate::__wirewrap_select! { named __wirewrap_child_mask {} [$($entry)*] }
    };
    // Each mark takes two constants, so there is one for each list that may be inherited, and up to eight more.
    (
        {}
        $({
            {
                id: { $name:tt $n:tt $($id:tt)* }, kind: $kind:tt, types: $types:tt, start: $start:tt,
                place: { $(held $($held:lifetime)?)? $(inside)? $(none)? ($($digits:tt)*) $($place:tt)* }, in: $in:tt
            }
            $more:tt
        })*
    ) => {
        $crate::__wirewrap_child_mask! { @slots [$($n)*] [$($({ $n $kind } $($held)?)?)*] }
    };
    (
        @slots [$parent:tt $($a:tt $($b:tt $($c:tt $($d:tt $($e:tt $($f:tt $($g:tt $($h:tt $($others:tt)*)?)?)?)?)?)?)?)?]
        [$({
            $n:tt {
                $(__wirewrap_added_list $($added:lifetime)?)? $(__wirewrap_counted_list)? $(__wirewrap_list)? $(__wirewrap_alias)?
                $(__wirewrap_deferred)? $(InheritArcList)? $(InheritRcList)? $(ArcList)? $(RcList)? $(List)? $(Alias)?
                $(SharedAlias)? $(Deferred)? plain $($words:tt)*
            }
        })*]
    ) => {
        $crate::__wirewrap_child_mask! {
            @marks $($([list $n $n] $($added)?)?)*
            $([other 0 $a] $([other 1 $b] $([other 2 $c] $([other 3 $d] $([other 4 $e] $([other 5 $f] $([other 6 $g]
            $([other 7 $h])?)?)?)?)?)?)?)?
        }
    };
    (@marks $([$which:ident $i:tt $record:tt] $($none:lifetime)?)*) => {
        type __Taken = $(__ww::With<__ww::Taken<
            { __ww::taken::$which(__DECLS, __Checks::YIELDED, $i) / 64 },
            { __ww::taken::$which(__DECLS, __Checks::YIELDED, $i) % 64 },
        >,)* __ww::Live $(> $($none)?)*;
    };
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
