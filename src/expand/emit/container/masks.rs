//! How a container tells its partials what it has decided: a mask with each record's fate, and a function for each key
//! that it supplies in the partial's place. A record about which there is nothing to say costs no item.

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
    (same { [] $(plain)? $(counted)? [$($used:tt)*] [.] [$marker:tt $entry:tt $there:tt [generic]] $route:tt { $name:tt $n:tt $($id:tt)* } }) => {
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

/// `(Forwards) [members]`: a section's forwards, but for its needs.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_forwards {
    (($($Forwards:tt)*) $members:tt) => { $crate::__wirewrap_select!(named __wirewrap_forwards { ($($Forwards)*) } $members) };
    ({ $Forwards:tt } $({ { id: $id:tt, $($view:tt)* } $more:tt })*) => {{
        #[allow(unused_mut)]
        let mut __forwards: $Forwards = __ww::Empty::EMPTY;
        $(__wirewrap_verdict! { $id __wirewrap_forward { __forwards { id: $id, $($view)* } } })*
        __forwards
    }};
}

/// `verdict { forwards found }`: statements that set a record's forward, if its partial does not have its value.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_forward {
    (
        same {
            $forwards:ident
            {
                id: $id:tt, kind: $kind:tt, types: $types:tt, start: $start:tt, place: { inside $($place:tt)* },
                in: { container $when:tt [] $($in:tt)* }
            }
        }
    ) => {};
    (same { $forwards:ident $found:tt }) => { $crate::__wirewrap_forward! { @set $forwards $found $found $found } };
    (replaced $by:tt { $forwards:ident $found:tt }) => { $crate::__wirewrap_forward! { @set $forwards $by $found $found } };
    ($(omitted $omit:tt)? $(displaced $storage:tt)? $(taken)? $([$holder:tt])? { $forwards:ident $found:tt }) => {};

    (@set $forwards:ident $by:tt $found:tt { id: $id:tt, kind: { $kind:tt $Kind:tt nothing $($words:tt)* }, $($view:tt)* }) => {};
    (
        @set $forwards:ident $by:tt $found:tt
        {
            id: $id:tt, kind: { $kind:tt $Kind:tt $(counted $($counted:lifetime)?)? $(plain)? $(moved)? [$($named:tt)?] $($words:tt)* },
            types: { $T:tt $V:tt $K:tt }, start: $start:tt,
            place: { $home:tt $At:tt $field:tt $route:tt [$section:tt $($path:ident)+] $from:tt },
            in: { container $when:tt $drop:tt $s:tt $($in:tt)* }
        }
    ) => {{
        let __forward = &mut $forwards$(.$path)+;
        __forward.key = __wirewrap_our!(pointer $K, |__table| {
            $crate::__wirewrap_keeps_key!(($crate::__wirewrap_give!(key on __table $by)), $by replaces $found)
        });
        $(
            __forward.lent = __wirewrap_our!(pointer (&$s <$K as __ww::Deref>::Target), |__table| {
                let __value = $crate::__wirewrap_give!(member on __table $by);
                __value
            });
            $($counted)?
        )?
    }};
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
