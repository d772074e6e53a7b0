//! The constant tables, and the first checks on them, which make `__SOUND`.

/// `Name [type parameters] generics [arguments of the table that has no host] (a type with every parameter), labels`
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_tables {
    (
        $name:ident $generic:tt { [$($param:tt)*] [$($arg:tt)*] [$($where:tt)*] } $alone:tt $Phantom:tt,
        mistakes: { $($mistake:tt)* }, also: [$($check:expr),*], sections: $sections:tt, parents: $parents:tt,
        decls: [$($decl:tt)*], edges: [$($edges:tt)*]
    ) => {
        const __NAME: &__ww::str = $crate::__private::stringify!($name);
        #[allow(long_running_const_eval)]
        const __DECLS: &[__ww::Decl] = {
            $($mistake)*
            &[$($crate::__wirewrap_decl!($decl)),*]
        };
        const __COUNT: __ww::usize = __DECLS.len();

        #[allow(deprecated)]
        struct __Checks<$($param)*>(__ww::PhantomData<fn() -> $Phantom>) where $($where)*;

        // Erroneous if a partial is, or if its arguments miss its bounds. A generic partial's types all
        // mention it, so that this is the only place where rustc says so.
        // Without the inner array, Rust 1.85 evaluates a failing `BOUNDED` again, and crashes.
        type __Bounded = [(); __ww::size_of::<[(); $crate::__wirewrap_concrete!($generic { __Checks::BOUNDED } else { 0 })]>()];

        #[allow(dead_code)]
        type __IfBounded<__T> = <__T as __ww::Itself<__Bounded>>::Type;

        #[allow(long_running_const_eval)]
        type __Declared = [(); {
            let _: (__Bounded, $crate::__wirewrap_tables!(@parent_is_sound $generic $parents));
            $crate::__wirewrap_pass!(__ww::check_decls::<{ 2 * __COUNT + 1 }>(__NAME, __DECLS));
            $($crate::__wirewrap_pass!($check);)*
            0
        }];

        const __SOUND: __ww::usize = __ww::size_of::<[(); $crate::__wirewrap_concrete!($generic {
            __Checks::UNIQUE
        } else {
            __ww::size_of::<__Declared>()
        })]>();

        #[allow(deprecated)]
        impl<$($param)*> __Checks<$($arg)*> where $($where)* {
            $crate::__wirewrap_tables! { @bounded $sections }
            $crate::__wirewrap_tables! { @parent $parents }
        }

        #[allow(deprecated)]
        impl<$($param)*> $crate::__wirewrap_alone!(__Scope $alone) where $($where)* {
            const __ROWS: &'static [__ww::Row] = &[$($crate::__wirewrap_edges!($alone $edges)),*];
        }
    };

    (@bounded [$({ $id:tt $previous:tt $path:tt $marker:tt $bare:tt $generic:tt })*]) => {
        const BOUNDED: __ww::usize = 0 $(+ <$bare as __ww::Wired>::CHECKED)*;
    };

    // Erroneous if the parent is a container that is.
    (@parent []) => {};
    (@parent [{ $role:tt $given:tt $named:tt $from:tt $Parent:tt } $($more:tt)*]) => {
        const PARENT: __ww::usize = {
            #[allow(unused_imports)]
            use __ww::Absent as _;
            __ww::Probe::<$Parent, (), ()>::SOUND
        };
    };
    (@parent_is_sound [] [$($parent:tt)+]) => { [(); __Checks::PARENT] };
    (@parent_is_sound $generic:tt $parents:tt) => { () };
}

/// `Type [arguments]`
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_alone {
    ($Type:ident [$($arg:tt)*]) => { $Type<$($arg)*> };
}

/// `[type parameters] { tokens } else { tokens }`: what has type parameters only a host can evaluate.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_concrete {
    ([] { $($then:tt)* } else $else:tt) => { $($then)* };
    ([$($param:tt)+] $then:tt else { $($else:tt)* }) => { $($else)* };
}

/// `[scope arguments] edges`: a record's `Row`, with the edges that the type checker has found.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_edges {
    // The type of a section is its partial's marker.
    ($args:tt { section $kind:tt $name:tt $n:tt [] $marker:tt $at:tt [] }) => {
        __ww::Row::Section(<$marker as __ww::Wired>::ROWS)
    };
    ([$($arg:tt)*] { needs $kind:tt $name:tt $n:tt [] $T:tt $at:tt [$id:tt $k:tt [$direct:tt]] }) => {
        $crate::__wirewrap_if_omitted!($name {
            __ww::NO_EDGES
        } else {
            __ww::edges(<__Scope<$($arg)* __ww::Wanted<$id>>>::$name)
        })
    };
    ([$($arg:tt)*] { results $kind:tt $name:tt $n:tt $start:tt $T:tt $at:tt [] }) => {
        __ww::edges(<__Scope<$($arg)* __ww::Split<$at>>>::__split)
    };
    ($args:tt { $role:tt $kind:tt $name:tt $n:tt [PART $($mistaken:tt)*] $T:tt $at:tt $from:tt }) => { __ww::NO_EDGES };
    ($args:tt { $role:tt $kind:ident $name:tt $n:tt $start:tt $T:tt $at:tt [] }) => {
        $crate::$kind!(edges $n (__ww::edges(Self::$name)))
    };
    ($args:tt { $role:tt $kind:ident $name:tt $n:tt $start:tt $T:tt $at:tt [$id:tt $k:tt $ids:tt] }) => {
        $crate::$kind!(edges $n (__ww::Row::Imported($k)))
    };
}
