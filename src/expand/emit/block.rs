//! The inside of a declaration's constant: what containers and partials share, and the call of the emitter for the rest.
//!
//! It begins with three macros, so that no emitter has to carry the generics or the whole list.
//!
//! | Call | Gives |
//! |---|---|
//! | `__wirewrap_impl! { [parameters] Type<Job>: Trait where [bounds] { items } }` | An impl, with the table's generics too |
//! | `__wirewrap_our!(Type<Job>)`, `(Form)` | That type with the table's arguments; the container's form |
//! | `__wirewrap_our!(__Owner)` | A reference to the container, or to the partial's marker |
//! | `__wirewrap_our!(Scope of marker At)` | A type of a partial that it extends, as `Hosted` has them |
//! | `__wirewrap_our!(self in marker At)` | That partial's table |
//! | `__wirewrap_our!(pointer Key, \|table\| value)` | A `Supply` for a `Forward` |
//! | `__wirewrap_our!(back Key, \|table, value\| statement)` | The function that takes its value back |
//! | `__wirewrap_our!(if replaceable {..} else {..})` | The first if the header has `Replaceable` |
//! | `__wirewrap_our!(spare how on table found or {..})` | A record's replacement, or else the expression: see `feature/replace.rs` |
//! | `__wirewrap_our!(accessor name next arguments)` | Answers `same` if the method of that name gives the record's own value |
//! | `__wirewrap_recall!(list next arguments)` | The `parents`, the `joiners` of lists, the names of the `needs`, or the `arrivals` of partials |
//! | `__wirewrap_recall!(used Fate number)`, `(fitted number)` | The fate of what is moved, and the sort of a room |
//!
//! In an impl, only `Type` and the items are required.

