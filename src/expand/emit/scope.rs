//! The scope, and its functions, which hold the user's code.

/// `[visibility] generics [parameters without bounds] Owner`. The emitter defines `__Table`.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_scope {
    ([$($vis:tt)*] { [$($param:tt)*] [$($arg:tt)*] [$($where:tt)*] } [$($plain:tt)*] $Owner:tt) => {
        #[allow(deprecated)]
        impl<$($param)*> __ww::Table for __Table<$($arg)*> where $($where)* {
            type Owner = $Owner;
        }

        $($vis)* struct __Jobs<__T, __Job, __Sound>(<__Sound as __ww::Flip<__T>>::Type, __ww::PhantomData<fn() -> (__T, __Job)>);

        type __Scope<$($plain)* __Job = __ww::Build> = __Jobs<__Table<$($arg)*>, __Job, [(); __SOUND]>;

        impl<__Root, __T: __ww::Reached<__Root>, __Job, __Sound> __ww::Reached<__Root> for __Jobs<__T, __Job, __Sound> {
            #[inline(always)]
            fn from_root(__root: __Root) -> Self {
                Self(__T::from_root(__root), __ww::PhantomData)
            }
        }

        impl<__T, __Job, __Sound> __Jobs<__T, __Job, __Sound> {
            #[inline(always)]
            fn __job<__Other>(self) -> __Jobs<__T, __Other, __Sound> {
                __Jobs(self.0, __ww::PhantomData)
            }

            #[inline(always)]
            fn __pass<__V>(&self, __value: __V) -> __V {
                __value
            }
        }

        // If the first checks have failed, rustc says nothing about what comes of this function, or of the
        // scope's field or methods.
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
    };
}

/// `generics mode, labels`: the constructors and hooks. They are emitted where the binding is written,
/// and a host only calls them.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_code {
    (
        { [$($param:tt)*] [$($arg:tt)*] [$($where:tt)*] } $mode:ident,
        makers: [$({ { $name:tt $n:tt $role:tt [] } $kind:ident $recipe:tt })*], hooks: $hooks:tt, splits: $splits:tt
    ) => {
        impl<$($param)*> __Scope<$($arg)*> where $($where)* {
            $(__wirewrap_holder! { $name $n __wirewrap_if_live { $name $n $role [] {
                $crate::$kind! { maker $mode $recipe }
            } } })*
        }

        $crate::__wirewrap_code! { @hooks { [$($param)*] [$($arg)*] [$($where)*] } $hooks }
        $crate::__wirewrap_code! { @splits { [$($param)*] [$($arg)*] [$($where)*] } $splits }
    };
    (@hooks $generics:tt []) => {};
    (
        @hooks { [$($param:tt)*] [$($arg:tt)*] [$($where:tt)*] }
        [$([$({
            { $name:tt $n:tt $role:tt [] } $At:tt $T:tt $s:tt $lints:tt $start:tt $error:tt
            $make:tt $with:tt $then:tt $hook:tt []
        })?])+]
    ) => {
        impl<$($param)*> __Scope<$($arg)* __ww::Dispose> where $($where)* {
            $($(__wirewrap_holder! { $name $n __wirewrap_if_live { $name $n $role [] {
                $crate::__wirewrap_hook! { $name $s $T, lints: $lints, error: $error, $hook }
            } } })?)+
        }
    };
    (
        @splits $generics:tt
        [$([$({
            { $name:tt $($id:tt)* } $At:tt $T:tt $s:tt $lints:tt $start:tt $error:tt $make:tt $with:tt $then:tt [] $pattern:tt
        })?])*]
    ) => {
        $($($crate::__wirewrap_split! {
            $generics $At $pattern { $name, lints: $lints, start: $start, error: $error, make: $make, with: $with, then: $then }
        })?)*
    };
}

/// `[list] { tokens } else { tokens }`
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_if_any {
    ([] $then:tt else { $($else:tt)* }) => { $($else)* };
    ([$($any:tt)+] { $($then:tt)* } else $else:tt) => { $($then)* };
}
