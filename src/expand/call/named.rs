//! A name in `with`.

/// `holder { outer|inner|storage (table) name }`: its pick.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_pick_named {
    ($holder:tt { $level:ident $table:tt $name:ident }) => {
        $crate::__wirewrap_passed!($holder { __wirewrap_pick_named { passed $level $table $name } })
    };
    // [{ id: { url 0 binds [] }, kind: { __wirewrap_const Const plain .. }, .. }] { passed outer (__table) url }
    (
        [{
            id: $id:tt, kind: { $kind:tt $Kind:tt $given:tt $($words:tt)* }, types: $types:tt, start: $start:tt,
            place: { $home:tt $At:tt $field:tt $route:tt $($place:tt)* }, in: $in:tt
        }]
        { passed $level:ident $table:tt $name:ident }
    ) => {
        $crate::__wirewrap_pick_named!(@$level $given $route $table $name)
    };
    ($(none)? $(taken)? { passed inner $table:tt $name:ident }) => { __ww::ByValue };
    ($(none)? $(taken)? { passed outer $table:tt $name:ident }) => {{
        $crate::__wirewrap_mistake!(KnownName $name);
        __ww::Unknown
    }};

    (@storage moved $route:tt $table:tt $name:ident) => { __ww::ByStorage(__ww::by_name::<_, _, _, $route, _>($table)) };
    // The decl has reported that the name is taken.
    (@storage $($other:tt)*) => { __ww::Unknown };
    (taken { passed storage $table:tt $name:ident }) => { __ww::Unknown };

    (@$level:ident nothing $route:tt $table:tt $name:ident) => {{
        $crate::__wirewrap_mistake!(HasValue $name);
        __ww::Unknown
    }};
    (@$level:ident counted $route:tt $table:tt $name:ident) => { __ww::by_either_key::<_, _, _, $route, _>($table) };
    (@$level:ident $given:ident $route:tt $table:tt $name:ident) => { __ww::by_name::<_, _, _, $route, _>($table) };
}
