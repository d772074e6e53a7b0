//! `mut name: T = constructor;` is built into a room, and lent to its one consumer as `&mut T`.

#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_mut {
    (injected $Kind:ident $s:tt $T:tt $as:tt) => { &$s mut $T };
    (decl $asks:tt $decl:tt) => { $crate::__wirewrap_lending!($asks ($crate::__wirewrap_move!(decl $asks $decl))) };
    (
        maker $mode:ident
        {
            $name:tt $T:tt $V:tt, lints: [$($lint:tt)*], start: [$(EAGER)?], error: $error:tt, make: [], with: [], then: [],
            after: [$($after:ident)*]
        }
    ) => {
        $($lint)*
        #[inline(always)]
        pub fn $name(self) -> __ww::Built<$T, impl __ww::Edges> {
            $($crate::__wirewrap_after!($after on (self.0));)*
            let __new = <<__ww::IsArray<{ __ww::is_array($crate::__private::stringify!($T)) }> as __ww::Maker<$T>>::Type>::new;
            __ww::make_new::<$T, _, _, _, _, _, _, _>(self.0, 0, __new, __ww::itself)
        }
    };

    (cell() $start:tt { $name:tt $n:tt $T:tt $V:tt $s:tt } in ($Form:tt, $Fate:tt, $when:tt)) => {
        __ww::Loaned<$s, $Form, __wirewrap_recall!(used $Fate $n), $T>
    };
    (empty(fresh $($input:tt)*) $($rest:tt)*) => { __ww::Empty::empty() };
    (empty $($rest:tt)*) => { __ww::Empty::EMPTY };
    (room() $start:tt { $name:tt $n:tt $T:tt $V:tt $s:tt } in ($Form:tt, $Fate:tt, $when:tt)) => {
        __ww::LentRoom<$Form, __wirewrap_recall!(used $Fate $n), $T>
    };
    (lend($room:tt, $cell:tt) $($rest:tt)*) => { $cell.attach(&mut $room) };

    (get() [] $binding:tt in $in:tt at $cell:tt by ($table:tt, $root:tt, $function:tt, $home:tt)) => {
        $cell.make($root, $function)
    };
    (get() $start:tt $binding:tt in $in:tt at $cell:tt by $by:tt) => { $cell.take() };
    (fill($value:expr) $start:tt $binding:tt in $in:tt at $cell:tt by $by:tt) => { $cell.put($value) };
    (back($value:expr) $start:tt $binding:tt in $in:tt at $cell:tt by $by:tt) => { $cell.restore($value) };
    (step() [] $binding:tt in $in:tt at $cell:tt by ($table:tt, $root:tt, $function:tt, $home:tt)) => {
        $cell.prepare($root, $function)
    };
    (step() $($rest:tt)*) => { $crate::__wirewrap_build_into! { __wirewrap_mut $($rest)* } };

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
