//! Extending a partial, in a container or in another partial.

/// `generics mode Name 's [partials] $(section found $(member found)*)*`
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_hosting {
    ($generics:tt $mode:tt $name:tt $s:tt [$($partial:tt)*] $(section $section:tt $(member $member:tt)*)*) => {
        $($crate::__wirewrap_hosting! { @section $generics $mode $name $s $partial $section [$($member)*] })*
    };
    (
        @section { [$($param:tt)*] [$($arg:tt)*] [$($where:tt)*] } $mode:tt $name:tt $s:tt
        { $id:ident $previous:tt [$($path:tt)*] $marker:tt $bare:tt $generic:tt }
        { id: $section:tt, row: $row:tt, body: $body:tt } [$($member:tt)*]
    ) => {
        impl<$($param)* __Job> __ww::Enter<$id> for __Scope<$($arg)* __Job> where $($where)* {
            type Inner = <$marker as __ww::Hosted<$s, __Table<$($arg)*>>>::Scope<__Job>;
        }

        // The partial's keys are the host's too.
        impl<$($param)* __Key, __How, __Sort, __Route>
            __ww::Lookup<__Key, __How, __ww::Bound<__Sort>, __ww::Via<$id, $crate::__wirewrap_route!(_ $row), __Route>>
            for __Table<$($arg)*>
        where
            <$marker as __ww::Hosted<$s, Self>>::Table: __ww::Lookup<__Key, __How, __ww::Bound<__Sort>, __Route>,
            $($where)*
        {
            #[inline(always)]
            fn get(self) -> __Key {
                __ww::fetch::<__Key, __How, __ww::Bound<__Sort>, __Route, _>(<$marker as __ww::Hosted<$s, Self>>::table(self))
            }
        }

        impl<$($param)*> $($path)*::__Host<&$s $marker> for __Table<$($arg)*> where $($where)* {
            $($crate::__wirewrap_hosted! { { $mode $name $id } $member })*
        }

        impl<$($param)*> $($path)*::__Lends<&$s $marker> for __Table<$($arg)*> where $($where)* {
            $($crate::__wirewrap_lends! { { $mode $name $s } $member })*
        }

        impl<$($param)*> __Scope<$($arg)* __ww::Wanted<$id>> where $($where)* {
            $($crate::__wirewrap_wanted! { $marker $member })*
        }
    };
}

/// `{ mode Name id } member`: the method through which the partial gets the key of one of its names.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_hosted {
    ($host:tt { id: $id:tt, row: { nothing $($row:tt)* }, body: $body:tt }) => {};
    ($host:tt { id: { $name:tt $n:tt override $from:tt }, $($view:tt)* }) => {
        __wirewrap_holder! {
            $name $n __wirewrap_if_same { $crate::__wirewrap_hosted! { $host { id: { $name $n binds $from }, $($view)* } } }
        }
    };
    ({ $mode:tt $Owner:tt $id:tt } { id: { $name:tt $n:tt binds $from:tt }, row: $row:tt, body: $body:tt }) => {
        #[inline(always)]
        fn $name(self) -> $crate::__wirewrap_key!($row) {
            $crate::__wirewrap_hosted!(
                @body $mode $Owner $name $n (__sound(self)) { id: { $name $n binds $from }, row: $row, body: $body }
            )
        }
    };
    (
        { $mode:tt $Owner:tt $id:tt }
        {
            id: { $name:tt $n:tt needs $from:tt },
            row: {
                needed $named:tt $Kind:tt $when:tt, route: { [[$direct:tt] $leaf:tt] $At:tt }, types: { $T:tt $V:tt $K:tt },
                $($row:tt)*
            },
            body: $body:tt
        }
    ) => {
        #[inline(always)]
        fn $name(self) -> $K {
            $crate::__wirewrap_if_omitted!($name {
                __ww::ruled_out()
            } else {
                __scope(self).__job::<__ww::Wanted<$id>>().$name().0
            })
        }
    };
    // That of an inner partial has been met there.
    ($host:tt { id: { $name:tt $n:tt needs $from:tt }, $($view:tt)* }) => {};

    (@body partial $Owner:tt $name:tt $n:tt $table:tt $found:tt) => {
        $crate::__wirewrap_supply! { { partial $Owner key _ on $table } $found }
    };
    (@body container $Owner:tt $name:tt $n:tt $table:tt $found:tt) => {
        __wirewrap_winner! { $name $n __wirewrap_hosted { $table $found } }
    };
    ($(same)? $(none)? { $table:tt $found:tt }) => { $crate::__wirewrap_supply! { { container _ key _ on $table } $found } };
    ([{ id: { $name:tt $n:tt omits $from:tt }, $($view:tt)* }] { $table:tt $found:tt }) => { __ww::ruled_out() };
    ([$winner:tt] { $table:tt $found:tt }) => {
        $crate::__wirewrap_keeps_key!(
            ($crate::__wirewrap_supply! { { container _ key _ on $table } $winner }), $winner replaces $found
        )
    };
}

