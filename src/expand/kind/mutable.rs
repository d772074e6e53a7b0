//! `mut name: T = constructor;` is built into a room, and lent to its one consumer as `&mut T`.

#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_mut {
    (injected $Kind:ident $s:tt $T:tt $as:tt) => { &$s mut $T };
    (decl $asks:tt $decl:tt) => { $crate::__wirewrap_lending!($asks ($crate::__wirewrap_move!(decl $asks $decl))) };
    (
        maker $mode:ident
        { $name:tt $T:tt $V:tt, lints: [$($lint:tt)*], start: [$(EAGER)?], error: $error:tt, make: [], with: [], then: [] }
    ) => {
        $($lint)*
        #[inline(always)]
        pub fn $name(self) -> __ww::Built<$T, impl __ww::Edges> {
            let __new = <<__ww::IsArray<{ __ww::is_array($crate::__private::stringify!($T)) }> as __ww::Maker<$T>>::Type>::new;
            __ww::make_new::<$T, _, _, _, _, _, _, _>(self.0, 0, __new, __ww::itself)
        }
    };

    (cell $afters:tt { $name:tt $n:tt $T:tt $V:tt $s:tt }, $($rest:tt)*) => {
        __ww::Loaned<__cells::Lock<__ww::Loan<$s, __Room<$T>, $T>>>
    };
    (room $how:tt { $name:tt $n:tt $T:tt $V:tt $s:tt }, $($rest:tt)*) => { __Room<$T> };

    (get() $cell:tt, built: lazy [], by: ($root:tt, $function:tt), $($rest:tt)*) => {{
        $cell.prepare(move || __ww::build($root, $function));
        $cell.take()
    }};
    (get() $cell:tt, built: eager $($rest:tt)*) => { $cell.take().map(__ww::Whole::new) };
    (get() $cell:tt, $($rest:tt)*) => { $cell.take() };
    (fill($value:tt) $cell:tt, $($rest:tt)*) => { $cell.put($value) };
    (step $args:tt $cell:tt, built: lazy [], $($rest:tt)*) => {
        $crate::__wirewrap_move!(step $args $cell, built: lazy [], $($rest)*)
    };
    (step $($rest:tt)*) => { $crate::__wirewrap_build! { __wirewrap_mut $($rest)* } };

    ($($question:tt)*) => { $crate::__wirewrap_move! { $($question)* } };
}

/// `{ name .. in mode when [fresh] } (decl)`: the decl of a binding that keeps references into its
/// container, which needs a lifetime for them.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_lending {
    ({ $name:tt $make:tt $vis:tt in $mode:ident $when:ident [] } $decl:tt) => { $decl };
    ({ $name:tt $make:tt $vis:tt in $mode:ident $when:ident [$fresh:tt] } $decl:tt) => {{
        $crate::__wirewrap_mistake!(Lends $name);
        $decl
    }};
}
