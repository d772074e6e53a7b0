//! A partial: a module for hosts to refer to, and impls that hold its types and constructors.

/// `family context facts`
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_partial {
    (
        $family:ident
        {
            name: $name:ident, vis: [$($vis:tt)*], inner: [$($inner:tt)*], export: $export:tt,
            attrs: { [$($doc:tt)*] [$($lint:tt)*] [$($attr:tt)*] [$($inline:tt)*] [$($opaque:tt)*] }, self: $s:tt,
            fresh: $fresh:tt, static: $static:tt, drop: [], error: $error:tt,
            header: {
                [$($lt:tt)*] [$($ty:tt)*] [$($more:tt)*] [$($more_arg:tt)*]
                outlives: [$($outlives:tt)*], where: [$($predicate:tt)*]
            },
            generics: { [$($param:tt)*] [$($arg:tt)*] [$($where:tt)*] }, last: $last:tt, mistakes: $mistakes:tt
        }
        {
            names: $names:tt, wiring: $wiring:tt,
            partial: {
                exports: $exports:tt, all: $all:tt, own: $own:tt, holders: [$($holder:tt)*],
                extends: [$({ id: { $extended:tt $($id:tt)* }, $($view:tt)* })*],
                needs: [$([$({ $($need:tt)* })?])*], bindings: [$([$({ $($binding:tt)* })?])*]
            },
            container: $container:tt
        }
    ) => {
        $($doc)*
        #[doc = "\n\nA partial, for a container or another partial to extend."]
        #[doc = $crate::__private::concat!($("It extends `", $crate::__private::stringify!($extended), "`. "),*)]
        #[doc = $crate::__wirewrap_page!("Needs" $($({ $($need)* })?)*)]
        #[doc = $crate::__wirewrap_page!("Provides" $($({ $($binding)* })?)*)]
        $($lint)* $($attr)* $(#$inline)* $($opaque)*
        #[allow(non_snake_case)]
        $($vis)* mod $name {
            use $crate::__private as __ww;

            #[doc(hidden)]
            #[allow(explicit_outlives_requirements)]
            $($inner)* struct $name<$($lt,)* $($more)*>(
                __ww::PhantomData<fn() -> ($(&$lt (),)* $(__ww::PhantomData<$ty>,)*)>,
            ) where $($outlives)*;

            #[doc(hidden)]
            #[allow(unused_imports, deprecated)]
            $($inner)* use self::$name as __Marker;

            // Stands for the marker in a host's signatures, which may be more visible than the partial.
            #[doc(hidden)]
            #[allow(deprecated)]
            pub struct __Face<$($lt,)* $($more)*>($name<$($lt,)* $($more_arg)*>);

            #[doc(hidden)]
            $($inner)* struct __Name;

            // The host has a method for each name. `Nobody` takes the defaults.
            $crate::__wirewrap_names! { $names {
                #[doc(hidden)]
                $($inner)* trait __Host<__P>: __ww::Copy {
                    $($crate::__wirewrap_host_method! { key $holder })*
                }

                #[doc(hidden)]
                $($inner)* trait __Lends<__P>: __ww::Copy {
                    $($crate::__wirewrap_host_method! { borrowed $holder })*
                }
            }}

            #[allow(deprecated)]
            impl<__P> __Host<__P> for __ww::Nobody {}

            #[allow(deprecated)]
            impl<__P> __Lends<__P> for __ww::Nobody {}

            $crate::__wirewrap_export! { ($) $name $export [$($more)*] $exports }
        }

        $crate::__wirewrap_partial! {
            @impls $name $family [$($vis)*] [$($lint)*] $s, owner: ($name::$name<$($lt,)* $($more_arg)*>),
            face: ($name::__Face<$($lt,)* $($more_arg)*>), generic: [$($more)*], last: $last, mistakes: $mistakes,
            { [$($param)*] [$($arg)*] [$($where)*] } [$($predicate)*] $names $wiring $all $own
        }
    };

    (
        @impls $name:ident $family:ident [$($vis:tt)*] [$($lint:tt)*] $s:tt, owner: $Owner:tt, face: $Face:tt,
        generic: $generic:tt, last: $last:tt, mistakes: $mistakes:tt,
        { [$($param:tt)*] [$($arg:tt)*] [$($where:tt)*] } [$($predicate:tt)*] $names:tt $wiring:tt $all:tt $own:tt
    ) => {
        $($lint)*
        #[allow(private_bounds, private_interfaces)]
        #[allow(explicit_outlives_requirements, redundant_lifetimes, single_use_lifetimes, clippy::future_not_send)]
        const _: () = {
            use $crate::__private as __ww;
            #[allow(deprecated)]
            use $name::{__Host as __Supplies, __Lends};

            $crate::__wirewrap_names! { $names {
                #[allow(deprecated)]
                $($vis)* struct __Table<$($param)* __Host>(__Host, __ww::PhantomData<fn() -> &$s $Owner>) where $($where)*;

                #[allow(deprecated)]
                type __Owner<$($param)*> = &$s $Owner;

                $crate::__wirewrap_wiring! {
                    {
                        name: $name, mode: partial, self: $s, generic: $generic,
                        generics: { [$($param)*] [$($arg)*] [$($where)*] }, alone: [$($arg)* __ww::Nobody,], last: $last,
                        mistakes: $mistakes, also: []
                    }
                    {
                        name: $name, mode: partial, self: $s, owner: $Owner, vis: [$($vis)*],
                        generics: {
                            [$($param)* __Host: __Supplies<__Owner<$($arg)*>> + __Lends<__Owner<$($arg)*>>,]
                            [$($arg)* __Host,] [$($where)*]
                        },
                        plain: [$($param)* __Host,]
                    }
                    $wiring
                }

                #[allow(deprecated)]
                const _: () = {
                    impl<$($param)* __Host: __ww::Copy> __ww::Copy for __Table<$($arg)* __Host> where $($where)* {}

                    impl<$($param)* __Host: __ww::Copy> __ww::Clone for __Table<$($arg)* __Host> where $($where)* {
                        #[inline]
                        fn clone(&self) -> Self {
                            *self
                        }
                    }

                    impl<$($param)* __Root, __Host: __ww::Reached<__Root>> __ww::Reached<__Root> for __Table<$($arg)* __Host> where $($where)* {
                        #[inline(always)]
                        fn from_root(__root: __Root) -> Self {
                            Self(__Host::from_root(__root), __ww::PhantomData)
                        }
                    }

                    impl<$($param)* __Host> __ww::Hosted<$s, __Host> for $Owner where $($where)* {
                        type Table = __Table<$($arg)* __Host>;
                        type Scope<__Job> = __Scope<$($arg)* __Host, __Job>;

                        #[inline(always)]
                        fn table(__host: __Host) -> Self::Table {
                            __Table(__host, __ww::PhantomData)
                        }
                    }

                    $crate::__wirewrap_entries! { { [$($param)*] [$($predicate)*] } $s $Owner $all }

                    impl<$($param)* __At, __Type: ?__ww::Sized, __Value> __ww::Entry<__At> for &$s $Face
                    where
                        &$s $Owner: __ww::Entry<__At, Type = __Type, Value = __Value>,
                        $($predicate)*
                    {
                        type Type = __Type;
                        type Value = __Value;
                        type Key = ();
                    }

                    impl __ww::Declares for $name::__Name {
                        const NAME: &'static __ww::str = __NAME;
                        const LIFETIME: &'static __ww::str = $crate::__private::stringify!($s);
                        const DECLS: &'static [__ww::Decl] = __DECLS.split_at(__SOUND).1;
                    }

                    $crate::__wirewrap_checks! { { [$($param)*] [$($arg)*] [$($where)*] } $family $own }

                    impl<$($param)*> __ww::Wired for $Owner where $($where)* {
                        const ROWS: &'static [__ww::Row] = <__Scope<$($arg)* __ww::Nobody>>::__ROWS;

                        #[allow(long_running_const_eval)]
                        const CHECKED: __ww::usize = {
                            let _: __ww::Row = __ww::edges(<__Scope<$($arg)* __ww::Nobody>>::__check);
                            $crate::__wirewrap_concrete!($generic {} else {
                                $crate::__wirewrap_pass!(__Checks::<$($arg)*>::LATE)
                            });
                            let __records: __ww::Records = __ww::Records::new(__NAME, __DECLS, Self::ROWS, false);
                            $crate::__wirewrap_pass!(__ww::check_graph::<__COUNT>(&__records));
                            __Checks::<$($arg)*>::BOUNDED
                        };
                    }

                    $crate::__wirewrap_concrete! { $generic { const _: [(); <$name::$name as __ww::Wired>::CHECKED] = []; } else {} }
                };
            }}
        };
    };
}

/// `key|borrowed found`: the method through which the partial asks its host for a name.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_host_method {
    (key { id: $id:tt, row: { nothing $($row:tt)* }, body: $body:tt }) => {};
    (borrowed { id: $id:tt, row: { $(plain)? $(needed)? $(moved)? $(nothing)? [$($named:tt)?] $($row:tt)* }, body: $body:tt }) => {};
    (
        $which:ident
        { id: { $name:tt $n:tt $($id:tt)* }, row: { $given:tt $named:tt $Kind:tt $when:tt, route: { $from:tt $At:tt }, $($row:tt)* }, body: $body:tt }
    ) => {
        __wirewrap_holder! { $name $n __wirewrap_host_method { $which $name $At } }
    };

    ([$other:tt] { $which:ident $name:tt $At:tt }) => {};
    ($(same)? $(taken)? { key $name:tt $At:tt }) => {
        fn $name(self) -> <__P as __ww::Entry<$At>>::Key
        where
            __P: __ww::Entry<$At>,
        {
            __ww::ruled_out()
        }
    };
    ($(same)? $(taken)? { borrowed $name:tt $At:tt }) => {
        fn $name(self) -> <__P as __ww::CountedEntry<$At, ()>>::Borrowed
        where
            __P: __ww::CountedEntry<$At, ()>,
        {
            __ww::ruled_out()
        }
    };
}

