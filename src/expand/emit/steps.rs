//! The value and the step of each record that a declaration has itself, and the way from a number to a step.

/// `{ } $(placed)*`: each record's `Slot`.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_slots {
    ({} $({ $name:tt $n:tt $At:tt $field:tt $found:tt })*) => { $($crate::__wirewrap_slots! { @slot $At $found $found })* };

    (@slot $At:tt $found:tt { id: $id:tt, kind: { $kind:tt $Kind:tt $(nothing)? $(needed)? [$($named:tt)?] $($words:tt)* }, $($view:tt)* }) => {};
    (
        @slot $At:tt $found:tt
        {
            id: $id:tt, kind: { $kind:tt $Kind:tt $(moved $($moved:lifetime)?)? $(plain)? $(counted)? [$($named:tt)?] $($words:tt)* },
            types: { $T:tt $V:tt $K:tt }, $($view:tt)*
        }
    ) => {
        __wirewrap_verdict! { $id __wirewrap_if_live { {
            __wirewrap_impl! {
                __Table: __ww::Slot<$At, $(__ww::Option<<__wirewrap_our!(Form) as __ww::Form>::Moving< $($moved)?)? $V $(>> $($moved)?)?> {
                    #[inline(always)]
                    fn read(self) -> $(__ww::Option<<Self::Form as __ww::Form>::Moving< $($moved)?)? $V $(>> $($moved)?)? {
                        $crate::__wirewrap_ask!({ get() on (__sound(self)) } $found)
                    }
                }
            }
        } } }
    };
}

/// `{ [sections] } $(placed)*`: each record's `Step`, and the function that finds it or that of a partial's record.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_steps {
    (
        { [$({ $m:tt $Section:tt $nest:tt $path:tt $marker:tt $($section:tt)* })*] }
        $({ $name:tt $n:tt $At:tt $field:tt $found:tt })*
    ) => {
        $($crate::__wirewrap_steps! { @step $At $found $found })*

        __wirewrap_impl! { __Scope {
            #[inline]
            pub const fn __step(__n: __ww::usize) -> fn(<__wirewrap_our!(__Table) as __ww::Placed>::Root) {
                match __n {
                    $($n => __ww::step::<Self, $At, _>,)*
                    _ => match __ww::section_of(__DECLS, __n) {
                        $($m => <__wirewrap_our!(Scope of $marker $Section)>::__step(__n - $m - 1),)*
                        _ => __ww::no_step,
                    },
                }
            }
        } }
    };

    (@step $At:tt $found:tt { id: $id:tt, kind: $kind:tt, types: $types:tt, start: [$(EAGER)?], $($view:tt)* }) => {
        __wirewrap_impl! { __Scope: __ww::Step<$At> {
            #[inline]
            fn step(self) {
                __wirewrap_verdict!($id __wirewrap_if_live { { $crate::__wirewrap_ask!({ step() on (self.0) } $found) } });
            }
        } }
    };
    // A part has its pattern's step. What fails or is awaited is left to the container.
    (@step $At:tt $($found:tt)*) => { __wirewrap_impl! { __Scope: __ww::Step<$At> {} } };
}
