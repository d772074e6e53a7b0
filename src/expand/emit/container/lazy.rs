//! A container that is not `Eager`: its storage, `new`, `resolve`, `GRAPH` and its trait impls.

/// `labels`, from `host.rs`.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_lazy {
    (
        name: $name:ident, vis: [$($vis:tt)*], family: $family:ident, self: $s:tt, fresh: [$('this $($fresh:lifetime)?)?],
        static: $static:tt, drop: $drop:tt, error: $error:tt, owner: $Owner:tt, ready: $Ready:tt,
        header: { [$($lt:tt)*] [$($predicate:tt)*] }, generics: { [$($param:tt)*] [$($arg:tt)*] [$($where:tt)*] },
        staged: [$(staged $($staged:lifetime)?)?], hooks: $hooks:tt, async: $async:tt, rooms: $rooms:tt, hooked: $hooked:tt,
        afters: $afters:tt, replacers: $replacers:tt, storage: $storage:tt, sections: $sections:tt, nested: $nested:tt,
        all: $all:tt, own: $own:tt, here: $here:tt
    ) => {
        $crate::__wirewrap_placed! {
            __wirewrap_fields { Cells __Cells cell $drop $s { [$($param)*] [$($arg)*] [$($where)*] } (&$s (), $Owner) $sections }
            $here
        }
        $crate::__wirewrap_if_any! { $rooms {
            $crate::__wirewrap_placed! {
                __wirewrap_fields { Rooms __Rooms room [] $s { [$($param)*] [$($arg)*] [$($where)*] } (&$s (), $Owner) $sections }
                $here
            }
            $crate::__wirewrap_placed! {
                __wirewrap_lazy { rooms $drop $s { [$($param)*] [$($arg)*] [$($where)*] } (__Cells<$($arg)*>) $sections } $here
            }
        } else {} }

        __wirewrap_our! { if replaceable {
            $crate::__wirewrap_select! {
                named __wirewrap_replaceable
                { [$($vis)*] $family $s { [$($param)*] [$($arg)*] [$($where)*] } $Owner $Ready $all
                    { [$($param)*] [$('this: 'static, $($fresh)?)? $($where)*] } } $all
            }
        } else {} }
        #[allow(deprecated)]
        const _: () = {
            // It states nothing about lifetimes, as `Entry` does not.
            impl<$($lt),*> __ww::Layout for $Ready where $($predicate)* {
                const SOUND: __ww::usize = __SOUND;

                type Storage = __Storage<$('static $($fresh)?)? $($lt),*>;
                type Rooms = $crate::__wirewrap_if_any!($rooms { __Rooms<$('static $($fresh)?)? $($lt),*> } else { () });
            }

            impl<$($param)*> $Owner where $($where)* {
                /// The bindings and their dependencies, which print as text, DOT or Mermaid.
                $($vis)* const GRAPH: $crate::Graph = __ww::graph(__RECORDS);

                $crate::__wirewrap_select! {
                    inputs __wirewrap_lazy {
                        inputs $replacers [$($vis)*] $name [$(staged $($staged)?)?] $rooms
                        ($crate::__wirewrap_lazy!(@cells $family $drop [$('static $($fresh)?)? $s] $nested $here))
                    }
                    $all
                }
            }

            impl<$($param)*> $Ready where $($where)* {
                /// Returns what a constructor that took `Key` would be given.
                #[inline]
                $($vis)* fn resolve<Key>(
                    self: &$s __ww::Resolving<Self, &$s Self, Key, impl __ww::RouteTo<&$s Self, Key, Self, [(); __SOUND]>>,
                ) -> Key {
                    __ww::Resolve::resolve(self)
                }

                $crate::__wirewrap_shutdown! { lazy [$(staged $($staged)?)?] $hooks $error [$($vis)*] $s $all }
            }

            impl<$($lt),*> __ww::fmt::Debug for $Ready where $($predicate)* {
                fn fmt(&self, __out: &mut __ww::fmt::Formatter<'_>) -> __ww::fmt::Result {
                    let __fields = &mut __ww::Shown::new(__out, __NAME);
                    __wirewrap_our! {
                        if replaceable { __fields.replaced(__DECLS, self.__storage.phase.replaced.records()); } else {}
                    }
                    $crate::__wirewrap_lazy! { @show __fields (self.__storage.cells) $drop $sections $here }
                    __fields.finish()
                }
            }

            __wirewrap_recall! { parents __wirewrap_accessors { { [$($param)*] [$($where)*] } $Ready $s $all } }
            $crate::__wirewrap_select! {
                counted __wirewrap_provides { { [$($param)*] [$($arg)*] [$($where)*] } $Ready $s $all } $all
            }
            $crate::__wirewrap_select! {
                counted __wirewrap_located {
                    { [$($param)*] [$($where)*] [$($lt,)*] [$('static, $($fresh)?)? $($lt,)*] [$($predicate)*] } $Ready
                    [$('this $($fresh)?)?]
                }
                $all
            }
            __wirewrap_recall! { parents __wirewrap_child { { [$($lt,)*] [$('this $($fresh)?)?] [$($predicate)*] } $Ready } }
            $crate::__wirewrap_lazy! { @$family $name [$($lt)*] [$($predicate)*] }
            $crate::__wirewrap_if_any! { [$(staged $($staged)?)?] {
                $crate::__wirewrap_if_async! {
                    __wirewrap_start $hooks $error $async $hooks $error $error
                    {
                        vis: [$($vis)*], self: $s, owner: $Owner, ready: $Ready, fresh: [$('this $($fresh)?)?],
                        generics: { [$($param)*] [$($arg)*] [$($where)*] }, rooms: $rooms, hooked: $hooked, sections: $sections,
                        all: $all, own: $own
                    }
                }
            } else {} }
        };
    };

    // A constant cannot make a pointer.
    (
        { inputs $sections:tt $($label:tt)* }
        $({ id: $id:tt, kind: { $kind:tt $Kind:tt $(plain)? $(moved)? [$($named:tt)?] $($words:tt)* }, $($view:tt)* })*
    ) => {
        $crate::__wirewrap_live_inputs! {
            { __wirewrap_lazy { new [const] $($label)* } $sections } $({ id: $id, kind: { $kind $Kind $($words)* }, $($view)* })*
        }
    };
    ({ inputs $sections:tt $($label:tt)* } $($input:tt)*) => {
        $crate::__wirewrap_live_inputs! { { __wirewrap_lazy { new [] $($label)* } $sections } $($input)* }
    };
    ({ new [$($const:tt)?] [$($vis:tt)*] $name:ident [$(staged $($staged:lifetime)?)?] $rooms:tt $cells:tt }
        $({ $input:ident $Input:tt })*) => {
        /// Makes the container from its inputs. It builds nothing.
        #[inline]
        #[must_use]
        $($vis)* $($const)? fn new($($input: $Input),*) -> Self {
            let __storage = __cells::Storage { cells: $cells, phase: __ww::Empty::EMPTY, hooks: __ww::Empty::EMPTY };
            $(
                let __storage = __ww::Waiting {
                    started: $name { __storage },
                    rooms: $crate::__wirewrap_if_any!($rooms { __Rooms::__empty() } else { () }),
                };
                $($staged)?
            )?
            Self { __storage }
        }
    };
    (@cells local $drop:tt [$c:tt $($default:tt)?] $nested:tt $here:tt) => {
        $crate::__wirewrap_placed!(__wirewrap_unbuilt { container local __local __Form $drop $c $nested } $here)
    };
    (@cells sync $drop:tt [$c:tt $($default:tt)?] $nested:tt $here:tt) => {
        $crate::__wirewrap_placed!(__wirewrap_unbuilt { container sync __constant __Form $drop $c $nested } $here)
    };

    // With `Drop` or without a lifetime, the first checks have refused the `mut` binding.
    ({ rooms $drop:tt $s:tt $generics:tt $Cells:tt $sections:tt } $($placed:tt)*) => {
        $crate::__wirewrap_rooms! { { [] [] $s [] $s $generics $Cells $sections } $($placed)* }
    };

    (@show $fields:tt $cells:tt [$(drop $($drop:lifetime)?)?] $sections:tt $here:tt) => {
        $crate::__wirewrap_select! { kept __wirewrap_show { $fields $cells [$(.dropped.fields $($drop)?)?] $sections } $here }
    };

    (@local $($header:tt)*) => {};
    (@sync $name:tt [$($lt:tt)*] [$($predicate:tt)*]) => {
        impl<$($lt),*> __ww::SharedBetweenThreads for $name<$($lt),*> where $($predicate)* {}
    };
}
