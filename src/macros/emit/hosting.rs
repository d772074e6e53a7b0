//! Extending a partial, in a container or in another partial.

/// `context impl [scope arguments,] [$(section [members])*]`
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_hosting {
    ($cx:tt $impl:tt $args:tt []) => {};
    ($cx:tt $impl:tt $args:tt [$($section:tt $members:tt)+]) => {
        struct __Partials;

        $($crate::__wirewrap_hosting! { @section $cx $impl $args $section $members })+
    };
    (
        @section
        { $mode:tt $name:tt $s:tt $fresh:tt $family:tt $error:tt $fallible:tt $parents:tt [$($param:tt)*] $args:tt [$($where:tt)*] [$owner:ty] }
        { [$($impl_param:tt)*] [$scope:ty] [$($impl_where:tt)*] } [$($scope_arg:tt)*]
        { $n:tt $partial:tt $role:tt $from:tt $kind:tt $types:tt $how:tt $face:tt [$id:tt $previous:tt [$($path:tt)*] [$marker:ty] $bare:tt] }
        [$($member:tt)*]
    ) => {
        impl<$($impl_param)*> __ww::Enter<$id> for $scope where $($impl_where)* {
            type Inner = <$marker as __ww::Scoped<$s, Self>>::Scope;

            #[inline]
            fn enter(self) -> Self::Inner {
                <$marker as __ww::Scoped<$s, Self>>::scope(self)
            }
        }

        // The partial's keys are the host's too.
        impl<$($impl_param)* __Key, __Route> __ww::Lookup<__Key, __ww::Keyed<__ww::Bound<__ww::Via<$id, __Route>>>> for $scope
        where
            <$marker as __ww::Scoped<$s, Self>>::Scope: __ww::Lookup<__Key, __ww::Keyed<__ww::Bound<__Route>>>,
            $($impl_where)*
        {
            // As a bound, `At = __At` would double the work at each level of partials.
            type At = __ww::After<$n, <<$marker as __ww::Scoped<$s, Self>>::Scope as __ww::Lookup<__Key, __ww::Keyed<__ww::Bound<__Route>>>>::At>;

            #[inline(always)]
            fn get(self) -> __Key {
                __ww::Lookup::<__Key, __ww::Keyed<__ww::Bound<__Route>>>::get(<$marker as __ww::Scoped<$s, Self>>::scope(self))
            }
        }

        impl<$($impl_param)*> $($path)*::__Host<$s, $marker> for $scope where $($impl_where)* {
            $($crate::__wirewrap_hosted! { $mode $name $member })*
        }

        impl<$($impl_param)*> __Scope<$($scope_arg)* __ww::Wanted<$id>> where $($impl_where)* {
            $($crate::__wirewrap_wanted! { $member })*
        }

        impl<$($param)*> __ww::Through<$s, $id, $owner> for __Partials where $($where)* {
            type Chain = (
                $($path)*::__Name,
                <$marker as __ww::Scoped<$s, __ww::Nobody>>::Scope,
                <Self as __ww::Through<$s, $previous, $owner>>::Chain,
            );
        }
    };
}

/// `mode Name member`: the method through which the partial gets the key of one of its names.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_hosted {
    (same { $mode:tt $owner:tt $record:tt { $n:tt $name:tt $role:tt $from:tt $kind:tt [$ty:tt $value:tt [$key:ty]] $($field:tt)* } }) => {
        #[inline(always)]
        fn $name(self) -> $key {
            __wirewrap_winner!($name $n __wirewrap_hosted { @$mode $owner self $record })
        }
    };
    ([$winner:tt] { @$mode:tt $owner:tt $scope:tt $record:tt }) => { $crate::__wirewrap_supply!($mode $owner $scope $winner) };
    ($verdict:tt { @$mode:tt $owner:tt $scope:tt $record:tt }) => { $crate::__wirewrap_supply!($mode $owner $scope $record) };
    ($verdict:tt $not_the_holder:tt) => {};

    ($mode:tt $owner:tt { $n:tt $name:tt [binds] $($field:tt)* }) => {
        $crate::__wirewrap_hosted! { same { $mode $owner { $n $name [binds] $($field)* } { $n $name [binds] $($field)* } } }
    };
    ($mode:tt $owner:tt { $n:tt $name:tt [binds override] $($field:tt)* }) => {
        __wirewrap_holder! { $name $n __wirewrap_hosted { $mode $owner { $n $name [binds override] $($field)* } { $n $name [binds] $($field)* } } }
    };
    ($mode:tt $owner:tt { $n:tt $name:tt [needs] [[$id:tt $($info:tt)*] $k:tt [$step:tt] $at:tt] $kind:tt [$ty:tt $value:tt [$key:ty]] $($field:tt)* }) => {
        #[inline(always)]
        fn $name(self) -> $key {
            self.__job::<__ww::Wanted<$id>>().$name().0
        }
    };
    ($mode:tt $owner:tt $of_an_inner_partial:tt) => {};
}

/// `member`: the method that meets a need of the partial: a list or a `named` need by its
/// name, and any other by its type.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_wanted {
    (
        { $n:tt $name:tt [needs] [[$id:tt $previous:tt $partial:tt $path:tt $marker:tt] $k:tt [$step:tt] $at:tt] [$kind:tt $($store:tt)*]
        [$ty:tt $value:tt $key:tt] [$named:tt $($how:tt)*] $($field:tt)* }
    ) => {
        $crate::__wirewrap_wanted! { @$kind $named $name $partial $marker $key }
    };
    ($other_member:tt) => {};

    (@Needs [] $name:tt $partial:tt $marker:tt $key:tt) => { $crate::__wirewrap_wanted! { @meet [] $name $marker $key } };
    (@meet $picks:tt $name:tt [$marker:ty] [$key:ty]) => {
        #[inline(always)]
        fn $name(self) -> __ww::Built<$key, impl __ww::Edges> {
            let (__edges, __site) = (__ww::PhantomData, __ww::site::<$marker, $key, __ww::Now>());
            let __scope = self.__job::<__ww::Build>();
            __ww::Built(__ww::wire(__scope, __site, $crate::__wirewrap_picks!(__scope $picks), __edges, __ww::itself::<$key>), __edges)
        }
    };
    (@$kind:tt $named:tt $name:tt $($need:tt)*) => { __wirewrap_holder! { $name _ __wirewrap_wanted { $name $($need)* } } };
    ([$holder:tt] { $name:tt $partial:tt $marker:tt $key:tt }) => { $crate::__wirewrap_wanted! { @meet [[$name]] $name $marker $key } };
    ($unknown:tt { $name:tt $partial:tt $marker:tt [$key:ty] }) => {
        fn $name(self) -> __ww::Built<$key, ()> {
            $crate::__wirewrap_mistake!(MetByName $name $partial);
            __ww::ruled_out()
        }
    };
}
