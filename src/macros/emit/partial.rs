//! A partial: a module for hosts to refer to, and impls that hold its types and constructors.

/// `context context head facts`
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_partial {
    (
        $cx:tt
        {
            $mode:tt $owner_name:tt $s:tt $fresh:tt $family:tt $error:tt $fallible:tt $parents:tt
            [$($param:tt)*] [$($arg:tt)*] [$($where:tt)*] [$owner:ty]
        }
        {
            { partial $name:tt [$($attr:tt)*] [$($vis:tt)*] [$($inner:tt)*] $export:tt }
            [$($lt:tt)*] [$($ty:tt)*] [$($more:tt)*] [$($more_arg:tt)*] $last:tt
        }
        {
            $sections:tt $own:tt [$($record:tt)*] $also_parents:tt $aliases:tt $joiners:tt $cells:tt $hooked:tt
            $starts:tt $async:tt $inputs:tt $names:tt
        }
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

            // Stands for the marker in a host's signatures, which may be more visible than the partial.
            #[doc(hidden)]
            pub struct __Face<$($lt,)* $($more)*>($name<$($lt,)* $($more_arg)*>);

            #[doc(hidden)]
            $($inner)* struct __Name;

            $crate::__wirewrap_names! { $names {
                #[doc(hidden)]
                $($inner)* trait __Host<'s, P>: $crate::__private::Copy {
                    $($crate::__wirewrap_partial! { @method $record })*
                }
            }}

            impl<P> __Host<'_, P> for $crate::__private::Nobody {}

            $crate::__wirewrap_export! { ($) $name $export [$($more)*] $($record)* }
        }

        #[allow(deprecated, private_bounds, private_interfaces)]
        #[allow(explicit_outlives_requirements, redundant_lifetimes, single_use_lifetimes, clippy::future_not_send)]
        const _: () = {
            use $crate::__private as __ww;

            $crate::__wirewrap_names! { $names {
                $crate::__wirewrap_tables! { $cx $cx [$($more)*] $last $sections [$($record)*] [__Scope<$($arg)* __ww::Nobody,] }

                $crate::__wirewrap_wiring! {
                    $cx $cx [$($vis)*] [__Host] [__Host] [(&$s (), $owner)]
                    { [$($param)* __Host: $name::__Host<$s, $owner>,] [__Scope<$($arg)* __Host>] [$($where)*] }
                    { [$($param)* __Host: $name::__Host<$s, $owner>,] [__Scope<$($arg)* __Host>] [$($where)*] }
                    $sections $own $hooked
                }

                $crate::__wirewrap_partial! {
                    @checks $family { [$($param)*] [__Scope<$($arg)* __ww::Nobody>] [$($where)*] }
                    [__Scope<$($arg)* __ww::Nobody, __ww::Check>] $aliases $own [$($record)*]
                }

                $crate::__wirewrap_partial! { @entries { $s [$($param)*] [$owner] [$($where)*] } $($record)* }

                impl<$($param)* const __N: __ww::usize, __Type, __Value> __ww::Entry<$s, __N> for $name::__Face<$($lt,)* $($more_arg)*>
                where
                    $owner: __ww::Entry<$s, __N, Type = __Type, Value = __Value>,
                    $($where)*
                {
                    type Type = __Type;
                    type Value = __Value;
                    type Key = ();
                }

                impl<$($param)* __Host> __ww::Scoped<$s, __Host> for $owner where $($where)* {
                    type Scope = __Scope<$($arg)* __Host>;

                    #[inline]
                    fn scope(__host: __Host) -> Self::Scope {
                        __Wiring(__host, __ww::PhantomData)
                    }
                }

                impl __ww::Declares for $name::__Name {
                    const NAME: &'static __ww::str = __NAME;
                    const DECLS: &'static [__ww::Decl] = __DECLS.split_at(__SOUND).1;
                }

                impl<$($param)*> __ww::Wired for $owner where $($where)* {
                    const ROWS: &'static [__ww::Row] = __Tables::<$($arg)*>::ROWS;

                    #[allow(long_running_const_eval)]
                    const CHECKED: __ww::usize = {
                        let __zero: __ww::usize =
                            __Tables::<$($arg)*>::BOUNDED + __ww::edges(<__Scope<$($arg)* __ww::Nobody, __ww::Check>>::check).len();
                        $crate::__wirewrap_pass!(__ww::check_rivals(__NAME, __DECLS, __Tables::<$($arg)*>::LATE_RIVALS, false));
                        $crate::__wirewrap_pass!(__ww::check_graph::<__COUNT>(&__ww::graph(__NAME, __DECLS, Self::ROWS)));
                        __zero
                    };
                }

                $crate::__wirewrap_partial! { @evaluate $name $($more)* }
            }}
        };
    };

    (@evaluate $name:tt) => { const _: [(); <$name::$name as __ww::Wired>::CHECKED] = []; };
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

    (@checks $family:tt $impl:tt $checker:tt $aliases:tt [$($own:tt)*] $records:tt) => {
        $crate::__wirewrap_slot! { @all $aliases { partial $impl } $records }
        $crate::__wirewrap_checks! { $impl $checker $family $($own)* }
    };
}
