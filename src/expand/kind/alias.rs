//! `alias name: T = other;` is one more key, `&T`, for another binding's instance, and
//! `shared alias name: T = other;` is one for its clones.

#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_alias {
    (decl { $name:tt [$target:tt] $($rest:tt)* } $decl:tt) => { $decl.detail($crate::__private::stringify!($target)) };
    (edges $n:tt $row:tt) => { __ww::row(const { &[__ww::alias_target(__DECLS, $n)] }) };
    (maker $mode:ident $recipe:tt) => {};
    (check $family:ident $scope:tt { $name:tt $n:tt $T:tt $V:tt $s:tt }) => {{
        const __TARGET: __ww::usize = __ww::alias_target(__DECLS, $n) + __SOUND;
        let __value = $scope.__pass(__ww::any::<
            <__wirewrap_our!(__Owner) as __ww::Entry<$crate::__wirewrap_alias!(@route __TARGET)>>::Value
        >());
        let _: $V = $crate::__wirewrap_coerce!($name: $V = __value);
    }};

    // get() [] { log 1 (dyn Logger) (&'a dyn Logger) 'a } in (..) at (cell) by (..)
    (
        get() $start:tt { $name:tt $n:tt $T:tt $V:tt $s:tt } in $in:tt
        at $cell:tt by ($table:tt, $root:tt, $function:tt, $home:tt)
    ) => {{
        const __TARGET: __ww::usize = __ww::alias_target(__DECLS, $n) + __SOUND;
        let __value = __ww::Slot::<$crate::__wirewrap_alias!(@route __TARGET), _>::value(__sound($table));
        $crate::__wirewrap_coerce!($name: $V = __value)
    }};
    (step() $($rest:tt)*) => {{
        let _ = $crate::__wirewrap_alias!(get() $($rest)*);
    }};
    (@route $target:ident) => {
        <__Aliases as __ww::Aliased<(__ww::Digit<{ $target / 32 }>, __ww::Digit<{ $target % 32 }>)>>::Route
    };

    ($($question:tt)*) => { $crate::__wirewrap_transient! { $($question)* } };
}
