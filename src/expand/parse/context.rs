//! What follows from the header, for the emitters.

/// `head carried { body }`: opens the finished head, and goes on to the bindings.
///
/// - `when` bindings are built is `lazy` or `eager`, and the `form` of the cells `lazy`, `dropped` or `eager`;
/// - the `header` has the parameters as the user wrote them, and the `generics` are those of an impl.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_context {
    (
        {
            { $mode:ident $name:ident $vis:tt $inner:tt $export:tt }
            lifetimes: [$($first:tt $($lt:tt)*)?], types: [$($ty:tt)*], params: [$($param:tt)*], args: [$($arg:tt)*],
            attrs: $attrs:tt, fresh: [$($fresh:tt)?], sync: [$($sync:tt)?], static: $static:tt,
            drop: [$(drop $($drop:lifetime)?)?], eager: [$(eager $($eager:lifetime)?)?],
            replaceable: [$(. $($spares:lifetime)?)?], self: $s:tt,
            error: [$($($fallible:lifetime)? ($Error:ty))?], outlives: [$($outlives:tt)*], where: [$($where:tt)*],
        }
        $carried:tt $body:tt
    ) => {
        $crate::__wirewrap_context! {
            @choose { [$(. $($fallible)?)?] [$(. $($spares)?)?] } $mode [$($sync)? local] [$(eager $($eager)?)? lazy]
            { { $mode $name $vis $inner $export } lifetimes: [$($first $($lt)*)?], self: $s, }
            {
                name: $name, vis: $vis, inner: $inner, export: $export, attrs: $attrs,
                self: $s, fresh: [$($fresh)?], static: $static, drop: [$(drop $($drop)?)?], error: [$(($Error))?],
                header: {
                    [$($first $($lt)*)?] [$($ty)*] [$($param)*] [$($arg)*]
                    outlives: [$($($lt: $s,)*)? $($outlives)*], where: [$($where)*]
                },
                generics: {
                    [$($fresh,)? $($first, $($lt,)*)? $($param)*] [$($fresh,)? $($first, $($lt,)*)? $($arg)*]
                    [$($($lt: $s,)*)? $($ty: $s,)* $($outlives)* $($where)*]
                }
            }
            $carried $body
        }
    };
    (
        @choose $fallible:tt $mode:ident [$family:ident $($local:ident)?]
        [$when:ident $($lazy:ident)?]
        { $($head:tt)* } $context:tt $carried:tt { $($body:tt)* }
    ) => {
        #[allow(unexpected_cfgs)]
        const _: () = {
            #[cfg(rust_analyzer)]
            fn __draft() {
                $crate::__wirewrap_draft! { [semicolons]; $($body)* => }
            }
        };

        $crate::__wirewrap_if_cells! { $mode $family { $($head)* } {
            $crate::__wirewrap_body! {
                { $($head)* emit: { $fallible $mode $when $family $context }, } $carried { ; $($body)* } $($body)*
            }
        } }
    };
}

/// `mode family head { items }`: the items, if this crate has that family of cells.
#[cfg(any(feature = "std", feature = "critical-section"))]
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_if_cells {
    ($mode:ident $family:ident $head:tt { $($item:tt)* }) => { $($item)* };
}

#[cfg(not(any(feature = "std", feature = "critical-section")))]
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_if_cells {
    (container sync $head:tt $items:tt) => {
        $crate::__wirewrap_abandon! {
            $head
            "a `Sync` container needs a feature of wirewrap\n"
            "help: in Cargo.toml, enable `std` to share it between threads, or `critical-section` to share it with interrupts"
        }
    };
    ($mode:ident $family:ident $head:tt { $($item:tt)* }) => { $($item)* };
}
