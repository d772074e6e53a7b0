//! The struct that an `Eager` start returns, with its fields in the order in which they are dropped.
//!
//! With `Drop` in the header that is the reverse of the listed order. Only `after` can make a value depend on one that is
//! handed out, so only then may another be needed. `table/parts.rs` chooses between three.

/// `[$({ name field })*] { [drop] [the names in any after] Name { [visibility] generics } }`: the struct.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_parts {
    ($fields:tt { [drop] [] $Name:ident $labels:tt }) => {
        $crate::__wirewrap_reverse! { __wirewrap_parts $fields [] { [] [] $Name $labels } }
    };
    ($fields:tt { [drop] $afters:tt __Built $labels:tt }) => {
        $crate::__wirewrap_reverse! { __wirewrap_awaited_last $fields [] { ($) $afters $labels } }
    };

    (
        [$({ $name:ident { { [$($doc:tt)*] [$($its_vis:tt)*] } $id:tt $found:tt } })*]
        { [] $afters:tt $Name:ident { [$($vis:tt)*] { [$($param:tt)*] [$($arg:tt)*] [$($where:tt)*] } } }
    ) => {
        /// What `start` has built.
        #[allow(dead_code, missing_docs, non_snake_case, unnameable_types)]
        pub struct $Name<$($param)*> where $($where)* {
            $($($doc)* $($its_vis)* $name: __wirewrap_verdict!($id __wirewrap_in_use
                { __wirewrap_handed (type) $found { __ww::NotKept } }),)*
            /// Its method `run` runs the hooks.
            $($vis)* shutdown: __Shutdown<$($arg)*>,
        }

        impl<$($param)*> __ww::fmt::Debug for $Name<$($arg)*> where $($where)* {
            #[inline]
            fn fmt(&self, __out: &mut __ww::fmt::Formatter<'_>) -> __ww::fmt::Result {
                __ww::show_parts(__out, const { &__ww::part_names(__DECLS, __Checks::USES) })
            }
        }
    };
}

/// `[fields, reversed] { ($) [the names in any after] labels }`: sorts out the fields that something comes after.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_awaited_last {
    ([$({ $name:ident $field:tt })*] { ($d:tt) [$($after:ident)+] $labels:tt }) => {
        // `[$(name field)*] [those that nothing comes after] [the others] [the others, reversed] arguments`
        macro_rules! __wirewrap_sort_out {
            ([] $d($d sorted:tt)*) => { $crate::__wirewrap_awaited_last! { @sorted $d($d sorted)* } };
            $(
                ([$after $d field:tt $d($d more:tt)*] $d free:tt [$d($d awaited:tt)*] [$d($d back:tt)*] $d args:tt) => {
                    __wirewrap_sort_out! { [$d($d more)*] $d free [$d($d awaited)* $d field] [$d field $d($d back)*] $d args }
                };
            )+
            // Where none of the next three is awaited, they take one level of recursion.
            $(
                ([$d a:tt $d first:tt $after $d($d more:tt)*] [$d($d free:tt)*] $d($d state:tt)*) => {
                    __wirewrap_sort_out! { [$after $d($d more)*] [$d($d free)* $d first] $d($d state)* }
                };
            )+
            $(
                ([$d a:tt $d first:tt $d b:tt $d second:tt $after $d($d more:tt)*] [$d($d free:tt)*] $d($d state:tt)*) => {
                    __wirewrap_sort_out! { [$after $d($d more)*] [$d($d free)* $d first $d second] $d($d state)* }
                };
            )+
            (
                [$d a:tt $d first:tt $d($d b:tt $d second:tt $d($d c:tt $d third:tt $d($d more:tt)*)?)?]
                [$d($d free:tt)*] $d($d state:tt)*
            ) => {
                __wirewrap_sort_out! {
                    [$d($d($d($d more)*)?)?] [$d($d free)* $d first $d($d second $d($d third)?)?] $d($d state)*
                }
            };
        }
        __wirewrap_sort_out! { [$($name { $name $field })*] [] [] [] { $labels [$({ $name $field })*] } }
    };
    (@sorted [$($free:tt)*] [$($awaited:tt)*] [$($back:tt)*] { $labels:tt $reversed:tt }) => {
        $crate::__wirewrap_awaited_last! {
            @choose $labels $labels __Reversed $reversed __AwaitedLast [$($free)* $($awaited)*]
            __AwaitedListed [$($free)* $($back)*]
        }
    };
    (
        @choose $labels:tt { $vis:tt { [$($param:tt)*] [$($arg:tt)*] [$($where:tt)*] } }
        $($Name:ident [$({ $name:ident { $written:tt { $same:tt $n:tt $($id:tt)* } $found:tt } })*])+
    ) => {
        $($crate::__wirewrap_parts! { [$({ $name { $written { $same $n $($id)* } $found } })*] { [] [] $Name $labels } })+

        const __ORDER: (__ww::usize, __ww::Verdict) = {
            let mut __drops: [__ww::bool; __COUNT] = [false; __COUNT];
            let mut __n: __ww::usize = 0;
            while __n < __COUNT {
                __drops[__n] = __Checks::drops(__n);
                __n += 1;
            }
            __ww::choose_order(&__RECORDS, __WALK, __Checks::USES, &__drops, &[$(&[$($n),*]),+])
        };
        const _: () = $crate::__wirewrap_pass!(__ORDER.1);

        type __Built<$($param)*> = <__ww::Order<{ __ORDER.0 }> as __ww::Picks<
            __Reversed<$($arg)*>,
            __AwaitedLast<$($arg)*>,
            __AwaitedListed<$($arg)*>,
        >>::Parts;
    };
}
