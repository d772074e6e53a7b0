//! Children. `parent name: P;` is a `shared input`, and `inherit name: Key;` asks it on each use.
//! `inherit parent name: P;` inherits every key.

#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_inherit {
    (decl { $name:tt $($rest:tt)* } $decl:tt) => { __wirewrap_recall!(parents __wirewrap_inherit { decl $name $decl }) };
    ([] { decl $name:tt $decl:tt }) => {{
        $crate::__wirewrap_mistake!(HasParent $name);
        $decl
    }};
    ([$($parent:tt)+] { decl $name:tt $decl:tt }) => { $decl };

    (maker $mode:ident { $name:tt $T:tt $V:tt, lints: $lints:tt, $($rest:tt)* }) => {
        __wirewrap_recall! { parents __wirewrap_inherit { maker $mode $name $T $lints } }
    };
    ([] { maker $mode:ident $name:tt $T:tt $lints:tt }) => {};
    // [{ id: { app 0 binds [] }, .. types: { (&'p App) .. }, .. }] { maker container db (&'p Db) [] }
    (
        [
            { id: $id:tt, kind: $kind:tt, types: { $P:tt $V:tt $K:tt }, start: $start:tt,
              place: { $home:tt $At:tt $field:tt $route:tt $($place:tt)* }, in: $in:tt }
            $($more:tt)*
        ]
        { maker $mode:ident $name:tt $T:tt [$($lint:tt)*] }
    ) => {
        $($lint)*
        #[inline]
        pub fn $name(self) -> __ww::Built<$T, (__ww::Along<(), $At>,)> {
            let __parent = &$crate::__wirewrap_inherit!(@$mode self $id $K $route);
            let __asked = __ww::Given(__parent, __ww::PhantomData::<fn($T)>);
            __ww::Built(self.__pass(__asked).inherited::<$T, _>(), __ww::PhantomData)
        }
    };
    // A container borrows its own field, so that it can inherit references through an `Arc`.
    (@container $scope:tt $id:tt $K:tt $route:tt) => {
        __wirewrap_verdict!($id __wirewrap_if_live {
            { *__scope($scope.0).__parent() } else { $crate::__wirewrap_inherit!(@partial $scope $id $K $route) }
        })
    };
    (@partial $scope:tt $id:tt $K:tt $route:tt) => { __ww::fetch::<$K, _, _, $route, _>($scope.0) };

    ($($question:tt)*) => { $crate::__wirewrap_transient! { $($question)* } };
}

#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_open_parent {
    (decl { $name:tt [] $vis:tt in partial $when:ident $fresh:tt } $decl:tt) => {{
        $crate::__wirewrap_mistake!(InContainer $name);
        $decl
    }};
    (decl $asks:tt $decl:tt) => { $decl.detail("inherit") };
    ($($question:tt)*) => { $crate::__wirewrap_shared_input! { $($question)* } };
}
