//! A container whose header has `Eager`: only rooms, which `start` fills as a run of `let`s would.
//!
//! The cells are in a *frame*, a local variable of `start`. So a value that is moved on needs no room,
//! and the optimiser, which sees all that is done with the frame, removes the checks.

/// `eager family { context } labels, [records]`
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_eager {
    (
        eager $family:ident
        {
            name: $name:ident, vis: $vis:tt, inner: [], export: [], attrs: $attrs:tt, self: $s:tt,
            fresh: $fresh:tt, static: $static:tt, drop: $drop:tt, error: $error:tt, last: $last:tt,
            header: { [$($lt:tt)*] [] [] [] outlives: [$($outlives:tt)*], where: [$($predicate:tt)*] },
            generics: { [$($param:tt)*] [$($arg:tt)*] $where:tt }
        }
        counted: $counted:tt, starts: $starts:tt, start: $start:tt, facts: $facts:tt, $records:tt
    ) => {
        $crate::__wirewrap_struct! { [rooms] $name $vis $attrs [$($lt)*] [$($outlives)* $($predicate)*] }

        $crate::__wirewrap_host! {
            [staged] { [$($lt)*] [$($predicate)*] owner: ($name<$($lt),*>), ready: (__Frame<$($arg)*>) }
            {
                __wirewrap_eager_fields eager eager $family,
                name: $name, vis: $vis, attrs: $attrs, self: $s, this: '__frame,
                fresh: $fresh, static: $static, drop: $drop, error: $error, last: $last,
                generics: { [$($param)*] [$($arg)*] $where }, table: { ['__frame, $($param)*] ['__frame, $($arg)*] $where },
                start: $start
            }
            $facts $records
        }
    };
}

/// `{ [$(name [visibility])*] [$(override number [visibility])*] } input`: the fields of what `start`
/// returns are the names of the bindings. An override adds one only if it shadows the parent.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_eager_fields {
    ({ $fields:tt $overrides:tt } $staged:tt $types:tt $labels:tt { parents: [], $($lists:tt)* } $all:tt) => {
        $crate::__wirewrap_eager_items! { $fields $staged $types $labels { parents: [], $($lists)* } $all }
    };
    ({ $fields:tt $overrides:tt } $($input:tt)+) => { $crate::__wirewrap_eager_fields! { $fields $overrides { $($input)+ } } };
    ([$($field:tt)*] [] { $($input:tt)* }) => { $crate::__wirewrap_eager_items! { [$($field)*] $($input)* } };
    ([$($field:tt)*] [$name:ident $n:tt $vis:tt $($later:tt)*] $input:tt) => {
        __wirewrap_holder! { $name $n __wirewrap_eager_fields { [$($field)*] [$name $vis] [$($later)*] $input } }
    };
    (same { [$($field:tt)*] [$($new:tt)*] $later:tt $input:tt }) => {
        $crate::__wirewrap_eager_fields! { [$($field)* $($new)*] $later $input }
    };
    ($(taken)? $([$other:tt])? { $fields:tt $new:tt $later:tt $input:tt }) => {
        $crate::__wirewrap_eager_fields! { $fields $later $input }
    };
}

