//! Storing the parts of a pattern.

/// `{} $(part)*`: stores each part, or drops it if it has been replaced.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_scatter {
    // {} { id: { tx 1 binds [] }, .. start: [PART], .. }
    ({} $({ id: { $name:tt $n:tt $($id:tt)* }, kind: $kind:tt, types: { $T:tt $V:tt $K:tt }, $($view:tt)* })*) => {
        $(__wirewrap_impl! {
            __Scope: __ww::StoresPart<__ww::Record<$n>, $T> {
                type Previous = __ww::Record<{ $n - 1 }>;

                #[inline(always)]
                fn store(self, __value: $T) {
                    let __table = self.0;
                    __wirewrap_verdict!({ $name $n $($id)* } __wirewrap_if_live { {
                        $crate::__wirewrap_ask!(
                            { fill(__value) on __table } { id: { $name $n $($id)* }, kind: $kind, types: { $T $V $K }, $($view)* }
                        )
                    } });
                }
            }
        })*
    };
}
