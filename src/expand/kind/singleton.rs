//! `name: T = constructor;` is kept, and injected as `&T`. Its first use builds it, unless `start` must.

#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_singleton {
    (decl $asks:tt $decl:tt) => { $decl };
    (edges $n:tt $row:tt) => { $row };
    (maker $mode:ident $recipe:tt) => { $crate::__wirewrap_constructor! { $recipe } };

    // cell() [] { uart 0 (Uart) (&'a Uart) 'a } in (__Form, (__ww::Live), lazy)
    (cell() $start:tt { $name:tt $n:tt $T:tt $V:tt $s:tt } in ($Form:tt, $Fate:tt, $when:tt)) => {
        __ww::KeptCell<$s, $Form, $Fate, $T>
    };
    (empty($cells:ident $($input:tt)*) $($rest:tt)*) => { __ww::$cells::once() };
    (room() $start:tt { $name:tt $n:tt $T:tt $V:tt $s:tt } in ($Form:tt, $Fate:tt, $when:tt)) => {
        __ww::KeptRoom<$Form, $Fate, __wirewrap_recall!(fitted $n), $T>
    };
    (stored() $start:tt { $name:tt $n:tt $T:tt $V:tt $s:tt } in $in:tt) => { $T };
    (lend($room:tt, $cell:tt) $start:tt { $name:tt $n:tt $T:tt $V:tt $s:tt } in ($Form:tt, $Fate:tt, $when:tt)) => {
        <$Form as __ww::Form>::attach::<$Fate, $T>(&$cell, $room.vacancy())
    };

    // get() [] { uart 0 (Uart) (&'a Uart) 'a } in (__Form, (__ww::Live), lazy)
    // at (self.__storage.cells.__0) by (self, self, (function), ((Scope), 0))
    (
        get() [] { $name:tt $n:tt $T:tt $V:tt $s:tt } in ($Form:tt, $Fate:tt, $when:tt)
        at $cell:tt by ($table:tt, $root:tt, $function:tt, $home:tt)
    ) => {
        __ww::Kept::<$Form, $Fate, $T>::lazy(&$cell, $root, $function)
    };
    (get() $start:tt { $name:tt $n:tt $T:tt $V:tt $s:tt } in ($Form:tt, $Fate:tt, $when:tt) at $cell:tt by $by:tt) => {
        __ww::Kept::<$Form, $Fate, $T>::get(&$cell)
    };
    (built() $start:tt { $name:tt $n:tt $T:tt $V:tt $s:tt } in ($Form:tt, $Fate:tt, $when:tt) at $cell:tt by $by:tt) => {
        __ww::Kept::<$Form, $Fate, $T>::built(&$cell)
    };
    (
        fill($value:expr) $start:tt { $name:tt $n:tt $T:tt $V:tt $s:tt } in ($Form:tt, $Fate:tt, $when:tt)
        at $cell:tt by $by:tt
    ) => {
        <$Form as __ww::Keeps>::set::<$Fate, $T>(&$cell, $value)
    };
    (
        step() [] { $name:tt $n:tt $T:tt $V:tt $s:tt } in ($Form:tt, $Fate:tt, $when:tt)
        at $cell:tt by ($table:tt, $root:tt, $function:tt, $home:tt)
    ) => {
        __ww::Kept::<$Form, $Fate, $T>::prepare(&$cell, $root, $function)
    };
    (step() $($rest:tt)*) => { $crate::__wirewrap_build_into! { __wirewrap_singleton $($rest)* } };

    (check sync $scope:tt { $name:tt $n:tt $T:tt $V:tt $s:tt }) => { __ww::stored_between_threads::<$T>() };
    ($($question:tt)*) => { $crate::__wirewrap_transient! { $($question)* } };
}
