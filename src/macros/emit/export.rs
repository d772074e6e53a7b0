//! The macro through which a partial hands its records to a host. They hold names and words, and
//! types that point back at the partial, but none of its paths.

/// `($) Name [#[macro_export]] [type parameters] $(record)*`
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_export {
    (($d:tt) $name:tt $export:tt [] $($record:tt)*) => {
        $crate::__wirewrap_export! {
            @ $d path arg $name $export ($d($d path)*::__Marker<$d($d arg)*>) ($d($d path)*::__Face<$d($d arg)*>)
            [$d($d path)*::__Marker<$d($d arg)*>] $($record)*
        }
    };
    (($d:tt) $name:tt $export:tt $type_params:tt $($record:tt)*) => {
        $crate::__wirewrap_export! {
            @ $d path arg $name $export
            ($crate::__private::Bounded<$d($d path)*::__Marker<$d($d arg)*>, __Bounded>)
            ($crate::__private::Bounded<$d($d path)*::__Face<$d($d arg)*>, __Bounded>)
            [$d($d path)*::__Marker<$d($d arg)*>]
            $($record)*
        }
    };
    (
        @ $d:tt $path:tt $arg:tt $name:tt $export:tt $marker:tt $public:tt $bare:tt
        $({ $n:tt $binding:tt $role:tt [$($info:tt $k:tt [$($step:tt)*] [$($at:tt)*])?] $kind:tt $types:tt $how:tt $face:tt $recipe:tt })*
    ) => {
        $crate::__wirewrap_callback! {
            $name $export
            (
                {
                    { $d item:tt $d lts:tt $d types:tt $d params:tt $d args:tt $d s:tt $d($d head:tt)* }
                    [$d id:tt $d burnt:tt $d($d fuel:tt)*] $d last:tt [$d($d old:tt)*]
                }
                [$d($d new:tt)*] [$d($d $path:tt)*] [$d($d $arg:tt)*] $d rest:tt
            ) => {
                $crate::__wirewrap_extends! {
                    { { $d item $d lts $d types $d params $d args $d s $d($d head)* } [$d($d fuel)*] $d id [$d($d old)* $d($d new)*] }
                    [
                        section {
                            $name [section] [] [Section nothing not not []] [[()] [()] [()]] [[] [] [] [] []] []
                            [$d id $d last [$d($d $path)*] [$marker] $bare]
                        }
                        $(member {
                            $binding $role [[$d id $d last $name [$d($d $path)*] [$marker]] $n [$d id $($($step)*)?] [$($($at)*)? $n]] $kind
                            [
                                [<$public as $crate::__private::Entry<$d s, $n>>::Type]
                                [<$public as $crate::__private::Entry<$d s, $n>>::Value]
                                [<$marker as $crate::__private::Entry<$d s, $n>>::Key]
                            ]
                            $how $face []
                        })*
                    ]
                    $d rest
                }
            };
            ({ $d head:tt $d($d state:tt)* } $d($d rest:tt)*) => { $crate::__wirewrap_abandon! { $d head out of fuel } };
        }
    };
}

/// `Name [#[macro_export]] arms`: the macro that hosts call as `Name::__bindings!`. Only
/// `#[macro_export]` takes a macro to another crate, and that puts it at the crate's root too.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_callback {
    ($name:ident [] $($arm:tt)*) => {
        #[allow(unused_macros, unused_macro_rules)]
        macro_rules! __wirewrap_records_of_partial { $($arm)* }
        #[allow(unused_imports)]
        pub(crate) use __wirewrap_records_of_partial as __bindings;
    };
    ($name:ident [#[macro_export]] $($arm:tt)*) => {
        mod __export {
            #[doc(hidden)]
            #[macro_export]
            macro_rules! $name { $($arm)* }
            pub use $name as __bindings;
        }
        #[doc(hidden)]
        pub use __export::__bindings;
    };
}
