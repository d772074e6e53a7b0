//! A partial: a module for hosts to refer to, and impls that hold its types and constructors.

/// `($) context head facts`
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_partial {
    (($d:tt) $cx:tt $head:tt { $sections:tt $own:tt $all:tt $($facts:tt)* }) => {
        $crate::__wirewrap_partial! { $d $cx $cx $head $sections $own $all $all $($facts)* }
    };
    (
        $d:tt $cx:tt
        { $mode:tt $owner_name:tt $s:tt $fresh:tt $family:tt $error:tt $fallible:tt $parents:tt [$($param:tt)*] [$($arg:tt)*] [$($where:tt)*] [$owner:ty] }
        { { partial $name:tt [$($attr:tt)*] [$($vis:tt)*] [$($inner:tt)*] $export:tt } [$($lt:tt)*] [$($ty:tt)*] [$($more:tt)*] $more_args:tt $last:tt }
        $sections:tt $own:tt [$($record:tt)*]
        [$({ $n:tt $binding:tt $role:tt [$($info:tt $k:tt [$($step:tt)*] [$($at:tt)*])?] $kind:tt $types:tt $how:tt $face:tt $recipe:tt })*]
        $also_parents:tt $aliases:tt $joiners:tt $cells:tt $hooked:tt $($facts:tt)*
    ) => {
        $($attr)*
        #[doc = "\n\nA partial, for a container or another partial to extend."]
        #[allow(non_snake_case)]
        $($vis)* mod $name {
            #[doc(hidden)]
            $($inner)* struct $name<$($lt,)* $($more)*>($crate::__private::PhantomData<fn() -> ($(&$lt (),)* $($crate::__private::PhantomData<$ty>,)*)>);

            #[doc(hidden)]
            #[allow(unused_imports)]
            $($inner)* use self::$name as __Marker;

            #[doc(hidden)]
            $($inner)* struct __Name;

            #[doc(hidden)]
            $($inner)* trait __Host<'s, P>: $crate::__private::Copy {
                $($crate::__wirewrap_partial! { @method $record })*
            }

            impl<P> __Host<'_, P> for $crate::__private::Nobody {}

            // Adds the records to a host's, with types that point back here.
            $crate::__wirewrap_callback! {
                $name $export
                (
                    { { $d item:tt $d lts:tt $d types:tt $d params:tt $d args:tt $d s:tt $d($d head:tt)* } [$d id:tt $d burnt:tt $d($d fuel:tt)*] $d last:tt [$d($d old:tt)*] }
                    [$d($d new:tt)*] [$d($d path:tt)*] [$d($d arg:tt)*] $d rest:tt
                ) => {
                    $crate::__wirewrap_extends! {
                        { { $d item $d lts $d types $d params $d args $d s $d($d head)* } [$d($d fuel)*] $d id [$d($d old)* $d($d new)*] }
                        [
                            section {
                                $name [section] [] [Section nothing not not []] [[()] [()] [()]] [[] [] [] [] []] []
                                [$d id $d last [$d($d path)*] [$d($d path)*::__Marker<$d($d arg)*>]]
                            }
                            $(member {
                                $binding $role [[$d id $d last $name [$d($d path)*]] $n [$d id $($($step)*)?] [$($($at)*)? $n]] $kind
                                [
                                    [<$d($d path)*::__Marker<$d($d arg)*> as $crate::__private::Entry<$d s, $n>>::Type]
                                    [<$d($d path)*::__Marker<$d($d arg)*> as $crate::__private::Entry<$d s, $n>>::Value]
                                    [<$d($d path)*::__Marker<$d($d arg)*> as $crate::__private::Entry<$d s, $n>>::Key]
                                ]
                                $how $face []
                            })*
                        ]
                        $d rest
                    }
                };
                ({ $d head:tt $d($d state:tt)* } $d($d rest:tt)*) => { $crate::__wirewrap_abandon! { $d head out of fuel } };
            }
        }

        #[allow(deprecated, private_bounds, private_interfaces)]
        const _: () = {
            use $crate::__private as __ww;

            $crate::__wirewrap_tables! { $cx $cx [$($more)*] $last $sections [$($record)*] [__Scope<$($arg)* __ww::Nobody,] }

            $crate::__wirewrap_wiring! {
                $cx $cx [$($vis)*] [__Host] [__Host]
                { [$($param)* __Host: $name::__Host<$s, $owner>,] [__Scope<$($arg)* __Host>] [$($where)*] }
                { [$($param)* __Host: $name::__Host<$s, $owner>,] [__Scope<$($arg)* __Host>] [$($where)*] }
                $sections $own $hooked
            }

            $crate::__wirewrap_partial! {
                @checks $family { [$($param)*] [__Scope<$($arg)* __ww::Nobody>] [$($where)*] } $aliases $own [$($record)*]
            }

            $crate::__wirewrap_partial! { @entries { $s [$($param)*] [$owner] [$($where)*] } $($record)* }

            impl<$($param)* __Host> __ww::Scoped<$s, __Host> for $owner where $($where)* {
                type Scope = __Scope<$($arg)* __Host>;

                #[inline]
                fn scope(host: __Host) -> Self::Scope {
                    __Wiring(host, __ww::PhantomData)
                }
            }

            impl __ww::Declares for $name::__Name {
                const NAME: &'static __ww::str = __NAME;
                const DECLS: &'static [__ww::Decl] = __DECLS.split_at(__SOUND).1;
            }

            impl<$($param)*> __ww::Wired for $owner where $($where)* {
                #[allow(long_running_const_eval)]
                const ROWS: &'static [__ww::Row] = {
                    let rows: &[__ww::Row] = __Tables::<$($arg)*>::ROWS;
                    $crate::__wirewrap_pass!(__ww::check_partial::<__COUNT>(__NAME, __DECLS, rows, __Tables::<$($arg)*>::LATE_RIVALS));
                    rows
                };
            }

            $crate::__wirewrap_partial! { @evaluate $name $($more)* }
        };
    };

    (@evaluate $name:tt) => { const _: &[__ww::Row] = <$name::$name as __ww::Wired>::ROWS; };
    (@evaluate $name:tt $($type_param:tt)+) => {};

    // The host has a method for each name. `Nobody` takes the default.
    (@method { $n:tt $name:tt [binds $($override:tt)?] $($field:tt)* }) => { __wirewrap_holder! { $name $n __wirewrap_partial { $n $name } } };
    (@method { $n:tt $name:tt [needs] [] $($field:tt)* }) => { __wirewrap_holder! { $name $n __wirewrap_partial { $n $name } } };
    (@method $record:tt) => {};
    (same { $n:tt $name:tt }) => {
        fn $name(self) -> <P as $crate::__private::Entry<'s, $n>>::Key where P: $crate::__private::Entry<'s, $n> {
            $crate::__private::ruled_out()
        }
    };
    ($verdict:tt { $n:tt $name:tt }) => {};

    (@entries $impl:tt $($record:tt)*) => { $($crate::__wirewrap_partial! { @entry $impl $record })* };
    (
        @entry { $s:tt [$($param:tt)*] [$owner:ty] [$($where:tt)*] }
        { $n:tt $name:tt $role:tt $from:tt $kind:tt [[$ty:ty] [$value:ty] [$key:ty]] $($field:tt)* }
    ) => {
        impl<$($param)*> __ww::Entry<$s, $n> for $owner where $($where)* {
            type Type = $ty;
            type Value = $value;
            type Key = $key;
        }
    };

    // What only a container turns into code is checked here all the same.
    (@checks $family:tt $impl:tt $aliases:tt [$($own:tt)*] $records:tt) => {
        $crate::__wirewrap_slot! { @all $aliases { partial $impl } $records }
        $crate::__wirewrap_checks! { $impl $impl $family $($own)* }
    };
}

