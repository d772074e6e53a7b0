//! What containers and partials share: the scope, its methods and its table of keys.

/// `context context [visibility] [host parameter] [host] [other parameters] impl impl [sections] [own] [hooked]`,
/// where `impl` is `{ [parameters,] [scope] [where] }`, for an impl on the scope.
///
/// The scope's type mentions `__SOUND`. If that is erroneous, so is the scope, and rustc reports
/// nothing about its impls, or about whatever a method call on it gives.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_wiring {
    (
        $cx:tt { $mode:tt $name:tt $s:tt $fresh:tt $family:tt $error:tt $fallible:tt $parents:tt [$($param:tt)*] [$($arg:tt)*] $where:tt [$owner:ty] }
        [$($vis:tt)*] [$($host_param:tt)?] [$host:ty] [$params:ty] $impl:tt { [$($impl_param:tt)*] [$scope:ty] [$($impl_where:tt)*] }
        $sections:tt [$($own:tt)*] [$($hooked:tt)*]
    ) => {
        $($vis)* struct __Wiring<H, Job = __ww::Build, X = (), Sound = [(); 0]>(H, __ww::PhantomData<fn() -> (Job, X, Sound)>);

        type __Scope<$($param)* $($host_param,)? __Job = __ww::Build> = __Wiring<$host, __Job, $params, [(); __SOUND]>;

        impl<H: __ww::Copy, Job, X, Sound> __ww::Copy for __Wiring<H, Job, X, Sound> {}

        impl<H: __ww::Copy, Job, X, Sound> __ww::Clone for __Wiring<H, Job, X, Sound> {
            #[inline]
            fn clone(&self) -> Self {
                *self
            }
        }

        impl<H, Job, X, Sound> __Wiring<H, Job, X, Sound> {
            #[inline]
            fn __host(self) -> H {
                self.0
            }

            #[inline]
            fn __pass<T>(self, __value: T) -> T {
                __value
            }

            fn __any<T>(self) -> T {
                __ww::ruled_out()
            }

            #[inline]
            pub fn __job<Other>(self) -> __Wiring<H, Other, X, Sound> {
                __Wiring(self.0, __ww::PhantomData)
            }
        }

        impl<$($impl_param)*> __ww::Scope for $scope where $($impl_where)* {
            type Owner = $owner;
        }

        impl<$($impl_param)*> $scope where $($impl_where)* {
            $($crate::__wirewrap_if_live! { __wirewrap_maker $cx $own })*
        }

        impl<$($impl_param)*> __Scope<$($arg)* $($host_param,)? __ww::Convert> where $($impl_where)* {
            $($crate::__wirewrap_converter! { $cx $own })*
        }

        impl<$($impl_param)*> __Scope<$($arg)* $($host_param,)? __ww::Dispose> where $($impl_where)* {
            $($crate::__wirewrap_if_live! { __wirewrap_hook $cx $hooked })*
        }

        $($crate::__wirewrap_lookup! { same { $mode $name $impl $own $own } })*

        $crate::__wirewrap_hosting! { $cx $impl [$($arg)* $($host_param,)?] $sections }
    };
}

/// `holder { mode Name impl record record }`: the row of the table of keys for a record of the
/// declaration itself. An override has one only if it shadows a parent.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_lookup {
    (same {
        $mode:tt $owner:tt { [$($param:tt)*] [$scope:ty] [$($where:tt)*] } $record:tt
        { $n:tt $name:tt [$role:tt] $from:tt [$kind:tt $store:tt take $($maker:tt)*] [$ty:tt $value:tt [$key:ty]] [$named:tt $($how:tt)*] $($field:tt)* }
    }) => {
        const _: () = {
            #[allow(non_camel_case_types)]
            mod __moved {
                pub struct $name;
            }

            impl<$($param)*> __ww::Lookup<$key, $crate::__wirewrap_route!($named $role $n)> for $scope where $($where)* {
                type At = __ww::At<$n, __ww::Moved<__moved::$name>>;

                #[inline(always)]
                fn get(self) -> $key {
                    $crate::__wirewrap_supply!($mode $owner self $record)
                }
            }
        };
    };
    (same {
        $mode:tt $owner:tt { [$($param:tt)*] [$scope:ty] [$($where:tt)*] } $record:tt
        { $n:tt $name:tt [$role:tt] $from:tt $kind:tt [$ty:tt $value:tt [$key:ty]] [$named:tt $($how:tt)*] $($field:tt)* }
    }) => {
        impl<$($param)*> __ww::Lookup<$key, $crate::__wirewrap_route!($named $role $n)> for $scope where $($where)* {
            type At = __ww::At<$n>;

            #[inline(always)]
            fn get(self) -> $key {
                $crate::__wirewrap_supply!($mode $owner self $record)
            }
        }
    };
    (same { $mode:tt $owner:tt $impl:tt $record:tt { $n:tt $name:tt [binds override] $($field:tt)* } }) => {
        __wirewrap_holder! { $name $n __wirewrap_lookup { $mode $owner $impl $record { $n $name [binds] $($field)* } } }
    };
    ($other:tt $args:tt) => {};
}