/// `($) { emitter { its labels } { labels } } [$({ section [$([home .] member)*] })*] [$([home .] own)*]
/// parents: [..], joiners: [..], needs: [..], arrivals: [..]`
///
/// `table` is the generics of `__Table`, which are `plain` without their bounds, and whose `types` are no lifetimes.
/// `alone` is its arguments if it has no host, for which `generics` suffice. `lives` are the lifetimes of `Keeps`.
/// `unmet` says what becomes of a need that nothing binds: see `needs.rs`.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_block {
    // ($) { __wirewrap_host {..} { name: App, mode: container, when: lazy, .. form: __Form, lives: ['a 'a 'a], .. } }
    // [{ { 0 (__N0, __N0) __0 [Base] .. } [[inside .] entry] }] [[inside .] entry] parents: [], joiners: [], needs: []
    (
        ($d:tt)
        {
            $emitter:ident $its_labels:tt
            {
                name: $Name:ident, mode: $mode:ident, when: $when:ident, drop: $drop:tt, fresh: $fresh:tt, error: $error:tt,
                owner: $Owner:tt, vis: $vis:tt, form: $Form:tt, lives: [$f:tt $c:tt $s:tt], generic: $generic:tt,
                generics: $generics:tt, table: { [$($param:tt)*] [$($arg:tt)*] [$($where:tt)*] }, plain: $plain:tt,
                types: [$($type:tt)*], alone: $alone:tt, phantom: $phantom:tt, also: $also:tt,
                unmet: [$unmet:ident $($otherwise:ident)*],
                spares: [$(. $($spares:lifetime)?)?],
                used: [$(. $($used:lifetime)? $(.)*)?], fitted: [$(. $($fitted:lifetime)?)?],
                { mistakes: $mistakes:tt }
            }
        }
        [$({ $section:tt [$($its_home:tt $member:tt)*] })*] [$($home:tt $own:tt)*]
        parents: $parents:tt, joiners: $joiners:tt, needs: $needs:tt, arrivals: $arrivals:tt
    ) => {
        macro_rules! __wirewrap_impl {
            (
                $d([$d($d extra:tt)*])? $d Type:ident $d(<$d Job:ty>)? $d(: $d Trait:path)? $d(where [$d($d bound:tt)*])?
                { $d($d item:tt)* }
            ) => {
                impl<$($param)* $d($d($d extra)*)?> $d($d Trait for)? $d Type<$($arg)* $d($d Job)?>
                where
                    $d($d($d bound)*)? $($where)*
                {
                    $d($d item)*
                }
            };
        }

        macro_rules! __wirewrap_our {
            (Form) => { $Form };
            (__Owner) => { &$s $Owner };
            ($d Type:ident $d(<$d Job:ty>)?) => { $d Type<$($arg)* $d($d Job)?> };
            ($d Type:ident of $d marker:tt $d At:tt) => {
                <$d marker as __ww::Hosted<$f, $c, $s, __Section<__Table<$($arg)*>, $d At>>>::$d Type
            };
            ($d table:tt in $d marker:tt $d At:tt) => {
                <$d marker as __ww::Hosted<$f, $c, $s, __Section<Self, $d At>>>::table(__Section($d table, __ww::PhantomData))
            };
            $(
                (if replaceable { $d($d then:tt)* } else $d else:tt) => { $d($d then)* };
                (spare $d($d question:tt)*) => { $crate::__wirewrap_spare!($d($d question)*) };
                (accessor $d name:tt $d next:ident $d args:tt) => { $crate::$d next! { taken $d args } };
                $($spares)?
            )?
            (if replaceable $d then:tt else { $d($d else:tt)* }) => { $d($d else)* };
            (spare $d as:tt on $d table:tt $d found:tt or { $d($d real:tt)* }) => { { $d($d real)* } };
            (accessor $d($d call:tt)*) => { __wirewrap_repeats! { name $d($d call)* } };
            (pointer $d Key:tt, |$d table:ident| $d value:expr) => {{
                #[inline(always)]
                fn __forward<$($param)* __Inner: __ww::Placed>(__inner: __Inner) -> $d Key
                where
                    __Table<$($arg)*>: __ww::Reached<__Inner::Root>,
                    $($where)*
                {
                    let $d table = __sound(<__Table<$($arg)*> as __ww::Reached<_>>::from_root(__inner.root()));
                    $d value
                }
                __ww::Supply::by(__forward::<$($type)* _>)
            }};
            (back $d Key:tt, |$d table:ident, $d value:ident| $d put:expr) => {{
                #[inline(always)]
                fn __back<$($param)* __Inner: __ww::Placed>(__inner: __Inner, $d value: $d Key)
                where
                    __Table<$($arg)*>: __ww::Reached<__Inner::Root>,
                    $($where)*
                {
                    let $d table = __sound(<__Table<$($arg)*> as __ww::Reached<_>>::from_root(__inner.root()));
                    $d put
                }
                __ww::Some(__back::<$($type)* _>)
            }};
        }

        macro_rules! __wirewrap_recall {
            $(
                (used (__ww::Live) $d n:tt) => { <__ww::Used<{ __ww::used(__Checks::USES[$d n]) }> as __ww::Decides>::Fate };
                $($used)?
            )?
            (used $d Fate:tt $d n:tt) => { $d Fate };
            $((fitted $d n:tt) => { <__ww::Drops<{ __Checks::drops($d n) }> as __ww::Fits>::Room }; $($fitted)?)?
            (fitted $d n:tt) => { __ww::Marked };
            (parents $d next:ident $d args:tt) => { $crate::$d next! { $parents $d args } };
            (joiners $d next:ident $d args:tt) => { $crate::$d next! { $joiners $d args } };
            (unmet $d next:ident $d args:tt) => { $crate::$d next! { $unmet $d args } };
            (needs $d next:ident $d args:tt) => { $crate::$d next! { $needs $d args } };
            (arrivals $d next:ident $d args:tt) => { $crate::$d next! { $arrivals $d args } };
        }

        $crate::__wirewrap_tables! {
            $Name $generic $generics $alone $phantom $parents { $mode $when $fresh $error }, mistakes: $mistakes, also: $also,
            [$({ $section [$($member)*] })*] [$($own)*]
        }
        $crate::__wirewrap_scope! { $vis $plain { [$($param)*] [$($arg)*] [$($where)*] } $Owner }
        $crate::__wirewrap_sections! { $vis $plain [$($arg)*] [$($section)*] }
        $crate::__wirewrap_code! { $mode $s $error { [$($param)*] [$($arg)*] [$($where)*] } [$($own)*] }

        #[allow(deprecated)]
        const _: () = {
            $crate::__wirewrap_rivals! {
                $generics $generic $mode $s $alone $parents [$({ $section [$($member)*] })*] [$($own)*]
            }
            $($crate::__wirewrap_lookup! { $mode $s $own })*
            $($crate::__wirewrap_hosting! { $mode $unmet [$f $c $s] $section [$($member)*] })*
        };

        $crate::__wirewrap_here! {
            $mode $drop $emitter { $its_labels [$({ $section [$($member)*] })*] [$($($member)*)* $($own)*] [$($own)*] }
            [$($($its_home $member)*)*] [$($home $own)*]
        }
    };
}
