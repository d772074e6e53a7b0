//! A container whose header has `Eager`: only rooms, which `start` fills as a run of `let`s would.
//!
//! The cells are in a *frame*, a local variable of `start`. So a value that is moved on needs no room,
//! and the optimiser, which sees all that is done with the frame, removes the checks.

/// `family context facts`
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_eager {
    (
        $family:ident
        {
            name: $name:ident, vis: [$($vis:tt)*], inner: [], export: [],
            attrs: { [$($doc:tt)*] [$($lint:tt)*] [$($attr:tt)*] [$($inline:tt)*] [$($opaque:tt)*] }, self: $s:tt,
            fresh: $fresh:tt, static: $static:tt, drop: $drop:tt, error: $error:tt,
            header: { [$($lt:tt)*] [] [] [] outlives: [$($outlives:tt)*], where: [$($predicate:tt)*] },
            generics: { [$($param:tt)*] [$($arg:tt)*] $where:tt }, last: $last:tt, mistakes: $mistakes:tt
        }
        {
            names: $names:tt, wiring: $wiring:tt, partial: $partial:tt,
            container: { inputs: $inputs:tt, parents: $parents:tt, hooks: $hooks:tt, starts: $starts:tt, $($values:tt)* }
        }
    ) => {
        $($doc)* $($lint)* $($attr)* $(#$inline)* $($opaque)*
        $($vis)* struct $name<$($lt),*> where $($outlives)* $($predicate)* {
            __storage: <Self as $crate::__private::Layout>::Rooms,
        }

        $crate::__wirewrap_host! {
            eager [staged] { [$($lt)*] [$($predicate)*] owner: ($name<$($lt),*>), ready: (__Frame<$($arg)*>) }
            {
                name: $name, vis: [$($vis)*], attrs: { [] [$($lint)*] }, family: $family, self: $s, this: '__frame,
                fresh: $fresh, static: $static, drop: $drop, error: $error, generics: { [$($param)*] [$($arg)*] $where },
                table: { ['__frame, $($param)*] ['__frame, $($arg)*] $where }, last: $last, mistakes: $mistakes
            }
            { names: $names, wiring: $wiring, inputs: $inputs, parents: $parents, hooks: $hooks, $($values)* }
        }
    };

    (
        @items { [$($lt:tt)*] [$($predicate:tt)*] owner: $Owner:tt, ready: $Ready:tt }
        {
            name: $name:ident, vis: [$($vis:tt)*], family: $family:ident, self: $s:tt, fresh: [$('this $($fresh:lifetime)?)?],
            drop: $drop:tt, error: $error:tt, generics: { [$($param:tt)*] [$($arg:tt)*] [$($where:tt)*] }
        }
        {
            inputs: $inputs:tt, parents: $parents:tt, hooks: $hooks:tt, all: [$($n:tt $found:tt)*],
            firsts: [$({ $field:ident [$($field_vis:tt)*] $first:tt })*], kept: $kept:tt, counted: $counted:tt,
            omits: $omits:tt, rooms: $rooms:tt, steps: $steps:tt, async: $async:tt, accessors: $accessors:tt
        }
        $hooked:tt
    ) => {
        $crate::__wirewrap_rooms! { [always] $drop { [$($param)*] [$($arg)*] [$($where)*] } [$($n $found)*] }

        impl<$($lt),*> __ww::Layout for $Owner where $($predicate)* {
            const SOUND: __ww::usize = __SOUND;

            type Storage = ();
            type Rooms = __Rooms<$('static $($fresh)?)? $($lt),*>;
        }

        /// What `start` has built.
        #[allow(dead_code, missing_docs, non_snake_case, missing_debug_implementations, unnameable_types)]
        pub struct __Built<$($param)*> where $($where)* {
            $($($field_vis)* $field: $crate::__wirewrap_in_use!(__wirewrap_handed (type) $first),)*
            __frame: $crate::__wirewrap_if_any!($hooked { $Ready } else { __ww::PhantomData<fn() -> $Ready> }),
        }

        impl<$($param)*> $Owner where $($where)* {
            /// The bindings and their dependencies, which print as text, DOT or Mermaid.
            $($vis)* const GRAPH: $crate::Graph = __ww::graph(__RECORDS);

            /// Makes room for what `start` builds.
            #[inline(always)]
            #[must_use]
            $($vis)* const fn new() -> Self {
                Self { __storage: $crate::__wirewrap_fields!(empty $drop __Rooms [$($n)*]) }
            }

            $crate::__wirewrap_if_async! {
                __wirewrap_eager $hooks $error $async $hooks $error $error
                {
                    vis: [$($vis)*], self: $s, built: (__Built<$($arg)*>), ready: $Ready, drop: $drop, inputs: $inputs,
                    all: [$($n)*], steps: $steps, fields: [$($field $first)*], hooked: $hooked
                }
            }
        }

        impl<$($param)*> __Built<$($arg)*> where $($where)* {
            $crate::__wirewrap_shutdown_method! {
                /// Runs the `dispose` hook of each binding: once, and dependents first.
                $hooks $error [$($vis)*] (&self) {
                    $crate::__wirewrap_if_any!($hooked {
                        $crate::__wirewrap_shut_down!($hooks (self.__frame))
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

        $crate::__wirewrap_accessors! { frame [] { ['__frame, $($param)*] [$($where)*] } $Ready '__frame $accessors }
        $crate::__wirewrap_lazy! { @$family $name [$($lt)*] }
    };

    (
        @start [$(async $($async:lifetime)?)?] $hooks:tt $error:tt [$($($fallible:lifetime)? ($Error:ty))?]
        {
            vis: [$($vis:tt)*], self: $s:tt, built: $Built:tt, ready: $Ready:tt, drop: $drop:tt,
            inputs: [$({ $input:ident $n:tt $Input:tt $found:tt })*], all: $all:tt, steps: $steps:tt,
            fields: [$($field:ident $first:tt)*], hooked: $hooked:tt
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
            &$s mut self, $($input: $Input),*
        ) -> $(__ww::Result<$($fallible)?)? $Built $(, $crate::StartError<$Error>>)? {
            let __frame: $Ready = __Frame {
                __storage: __ww::Storage {
                    cells: $crate::__wirewrap_fields!(empty [] __Cells $all),
                    phase: (),
                    hooks: __ww::Empty::EMPTY,
                },
            };
            $crate::__wirewrap_attach!(($crate::__wirewrap_fields!(open $drop (self.__storage))) to (__frame) $all);
            $($crate::__wirewrap_ask!({ fill($input) on (__frame) } $found);)*
            let __failure = $crate::__wirewrap_take_steps!([$(async $($async)?)?] (&__frame) $error $all $steps);
            $(
                if let __ww::Some(__failure) = __failure {
                    let _ = $crate::__wirewrap_shut_down!($hooks __frame);
                    return __ww::Err(__failure);
                }
                $($fallible)?
            )?
            let __built: $Built = __Built {
                $($field: $crate::__wirewrap_in_use!(__wirewrap_handed (value on (__sound(&__frame))) $first),)*
                __frame: $crate::__wirewrap_if_any!($hooked { __frame } else { __ww::emptied(__frame) }),
            };
            $(__ww::Ok $($fallible)?)?(__built)
        }
    };
}

/// `(type) found` or `(value on root) found`: a binding's field in what `start` returns.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_handed {
    ($what:tt { id: $id:tt, row: { nothing $($row:tt)* }, body: $body:tt }) => { __ww::NotKept };
    ($what:tt { id: $id:tt, row: { plain $named:tt $(Transient)? $(Inherit)? eager, $($row:tt)* }, body: $body:tt }) => { __ww::NotKept };
    (
        (type)
        { id: { $name:tt $n:tt $($id:tt)* }, row: { moved $named:tt $Kind:tt eager, route: $route:tt, types: { $T:tt $V:tt $K:tt }, $($row:tt)* }, body: $body:tt }
    ) => {
        <__ww::Consumed<{ __RECORDS.is_consumed($n) }> as __ww::HandedOut<$V>>::Field
    };
    ((value on $root:tt) { id: { $name:tt $n:tt $($id:tt)* }, row: { moved $($row:tt)* }, body: $body:tt }) => {
        <__ww::Consumed<{ __RECORDS.is_consumed($n) }> as __ww::HandedOut<_>>::field(
            $crate::__wirewrap_ask!({ get() on $root } { id: {}, row: {}, body: $body })
        )
    };
    (
        (type)
        { id: $id:tt, row: { $given:tt $named:tt $Kind:tt eager, route: $route:tt, types: { $T:tt $V:tt $K:tt }, $($row:tt)* }, body: $body:tt }
    ) => {
        $V
    };
    ((value on $root:tt) { id: { $name:tt $($id:tt)* }, $($view:tt)* }) => { $root.$name() };
}