/// `[NAMED] role number`: where a record is in the table of keys.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_route {
    ([] binds $n:tt) => { __ww::Keyed<__ww::Bound<__ww::Own>> };
    ([] needs $n:tt) => { __ww::Keyed<__ww::Needed> };
    ([NAMED] $role:tt $n:tt) => { __ww::Named<$n> };
}

/// `mode Name scope record`: the key of the record that provides a name. A partial asks its host.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_supply {
    (partial $owner:tt $scope:tt { $n:tt $name:tt $($field:tt)* }) => { $owner::__Host::$name($scope.__host()) };
    (container $owner:tt $scope:tt { $n:tt $name:tt $role:tt $from:tt $kind:tt $types:tt [$named:tt $start:tt $converts:tt $($how:tt)*] $($field:tt)* }) => {
        $crate::__wirewrap_supply!(@convert $converts $scope $from $name $crate::__wirewrap_supply!(@value $scope $name $kind $start $n $from))
    };
    (@value $scope:tt $name:tt [$kind:tt $store:tt take $($maker:tt)*] $start:tt $n:tt $from:tt) => {
        __ww::consume($crate::__wirewrap_take!(($scope.__host()) $store $start $n $name $from), $crate::__private::stringify!($name))
    };
    (@value $scope:tt $name:tt $($kind:tt)*) => { $scope.__host().$name() };
    (@convert [] $scope:tt $from:tt $name:tt $value:expr) => { $value };
    (@convert $converts:tt $scope:tt $from:tt $name:tt $value:expr) => {
        $crate::__wirewrap_origin!($scope, $from).__job::<__ww::Convert>().$name($value)
    };
}

/// `scope, from`: the scope of the declaration in which a record is written.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_origin {
    ($scope:expr, []) => { $scope };
    ($scope:expr, [$info:tt $k:tt [$($id:tt)*] $at:tt]) => {{
        let __scope = $scope;
        $(let __scope = __ww::Enter::<$id>::enter(__scope);)*
        __scope
    }};
}

/// `scope holder`: a record's key, whether or not it is `named`.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_fetch {
    ($scope:tt { $n:tt $name:tt [$role:tt $($override:tt)?] [] $kind:tt [$ty:tt $value:tt [$key:ty]] [$named:tt $($how:tt)*] $($field:tt)* }) => {
        __ww::fetch::<$key, $crate::__wirewrap_route!($named $role $n), _>($scope)
    };
    ($scope:tt {
        $n:tt $name:tt [$role:tt $($override:tt)?] [$info:tt $k:tt $ids:tt [$at:tt $($outer:tt)*]] $kind:tt [$ty:tt $value:tt [$key:ty]]
        [$named:tt $($how:tt)*] $($field:tt)*
    }) => {
        __ww::fetch::<$key, $crate::__wirewrap_route!($named $role $at), _>($crate::__wirewrap_origin!($scope, [$info $k $ids []]))
    };
}

/// `verdict { { mode impl } record }`: lets an alias reach the record's value by its number. A
/// partial only checks the types.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_slot {
    (same { $cx:tt { $n:tt $name:tt $role:tt $from:tt [$kind:tt $store:tt take $($maker:tt)*] $($field:tt)* } }) => {};
    (same { { $mode:tt { [$($param:tt)*] [$scope:ty] [$($where:tt)*] } } { $n:tt $name:tt $role:tt $from:tt $kind:tt [$ty:tt [$value:ty] $key:tt] $($field:tt)* } }) => {
        impl<$($param)*> __ww::Slot<$n, $value> for $scope where $($where)* {
            #[inline]
            fn value(self) -> $value {
                $crate::__wirewrap_slot!(@$mode self $name)
            }
        }
    };
    (@container $scope:tt $name:tt) => { $scope.__host().$name() };
    (@partial $scope:tt $name:tt) => { __ww::ruled_out() };
    (@all [] $($rest:tt)*) => {};
    (@all $aliases:tt $cx:tt [$($record:tt)*]) => { $($crate::__wirewrap_if_live! { __wirewrap_slot $cx $record })* };
    (@alias $scope:expr, $n:tt $name:tt [$ty:ty]) => {{
        let __value = __ww::Slot::<{ __ww::alias_target(__DECLS, $n) + __SOUND }, _>::value($scope);
        $crate::__wirewrap_coerce!($name: $ty = __value)
    }};
    ($verdict:tt $args:tt) => {};
}