/// Its items.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_eager_items {
    (
        [$($field:ident [$($field_vis:tt)*])*] [staged] { [$($lt:tt)*] [$($predicate:tt)*] owner: $Owner:tt, ready: $Ready:tt }
        {
            name: $name:ident, vis: [$($vis:tt)*], family: $family:ident, self: $s:tt, fresh: [$('this $($fresh:lifetime)?)?],
            static: $static:tt, drop: $drop:tt, error: $error:tt,
            generics: { [$($param:tt)*] [$($arg:tt)*] [$($where:tt)*] }, cell: $cell:tt,
            start: { inputs: $arguments:tt, hooks: $hooks:tt, async: $async:tt }
        }
        {
            parents: $parents:tt, inputs: $inputs:tt, rooms: $rooms:tt, counted: $counted:tt, hooked: $hooked:tt,
            kept: $kept:tt
        }
        $all:tt
    ) => {
        $crate::__wirewrap_fields! { struct [] __Cells { [$($param)*] [$($arg)*] [$($where)*] } cell $cell $all }
        $crate::__wirewrap_room! { struct $static $drop { [$($param)*] [$($arg)*] [$($where)*] } $all }

        #[allow(deprecated)]
        const _: () = {
            impl<$($lt),*> __ww::Layout for $Owner where $($predicate)* {
                const SOUND: __ww::usize = __SOUND;

                type Storage = ();
                type Rooms = __Rooms<$('static $($fresh)?)? $($lt),*>;
            }

            /// What `start` has built.
            #[allow(dead_code, missing_docs, non_snake_case, missing_debug_implementations, unnameable_types)]
            pub struct __Built<$($param)*> where $($where)* {
                $($($field_vis)* $field: __wirewrap_holder!($field _ __wirewrap_handed { (type) }),)*
                $($vis)* shutdown: __Shutdown<$($arg)*>,
            }

            /// The hooks. They are a field so that they can be run after other fields have been moved out.
            #[allow(dead_code, missing_debug_implementations, unnameable_types)]
            pub struct __Shutdown<$($param)*>(
                $crate::__wirewrap_if_any!($hooked { $Ready } else { __ww::PhantomData<fn() -> $Ready> }),
            ) where $($where)*;

            impl<$($param)*> $Owner where $($where)* {
                /// The bindings and their dependencies, which print as text, DOT or Mermaid.
                $($vis)* const GRAPH: $crate::Graph = __ww::graph(__RECORDS);

                /// Makes room for what `start` builds.
                #[inline(always)]
                #[must_use]
                $($vis)* const fn new() -> Self {
                    Self { __storage: $crate::__wirewrap_rooms!({ empty } $static $drop $all) }
                }

                $crate::__wirewrap_if_async! {
                    __wirewrap_eager_items $hooks $error $async $hooks $error $error
                    {
                        vis: [$($vis)*], self: $s, built: (__Built<$($arg)*>), ready: $Ready, static: $static, drop: $drop,
                        arguments: $arguments, inputs: $inputs, all: $all, fields: [$($field)*], hooked: $hooked
                    }
                }
            }

            impl<$($param)*> __Shutdown<$($arg)*> where $($where)* {
                $crate::__wirewrap_shutdown_method! {
                    /// Runs the `dispose` hook of each binding: once, and dependents first.
                    $hooks $error [$($vis)*] fn run(&self) {
                        $crate::__wirewrap_if_any!($hooked {
                            $crate::__wirewrap_shut_down!($hooks (self.0))
                        } else {
                            {}
                        })
                    }
                }
            }

            impl<$($lt),*> __ww::fmt::Debug for $Owner where $($predicate)* {
                fn fmt(&self, __out: &mut __ww::fmt::Formatter<'_>) -> __ww::fmt::Result {
                    __ww::debug(__out, __NAME, "", &[])
                }
            }

            $crate::__wirewrap_accessors! { frame [] { ['__frame, $($param)*] [$($where)*] } $Ready '__frame $all }
            $crate::__wirewrap_lazy! { @$family $name [$($lt)*] }
        };
    };

    (
        @start [$(async $($async:lifetime)?)?] $hooks:tt $error:tt [$($($fallible:lifetime)? ($Error:ty))?]
        {
            vis: [$($vis:tt)*], self: $s:tt, built: $Built:tt, ready: $Ready:tt, static: $static:tt, drop: $drop:tt,
            arguments: [$({ $argument:ident $n:tt $Argument:tt })*], inputs: [$($input:ident $found:tt)*], all: $all:tt,
            fields: [$($field:ident)*], hooked: $hooked:tt
        }
    ) => {
        /// Builds every binding from the inputs, in listed order and dependencies first. The result has a
        /// field for each.
        ///
        $(
            /// # Errors
            ///
            /// If a constructor fails.
            $($fallible)?
        )?
        #[inline(always)]
        $($vis)* $(async $($async)?)? fn start(
            &$s mut self, $($argument: $Argument),*
        ) -> $(__ww::Result<$($fallible)?)? $Built $(, $crate::StartFailure<$Error>>)? {
            let __frame: $Ready = __Frame {
                __storage: __cells::Storage {
                    cells: $crate::__wirewrap_fields!(fresh __Cells $all),
                    phase: (),
                    hooks: __ww::Empty::EMPTY,
                },
            };
            $crate::__wirewrap_rooms!({ lend (self.__storage) to (__frame) } $static $drop $all);
            $($crate::__wirewrap_unless_replaced!(
                $found { $crate::__wirewrap_ask!({ fill($input) on (__frame) } $found) } else {}
            );)*
            let __failure = $crate::__wirewrap_take_steps!([$(async $($async)?)?] (&__frame) $error $all);
            $(
                if let __ww::Some(__failure) = __failure {
                    let _ = $crate::__wirewrap_shut_down!($hooks __frame);
                    return __ww::Err(__failure.into_inner());
                }
                $($fallible)?
            )?
            let __built: $Built = __Built {
                $($field: __wirewrap_holder!($field _ __wirewrap_handed { (value on (__sound(&__frame))) }),)*
                shutdown: __Shutdown($crate::__wirewrap_if_any!($hooked { __frame } else { __ww::emptied(__frame) })),
            };
            $(__ww::Ok $($fallible)?)?(__built)
        }
    };
}

/// `(type) found` or `(value on root) found`: a binding's field in what `start` returns.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_handed {
    ([$holder:tt] { $what:tt }) => { $crate::__wirewrap_in_use!(__wirewrap_handed $what $holder) };
    (taken { $what:tt }) => { __ww::NotKept };
    ($what:tt { id: $id:tt, row: { nothing $($row:tt)* }, body: $body:tt }) => { __ww::NotKept };
    ($what:tt { id: $id:tt, row: { plain $named:tt $(Transient)? $(Inherit)? eager, $($row:tt)* }, body: $body:tt }) => {
        __ww::NotKept
    };
    (
        (type)
        {
            id: { $name:tt $n:tt $($id:tt)* },
            row: { moved $named:tt $Kind:tt eager, route: $route:tt, types: { $T:tt $V:tt $K:tt }, $($row:tt)* }, body: $body:tt
        }
    ) => {
        <__ww::Consumed<{ __RECORDS.is_consumed($n) }> as __ww::HandedOut<$V>>::Field
    };
    ((value on $root:tt) { id: { $name:tt $n:tt $($id:tt)* }, row: { moved $($row:tt)* }, body: $body:tt }) => {
        <__ww::Consumed<{ __RECORDS.is_consumed($n) }> as __ww::HandedOut<_>>::field(
            $crate::__wirewrap_ask!({ get() on $root } { id: { $name $n $($id)* }, row: { moved $($row)* }, body: $body })
        )
    };
    (
        (type)
        {
            id: $id:tt, row: { $given:tt $named:tt $Kind:tt eager, route: $route:tt, types: { $T:tt $V:tt $K:tt }, $($row:tt)* },
            body: $body:tt
        }
    ) => {
        $V
    };
    ((value on $root:tt) { id: { $name:tt $($id:tt)* }, $($view:tt)* }) => { $root.$name() };
}
