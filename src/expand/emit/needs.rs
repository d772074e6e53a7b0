//! Meeting a partial's needs: a list or a `named` need by its name, and any other by its type.
//!
//! A declaration meets the needs of its partials, and those that they pass on with `needs ..`. What becomes of one that it does
//! not bind is a type of `run/needs.rs`: it is `Refused` at once, `Left` to a later check or to the host, `Passed` on or
//! `Spared`.

/// `{ unmet [path] marker At } $(found)*`: `__meet` puts a function for each need into the partial's forwards, and its edge into
/// the rows.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_needs_of {
    ({ $unmet:ident $path:tt $marker:tt $At:tt } $($found:tt)*) => {
        __wirewrap_impl! {
            __Scope<__ww::Wanted<$At>> {
                #[inline]
                #[allow(unused_mut)]
                const fn __meet(
                    mut __forwards: __wirewrap_our!(Forwards of $marker $At), __rows: &mut [__ww::Row],
                ) -> __wirewrap_our!(Forwards of $marker $At) {
                    $($crate::__wirewrap_need! { { meet __forwards __rows $unmet $path $marker $At } $found })*
                    __forwards
                }
                $($crate::__wirewrap_need! { { define $unmet $marker } $found })*
            }
        }
    };
}

/// `{ job } found`: for the job `meet`, statements of `__meet`. For `define`, the function that supplies a need by its name.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_need {
    // { define Refused marker } {
    //     id: { baud 1 needs [{ Base [(__N0, __N0)] [] }] }, kind: { __wirewrap_needs Needs needed [] .. }, ..
    //     place: { none (__N0, __N1) __1 route [__0 __0] [marker entry (__N0, __N0) []] }, ..
    // }
    (
        $job:tt
        {
            id: { $name:tt $n:tt needs [{ $Partial:tt $scope:tt [$(open $($door:lifetime)?)*] }] },
            kind: { $kind:tt $Kind:tt needed $named:tt $($words:tt)* }, types: { $T:tt $V:tt $K:tt }, start: $start:tt,
            place: { $home:tt $Place:tt $held:tt $route:tt [$section:tt $($field:tt)+]
                [$marker:tt $entry:tt $there:tt $generic:tt] },
            in: $in:tt
        }
    ) => {
        __wirewrap_arrival! {
            $scope __wirewrap_arrived_need {
                { $name $n needs [] } $job
                [$Kind $named] { $name $held $Partial $K } { $n $Place [$(.$field)+] [$($there $($door)?)*] }
            }
        }
    };
    // A partial on the way has met it.
    ({ $($job:tt)* } { id: $($view:tt)* }) => {};
    (omitted $omit:tt $need:tt) => {};

    (same { { meet $($job:tt)* } [$(Needs)? $(NeedsArc)? $(NeedsRc)? []] $named:tt $place:tt }) => {
        $crate::__wirewrap_meet_by_type! { { $($job)* } $place }
    };
    (same { { define $($job:tt)* } [$(Needs)? $(NeedsArc)? $(NeedsRc)? []] $($need:tt)* }) => {};
    (same { $job:tt $how:tt { $name:tt $($named:tt)* } $place:tt }) => {
        __wirewrap_holder! { $name _ __wirewrap_meet_by_name { $job $how { $name $($named)* } $place } }
    };
}

/// `arrival { id job .. }`: asks for the need's verdict. A twin takes nothing, so its need is never refused at once.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_arrived_need {
    ([$($original:tt)*] { $id:tt { meet $forwards:ident $rows:ident Refused $($job:tt)* } $($need:tt)* }) => {
        __wirewrap_verdict! { $id __wirewrap_need { { meet $forwards $rows Left $($job)* } $($need)* } }
    };
    ([$($original:tt)*] { $id:tt { define Refused $marker:tt } $($need:tt)* }) => {
        __wirewrap_verdict! { $id __wirewrap_need { { define Left $marker } $($need)* } }
    };
    ($arrival:tt { $id:tt $($need:tt)* }) => { __wirewrap_verdict! { $id __wirewrap_need { $($need)* } } };
}

