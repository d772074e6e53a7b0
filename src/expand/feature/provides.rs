//! A container `Provides` the pointer of each `arc` and `rc` binding that is injected by type. That bound, unlike the
//! one of `resolve`, can be written in a user's generic code.

/// `{ generics Ready 's [all] } $(counted)*`
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_provides {
    (
        { $generics:tt $Ready:tt $s:tt $all:tt }
        $({
            id: $id:tt,
            kind: {
                $kind:tt $Kind:tt $(counted [] $($keyed:lifetime)?)? $(counted [NAMED])? $(plain [$(NAMED)?])? $(needed [$(NAMED)?])?
                [$($as:tt)?] $override:tt
            },
            types: { $T:tt $V:tt $K:tt }, start: $start:tt, place: { $home:tt $At:tt $field:tt $route:tt $fields:tt $from:tt },
            in: $in:tt
        })*
    ) => {
        $crate::__wirewrap_provides! { @keys $generics $Ready $s $all $($({ $route { $id $At $K $from } } $($keyed)?)?)* }
    };
    (@keys $generics:tt $Ready:tt $s:tt $all:tt) => {};
    (@keys { [$($param:tt)*] [$($arg:tt)*] [$($where:tt)*] } $Ready:tt $s:tt $all:tt $({ $route:tt $key:tt })+) => {
        trait __Pointers<$($param)*>:
            $(__ww::Routed<<[(); __SOUND] as __ww::Flip<$crate::__wirewrap_provides!(@key $key)>>::Type, Route = $route> +)+
        where
            $($where)*
        {
        }

        #[doc(hidden)]
        impl<$($param)* __Key, __Route> $crate::Provides<$s, __Key> for $Ready
        where
            dyn __Pointers<$($arg)*>: __ww::Routed<__Key, Route = __Route>,
            &$s Self: __ww::Lookup<__Key, __ww::Keyed, __ww::Bound<__ww::Counted>, __Route> + __ww::Present<__Route>,
            $($where)*
        {
            #[inline]
            fn provide(&$s self) -> __Key {
                __ww::fetch::<__Key, __ww::Keyed, __ww::Bound<__ww::Counted>, __Route, _>(self)
            }
        }
    };

    // An override is reached through the key of what it replaces.
    (@key { $id:tt $At:tt $K:tt [] }) => { $crate::__wirewrap_if_keyed!($id { $K } else { [$At; 0] }) };
    (@key { $id:tt $At:tt $K:tt [$marker:tt $entry:tt $there:tt $generic:tt] }) => {
        $crate::__wirewrap_if_keyed!($id { <$entry as __ww::Entry<$there, __Mask>>::Key } else { [$At; 0] })
    };
}
