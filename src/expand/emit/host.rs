//! What every container has, whether or not it is `Eager`: its graph, its steps and its hooks.

/// `[staged] { [lifetimes] [where] owner, ready } { labels } { facts } [records]`
///
/// The first label is the macro that writes the other items. *Ready* is the type that has the cells and the
/// accessors, and `this` the lifetime for which they borrow it. `table` is the generics of a reference to it.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_host {
    (
        $staged:tt { $lts:tt $predicates:tt owner: $Owner:tt, ready: $Ready:tt }
        {
            $items:ident $when:ident $form:ident $family:ident,
            name: $name:ident, vis: $vis:tt, attrs: { $docs:tt $lints:tt $($attrs:tt)* },
            self: $s:tt, this: $this:tt, fresh: $fresh:tt, static: $static:tt, drop: $drop:tt, error: $error:tt,
            last: $last:tt, generics: $generics:tt, table: { $params:tt $args:tt $where:tt }, start: $start:tt
        }
        $facts:tt $records:tt
    ) => {
        $crate::__wirewrap_views! {
            __wirewrap_host
            {
                $items $when $staged { $lts $predicates owner: $Owner, ready: $Ready }
                $predicates $Ready $this $family $static $vis $error $start
                $generics { $params $args $where }
                {
                    name: $name, vis: $vis, family: $family, self: $s, fresh: $fresh, static: $static, drop: $drop,
                    error: $error, generics: $generics,
                }
            }
            {
                name: $name, mode: container, self: $s, owner: $Owner, vis: [], lints: $lints, generic: [],
                generics: { $params $args $where }, table: { $params $args $where }, plain: $params, alone: $args,
                phantom: (&$this (), &$s (), $Owner), last: $last,
                also: [$crate::__wirewrap_if_any!($drop {
                    __ww::check_drop(
                        __NAME, $crate::__private::stringify!($s), __DECLS, $crate::__wirewrap_host!(@is_eager $when)
                    )
                } else {
                    __ww::PASSED
                }), $crate::__wirewrap_if_any!($fresh { __ww::check_unborrowed(__NAME, __DECLS) } else { __ww::PASSED })],
                reserved: [new resolve start started shutdown GRAPH]
            }
            $facts { mode: container, self: $s, fresh: $fresh, error: $error, when: $when, form: $form } $records
        }
    };

    (
        {
            $items:ident $when:ident [$(staged $($staged:lifetime)?)?] $types:tt
            $predicates:tt $Ready:tt $this:tt $family:ident $static:tt $vis:tt $error:tt
            { inputs: $arguments:tt, hooks: $hooks:tt, async: $async:tt } $generics:tt
            { [$($param:tt)*] [$($arg:tt)*] [$($where:tt)*] } { $($label:tt)* }
        }
        {
            parents: $parents:tt, inputs: $inputs:tt, aliases: [$(. $($aliases:lifetime)? $(.)*)?],
            omits: [$(. $($omits:lifetime)? $(.)*)?], rooms: $rooms:tt, afters: [$($first_after:tt $($later:tt)*)?],
            counted: $counted:tt, constants: [$($constant:tt)*], parts: [$($first_part:tt $($part:tt)*)?],
            hooked: $hooked:tt, kept: $kept:tt, firsts: $firsts:tt
        }
        $all:tt
    ) => {
        #[allow(deprecated)]
        type __Table<$($param)*> = &$this $Ready;

        const __RECORDS: __ww::Records =
            __ww::Records::new(__NAME, __DECLS, <__Scope>::__ROWS, $crate::__wirewrap_host!(@is_eager $when));

        #[allow(long_running_const_eval)]
        const _: () = {
            $crate::__wirewrap_pass!(__ww::check_graph::<__COUNT>(&__RECORDS));
            $($crate::__wirewrap_unless_replaced!($constant {
                __ww::evaluated($crate::__wirewrap_ask!({ get() on () } $constant))
            } else {});)*
        };

        $crate::__wirewrap_storage! { $when $family $static [$(staged $($staged)?)?] $hooked $predicates $generics }

        #[allow(deprecated)]
        const _: () = {
            $crate::__wirewrap_shutdown! {
                $when [$(staged $($staged)?)?] $hooks $error $vis $this $Ready { [$($param)*] [$($where)*] } $hooked
            }
            $crate::__wirewrap_onward! { { [$($param)*] [$($arg)*] [$($where)*] } $parents }
            $crate::__wirewrap_scatter! { { [$($param)*] [$($arg)*] [$($where)*] } [$($first_part $($part)*)?] }
            $crate::__wirewrap_present! { { [$($param)*] [$($arg)*] [$($where)*] } $($all $($omits)?)? }
            $crate::__wirewrap_slots! { { [$($param)*] [$($arg)*] [$($where)*] } container $($all $($aliases)?)? }
            $crate::__wirewrap_steps! {
                { [$($param)*] [$($arg)*] [$($where)*] } $error
                $(if staged $all $($staged)?)? $(if $first_after $all)? $(if $first_part $all)?
            }
        };

        $crate::$items! {
            $firsts [$(staged $($staged)?)?] $types
            {
                $($label)* cell: ([$($first_after)?] (__Table<$($arg)*>)),
                start: { inputs: $arguments, hooks: $hooks, async: $async }
            }
            { parents: $parents, inputs: $inputs, rooms: $rooms, counted: $counted, hooked: $hooked, kept: $kept }
            $all
        }
    };

    (@is_eager lazy) => { false };
    (@is_eager eager) => { true };
}
