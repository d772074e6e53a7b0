//! The record: the one form of a binding, whether it is written here or comes from a partial.
//!
//! ```text
//! own     [number At field] { core { (type) (the accessor's type) (the key) } [the user's own tokens] }
//! section [number At field] { core [path] (marker) (bare marker) (face) Guard [generic] }
//! member  [number At field] { core (route) [fields] [generic] [scope] [doors] }
//!
//! core = {
//!     name role home [marks]                  from `grammar.rs`; the role may also be `override` or `section`
//!     [PART EAGER TRY ASYNC] [[first two tokens of the hook]] [into] [after]
//!     {
//!         { macro Kind given [NAMED] [as] [override] }
//!         { [docs] [lint levels] [attributes] [inline] [opaque attributes] } [visibility]
//!     }
//! }
//! ```
//!
//! A *section* is a partial that the declaration extends, and its *members* follow it. They have no types
//! of their own, only the way to where they are written: as a type, and as the fields that lead to their cells.
//! The *scope* is the numbers of the sections on that way, and the *doors* say of each partial on it whether it is `open`, and
//! passes needs on. In place of a visibility a section has its *identity*: `{ Name [handle] the names of its records }`.
//!
//! rustc walks every token of a macro's input several times, however it is matched. So the records
//! travel once, with nothing repeated, until `resolve/views.rs` opens them.

/// `[rows] { { head [imported] } [numbers] [bindings] }`: joins each binding with its row of the grammar.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_records {
    (invalid [$($shape:tt)*] { { $head:tt $($state:tt)* } $numbers:tt $bindings:tt }) => {
        $crate::__wirewrap_abandon! { $head { $($crate::__wirewrap_explain! { $shape })* } }
    };
    // [{ binds Singleton __wirewrap_singleton [lent] plain inside [kept] }]
    // { { head [] [] } [[0 (__N0, __N0) __0]] [{ uart [] [(Uart) (())] [(Uart) (())] [] [] [] [] [] [] [] {..} [pub] [..] }] }
    (
        [$({
            $role:ident $Kind:ident $kind:ident [$form:ident] $given:ident $home:ident $marks:tt
        })*]
        {
            { { $item:tt lifetimes: $lts:tt, self: $s:tt, $($head:tt)* } [$($imported:tt)*] }
            [$($number:tt)*]
            [$({
                $name:tt [$($override:tt)?] [$ty:tt $($untyped:tt)?] [$key:tt $($default:tt)*] $as_key:tt
                $start:tt $hook:tt $named:tt $as:tt $into:tt $after:tt $attrs:tt $vis:tt $own:tt
            })*]
        }
    ) => {
        $crate::__wirewrap_survey! {
            __wirewrap_emit { $item lifetimes: $lts, $($head)* } [$($imported)*]
            [$(
                $number
                {
                    $name [$($override)? $role] $home $marks $start $hook $into $after
                    { { $kind $Kind $given $named $as [$($override)?] } $attrs $vis }
                }
                [$form] [$form] [$form]
                { $ty (&$s $ty) (&$s $key) } { $ty $ty $key }
                { $ty ($crate::$kind!(injected $Kind $s $ty $as_key)) ($crate::$kind!(injected $Kind $s $key $as_key)) }
                $own
            )*]
        }
    };
}
