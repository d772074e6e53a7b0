//! `arc name: T = constructor;` and `rc ...` are kept in that pointer, and have two keys: a clone of
//! it, and `&T`.

#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_counted {
    (injected Arc $s:tt $T:tt $as:tt) => { __ww::Arc<$T> };
    (injected Rc $s:tt $T:tt $as:tt) => { __ww::Rc<$T> };
    (check sync $scope:tt { $name:tt $n:tt $T:tt $V:tt $s:tt }) => { __ww::stored_between_threads::<$V>() };
    (item, value: $value:tt, kept: $kept:tt) => { &**$kept };

    (cell $afters:tt { $name:tt $n:tt $T:tt $V:tt $s:tt }, $($rest:tt)*) => { __Once<$s, $V> };
    (room($how:ident) { $name:tt $n:tt $T:tt $V:tt $s:tt }, built: eager $($rest:tt)*) => {
        $crate::__wirewrap_room!($how $n $V)
    };

    (get() $($rest:tt)*) => { __ww::Clone::clone($crate::__wirewrap_counted!(kept() $($rest)*)) };
    (
        kept() $cell:tt, built: lazy [], by: ($root:tt, $function:tt), form: $form:ident,
        for: { $name:tt $n:tt $T:tt $V:tt $s:tt }
    ) => {
        $cell.get_or_init(move || <$V as __ww::From<$T>>::from(__ww::build($root, $function)))
    };
    (kept() $cell:tt, $($rest:tt)*) => { __ww::started($cell.get()) };
    (built() $cell:tt, $($rest:tt)*) => { $cell.get().map(__ww::Deref::deref) };
    (
        fill($value:tt) $cell:tt, built: $when:ident $start:tt, by: $by:tt, form: $form:ident,
        for: { $name:tt $n:tt $T:tt $V:tt $s:tt }
    ) => {
        __ww::filled($cell.set(<$V as __ww::From<$T>>::from($value)))
    };
    (step $args:tt $cell:tt, built: lazy [], $($rest:tt)*) => {{
        $crate::__wirewrap_counted!(kept() $cell, built: lazy [], $($rest)*);
        __ww::Ok(())
    }};
    (step $($rest:tt)*) => { $crate::__wirewrap_build! { __wirewrap_counted $($rest)* } };

    ($($question:tt)*) => { $crate::__wirewrap_singleton! { $($question)* } };
}

/// `given generics 's Marker At Key [entry]`: a partial's `CountedEntry` for a record.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_counted_entry {
    (counted { [$($param:tt)*] [$($where:tt)*] } $s:tt $Owner:tt $At:tt $K:tt $entry:tt) => {
        impl<$($param)* __Local> __ww::CountedEntry<$At, __Local> for &$s $Owner where $($where)* {
            type Owned = $crate::__wirewrap_counted_entry!(@owned $K $entry __Local);
            type Borrowed = &$s <$K as __ww::Deref>::Target;
        }
    };
    ($(plain)? $(needed)? $(moved)? $(nothing)? { $params:tt $where:tt } $s:tt $Owner:tt $At:tt $K:tt $entry:tt) => {};
    (@owned $K:tt [] $Local:tt) => { $K };
    (@owned $K:tt [$entry:tt $there:tt] $Local:tt) => { <$entry as __ww::CountedEntry<$there, $Local>>::Owned };
}

/// `generics Ready 's [$(found)*]`: a container `Provides` each such pointer that is injected by type.
/// That bound, unlike the one of `resolve`, can be written in a user's generic code.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_provides {
    ($generics:tt $Ready:tt $s:tt [$($found:tt)*]) => { $($crate::__wirewrap_provides! { @key $generics $Ready $s $found })* };
    (
        @key { [$($param:tt)*] [$($where:tt)*] } $Ready:tt $s:tt
        {
            id: { $name:tt $n:tt $($id:tt)* },
            row: { counted [] $Kind:tt $when:tt, route: $route:tt, types: { $T:tt $V:tt $K:tt }, as: $as:tt, entry: $entry:tt },
            body: $body:tt
        }
    ) => {
        __wirewrap_holder! { $name $n __wirewrap_if_same {
            $crate::__wirewrap_unless_omitted! { { id: { $name $n $($id)* } } {
                #[doc(hidden)]
                impl<$($param)*> $crate::Provides<
                    $s,
                    <$Ready as __ww::Flip<$crate::__wirewrap_counted_entry!(@owned $K $entry $Ready), [(); __SOUND]>>::Type,
                > for $Ready
                where
                    $($where)*
                {
                    #[inline]
                    fn provide(&$s self) -> $K {
                        __ww::fetch::<
                            $K, __ww::Keyed, _, $crate::__wirewrap_route!(_ { counted [] $Kind $when, route: $route, }), _,
                        >(__sound(self))
                    }
                }
            } }
        } }
    };
    (@key $generics:tt $Ready:tt $s:tt { id: $id:tt, row: { counted [NAMED] $($row:tt)* }, body: $body:tt }) => {};
    (
        @key $generics:tt $Ready:tt $s:tt
        { id: $id:tt, row: { $(plain)? $(needed)? [$($named:tt)?] $($list:tt)* }, body: $body:tt }
    ) => {};
}
