//! A partial's module: all that its hosts refer to.

/// `[handle] open|closed ($) Name [visibility] [visibility inside] [#[macro_export]] attributes header [records]`
///
/// A partial is `open` if it has `needs ..`.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_module {
    // [] closed ($) Base [] [pub(super)] [] { [] [] [] [] [] } { ['a] [] [] [] [] [] [] }
    // [own [0 (__N0, __N0) __0] { { uart binds inside [kept] [] [] [] [] {..} } { types } [[uart] [(Uart)] ..] }]
    (
        $handle:tt $door:ident $d:tt $Partial:ident [$($vis:tt)*] [$($inner:tt)*] $export:tt
        { [$($doc:tt)*] [$($lint:tt)*] [$($attr:tt)*] [$($inline:tt)*] [$($opaque:tt)*] }
        { [$($lt:tt)*] [$($ty:tt)*] [$($more:tt)*] [$($more_arg:tt)*] [$($outlives:tt)*] [$($where:tt)*] [$(($Error:ty))?] }
        [
            $(
                section [$m:tt $Section:tt $nest:tt] { { $Inner:tt $($its_core:tt)* } $($section:tt)* }
                $(member [$k:tt $($number:tt)*] {
                    {
                        $member:tt $its_role:tt $its_home:tt $its_marks:tt $its_start:tt $its_hook:tt $its_into:tt $its_after:tt
                        $its_more:tt
                    }
                    $route:tt [$($fields:tt)*] $generic:tt [$($scope:tt)*] [$($doors:tt)*]
                })*
            )*
            $(own [$n:tt $At:tt $field:tt] {
                {
                    $name:tt $role:tt $home:tt $marks:tt $start:tt $hook:tt $into:tt $after:tt
                    { $kind:tt { $docs:tt $lints:tt $attrs:tt $its_inline:tt $its_opaque:tt } $its_vis:tt }
                }
                $types:tt [$spelt:tt $written:tt $($recipe:tt)*]
            })*
        ]
    ) => {
        $($doc)*
        #[doc = $crate::__private::concat!(
            "\n\nA partial, for a container or another partial to extend:\n\n```text\n", $crate::__private::stringify!($Partial),
            $crate::__wirewrap_page!(@piece "<" [$($lt,)* $($more)*] ">"), $(" -> ", $crate::__private::stringify!($Error),)?
            $crate::__wirewrap_page!(@piece "\nwhere " [$($where)*] ""), "\n```"
        )]
        #[doc = $crate::__wirewrap_page!($([section $Inner []])* $([$role $name [$docs $spelt $written]])*)]
        $($lint)* $($attr)* $(#$inline)* $($opaque)*
        #[allow(non_snake_case)]
        $($vis)* mod $Partial {
            #[allow(unused_imports)]
            use $crate::__private::{self as __ww, digits::*};

            #[doc(hidden)]
            #[allow(explicit_outlives_requirements)]
            $($inner)* struct $Partial<$($lt,)* $($more)*>(
                __ww::PhantomData<fn() -> ($(&$lt (),)* $(__ww::PhantomData<$ty>,)*)>,
            ) where $($outlives)*;

            #[doc(hidden)]
            #[allow(unused_imports, deprecated)]
            $($inner)* use self::$Partial as __Marker;

            // Stands for the marker in a host's signatures, which may be more visible than the partial.
            #[doc(hidden)]
            #[allow(deprecated)]
            pub struct __Face<$($lt,)* $($more)*>($Partial<$($lt,)* $($more_arg)*>);

            #[doc(hidden)]
            $($inner)* struct __Name;

            // A host names it by its path. Through a trait, rustc would take longer to find that it lacks a key.
            // `.ci/counts` guards the cost.
            #[doc(hidden)]
            #[allow(missing_debug_implementations)]
            $($inner)* struct __Table<'__frame, '__cells, '__this, __Partial, __Host>(
                pub __Host,
                pub __ww::PhantomData<fn() -> (&'__frame &'__this __Partial, &'__cells ())>,
            );

            $crate::__wirewrap_handle! { $handle struct $Partial [$($inner)*] }

            $crate::__wirewrap_stubs! {
                $d $($({ $member $k $its_role $its_more })*)* $({ $name $n $role { $kind } })*
            }

            $crate::__wirewrap_export! {
                $d $Partial { $Partial $handle $($Inner)* $($name)* } $export [$($more)*]
                [
                    $(
                        { { $Inner $($its_core)* } () [] [] [$Section] [] }
                        $({
                            { $member $its_role $its_home $its_marks $its_start $its_hook $its_into $its_after $its_more }
                            (__ww::Via<$Section, $route>) [$nest $($fields)*] $generic [$Section $($scope)*] [$door $($doors)*]
                        })*
                    )*
                ]
                [$({
                    {
                        $name $role $home $marks $start $hook $into $after {
                            $kind { $docs $lints $attrs $its_inline [] } $its_vis
                        }
                    }
                    $At [$field]
                })*]
            }
        }
    };
}

