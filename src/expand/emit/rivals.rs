//! Whether two records have one key, where their text does not show it.
//!
//! The partials are cleared one after another, and then the declaration's own records as one more
//! group. Last, `UNIQUE` looks for one type that is spelt in two ways.

/// `generics [type parameters] mode 's [table arguments] [parents] [sections] [own]`
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_rivals {
    // Each record's *key* is `{ given [NAMED] [override] [id and entry, if it is a member] Key }`.
    //
    // { ['a,] ['a,] [] } [] container 'a ['a,] [] [{ { 0 (__N0, __N0) __0 [Base] .. } [entries] }] [entries]
    (
        $generics:tt $generic:tt $mode:tt $s:tt $alone:tt $parents:tt
        [$({
            { $n:tt $At:tt $nest:tt $path:tt $marker:tt $entry:tt [$(generic $($is:lifetime)?)?] }
            [$({
                $its_role:tt $its_marks:tt $its_start:tt $its_hook:tt $its_into:tt
                {
                    id: $its_id:tt, kind: { $its_kind:tt $Its:tt $its_given:tt $its_named:tt $its_as:tt $its_override:tt },
                    types: { $U:tt $W:tt $L:tt }, $($its_view:tt)*
                }
                $its_more:tt
            })*]
        })*]
        [$({
            $role:tt $marks:tt $start:tt $hook:tt $into:tt
            {
                id: $id:tt, kind: { $kind:tt $Kind:tt $given:tt $named:tt $as:tt $override:tt },
                types: { $T:tt $V:tt $K:tt }, $($view:tt)*
            }
            $more:tt
        })*]
    ) => {
        $crate::__wirewrap_yielded! {
            $mode $parents $generics $s
            $($({ $its_id $its_given $its_named $L })*)* $({ $id $given $named $K })*
        }
        $crate::__wirewrap_rivals! {
            @groups $generics $generic $s $alone { $mode $parents } [(()) $($At)*]
            [
                $({
                    $At [$path $marker] ($n + 1) [$(generic $($is)?)?]
                    [$({ $its_given $its_named $its_override [$its_id $entry] $L })*]
                })*
                { (__ww::OwnRecords) [] (__COUNT - __OWN.len()) [own] [$({ $given $named $override [] $K })*] }
            ]
        }
    };
    // @groups generics [] 'a ['a,] { container [] } [(())] [{ (__ww::OwnRecords) [] (..) [own] [{ plain [] [] [] (u8) }] }]
    (
        @groups $generics:tt $generic:tt $s:tt $alone:tt { $mode:tt [] } [(())]
        [{ $id:tt [] $first:tt [own] [$($own:tt)*] }]
    ) => {
        $crate::__wirewrap_unique! { $generics $generic $s $alone (()) $($own)* }
    };
    // @groups generics [] 'a ['a,] { container [] } [(()) (__N0, __N0)]
    // [{ (__N0, __N0) [[Base] marker] (0 + 1) [] [keys] } { (__ww::OwnRecords) [] (..) [own] [keys] }]
    (
        @groups $generics:tt $generic:tt $s:tt $alone:tt $parents:tt [$($previous:tt)*]
        [$({ $id:tt $partial:tt $first:tt $unique:tt $keys:tt })*]
    ) => {
        $(
            $crate::__wirewrap_rivals! { @chain $generics $s $id $previous $partial }
            $crate::__wirewrap_rivals! { @clear $generics $generic $s $id $previous $parents $first $keys }
        )*
        $crate::__wirewrap_rivals! { @unique $generics $generic $s $alone $($unique $unique $keys)* }
    };

    (@chain $generics:tt $s:tt $id:tt $previous:tt []) => {};
    // @chain { ['a,] ['a,] [] } 'a (__N0, __N0) (()) [[Base] marker]
    (@chain { [$($param:tt)*] [$($arg:tt)*] [$($where:tt)*] } $s:tt $id:tt $previous:tt [[$($path:tt)*] $marker:tt]) => {
        impl<$($param)*> __ww::Through<$id> for __Checks<$($arg)*> where $($where)* {
            type Chain = (
                $($path)*::__Name,
                $($path)*::__Table<$s, $s, $s, $marker, __ww::Nobody>,
                <Self as __ww::Through<$previous>>::Chain,
            );
        }
    };

    // Keys that differ only in their lifetimes are rivals too, so here all lifetimes are 'static.
    //
    // @clear { ['a,] ['a,] [] } [] 'a (__N0, __N0) (()) { container [] } (0 + 1) [keys]
    (
        @clear { [$($param:tt)*] [$($arg:tt)*] [$($where:tt)*] } [] $s:tt $id:tt $previous:tt $parents:tt $first:tt
        $records:tt
    ) => {
        impl<$($param)*> __ww::Cleared<$id> for __Checks<$($arg)*> where $s: 'static, $($where)* {
            const CLASH: __ww::Verdict = {
                let _: $crate::__wirewrap_cleared!($previous);
                $crate::__wirewrap_rivals!(@check $previous $parents $first $records)
            };
        }
    };
    // The same, with type parameters.
    (
        @clear { [$($param:tt)*] [$($arg:tt)*] [$($where:tt)*] } $generic:tt $s:tt $id:tt $previous:tt $parents:tt
        $first:tt $records:tt
    ) => {
        impl<$($param)*> __ww::Cleared<$id> for __Checks<$($arg)*> where $($where)* {
            const CLASH: __ww::Verdict = match <Self as __ww::Cleared<$previous>>::CLASH {
                __ww::None => $crate::__wirewrap_rivals!(@check $previous $parents $first $records),
                __clash => __clash,
            };
        }
    };

    // Only a container knows its parent's keys.
    (@check $previous:tt { partial [$($parent:tt)+] } $first:tt $records:tt) => {
        $crate::__wirewrap_rivals!(@check $previous { partial [] } $first $records)
    };
    (@check (()) { $mode:tt [] } $first:tt $records:tt) => { __ww::None };
    (@check $previous:tt { $mode:tt $parents:tt } $first:tt [$($record:tt)*]) => {{
        #[allow(unused_imports)]
        use __ww::Absent as _;
        let __rivals: &[__ww::Rivals] = &[$($crate::__wirewrap_rival!($previous $parents $record)),*];
        __ww::check_rivals(__NAME, __DECLS, $first, __rivals, $crate::__wirewrap_if_any!($parents { Self::YIELDED } else { &[] }))
    }};

    // A generic partial's keys may become equal here.
    (
        @unique $generics:tt $generic:tt $s:tt $alone:tt
        $([$(own $($own:lifetime)?)? $(generic)?] [$(generic $($is:lifetime)?)? $(own)?] $keys:tt)*
    ) => {
        $crate::__wirewrap_rivals! { @flatten $generics $generic $s $alone $($($keys $($own)?)?)* $($($keys $($is)?)?)* }
    };
    (@flatten $generics:tt $generic:tt $s:tt $alone:tt [$($own:tt)*] $([$($member:tt)*])*) => {
        $crate::__wirewrap_unique! { $generics $generic $s $alone (__ww::OwnRecords) $($own)* $($($member)*)* }
    };
}

