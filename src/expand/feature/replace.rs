//! `: Replaceable`. The container has a *spare* for each record, which `replace` fills, and which is asked before the record.

/// `how on table found or { real }`: the replacement, or else the real value.
///
/// For `key` and `lent` that is as `__wirewrap_give` has them. For `[value Item]` and `[member Item]` it is an `Option` of a
/// list's item, and there is no replacement unless the record's key is of that type.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_spare {
    // The body of an accessor.
    ($found:tt { get() on $table:tt } $as_key:tt) => { $crate::__wirewrap_give!(key on $table $found) };

    ($how:tt on $table:tt { id: $id:tt, kind: { $kind:tt $Kind:tt moved $($words:tt)* }, $($view:tt)* } or $real:tt) => { $real };
    (
        $how:tt on $table:tt
        {
            id: $id:tt, kind: $kind:tt, types: $types:tt, start: $start:tt, place: { $home:tt $At:tt $field:tt $($place:tt)* },
            in: $in:tt
        }
        or $real:tt
    ) => {
        $crate::__wirewrap_spare!(@$how (&$table.__storage.phase.spares.$field) $real)
    };
    (@key $spare:tt $real:tt) => {
        match $spare.cloned() { __ww::Some(__spare) => __spare, __ww::None => $real }
    };
    (@lent $spare:tt $real:tt) => {
        match $spare.get() { __ww::Some(__spare) => &**__spare, __ww::None => $real }
    };
    (@[$how:ident $Item:tt] $spare:tt $real:tt) => {{
        #[allow(unused_imports)]
        use __ww::OtherItem as _;
        match __ww::InList($spare, __ww::PhantomData::<fn($Item)>).$how() {
            __ww::Some(__spare) => __spare,
            __ww::None => $real,
        }
    }};
}

/// `{ [visibility] family 's generics Owner Ready [all] { [parameters] [where] } } $({ found more })*`: the spares, and
/// `replace`. The last generics are those for which the storage has its types: without a lifetime in the header, for `'static`.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_replaceable {
    // { [pub] sync 'a { ['a,] ['a,] [] } (App<'a>) (App<'a, Started>) [all] } { { id: { db 0 binds [] }, .. } {..} }
    (
        {
            [$($vis:tt)*] $family:ident $s:tt { [$($param:tt)*] [$($arg:tt)*] [$($where:tt)*] } $Owner:tt $Ready:tt $all:tt
            $stored:tt
        }
        $({
            {
                id: $id:tt, kind: $kind:tt, types: { $T:tt $V:tt $K:tt }, start: $start:tt,
                place: { $home:tt $At:tt $field:tt $route:tt $($place:tt)* }, in: $in:tt
            }
            $more:tt
        })*
    ) => {
        type __Held = __ww::held::$family;
        #[allow(deprecated, missing_debug_implementations, missing_docs, unnameable_types)]
        pub struct __Spares<$($param)*> where $($where)* {
            $($field: __ww::Spare<__Held, $K>,)*
            __needs: __ww::SpareNeeds<__Held>,
            __parameters: __ww::PhantomData<fn() -> (&$s (), $Owner)>,
        }
        #[allow(deprecated)]
        const _: () = {
            impl<$($param)*> __ww::Empty for __Spares<$($arg)*> where $($where)* {
                const EMPTY: Self = Self {
                    $($field: __ww::Empty::EMPTY,)* __needs: __ww::Empty::EMPTY, __parameters: __ww::PhantomData
                };
            }
            $(__wirewrap_verdict! {
                $id __wirewrap_in_use {
                    __wirewrap_replaceable { $stored $Ready $route }
                    { id: $id, kind: $kind, types: { $T $V $K }, start: $start, place: { $home $At $field $route $($place)* },
                      in: $in } {}
                }
            })*
            __wirewrap_recall! { unmet __wirewrap_spare_needs { { [$($param)*] [$($arg)*] [$($where)*] } $Ready $all } }
            __wirewrap_recall! { joiners __wirewrap_joins_by_key { $s { [$($param)*] [$($arg)*] [$($where)*] } } }

            impl<$($param)*> __ww::Replaceable for $Ready where $($where)* {
                type Boxed = __Held;
                const RECORDS: &'static __ww::Records = &__RECORDS;
                const BY_KEY: &'static [__ww::Joint] = __Checks::JOINTS;
                fn spares(&mut self) -> (&mut __ww::Replacements, &mut __ww::SpareNeeds<__Held>) {
                    (&mut self.__storage.phase.replaced, &mut self.__storage.phase.spares.__needs)
                }
                fn needs(&self) -> &__ww::SpareNeeds<__Held> {
                    &self.__storage.phase.spares.__needs
                }
            }
            impl<$($param)*> $Owner where $($where)* {
                /// Puts `value` wherever `Key` would go. The binding's constructor then runs only if something asks for it under
                /// another key.
                #[must_use]
                $($vis)* fn replace<Key>(
                    mut self: __ww::Replacing<
                        Self, &$s $Ready, Key, $Ready, impl __ww::WayTo<&$s $Ready, Key, $Ready, [(); __SOUND]>,
                    >,
                    value: Key,
                ) -> Self {
                    __ww::replace::<&$s $Ready, Key, $Ready, _>(&mut self.__storage.started, value);
                    self
                }
            }
        };
    };

    // A row leads to the spare of the record that is in use.
    (
        { { [$($param:tt)*] [$($where:tt)*] } $Ready:tt $route:tt }
        {
            id: { $name:tt $n:tt $($id:tt)* }, kind: $kind:tt, types: { $T:tt $V:tt $K:tt }, start: $start:tt,
            place: { $home:tt $At:tt $field:tt $($place:tt)* }, in: $in:tt
        }
    ) => {
        impl<$($param)*> __ww::HasSpare<$route, $K> for $Ready where $($where)* {
            fn spare(&mut self) -> (__ww::usize, &mut __ww::Spare<__Held, $K>) {
                ($n, &mut self.__storage.phase.spares.$field)
            }
        }
    };
}

