//! A partial: the impls that hold its types and constructors. `export.rs` has its module.

/// `lazy family { context } labels, [records]`
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_partial {
    (
        lazy $family:ident
        {
            name: $name:ident, vis: $vis:tt, inner: $inner:tt, export: $export:tt,
            attrs: { $docs:tt $lints:tt $attrs:tt $inline:tt $opaque:tt }, self: $s:tt, fresh: $fresh:tt, static: $static:tt,
            drop: [], error: $error:tt, last: $last:tt,
            header: { [$($lt:tt)*] $types:tt [$($more:tt)*] [$($more_arg:tt)*] outlives: $outlives:tt, where: $predicates:tt },
            generics: { [$($param:tt)*] [$($arg:tt)*] $where:tt }
        }
        counted: $counted:tt, starts: $starts:tt, start: $start:tt, facts: $facts:tt, $records:tt
    ) => {
        $crate::__wirewrap_module! {
            ($) $name $vis $inner $export { $docs $lints $attrs $inline $opaque }
            { [$($lt)*] $types [$($more)*] [$($more_arg)*] $outlives $predicates $error }
            {
                $crate::__wirewrap_if_handle! {
                    $family $fresh [$($more)*] $counted { $crate::__wirewrap_handle! { struct $name $inner } }
                }
            }
            $records
        }

        $crate::__wirewrap_views! {
            __wirewrap_partial
            {
                $name $family $vis $s $fresh, owner: ($name::$name<$($lt,)* $($more_arg)*>),
                face: ($name::__Face<$($lt,)* $($more_arg)*>), generic: [$($more)*],
                { [$($param)*] [$($arg)*] $where } $predicates
            }
            {
                name: $name, mode: partial, self: $s, owner: ($name::$name<$($lt,)* $($more_arg)*>), vis: $vis, lints: $lints,
                generic: [$($more)*], generics: { [$($param)*] [$($arg)*] $where },
                table: { [$($param)* __Host: __Supplies<__Owner<$($arg)*>>,] [$($arg)* __Host,] $where },
                plain: [$($param)* __Host,], alone: [$($arg)* __ww::Nobody,], phantom: (__Owner<$($arg)*>),
                last: $last, also: [],
                reserved: [new resolve start started shutdown GRAPH]
            }
            $facts { mode: partial, self: $s, fresh: $fresh, error: $error, when: lazy, form: lazy } $records
        }
    };

    (
        {
            $name:ident $family:ident [$($vis:tt)*] $s:tt $fresh:tt, owner: $Owner:tt, face: $Face:tt, generic: $generic:tt,
            { [$($param:tt)*] [$($arg:tt)*] [$($where:tt)*] } [$($predicate:tt)*]
        }
        {
            parents: $parents:tt, inputs: $inputs:tt, aliases: [$(. $($aliases:lifetime)? $(.)*)?], omits: $omits:tt,
            rooms: $rooms:tt, afters: $afters:tt, counted: $counted:tt, $($lists:tt)*
        }
        $all:tt
    ) => {
        #[allow(deprecated)]
        use $name::__Host as __Supplies;

        #[allow(deprecated)]
        $($vis)* struct __Table<$($param)* __Host>(__Host, __ww::PhantomData<fn() -> &$s $Owner>) where $($where)*;

        #[allow(deprecated)]
        type __Owner<$($param)*> = &$s $Owner;

        #[allow(deprecated)]
        const _: () = {
            impl<$($param)* __Host: __ww::Copy> __ww::Copy for __Table<$($arg)* __Host> where $($where)* {}

            #[allow(clippy::expl_impl_clone_on_copy)]
            impl<$($param)* __Host: __ww::Copy> __ww::Clone for __Table<$($arg)* __Host> where $($where)* {
                #[inline]
                fn clone(&self) -> Self {
                    *self
                }
            }

            impl<$($param)* __Root, __Host: __ww::Reached<__Root>> __ww::Reached<__Root> for __Table<$($arg)* __Host>
            where
                $($where)*
            {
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

            $crate::__wirewrap_if_handle! {
                $family $fresh $generic $counted { $crate::__wirewrap_handle! { impl $name $counted } }
            }
            $crate::__wirewrap_checks! { { [$($param)*] [$($arg)*] [$($where)*] } $family $all }
            $crate::__wirewrap_slots! { { [$($param)*] [$($arg)* __ww::Nobody] [$($where)*] } partial $($all $($aliases)?)? }

            impl<$($param)*> __Checks<$($arg)*> where $($where)* {
                #[allow(long_running_const_eval)]
                const VERDICT: __ww::Verdict = {
                    let _: (__ww::usize, __ww::Row) = (Self::BOUNDED, __ww::edges(<__Scope<$($arg)* __ww::Nobody>>::__check));
                    match $crate::__wirewrap_concrete!($generic { __ww::PASSED } else { Self::LATE }) {
                        __ww::None => __ww::check_graph::<__COUNT>(
                            &__ww::Records::new(__NAME, __DECLS, <__Scope<$($arg)* __ww::Nobody>>::__ROWS, false),
                        ),
                        __clash => __clash,
                    }
                };
            }

            impl<$($param)*> __ww::Wired for $Owner where $($where)* {
                const ROWS: &'static [__ww::Row] = <__Scope<$($arg)* __ww::Nobody>>::__ROWS;

                // A failure in a type, unlike one in a constant, draws no note from each host.
                const CHECKED: __ww::usize = {
                    $crate::__wirewrap_concrete!($generic {
                        let _: [(); {
                            $crate::__wirewrap_pass!(__Checks::VERDICT);
                            0
                        }];
                    } else {
                        $crate::__wirewrap_pass!(__Checks::<$($arg)*>::VERDICT);
                    });
                    0
                };
            }
        };
    };
}

/// `generics 's Marker [records]`: the types of each record that has any.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_entries {
    (
        $generics:tt $s:tt $Owner:tt [$({
            $m:tt { id: { $name:tt $n:tt $role:tt $from:tt }, row: $row:tt, body: $body:tt } $($view:tt)*
        })*]
    ) => {
        $($crate::__wirewrap_entries! { @entry [$role] $generics $s $Owner $row })*
    };
    (@entry [$(section)? $(results)? $(omits)?] $generics:tt $s:tt $Owner:tt $row:tt) => {};
    (
        @entry $role:tt { [$($param:tt)*] [$($where:tt)*] } $s:tt $Owner:tt
        {
            $given:tt $named:tt $Kind:tt $when:tt, route: { $from:tt $At:tt }, types: { $T:tt $V:tt $K:tt }, as: $as:tt,
            entry: $entry:tt
        }
    ) => {
        impl<$($param)*> __ww::Entry<$At> for &$s $Owner where $($where)* {
            type Type = $T;
            type Value = $V;
            type Key = $K;
        }

        $crate::__wirewrap_counted_entry! { $given { [$($param)*] [$($where)*] } $s $Owner $At $K $entry }
    };
}
