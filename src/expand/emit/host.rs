//! What every container has, whether or not it is `Eager`: its tables, its cells and its steps.

/// `when [staged] { [lifetimes] [where] owner, ready } { labels } { facts }`
///
/// *Ready* is the type that has the cells and the accessors, and `this` the lifetime for which they
/// borrow it. `table` is the generics of a reference to it.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_host {
    (
        $when:ident $staged:tt { $lts:tt $predicates:tt owner: $Owner:tt, ready: $Ready:tt }
        {
            name: $name:ident, vis: $vis:tt, attrs: { $docs:tt [$($lint:tt)*] $($attrs:tt)* }, family: $family:ident,
            self: $s:tt, this: $this:tt, fresh: $fresh:tt, static: $static:tt, drop: $drop:tt, error: $error:tt,
            generics: $generics:tt, table: { [$($param:tt)*] [$($arg:tt)*] [$($where:tt)*] }, last: $last:tt,
            mistakes: $mistakes:tt
        }
        {
            names: $names:tt, wiring: $wiring:tt, inputs: $inputs:tt, parents: $parents:tt, hooks: $hooks:tt,
            values: {
                all: $all:tt, accessors: $accessors:tt, firsts: $firsts:tt, kept: $kept:tt, counted: $counted:tt,
                constants: [$($constant:tt)*], omits: $omits:tt, rooms: $rooms:tt, afters: $afters:tt, parts: $parts:tt,
                steps: $steps:tt, hooked: $hooked:tt, async: $async:tt
            }
        }
    ) => {
        $($lint)*
        #[allow(private_bounds, private_interfaces)]
        #[allow(explicit_outlives_requirements, redundant_lifetimes, single_use_lifetimes, clippy::future_not_send)]
        const _: () = {
            use $crate::__private as __ww;

            $crate::__wirewrap_names! { $names {
                #[allow(deprecated)]
                type __Table<$($param)*> = &$this $Ready;

                $crate::__wirewrap_wiring! {
                    {
                        name: $name, mode: container, self: $s, generic: [],
                        generics: { [$($param)*] [$($arg)*] [$($where)*] }, alone: [$($arg)*], last: $last,
                        mistakes: $mistakes,
                        also: [$crate::__wirewrap_if_any!($drop {
                            __ww::check_drop(__NAME, $crate::__private::stringify!($s), __DECLS, $crate::__wirewrap_host!(@is_eager $when))
                        } else {
                            __ww::PASSED
                        })]
                    }
                    {
                        name: $name, mode: container, self: $s, owner: $Owner, vis: [],
                        generics: { [$($param)*] [$($arg)*] [$($where)*] }, plain: [$($param)*]
                    }
                    $wiring
                }

                const __RECORDS: __ww::Records =
                    __ww::Records::new(__NAME, __DECLS, <__Scope>::__ROWS, $crate::__wirewrap_host!(@is_eager $when));

                #[allow(long_running_const_eval)]
                const _: () = {
                    $crate::__wirewrap_pass!(__ww::check_graph::<__COUNT>(&__RECORDS));
                    $($crate::__wirewrap_unless_replaced!($constant {
                        __ww::evaluated($crate::__wirewrap_ask!({ get() on () } $constant))
                    } else {});)*
                };

                $crate::__wirewrap_storage! {
                    $when $family $static $drop $staged $generics $s, afters: $afters, hooked: $hooked, all: $all
                }

                #[allow(deprecated)]
                const _: () = {
                    $crate::__wirewrap_steps! {
                        { [$($param)*] [$($arg)*] [$($where)*] } $error, if: $staged $afters $parts, $steps
                    }
                    $crate::__wirewrap_scatter! { { [$($param)*] [$($arg)*] [$($where)*] } $parts }
                    $crate::__wirewrap_shutdown! {
                        $when $staged $hooks $error $vis $this $Ready { [$($param)*] [$($where)*] } $hooked
                    }
                    $crate::__wirewrap_host! {
                        @rest $when $staged { $lts $predicates owner: $Owner, ready: $Ready }
                        {
                            name: $name, vis: $vis, family: $family, self: $s, fresh: $fresh, drop: $drop, error: $error,
                            generics: $generics
                        }
                        {
                            inputs: $inputs, parents: $parents, hooks: $hooks, all: $all, firsts: $firsts, kept: $kept,
                            counted: $counted, omits: $omits, rooms: $rooms, steps: $steps, async: $async,
                            accessors: $accessors
                        }
                        $hooked
                    }
                };
            }}
        };
    };

    (@is_eager lazy) => { false };
    (@is_eager eager) => { true };
    (@rest lazy $staged:tt $types:tt $labels:tt $facts:tt $hooked:tt) => {
        $crate::__wirewrap_lazy! { $staged $types $labels $facts }
    };
    (@rest eager $staged:tt $types:tt $labels:tt $facts:tt $hooked:tt) => {
        $crate::__wirewrap_eager! { @items $types $labels $facts $hooked }
    };
}
