//! What the `start` of an `Eager` container returns: a struct with a field for each name, which users know as `Parts`.

/// `[parents] { next [storage] { labels } [all] }`: calls `next! { { labels } $({ name { [docs] [visibility] } found })* }`.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_each_part {
    ([$($parent:tt)*] { $next:ident [$($storage:tt)*] $labels:tt $all:tt }) => {
        $crate::__wirewrap_select! { named __wirewrap_each_part { $next $labels [$($parent)* $($storage)*] } $all }
    };
    ($call:tt $({ $found:tt { { $docs:tt $($attrs:tt)* } $vis:tt $($own:tt)* } })*) => {
        $crate::__wirewrap_firsts! { $call $({ $found { {} { $docs $vis } } })* }
    };
}

/// `{ labels } $(part)*`: the struct, its name and the method that fills it.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_handout {
    (
        {
            $vis:tt { [$($param:tt)*] [$($arg:tt)*] [$($where:tt)*] } $header:tt $fresh:tt $Owner:tt $Returned:tt $Ready:tt
            $drop:tt $afters:tt $hooked:tt
        }
        $({ $name:ident $written:tt { id: $id:tt, $($view:tt)* } })*
    ) => {
        $crate::__wirewrap_parts! {
            [$({ $name { $written $id { id: $id, $($view)* } } })*]
            { $drop $afters __Built { $vis { [$($param)*] [$($arg)*] [$($where)*] } } }
        }
        $crate::__wirewrap_handout! { @name $fresh $header $Owner $hooked }

        impl<$($param)*> $Ready where $($where)* {
            #[inline(always)]
            fn __hand_out(self) -> $Returned {
                #[allow(unused_variables)]
                let __table = __sound(&self);
                __Built {
                    $($name: __wirewrap_verdict!($id __wirewrap_in_use {
                        __wirewrap_handed (value on __table) { id: $id, $($view)* } { __ww::NotKept }
                    }),)*
                    shutdown: __Shutdown($crate::__wirewrap_if_any!($hooked { self } else { __ww::emptied(self) })),
                }
            }
        }
    };

    (@name [] { [$($lt:tt)*] [$($predicate:tt)*] } $Owner:tt $hooked:tt) => {
        impl<$($lt),*> __ww::HandsOut for $Owner where $($predicate)* {
            type Parts = __Built<$($lt),*>;
        }
    };
    // Parts that borrow nothing have one type, for however long `start` borrows the container. Variance cannot say that,
    // because a partial's types are projections.
    (@name [$this:tt] { [] [$($predicate:tt)*] } $Owner:tt $hooked:tt) => {
        const __LENDS: __ww::bool = $crate::__wirewrap_if_any!($hooked { true } else { __ww::parts_borrow(__DECLS) });

        impl __ww::HandsOut for $Owner where $($predicate)* {
            type Parts = __Built<'static>;
        }

        impl<$this> __ww::HandsOut for &$this $Owner where $($predicate)* {
            type Parts = <__ww::Order<{ __LENDS as __ww::usize }> as __ww::Picks<__Built<'static>, __Built<$this>, ()>>::Parts;
        }
    };
}

/// `(type) found` or `(value on table) found`: a binding's field.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_handed {
    ($what:tt { id: $id:tt, kind: { $kind:tt $Kind:tt nothing $($words:tt)* }, $($view:tt)* }) => { __ww::NotKept };
    ($what:tt { id: $id:tt, kind: { $kind:tt $(Transient)? $(Inherit)? plain $($words:tt)* }, $($view:tt)* }) => {
        __ww::NotKept
    };
    (
        (type)
        {
            id: { $name:tt $n:tt $($id:tt)* }, kind: { $kind:tt $Kind:tt moved $($words:tt)* }, types: { $T:tt $V:tt $K:tt },
            $($view:tt)*
        }
    ) => {
        <__ww::Consumed<{ __Checks::USES[$n].is_gone }> as __ww::HandedOut<$V>>::Field
    };
    (
        (value on $table:tt) { id: { $name:tt $n:tt $($id:tt)* }, kind: { $kind:tt $Kind:tt moved $($words:tt)* }, $($view:tt)* }
    ) => {
        <__ww::Consumed<{ __Checks::USES[$n].is_gone }> as __ww::HandedOut<_>>::field(
            $crate::__wirewrap_give!(
                slot on $table { id: { $name $n $($id)* }, kind: { $kind $Kind moved $($words)* }, $($view)* }
            )
        )
    };
    ((type) { id: $id:tt, kind: $kind:tt, types: { $T:tt $V:tt $K:tt }, $($view:tt)* }) => { $V };
    ((value on $table:tt) $found:tt) => { $crate::__wirewrap_give!(value on $table $found) };
}

