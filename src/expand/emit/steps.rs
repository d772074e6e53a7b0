//! The value and the step of each record that a declaration has itself, and the way from a number to a step.

/// `{ [sections] } $(placed)*`: each record's `Step`, and the function that finds it or that of a partial's record.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_steps {
    // { [{ 0 (__N0, __N0) __0 [Base] (Base::__Marker<'a>) .. }] } { led 2 (__N0, __N2) __2 found }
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
