//! What containers and partials share: the tables, the scope with the user's code, and the keys.

/// `{ labels of the tables } { labels } wiring`. The caller has defined `__Table`.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_wiring {
    (
        $tables:tt
        {
            name: $name:tt, mode: $mode:tt, self: $s:tt, owner: $Owner:tt, vis: [$($vis:tt)*],
            generics: { [$($param:tt)*] [$($arg:tt)*] [$($where:tt)*] }, plain: [$($plain:tt)*]
        }
        {
            sections: $sections:tt, own: $own:tt, holders: $holders:tt, parents: $parents:tt, decls: $decls:tt,
            edges: $edges:tt, aliases: $aliases:tt, hooks: $hooks:tt, splits: $splits:tt
        }
    ) => {
        $crate::__wirewrap_tables! { $tables sections: $sections, own: $own, parents: $parents, decls: $decls, edges: $edges }

        $($vis)* struct __Jobs<__T, __Job, __Sound>(__T, __ww::PhantomData<fn() -> (__Job, __Sound)>);

        type __Scope<$($plain)* __Job = __ww::Build> = __Jobs<__Table<$($arg)*>, __Job, [(); __SOUND]>;

        impl<__Root, __T: __ww::Reached<__Root>, __Job, __Sound> __ww::Reached<__Root> for __Jobs<__T, __Job, __Sound> {
            #[inline(always)]
            fn from_root(__root: __Root) -> Self {
                Self(__T::from_root(__root), __ww::PhantomData)
            }
        }

        impl<__T, __Job, __Sound> __Jobs<__T, __Job, __Sound> {
            #[inline(always)]
            fn __table(&self) -> __T where __T: __ww::Copy {
                self.0
            }

            #[inline(always)]
            fn __job<__Other>(self) -> __Jobs<__T, __Other, __Sound> {
                __Jobs(self.0, __ww::PhantomData)
            }

            #[inline(always)]
            fn __pass<__V>(&self, __value: __V) -> __V {
                __value
            }
        }

        // If the first checks have failed, rustc says nothing about what comes of this function, or of a
        // method of the scope.
        #[inline(always)]
        fn __sound<$($param)*>(__table: __Table<$($arg)*>) -> <[(); __SOUND] as __ww::Flip<__Table<$($arg)*>>>::Type
        where
            $($where)*
        {
            __table
        }

        #[inline(always)]
        fn __scope<$($param)*>(__table: __Table<$($arg)*>) -> __Scope<$($arg)*> where $($where)* {
            __Jobs(__table, __ww::PhantomData)
        }

        $crate::__wirewrap_code! { { [$($param)*] [$($arg)*] [$($where)*] } own: $own, hooks: $hooks, splits: $splits }

        #[allow(deprecated)]
        const _: () = {
            impl<$($param)*> __ww::Table for __Table<$($arg)*> where $($where)* {
                type Owner = $Owner;
            }

            $crate::__wirewrap_lookups! { { [$($param)*] [$($arg)*] [$($where)*] } $mode $name $s $own }
            $crate::__wirewrap_hosting! { { [$($param)*] [$($arg)*] [$($where)*] } $mode $name $s $sections }
            $crate::__wirewrap_slots! { $aliases { [$($param)*] [$($arg)*] [$($where)*] } $mode $holders }
        };
    };
}

/// `generics labels`: the functions that hold the user's constructors and hooks. They are emitted
/// where the binding is written, and a host only calls them.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_code {
    ($generics:tt own: $own:tt, hooks: $hooks:tt, splits: [$([$($split:tt)?])*]) => {
        $crate::__wirewrap_code! { @makers $generics $own }
        $crate::__wirewrap_code! { @hooks $generics $hooks }
        $($($crate::__wirewrap_split! { $generics $split })?)*
    };
    (
        @makers { [$($param:tt)*] [$($arg:tt)*] [$($where:tt)*] }
        [$({ $found:tt [{ maker: $maker:tt $($view:tt)* }] })*]
    ) => {
        impl<$($param)*> __Scope<$($arg)*> where $($where)* {
            $($crate::__wirewrap_if_live! { $found { $crate::__wirewrap_code! { @maker $maker } } })*
        }
    };
    (@maker { [PART $($mistaken:tt)*] $kind:ident $mode:tt $recipe:tt }) => {};
    (@maker { $start:tt $kind:ident $mode:tt $recipe:tt }) => { $crate::$kind! { maker $mode $recipe } };
    (@hooks $generics:tt []) => {};
    (
        @hooks { [$($param:tt)*] [$($arg:tt)*] [$($where:tt)*] }
        [$({ $found:tt [$({ maker: $maker:tt split: $split:tt hook: $hook:tt $($view:tt)* })?] })+]
    ) => {
        impl<$($param)*> __Scope<$($arg)* __ww::Dispose> where $($where)* {
            $($($crate::__wirewrap_if_live! { $found { $crate::__wirewrap_hook! $hook } })?)+
        }
    };
}

/// `[list] { tokens } else { tokens }`
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_if_any {
    ([] $then:tt else { $($else:tt)* }) => { $($else)* };
    ([$($any:tt)+] { $($then:tt)* } else $else:tt) => { $($then)* };
}
