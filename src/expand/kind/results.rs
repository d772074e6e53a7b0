//! `(a: A, move b: B) = constructor;` and `Board { a: A, .. } = constructor;` have several results.
//!
//! The pattern is a record with the constructor. Its parts follow it, as records of their own kinds
//! whose cells it fills.

#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_results {
    (decl $asks:tt $decl:tt) => { $crate::__wirewrap_move!(decl $asks $decl) };
    (maker $mode:ident $recipe:tt) => {};

    (cell() [] $binding:tt in ($Form:tt, $Fate:tt, $when:tt)) => { <$Form as __ww::Form>::Gate<$Fate> };
    (empty $args:tt [] $($rest:tt)*) => { __ww::Empty::EMPTY };

    // fill(parts) [] { name 0 .. } in (..) at (cell) by (table, root, function, ((Scope), 0))
    (
        fill($parts:expr) $start:tt { $name:tt $n:tt $($binding:tt)* } in $in:tt
        at $cell:tt by ($table:tt, $root:tt, $function:tt, ($Scope:tt, $first:tt))
    ) => {
        __ww::scatter::<{ __ww::last_part(__DECLS, $n) - $first }, $Scope, _, _>($root, $parts)
    };
    (step() [] $binding:tt in ($Form:tt, $Fate:tt, $when:tt) at $cell:tt by $by:tt) => {
        <$Form as __ww::Form>::pass::<$Fate>(
            &$cell,
            #[inline(always)]
            move || $crate::__wirewrap_build_into! { __wirewrap_results [] $binding in ($Form, $Fate, $when) at $cell by $by },
        )
    };
    (step() $($rest:tt)*) => { $crate::__wirewrap_build_into! { __wirewrap_results $($rest)* } };

    ($($question:tt)*) => { $crate::__wirewrap_transient! { $($question)* } };
}
