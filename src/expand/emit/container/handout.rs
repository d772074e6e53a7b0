//! What the `start` of an `Eager` container returns: a struct with a field for each name.

/// `[parents] { [storage] { labels } [all] }`
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_handout {
    ([$($parent:tt)*] { [$($storage:tt)*] $labels:tt $all:tt }) => {
        $crate::__wirewrap_select! { named __wirewrap_firsts { __wirewrap_handout $labels [$($parent)* $($storage)*] } $all }
    };
    (
        { $vis:tt { [$($param:tt)*] [$($arg:tt)*] [$($where:tt)*] } $Ready:tt $drop:tt $afters:tt $hooked:tt }
        $({ $name:ident $its_vis:tt { id: $id:tt, $($view:tt)* } })*
    ) => {
        $crate::__wirewrap_parts! {
            $drop $afters { $vis { [$($param)*] [$($arg)*] [$($where)*] } }
            [$({ $name { $its_vis $id { id: $id, $($view)* } } })*]
        }

        impl<$($param)*> $Ready where $($where)* {
            #[inline(always)]
            fn __hand_out(self) -> __Built<$($arg)*> {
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
