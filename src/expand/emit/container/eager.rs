//! A container whose header has `Eager`: only rooms, which `start` fills as a run of `let`s would.
//!
//! The cells are in a *frame*, a local variable of `start`. So a value that is moved on needs no room,
//! and the optimiser, which sees all that is done with the frame, removes the checks.

/// `labels`, from `host.rs`.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_eager {
    (
        name: $name:ident, vis: [$($vis:tt)*], family: $family:ident, self: $s:tt, fresh: [$('this $($fresh:lifetime)?)?],
        static: $static:tt, drop: $drop:tt, error: $error:tt, owner: $Owner:tt, ready: $Ready:tt,
        header: { [$($lt:tt)*] [$($predicate:tt)*] }, generics: { [$($param:tt)*] [$($arg:tt)*] [$($where:tt)*] },
        staged: $staged:tt, hooks: $hooks:tt, async: $async:tt, rooms: $rooms:tt, hooked: [$(. $($hooked:lifetime)? $(.)*)?],
        afters: $afters:tt, replacers: $replacers:tt, storage: $storage:tt, sections: $sections:tt, nested: $nested:tt,
        all: $all:tt, own: $own:tt, here: $here:tt
    ) => {
        struct __Frame<$($param)*> where $($where)* {
            __storage: <Self as __ww::Layout>::Storage,
        }

        // Behind a projection, the cells' types do not become bounds of every impl on the frame.
        impl<$($param)*> __ww::Layout for __Frame<$($arg)*> where $($predicate)* {
            const SOUND: __ww::usize = __SOUND;

            type Storage = __Storage<$($arg)*>;
            type Rooms = ();
        }

        $crate::__wirewrap_placed! {
            __wirewrap_eager
            {
                storage $drop $drop $s [$('this $($fresh)?)?] [$('__loan $($fresh)?)? $s] { [$($param)*] [$($arg)*] [$($where)*] }
                (&$s (), $Owner) (__Cells<$('__loan $($fresh)?)? $($lt),*>) $sections
            }
            $here
        }
        $crate::__wirewrap_eager! {
            @drops $static { ['__frame, $($param)*] ['__frame, $($arg)*] [$($where)*] } $sections $all $here
        }

        #[allow(deprecated)]
        const _: () = {
            impl<$($lt),*> __ww::Layout for $Owner where $($predicate)* {
                const SOUND: __ww::usize = __SOUND;

                type Storage = ();
                type Rooms = __Rooms<$('static $($fresh)?)? $($lt),*>;
            }

            /// The hooks. They are a field so that they can be run after other fields have been moved out.
            #[allow(dead_code, missing_debug_implementations, unnameable_types)]
            pub struct __Shutdown<$($param)*>(
                $crate::__wirewrap_if_any!([$(. $($hooked)?)?] { $Ready } else { __ww::PhantomData<fn() -> $Ready> }),
            ) where $($where)*;

            impl<$($param)*> __Shutdown<$($arg)*> where $($where)* {
                $crate::__wirewrap_shutdown_method! {
                    /// Runs the `dispose` hook of each binding: once, and dependents first.
                    $hooks $error [$($vis)*] fn run(&self) {
                        $crate::__wirewrap_if_any!([$(. $($hooked)?)?] {
                            $crate::__wirewrap_shut_down!($hooks (self.0))
                        } else {
                            {}
                        })
                    }
                }
            }

            impl<'__frame, $($param)*> $Ready where $($where)* {
                $($crate::__wirewrap_shutdown! { eager [] $hooks $error [] '__frame $all } $($hooked)?)?
            }

            impl<$($param)*> $Owner where $($where)* {
                /// The bindings and their dependencies, which print as text, DOT or Mermaid.
                $($vis)* const GRAPH: $crate::Graph = __ww::graph(__RECORDS);

                /// Makes room for what `start` builds.
                #[inline]
                #[must_use]
                $($vis)* const fn new() -> Self {
                    Self { __storage: __Rooms::__empty() }
                }

                $crate::__wirewrap_if_async! {
                    __wirewrap_eager_start $hooks $error $async $replacers $all
                    {
                        $hooks $error $error
                        {
                            vis: [$($vis)*], self: $s, built: ($crate::Parts<$(&'this $($fresh)?)? Self>), ready: $Ready,
                            fresh: [$('this $($fresh)?)?], storage: $storage,
                            static: $static, drop: $drop, hooked: [$(. $($hooked)?)?], sections: $sections, here: $here
                        }
                    }
                }
            }

            impl<$($lt),*> __ww::fmt::Debug for $Owner where $($predicate)* {
                fn fmt(&self, __out: &mut __ww::fmt::Formatter<'_>) -> __ww::fmt::Result {
                    __ww::debug(__out, __NAME).finish()
                }
            }

            __wirewrap_recall! {
                parents __wirewrap_each_part
                {
                    __wirewrap_handout $storage
                    {
                        [$($vis)*] { [$($param)*] [$($arg)*] [$($where)*] } { [$($lt)*] [$($predicate)*] } [$('this $($fresh)?)?]
                        $Owner ($crate::Parts<$(&'this $($fresh)?)? $Owner>) $Ready $drop $afters [$(. $($hooked)?)?]
                    }
                    $all
                }
            }
            $crate::__wirewrap_plan! { ($crate::StartFailure<$crate::__wirewrap_error!($error)>) $error $all }
            $crate::__wirewrap_lazy! { @$family $name [$($lt)*] [$($predicate)*] }
        };
    };

    (
        {
            storage $drop:tt [$(drop $($dropped:lifetime)?)?] $s:tt $fresh:tt [$loan:tt $($default:tt)?] $generics:tt
            $Phantom:tt $Cells:tt $sections:tt
        }
        $($placed:tt)*
    ) => {
        $crate::__wirewrap_fields! { { Cells __Cells cell [] $s $generics $Phantom $sections } $($placed)* }
        $crate::__wirewrap_fields! { { Rooms __Rooms room $drop $s $generics $Phantom $sections } $($placed)* }
        $crate::__wirewrap_rooms! {
            { $drop [$(.dropped.fields $($dropped)?)?] $s $fresh $loan $generics $Cells $sections } $($placed)*
        }

        #[allow(deprecated)]
        const _: () = {
            $crate::__wirewrap_slots! { {} $($placed)* }
        };
    };

    // A partial without type parameters has asked this of its own records.
    (@drops ['static] $($rest:tt)*) => {};
    (@drops [] $generics:tt [$({ $n:tt $At:tt $nest:tt $path:tt $marker:tt $entry:tt [] })*] $all:tt $here:tt) => {
        $crate::__wirewrap_placed! { __wirewrap_drops $generics $here }
    };
    (@drops [] $generics:tt $sections:tt $all:tt $here:tt) => { $crate::__wirewrap_placed! { __wirewrap_drops $generics $all } };
}

/// `@start [async] [replacers] [all] { .. }`: the method.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_eager_start {
    (@start $async:tt $replacers:tt $all:tt { $($rest:tt)* }) => {
        $crate::__wirewrap_select! {
            inputs __wirewrap_live_inputs { __wirewrap_eager_start { $async $($rest)* $all } $replacers } $all
        }
    };
    (
        {
            [$(async $($async:lifetime)?)?] $hooks:tt $error:tt [$($($fallible:lifetime)? ($Error:ty))?]
            {
                vis: [$($vis:tt)*], self: $s:tt, built: $Built:tt, ready: $Ready:tt, fresh: [$('this $($fresh:lifetime)?)?],
                storage: $storage:tt, static: $static:tt, drop: $drop:tt, hooked: $hooked:tt, sections: [$($section:tt)*],
                here: $here:tt
            }
            $all:tt
        }
        $({ $argument:ident $Argument:tt })*
    ) => {
        /// Builds every binding from the inputs, in listed order and dependencies first.
        ///
        #[cfg_attr(doc, doc = __wirewrap_recall!(parents __wirewrap_each_part { __wirewrap_parts_page $storage {} $all }))]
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
            $(
                if self.__storage.__holds_a_value() {
                    for __n in const { &__ww::closing_plan(&__RECORDS, __WALK) } {
                        self.__storage.__clear(*__n);
                    }
                }
                $($fresh)?
            )?
            let mut __frame: $Ready = __Frame {
                __storage: __cells::Storage {
                    cells: $crate::__wirewrap_placed!(
                        __wirewrap_unbuilt { container fresh __fresh __Form [] $s [$({ $section [] })*] } $here
                    ),
                    phase: (),
                    hooks: __ww::Empty::EMPTY,
                },
            };
            // Known to be in a static, each room's address would be a constant of its own, which takes more flash.
            $crate::__wirewrap_if_any!($static { __ww::black_box(&mut self.__storage) } else { &mut self.__storage })
                .__lend(&__frame.__storage.cells);
            $crate::__wirewrap_select! { inputs __wirewrap_eager_start { fill (&__frame) } $all }

            // The caller has no parts yet, and so could not call `shutdown`.
            let __unfinished = __ww::Unfinished::new(
                &mut __frame,
                #[inline(always)]
                |__frame: &mut &mut $Ready| {
                    $crate::__wirewrap_close!($hooks $hooked (**__frame));
                    $crate::__wirewrap_if_any! { $drop {
                        $crate::__wirewrap_placed! { __wirewrap_eager_start { leftovers (__frame.__storage.cells) } $here }
                    } else {} }
                },
            );
            let __failure =
                $crate::__wirewrap_take_steps!([$(async $($async)?)?] (&*__unfinished.0) (&mut *__unfinished.0) $error $all);
            $(
                if let __ww::Some(__failure) = __failure {
                    $crate::__wirewrap_close_exclusively! { $hooks $error (&*__unfinished.0) $all }
                    return __ww::Err(__failure.into_inner());
                }
                $($fallible)?
            )?
            __unfinished.succeed();
            $(__ww::Ok $($fallible)?)?(__frame.__hand_out())
        }
    };

    ({ fill $table:tt } $({ id: { $name:tt $($id:tt)* }, $($view:tt)* })*) => {
        $(__wirewrap_verdict!({ $name $($id)* } __wirewrap_if_live { {
            $crate::__wirewrap_ask!({ fill($name) on $table } { id: { $name $($id)* }, $($view)* })
        } });)*
    };
    ({ leftovers $cells:tt } $({ $name:tt $n:tt $At:tt $field:tt $found:tt })*) => {
        for __n in const { &__ww::closing_plan(&__RECORDS, __WALK) } {
            match *__n {
                $($n => __ww::clear(&mut $cells.$field),)*
                _ => {}
            }
        }
    };
}
