//! The record: the one form of a binding, whether it is written here or comes from a partial.
//!
//! ```text
//! [number high low] {
//!     name [role ..],                               binds, override, needs, omits, results, or section
//!     kind:    { Kind macro given [marks] },       its row in `grammar.rs`
//!     from:    [],                                  or, for a partial's record:
//!              [{ id Partial [path] (marker) }      the partial that the declaration extends,
//!               k (&'s marker) (k as a type)        the record in that partial,
//!               [ids] (number)]                     and the way to where it is written
//!     types:   { (as written) (the accessor's) (the key) },
//!     words:   { [NAMED] [PART EAGER TRY ASYNC] [as] },
//!     clauses: { [into] [after] [[first two tokens of the hook]] },
//!     face:    { [docs] [lint levels] [attributes] [inline] [opaque attributes] } [visibility],
//!     recipe:  [{ the user's types and expressions, which never leave their declaration }]
//! }
//! ```
//!
//! This file and `emit/export.rs` write records, and only `emit/views.rs` opens them.

/// `[rows] { state [numbers] [bindings] }`: joins each binding with its row of the grammar.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_records {
    (invalid [$($shape:tt)*] { { $head:tt $($state:tt)* } $numbers:tt $bindings:tt }) => {
        $crate::__wirewrap_abandon! { $head { $($crate::__wirewrap_explain! { $shape })* } }
    };
    ($rows:tt { { $head:tt $fuel:tt $sections:tt $imported:tt } $numbers:tt $bindings:tt }) => {
        $crate::__wirewrap_context! { $head $fuel $sections { $imported $rows $numbers $bindings } }
    };
    (
        @join $s:tt $state:tt
        {
            [$($imported:tt)*] [$({ $role:ident $Kind:ident $kind:ident $given:ident $marks:tt })*] [$($number:tt)*]
            [$({
                $name:tt [$($override:tt)?] [$ty:tt $($untyped:tt)?] [$key:tt $($default:tt)*] $as:tt
                words: $words:tt, clauses: $clauses:tt, $attrs:tt $vis:tt recipe: $recipe:tt
            })*]
        }
    ) => {
        $crate::__wirewrap_views! {
            $state $($imported)*
            $(own $number {
                $name [$($override)? $role],
                kind: { $Kind $kind $given $marks },
                from: [],
                types: { $ty ($crate::$kind!(injected $Kind $s $ty $as)) ($crate::$kind!(injected $Kind $s $key $as)) },
                words: $words,
                clauses: $clauses,
                face: $attrs $vis,
                recipe: [$recipe]
            })*
        }
    };
}
