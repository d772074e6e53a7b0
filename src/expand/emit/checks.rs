//! What only a container turns into code, checked in the partial where it is written.

/// `generics family [records]`: checks each binding's conversions, its lists and what its kind asks for.
/// The function's opaque type carries an error on to the hosts.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_checks {
    (
        { [$($param:tt)*] [$($arg:tt)*] [$($where:tt)*] } $family:ident
        [$({ $n:tt $found:tt $face:tt $failure:tt $lists:tt })*]
    ) => {
        impl<$($param)*> __Scope<$($arg)* __ww::Nobody> where $($where)* {
            fn __check(self) -> __ww::Built<(), impl __ww::Edges> {
                $($crate::__wirewrap_checks!(@binding self $family $lists $found $found);)*
                __ww::Built((), __ww::PhantomData::<()>)
            }
        }
    };
    // An inner partial has checked its own.
    (@binding $scope:tt $family:ident $lists:tt { id: { $name:tt $n:tt $role:tt [$Partial:tt] }, $($view:tt)* } $found:tt) => {};
    (
        @binding $scope:tt $family:ident [$($list:ident)*] $found:tt
        {
            id: { $name:tt $n:tt $role:tt [] },
            row: { $given:tt $named:tt $Kind:tt $when:tt, route: $route:tt, types: { $T:tt $V:tt $K:tt }, as: $as:tt, entry: [] },
            body: { $kind:ident $start:tt $form:tt $after:tt $s:tt }
        }
    ) => {
        $crate::$kind!(check $family $scope { $name $n $T $V $s });
        $crate::__wirewrap_checks!(@as $as $scope $name $V $K);
        $crate::__wirewrap_checks!(@role $role [$name $n] { $scope $K $found });
        $(__wirewrap_holder!($list _ __wirewrap_check_member { $scope $kind $name $V $s });)*
    };

    (@as [] $scope:tt $name:tt $V:tt $K:tt) => {};
    (@as [as] $scope:tt $name:tt $V:tt $K:tt) => {
        let __value = $scope.__pass(__ww::any::<$V>());
        let _: $K = $crate::__wirewrap_coerce!($name: $K = __value);
    };

    (@role $(binds)? $(needs)? $(omits)? $(results)? $(section)? [$name:tt $n:tt] $args:tt) => {};
    (@role override [$name:tt $n:tt] $args:tt) => { __wirewrap_holder!($name $n __wirewrap_checks $args) };
    ($(same)? $(taken)? { $scope:tt $K:tt $found:tt }) => {};
    ([$holder:tt] { $scope:tt $K:tt $found:tt }) => {
        let _ = $crate::__wirewrap_keeps_key!(($scope.__pass(__ww::any::<$K>())), $found replaces $holder);
    };
}
