//! What only a container turns into code, checked in the partial where it is written.

/// `impl [scope] family $(record)*`: checks a partial's aliases, clones and list members and, if
/// it is `Sync`, its singletons. The method's opaque type carries an error on to the hosts.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_checks {
    ({ [$($param:tt)*] $scope:tt [$($where:tt)*] } [$checker:ty] $family:tt $($record:tt)*) => {
        impl<$($param)*> $checker where $($where)* {
            fn check(self) -> __ww::Built<(), impl __ww::Edges> {
                let __scope = self.__job::<__ww::Build>();
                $($crate::__wirewrap_checks!(@each __scope $family $record);)*
                __ww::Built((), __ww::PhantomData::<()>)
            }
        }
    };
    (@each $scope:tt $family:tt {
        $n:tt $name:tt $role:tt $from:tt [$kind:tt $store:tt $give:tt $($maker:tt)*] [$ty:tt $value:tt $key:tt]
        [$named:tt $start:tt $converts:tt [$($list:tt)*] $hook:tt] $($field:tt)*
    }) => {
        $crate::__wirewrap_checks!(@$give $scope $n $name $ty);
        $crate::__wirewrap_checks!(@$family $store $ty);
        $(__wirewrap_holder!($list _ __wirewrap_checks { $scope $name $value });)*
    };
    (@alias $scope:tt $n:tt $name:tt [$ty:ty]) => { let _: $ty = $crate::__wirewrap_slot!(@alias $scope, $n $name [$ty]); };
    (@clone $scope:tt $n:tt $name:tt [$ty:ty]) => { let _: $ty = $scope.__any::<__ww::Shared<'_, $ty>>().cloned::<$ty>(); };
    (@sync once [$ty:ty]) => { __ww::stored_between_threads::<$ty>(); };
    (@$($nothing_to_check:tt)*) => {};
    ([{ $n:tt $list:tt $role:tt $from:tt $kind:tt [[$item:ty] $($types:tt)*] $($field:tt)* }] { $scope:tt $name:tt [$value:ty] }) => {
        let __value: $value = $scope.__any();
        let _: $item = $crate::__wirewrap_coerce!($name: $item = __value);
    };
    ($unknown:tt $args:tt) => {};
}
