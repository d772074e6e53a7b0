//! A body's types and functions as statements, for rust-analyzer alone, which would not complete all of them in the
//! rest of the expansion.

/// `[repairs]; body =>`
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_draft {
    // ; pub(crate) db: Pg as dyn Db = Pg::open, with(url); (tx: Tx, rx: Rx) = split; Board { led: Led, .. }; =>
    (
        $repairs:tt
        $(
            ; $(#$attr:tt)* $(($($element:tt)*))? $($word:ident $(($($within:tt)*))? $(::)?)* $({ $($field:tt)* })?
            $(: $ty:ty $(as $key:ty)? $({ $($part:tt)* })?)? $(= $make:expr)? $(, $clause:ident $args:tt)*
        )* =>
    ) => {
        $(
            $(let _: $ty; $(let _: $key;)? $($crate::__wirewrap_draft_parts! { $($part)* })?)? $(let _ = $make;)?
            $($crate::__wirewrap_draft_parts! { $($element)* })? $($($crate::__wirewrap_draft_parts! { $($within)* })?)*
            $($crate::__wirewrap_draft_parts! { $($field)* })? $($crate::__wirewrap_draft_entries! { $clause $args })*
        )*
    };
    ([semicolons] $($body:tt)*) => { $crate::__wirewrap_mend_in_editor! { __wirewrap_draft { [] } $($body)* } };
    // The expansion proper reports what is wrong.
    ([]; $($body:tt)+) => {};
}

/// `parts`: the types of a pattern's parts, if that is what the tokens are.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_draft_parts {
    ($($(#$attr:tt)* $vis:vis $(_)? $($($word:ident)+ : $ty:ty $(as $key:ty)?)?),+ $(, $(..)?)?) => {
        $($(let _: $ty; $(let _: $key;)?)?)+
    };
    ($($other:tt)*) => {};
}

/// `clause (entries)`: the paths and the storage's types in a `with`. A whole entry could have a `_`, which is an error.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_draft_entries {
    (with (#$attr:tt $($rest:tt)*)) => { $crate::__wirewrap_draft_entries! { with ($($rest)*) } };
    (with (mut $name:ident: $ty:ty $(, $($rest:tt)*)?)) => {
        let _: $ty;
        $crate::__wirewrap_draft_entries! { with ($($($rest)*)?) }
    };
    (with ($($segment:ident)::+ $(($($arg:tt)*))? $(, $($rest:tt)*)?)) => {
        let _ = $($segment)::+;
        $($crate::__wirewrap_draft_entries! { with ($($arg)*) })?
        $crate::__wirewrap_draft_entries! { with ($($($rest)*)?) }
    };
    (with ($value:expr, $($rest:tt)*)) => { $crate::__wirewrap_draft_entries! { with ($($rest)*) } };
    ($clause:ident $args:tt) => {};
}
