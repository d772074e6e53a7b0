//! What follows from the header, for the emitters.

/// `head fuel [sections] bindings`: opens the head, and goes on to make the records.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_context {
    (
        {
            { $mode:ident $name:ident $vis:tt $inner:tt $export:tt }
            lifetimes: [$($first:tt $($lt:tt)*)?], types: [$($ty:tt)*], params: [$($param:tt)*], args: [$($arg:tt)*],
            attrs: $attrs:tt, fresh: [$($fresh:tt)?], sync: [$($sync:tt)?], static: $static:tt,
            drop: [$(drop $($drop:lifetime)?)?], eager: [$(eager $($eager:lifetime)?)?], self: $s:tt, last: $last:tt,
            error: $error:tt, outlives: [$($outlives:tt)*], where: [$($where:tt)*], mistakes: $mistakes:tt
        }
        $fuel:tt $sections:tt $bindings:tt
    ) => {
        $crate::__wirewrap_context! {
            @first $mode $s $error [$($fresh)?] [$($sync)? local]
            [$(eager $($eager)?)? lazy] [$(eager $($eager)?)? $(dropped $($drop)?)? lazy]
            { { $mode $name $vis $inner $export } lifetimes: [$($first $($lt)*)?] } $fuel $sections $bindings
            {
                name: $name, vis: $vis, inner: $inner, export: $export, attrs: $attrs,
                self: $s, fresh: [$($fresh)?], static: $static, drop: [$(drop $($drop)?)?], error: $error,
                // As the user wrote them.
                header: {
                    [$($first $($lt)*)?] [$($ty)*] [$($param)*] [$($arg)*]
                    outlives: [$($($lt: $s,)*)? $($outlives)*], where: [$($where)*]
                },
                generics: {
                    [$($fresh,)? $($first, $($lt,)*)? $($param)*] [$($fresh,)? $($first, $($lt,)*)? $($arg)*]
                    [$($($lt: $s,)*)? $($ty: $s,)* $($outlives)* $($where)*]
                },
                last: $last, mistakes: $mistakes
            }
        }
    };
    (
        @first $mode:tt $s:tt $error:tt $fresh:tt [$family:tt $($local:tt)?] [$when:tt $($lazy:tt)?] [$form:tt $($forms:tt)*]
        $head:tt $fuel:tt $sections:tt $bindings:tt $context:tt
    ) => {
        $crate::__wirewrap_records! {
            @join $s
            {
                { $head $fuel $sections { $mode $when $family $context } }
                mode: $mode, self: $s, fresh: $fresh, error: $error, when: $when, form: $form
            }
            $bindings
        }
    };
}

/// `head { mode when family context } [uses alloc..] facts`: chooses the emitter, if this crate has the
/// features for it.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_emit {
    ($head:tt { partial $when:tt $family:tt $context:tt } $alloc:tt $facts:tt) => {
        $crate::__wirewrap_if_alloc! { $head $alloc { $crate::__wirewrap_partial! { $family $context $facts } } }
    };
    ($head:tt { container lazy $family:tt $context:tt } $alloc:tt $facts:tt) => {
        $crate::__wirewrap_if_cells! { $head $family $alloc { $crate::__wirewrap_container! { $family $context $facts } } }
    };
    ($head:tt { container eager $family:tt $context:tt } $alloc:tt $facts:tt) => {
        $crate::__wirewrap_if_cells! { $head $family $alloc { $crate::__wirewrap_eager! { $family $context $facts } } }
    };
}

#[cfg(any(feature = "std", feature = "critical-section"))]
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_if_cells {
    ($head:tt $family:tt $alloc:tt $items:tt) => {
        $crate::__wirewrap_if_alloc! { $head $alloc $items }
    };
}

#[cfg(not(any(feature = "std", feature = "critical-section")))]
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_if_cells {
    ($head:tt local $alloc:tt $items:tt) => {
        $crate::__wirewrap_if_alloc! { $head $alloc $items }
    };
    ($head:tt sync $alloc:tt $items:tt) => {
        $crate::__wirewrap_abandon! {
            $head
            "a `Sync` container needs a feature of wirewrap\n"
            "help: in Cargo.toml, enable `std` to share it between threads, or `critical-section` to share it with interrupts"
        }
    };
}

#[cfg(feature = "alloc")]
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_if_alloc {
    ($head:tt $uses:tt { $($item:tt)* }) => { $($item)* };
}

#[cfg(not(feature = "alloc"))]
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_if_alloc {
    ($head:tt [] { $($item:tt)* }) => { $($item)* };
    ($head:tt [$($uses:tt)+] $items:tt) => {
        $crate::__wirewrap_abandon! {
            $head
            "an `arc` or `rc` binding needs a feature of wirewrap\n"
            "help: in Cargo.toml, enable `alloc`, or `std`, which implies it"
        }
    };
}
