//! What lets an alias reach any record's value by its number.

/// `{ when [all] [here] } $(alias)*`: nothing, unless there are aliases. A partial only checks the types.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_aliases {
    ({ $when:ident $all:tt $here:tt }) => {};
    ({ $when:ident $all:tt $here:tt } $($alias:tt)+) => {
        #[allow(dead_code)]
        struct __Aliases;

        #[allow(deprecated)]
        const _: () = {
            $crate::__wirewrap_select! { named __wirewrap_aliases { $when } $all }
            $crate::__wirewrap_aliases! { @slots $when $here }
        };
    };
    // { lazy } { { id: { uart 1 binds [Base] }, .. place: { inside (__N0, __N1) __1 route .. }, .. } {..} }
    (
        { $when:ident }
        $({
            {
                id: $id:tt, kind: $kind:tt, types: $types:tt, start: $start:tt,
                place: { $home:tt $At:tt $field:tt $route:tt $($place:tt)* }, in: $in:tt
            }
            $more:tt
        })*
    ) => {
        $(impl __ww::Aliased<$At> for __Aliases {
            type Route = $crate::__wirewrap_aliases!(@route $when $route { $home $At $field $route $($place)* } $in);
        })*
    };
    (@route any $route:tt $($place:tt)*) => { $route };
    (@route $when:ident $route:tt $place:tt $in:tt) => { $crate::__wirewrap_kept_at!($place $in) };

    // The others have them anyway.
    (@slots lazy $here:tt) => { $crate::__wirewrap_placed! { __wirewrap_slots {} $here } };
    (@slots $when:ident $here:tt) => {};
}
