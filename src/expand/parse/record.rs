//! The record: the one form of a binding, whether it is written here or comes from a partial.
//!
//! ```text
//! tag [number digits] {                       the tag is section, member or own
//!     name (type) [role ..]                   binds, override, needs, omits, results or section; then
//!                                             `holds`, if it has a name that no other may have
//!     [marks]                                 from `grammar.rs`
//!     [PART EAGER TRY ASYNC] [[first two tokens of the hook]]
//!     {
//!         Kind macro given                    from `grammar.rs`
//!         (the accessor's type) (the key) [NAMED] [as] [into] [after]
//!         { [docs] [lint levels] [attributes] [inline] [opaque attributes] } [visibility]
//!         from [
//!             id Partial [path] (marker)      for a member: the partial that the declaration extends,
//!             k digits (&'s marker)           the record in that partial,
//!             [ids] digits                    and the way to where it is written
//!         ]
//!         own [the user's own tokens, which never leave their declaration]
//!     }
//! }
//! ```
//!
//! `survey.rs` reads the front of a record, `emit/views.rs` opens it for the emitters, and
//! `emit/export.rs` turns a partial's records into its host's.
//!
//! rustc walks every token of a macro's input several times, however it is matched. So the records
//! travel once, with nothing repeated, until the views are made.

/// `[rows] { { head sections [imported] } [numbers] [bindings] }`: joins each binding with its row
/// of the grammar.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_records {
    (invalid [$($shape:tt)*] { { $head:tt $($state:tt)* } $numbers:tt $bindings:tt }) => {
        $crate::__wirewrap_abandon! { $head { $($crate::__wirewrap_explain! { $shape })* } }
    };
    (
        [$({
            [$($role:ident)+] $Kind:ident $kind:ident
            [$(other $($other:lifetime)?)? $(owned $($owned:lifetime)?)? $(lent $($lent:lifetime)?)?] $given:ident $marks:tt
        })*]
        {
            { { $item:tt lifetimes: $lts:tt, self: $s:tt, $($head:tt)* } $sections:tt [$($imported:tt)*] }
            [$($number:tt)*]
            [$({
                $name:tt [$($override:tt)?] [$ty:tt $($untyped:tt)?] [$key:tt $($default:tt)*] $as_key:tt
                $start:tt $hook:tt $named:tt $as:tt $into:tt $after:tt $attrs:tt $vis:tt $own:tt
            })*]
        }
    ) => {
        $crate::__wirewrap_survey! {
            { $item lifetimes: $lts, $($head)* } $sections
            [
                $($imported)*
                $(own $number {
                    $name $ty [$($override)? $($role)+] $marks $start $hook
                    {
                        $Kind $kind $given
                        $((&$s $ty) (&$s $key) $($lent)?)? $($ty $key $($owned)?)?
                        $(
                            ($crate::$kind!(injected $Kind $s $ty $as_key))
                            ($crate::$kind!(injected $Kind $s $key $as_key)) $($other)?
                        )?
                        $named $as $into $after $attrs $vis from [] own $own
                    }
                })*
            ]
        }
    };
}
