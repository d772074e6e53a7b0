//! The anonymous constant of a declaration: what containers and partials share, and the call of the
//! emitter for the rest. It sorts the views into a list for each.

/// `emitter { its labels } { labels } { facts } $(tag [tag] [role] [holds] [marks] [start] [into] [after] [hook] views..)*`
///
/// `table` is the generics of `__Table`, which are `plain` without their bounds. `alone` is its
/// arguments if it has no host, for which `generics` suffice.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_block {
    (
        $emitter:ident $its_labels:tt
        {
            name: $Name:ident, mode: $mode:ident, self: $s:tt, owner: $Owner:tt, vis: $vis:tt, lints: [$($lint:tt)*],
            generic: $generic:tt, generics: $generics:tt, table: $table:tt, plain: $plain:tt, alone: $alone:tt,
            phantom: $phantom:tt, last: $last:tt, also: $also:tt, reserved: [$($reserved:ident)*]
        }
        {
            sections: $sections:tt, winners: [$([$winner:tt $winner_n:tt])*], closures: [$(maybe $($closures:lifetime)?)?],
            mistakes: $mistakes:tt
        }
        $(
            $tag:ident [$(section $($section:lifetime)?)? $(member $($member:lifetime)?)? $(own)?]
            [
                $(section)? $(omits $($omits:lifetime)?)? $(results $($results:lifetime)?)?
                $(override $($override:lifetime)?)? $(needs $($needs:lifetime)?)? $(binds $($binds:lifetime)?)?
            ]
            [$(holds $($holds:lifetime)?)?]
            [
                $(parent $($parent:lifetime)?)? $(input $($input:lifetime)?)? $(alias $($alias:lifetime)?)?
                $(constant $($constant:lifetime)?)? $(step)? $(room $($room:lifetime)?)? $(alloc $($alloc:lifetime)?)?
                $(kept $($kept:lifetime)?)?
            ]
            [$(PART $($part:lifetime)?)? $(EAGER)? $(TRY)? $(ASYNC)?] [$($list:ident)*] [$($after:ident)*]
            [$([$($hook:tt)+] $($hooked:lifetime)?)?] $name:tt $n:tt $field_vis:tt
            found $found:tt face $face:tt failure $failure:tt key $key:tt edges $edges:tt decl $decl:tt
            own [$($maker:tt $written:tt)?] rare $rare:tt
        )*
    ) => {
        $($lint)*
        #[allow(private_bounds, private_interfaces)]
        #[allow(explicit_outlives_requirements, redundant_lifetimes, single_use_lifetimes, clippy::future_not_send)]
        const _: () = {
            #[allow(unused_imports)]
            use $crate::__private::{self as __ww, digits::*};

            // `names.rs` explains these three.
            #[allow(unused_macros, unused_macro_rules)]
            macro_rules! __wirewrap_holder {
                $(($reserved $other:tt $next:ident $args:tt) => { $crate::$next! { taken $args } };)*
                $($(
                    ($name $n $next:ident $args:tt) => { $crate::$next! { same $args } };
                    ($name $other:tt $next:ident $args:tt) => { $crate::$next! { [$found] $args } $($holds)? };
                )?)*
                ($unknown:tt $other:tt $next:ident $args:tt) => { $crate::$next! { none $args } };
            }

            #[allow(unused_macros, unused_macro_rules)]
            macro_rules! __wirewrap_winner {
                $(
                    ($winner $winner_n $next:ident $args:tt) => { $crate::$next! { same $args } };
                    ($winner $other:tt $next:ident $args:tt) => { __wirewrap_winner! { #$winner_n $next $args } };
                )*
                $(
                    $((#$n $next:ident $args:tt) => { $crate::$next! { [$found] $args } $($override)? };)?
                    $((#$n $next:ident $args:tt) => { $crate::$next! { [$found] $args } $($omits)? };)?
                )*
                ($unknown:tt $other:tt $next:ident $args:tt) => { $crate::$next! { none $args } };
            }

            #[allow(unused_macros, unused_macro_rules)]
            macro_rules! __wirewrap_recall {
                $(
                    (arity $make:tt) => { __ww::Arity<{ __ww::arity($crate::__private::stringify!($make)) }> };
                    (make $root:tt $make:tt) => {
                        __ww::make_any($root, __ww::PhantomData::<(_, __wirewrap_recall!(arity $make))>, 0, $make, __ww::itself)
                    };
                    $($closures)?
                )?
                (arity $make:tt) => { __ww::AnyArity };
                (make $root:tt $make:tt) => { __ww::make($root, __ww::PhantomData, 0, $make, __ww::itself) };
                (parents $next:ident $args:tt) => { $crate::$next! { [$($($found $($parent)?)?)*] $args } };
                (joiners $next:ident $args:tt) => { $crate::$next! { [$($([$list $found])*)*] $args } };
                (needs $next:ident $args:tt) => { $crate::$next! { [$($($name $($needs)?)?)*] $args } };
            }

            $crate::__wirewrap_tables! {
                $Name $generic $generics $alone $phantom, mistakes: $mistakes, also: $also, sections: $sections,
                parents: [$($($key $($parent)?)?)*], decls: [$($decl)*], edges: [$($edges)*]
            }
            $crate::__wirewrap_scope! { $vis $table $plain $Owner }
            $crate::__wirewrap_code! {
                $table $mode, makers: [$($($maker)?)*], hooks: [$($($rare $($hooked)?)?)*], splits: [$($($rare $($results)?)?)*]
            }

            #[allow(deprecated)]
            const _: () = {
                $crate::__wirewrap_rivals! {
                    $generics $generic $mode $s, alone: $alone, last: $last, sections: $sections,
                    parents: [$($($key $($parent)?)?)*], $($tag $n $key)*
                }
                $($(__wirewrap_holder! { $name $n __wirewrap_lookup { { $table $mode $Name $s $written } $found } })?)*
                $crate::__wirewrap_hosting! {
                    $table $mode $Name $s $sections $($($tag $found $($section)?)? $($tag $found $($member)?)?)*
                }
            };

            $crate::$emitter! {
                $its_labels
                {
                    parents: [$($($found $($parent)?)?)*], inputs: [$($($name $found $($input)?)?)*],
                    aliases: [$($(. $($alias)?)?)*], omits: [$($(. $($omits)?)?)*], rooms: [$($(. $($room)?)?)*],
                    afters: [$($($after)*)*], counted: [$($($found $($alloc)?)?)*],
                    constants: [$($($found $($constant)?)?)*], parts: [$($($found $($part)?)?)*],
                    hooked: [$($({ $n $found $failure } $($hooked)?)?)*], kept: [$($($name $n $($kept)?)?)*],
                    firsts: { [$($($name $field_vis $($binds)?)?)*] [$($($name $n $field_vis $($override)?)?)*] }
                }
                [$({ $n $found $face $failure [$($list)*] })*]
            }
        };
    };
}
