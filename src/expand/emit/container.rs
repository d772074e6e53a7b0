//! A container: its struct, `new`, `resolve`, `GRAPH` and its trait impls.

/// `form family { context } labels, [records]`
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_container {
    (
        $form:ident $family:ident
        {
            name: $name:ident, vis: $vis:tt, inner: [], export: [], attrs: $attrs:tt, self: $s:tt, fresh: $fresh:tt,
            static: $static:tt, drop: $drop:tt, error: $error:tt, last: $last:tt,
            header: { [$($lt:tt)*] [] [] [] outlives: [$($outlives:tt)*], where: [$($where:tt)*] }, generics: $generics:tt
        }
        counted: $counted:tt, starts: [$(. $($staged:lifetime)? $(.)*)?], start: $start:tt, facts: $facts:tt, $records:tt
    ) => {
        $crate::__wirewrap_struct! { [$(staged $($staged)?)?] $name $vis $attrs [$($lt)*] [$($outlives)* $($where)*] }

        $crate::__wirewrap_host! {
            [$(staged $($staged)?)?]
            { [$($lt)*] [$($where)*] owner: ($name<$($lt),*>), ready: ($name<$($lt,)* $($crate::Started $($staged)?)?>) }
            {
                __wirewrap_lazy lazy $form $family,
                name: $name, vis: $vis, attrs: $attrs, self: $s, this: $s, fresh: $fresh, static: $static, drop: $drop,
                error: $error, last: $last, generics: $generics, table: $generics, start: $start
            }
            $facts $records
        }
    };
}

/// `[staged|rooms] Name [visibility] attributes [lifetimes] [where]`: the struct that the user names. One
/// that must be started has two stages, and one that is `Eager` only rooms.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_struct {
    ([] $name:ident $vis:tt $attrs:tt $lts:tt $where:tt) => {
        $crate::__wirewrap_struct! { @holding $name $vis $attrs $lts [] $where <Self as $crate::__private::Layout>::Storage }
    };
    ([rooms] $name:ident $vis:tt $attrs:tt $lts:tt $where:tt) => {
        $crate::__wirewrap_struct! { @holding $name $vis $attrs $lts [] $where <Self as $crate::__private::Layout>::Rooms }
    };
    ([staged] $name:ident $vis:tt $attrs:tt [$($lt:tt)*] $where:tt) => {
        $crate::__wirewrap_struct! {
            @holding $name $vis $attrs [$($lt)*] [__Stage: $crate::__private::Stage = $crate::Unstarted] $where
            __Stage::Holds<
                $name<$($lt,)* $crate::Started>,
                <$name<$($lt,)* $crate::Started> as $crate::__private::Layout>::Rooms,
                <$name<$($lt,)* $crate::Started> as $crate::__private::Layout>::Storage,
            >
        }
    };
    (
        @holding $name:ident [$($vis:tt)*] { [$($doc:tt)*] [$($lint:tt)*] [$($attr:tt)*] [$($inline:tt)*] [$($opaque:tt)*] }
        [$($lt:tt)*] [$($stage:tt)*] [$($where:tt)*] $($Storage:tt)+
    ) => {
        $($doc)* $($lint)* $($attr)* $(#$inline)* $($opaque)*
        $($vis)* struct $name<$($lt,)* $($stage)*> where $($where)* {
            __storage: $($Storage)+,
        }
    };
}

/// The items of a container that is not `Eager`.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_lazy {
    (
        $firsts:tt [$(staged $($staged:lifetime)?)?] { [$($lt:tt)*] [$($predicate:tt)*] owner: $Owner:tt, ready: $Ready:tt }
        {
            name: $name:ident, vis: [$($vis:tt)*], family: $family:ident, self: $s:tt, fresh: [$('this $($fresh:lifetime)?)?],
            static: $static:tt, drop: $drop:tt, error: $error:tt,
            generics: { [$($param:tt)*] [$($arg:tt)*] [$($where:tt)*] }, cell: $cell:tt,
            start: { inputs: [$({ $input:ident $input_n:tt $Input:tt })*], hooks: $hooks:tt, async: $async:tt }
        }
        {
            parents: $parents:tt, inputs: $inputs:tt, rooms: $rooms:tt, counted: $counted:tt,
            hooked: $hooked:tt, kept: [$($kept:ident $n:tt)*]
        }
        $all:tt
    ) => {
        $crate::__wirewrap_fields! { struct $drop __Cells { [$($param)*] [$($arg)*] [$($where)*] } cell $cell $all }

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

                /// Makes the container from its inputs. It builds nothing.
                #[inline]
                #[must_use]
                $($vis)* const fn new($($input: $Input),*) -> Self {
                    let __storage = __cells::Storage {
                        cells: $crate::__wirewrap_fields!(unbuilt $drop __Cells $all),
                        phase: __ww::Empty::EMPTY,
                        hooks: __ww::Empty::EMPTY,
                    };
                    $(
                        let __storage = __ww::Waiting {
                            started: $name { __storage },
                            rooms: $crate::__wirewrap_if_any!(
                                $rooms { $crate::__wirewrap_fields!(empty [] __Rooms $all) } else { () }
                            ),
                        };
                        $($staged)?
                    )?
                    Self { __storage }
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
                    __ww::debug(__out, __NAME, $crate::__private::stringify!($($kept)*), &[$(&__cells.$n),*])
                }
            }

            $crate::__wirewrap_accessors! { user $parents { [$($param)*] [$($where)*] } $Ready $s $all }
            $crate::__wirewrap_provides! { { [$($param)*] [$($where)*] } $Ready $s $counted }
            $crate::__wirewrap_child! { $parents { [$($lt,)*] [$('this $($fresh)?)?] [$($predicate)*] } $Ready }
            $crate::__wirewrap_lazy! { @$family $name [$($lt)*] }
            $crate::__wirewrap_lazy! {
                @staged [$(staged $($staged)?)?] $rooms $hooks $error $async { [$($param)*] [$($arg)*] [$($where)*] }
                { vis: [$($vis)*], self: $s, owner: $Owner, ready: $Ready, fresh: [$('this $($fresh)?)?], }
                $($all $($staged)?)?
            }
        };
    };

    (@staged [] [] $hooks:tt [] [] $generics:tt $labels:tt) => {};
    (@staged [staged] $rooms:tt $hooks:tt $error:tt $async:tt $generics:tt { $($label:tt)* } $all:tt) => {
        $crate::__wirewrap_if_any! {
            $rooms { $crate::__wirewrap_fields! { struct [] __Rooms $generics room (lazy) $all } } else {}
        }
        $crate::__wirewrap_start! { $hooks $error $async { $($label)* generics: $generics, rooms: $rooms, all: $all } }
    };

    (@local $name:tt $lts:tt) => {};
    (@sync $name:tt [$($lt:tt)*]) => {
        const fn __is_sync<$($lt),*>(__container: &$name<$($lt),*>) {
            __ww::shared_between_threads(__container);
        }
    };
}