/// `($) $({ name number role { kind .. } })*`: the methods that an unstarted host seems to have. Only the first record of a
/// name has one.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_stubs {
    // ($) { uart 0 binds { { __wirewrap_singleton Singleton plain [] [] [] } } }
    (($d:tt) $({ $name:tt $n:tt $role:tt { { $kind:tt $Kind:tt $given:tt $($words:tt)* } $($more:tt)* } })*) => {
        $crate::__wirewrap_stubs! { @named ($d) $([$given .] $given $name $n)* }
    };
    (
        @named ($d:tt)
        $([$($(plain)? $(counted)? $(moved)? . $($is:lifetime)?)? $($(needed)? $(nothing)? .)?] $given:tt $name:tt $n:tt)*
    ) => {
        #[allow(unused_macros, unused_macro_rules)]
        macro_rules! __wirewrap_if_first {
            $($(
                ($name $n $d stub:tt) => { $crate::__wirewrap_stub! $d stub $($is)? };
                ($name $d other:tt $d stub:tt) => {};
            )?)*
            () => {};
        }

        #[doc(hidden)]
        pub trait __CallStartFirst {
            $($(__wirewrap_if_first! { $name $n { $given $name } } $($is)?)?)*
        }
    };
}

/// `($) Name identity [#[macro_export]] [type parameters] [members] [own]`: the macro through which the partial hands its
/// records to a host. They hold names and words, but none of its paths.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_export {
    (($d:tt) $name:tt $identity:tt $export:tt [] $members:tt $own:tt) => {
        $crate::__wirewrap_export! {
            @records $d path arg $name $identity $export [] __Just ($d($d path)*::__Marker<$d($d arg)*>) $members $own
        }
    };
    // An entry's number is guarded, not its partial: for an erroneous `Self`, rustc would try every partial.
    // `tests/ui/unmet_bound.rs` pins the guard.
    (($d:tt) $name:tt $identity:tt $export:tt [$($param:tt)+] $members:tt $own:tt) => {
        $crate::__wirewrap_export! {
            @records $d path arg $name $identity $export [generic] __IfBounded (__IfBounded<$d($d path)*::__Marker<$d($d arg)*>>)
            $members $own
        }
    };
    // @records $ path arg Base { Base [] uart } [] [] __Just (marker) [] [{ { uart binds inside [kept] .. } (__N0, __N0) [__0] }]
    (
        @records $d:tt $path:tt $arg:tt $Partial:tt $identity:tt $export:tt $generic:tt $Guard:ident $marker:tt
        [$($member:tt)*] [$({ $($own:tt)* })*]
    ) => {
        $crate::__wirewrap_callback! {
            $Partial $export
            (
                $d head:tt { $d s:tt $d predicates:tt [$d($d record:tt)*] } [$d($d $path:tt)*] [$d($d $arg:tt)*]
                { [$d($d next:tt)+] $d([$d($d its:tt)*])*; $d($d rest:tt)* }
            ) => {
                $d($d next)+! {
                    $d head
                    {
                        $d s $d predicates
                        [
                            $d($d record)*
                            section {
                                {
                                    $Partial section none [] [] [] [] []
                                    { { __wirewrap_omit Section nothing [] [] [] } { [] [] [] [] [] } $identity }
                                }
                                [$d($d $path)*] $marker (&$d s $d($d $path)*::__Marker<$d($d $arg)*>)
                                (&$d s $d($d $path)*::__Face<$d($d $arg)*>) $Guard $generic
                            }
                            $(member $member)*
                            $(member { $($own)* $generic [] [] })*
                        ]
                    }
                    $d([$d($d its)*])* { $d($d rest)* }
                }
            };
        }
    };
}
