//! The macro through which a partial hands its records to a host. They hold names and words, and
//! types that point back at the partial, but none of its paths.

/// `($) Name [#[macro_export]] [type parameters] [exports]`
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_export {
    (($d:tt) $name:tt $export:tt [] $records:tt) => {
        $crate::__wirewrap_export! {
            @records $d path arg $name $export [] $records,
            marker: ($d($d path)*::__Marker<$d($d arg)*>),
            face: ($d($d path)*::__Face<$d($d arg)*>),
            bare: ($d($d path)*::__Marker<$d($d arg)*>)
        }
    };
    (($d:tt) $name:tt $export:tt [$($param:tt)+] $records:tt) => {
        $crate::__wirewrap_export! {
            @records $d path arg $name $export [generic] $records,
            marker: (__ww::Bounded<$d($d path)*::__Marker<$d($d arg)*>, __Bounded>),
            face: (__ww::Bounded<$d($d path)*::__Face<$d($d arg)*>, __Bounded>),
            bare: ($d($d path)*::__Marker<$d($d arg)*>)
        }
    };
    (
        @records $d:tt $path:tt $arg:tt $Partial:tt $export:tt $generic:tt
        [$({
            $n:tt $At:tt $name:tt $role:tt $kind:tt [$([$($id:tt)*] $leaf:tt)?] $words:tt $clauses:tt $face:tt $vis:tt
        })*],
        marker: $marker:tt, face: $Face:tt, bare: $bare:tt
    ) => {
        $crate::__wirewrap_callback! {
            $Partial $export
            (
                $d head:tt [$d id:tt $d burnt:tt $d($d fuel:tt)*]
                { $d s:tt $d predicates:tt $d last:tt [$d($d section:tt)*] [$d($d record:tt)*] }
                [$d($d $path:tt)*] [$d($d $arg:tt)*] $d rest:tt
            ) => {
                $crate::__wirewrap_extends! {
                    $d head [$d($d fuel)*]
                    {
                        $d s $d predicates (__ww::$d id)
                        [$d($d section)* { $d id $d last [$d($d $path)*] $marker $bare $generic }]
                        [
                            $d($d record)*
                            section {
                                $Partial [section],
                                kind: { Section __wirewrap_omit nothing [] },
                                from: [],
                                types: { ($d($d $path)*::__Name) $marker (()) },
                                words: { [] [] [] },
                                clauses: { [] [] [] },
                                face: { [] [] [] [] [] } [],
                                recipe: []
                            }
                            $(member {
                                $name [$role],
                                kind: $kind,
                                from: [
                                    { $d id $Partial [$d($d $path)*] $marker } $n (&$d s $bare) $At
                                    [$d id $($($id)*)?] $($leaf)? $At
                                ],
                                types: {
                                    (<&$d s $Face as __ww::Entry<$At>>::Type)
                                    (<&$d s $Face as __ww::Entry<$At>>::Value)
                                    (<&$d s $marker as __ww::Entry<$At>>::Key)
                                },
                                words: $words,
                                clauses: $clauses,
                                face: $face $vis,
                                recipe: []
                            })*
                        ]
                    }
                    $d rest
                }
            };
            ($d head:tt $d($d rest:tt)*) => { $crate::__wirewrap_abandon! { $d head out of fuel } };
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
