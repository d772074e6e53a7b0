//! Whether two records have one key, where their text does not show it.
//!
//! The partials are cleared one after another, and then the declaration's own records as one more
//! group. Last, `UNIQUE` looks for one type that is spelt in two ways.

/// `generics [type parameters] mode 's, labels, $(tag number key)*`
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_rivals {
    (
        $generics:tt $generic:tt $mode:tt $s:tt, alone: $alone:tt, last: $last:tt, sections: [], parents: [],
        $(own $n:tt $own:tt)*
    ) => {
        $crate::__wirewrap_unique! { $generics $generic $s $alone (()) $($own)* }
    };
    (
        $generics:tt $generic:tt $mode:tt $s:tt, alone: $alone:tt, last: $last:tt,
        sections: [$({ $id:tt $previous:tt $path:tt $marker:tt $bare:tt $its_params:tt })*], parents: $parents:tt,
        $(section $n:tt $section:tt $(member $m:tt $member:tt)*)* $(own $own_n:tt $own:tt)*
    ) => {
        $(
            $crate::__wirewrap_rivals! { @chain $generics $s ($id) $previous $path $marker }
            $crate::__wirewrap_rivals! { @clear $generics $generic $s ($id) $previous { $mode $parents } ($n + 1) [$($member)*] }
        )*
        $crate::__wirewrap_rivals! {
            @clear $generics $generic $s (__ww::OwnRecords) $last { $mode $parents } (__ww::first_own(__DECLS)) [$($own)*]
        }
        $crate::__wirewrap_rivals! { @unique $generics $generic $s $alone [$($own)*] $($its_params [$($member)*])* }
    };

    (@chain { [$($param:tt)*] [$($arg:tt)*] [$($where:tt)*] } $s:tt $id:tt $previous:tt [$($path:tt)*] $marker:tt) => {
        impl<$($param)*> __ww::Through<$id> for __Checks<$($arg)*> where $($where)* {
            type Chain = (
                $($path)*::__Name,
                <$marker as __ww::Hosted<$s, __ww::Nobody>>::Table,
                <Self as __ww::Through<$previous>>::Chain,
            );
        }
    };

    // Keys that differ only in their lifetimes are rivals too, so here all lifetimes are 'static.
    (
        @clear { [$($param:tt)*] [$($arg:tt)*] [$($where:tt)*] } [] $s:tt $id:tt $previous:tt $parents:tt $first:tt
        $records:tt
    ) => {
        impl<$($param)*> __ww::Cleared<$id> for __Checks<$($arg)*> where $s: 'static, $($where)* {
            #[allow(long_running_const_eval)]
            const CLASH: __ww::Verdict = {
                let _: $crate::__wirewrap_cleared!($previous);
                $crate::__wirewrap_rivals!(@check $previous $parents $first $records)
            };
        }
    };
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
        __ww::check_rivals(__NAME, __DECLS, $first, __rivals, $crate::__wirewrap_if_any!($parents { true } else { false }))
    }};

    // A generic partial's keys may become equal here.
    (@unique $generics:tt $generic:tt $s:tt $alone:tt [$($own:tt)*] $([$(generic $($is:lifetime)?)?] $members:tt)*) => {
        $crate::__wirewrap_rivals! { @flatten $generics $generic $s $alone [$($own)*] $($($members $($is)?)?)* }
    };
    (@flatten $generics:tt $generic:tt $s:tt $alone:tt [$($own:tt)*] $([$($member:tt)*])*) => {
        $crate::__wirewrap_unique! { $generics $generic $s $alone (__ww::OwnRecords) $($own)* $($($member)*)* }
    };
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
    ($previous:tt $parents:tt { $role:tt nothing $named:tt $from:tt $Key:tt }) => { __ww::NO_RIVALS };
    ($previous:tt $parents:tt { needs needed $named:tt [$Partial:tt] $Key:tt }) => { __ww::NO_RIVALS };
    ($previous:tt $parents:tt { $role:tt $given:tt $named:tt $from:tt $Key:tt }) => {
        ($crate::__wirewrap_rival!(@partials $previous $role $Key), $crate::__wirewrap_rival!(@keys $role $given $parents $Key))
    };
    (@partials $previous:tt override $Key:tt) => { __ww::None };
    (@partials (()) $role:tt $Key:tt) => { __ww::None };
    (@partials $previous:tt $role:tt $Key:tt) => {
        __ww::Probe::<<Self as __ww::Through<$previous>>::Chain, $Key, _>::IN_PARTIAL
    };
    // It may also mean to shadow a parent that has only the reference.
    (@keys override counted $parents:tt $Key:tt) => {
        $crate::__wirewrap_rival!(@parent $parents $Key)
            || $crate::__wirewrap_rival!(@parent $parents (&<$Key as __ww::Deref>::Target))
    };
    (@keys $role:tt $given:tt $parents:tt $Key:tt) => { $crate::__wirewrap_rival!(@parent $parents $Key) };
    (@parent [] $Key:tt) => { false };
    (@parent [{ $role:tt $given:tt $named:tt $from:tt $Parent:tt } $($more:tt)*] $Key:tt) => {
        __ww::Probe::<&$Parent, $Key, _>::IN_PARENT
    };
}

/// `generics [type parameters] 's [table arguments] (last id) $(key)*`: the constants `UNIQUE` and `LATE`.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_unique {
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
                    // This spares the borrow checker the rest.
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
    (@record $table:tt { binds $(plain)? $(moved)? [] $from:tt $Key:tt }) => {
        let $table = $table.rows_with::<$Key, _, _, _>().just_one();
    };
    (@record $table:tt { binds counted [] $from:tt $Key:tt }) => {
        let $table = $table.rows_with::<$Key, _, _, _>().just_one();
        let $table = $table.rows_with::<&<$Key as __ww::Deref>::Target, _, _, _>().just_one();
    };
    (@record $table:tt { binds $(nothing [])? $($(plain)? $(moved)? $(counted)? [NAMED])? [$($from:tt)?] $Key:tt }) => {};
    (
        @record $table:tt {
            $(override)? $(needs)? $(omits)? $(results)? $(section)? $(plain)? $(moved)? $(counted)?
            $(needed)? $(nothing)? [$($named:tt)?] $from:tt $Key:tt
        }
    ) => {};
}