/// `{ forwards rows unmet [path] marker At } { number At [fields] [route in the partial, if that has passed it on] }`
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_meet_by_type {
    ({ $forwards:ident $rows:ident Refused $path:tt $marker:tt $At:tt } { $n:tt $Place:tt [$($field:tt)+] [] }) => {
        $forwards $($field)+.key = __ww::meet(__ww::PhantomData::<(__wirewrap_our!(__Table), $marker, __Lending)>, 0, $rows, $n);
    };
    ({ $forwards:ident $rows:ident $unmet:ident $path:tt $marker:tt $At:tt } { $n:tt $Place:tt $fields:tt [] }) => {
        $crate::__wirewrap_meet_by_type! { @as (__ww::$unmet<$Place>) $unmet $forwards $rows $marker $n $fields }
    };
    // The partial may have met it after all, which only its types tell.
    (
        { $forwards:ident $rows:ident $unmet:ident [$($path:tt)*] $marker:tt $At:tt }
        { $n:tt $Place:tt $fields:tt [$there:tt $($again:tt)*] }
    ) => {
        $crate::__wirewrap_meet_by_type! {
            @as (__ww::If<<$($path)*::__Name as __ww::PassesOn<$there>>::Open, __ww::$unmet<$Place>, __ww::MetInside>)
            $unmet $forwards $rows $marker $n $fields
        }
    };

    // The forward that the host has supplied stays, unless there is a binding here.
    (@as $Unmet:tt Passed $forwards:ident $rows:ident $marker:tt $n:tt [$($field:tt)+]) => {
        $forwards $($field)+.key = __ww::or_else(
            __ww::meet_or(__ww::PhantomData::<(__wirewrap_our!(__Table), $marker, __Lending, $Unmet)>, 0, $rows, $n),
            $forwards $($field)+.key,
        );
    };
    (@as $Unmet:tt $unmet:ident $forwards:ident $rows:ident $marker:tt $n:tt [$($field:tt)+]) => {
        $forwards $($field)+.key =
            __ww::meet_or(__ww::PhantomData::<(__wirewrap_our!(__Table), $marker, __Lending, $Unmet)>, 0, $rows, $n);
    };
}

/// `holder { { job } [Kind [NAMED]] { name function Partial Key } { number At [fields] [route] } }`
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_meet_by_name {
    (
        [$holder:tt] {
            { meet $forwards:ident $rows:ident $unmet:tt $path:tt $marker:tt $At:tt } $how:tt
            { $name:tt $function:tt $Partial:tt $K:tt } { $n:tt $Place:tt [$($field:tt)+] $passed:tt }
        }
    ) => {
        __ww::meet_by(Self::$function, $rows, $n);
        $forwards $($field)+.key = __wirewrap_our!(pointer $K, |__table| {
            <__wirewrap_our!(__Scope<__ww::Wanted<$At>>)>::$function(__Jobs(__table, __ww::PhantomData)).0
        });
        $crate::__wirewrap_meet_by_name! { @back ($forwards $($field)+) $how $holder }
    };
    (
        @back $forward:tt [Needs $named:tt]
        {
            id: $id:tt, kind: { $kind:tt $(Needs needed)? $(Move moved)? $(MoveInput moved)? $(Mut moved)? [$($its:tt)?]
                $($words:tt)* },
            types: $types:tt, start: $start:tt, place: { $home:tt $At:tt $field:tt $route:tt $($place:tt)* }, in: $in:tt
        }
    ) => {
        $forward.key.back = __ww::back_by_name(__ww::PhantomData::<(__wirewrap_our!(__Table), __Lending, $route)>);
    };
    (@back $($never_lent:tt)*) => {};
    ([$holder:tt] { { define $unmet:tt $marker:tt } $how:tt { $name:tt $function:tt $Partial:tt $K:tt } $place:tt }) => {
        #[inline(always)]
        fn $function(self) -> __ww::Built<$K, impl __ww::Edges> {
            $crate::__wirewrap_call!(
                (self.0) [(__ww::itself::<$K>)] [($name)], who: $marker, phase: 0, want: $K, when: (__ww::Now)
            )
        }
    };

    // A list has a key, by which `replace` can supply it.
    (
        $(none)? $(taken)? {
            { meet $forwards:ident $rows:ident Spared $($job:tt)* } [$Kind:tt []] $named:tt
            { $n:tt $Place:tt [$($field:tt)+] $passed:tt }
        }
    ) => {
        $forwards $($field)+.key = __ww::spared(__ww::PhantomData::<(__wirewrap_our!(__Table), $Place)>);
    };
    (
        $(none)? $(taken)? {
            { meet $forwards:ident $rows:ident Refused $($job:tt)* } $how:tt { $name:tt $function:tt $($named:tt)* }
            { $n:tt $($place:tt)* }
        }
    ) => {
        __ww::meet_by(Self::$function, $rows, $n);
    };
    ($(none)? $(taken)? { { define Refused $marker:tt } $how:tt { $name:tt $function:tt $Partial:tt $K:tt } $place:tt }) => {
        fn $function(self) -> __ww::Built<$K, ()> {
            $crate::__wirewrap_mistake!(MetByName $name $Partial);
            __ww::ruled_out()
        }
    };
    ($(none)? $(taken)? { $($left:tt)* }) => {};
}
