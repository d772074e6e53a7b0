//! Finding a record by its name. A macro cannot compare two identifiers, but it can write a macro
//! that has an arm for each.
//!
//! Two are written. The *holder* of a name is its first record, through which it is injected. The
//! *winner* is the outermost override, if there is any, which provides the value. Both take
//! `name number next arguments` and call `next! { verdict arguments }`, where the verdict is:
//!
//! - `same`, if the record that they found has that number;
//! - `[record]`, if it has another;
//! - `none`, or `taken` if the container has an item of that name.

/// `{ [bindings and needs] [overrides] } { items }`: the two macros, and then the items that use
/// them. This must be alone in its block or module: rust-analyzer sees only the last macro of a name.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_names {
    (@define { $($item:tt)* } $($matcher:ident [$($taken:ident)*] [$({ $n:tt $name:tt $($field:tt)* })*])*) => {
        $(
            #[allow(unused_macros, unused_macro_rules)]
            macro_rules! $matcher {
                $(($taken $other:tt $next:ident $args:tt) => { $crate::$next! { taken $args } };)*
                $(
                    ($name $n $next:ident $args:tt) => { $crate::$next! { same $args } };
                    ($name $other:tt $next:ident $args:tt) => { $crate::$next! { [{ $n $name $($field)* }] $args } };
                )*
                ($unknown:tt $other:tt $next:ident $args:tt) => { $crate::$next! { none $args } };
            }
        )*
        $($item)*
    };
    ({ $holders:tt $overrides:tt } $items:tt) => {
        $crate::__wirewrap_names! {
            @define $items
            __wirewrap_holder [new resolve start started shutdown GRAPH] $holders
            __wirewrap_winner [] $overrides
        }
    };
}

/// `next context record`: calls `next! { same { context record } }` if the record is the one that
/// provides its name's value, and otherwise with another verdict.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_if_live {
    ($next:ident $cx:tt { $n:tt $name:tt [binds] [] $($field:tt)* }) => {
        __wirewrap_holder! { $name $n $next { $cx { $n $name [binds] [] $($field)* } } }
    };
    ($next:ident $cx:tt { $n:tt $name:tt [binds $($override:tt)?] $($field:tt)* }) => {
        __wirewrap_winner! { $name $n __wirewrap_if_live { $next $cx { $n $name [binds $($override)?] $($field)* } } }
    };
    ($next:ident $cx:tt { $($need_or_section:tt)* }) => {
        $crate::$next! { none { $cx { $($need_or_section)* } } }
    };

    // The answers. Where a name is bound twice by mistake, only its holder is live.
    (none { $next:tt $cx:tt { $n:tt $name:tt $($field:tt)* } }) => {
        __wirewrap_holder! { $name $n $next { $cx { $n $name $($field)* } } }
    };
    (same { $next:tt $cx:tt { $n:tt $name:tt $($field:tt)* } }) => {
        __wirewrap_holder! { $name $n __wirewrap_if_live { $next $cx { $n $name $($field)* } override } }
    };
    ($(same)? $([{ $m:tt $same:tt $role:tt [$($from:tt)+] $($field:tt)* }])? { $next:tt $cx:tt $record:tt override }) => {
        $crate::$next! { same { $cx $record } }
    };
    ($verdict:tt { $next:tt $cx:tt $record:tt $(override)? }) => {
        $crate::$next! { none { $cx $record } }
    };
}

/// `verdict {}`: the number of the other record that was found, or `NONE`.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_number_of {
    ([{ $n:tt $($field:tt)* }] {}) => {
        $n
    };
    ($verdict:tt {}) => {
        __ww::NONE
    };
}
