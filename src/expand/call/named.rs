//! A name in `with`.

/// `holder { outer|inner|storage (table) name }`
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_pick_named {
    ([{ id: $id:tt, row: { moved $($row:tt)* }, body: $body:tt }] { storage $table:tt $name:ident }) => {
        __ww::ByStorage(__ww::by_name::<_, _, _, $crate::__wirewrap_route!(_ { moved $($row)* }), _>($table))
    };
    // The decl has reported that the name is taken.
    ($holder:tt { storage $table:tt $name:ident }) => { __ww::Unknown };

    ($(none)? $(taken)? { inner $table:tt $name:ident }) => { __ww::ByValue };
    ($(none)? $(taken)? { outer $table:tt $name:ident }) => {{
        $crate::__wirewrap_mistake!(KnownName $name);
        __ww::Unknown
    }};
    ([{ id: $id:tt, row: { nothing $($row:tt)* }, body: $body:tt }] { $level:ident $table:tt $name:ident }) => {{
        $crate::__wirewrap_mistake!(HasValue $name);
        __ww::Unknown
    }};
    ([{ id: $id:tt, row: { counted $($row:tt)* }, body: $body:tt }] { $level:ident $table:tt $name:ident }) => {
        __ww::by_either_key::<_, _, _, $crate::__wirewrap_route!(_ { counted $($row)* }), _>($table)
    };
    ([{ id: $id:tt, row: $row:tt, body: $body:tt }] { $level:ident $table:tt $name:ident }) => {
        __ww::by_name::<_, _, _, $crate::__wirewrap_route!(_ $row), _>($table)
    };
}
