//! A container: its struct, `new`, `resolve`, `GRAPH` and its trait impls.

/// `family context head facts`: goes on if this crate has that family of cells.
#[cfg(any(feature = "std", feature = "critical-section"))]
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_if_cells {
    ($family:tt $cx:tt $head:tt $facts:tt) => {
        $crate::__wirewrap_stages! { $cx $cx $head $facts $facts }
    };
}

#[cfg(not(any(feature = "std", feature = "critical-section")))]
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_if_cells {
    (local $cx:tt $head:tt $facts:tt) => {
        $crate::__wirewrap_stages! { $cx $cx $head $facts $facts }
    };
    (sync $cx:tt $head:tt $facts:tt) => {
        $crate::__wirewrap_abandon! {
            $head
            "a `Sync` container needs a feature of wirewrap\n"
            "help: in Cargo.toml, enable `std` to share it between threads, or `critical-section` to share it with interrupts"
        }
    };
}

/// `context context head facts facts`: the struct. One that must be started has two stages.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_stages {
    (
        $cx:tt { $mode:tt $owner:tt $s:tt $fresh:tt $family:tt $error:tt [] $parents:tt $params:tt $args:tt [$($where:tt)*] $full:tt }
        { { container $name:tt [$($attr:tt)*] [$($vis:tt)*] $($item:tt)* } [$($lt:tt)*] $types:tt $more:tt $also:tt $last:tt } $facts:tt
        { $sections:tt $own:tt $all:tt $also_parents:tt $aliases:tt $joiners:tt $cells:tt $hooked:tt [] $($rest:tt)* }
    ) => {
        $($attr)*
        $($vis)* struct $name<$($lt),*> where $($where)* {
            __storage: <Self as $crate::__private::Layout>::Storage,
        }

        $crate::__wirewrap_container! { $cx $cx [$($vis)*] [$($lt)*] $last [$name<$($lt),*>] [] $facts }
    };
    (
        $cx:tt { $mode:tt $owner:tt $s:tt $fresh:tt $family:tt $error:tt $fallible:tt $parents:tt $params:tt $args:tt [$($where:tt)*] $full:tt }
        { { container $name:tt [$($attr:tt)*] [$($vis:tt)*] $($item:tt)* } [$($lt:tt)*] $types:tt $more:tt $also:tt $last:tt } $facts:tt $same:tt
    ) => {
        $($attr)*
        $($vis)* struct $name<$($lt,)* __Stage: $crate::__private::Stage = $crate::Unstarted> where $($where)* {
            __storage: __Stage::Holds<$name<$($lt,)* $crate::Started>, <$name<$($lt,)* $crate::Started> as $crate::__private::Layout>::Storage>,
        }

        $crate::__wirewrap_container! { $cx $cx [$($vis)*] [$($lt)*] $last [$name<$($lt,)* $crate::Started>] [staged] $facts }
    };
}

