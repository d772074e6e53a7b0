//! `alias name: T = other;` is one more key, `&T`, for another binding's instance, and
//! `shared alias name: T = other;` is one for its clones.

#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_alias {
    (decl { $name:tt [$target:tt] $($rest:tt)* } $decl:tt) => { $decl.detail($crate::__private::stringify!($target)) };
    (edges $n:tt $row:tt) => { __ww::Row::Edges(const { &[__ww::alias_target(__DECLS, $n)] }) };
    (maker $mode:ident $recipe:tt) => {};
    (check $family:ident $scope:tt { $name:tt $n:tt $T:tt $V:tt $s:tt }) => {
        let _: $V = $crate::__wirewrap_alias!(@target ($scope.0) $name $n $V);
    };

    (
        get() $cell:tt, built: $when:ident $start:tt, by: ($root:tt, $function:tt), form: $form:ident,
        for: { $name:tt $n:tt $T:tt $V:tt $s:tt }
    ) => {
        $crate::__wirewrap_alias!(@target (__sound($root)) $name $n $V)
    };
    (@target $table:tt $name:tt $n:tt $V:tt) => {{
        let __value = __ww::Slot::<{ __ww::alias_target(__DECLS, $n) + __SOUND }, _>::value($table);
        $crate::__wirewrap_coerce!($name: $V = __value)
    }};

    ($($question:tt)*) => { $crate::__wirewrap_transient! { $($question)* } };
}

/// `generics mode [records]?`: if there are aliases, lets them reach each record's value by its number. A
/// partial only checks the types.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_slots {
    ($generics:tt $mode:ident) => {};
    ($generics:tt $mode:ident [$({ $n:tt $found:tt $($view:tt)* })*]) => {
        $($crate::__wirewrap_unless_replaced! { $found { $crate::__wirewrap_slots! { @slot $generics $mode $found } } else {} })*
    };
    (
        @slot $generics:tt $mode:ident {
            id: $id:tt, row: { $(moved)? $(needed)? $(nothing)? [$($named:tt)?] $($row:tt)* }, body: $body:tt
        }
    ) => {};
    (
        @slot { [$($param:tt)*] [$($arg:tt)*] [$($where:tt)*] } $mode:ident
        {
            id: { $name:tt $n:tt $($id:tt)* },
            row: { $given:tt $named:tt $Kind:tt $when:tt, route: $route:tt, types: { $T:tt $V:tt $K:tt }, $($row:tt)* },
            body: $body:tt
        }
    ) => {
        impl<$($param)*> __ww::Slot<$n, $V> for __Table<$($arg)*> where $($where)* {
            #[inline]
            fn value(self) -> $V {
                $crate::__wirewrap_slots!(@$mode self $name)
            }
        }
    };
    (@container $table:tt $name:tt) => { __sound($table).$name() };
    (@partial $table:tt $name:tt) => { __ww::ruled_out() };
}