/// `mode [parents] generics 's $({ id given [NAMED] Key })*`: for a child, the number that each record takes from its parent.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_yielded {
    (
        container [{ id: $its_id:tt, kind: $kind:tt, types: { $T:tt $V:tt $Parent:tt }, $($view:tt)* } $($more:tt)*]
        { [$($param:tt)*] [$($arg:tt)*] [$($where:tt)*] } $s:tt $({ { $name:tt $n:tt $($id:tt)* } $given:tt $named:tt $K:tt })*
    ) => {
        impl<$($param)*> __Checks<$($arg)*> where $s: 'static, $($where)* {
            const YIELDED: &'static [__ww::usize] = &{
                #[allow(unused_imports)]
                use __ww::Unyielding as _;
                let mut __numbers: [__ww::usize; __COUNT] = [__ww::NONE; __COUNT];
                $(__numbers[$n] = $crate::__wirewrap_yielded!(@$given $named $n $Parent $K);)*
                __numbers
            };
        }
    };
    (@plain [] $n:tt $Parent:tt $K:tt) => { __ww::yielded(&__DECLS[$n], __ww::Yielding::<$Parent, $K, _>::YIELDED) };
    (@moved $($record:tt)*) => { $crate::__wirewrap_yielded!(@plain $($record)*) };
    (@counted $($record:tt)*) => { $crate::__wirewrap_yielded!(@plain $($record)*) };
    (@$($unkeyed:tt)*) => { __ww::NONE };
    ($mode:ident $($no_child:tt)*) => {};
}

/// `(id)`: a type that is erroneous unless the groups up to that one are clear.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_cleared {
    ((())) => {
        __Declared
    };
    ($id:tt) => {
        [(); {
            $crate::__wirewrap_pass!(<__Checks as __ww::Cleared<$id>>::CLASH);
            0
        }]
    };
}

