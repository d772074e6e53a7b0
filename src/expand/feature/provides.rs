//! A container `Provides` the pointer of each `arc` and `rc` binding that is injected by type. That bound, unlike the
//! one of `resolve`, can be written in a user's generic code.

/// `{ generics Ready 's [all] } $(counted)*`
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_provides {
    // { generics (App<'a>) 'a [all] } { id: { db 0 binds [] }, kind: { __wirewrap_counted Arc counted [] [] [] }, .. }
    (
        { $generics:tt $Ready:tt $s:tt $all:tt }
        $({
            id: $id:tt,
            kind: {
                $kind:tt $Kind:tt $(counted [] $($keyed:lifetime)?)? $(counted [NAMED])? $(plain [$(NAMED)?])?
                $(needed [$(NAMED)?])?
                [$($as:tt)?] $override:tt
            },
            types: { $T:tt $V:tt $K:tt }, start: $start:tt, place: { $home:tt $At:tt $field:tt $route:tt $fields:tt $from:tt },
            in: $in:tt
        })*
    ) => {
        $crate::__wirewrap_provides! { @keys $generics $Ready $s $all $($({ $route { $id $At $K $from } } $($keyed)?)?)* }
    };
    (@keys $generics:tt $Ready:tt $s:tt $all:tt) => {
        __wirewrap_recall! { parents __wirewrap_child_provides { false $generics $Ready $s $all } }
    };
    // @keys { ['a,] ['a,] [] } (App<'a>) 'a [all] { (__N0, __N0) { { db 0 binds [] } (__N0, __N0) (Arc<Pg>) [] } }
    (@keys { [$($param:tt)*] [$($arg:tt)*] [$($where:tt)*] } $Ready:tt $s:tt $all:tt $({ $route:tt $key:tt })+) => {
        trait __Pointers<$($param)*>: $(__ww::Lists<$crate::__wirewrap_provides!(@key $key)> +)+ where $($where)* {}

        trait __Routes<$($param)*>: $(__ww::Routed<__IfSound<$crate::__wirewrap_provides!(@key $key)>, Route = $route> +)+
        where
            $($where)*
        {
        }

        #[doc(hidden)]
        impl<$($param)* __Key, __Route> $crate::Provides<$s, __Key> for $Ready
        where
            dyn __Pointers<$($arg)*>: __ww::Points<__Key, dyn __Routes<$($arg)*>, Route = __Route>,
            &$s Self: __ww::Lookup<__Key, __ww::Keyed, __ww::Bound<__ww::Counted>, __Route>,
            $($where)*
        {
            #[inline]
            fn provide(&$s self) -> __Key {
                __ww::fetch::<__Key, __ww::Keyed, __ww::Bound<__ww::Counted>, __Route, _>(self)
            }
        }

        __wirewrap_recall! { parents __wirewrap_child_provides { true { [$($param)*] [$($arg)*] [$($where)*] } $Ready $s $all } }
    };

    // An override is reached through the key of what it replaces. What is not on offer has a type of its own.
    (@key { $id:tt $At:tt $K:tt [] }) => { $crate::__wirewrap_if_keyed!($id { $K } else { [$At; 0] }) };
    (@key { $id:tt $At:tt $K:tt [$marker:tt $entry:tt $there:tt $generic:tt] }) => {
        $crate::__wirewrap_if_keyed!($id {
            __wirewrap_verdict!($id __wirewrap_in_use {
                __wirewrap_provides (<$entry as __ww::Entry<$there, __Mask>>::Key) _ { [$At; 0] }
            })
        } else {
            [$At; 0]
        })
    };
    (($($Key:tt)*) $in_use:tt) => { $($Key)* };
}

