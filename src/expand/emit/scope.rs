//! The scope, and its functions, which hold the user's code.

/// `[visibility] [parameters without bounds] generics Owner`. The emitter defines `__Table`.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_scope {
    ([$($vis:tt)*] [$($plain:tt)*] { [$($param:tt)*] [$($arg:tt)*] [$($where:tt)*] } $Owner:tt) => {
        #[allow(deprecated)]
        impl<$($param)*> __ww::Table for __Table<$($arg)*> where $($where)* {
            type Owner = $Owner;
        }

        #[allow(deprecated)]
        impl<$($param)*> __ww::Formed for __Table<$($arg)*> where $($where)* {
            type Form = __wirewrap_our!(Form);
        }

        $($vis)* struct __Jobs<__T, __Job, __Sound>(<__Sound as __ww::Flip<__T>>::Type, __ww::PhantomData<fn() -> (__T, __Job)>);

        type __Scope<$($plain)* __Job = __ww::Build> = __Jobs<__Table<$($arg)*>, __Job, [(); __SOUND]>;

        impl<__Root, __T: __ww::Reached<__Root>, __Job, __Sound> __ww::Reached<__Root> for __Jobs<__T, __Job, __Sound> {
            #[inline(always)]
            fn from_root(__root: __Root) -> Self {
                Self(__T::from_root(__root), __ww::PhantomData)
            }
        }

        impl<__T, __Sound, __High, __Low> __ww::Enter<(__High, __Low)> for __Jobs<__T, __ww::Build, __Sound> {
            type Inner<__Job> = __Jobs<__T, __Job, __Sound>;
        }

        impl<__T, __Job, __Sound> __Jobs<__T, __Job, __Sound> {
            #[inline(always)]
            fn __pass<__V>(&self, __value: __V) -> __V {
                __value
            }
        }

        // If the first checks have failed, rustc says nothing about what comes of this function, or of the
        // scope's field or methods. `tests/ui/same_key.rs` pins it.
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

/// `mode 's [Error] generics [own]`: the constructors and hooks. They are emitted where the binding is written, and a
/// host only calls them.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_code {
    // { [binds .] [kept] [TRY] [[Uart ::]] [] { id: { uart 0 binds [] }, .. }
    //   { { [] [] [] [] [] } [pub] [rail] [[try uart] [(Uart)] [Uart::open] [(_, 5)] [] [Uart::close] []] } }
    (
        $mode:ident $s:tt $error:tt $generics:tt
        [$({
            $sort:tt $marks:tt $start:tt [$($first_tokens:tt $($hooked:lifetime)?)?] $into:tt
            {
                id: { $name:tt $n:tt $role:tt $from:tt },
                kind: { $kind:ident $($words:tt)* }, types: { $T:tt $V:tt $K:tt }, start: $same:tt,
                place: { $home:tt $At:tt $($place:tt)* }, in: $in:tt
            }
            {
                { $docs:tt $lints:tt $($attrs:tt)* } $vis:tt $after:tt
                [$spelt:tt $written:tt $make:tt $with:tt $then:tt $hook:tt [$($($pattern:tt)+)?]]
            }
        })*]
    ) => {
        __wirewrap_impl! { __Scope {
            $(__wirewrap_verdict! { { $name $n $role $from } __wirewrap_if_live { {
                $crate::$kind! {
                    maker $mode {
                        $name $T $V, lints: $lints, start: $start, error: $error, make: $make, with: $with, then: $then,
                        after: $after
                    }
                }
            } } })*
        } }

        $($(__wirewrap_verdict! { { $name $n $role $from } __wirewrap_if_live { {
            __wirewrap_impl! {
                __Scope<__ww::Dispose> { $crate::__wirewrap_hook! { $name $s $T, lints: $lints, error: $error, $hook } }
            }
        } } } $($hooked)?)?)*

        $($($crate::__wirewrap_split! {
            $generics $At [$($pattern)+]
            { $name, lints: $lints, start: $start, error: $error, make: $make, with: $with, then: $then, after: $after }
        })?)*
    };
}
