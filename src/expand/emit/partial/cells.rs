//! A partial's storage, for a container of any form and any mask, and what such a container can supply in its place.

/// `{ 's [fresh] Marker [type parameters] [their names] generics [sections] [nested] [all] [here] } $(placed)*`
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_partial_storage {
    // { 'a [] (Base::Base<'a>) [] [] { ['a,] ['a,] [] } [] [] [all] [here] } { uart 0 (__N0, __N0) __0 found }
    (
        {
            $s:tt $fresh:tt $Owner:tt $generic:tt $types:tt { [$($param:tt)*] [$($arg:tt)*] $where:tt }
            $sections:tt $nested:tt $all:tt $here:tt
        }
        $($placed:tt)*
    ) => {
        $crate::__wirewrap_partial_storage! {
            @structs $s $fresh $Owner { [$($param)* __Form: __ww::Form, __Mask: __ww::Mask,] [$($arg)* __Form, __Mask,] $where }
            $sections $($placed)*
        }
        $crate::__wirewrap_concrete! {
            $generic { $crate::__wirewrap_drops! { { [$($param)*] [$($arg)*] $where } $($placed)* } } else {}
        }
        $crate::__wirewrap_select! {
            inputs __wirewrap_partial_storage { new $s { [$($param)*] [$($arg)*] $where } $sections $nested $here [$($placed)*] }
            $all
        }
    };
    (@structs $s:tt [$('this $($fresh:lifetime)?)?] $Owner:tt $generics:tt $sections:tt $($placed:tt)*) => {
        $crate::__wirewrap_fields! { { Cells __Cells cell [] $s $generics (&$s $Owner, __Form, __Mask) $sections } $($placed)* }
        $crate::__wirewrap_fields! { { Rooms __Rooms room [] $s $generics (&$s $Owner, __Form, __Mask) $sections } $($placed)* }
        $crate::__wirewrap_partial_storage! {
            @rooms $s [$('this $($fresh)?)?] [$('__loan $($fresh)?)? $s] $Owner $generics $sections $($placed)*
        }
    };
    // @rooms 'this ['this] ['__loan 'this] (Base::Base) generics [] { uart 0 (__N0, __N0) __0 found }
    (@rooms $s:tt $fresh:tt [$loan:tt $($default:tt)?] $Owner:tt $generics:tt $sections:tt $($placed:tt)*) => {
        $crate::__wirewrap_rooms! {
            { [] [] $s $fresh $loan $generics (<&$loan $Owner as __ww::Stores>::Cells<__Form, __Mask>) $sections } $($placed)*
        }
    };

    // A `const fn` can make a cell by a call only if it knows the family. `run/cell.rs` says why that is better.
    //
    // { new 'a { ['a,] ['a,] [] } [] [] [here] [placed] } { id: { pin 0 binds [] }, .. place: { inside At __0 .. }, .. }
    (
        { new $s:tt { [$($param:tt)*] [$($arg:tt)*] [$($where:tt)*] } $sections:tt $nested:tt $here:tt [$($placed:tt)*] }
        $({
            id: $id:tt, kind: $kind:tt, types: $types:tt, start: $start:tt, place: { $home:tt $At:tt $field:tt $($place:tt)* },
            in: $in:tt
        })*
    ) => {
        #[allow(deprecated)]
        const _: () = {
            impl<$($param)* __Life: __ww::Life, __Mask: __ww::Mask>
            __Cells<$($arg)* __ww::Lazy<__ww::local::Family, __Life>, __Mask>
            where
                $($where)*
            {
                #[inline(always)]
                #[allow(clippy::too_many_arguments)]
                pub const fn __local($($field: $crate::__wirewrap_field!(
                    cell() in (__ww::Lazy<__ww::local::Family, __Life>)
                    { id: $id, kind: $kind, types: $types, start: $start, place: { $home $At $field $($place)* }, in: $in }
                )),*) -> Self {
                    $crate::__wirewrap_unbuilt!(
                        { partial local __local (__ww::Lazy<__ww::local::Family, __Life>) [] $s $nested } $($placed)*
                    )
                }
            }

            impl<$($param)* __Family: __ww::Family, __Life: __ww::Life, __Mask: __ww::Mask>
                __Cells<$($arg)* __ww::Lazy<__Family, __Life>, __Mask>
            where
                $($where)*
            {
                #[inline(always)]
                #[allow(clippy::too_many_arguments)]
                pub const fn __constant($($field: $crate::__wirewrap_field!(
                    cell() in (__ww::Lazy<__Family, __Life>)
                    { id: $id, kind: $kind, types: $types, start: $start, place: { $home $At $field $($place)* }, in: $in }
                )),*) -> Self {
                    $crate::__wirewrap_unbuilt!(
                        { partial constant __constant (__ww::Lazy<__Family, __Life>) [] $s $nested } $($placed)*
                    )
                }

                pub fn __show(&self, __fields: &mut __ww::Shown<'_, '_>) {
                    $crate::__wirewrap_select! { kept __wirewrap_show { __fields (*self) [] $sections } $here }
                }
            }

            impl<$($param)* __Family: __ww::Family, __Life: __ww::Life, __Mask: __ww::Mask>
                __Cells<$($arg)* __ww::Eager<__Family, __Life>, __Mask>
            where
                $($where)*
            {
                #[inline(always)]
                pub fn __fresh() -> Self {
                    $crate::__wirewrap_unbuilt!(
                        { partial fresh __fresh (__ww::Eager<__Family, __Life>) [] $s $nested } $($placed)*
                    )
                }
            }
        };
    };
}

/// `{ 's generics [sections] } $(placed)*`: the struct of its forwards. The generics are the table's, without `__Host`.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_partial_forwards {
    // { 'a { ['__frame, 'a,] ['__frame, 'a,] ['a: '__frame,] } [] } { uart 0 At __0 { id: { uart 0 binds [] }, .. } }
    (
        {
            $s:tt { [$($param:tt)*] [$($arg:tt)*] [$($where:tt)*] }
            [$({ $m:tt $Section:tt $nest:tt $path:tt $marker:tt $($section:tt)* })*]
        }
        $({
            $name:tt $n:tt $At:tt $field:tt
            {
                id: $id:tt,
                kind: {
                    $kind:tt $Kind:tt $(counted $($counted:lifetime)?)? $(plain)? $(moved)? $(needed)? $(nothing)?
                    [$($named:tt)?] $($words:tt)*
                },
                types: { $T:tt $V:tt $K:tt }, $($view:tt)*
            }
        })*
    ) => {
        #[allow(deprecated, missing_debug_implementations, missing_docs, unnameable_types)]
        pub struct __Forwards<$($param)* __Host> where $($where)* {
            $(pub $nest: __wirewrap_our!(Forwards of $marker $Section),)*
            $(pub $field: __ww::Forward<__wirewrap_our!(__Table), $K $(, &$s <$K as __ww::Deref>::Target $($counted)?)?>,)*
            __parameters: __ww::PhantomData<fn() -> __Table<$($arg)* __Host>>,
        }

        #[allow(deprecated)]
        impl<$($param)* __Host> __ww::Empty for __Forwards<$($arg)* __Host> where $($where)* {
            const EMPTY: Self =
                Self { $($nest: __ww::Empty::EMPTY,)* $($field: __ww::Empty::EMPTY,)* __parameters: __ww::PhantomData };
        }
    };
}