/// `context context [visibility] [lifetimes] last [the type with accessors] [staged] facts`
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_container {
    (
        $cx:tt
        {
            $mode:tt $name:tt $s:tt [$('this $($fresh:lifetime)?)?] $family:tt $error:tt $fallible:tt $parents:tt
            [$($param:tt)*] [$($arg:tt)*] [$($where:tt)*] [$owner:ty]
        }
        [$($vis:tt)*] [$($lt:tt)*] $last:tt [$ready:ty] [$(staged $($staged:lifetime)?)?]
        {
            $sections:tt $own:tt [$($record:tt)*] $also_parents:tt $aliases:tt $joiners:tt [$([$cell:tt $cell_name:tt])*] $hooked:tt
            $starts:tt $async:tt [$({ $n:tt $input:tt $role:tt $from:tt $kind:tt [[$input_ty:ty] $($types:tt)*] $($field:tt)* })*]
            $names:tt
        }
    ) => {
        #[allow(deprecated, private_bounds, private_interfaces)]
        #[allow(explicit_outlives_requirements, redundant_lifetimes, single_use_lifetimes, clippy::future_not_send)]
        const _: () = {
            use $crate::__private as __ww;

            $crate::__wirewrap_names! { $names {
                $crate::__wirewrap_tables! { $cx $cx [] $last $sections [$($record)*] [__Scope<$($arg)*] }

                $crate::__wirewrap_wiring! {
                    $cx $cx [] [] [&$s $ready] [()]
                    { [$($param)*] [__Scope<$($arg)*>] [$($where)*] } { [$($param)*] [__Scope<$($arg)*>] [$($where)*] }
                    $sections $own $hooked
                }

                $crate::__wirewrap_slot! { @all $aliases { container { [$($param)*] [__Scope<$($arg)*>] [$($where)*] } } [$($record)*] }

                #[inline]
                fn __scope<$($param)*>(__container: &$s $ready) -> __Scope<$($arg)*> where $($where)* {
                    __Wiring(__container, __ww::PhantomData)
                }

                const __GRAPH: $crate::Graph = __ww::graph(__NAME, __DECLS.split_at(__SOUND).1, __Tables::ROWS);

                #[allow(long_running_const_eval)]
                const _: () = $crate::__wirewrap_pass!(__ww::check_graph::<__COUNT>(&__GRAPH));

                const __HOOKS: __ww::usize = __ww::hook_count(__DECLS);

                pub struct __Cells<$($param)*>(
                    $($crate::__wirewrap_cell!({ $family [&$s $ready] } $record),)*
                    __ww::PhantomData<fn() -> (&$s (), $(&$lt (),)*)>,
                ) where $($where)*;

                impl<$($lt),*> __ww::Layout for $ready where $($where)* {
                    const SOUND: __ww::usize = __SOUND;

                    type Storage = __ww::Storage<
                        __Cells<$('static $($fresh)?)? $($lt),*>,
                        ($(__ww::$family::Lock<__ww::Phase> $($staged)?)?),
                        [__ww::$family::Lock<__ww::Hook>; __HOOKS],
                    >;
                }

                impl<$($param)*> $owner where $($where)* {
                    /// The bindings and their dependencies, which print as text, DOT or Mermaid.
                    $($vis)* const GRAPH: $crate::Graph = __GRAPH;

                    /// Makes the container from its inputs. It builds nothing.
                    #[inline]
                    #[must_use]
                    $($vis)* const fn new($($input: $input_ty),*) -> Self {
                        let __storage = __ww::Storage {
                            cells: __Cells($($crate::__wirewrap_cell!(@new $family $record),)* __ww::PhantomData),
                            phase: __ww::Empty::EMPTY,
                            hooks: [__ww::Empty::EMPTY; __HOOKS],
                        };
                        $(let __storage: $ready = $name { __storage }; $($staged)?)?
                        Self { __storage }
                    }
                }

                impl<$($param)*> $ready where $($where)* {
                    $($crate::__wirewrap_if_live! { __wirewrap_accessor { $s $joiners } $record })*

                    $crate::__wirewrap_resolve! { $sections [$($vis)*] $s }
                }

                // What `resolve` and a child's `inherit` look into.
                impl<$($param)* __Key, __Route, __At: __ww::Place> __ww::Lookup<__Key, __Route> for &$s $ready
                where
                    __Scope<$($arg)*>: __ww::Lookup<__Key, __Route, At = __At>,
                    $($where)*
                {
                    type At = __At;

                    #[inline]
                    fn get(self) -> __Key {
                        __ww::Lookup::<__Key, __Route>::get(__scope(self))
                    }
                }

                impl<$($lt),*> __ww::fmt::Debug for $ready where $($where)* {
                    fn fmt(&self, __out: &mut __ww::fmt::Formatter<'_>) -> __ww::fmt::Result {
                        __ww::debug(__out, __NAME, &[$(($crate::__private::stringify!($cell_name), __ww::Singleton::built(&self.__storage.cells.$cell))),*])
                    }
                }

                $crate::__wirewrap_container! { @parent $parents { [$($lt,)*] [$($s $($fresh)?)?] [$ready] [$($where)*] } }

                $crate::__wirewrap_container! { @$family $name [$($lt)*] }

                $crate::__wirewrap_lifecycle! {
                    [$(staged $($staged)?)?] $cx [$($vis)*] [$ready] $starts $async $fallible $hooked [$($record)*]
                }
            }}
        };
    };

    (@parent [] $impl:tt) => {};
    (@parent [$first:tt $($more:tt)*] $impl:tt) => { $crate::__wirewrap_if_live! { __wirewrap_container $impl $first } };
    (same {
        { [$($lt:tt)*] [$($fresh:tt)?] [$ready:ty] [$($where:tt)*] }
        { $n:tt $name:tt $role:tt $from:tt $kind:tt [[$parent:ty] $($types:tt)*] $($field:tt)* }
    }) => {
        impl<$($lt)* __Parent> __ww::Deref for $ready where for<$($fresh)?> $parent: __ww::Itself<(), Type = __Parent>, $($where)* {
            type Target = __Parent;

            #[inline]
            fn deref(&self) -> &__Parent {
                __ww::Itself::<()>::itself(&self.__storage.cells.$n)
            }
        }
    };
    ($overridden:tt { $impl:tt $record:tt }) => {};

    (@local $name:tt $lts:tt) => {};
    (@sync $name:tt [$($lt:tt)*]) => {
        const fn __is_sync<$($lt),*>(__container: &$name<$($lt),*>) {
            __ww::shared_between_threads(__container);
        }
    };
}

/// `[sections] [visibility] 's`: the method `resolve`.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_resolve {
    ([] [$($vis:tt)*] $s:tt) => {
        /// Returns what a constructor that took `Key` would be given.
        #[inline]
        $($vis)* fn resolve<Key>(&$s self) -> Key
        where
            &$s Self: __ww::Resolve<Key, __ww::Own, Self, Use: __ww::Reusable>,
        {
            __ww::Resolve::resolve(self)
        }
    };
    ($sections:tt [$($vis:tt)*] $s:tt) => {
        /// Returns what a constructor that took `Key` would be given.
        #[inline]
        $($vis)* fn resolve<Key>(self: &$s __ww::Resolving<Self, &$s Self, Key, impl __ww::RouteTo<&$s Self, Key, Self>>) -> Key {
            __ww::Resolve::resolve(self)
        }
    };
}
