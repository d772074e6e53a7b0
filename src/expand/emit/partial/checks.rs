//! What only a container turns into code, checked in the partial where it is written.

/// `{ [parameters] [the scope's arguments] [where] } family [own]`: checks each binding's lists, what its kind asks for,
/// and the key of an override. The function's opaque type carries an error on to the hosts.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_checks {
    // { ['a,] ['a, 'a, __ww::Nobody,] [] } local [{ [binds .] [kept] [] [] [sinks] found {..} }]
    (
        { [$($param:tt)*] [$($arg:tt)*] [$($where:tt)*] } $family:ident
        [$({ $role:tt $marks:tt $start:tt $hook:tt $into:tt $found:tt $more:tt })*]
    ) => {
        impl<$($param)*> __Scope<$($arg)*> where $($where)* {
            fn __check(self) -> __ww::Built<(), impl __ww::Edges> {
                $($crate::__wirewrap_checks!(@binding self $family $into $found $found);)*
                __ww::Built((), __ww::PhantomData::<()>)
            }
        }
    };
    // @binding self local [sinks] found { id: { uart 1 binds [] }, .. in: { partial any [] 'a .. } }
    (
        @binding $scope:tt $family:ident [$($list:ident)*] $found:tt
        {
            id: { $name:tt $n:tt $($id:tt)* }, kind: { $kind:ident $Kind:tt $given:tt $named:tt $as:tt $override:tt },
            types: { $T:tt $V:tt $K:tt }, start: $start:tt, place: { $home:ident $($place:tt)* },
            in: { partial any [] $s:tt $($in:tt)* }
        }
    ) => {
        $crate::$kind!(check $family $scope { $name $n $T $V $s });
        $crate::__wirewrap_checks!(@as $as $home $scope $name $V $K);
        $crate::__wirewrap_if_any!($override {
            __wirewrap_holder!($name $n __wirewrap_checks { $scope $as $name $V $K $found })
        } else {});
        $(__wirewrap_holder!($list _ __wirewrap_check_member { $scope $kind $name $V $s });)*
    };

    // The row of a record that the partial has itself makes the conversion.
    (@as [as] held $scope:tt $name:tt $V:tt $K:tt) => {
        let __value = $scope.__pass(__ww::any::<$V>());
        let _: $K = $crate::__wirewrap_coerce!($name: $K = __value);
    };
    (@as $($other:tt)*) => {};

    ($(same)? $(taken)? { $($override:tt)* }) => {};
    ([$holder:tt] { $scope:tt $as:tt $name:tt $V:tt $K:tt $found:tt }) => {
        $crate::__wirewrap_checks!(@as $as held $scope $name $V $K);
        let _ = $crate::__wirewrap_keeps_key!(($scope.__pass(__ww::any::<$K>())), $found replaces $holder);
    };
}
