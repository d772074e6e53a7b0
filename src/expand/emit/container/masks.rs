//! How a container tells its partials what it has decided: a mask with each record's fate. A record about which
//! there is nothing to say costs no item.

/// `{ [drop] [used] [fitted] } section [members]`: the section's mask.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_mask {
    ($how:tt { $n:tt $At:tt $($section:tt)* } [$($member:tt)*]) => {
        $crate::__wirewrap_select! { named __wirewrap_mask { $how $At } [$($member)*] }
    };
    (
        { { $drop:tt $used:tt $fitted:tt } $At:tt }
        $({
            {
                id: $id:tt, kind: { $kind:tt $Kind:tt $given:tt $($words:tt)* }, types: $types:tt,
                start: [$($start:ident)*] $($each:lifetime)?,
                place: { $home:tt $Place:tt $field:tt (__ww::Via<$Section:tt, $route:tt>) $fields:tt $from:tt }, in: $in:tt
            }
            $more:tt
        })*
    ) => {
        impl __ww::Divides<$At> for __Mask {
            type Mask =
                $(__ww::With<__wirewrap_verdict!($id __wirewrap_mark { $drop $given $used $fitted $from $route $id }),)*
                $crate::__wirewrap_if_any!($drop { __ww::Replaced } else { __ww::Live })
                $(> $($each)?)*;
        }
    };
}

/// `verdict { [drop] given [used] [fitted] [from] route id }`: a record's fate, unless that is the usual one.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_mark {
    (same { [] moved [$($used:tt)+] $fitted:tt $from:tt $route:tt { $name:tt $n:tt $($id:tt)* } }) => {
        ($route, __wirewrap_recall!(used (__ww::Live) $n))
    };
    // A generic partial cannot tell whether its values have to be dropped.
    (
        same {
            [] $(plain)? $(counted)? [$($used:tt)*] [.] [$marker:tt $entry:tt $there:tt [generic]]
            $route:tt { $name:tt $n:tt $($id:tt)* }
        }
    ) => {
        ($route, <__ww::Drops<{ __Checks::drops($n) }> as __ww::Fits>::Fate)
    };
    (same $record:tt) => { () };
    (omitted $omit:tt { $drop:tt $given:tt $used:tt $fitted:tt $from:tt $route:tt $id:tt }) => { ($route, __ww::Omitted) };
    (
        $(replaced $by:tt)? $(displaced $storage:tt)? $(taken)? $([$holder:tt])?
        { $drop:tt $given:tt $used:tt $fitted:tt $from:tt $route:tt $id:tt }
    ) => {
        ($route, __ww::Replaced)
    };
}

/// `[omits] [sections]`: which records `resolve` and `inherit` may reach.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_present {
    ([] $sections:tt) => { __wirewrap_impl! { [__Route] __Table: __ww::Present<__Route> {} } };
    ($omits:tt [$({ $n:tt $At:tt $($section:tt)* })*]) => {
        __wirewrap_impl! { [__High, __Low] __Table: __ww::Present<(__High, __Low)> {} }
        __wirewrap_impl! { [__At, __Way] __Table: __ww::Present<__ww::Onward<__At, __Way>> {} }
        $(__wirewrap_impl! {
            [__Route: __ww::Route] __Table: __ww::Present<__ww::Via<$At, __Route>>
            where [__ww::FateOf<<__Mask as __ww::Divides<$At>>::Mask, __Route>: __ww::Offered,] {}
        })*
    };
}