/// `{} $(part)*`: the section on the parts in the docs of `start`. Their struct is inside a
/// constant, where rustdoc gives it no page.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_parts_page {
    ({} $({ $name:ident { $docs:tt $its_vis:tt } { id: $id:tt, $($view:tt)* } })*) => {
        $crate::__private::concat!(
            "# Parts\n\nThe result has these fields, and `shutdown`, whose method `run` runs the hooks. A `move` or `mut` value \
             is there unless a constructor has taken it.",
            $(__wirewrap_verdict!($id __wirewrap_in_use {
                __wirewrap_parts_page [$its_vis $name $docs] { id: $id, $($view)* } { "" }
            }),)*
            "\n\n"
        )
    };

    ($part:tt { id: $id:tt, kind: { $kind:tt $Kind:tt nothing $($words:tt)* }, $($view:tt)* }) => { "" };
    ($part:tt { id: $id:tt, kind: { $kind:tt $(Transient)? $(Inherit)? plain $($words:tt)* }, $($view:tt)* }) => { "" };
    (
        [[$($its_vis:tt)*] $name:tt [$(#[doc $(($($other:tt)*))? $(= $text:expr)?])*]]
        {
            id: $id:tt, kind: { $kind:tt $Kind:tt $($words:tt)* }, types: { $T:tt $($types:tt)* }, start: $start:tt,
            place: { $home:tt $At:tt $field:tt $route:tt $fields:tt $from:tt }, in: $in:tt
        }
    ) => {
        $crate::__private::concat!(
            "\n\n```text\n", $crate::__private::stringify!($($its_vis)* $name), ": ",
            $crate::__wirewrap_parts_page!(@field $Kind ($crate::__wirewrap_parts_page!(@type $T $from))),
            "\n```\n", $($($text, "\n",)?)*
        )
    };

    (@field $(Singleton)? $(Input)? $(Alias)? ($T:expr)) => { $crate::__private::concat!("&", $T) };
    (@field Mut ($T:expr)) => { $crate::__private::concat!("&mut ", $T) };
    (@field List ($T:expr)) => { $crate::__private::concat!("&[&", $T, "]") };
    (@field Arc ($T:expr)) => { $crate::__private::concat!("Arc<", $T, ">") };
    (@field Rc ($T:expr)) => { $crate::__private::concat!("Rc<", $T, ">") };
    (@field ArcList ($T:expr)) => { $crate::__private::concat!("Vec<Arc<", $T, ">>") };
    (@field RcList ($T:expr)) => { $crate::__private::concat!("Vec<Rc<", $T, ">>") };
    (@field $Kind:tt ($T:expr)) => { $T };

    // A host has no text for a partial's type, and so points to the partial's page.
    (@type ($($T:tt)*) []) => { $crate::__private::stringify!($($T)*) };
    (@type $T:tt [$marker:tt ($($entry:tt)*) $($from:tt)*]) => { $crate::__wirewrap_parts_page!(@partial $($entry)*) };
    (@partial $Partial:ident::__Marker $($rest:tt)*) => {
        $crate::__private::concat!("_ /* see ", $crate::__private::stringify!($Partial), " */")
    };
    (@partial $skipped:tt $($rest:tt)*) => { $crate::__wirewrap_parts_page!(@partial $($rest)*) };
}
