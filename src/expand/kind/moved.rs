//! `move name: T = constructor;` and `move input name: T;` go to their one consumer as `T`.

/// One that is built on demand goes straight to its consumer. Any other waits in a slot.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_move {
    // A visibility makes the accessor a consumer.
    (decl { $name:tt $make:tt [$($vis:tt)*] in $($in:tt)* } $decl:tt) => {
        $decl.detail($crate::__private::stringify!($($vis)*))
    };

    (cell() [] { $name:tt $n:tt $T:tt $V:tt $s:tt } in ($Form:tt, $Fate:tt, $when:tt)) => {
        <$Form as __ww::Form>::Made<__wirewrap_recall!(used $Fate $n), $T>
    };
    (cell() $start:tt { $name:tt $n:tt $T:tt $V:tt $s:tt } in ($Form:tt, $Fate:tt, $when:tt)) => {
        __ww::SlotCell<$Form, $Fate, $T>
    };
    (empty($cells:ident $($input:tt)*) [] $($rest:tt)*) => { __ww::$cells::made() };
    (empty($cells:ident $($input:tt)*) $($rest:tt)*) => { __ww::$cells::slot() };

    (stored() $start:tt { $name:tt $n:tt $T:tt $V:tt $s:tt } in $in:tt) => { $T };

    (get() [] $($rest:tt)*) => { $crate::__wirewrap_move!(@on_demand make $($rest)*) };
    (get() $start:tt { $name:tt $n:tt $T:tt $V:tt $s:tt } in ($Form:tt, $Fate:tt, $when:tt) at $cell:tt by $by:tt) => {
        __ww::Moves::<$Form, $Fate, $T>::take(&$cell)
    };
    (
        fill($value:expr) $start:tt { $name:tt $n:tt $T:tt $V:tt $s:tt } in ($Form:tt, $Fate:tt, $when:tt)
        at $cell:tt by $by:tt
    ) => {
        __ww::Moves::<$Form, $Fate, $T>::put(&$cell, $value)
    };
    (back($value:expr) [] { $name:tt $n:tt $T:tt $V:tt $s:tt } in ($Form:tt, $Fate:tt, $when:tt) at $cell:tt by $by:tt) => {
        <$Form as __ww::Form>::restore::<__wirewrap_recall!(used $Fate $n), $T>(&$cell, $value)
    };
    (back $value:tt $($rest:tt)*) => { $crate::__wirewrap_move!(fill $value $($rest)*) };
    (step() [] $($rest:tt)*) => { $crate::__wirewrap_move!(@on_demand prepare $($rest)*) };
    (step() $($rest:tt)*) => { $crate::__wirewrap_build_into! { __wirewrap_move $($rest)* } };
    // @on_demand make { pin 0 (Pin) (Pin) 'a } in (__Form, (__ww::Live), lazy) at (cell) by (..)
    (
        @on_demand $method:ident { $name:tt $n:tt $T:tt $V:tt $s:tt } in ($Form:tt, $Fate:tt, $when:tt)
        at $cell:tt by ($table:tt, $root:tt, $function:tt, $home:tt)
    ) => {
        __ww::Moves::<$Form, __wirewrap_recall!(used $Fate $n), $T>::$method(&$cell, $root, $function)
    };

    ($($question:tt)*) => { $crate::__wirewrap_transient! { $($question)* } };
}

/// It is in its slot from the start, as if it were marked.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_move_input {
    (edges $n:tt $row:tt) => { __ww::NO_EDGES };
    (maker $mode:ident $recipe:tt) => {};

    (empty(fresh $($input:tt)*) $($rest:tt)*) => { __ww::fresh::slot() };
    (empty($cells:ident [cell] $input:tt) $($rest:tt)*) => { $input };
    (empty($cells:ident $drop:tt $input:tt) $($rest:tt)*) => { __ww::$cells::lock(__ww::Some($input)) };
    (step() $($rest:tt)*) => { () };

    ($question:ident $args:tt [] $($rest:tt)*) => { $crate::__wirewrap_move! { $question $args [EAGER] $($rest)* } };
    ($($question:tt)*) => { $crate::__wirewrap_move! { $($question)* } };
}
