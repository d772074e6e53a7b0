//! Storing the parts of a pattern.

/// `{} $(part)*`: stores each part, or drops it if it has been replaced.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_scatter {
    ({} $({ id: { $name:tt $n:tt $($id:tt)* }, kind: $kind:tt, types: { $T:tt $V:tt $K:tt }, $($view:tt)* })*) => {
        $(__wirewrap_impl! {
            [__Earlier] __Scope: __ww::Scatter<$n, __ww::Parts<__Earlier, $T>>
            where [Self: __ww::Scatter<{ $n - 1 }, __Earlier>,]
            {
                #[inline(always)]
                fn scatter(self, __ww::Parts(__earlier, __value): __ww::Parts<__Earlier, $T>) {
                    let __table = self.0;
                    __ww::Scatter::<{ $n - 1 }, __Earlier>::scatter(self, __earlier);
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
