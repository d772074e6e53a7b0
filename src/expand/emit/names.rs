//! Finding a record by its name. A macro cannot compare two identifiers, but it can write a macro
//! that has an arm for each.
//!
//! The *holder* of a name is its first record, through which it is injected. The *winner* is the
//! outermost `override` or `omit`, if there is any. The macros for both take
//! `name number next arguments` and call `next! { verdict arguments }`, where the verdict is:
//!
//! - `same`, if the record that they found has that number;
//! - `[found]`, if it has another;
//! - `none`, or `taken` if the container has an item of that name.
//!
//! `__wirewrap_recall!(list next arguments)` has what few emitters ask for: the `parents`, the `joiners`
//! of lists, and the names of the `needs`. `(arity constructor)` and `(make table constructor)` give what
//! depends on whether there may be closures. All three macros are written by `block.rs`.

/// `holder { name number role [Partial] { tokens } }`: the tokens, if the record is the one that has its
/// name's function. Where a name is bound twice by mistake, only its holder has.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_if_live {
    (same { $name:tt $n:tt binds [] { $($then:tt)* } }) => { $($then)* };
    ($other:tt { $name:tt $n:tt binds [] $then:tt }) => {};
    ($holder:tt { $name:tt $n:tt $(binds)? $(override)? [$($from:tt)?] $then:tt }) => {
        __wirewrap_winner! { $name $n __wirewrap_if_live { held by: $holder $then } }
    };
    ($holder:tt { $name:tt $n:tt $(needs)? $(omits)? $(results)? $(section)? [$($from:tt)?] $then:tt }) => {};

    (none { held by: $holder:tt $then:tt }) => { $crate::__wirewrap_if_same! { $holder $then } };
    (same { held by: $holder:tt $then:tt }) => { $crate::__wirewrap_if_replaces! { $holder $then } };
    ([$winner:tt] { held by: $holder:tt $then:tt }) => {};
}

#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_if_same {
    (same { $($then:tt)* }) => { $($then)* };
    ($(taken)? $([$other:tt])? { $($then:tt)* }) => {};
}

#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_if_replaces {
    (same { $($then:tt)* }) => { $($then)* };
    ([{ id: { $name:tt $n:tt $role:tt [$Partial:tt] } $($view:tt)* }] { $($then:tt)* }) => { $($then)* };
    ($(taken)? $([$own:tt])? { $($then:tt)* }) => {};
}

/// `found { tokens } else { tokens }`: the first unless the record is overridden or omitted.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_unless_replaced {
    ({ id: { $name:tt $n:tt $role:tt [] } $($view:tt)* } { $($then:tt)* } else $else:tt) => { $($then)* };
    ({ id: { $name:tt $n:tt results $from:tt } $($view:tt)* } { $($then:tt)* } else $else:tt) => { $($then)* };
    ({ id: { $name:tt $n:tt $($id:tt)* } $($view:tt)* } $then:tt else $else:tt) => {
        __wirewrap_winner! { $name $n __wirewrap_unless_replaced { $then $else } }
    };

    ($(same)? $(none)? { { $($then:tt)* } $else:tt }) => { $($then)* };
    ([$winner:tt] { $then:tt { $($else:tt)* } }) => { $($else)* };
}

/// `next arguments found`: calls `next! { arguments found }` with the record that has taken its place,
/// or else with itself.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_in_use {
    ($next:ident $args:tt { id: { $name:tt $n:tt $role:tt [] } $($view:tt)* }) => {
        $crate::$next! { $args { id: { $name $n $role [] } $($view)* } }
    };
    ($next:ident $args:tt { id: { $name:tt $n:tt $($id:tt)* } $($view:tt)* }) => {
        __wirewrap_winner! { $name $n __wirewrap_in_use { $next $args { id: { $name $n $($id)* } $($view)* } } }
    };

    ($(same)? $(none)? { $next:ident $args:tt $found:tt }) => { $crate::$next! { $args $found } };
    ([$winner:tt] { $next:ident $args:tt $found:tt }) => { $crate::$next! { $args $winner } };
}

/// `name { tokens } else { tokens }`: the first if this declaration has `omit name;`.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_if_omitted {
    ($name:ident $then:tt else $else:tt) => { __wirewrap_winner! { $name _ __wirewrap_if_omitted { $then $else } } };
    ([{ id: { $name:tt $n:tt omits [] }, $($view:tt)* }] { { $($then:tt)* } $else:tt }) => { $($then)* };
    ($(none)? $([$other:tt])? { $then:tt { $($else:tt)* } }) => { $($else)* };
}
