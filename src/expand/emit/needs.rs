//! Meeting a partial's needs: a list or a `named` need by its name, and any other by its type.

/// `{ marker At } $(found)*`: `__meet` puts a function for each need into the partial's forwards, and its edge into the rows.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_needs_of {
    ({ $marker:tt $At:tt } $($found:tt)*) => {
        __wirewrap_impl! { __Scope<__ww::Wanted<$At>> {
            #[inline]
            #[allow(unused_mut)]
            const fn __meet(
                mut __forwards: __wirewrap_our!(Forwards of $marker $At),
                __rows: &mut [__ww::Row],
            ) -> __wirewrap_our!(Forwards of $marker $At) {
                $($crate::__wirewrap_need! { { meet __forwards __rows $marker $At } $found })*
                __forwards
            }

            $($crate::__wirewrap_need! { { define $marker } $found })*
        } }
    };
}

/// `{ job } found`: for the job `meet`, statements of `__meet`. For `define`, the function that supplies a need by its name.
/// A need that is met by its type has no such function, and one that is omitted has neither.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_need {
    // { define marker }
    // { id: { baud 1 needs [Base] }, kind: { __wirewrap_needs Needs needed [] .. }, .. place: { none .. [__0 __0] [..] }, .. }
    (
        $job:tt
        {
            id: { $name:tt $n:tt $role:tt [$Partial:tt] }, kind: { $kind:tt $Kind:tt needed $named:tt $($words:tt)* },
            types: { $T:tt $V:tt $K:tt }, start: $start:tt,
            place: { $home:tt $At:tt $held:tt $route:tt [$section:tt $field:tt] $from:tt }, in: $in:tt
        }
    ) => {
        __wirewrap_verdict! { { $name $n $role [$Partial] } __wirewrap_need { $job [$Kind $named] $name $n $field $Partial $K } }
    };
    // The need of an inner partial has more fields on its way, and has been met there.
    ({ $($job:tt)* } { id: $($view:tt)* }) => {};
    (omitted $omit:tt $need:tt) => {};

    // same { { meet __forwards __rows marker (__N0, __N0) } [Needs []] baud 1 __0 Base (Key) }
    (same { { meet $forwards:ident $rows:ident $marker:tt $At:tt } [Needs []] $name:tt $n:tt $field:tt $Partial:tt $K:tt }) => {
        $forwards.$field.key = __ww::meet(__ww::PhantomData::<(__wirewrap_our!(__Table), $marker)>, 0, $rows, $n);
    };
    // The same, with `[Needs [NAMED]]` or `[NeedsList []]`.
    (same { { meet $forwards:ident $rows:ident $marker:tt $At:tt } $how:tt $name:tt $n:tt $field:tt $Partial:tt $K:tt }) => {
        __ww::meet_by(Self::$name, $rows, $n);
        $forwards.$field.key = __wirewrap_our!(pointer $K, |__table| {
            <__wirewrap_our!(__Scope<__ww::Wanted<$At>>)>::$name(__Jobs(__table, __ww::PhantomData)).0
        });
    };

    (same { { define $marker:tt } [Needs []] $($need:tt)* }) => {};
    (same { { define $marker:tt } $how:tt $name:tt $n:tt $field:tt $Partial:tt $K:tt }) => {
        __wirewrap_holder! { $name _ __wirewrap_need { $name $Partial $marker $K } }
    };
    ([$holder:tt] { $name:tt $Partial:tt $marker:tt $K:tt }) => {
        #[inline(always)]
        fn $name(self) -> __ww::Built<$K, impl __ww::Edges> {
            $crate::__wirewrap_call!(
                (self.0) [(__ww::itself::<$K>)] [($name)], who: $marker, phase: 0, want: $K, when: (__ww::Now)
            )
        }
    };
    ($(none)? $(taken)? { $name:tt $Partial:tt $marker:tt $K:tt }) => {
        fn $name(self) -> __ww::Built<$K, ()> {
            $crate::__wirewrap_mistake!(MetByName $name $Partial);
            __ww::ruled_out()
        }
    };
}
