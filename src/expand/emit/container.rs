//! A container: its struct, `new`, `resolve`, `GRAPH` and its trait impls.

/// `family context facts`: the struct. One that must be started has two stages.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_container {
    (
        $family:ident
        {
            name: $name:ident, vis: $vis:tt, inner: [], export: [], attrs: $attrs:tt, self: $s:tt, fresh: $fresh:tt,
            static: $static:tt, drop: $drop:tt, error: [$($Error:tt)?], header: $header:tt, generics: $generics:tt,
            last: $last:tt, mistakes: $mistakes:tt
        }
        {
            names: $names:tt, wiring: $wiring:tt, partial: $partial:tt,
            container: { inputs: $inputs:tt, parents: $parents:tt, hooks: $hooks:tt, starts: [$($start:tt)*], $($values:tt)* }
        }
    ) => {
        $crate::__wirewrap_container! {
            @struct [$($Error)? $($start)*] $name $vis $attrs $header
            {
                name: $name, vis: $vis, attrs: $attrs, family: $family, self: $s, this: $s, fresh: $fresh, static: $static,
                drop: $drop, error: [$($Error)?], generics: $generics, table: $generics, last: $last, mistakes: $mistakes
            }
            { names: $names, wiring: $wiring, inputs: $inputs, parents: $parents, hooks: $hooks, $($values)* }
        }
    };

    (
        @struct [] $name:ident [$($vis:tt)*] { [$($doc:tt)*] [$($lint:tt)*] [$($attr:tt)*] [$($inline:tt)*] [$($opaque:tt)*] }
        { [$($lt:tt)*] [] [] [] outlives: [$($outlives:tt)*], where: [$($where:tt)*] } $labels:tt $facts:tt
    ) => {
        $($doc)* $($lint)* $($attr)* $(#$inline)* $($opaque)*
        $($vis)* struct $name<$($lt),*> where $($outlives)* $($where)* {
            __storage: <Self as $crate::__private::Layout>::Storage,
        }

        $crate::__wirewrap_host! {
            lazy [] { [$($lt)*] [$($where)*] owner: ($name<$($lt),*>), ready: ($name<$($lt),*>) } $labels $facts
        }
    };
    (
        @struct [$($staged:tt)+] $name:ident [$($vis:tt)*]
        { [$($doc:tt)*] [$($lint:tt)*] [$($attr:tt)*] [$($inline:tt)*] [$($opaque:tt)*] }
        { [$($lt:tt)*] [] [] [] outlives: [$($outlives:tt)*], where: [$($where:tt)*] } $labels:tt $facts:tt
    ) => {
        $($doc)* $($lint)* $($attr)* $(#$inline)* $($opaque)*
        $($vis)* struct $name<$($lt,)* __Stage: $crate::__private::Stage = $crate::Unstarted> where $($outlives)* $($where)* {
            __storage: __Stage::Holds<
                $name<$($lt,)* $crate::Started>,
                <$name<$($lt,)* $crate::Started> as $crate::__private::Layout>::Rooms,
                <$name<$($lt,)* $crate::Started> as $crate::__private::Layout>::Storage,
            >,
        }

        $crate::__wirewrap_host! {
            lazy [staged] { [$($lt)*] [$($where)*] owner: ($name<$($lt),*>), ready: ($name<$($lt,)* $crate::Started>) }
            $labels $facts
        }
    };
}

/// The items of a container that is not `Eager`.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_lazy {
    (
        [$(staged $($staged:lifetime)?)?] { [$($lt:tt)*] [$($predicate:tt)*] owner: $Owner:tt, ready: $Ready:tt }
        {
            name: $name:ident, vis: [$($vis:tt)*], family: $family:ident, self: $s:tt, fresh: [$('this $($fresh:lifetime)?)?],
            drop: $drop:tt, error: $error:tt, generics: { [$($param:tt)*] [$($arg:tt)*] [$($where:tt)*] }
        }
        {
            inputs: [$({ $input:ident $input_n:tt $Input:tt $input_found:tt })*], parents: $parents:tt, hooks: $hooks:tt,
            all: [$($n:tt $found:tt)*], firsts: $firsts:tt, kept: [$($kept:ident $cell:tt)*], counted: $counted:tt,
            omits: $omits:tt, rooms: $rooms:tt, steps: $steps:tt, async: $async:tt, accessors: $accessors:tt
        }
    ) => {
        $crate::__wirewrap_rooms! { $rooms [] { [$($param)*] [$($arg)*] [$($where)*] } [$($n $found)*] }

        // It states nothing about lifetimes, as `Entry` does not.
        impl<$($lt),*> __ww::Layout for $Ready where $($predicate)* {
            const SOUND: __ww::usize = __SOUND;

            type Storage = __Storage<$('static $($fresh)?)? $($lt),*>;
            type Rooms = $crate::__wirewrap_if_any!($rooms { __Rooms<$('static $($fresh)?)? $($lt),*> } else { () });
        }

        impl<$($param)*> $Owner where $($where)* {
            /// The bindings and their dependencies, which print as text, DOT or Mermaid.
            $($vis)* const GRAPH: $crate::Graph = __ww::graph(__RECORDS);

            /// Makes the container from its inputs. It builds nothing.
            #[inline]
            #[must_use]
            $($vis)* const fn new($($input: $Input),*) -> Self {
                let __storage = __ww::Storage {
                    cells: $crate::__wirewrap_fields!(new $drop __Cells [$(($crate::__wirewrap_field!(empty() $found)))*]),
                    phase: __ww::Empty::EMPTY,
                    hooks: __ww::Empty::EMPTY,
                };
                $crate::__wirewrap_lazy!(@stage [$(staged $($staged)?)?] $name __storage $rooms [$($n)*])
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
        }

        impl<$($lt),*> __ww::fmt::Debug for $Ready where $($predicate)* {
            fn fmt(&self, __out: &mut __ww::fmt::Formatter<'_>) -> __ww::fmt::Result {
                let __cells = &self.__storage.cells;
                __ww::debug(__out, __NAME, $crate::__private::stringify!($($kept)*), &[$(__ww::built(&__cells.$cell)),*])
            }
        }

        $crate::__wirewrap_accessors! { user $parents { [$($param)*] [$($where)*] } $Ready $s $accessors }
        $crate::__wirewrap_present! { $omits { [$($param)*] [$($arg)*] [$($where)*] } $accessors }
        $crate::__wirewrap_provides! { { [$($param)*] [$($where)*] } $Ready $s $counted }
        $crate::__wirewrap_child! { $parents { [$($lt,)*] [$('this $($fresh)?)?] [$($predicate)*] } $Ready }
        $crate::__wirewrap_lazy! { @$family $name [$($lt)*] }
        $crate::__wirewrap_start! {
            [$(staged $($staged)?)?] $hooks $error $async
            {
                vis: [$($vis)*], self: $s, owner: $Owner, ready: $Ready, generics: { [$($param)*] [$($where)*] },
                fresh: [$('this $($fresh)?)?], rooms: $rooms, all: [$($n)*], steps: $steps
            }
        }
    };

    (@stage [] $name:ident $storage:ident [] $all:tt) => { Self { __storage: $storage } };
    (@stage [staged] $name:ident $storage:ident $rooms:tt $all:tt) => {
        Self {
            __storage: __ww::Waiting {
                started: $name { __storage: $storage },
                rooms: $crate::__wirewrap_if_any!($rooms { $crate::__wirewrap_fields!(empty [] __Rooms $all) } else { () }),
            },
        }
    };

    (@local $name:tt $lts:tt) => {};
    (@sync $name:tt [$($lt:tt)*]) => {
        const fn __is_sync<$($lt),*>(__container: &$name<$($lt),*>) {
            __ww::shared_between_threads(__container);
        }
    };
}
