//! Which emitter a declaration gets.

/// `head [winners] [inputs] { hooks } facts`
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_emit {
    (
        {
            $item:tt lifetimes: $lts:tt, emit: { [$($fallible:tt)?] $mode:ident $when:ident $($emit:tt)* },
            closures: $closures:tt, mistakes: $mistakes:tt
        }
        $winners:tt $inputs:tt $hooks:tt
        { alloc: $alloc:tt, starts: [$($start:tt)*], async: $async:tt, { $sections:tt $records:tt } }
    ) => {
        $crate::__wirewrap_choose_emitter! {
            $mode $when $alloc { $item lifetimes: $lts }
            {
                $($emit)* counted: $alloc, starts: [$($fallible)? $($start)*],
                start: { inputs: $inputs, hooks: $hooks, async: $async },
                facts: { sections: $sections, winners: $winners, closures: $closures, mistakes: $mistakes }, $records
            }
        }
    };
}

#[cfg(feature = "alloc")]
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_choose_emitter {
    (partial lazy $alloc:tt $head:tt $input:tt) => { $crate::__wirewrap_partial! $input };
    (container lazy $alloc:tt $head:tt $input:tt) => { $crate::__wirewrap_container! $input };
    (container eager $alloc:tt $head:tt $input:tt) => { $crate::__wirewrap_eager! $input };
}

#[cfg(not(feature = "alloc"))]
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_choose_emitter {
    (partial lazy [] $head:tt $input:tt) => { $crate::__wirewrap_partial! $input };
    (container lazy [] $head:tt $input:tt) => { $crate::__wirewrap_container! $input };
    (container eager [] $head:tt $input:tt) => { $crate::__wirewrap_eager! $input };
    ($mode:ident $when:ident [$(.)+] $head:tt $input:tt) => {
        $crate::__wirewrap_abandon! {
            $head
            "an `arc` or `rc` binding needs a feature of wirewrap\n"
            "help: in Cargo.toml, enable `alloc`, or `std`, which implies it"
        }
    };
}