/// `(key), override replaces holder`: the override's key, which must be that of the holder.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_keeps_key {
    (
        $key:tt,
        {
            id: $id:tt,
            row: { $given:tt $named:tt $Kind:tt $when:tt, route: $route:tt, types: { $T:tt $V:tt $K:tt }, $($more:tt)* },
            body: $body:tt
        }
        replaces { id: $its_id:tt, row: $row:tt, body: $its_body:tt }
    ) => {{
        let __key = $key;
        __ww::Given::<_, $crate::__wirewrap_key!($row)>::new(__key).keeps_key::<$T>()
    }};
}

/// `{ mode Name 's } member`: the same for the reference to an `arc` or `rc` binding.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_lends {
    ({ $mode:tt $Owner:tt $s:tt } { id: { $name:tt $n:tt $($id:tt)* }, row: { counted $($row:tt)* }, body: $body:tt }) => {
        __wirewrap_holder! { $name $n __wirewrap_if_same {
            #[inline(always)]
            fn $name(self) -> $crate::__wirewrap_lends!(@type $($row)*) {
                $crate::__wirewrap_in_use! {
                    __wirewrap_supply { $mode $Owner borrowed _ on (__sound(self)) }
                    { id: { $name $n $($id)* }, row: { counted $($row)* }, body: $body }
                }
            }
        } }
    };
    ($host:tt { id: $id:tt, row: { $given:ident $($row:tt)* }, body: $body:tt }) => {};
    (@type $named:tt $Kind:tt $when:tt, route: $route:tt, types: $types:tt, as: $as:tt, entry: [$entry:tt $there:tt]) => {
        <$entry as __ww::CountedEntry<$there, ()>>::Borrowed
    };
}

/// `(marker) member`: the function that meets a need of the partial: a list or a `named` need by its
/// name, and any other by its type.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_wanted {
    (
        $marker:tt
        {
            id: { $name:tt $n:tt needs [$Partial:tt] },
            row: {
                needed $named:tt $Kind:tt $when:tt, route: { [[$direct:tt] $leaf:tt] $At:tt }, types: { $T:tt $V:tt $K:tt },
                $($row:tt)*
            },
            body: $body:tt
        }
    ) => {
        $crate::__wirewrap_if_omitted! {
            $name {} else { $crate::__wirewrap_wanted! { @meet $Kind $named $name $Partial $marker $K } }
        }
    };
    ($marker:tt { id: $other_member:tt, row: $row:tt, body: $body:tt }) => {};

    (@meet Needs [] $name:tt $Partial:tt $marker:tt $K:tt) => {
        #[inline(always)]
        fn $name(self) -> __ww::Built<$K, impl __ww::Edges> {
            __ww::meet(self.0, __ww::PhantomData::<$marker>, 0, __ww::itself)
        }
    };
    (@meet $Kind:tt $named:tt $name:tt $($need:tt)*) => { __wirewrap_holder! { $name _ __wirewrap_wanted { $name $($need)* } } };
    ([$holder:tt] { $name:tt $Partial:tt $marker:tt $K:tt }) => {
        #[inline(always)]
        fn $name(self) -> __ww::Built<$K, impl __ww::Edges> {
            $crate::__wirewrap_call!(
                (self.0) [(__ww::itself::<$K>)] [($name)], who: $marker, phase: 0, want: $K, when: (__ww::Now)
            )
        }
    };
    ($(none)? $(taken)? { $name:tt $Partial:tt $marker:tt $K:tt }) => {
        fn $name(self) -> __ww::Built<$K, ()> {
            $crate::__wirewrap_mistake!(MetByName $name $Partial);
            __ww::ruled_out()
        }
    };
}