/// `generics 's Marker [$(found)*]`: the types of each record that has any.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_entries {
    ($generics:tt $s:tt $Owner:tt [$({ id: { $name:tt $n:tt $role:tt $from:tt }, row: $row:tt, body: $body:tt })*]) => {
        $($crate::__wirewrap_entries! { @entry [$role] $generics $s $Owner $row })*
    };
    (@entry [$(section)? $(results)? $(omits)?] $generics:tt $s:tt $Owner:tt $row:tt) => {};
    (
        @entry $role:tt { [$($param:tt)*] [$($where:tt)*] } $s:tt $Owner:tt
        { $given:tt $named:tt $Kind:tt $when:tt, route: { $from:tt $At:tt }, types: { $T:tt $V:tt $K:tt }, as: $as:tt, entry: $entry:tt }
    ) => {
        impl<$($param)*> __ww::Entry<$At> for &$s $Owner where $($where)* {
            type Type = $T;
            type Value = $V;
            type Key = $K;
        }

        $crate::__wirewrap_counted_entry! { $given { [$($param)*] [$($where)*] } $s $Owner $At $K $entry }
    };
}

/// `"Heading" $(own)*`: the part of a partial's page that lists its needs or its bindings.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_page {
    ($heading:literal) => { "" };
    (
        $heading:literal
        $({
            maker: $maker:tt split: $split:tt hook: $hook:tt written: [$(($ty:ty) $(as ($key:ty))?)?]
            doc: { [$(#[doc $(($($other:tt)*))? $(= $text:expr)?])*] [$($word:tt)+] } check: $check:tt
        })+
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
