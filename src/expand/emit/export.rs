//! A partial's module: all that its hosts refer to.

/// `($) Name [visibility] [visibility inside] [#[macro_export]] attributes header { more items } [records]`
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_module {
    (
        $d:tt $Partial:ident [$($vis:tt)*] [$($inner:tt)*] $export:tt
        { [$($doc:tt)*] [$($lint:tt)*] [$($attr:tt)*] [$($inline:tt)*] [$($opaque:tt)*] }
        { [$($lt:tt)*] [$($ty:tt)*] [$($more:tt)*] [$($more_arg:tt)*] [$($outlives:tt)*] [$($where:tt)*] [$(($Error:ty))?] }
        { $($item:tt)* }
        [$(
            $tag:ident [$n:tt $At:tt] {
                $name:tt $T:tt [$role:ident $(binds)? $(holds $($holds:lifetime)?)?] $marks:tt $start:tt $hook:tt
                {
                    $Kind:ident $kind:ident $given:ident $V:tt $K:tt $named:tt $as:tt $into:tt $after:tt
                    { $docs:tt $lints:tt $attrs:tt $its_inline:tt $its_opaque:tt } $its_vis:tt
                    from [$($id:ident $Inner:tt $path:tt $marker:tt $k:tt $there:tt $entry:tt $ids:tt $leaf:tt $($outer:tt)?)?]
                    own [$($spelt:tt $written:tt $($recipe:tt)*)?]
                }
            }
        )*]
    ) => {
        $($doc)*
        #[doc = $crate::__private::concat!(
            "\n\nA partial, for a container or another partial to extend:\n\n```text\n", $crate::__private::stringify!($Partial),
            $crate::__wirewrap_page!(@piece "<" [$($lt,)* $($more)*] ">"), $(" -> ", $crate::__private::stringify!($Error),)?
            $crate::__wirewrap_page!(@piece "\nwhere " [$($where)*] ""), "\n```"
        )]
        #[doc = $crate::__wirewrap_page!($([$role $name [$($docs $spelt $written)?]])*)]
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

            $($item)*

            $crate::__wirewrap_host_traits! { [$($inner)*] $($({ $given $name $n $At } $($holds)?)?)* }

            $crate::__wirewrap_export! {
                $d $Partial $export [$($more)*]
                [$({
                    $n $At $name [$role] $marks $start $hook [$Kind $kind $given]
                    [$named $as $into $after { $docs $lints $attrs $its_inline [] } $its_vis] [$($ids $leaf)?]
                })*]
            }
        }
    };
}

/// `[visibility] $({ given name number At })*`: the traits through which the partial asks its host for
/// each name, and for the reference to an `arc` or `rc` binding. `Nobody` takes the defaults.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_host_traits {
    ([$($vis:tt)*] $({ $given:ident $name:tt $n:tt $At:tt })*) => {
        // Only the first record of a name has a method.
        #[allow(unused_macros, unused_macro_rules)]
        macro_rules! __wirewrap_if_first {
            $(
                ($name $n $method:tt) => { $crate::__wirewrap_host_traits! $method };
                ($name $other:tt $method:tt) => {};
            )*
            () => {};
        }

        // One bound gives both. With two, proving them would take twice as long for each level of nesting.
        #[doc(hidden)]
        $($vis)* trait __Host<__P>: __Lends<__P> {
            $(__wirewrap_if_first! { $name $n { @key [$given] $name $At } })*
        }

        #[doc(hidden)]
        $($vis)* trait __Lends<__P>: __ww::Copy {
            $($crate::__wirewrap_host_traits! { @lends [$given] { __wirewrap_if_first! { $name $n { @borrowed $name $At } } } })*
        }

        #[allow(deprecated)]
        impl<__P> __Host<__P> for __ww::Nobody {}

        #[allow(deprecated)]
        impl<__P> __Lends<__P> for __ww::Nobody {}
    };

    (@key [nothing] $name:tt $At:tt) => {};
    (@key $given:tt $name:tt $At:tt) => {
        fn $name(self) -> <__P as __ww::Entry<$At>>::Key where __P: __ww::Entry<$At> {
            __ww::ruled_out()
        }
    };
    (@lends [counted] { $($method:tt)* }) => { $($method)* };
    (@lends [$(plain)? $(needed)? $(moved)? $(nothing)?] $method:tt) => {};
    (@borrowed $name:tt $At:tt) => {
        fn $name(self) -> <__P as __ww::CountedEntry<$At, ()>>::Borrowed where __P: __ww::CountedEntry<$At, ()> {
            __ww::ruled_out()
        }
    };
}

