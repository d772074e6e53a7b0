//! `arc name: T = constructor;` and `rc ...` are kept in that pointer, and have two keys: a clone of
//! it, and `&T`.

/// It is a singleton of the pointer's type.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_counted {
    (injected Arc $s:tt $T:tt $as:tt) => { __ww::Arc<$T> };
    (injected Rc $s:tt $T:tt $as:tt) => { __ww::Rc<$T> };
    // The usual cases, apart for the reason that `call/constructor.rs` gives.
    (
        maker $mode:ident
        {
            $name:tt $T:tt $V:tt, lints: [$($lint:tt)*], start: [$(EAGER)?], error: $error:tt, make: $make:tt, with: [], then: [],
            after: []
        }
    ) => {
        $($lint)*
        #[inline(always)]
        pub fn $name(self) -> __ww::Built<$V, impl __ww::Edges> {
            let __built = $crate::__wirewrap_call!((self.0) $make [], who: $T, phase: 0, want: _, when: (__ww::Now), and: []);
            __ww::Built($crate::__wirewrap_counted!((__built.0) ($T $V)), __built.1)
        }
    };
    (maker $mode:ident { $name:tt $T:tt $V:tt, lints: $lints:tt, start: [PART $($mistaken:tt)*], $($recipe:tt)* }) => {};
    (maker $mode:ident { $name:tt $T:tt $V:tt, $($recipe:tt)* }) => {
        $crate::__wirewrap_constructor! {
            @function $name, who: $T, declared: _, gives: $V, by: [__wirewrap_counted ($T $V)], items: {}, $($recipe)*
        }
    };
    // The pointer, from a constructor's result.
    ($result:tt ($T:tt $V:tt)) => {{
        #[allow(unused_imports)]
        use __ww::AlreadyCounted as _;
        __ww::Counts($result, __ww::PhantomData::<fn(&$T)>).pointer::<$T, $V>()
    }};
    (check sync $scope:tt { $name:tt $n:tt $T:tt $V:tt $s:tt }) => { __ww::stored_between_threads::<$V>() };
    (item, value: $value:tt, kept: $kept:tt) => { &**$kept };

    // cell() [] { db 0 (Pg) (Arc<Pg>) 'a } in (__Form, (__ww::Live), lazy)
    ($question:ident $args:tt $start:tt { $name:tt $n:tt $T:tt $V:tt $s:tt } in $in:tt) => {
        $crate::__wirewrap_singleton! { $question $args $start { $name $n $V $V $s } in $in }
    };

    (get() $($rest:tt)*) => { __ww::Clone::clone($crate::__wirewrap_counted!(@pointer get() $($rest)*)) };
    (kept() $($rest:tt)*) => { $crate::__wirewrap_counted!(@pointer get() $($rest)*) };
    (built() $($rest:tt)*) => { $crate::__wirewrap_counted!(@pointer built() $($rest)*).map(__ww::Deref::deref) };
    (step() $($rest:tt)*) => { $crate::__wirewrap_counted!(@pointer step() $($rest)*) };
    (fill($value:expr) $start:tt { $name:tt $n:tt $T:tt $V:tt $s:tt } $($rest:tt)*) => {
        $crate::__wirewrap_singleton!(fill(<$V as __ww::From<_>>::from($value)) $start { $name $n $V $V $s } $($rest)*)
    };
    // @pointer get() [] { db 0 (Pg) (Arc<Pg>) 'a } in (..) at (cell) by (..)
    (@pointer $question:ident() $start:tt { $name:tt $n:tt $T:tt $V:tt $s:tt } $($rest:tt)*) => {
        $crate::__wirewrap_singleton! { $question() $start { $name $n $V $V $s } $($rest)* }
    };

    ($($question:tt)*) => { $crate::__wirewrap_transient! { $($question)* } };
}