/// `impl impl family $(record)*`: checks a partial's aliases, list members and, if it is `Sync`,
/// that what it stores is.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_checks {
    ($impl:tt { [$($param:tt)*] [$scope:ty] [$($where:tt)*] } $family:tt $($record:tt)*) => {
        fn __checks<$($param)*>(scope: $scope) where $($where)* {
            $($crate::__wirewrap_checks!(@each scope $family $record);)*
        }
    };
    (@each $scope:tt $family:tt {
        $n:tt $name:tt $role:tt $from:tt [$kind:tt $store:tt $give:tt $($maker:tt)*] [[$ty:ty] [$value:ty] $key:tt]
        [$named:tt $start:tt $converts:tt [$($list:tt)*] $hook:tt] $($field:tt)*
    }) => {
        $crate::__wirewrap_checks!(@$family $store $give $scope $n $name [$ty]);
        $(__wirewrap_holder!($list _ __wirewrap_checks { $scope $name [$value] });)*
    };
    (@$family:tt nothing alias $scope:tt $n:tt $name:tt [$ty:ty]) => { let _: $ty = $crate::__wirewrap_slot!(@alias $scope, $n $name); };
    (@sync once $give:tt $scope:tt $n:tt $name:tt [$ty:ty]) => {
        let __value: $ty = __ww::unmet($scope).0;
        $crate::__wirewrap_blame!($name = __value => __ww::stored_between_threads($name));
    };
    (@$family:tt $($nothing_to_check:tt)*) => {};
    ([{ $n:tt $list:tt $role:tt $from:tt $kind:tt [[$item:ty] $($types:tt)*] $($field:tt)* }] { $scope:tt $name:tt [$value:ty] }) => {
        let __value: $value = __ww::unmet($scope).0;
        let _: $item = $crate::__wirewrap_blame!($name = __value => $name);
    };
    ($unknown:tt $args:tt) => {};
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
