//! What a partial with `needs ..` tells its hosts, so that they look only for what it has not met.

/// `{ Name [type parameters] } $(need)*`
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_passes_on {
    // A constant cannot tell, so its hosts look for every need.
    ({ $Name:ident [$($param:tt)+] } $($need:tt)*) => {
        impl<__Route> __ww::PassesOn<__Route> for $Name::__Name {
            type Open = __ww::Flag<true>;
        }
    };
    (
        { $Name:ident [] }
        $({
            id: { $name:tt $n:tt $($id:tt)* }, kind: $kind:tt, types: $types:tt, start: $start:tt,
            place: { $home:tt $At:tt $field:tt $route:tt $($place:tt)* }, in: $in:tt
        })*
    ) => {
        $(impl __ww::PassesOn<$route> for $Name::__Name {
            type Open = __ww::Flag<{ __Checks::RECORDS.is_unmet($n) }>;
        })*
    };
}