/// `(previous id) [parents] key`: who else has the record's key.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_rival {
    ($previous:tt $parents:tt { needed $named:tt [] [$($member:tt)+] $Key:tt }) => { __ww::NO_RIVALS };
    (
        $previous:tt $parents:tt
        { $given:tt $named:tt $override:tt [{ $name:tt $n:tt $role:tt [{ $Partial:tt $scope:tt $doors:tt }] } $entry:tt] $Key:tt }
    ) => {
        __wirewrap_repeats!(twin $n __wirewrap_twin { $name $entry $scope
            { $previous $parents { $given $named $override [] $Key } } })
    };
    ($previous:tt $parents:tt { nothing $($key:tt)* }) => { __ww::NO_RIVALS };
    ($previous:tt [] { $given:tt [NAMED] $($key:tt)* }) => { __ww::NO_RIVALS };
    ((()) $parents:tt { $given:tt $named:tt [] $from:tt $Key:tt }) => {
        (__ww::None, $crate::__wirewrap_rival!(@parent $parents $Key))
    };
    ($previous:tt [] { $given:tt $named:tt [] $from:tt $Key:tt }) => {
        (__ww::Probe::<<Self as __ww::Through<$previous>>::Chain, $Key, _>::IN_PARTIAL, false)
    };
    ($previous:tt $parents:tt { $given:tt $named:tt [] $from:tt $Key:tt }) => {
        (
            __ww::Probe::<<Self as __ww::Through<$previous>>::Chain, $Key, _>::IN_PARTIAL,
            $crate::__wirewrap_rival!(@parent $parents $Key),
        )
    };
    // It may also mean to shadow a parent that has only the reference.
    ($previous:tt $parents:tt { counted $named:tt [override] $from:tt $Key:tt }) => {
        (
            __ww::None,
            $crate::__wirewrap_rival!(@parent $parents $Key)
                || $crate::__wirewrap_rival!(@parent $parents (&<$Key as __ww::Deref>::Target)),
        )
    };
    ($previous:tt $parents:tt { $given:tt $named:tt [override] $from:tt $Key:tt }) => {
        (__ww::None, $crate::__wirewrap_rival!(@parent $parents $Key))
    };
    (@parent [] $Key:tt) => { false };
    (@parent [{ id: $id:tt, kind: $kind:tt, types: { $T:tt $V:tt $Parent:tt }, $($view:tt)* } $($more:tt)*] $Key:tt) => {
        __ww::Probe::<&$Parent, $Key, _>::IN_PARENT
    };
}

/// `answer { name entry scope { what __wirewrap_rival takes } }`: a twin has no rivals. In their place it says whether its
/// partial differs from the original's.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_twin {
    (same { $name:tt $entry:tt $scope:tt $record:tt }) => { $crate::__wirewrap_rival! $record };
    ([{ id: { $($id:tt)* }, kind: $kind:tt, types: $types:tt, start: $start:tt, place: $place:tt, in: $in:tt }]
        { $theirs:tt $ours:tt }) => {
        $crate::__wirewrap_twin!(@compare $place $theirs $ours)
    };
    ($original:tt { $name:tt $entry:tt $scope:tt $record:tt }) => {
        __wirewrap_written!($name $original __wirewrap_twin { $original ($crate::__wirewrap_marker!($entry $scope)) })
    };
    (@compare { $home:tt $At:tt $field:tt $route:tt $fields:tt [$marker:tt $entry:tt $($from:tt)*] } $original:tt $ours:tt) => {
        (__ww::None, !__ww::Probe::<$crate::__wirewrap_marker!($entry $original), $ours, ()>::IS_SAME)
    };
}

/// `generics [type parameters] 's [table arguments] (last id) $(key)*`: the constants `UNIQUE` and `LATE`.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_unique {
    // { ['a,] ['a,] [] } [] 'a ['a,] (()) { plain [] [] [] (&'a Uart) }
    ({ [$($param:tt)*] [$($arg:tt)*] [$($where:tt)*] } $generic:tt $s:tt [$($alone:tt)*] $last:tt $($record:tt)*) => {
        impl<$($param)*> __Checks<$($arg)*> where $s: 'static, $($where)* {
            const UNIQUE: __ww::usize = {
                type __Cleared = $crate::__wirewrap_concrete!(
                    $generic { $crate::__wirewrap_cleared!($last) } else { __Declared }
                );
                #[allow(unused_variables, unreachable_code)]
                let _ = |__table: <__Cleared as __ww::Flip<__ww::Asked<__Table<$($alone)*>>>>::Type| {
                    #[allow(unused_imports)]
                    use __ww::JustOne as _;
                    // This spares the borrow checker the rest. `.ci/counts` guards the cost.
                    __ww::ruled_out();
                    $($crate::__wirewrap_unique!(@record __table $record);)*
                };
                0
            };
        }

        // What a host has to evaluate.
        $crate::__wirewrap_concrete! { $generic {} else {
            impl<$($param)*> __Checks<$($arg)*> where $($where)* {
                const LATE: __ww::Verdict = <Self as __ww::Cleared<$last>>::CLASH;
            }
        } }
    };
    (@record $table:tt { $(plain)? $(moved)? [] [] $from:tt $Key:tt }) => {
        let $table = $table.rows_with::<$Key, _, _, _>().just_one();
    };
    (@record $table:tt { counted [] [] $from:tt $Key:tt }) => {
        let $table = $table.rows_with::<$Key, _, _, _>().just_one();
        let $table = $table.rows_with::<&<$Key as __ww::Deref>::Target, _, _, _>().just_one();
    };
    (@record $table:tt $unkeyed:tt) => {};
}
