//! Which keys a partial's `Handle` offers, and the way to each. No macro can stand for a whole bound, so a key that turns out not
//! to be on offer becomes a type that nobody can ask for.

/// `Partial unmet [members] [own]`: calls `__wirewrap_handle` with `{ Key Way }` for each record that may be on offer. Those are
/// the bindings with a key and the partial's own needs, and with `needs ..` those of its partials too.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_offers {
    ($Partial:ident Passed [$($member:tt)*] [$($own:tt)*]) => {
        $crate::__wirewrap_offers! { @open $Partial $($member)* $($own)* }
    };
    ($Partial:ident $unmet:ident $members:tt $own:tt) => {
        $crate::__wirewrap_select! { named __wirewrap_offers { $Partial $own } $members }
    };
    ({ $Partial:ident [$($own:tt)*] } $({ $found:tt $more:tt })*) => {
        $crate::__wirewrap_offers! { @open $Partial $({ [] [] [] [] [] $found $more })* $($own)* }
    };
    // @open Base { [binds .] [kept] [] [] [] { id: { db 0 binds [] }, kind: { __wirewrap_counted Arc counted [] .. }, .. } {..} }
    (
        @open $Partial:ident
        $({
            $role:tt $marks:tt $start:tt $hook:tt $into:tt
            {
                id: $id:tt, kind: { $kind:tt $Kind:tt $given:tt $named:tt $($words:tt)* }, types: $types:tt, start: $same:tt,
                place: { $home:tt $At:tt $field:tt $route:tt $($place:tt)* }, in: $in:tt
            }
            $more:tt
        })*
    ) => {
        $crate::__wirewrap_offers! {
            @sort $Partial $([$named $given] [$named $given $kind] { $Partial $Kind $id $At $field $route })*
        }
    };
    (
        @sort $Partial:ident
        $(
            [$([] $(plain)? $(counted)? $(needed)? $($keyed:lifetime)?)? $([] moved)? $([] nothing)? $([NAMED] $given:tt)?]
            [
                $([] $(counted __wirewrap_counted)? $(counted __wirewrap_counted_input)? $(needed __wirewrap_needs_counted)?
                    $($lends:lifetime)?)?
                $([] plain $plain:tt)? $([] moved $moved:tt)? $([] nothing $nothing:tt)?
                $([] needed __wirewrap_needs)? $([NAMED] $($named:tt)*)?
            ]
            $record:tt
        )*
    ) => {
        $($($crate::__wirewrap_offer! { $record } $($keyed)?)?)*
        $crate::__wirewrap_offers! { @list $Partial [$($($record $($keyed)?)?)*] [$($($record $($lends)?)?)*] }
    };
    (
        @list $Partial:ident [$({ $same:tt $Kind:tt $id:tt $At:tt $field:tt $route:tt })*]
        [$({ $its_partial:tt $Pointer:tt $its_id:tt $Place:tt $pointer:tt $its_route:tt })*]
    ) => {
        $crate::__wirewrap_handle! {
            { $Partial }
            [$({ $field (__ww::Offer<$Partial::$Partial, $At, $route, $crate::__wirewrap_how_offered!($Kind)>) })*]
            [$({ $pointer (__ww::Offer<$Partial::$Partial, $Place, $its_route, $crate::__wirewrap_how_offered!($Pointer)>) })*]
        }
    };
}