/// `unmet { generics Ready [all] }`: with `needs ..`, the keys of the needs that nothing binds.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_spare_needs {
    (Spared { $generics:tt $Ready:tt $all:tt }) => {
        $crate::__wirewrap_select! { needs __wirewrap_spare_needs { $generics $Ready } $all }
    };
    ($unmet:ident $labels:tt) => {};
    (
        { { [$($param:tt)*] [$($arg:tt)*] [$($where:tt)*] } $Ready:tt }
        $({ id: { $name:tt $n:tt $($id:tt)* }, kind: $kind:tt, types: { $T:tt $V:tt $K:tt }, $($view:tt)* })*
    ) => {
        trait __Unmet<$($param)*>: $(__ww::Lists<__ww::If<__ww::Flag<{ __RECORDS.is_unmet($n) }>, $K, ()>> +)* where $($where)* {}
        impl<$($param)* __Key> __ww::Lacks<__Key> for $Ready where dyn __Unmet<$($arg)*>: __ww::Lists<__Key>, $($where)* {}
    };
}

/// `[$([list found])*] { 's generics }`: says of each member of a list whether the list takes its key.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_joins_by_key {
    ([$([$list:ident { id: $id:tt, $($view:tt)* }])*] { $s:tt { [$($param:tt)*] [$($arg:tt)*] [$($where:tt)*] } }) => {
        impl<$($param)*> __Checks<$($arg)*> where $s: 'static, $($where)* {
            const JOINTS: &'static [__ww::Joint] = {
                #[allow(unused_imports)]
                use __ww::OtherItem as _;
                &[$(__wirewrap_holder!($list _ __wirewrap_joins_by_key { { id: $id, $($view)* } })),*]
            };
        }
    };
    (
        [{ id: { $list:tt $n:tt $($its_id:tt)* }, kind: { $kind:tt $(List)? $(ArcList)? $(RcList)? $(InheritArcList)?
            $(InheritRcList)? plain $($words:tt)* }, types: { $U:tt $W:tt $L:tt }, $($its_view:tt)* }]
        { { id: { $name:tt $m:tt $($id:tt)* }, kind: $its_kind:tt, types: { $T:tt $V:tt $K:tt }, $($view:tt)* } }
    ) => {
        ($n, $m, {
            type __Joint<__Key, __List> = __ww::InList<'static, __Held, __Key, <__List as __ww::Items>::Item>;
            <__Joint<$K, $W>>::TAKES_VALUE | <__Joint<$K, $W>>::TAKES_MEMBER
        })
    };
    ($(none)? $(taken)? $([$no_list:tt])? { $member:tt }) => { (__ww::NONE, __ww::NONE, false) };
}
