//! What others find in a container by a type alone: a child its lists, and a `Handle` its partial.

/// `{ generics Ready [fresh] } $(counted)*`
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_located {
    (
        { $generics:tt $Ready:tt $fresh:tt }
        $({
            id: $id:tt,
            kind: {
                $kind:tt $Kind:tt $(plain [] $($list:lifetime)?)? $(plain [NAMED])? $(counted [$(NAMED)?])? $(needed [$(NAMED)?])?
                [$($as:tt)?] $override:tt
            },
            types: { $T:tt $V:tt $K:tt }, start: $start:tt, place: { $home:tt $At:tt $($place:tt)* }, in: $in:tt
        })*
    ) => {
        __wirewrap_recall! {
            arrivals __wirewrap_located {
                $generics $Ready $fresh [$($({ ($crate::__wirewrap_if_keyed!($id { __ww::List<$K> } else { [$At; 0] })) $At }
                    $($list)?)?)*]
            }
        }
    };
    // Only a container without a lifetime can become a handle.
    (
        [$({ $scope:tt { $Partial:tt [$(handle $($handle:lifetime)?)?] $($names:tt)* } $entry:tt $n:tt })*]
        { $generics:tt $Ready:tt [$($fresh:tt)?] [$($list:tt)*] }
    ) => {
        $crate::__wirewrap_if_any! { [$($fresh)?] {
            $crate::__wirewrap_located! {
                @impl $generics $Ready $($list)* $($({
                    (__wirewrap_arrival!($scope __wirewrap_if_live {
                        { __ww::Hosting<$crate::__wirewrap_marker!($entry $scope)> } else { [(); $n] }
                    }))
                    ($crate::__wirewrap_located!(@section $scope $n))
                } $($handle)?)?)*
            }
        } else {
            $crate::__wirewrap_located! { @impl $generics $Ready $($list)* }
        } }
    };
    (@section [$(($($digits:tt)*) $($none:lifetime)?)+] $n:tt) => {
        ($(__ww::Via<($($digits)*),)+ () $(> $($none)?)+, __wirewrap_recall!(unmet __wirewrap_located { $n }))
    };
    (Left { $n:tt }) => { __ww::Flag<{ __ww::meets_handle(&__RECORDS, $n) }> };
    ($unmet:ident { $n:tt }) => { __ww::Flag<true> };

    (@impl $generics:tt $Ready:tt) => {};
    // The impl has only the header's lifetimes, or its route would be unconstrained.
    (
        @impl { [$($param:tt)*] [$($where:tt)*] [$($lt:tt)*] [$($arg:tt)*] [$($predicate:tt)*] } $Ready:tt
        $({ $Key:tt $Route:tt })+
    ) => {
        trait __Located<$($param)*>: $(__ww::Lists<$Key> +)+ where $($where)* {}
        trait __Locations<$($param)*>: $(__ww::Routed<__IfSound<$Key>, Route = $Route> +)+ where $($where)* {}
        #[doc(hidden)]
        impl<$($lt)* __Key, __Route> __ww::Locates<__Key> for $Ready
        where
            dyn __Located<$($arg)*>: __ww::Points<__Key, dyn __Locations<$($arg)*>, Route = __Route>,
            $($predicate)*
        {
            type Route = __Route;
        }
    };
}
