//! A partial: the impls through which a host reaches its types, its cells and its constructors.

/// `lazy family { context } { parsed } { hooks } { facts } [records]`
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_partial {
    // lazy local { name: Base, vis: [], inner: [pub(super)], .. self: 'a, fresh: [], .. generics: { ['a,] ['a,] [] } }
    // { mistakes: {} } { async: [], try: [] } { alloc: [], starts: [], .. } [records]
    (
        lazy $family:ident
        {
            name: $name:ident, vis: $vis:tt, inner: $inner:tt, export: $export:tt,
            attrs: { $docs:tt $lints:tt $attrs:tt $inline:tt $opaque:tt }, self: $s:tt, fresh: $fresh:tt, static: $static:tt,
            drop: [], error: $error:tt,
            header: { [$($lt:tt)*] $types:tt [$($more:tt)*] [$($more_arg:tt)*] outlives: $outlives:tt, where: $predicates:tt },
            generics: $generics:tt
        }
        $parsed:tt $hooks:tt {
            alloc: $alloc:tt, open: [$(. $($open:lifetime)? $(.)*)?], spares: [], starts: $starts:tt, async: $async:tt,
            rooms: $rooms:tt,
            hooked: $hooked:tt, afters: $afters:tt, parts: $parts:tt, omits: $omits:tt,
            replacers: [$(. $($lapses:lifetime)? $(.)*)?],
            storage: $storage:tt
        }
        $records:tt
    ) => {
        $crate::__wirewrap_with_handle! {
            $family $fresh [$($more)*] $alloc __wirewrap_module [$(open $($open)?)? closed] {
                ($) $name $vis $inner $export { $docs $lints $attrs $inline $opaque }
                { [$($lt)*] $types [$($more)*] [$($more_arg)*] $outlives $predicates $error } $records
            }
        }
        $crate::__wirewrap_partial! {
            @lives $fresh $s $types [$($more)*] $generics
            {
                $name $family $vis $lints $error $alloc ($name::$name<$($lt,)* $($more_arg)*>)
                ($name::__Face<$($lt,)* $($more_arg)*>)
                [$($more)*] [$($more_arg)*] $predicates [$(Passed $($open)?)? $(Left $($lapses)?)? Refused] $parsed $records
            }
        }
    };

    // Without a lifetime in the header, the types of the cells have one of their own: see `Keeps`.
    // A partial with type parameters cannot tell which of its values have to be dropped.
    (@lives [$('this $($fresh:lifetime)?)?] $s:tt $types:tt [] $generics:tt $rest:tt) => {
        $crate::__wirewrap_partial! {
            @views [.] [$('this $($fresh)?)?] $s [$('__cells $($fresh)?)? $s] [$('__cells, $($fresh)?)?] [$($s, $($fresh)?)?]
            [$('__cells: $s, $($fresh)?)?] $generics $rest
        }
    };
    (@lives [] $s:tt $types:tt $generic:tt $generics:tt $rest:tt) => {
        $crate::__wirewrap_partial! { @views [] [] $s [$s] [] [] [] $generics $rest }
    };
    (@lives ['this] $s:tt [$($ty:tt)*] $generic:tt $generics:tt $rest:tt) => {
        $crate::__wirewrap_partial! {
            @views [] ['this] $s ['__cells] ['__cells,] [$s,] ['__cells: $s, $($ty: '__cells,)*] $generics $rest
        }
    };
    // @views [.] [] 'a ['a] [] [] [] { ['a,] ['a,] [] } { Base local [] [] [] [] (Base::Base<'a>) (Base::__Face<'a>) .. }
    (
        @views $fitted:tt $fresh:tt $s:tt [$c:tt $($default:tt)?] [$($extra:tt)*] [$($alone:tt)*] [$($bound:tt)*]
        { [$($param:tt)*] [$($arg:tt)*] [$($where:tt)*] }
        {
            $name:ident $family:ident $vis:tt $lints:tt $error:tt $alloc:tt $Owner:tt $Face:tt $generic:tt [$($type:tt)*]
            $predicates:tt [$unmet:ident $($else:ident)*] $parsed:tt $records:tt
        }
    ) => {
        $crate::__wirewrap_views! {
            __wirewrap_block $lints
            {
                __wirewrap_partial
                {
                    $name $family $vis $s $c $fresh $alloc $unmet, owner: $Owner, face: $Face, generic: $generic,
                    types: [$($type)*],
                    { [$($param)*] [$($arg)*] [$($where)*] } $predicates [$s, $($alone)* $($arg)* __ww::Nobody,]
                    { ['__frame, $($extra)* $($param)*] ['__frame, $($extra)* $($arg)*] [$s: '__frame, $($bound)* $($where)*] }
                }
                {
                    name: $name, mode: partial, when: any, drop: [], fresh: $fresh, error: $error, owner: $Owner, vis: $vis,
                    form: (__Host::Form), lives: ['__frame $c $s], generic: $generic,
                    generics: { [$($param)*] [$($arg)*] [$($where)*] },
                    table: {
                        ['__frame, $($extra)* $($param)* __Host: __ww::Host<'__frame, $c, $s, $Owner>,]
                        ['__frame, $($extra)* $($arg)* __Host,] [$s: '__frame, $($bound)* $($where)*]
                    },
                    plain: ['__frame, $($extra)* $($param)* __Host,], types: [$($type)* __Host,],
                    alone: [$s, $($alone)* $($arg)* __ww::Nobody,], phantom: (&$s $Owner),
                    also: [$crate::__wirewrap_if_any!($fresh { __ww::check_unborrowed(__NAME, __DECLS) } else { __ww::PASSED })],
                    unmet: [$unmet], spares: [], used: [], fitted: $fitted, $parsed
                }
            }
            { partial any [] $s (__Scope<'__frame, $($extra)* $($arg)* __Host>) [] } $records
        }
    };

    (@unmet Passed $labels:tt [$([$($member:tt)*])*]) => {
        $crate::__wirewrap_select! { needs __wirewrap_passes_on $labels [$($($member)*)*] }
    };
    (@unmet $($other:tt)*) => {};

    // { { Base local [] 'a 'a [] [] Refused, owner: (Base::Base<'a>), face: (Base::__Face<'a>), .. } [sections] [all] [own] }
    // [here]
    (
        {
            {
                $name:ident $family:ident [$($vis:tt)*] $s:tt $c:tt $fresh:tt $alloc:tt $unmet:ident, owner: $Owner:tt,
                face: $Face:tt,
                generic: $generic:tt, types: $types:tt,
                { [$($param:tt)*] [$($arg:tt)*] [$($where:tt)*] } [$($predicate:tt)*] [$($alone:tt)*]
                { [$($its_param:tt)*] [$($its_arg:tt)*] [$($its_where:tt)*] }
            }
            [$({ $section:tt $members:tt })*] $all:tt $own:tt
        }
        $here:tt
    ) => {
        #[allow(deprecated)]
        type __Table<$($its_param)* __Host> = $name::__Table<'__frame, $c, $s, $Owner, __Host>;

        $crate::__wirewrap_placed! {
            __wirewrap_partial_storage
            {
                $s $fresh $Owner $generic $types { [$($param)*] [$($arg)*] [$($where)*] } [$($section)*]
                [$({ $section $members })*] $all $here
            }
            $here
        }
        $crate::__wirewrap_placed! {
            __wirewrap_partial_forwards { $s { [$($its_param)*] [$($its_arg)*] [$($its_where)*] } [$($section)*] } $own
        }
        $crate::__wirewrap_select! { aliases __wirewrap_aliases { any $all $here } $own }

        #[allow(deprecated)]
        const _: () = {
            impl<$($its_param)* __Host: __ww::Copy> __ww::Copy for __Table<$($its_arg)* __Host> where $($its_where)* {}

            #[allow(clippy::expl_impl_clone_on_copy)]
            impl<$($its_param)* __Host: __ww::Copy> __ww::Clone for __Table<$($its_arg)* __Host> where $($its_where)* {
                #[inline]
                fn clone(&self) -> Self {
                    *self
                }
            }

            impl<$($its_param)* __Root, __Host: __ww::Reached<__Root>> __ww::Reached<__Root> for __Table<$($its_arg)* __Host>
            where
                $($its_where)*
            {
                #[inline(always)]
                fn from_root(__root: __Root) -> Self {
                    Self(__Host::from_root(__root), __ww::PhantomData)
                }
            }

            __wirewrap_impl! { __Table: __ww::Placed {
                type Root = __Host::Root;

                const FIRST: __ww::usize = __Host::FIRST;

                #[inline(always)]
                fn root(self) -> __Host::Root {
                    self.0.root()
                }
            } }

            impl<$($its_param)* __Host> __ww::Hosted<'__frame, $c, $s, __Host> for $Owner where $($its_where)* {
                type Table = __Table<$($its_arg)* __Host>;
                type Scope = __Scope<$($its_arg)* __Host>;
                type Cells<__Form: __ww::Form, __Mask: __ww::Mask> = <&$c $Owner as __ww::Stores>::Cells<__Form, __Mask>;
                type Forwards = __Forwards<$($its_arg)* __Host>;

                #[inline(always)]
                fn table(__host: __Host) -> Self::Table {
                    $name::__Table(__host, __ww::PhantomData)
                }
            }

            impl<$($param)*> __ww::Stores for &$s $Owner where $($predicate)* {
                type Cells<__Form: __ww::Form, __Mask: __ww::Mask> = __Cells<$($arg)* __Form, __Mask>;
                type Rooms<__Form: __ww::Form, __Mask: __ww::Mask> = __Rooms<$($arg)* __Form, __Mask>;
            }

            $crate::__wirewrap_entries! { { [$($param)*] [$($predicate)*] } $s $Owner [$($section)*] $own }

            impl<$($param)* __Route, __Type: ?__ww::Sized, __Value> __ww::Accessor<__Route> for &$s $Face
            where
                &$s $Owner: __ww::Entry<__Route, Type = __Type, Value = __Value>,
                $($predicate)*
            {
                type Type = __Type;
                type Value = __Value;
            }

            impl __ww::Declares for $name::__Name {
                const SECTION: __ww::Section = __ww::Section {
                    name: __NAME,
                    lifetime: $crate::__private::stringify!($s),
                    decls: __DECLS.split_at(__SOUND).1,
                };
            }

            $crate::__wirewrap_placed! { __wirewrap_slots {} $here }
            $crate::__wirewrap_placed! { __wirewrap_steps { [$($section)*] } $here }
            $crate::__wirewrap_select! { parts __wirewrap_scatter {} $here }
            $crate::__wirewrap_with_handle! {
                $family $fresh $generic $alloc __wirewrap_handle [offers] { $name $unmet [$({ $section $members })*] $own }
            }
            $crate::__wirewrap_partial! { @unmet $unmet { $name $generic } [$($members)*] }
            $crate::__wirewrap_checks! { { [$($param)*] [$($alone)*] [$($where)*] } $family $own }

            impl<$($param)*> __Checks<$($arg)*> where $($where)* {
                const RECORDS: &'static __ww::Records =
                    &__ww::Records::new(__NAME, __DECLS, <__Scope<$($alone)*>>::__ROWS, false);
                const VERDICT: __ww::Verdict = {
                    let _: (__ww::usize, __ww::Row) = (Self::BOUNDED, __ww::edges(<__Scope<$($alone)*>>::__check));
                    match $crate::__wirewrap_concrete!($generic { __ww::PASSED } else { Self::LATE }) {
                        __ww::None => __ww::check_graph::<__COUNT>(Self::RECORDS, &__ww::Walk::of(Self::RECORDS), false),
                        __clash => __clash,
                    }
                };
            }

            impl<$($param)*> __ww::Wired for $Owner where $($where)* {
                const ROWS: &'static [__ww::Row] = <__Scope<$($alone)*>>::__ROWS;

                // A failure in a type, unlike one in a constant, draws no note from each host.
                // `tests/ui/cycle_in_partial.rs` pins it.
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