/// `$([role name [[docs] [words name] [Type as Key]]])*`: what the partial's page says of its contents.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_page {
    ($([
        $(section $extended:tt [])? $(omits $omit:tt $line:tt)? $(results $first:tt $pattern:tt)? $(needs $need:tt $needed:tt)?
        $(override $override:tt $overriding:tt)? $(binds $binding:tt $bound:tt)?
    ])*) => {
        $crate::__private::concat!(
            $($("\n\nIt includes the partial `", $crate::__private::stringify!($extended), "`.",)?)*
            $crate::__wirewrap_page!(@list "Needs" $($($needed)?)*),
            $crate::__wirewrap_page!(@list "Provides" $($($overriding)? $($bound)?)*),
        )
    };
    (@piece $before:literal [] $after:literal) => { "" };
    (@piece $before:literal [$($token:tt)+] $after:literal) => {
        $crate::__private::concat!($before, $crate::__private::stringify!($($token)+), $after)
    };
    (@list $heading:literal $([])*) => { "" };
    (
        @list $heading:literal $([])*
        $([[$(#[doc $(($($other:tt)*))? $(= $text:expr)?])*] [$($word:tt)+] [$(($ty:ty) $(as ($key:ty))?)?]] $([])*)+
    ) => {
        $crate::__private::concat!(
            "\n\n# ", $heading,
            $(
                "\n\n```text\n", $crate::__private::stringify!($($word)+),
                $(": ", $crate::__private::stringify!($ty), $(" as ", $crate::__private::stringify!($key),)?)?
                "\n```\n", $($($text, "\n",)?)*
            )+
        )
    };
}

/// `($) Name [#[macro_export]] [type parameters] [records]`: the macro through which the partial hands
/// its records to a host. They hold names and words, and types that point back at the partial, but
/// none of its paths.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_export {
    (($d:tt) $name:tt $export:tt [] $records:tt) => {
        $crate::__wirewrap_export! {
            @records $d path arg $name $export [] __Just
            marker: ($d($d path)*::__Marker<$d($d arg)*>), bare: ($d($d path)*::__Marker<$d($d arg)*>),
            face: ($d($d path)*::__Face<$d($d arg)*>), $records
        }
    };
    (($d:tt) $name:tt $export:tt [$($param:tt)+] $records:tt) => {
        $crate::__wirewrap_export! {
            @records $d path arg $name $export [generic] __IfBounded
            marker: (__IfBounded<$d($d path)*::__Marker<$d($d arg)*>>), bare: ($d($d path)*::__Marker<$d($d arg)*>),
            face: ($d($d path)*::__Face<$d($d arg)*>), $records
        }
    };
    // An entry's number is guarded, not its partial: for an erroneous `Self`, rustc would try every partial.
    (
        @records $d:tt $path:tt $arg:tt $Partial:tt $export:tt $generic:tt $Guard:ident
        marker: $marker:tt, bare: $bare:tt, face: $Face:tt,
        [$({
            $n:tt $At:tt $name:tt
            [$(needs $($needs:lifetime)?)? $(section $($section:lifetime)?)? $(omits $($omits:lifetime)?)?
             $(results $($results:lifetime)?)? $(override $($override:lifetime)?)? $(binds $($binds:lifetime)?)?]
            $marks:tt $start:tt $hook:tt [$($kind:tt)*] [$($rest:tt)*] [$([$($id:tt)*] $leaf:tt)?]
        })*]
    ) => {
        $crate::__wirewrap_callback! {
            $Partial $export
            (
                $d head:tt
                { $d s:tt $d predicates:tt [$d last:tt $d id:tt $d($d ids:tt)*] [$d($d section:tt)*] [$d($d record:tt)*] }
                [$d($d $path:tt)*] [$d($d $arg:tt)*]
                { [$d($d next:tt)+] $d([$d($d its:tt)*])*; $d($d rest:tt)* }
            ) => {
                $d($d next)+! {
                    $d head
                    {
                        $d s $d predicates [($d id) $d($d ids)*]
                        [$d($d section)* { $d id $d last [$d($d $path)*] $marker $bare $generic }]
                        [
                            $d($d record)*
                            section {
                                $Partial $marker [section] [] [] []
                                { Section __wirewrap_omit nothing () () [] [] [] [] { [] [] [] [] [] } [] from [] own [] }
                            }
                            // A need does not hold its name in the host.
                            $(member {
                                $name (<&$d s $Face as __ww::Entry<$Guard<$At>>>::Type)
                                [
                                    $(needs $($needs)?)? $(section $($section)?)? $(omits $($omits)?)? $(results $($results)?)?
                                    $(override holds $($override)?)? $(binds holds $($binds)?)?
                                ]
                                $marks $start $hook
                                {
                                    $($kind)*
                                    (<&$d s $Face as __ww::Entry<$Guard<$At>>>::Value)
                                    (<&$d s $bare as __ww::Entry<$Guard<$At>>>::Key)
                                    $($rest)*
                                    from [
                                        $d id $Partial [$d($d $path)*] $marker $n $At (&$d s $bare)
                                        [$d id $($($id)*)?] $($leaf)? $At
                                    ]
                                    own []
                                }
                            })*
                        ]
                    }
                    $d([$d($d its)*])* { $d($d rest)* }
                }
            };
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
