//! The constant tables, and the first checks on them, which make `__SOUND`.

/// `Name [type parameters] generics [arguments of the table that has no host] (a type with every parameter) [parents]
/// { for the decls }, labels, [sections] [own]`
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_tables {
    // App [] { ['a,] ['a,] [] } ['a,] (phantom) [] { container lazy [] [] }, mistakes: {}, also: [check],
    // [{ { 0 (__N0, __N0) __0 [Base] (Base::__Marker<'a>) (&'a Base::__Marker<'a>) [] } [entries] }] [entries]
    (
        $name:ident $generic:tt { [$($param:tt)*] [$($arg:tt)*] [$($where:tt)*] } $alone:tt $Phantom:tt $parents:tt $context:tt,
        mistakes: { $($mistake:tt)* }, also: [$($check:expr),*],
        [$({ { $n:tt $At:tt $nest:tt [$($path:tt)*] $marker:tt (&$s:tt $bare:ty) $its_params:tt } [$($member:tt)*] })*]
        [$($own:tt)*]
    ) => {
        const __NAME: &__ww::str = $crate::__private::stringify!($name);
        const __SECTIONS: &[__ww::Section] = &[$(<$($path)*::__Name as __ww::Declares>::SECTION),*];
        const __OWN: &[__ww::Decl] = {
            $($mistake)*
            &[$($crate::__wirewrap_decl!($context $own)),*]
        };
        const __COUNT: __ww::usize = __ww::imported_count(__SECTIONS) + __OWN.len();
        const __DECLS: &[__ww::Decl] = &{
            #[allow(unused_mut)]
            let mut __decls: [__ww::Decl; __COUNT] = __ww::gather_decls(__SECTIONS, __OWN);
            $crate::__wirewrap_select! { needs __wirewrap_link { __decls } [$($($member)*)*] }
            __wirewrap_repeats! { all __wirewrap_link_repeats { __decls [$($($member)*)*] } }
            __decls
        };

        $crate::__wirewrap_if_any! { [$($n)*] {
            #[allow(dead_code)]
            type __Lending = __ww::Flag<{ __ww::any_lends(__DECLS) }>;
        } else {} }

        #[allow(deprecated)]
        struct __Checks<$($param)*>(__ww::PhantomData<fn() -> $Phantom>) where $($where)*;

        // Erroneous if a partial is, or if its arguments miss its bounds. A generic partial's types all
        // mention it, so that this is the only place where rustc says so. `tests/ui/unmet_bound.rs` pins it.
        // Without the inner array, Rust 1.85 evaluates a failing `BOUNDED` again, and crashes.
        type __Bounded = [(); __ww::size_of::<[(); $crate::__wirewrap_concrete!($generic { __Checks::BOUNDED } else { 0 })]>()];

        #[allow(dead_code)]
        type __IfBounded<__T> = <__T as __ww::Itself<__Bounded>>::Type;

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
            const BOUNDED: __ww::usize = 0 $(+ <$bare as __ww::Wired>::CHECKED)*;

            $crate::__wirewrap_tables! { @parent $parents }
        }

        #[allow(deprecated)]
        impl<$($param)*> $crate::__wirewrap_alone!(__Scope $alone) where $($where)* {
            const __ROWS: &'static [__ww::Row] = &{
                #[allow(unused_mut)]
                let mut __rows: [__ww::Row; __COUNT] =
                    __ww::gather_rows(&[$(<$marker as __ww::Wired>::ROWS),*], &[$($crate::__wirewrap_edges!($alone $own)),*]);
                $($crate::__wirewrap_host_edges! { __rows $alone $At [$($member)*] })*
                __rows
            };
        }
    };

    // Erroneous if the parent is a container that is.
    (@parent []) => {};
    (@parent [{ id: $id:tt, kind: $kind:tt, types: { $T:tt $V:tt $Parent:tt }, $($view:tt)* } $($more:tt)*]) => {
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

/// `[scope arguments] own`: a record's `Row`, with the edges that the type checker has found.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_edges {
    ($args:tt { $role:tt $marks:tt [PART $($mistaken:tt)*] $($entry:tt)* }) => { __ww::NO_EDGES };
    // ['a,] { [results .] [] [TRY] [] [] { id: {..}, kind: { __wirewrap_results .. }, .. } {..} }
    (
        [$($arg:tt)*]
        {
            $role:tt $marks:tt [$(EAGER)? $(TRY)? $(ASYNC $($async:lifetime)?)?] $hook:tt $into:tt
            {
                id: $id:tt, kind: { __wirewrap_results $($words:tt)* }, types: $types:tt, start: $start:tt,
                place: { $home:tt $At:tt $($place:tt)* }, in: $in:tt
            }
            $more:tt
        }
    ) => {
        __ww::edges(<__Scope<$($arg)* __ww::Split<$At>>>::__split $(::<__ww::Nobody> $($async)?)?)
    };
    // ['a,] { [binds .] [kept] [ASYNC] [] [] { id: { uart 0 binds [] }, kind: { __wirewrap_singleton .. }, .. } {..} }
    (
        $args:tt
        {
            $role:tt $marks:tt [$(EAGER)? $(TRY)? $(ASYNC $($async:lifetime)?)?] $hook:tt $into:tt
            { id: { $name:tt $n:tt $($id:tt)* }, kind: { $kind:ident $($words:tt)* }, $($view:tt)* } $more:tt
        }
    ) => {
        $crate::$kind!(edges $n (__ww::edges(Self::$name $(::<__ww::Nobody> $($async)?)?)))
    };
}

/// `rows [scope arguments] At [members]`: statements that give a section the edges that only its host knows: those
/// of the needs, and of the lists.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_host_edges {
    // __rows ['a,] (__N0, __N0) [{ [binds .] [] [] [] [] { id: { sinks 1 binds [Base] }, .. place: { held .. }, .. } {..} }]
    (
        $rows:ident [$($arg:tt)*] $At:tt
        [$({
            $role:tt $marks:tt $start:tt $hook:tt $into:tt
            {
                id: { $name:tt $n:tt $($id:tt)* }, kind: { $kind:ident $($words:tt)* }, types: $types:tt, start: $same:tt,
                place: { $(held $($held:lifetime)?)? $(inside)? $(none)? ($($digits:tt)*) $($place:tt)* }, in: $in:tt
            }
            $more:tt
        })*]
    ) => {
        __ww::discard(<__Scope<$($arg)* __ww::Wanted<$At>>>::__meet(__ww::Empty::EMPTY, &mut $rows));
        $($(
            let __row = $crate::$kind!(edges $n ($rows[$n]));
            $rows[$n] = __row; $($held)?
        )?)*
    };
}