/// `[parents] { has_pointers generics Ready 's [all] }`: `provide` as a method of a child.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_child_provides {
    ([] $labels:tt) => {};
    // [{ id: { app 0 binds [] }, .. types: { (&'p App) .. }, .. }] { false generics (Request<'a, 'p>) 'a [all] }
    (
        [{ id: $id:tt, kind: $kind:tt, types: { $T:tt $V:tt $Parent:tt }, $($view:tt)* } $($more:tt)*]
        { $pointers:tt $generics:tt $Ready:tt $s:tt $all:tt }
    ) => {
        __wirewrap_verdict! { $id __wirewrap_if_live { {
            $crate::__wirewrap_select! { named __wirewrap_child_provides { $pointers $generics $Ready $s $Parent } $all }
        } } }
    };
    // Each record is `{ found more }`. Only a live one with a key of its own can shadow an ancestor's.
    //
    // { false generics (Request<'a, 'p>) 'a (&'p App) } { { id: { user 1 binds [] }, .. } {..} }
    (
        { $pointers:tt $generics:tt $Ready:tt $s:tt $Parent:tt }
        $({
            {
                id: $id:tt,
                kind: {
                    $kind:tt $Kind:tt $(plain [] $($keyed:lifetime)?)? $(plain [NAMED])? $(counted [$(NAMED)?])?
                    $(moved [] $($moved:lifetime)?)? $(moved [NAMED])? $(nothing [$(NAMED)?])? [$($as:tt)?] $override:tt
                },
                types: { $T:tt $V:tt $K:tt }, start: $start:tt, place: { $home:tt $At:tt $($place:tt)* }, in: $in:tt
            }
            $more:tt
        })*
    ) => {
        $crate::__wirewrap_child_provides! {
            @impl $pointers $generics $Ready $s $Parent $($({ $id $At $K } $($keyed)?)? $({ $id $At $K } $($moved)?)?)*
        }
    };
    // @impl false generics (Request<'a, 'p>) 'a (&'p App) { { user 1 binds [] } (__N0, __N1) (&'a User) }
    (
        @impl $pointers:tt { [$($param:tt)*] [$($arg:tt)*] [$($where:tt)*] } $Ready:tt $s:tt $Parent:tt
        $({ $id:tt $At:tt $K:tt })*
    ) => {
        impl<$($param)*> __Checks<$($arg)*> where $s: 'static, $($where)* {
            const PROVIDED: &'static [__ww::bool] = &{
                #[allow(unused_imports)]
                use __ww::Absent as _;
                #[allow(unused_mut)]
                let mut __provided: [__ww::bool; __COUNT] = [false; __COUNT];
                $(__wirewrap_verdict!($id __wirewrap_if_live { {
                    __provided[<$At as __ww::Place>::N] = __ww::Probe::<&$Parent, __IfSound<$K>, _>::IS_PROVIDED
                } });)*
                __provided
            };
        }

        const __REACH: __ww::usize = __ww::reach(__DECLS, __Checks::PROVIDED, $pointers);

        impl<$($param)*> __ww::Child<$s> for $Ready where $($where)* {
            type Reach = [(); __REACH];

            #[inline(always)]
            fn volunteer(&$s self, __wanted: &mut dyn __ww::Any) {
                $(__wirewrap_verdict!($id __wirewrap_if_live { {
                    <__ww::Volunteer<
                        __IfSound<$K>,
                        [(); __ww::volunteers(__DECLS, __Checks::PROVIDED, <$At as __ww::Place>::N, __REACH)],
                    > as __ww::Volunteers<_, _>>::volunteer(self, __wanted)
                } });)*
            }
        }

        #[doc(hidden)]
        impl<$($param)* __Key, __Way> $crate::Provides<$s, __Key, [__Way; 0]> for $Ready
        where
            [(); __REACH]: __ww::Answering<$s, Self, __Key, __Way>,
            $($where)*
        {
            #[inline]
            fn provide(&$s self) -> __Key {
                <[(); __REACH] as __ww::Answering<$s, Self, __Key, __Way>>::answer(self)
            }
        }
    };
}
