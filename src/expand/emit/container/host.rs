//! What every container has, whether or not it is `Eager`: its struct, its graph, its cells and its steps.

/// `when family { context } { parsed } { hooks } { facts } [records]`
///
/// *Ready* is the type that has the cells, and `this` the lifetime for which the table borrows it.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_container {
    (
        $when:ident $family:ident
        {
            name: $name:ident, vis: $vis:tt, inner: [], export: [], attrs: { $docs:tt $lints:tt $($attrs:tt)* }, self: $s:tt,
            fresh: $fresh:tt, static: $static:tt, drop: $drop:tt, error: $error:tt,
            header: { [$($lt:tt)*] [] [] [] outlives: [$($outlives:tt)*], where: [$($predicate:tt)*] }, generics: $generics:tt
        }
        $parsed:tt $hooks:tt { alloc: $alloc:tt, open: $open:tt, spares: $spares:tt, starts: [$(. $($staged:lifetime)? $(.)*)?],
            $($fact:tt)* } $records:tt
    ) => {
        $crate::__wirewrap_struct! {
            $when [$(staged $($staged)?)?] $name $vis { $docs $lints $($attrs)* } [$($lt)*] [$($outlives)* $($predicate)*]
        }

        $crate::__wirewrap_container! {
            @$when $s $fresh $static $drop $generics ($name<$($lt,)* $($crate::Started $($staged)?)?>) [$(. $($staged)?)?]
            { open: [$spares $open], spares: $spares, $($fact)* }
            {
                $lints $parsed $records
                {
                    name: $name, vis: $vis, family: $family, self: $s, fresh: $fresh, static: $static, drop: $drop, error: $error,
                    owner: ($name<$($lt),*>), header: { [$($lt)*] [$($predicate)*] }, generics: $generics,
                    staged: [$(staged $($staged)?)?], hooks: $hooks, facts: { spares: $spares, $($fact)* }
                }
            }
        }
    };

    (
        @lazy $s:tt [$('this $($fresh:lifetime)?)?] $static:tt [$(drop $($drop:lifetime)?)?] $generics:tt $Ready:tt $staged:tt
        $facts:tt $rest:tt
    ) => {
        $crate::__wirewrap_container! {
            @views lazy $Ready [$s [$('static $($fresh)?)? $s]] $generics [$(.dropped.fields $($drop)?)?] [] $staged $facts $rest
        }
    };
    (
        @eager $s:tt $fresh:tt [$('static $($static:lifetime)?)?] $drop:tt { [$($param:tt)*] [$($arg:tt)*] [$($where:tt)*] }
        $Ready:tt $staged:tt $facts:tt $rest:tt
    ) => {
        $crate::__wirewrap_container! {
            @views eager (__Frame<$($arg)*>) ['__frame [$s]]
            { ['__frame, $($param)*] ['__frame, $($arg)*] [$s: '__frame, $($where)*] } [] [$([] $($static)?)? [.]] []
            $facts $rest
        }
    };
    // What a lazy `start` builds may borrow a `move` value, which then has to wait in a slot.
    (
        @views $when:ident $Ready:tt [$this:tt [$c:tt $($default:tt)?]] { $params:tt $args:tt $where:tt } $prefix:tt
        [$([$($fitted:tt)?] $($unless_static:tt)?)?] [$($lends:tt)?]
        {
            open: [$([.] [$(.)+] $($open:lifetime)?)? $([] [$(.)+] $($mistaken:lifetime)?)? $([$(.)?] [])?],
            spares: [$($spares:tt)?],
            async: $async:tt, rooms: $rooms:tt, hooked: $hooked:tt,
            afters: [$($after:ident $($waits:lifetime)?)*], parts: $parts:tt, omits: $omits:tt,
            replacers: [$(. $($lapses:lifetime)? $(.)*)?], storage: [$($storage:tt)*]
        }
        {
            $lints:tt $parsed:tt $records:tt
            {
                name: $name:ident, vis: $vis:tt, family: $family:ident, self: $s:tt, fresh: $fresh:tt, static: $static:tt,
                drop: $drop:tt, error: $error:tt, owner: $Owner:tt, $($label:tt)*
            }
        }
    ) => {
        $crate::__wirewrap_views! {
            __wirewrap_block $lints
            {
                __wirewrap_host
                {
                    $when $Ready $this $prefix { $params $args $where } [$(. $($waits)?)* $($storage)* $($lends)?]
                    [$($($fitted)?)?]
                    {
                        name: $name, vis: $vis, family: $family, self: $s, fresh: $fresh, static: $static, drop: $drop,
                        error: $error, owner: $Owner, $($label)*
                    }
                }
                {
                    name: $name, mode: container, when: $when, drop: $drop, fresh: $fresh, error: $error, owner: $Owner, vis: [],
                    form: __Form, lives: [$this $c $s], generic: [], generics: { $params $args $where },
                    table: { $params $args $where }, plain: $params, types: [], alone: $args,
                    phantom: (&$this (), &$s (), $Owner),
                    also: [$crate::__wirewrap_if_any!($drop {
                        __ww::check_drop(__NAME, $crate::__private::stringify!($s), __DECLS, <__Form as __ww::Form>::IS_EAGER)
                    } else {
                        __ww::PASSED
                    }), $crate::__wirewrap_if_any!($fresh { __ww::check_unborrowed(__NAME, __DECLS) } else { __ww::PASSED })],
                    unmet: [$(Spared $($open)?)? $(Left $($mistaken)?)? $(Left $($lapses)?)? Refused], spares: [$($spares)?],
                    used: [$(. $($waits)?)* $($storage)* $($lends)?], fitted: [$($($fitted)?)?], $parsed
                }
            }
            { container $when $drop $s __Scope $prefix } $records
        }
    };
}

/// `when [staged] Name [visibility] attributes [lifetimes] [where]`: the struct that the user names. One
/// that must be started has two stages, and one that is `Eager` only rooms.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_struct {
    (lazy [] $name:ident $vis:tt $attrs:tt $lts:tt $where:tt) => {
        $crate::__wirewrap_struct! { @holding $name $vis $attrs $lts [] $where <Self as $crate::__private::Layout>::Storage }
    };
    (eager $staged:tt $name:ident $vis:tt $attrs:tt $lts:tt $where:tt) => {
        $crate::__wirewrap_struct! { @holding $name $vis $attrs $lts [] $where <Self as $crate::__private::Layout>::Rooms }
    };
    (lazy [staged] $name:ident $vis:tt $attrs:tt [$($lt:tt)*] $where:tt) => {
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

/// `{ { labels } [sections] [all] [own] } [here]`: the items.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_host {
    (
        {
            {
                $when:ident $Ready:tt $this:tt $prefix:tt { [$($param:tt)*] [$($arg:tt)*] [$($where:tt)*] } $used:tt $fitted:tt
                {
                    name: $name:ident, vis: $vis:tt, family: $family:ident, self: $s:tt, fresh: $fresh:tt, static: $static:tt,
                    drop: $drop:tt, error: $error:tt, owner: $Owner:tt, header: $header:tt,
                    generics: { [$($its_param:tt)*] [$($its_arg:tt)*] $its_where:tt }, staged: [$($staged:tt)?], hooks: $hooks:tt,
                    facts: {
                        spares: $spares:tt, async: $async:tt, rooms: $rooms:tt, hooked: $hooked:tt, afters: [$($after:tt)*],
                        parts: [$($part:tt)*],
                        omits: $omits:tt, replacers: $replacers:tt, storage: $storage:tt
                    }
                }
            }
            [$({ $section:tt $members:tt })*] $all:tt $own:tt
        }
        $here:tt
    ) => {
        use __ww::$family as __cells;

        #[allow(deprecated)]
        type __Table<$($param)*> = &$this $Ready;

        type __Form = $crate::__wirewrap_host!(@form $when $static $drop);

        $crate::__wirewrap_if_any! { $hooked { const __HOOKS: __ww::usize = __ww::hook_count(__DECLS); } else {} }

        type __Storage<$($its_param)*> = __cells::Storage<
            __Cells<$($its_arg)*>,
            $crate::__wirewrap_host!(@phase $spares [$($its_arg)*] $when $($staged)?),
            $crate::__wirewrap_if_any!($hooked { [__cells::Lock<__ww::Hook>; __HOOKS] } else { () }),
        >;

        const __RECORDS: __ww::Records = {
            let __records = __ww::Records::new(__NAME, __DECLS, <__Scope>::__ROWS, <__Form as __ww::Form>::IS_EAGER);
            $crate::__wirewrap_if_any!($storage {
                __ww::Records { decls: &{ __ww::with_spare_storage_left::<__COUNT>(&__records) }, ..__records }
            } else {
                __records
            })
        };

        const __WALK: &__ww::Walk<__COUNT> = &__ww::Walk::of(&__RECORDS);

        const _: () = {
            $crate::__wirewrap_pass!(__ww::check_graph(&__RECORDS, __WALK, true));
            $crate::__wirewrap_select! { constants __wirewrap_host { evaluate } $all }
        };

        // In an impl with a lifetime, so that it is evaluated only if something asks.
        #[allow(deprecated)]
        impl<$($param)*> __Checks<$($arg)*> where $($where)* {
            #[allow(dead_code)]
            const USES: &'static [__ww::Uses; __COUNT] = &__ww::uses(&__RECORDS, __WALK);
        }

        #[allow(missing_debug_implementations, missing_docs, unnameable_types)]
        pub struct __Mask;

        // With a type of this crate as `Self`, rustc sees through it even when it checks impls for overlap.
        #[allow(dead_code)]
        type __IfSound<__T> = <__Mask as __ww::Flip<__T, [(); __SOUND]>>::Type;

        #[allow(deprecated)]
        const _: () = {
            $($crate::__wirewrap_mask! { { $drop $used $fitted } $section $members })*
            $crate::__wirewrap_present! { $omits [$($section)*] }
            $crate::__wirewrap_host! { @steps $when [$($staged)? $($after)* $($part)*] [$($section)*] $here }
            $crate::__wirewrap_select! { parts __wirewrap_scatter {} $here }
            __wirewrap_recall! { parents __wirewrap_parent_of { $s $all } }
        };

        $crate::__wirewrap_select! { inputs __wirewrap_sift_inputs { [$($section)*] } $all }
        $crate::__wirewrap_select! { aliases __wirewrap_aliases { $when $all $here } $all }

        $crate::__wirewrap_host! {
            @$when
            {
                name: $name, vis: $vis, family: $family, self: $s, fresh: $fresh, static: $static, drop: $drop, error: $error,
                owner: $Owner, ready: $Ready, header: $header, generics: { [$($its_param)*] [$($its_arg)*] $its_where },
                staged: [$($staged)?], hooks: $hooks, async: $async, rooms: $rooms, hooked: $hooked, afters: [$($after)*],
                replacers: [$($section)*], storage: $storage, sections: [$($section)*], nested: [$({ $section $members })*],
                all: $all, own: $own, here: $here
            }
        }
    };
    (@lazy $labels:tt) => { $crate::__wirewrap_lazy! $labels };
    (@eager $labels:tt) => { $crate::__wirewrap_eager! $labels };

    (@form lazy $static:tt $drop:tt) => { __ww::Lazy<__cells::Family, $crate::__wirewrap_host!(@life $static $drop)> };
    (@form eager $static:tt $drop:tt) => { __ww::Eager<__cells::Family, $crate::__wirewrap_host!(@life $static $drop)> };
    (@life [] []) => { __ww::Scoped };
    (@life ['static] []) => { __ww::Static };
    (@life [] [drop]) => { __ww::Ordered };

    (@phase [.] [$($arg:tt)*] $($form:tt)*) => { __ww::WithSpares<__cells::Lock<__ww::Phase>, __Spares<$($arg)*>> };
    (@phase [] $args:tt lazy staged) => { __cells::Lock<__ww::Phase> };
    (@phase [] $($form:tt)*) => { () };

    // So that `cargo check` shows a panic.
    (
        { evaluate }
        $({
            id: { $name:tt $($id:tt)* }, kind: $kind:tt, types: $types:tt, start: $start:tt,
            place: { $home:tt $At:tt $field:tt $route:tt $($place:tt)* }, in: $in:tt
        })*
    ) => {
        $(__wirewrap_verdict!({ $name $($id)* } __wirewrap_if_live { {
            __ww::evaluated($crate::__wirewrap_function!(Build _ $name $route __Scope))
        } });)*
    };

    // `when [reasons to have steps] [sections] [here]`
    (@steps lazy [] [] $here:tt) => {};
    (@steps lazy [] $sections:tt $here:tt) => {
        __wirewrap_impl! { __Table: __ww::Steps {
            const RECORDS: &'static __ww::Records = &__RECORDS;

            fn step<__N: __ww::Place>(self) {}
        } }
    };
    (@steps $when:ident $reasons:tt $sections:tt $here:tt) => {
        $crate::__wirewrap_placed! { __wirewrap_steps { $sections } $here }

        __wirewrap_impl! { __Table: __ww::Steps {
            const RECORDS: &'static __ww::Records = &__RECORDS;

            #[inline(always)]
            fn step<__N: __ww::Place>(self) {
                (const { <__wirewrap_our!(__Scope)>::__step(__N::N) })(self);
            }

            __wirewrap_our! { if replaceable {
                fn skips(self, __n: __ww::usize, __when: __ww::Stepping) -> __ww::bool {
                    self.__storage.phase.replaced.skips(__n, __when)
                }
            } else {} }
        } }
    };
}
