//! The functions by which a container supplies a key in a partial's place.

/// `(Forwards) [members]`: a section's forwards, but for its needs.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_forwards {
    (($($Forwards:tt)*) $members:tt) => {
        __wirewrap_our!(if replaceable {
            $crate::__wirewrap_select!(named __wirewrap_forwards { ($($Forwards)*) __wirewrap_forward_all } $members)
        } else {
            $crate::__wirewrap_select!(named __wirewrap_forwards { ($($Forwards)*) __wirewrap_forward } $members)
        })
    };
    ({ $Forwards:tt $forward:ident } $({ { id: $id:tt, $($view:tt)* } $more:tt })*) => {{
        #[allow(unused_mut)]
        let mut __forwards: $Forwards = __ww::Empty::EMPTY;
        $(__wirewrap_verdict! { $id $forward { __forwards { id: $id, $($view)* } } })*
        __forwards
    }};
}

/// The same as `__wirewrap_forward`, for a container that may have a replacement for any key.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_forward_all {
    (same { $forwards:ident $found:tt }) => { $crate::__wirewrap_forward! { @set $forwards $found $found $found } };
    ($($other:tt)*) => { $crate::__wirewrap_forward! { $($other)* } };
}

/// `verdict { forwards found }`: statements that set a record's forward, if its partial does not have its value.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_forward {
    // same { __forwards { id: { uart 1 binds [Base] }, .. place: { inside .. }, in: { container lazy [] .. } } }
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
    // A line of the host cannot mean a repeated name, as its decl reports.
    (replaced { id: { $name:tt $n:tt $role:tt [] }, $($view:tt)* } { $forwards:ident $found:tt }) => {
        __wirewrap_repeats! { name $name __wirewrap_if_live { {
            $crate::__wirewrap_forward! { @set $forwards { id: { $name $n $role [] }, $($view)* } $found $found }
        } } }
    };
    (replaced $by:tt { $forwards:ident $found:tt }) => { $crate::__wirewrap_forward! { @set $forwards $by $found $found } };
    ($(omitted $omit:tt)? $(displaced $storage:tt)? $(taken)? $([$holder:tt])? { $forwards:ident $found:tt }) => {};

    (@set $forwards:ident $by:tt $found:tt { id: $id:tt, kind: { $kind:tt $Kind:tt nothing $($words:tt)* }, $($view:tt)* }) => {};
    // @set __forwards { id: { uart 2 override [] }, .. } found
    // { id: { uart 1 binds [Base] }, .. place: { inside At __1 route [__0 __0] [..] }, in: { container lazy [] 'a .. } }
    (
        @set $forwards:ident $by:tt $found:tt
        {
            id: $id:tt, kind: {
                $kind:tt $Kind:tt $(counted $($counted:lifetime)?)? $(plain)? $(moved $($moved:lifetime)?)?
                [$($named:tt)?] $($words:tt)*
            },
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
                let __value = $crate::__wirewrap_give!(lent on __table $by);
                __value
            });
            $($counted)?
        )?
        $($crate::__wirewrap_forward! { @back __forward $K $by $by } $($moved)?)?
    }};
    // @back __forward (Delay) { id: { delay 2 override [] }, .. } the same
    (
        @back $forward:ident $K:tt $by:tt
        { id: $id:tt, kind: { $kind:tt $Kind:tt moved $named:tt [] $override:tt }, types: { $T:tt $V:tt $Key:tt }, $($view:tt)* }
    ) => {
        $forward.key.back = __wirewrap_our!(back $K, |__table, __key| {
            if let __ww::Some(__value) = <__Lending as __ww::Regains<$K, $V>>::regain(__key) {
                $crate::__wirewrap_ask!({ back(__value) on __table } $by);
            }
        });
    };
    (@back $($never_lent:tt)*) => {};
}
