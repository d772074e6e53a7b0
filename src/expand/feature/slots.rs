//! A record's value by its number, for aliases and for the parts of an `Eager` container.

/// `{ } $(placed)*`: each record's `Slot`.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_slots {
    ({} $({ $name:tt $n:tt $At:tt $field:tt $found:tt })*) => { $($crate::__wirewrap_slots! { @slot $At $found $found })* };

    (@slot $At:tt $found:tt { id: $id:tt, kind: { $kind:tt $Kind:tt $(nothing)? $(needed)? [$($named:tt)?] $($words:tt)* },
        $($view:tt)* }) => {};
    // @slot (__N0, __N0) found { id: { pin 0 binds [] }, kind: { __wirewrap_move Move moved [] .. }, .. }
    (
        @slot $At:tt $found:tt
        {
            id: $id:tt, kind: {
                $kind:tt $Kind:tt $(moved $($moved:lifetime)?)? $(plain)? $(counted)? [$($named:tt)?] $($words:tt)*
            },
            types: { $T:tt $V:tt $K:tt }, $($view:tt)*
        }
    ) => {
        __wirewrap_verdict! { $id __wirewrap_if_live { {
            __wirewrap_impl! {
                __Table: __ww::Slot<$At, $(__ww::Option<<__wirewrap_our!(Form) as __ww::Form>::Moving< $($moved)?)? $V $(>>
                    $($moved)?)?> {
                    #[inline(always)]
                    fn read(self) -> $(__ww::Option<<Self::Form as __ww::Form>::Moving< $($moved)?)? $V $(>> $($moved)?)? {
                        $crate::__wirewrap_ask!({ get() on (__sound(self)) } $found)
                    }
                }
            }
        } } }
    };
}