/// `{ Partial Kind id At field route }`: a type that is named after the record's field, and is its key if that is on offer.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_offer {
    ({ $Partial:ident $(Arc)? $(ArcInput)? { $($id:tt)* } $At:tt $field:tt $route:tt }) => {
        #[allow(non_camel_case_types)]
        type $field = $crate::__wirewrap_if_keyed!({ $($id)* } {
            __wirewrap_verdict!({ $($id)* } __wirewrap_in_use {
                __wirewrap_offer (<&'static $Partial::$Partial as __ww::Entry<$route>>::Key) _ { __ww::Withheld<$At> }
            })
        } else { __ww::Withheld<$At> });
    };
    (($($Key:tt)*) $in_use:tt) => { $($Key)* };
    // `__wirewrap_passed_keys` has it.
    ({ $Partial:ident $Kind:tt { $name:tt $n:tt needs [$from:tt] } $($place:tt)* }) => {};
    ({ $Partial:ident $Kind:tt { $name:tt $n:tt $($id:tt)* } $At:tt $field:tt $route:tt }) => {
        #[allow(non_camel_case_types)]
        type $field = __ww::If<
            __ww::Flag<{ __ww::is_on_offer(__DECLS, $n) }>, <&'static $Partial::$Partial as __ww::Entry<$route>>::Key,
            __ww::Withheld<$At>,
        >;
    };
}

/// `unmet Partial $({ section [members] })*`: the same types for the needs that the partial passes on.
///
/// Several partials may need one key, which is offered through the first. So each has a trait that lists the keys up to its own.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_passed_keys {
    (
        Passed $Partial:ident
        $({
            { $m:tt $Section:tt $nest:tt $($section:tt)* }
            [$({
                [$(needs . $($need:lifetime)?)? $($(binds)? $(override)? $(stores)? $(omits)? $(results)? .)?
                    $(section . $($nested:lifetime)?)?]
                $marks:tt $start:tt $hook:tt $into:tt
                {
                    id: { $name:tt $n:tt $($id:tt)* }, kind: $kind:tt, types: $types:tt, start: $same:tt,
                    place: { $home:tt $At:tt $field:tt $route:tt $($place:tt)* }, in: $in:tt
                }
                $more:tt
            })*]
        })*
    ) => {
        $crate::__wirewrap_passed_keys! {
            @groups $Partial $(partial $nest $($(partial $field $($nested)?)? $({ $n $At $field $route } $($need)?)?)*)*
        }
    };
    (@groups $Partial:ident $(partial $group:ident $({ $($need:tt)* })*)*) => {
        trait __NoKeys {}
        $crate::__wirewrap_passed_keys! { @chain $Partial [__NoKeys $($group)*] [$([$group $({ $($need)* })*])* [__AllKeys]] }
    };
    (@chain $Partial:ident [$($earlier:ident)*] [$([$group:ident $({ $n:tt $At:tt $field:tt $route:tt })*])*]) => {$(
        #[allow(non_camel_case_types, dead_code)]
        trait $group: $earlier $(+ __ww::Lists<$field>)* {}
        $(
            #[allow(non_camel_case_types)]
            type $field = __ww::If<
                __ww::Flag<{
                    #[allow(unused_imports)]
                    use __ww::Absent as _;
                    type __Key = <&'static $Partial::$Partial as __ww::Entry<$route>>::Key;
                    __ww::is_passed_on(__Checks::RECORDS, $n) && !__ww::Probe::<&dyn $earlier, __Key, ()>::IS_LISTED
                }>,
                <&'static $Partial::$Partial as __ww::Entry<$route>>::Key, __ww::Withheld<$At>,
            >;
        )*
    )*};
    ($unmet:ident $($closed:tt)*) => {};
}

/// `Kind`: how a handle gets such a record's key.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_how_offered {
    ($(Arc)? $(ArcInput)?) => { __ww::Pointer };
    (NeedsArc) => { __ww::NeededPointer };
    ($(Needs)? $(NeedsRc)? $(NeedsList)? $(NeedsArcList)? $(NeedsRcList)?) => { __ww::Cloning<__ww::Needed> };
    ($(ArcList)? $(RcList)? $(InheritArcList)? $(InheritRcList)?) => { __ww::Cloning<__ww::Bound<__ww::Listed>> };
    ($(Rc)? $(RcInput)?) => { __ww::Cloning<__ww::Bound<__ww::Counted>> };
    ($Kind:ident) => { __ww::Cloning<__ww::Plain> };
}
