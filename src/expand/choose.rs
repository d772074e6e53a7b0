//! Which emitter a declaration gets.

/// `head { hooks } { facts } [records]`
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_emit {
    (
        {
            $item:tt lifetimes: $lts:tt,
            emit: {
                { [$($fallible:tt)?] [$($spares:tt)?] } $mode:ident $when:ident $family:ident $context:tt
            },
            mistakes: $mistakes:tt
        }
        $hooks:tt { alloc: [$($alloc:tt)*], atomic: $atomic:tt, open: $open:tt, starts: [$($start:tt)*], $($fact:tt)* }
        $records:tt
    ) => {
        $crate::__wirewrap_choose_emitter! {
            $mode [$($alloc)* $($spares)?] $atomic { $item lifetimes: $lts }
            {
                $when $family $context { mistakes: $mistakes } $hooks

                {
                    alloc: [$($alloc)*], open: $open, spares: [$($spares)?], starts: [$($fallible)? $($spares)? $($start)*],
                    $($fact)*
                }
                $records
            }
        }
    };
}

/// `mode [alloc] [atomic] head { input }`: goes on if this crate has the pointers that the declaration uses.
#[cfg(all(feature = "alloc", target_has_atomic = "ptr"))]
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_choose_emitter {
    (partial $alloc:tt $atomic:tt $head:tt $input:tt) => { $crate::__wirewrap_partial! $input };
    (container $alloc:tt $atomic:tt $head:tt $input:tt) => { $crate::__wirewrap_container! $input };
}

#[cfg(all(feature = "alloc", not(target_has_atomic = "ptr")))]
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_choose_emitter {
    (partial $alloc:tt [] $head:tt $input:tt) => { $crate::__wirewrap_partial! $input };
    (container $alloc:tt [] $head:tt $input:tt) => { $crate::__wirewrap_container! $input };
    ($mode:ident $alloc:tt [$(.)+] $head:tt $input:tt) => {
        $crate::__wirewrap_abandon! {
            $head
            "an `arc` binding needs atomic pointers, which this target lacks\n"
            "help: write `rc`, or share by reference"
        }
    };
}

#[cfg(not(feature = "alloc"))]
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_choose_emitter {
    (partial [] [] $head:tt $input:tt) => { $crate::__wirewrap_partial! $input };
    (container [] [] $head:tt $input:tt) => { $crate::__wirewrap_container! $input };
    ($mode:ident [$(.)+] $atomic:tt $head:tt $input:tt) => {
        $crate::__wirewrap_abandon! {
            $head
            "an `arc` or `rc` binding needs a feature of wirewrap, and so does `Replaceable`\n"
            "help: in Cargo.toml, enable `alloc`, or `std`, which implies it"
        }
    };
}
