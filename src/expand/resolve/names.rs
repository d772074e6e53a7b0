//! Finding a record by its name. A macro cannot compare two identifiers, but it can write a macro that has an arm for each.
//! Such macros stand at the top of each declaration's constant.
//!
//! The *holder* of a name is its first record, through which it is injected.
//! `__wirewrap_holder! { name number next arguments }` calls `next! { answer arguments }`, where the answer is:
//!
//! | Answer | The holder |
//! |---|---|
//! | `same` | has that number |
//! | `[found]` | has another |
//! | `none`, `taken` | does not exist, or the container has an item of that name |
//!
//! `__wirewrap_written! { name scope next arguments }` answers `[found]`, with the member that is written in that partial.

/// `($) { next [lint levels] arguments } [sections] [own]`: the declaration's constant. It goes on to `verdict.rs`.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_names {
    // [{ {..} (__N0, __N0) { Base [] uart } (&'a Base::__Marker<'a>) 0 {
    //     uart 1 __1 [(__N0, __N0)] [pub] [binds .] [binds .] [binds] [binds] [kept] [] binds inside [kept] [] [] [] found {..}
    // } }]
    // [{ uart 2 [override .] [override .] [kept] [] override inside [kept] [] [] [] found {..} }]
    (
        ($d:tt) { $next:ident [$($lint:tt)*] $args:tt }
        [$({
            $section:tt $Section:tt $identity:tt $entry:tt $first:tt
            $({
                $member:tt $m:tt $link:tt $scope:tt $its_identity:tt
                [$($(binds)? $(override)? $(stores)? . $($its_name:lifetime)?)? $($(omits)? $(needs)? $(results)? $(section)? .)?]
                [$($(binds)? $(override)? $(stores)? $(omits)? . $($acts:lifetime)?)? $($(needs)? $(results)? $(section)? .)?]
                [$(needs $($need:lifetime)?)? $(binds)? $(override)? $(stores)? $(omits)? $(results)? $(section)?]
                [$(section $($nested:lifetime)?)? $(binds)? $(override)? $(stores)? $(omits)? $(results)? $(needs)?]
                [
                    $(parent $($its_parent:lifetime)?)?
                    $(input)? $(atomic)? $(alloc)? $(kept)? $(alias)? $(constant)? $(open)? $(starts)? $(room)?
                ]
                [$($its_list:ident)*]
                $its_role:tt $its_home:tt $its_marks:tt $its_start:tt $its_hook:tt $its_into:tt $theirs:tt $its_more:tt
            })*
        })*]
        [$({
            $name:tt $n:tt
            [$($(binds)? $(override)? $(stores)? $(needs)? . $($holds:lifetime)?)? $($(omits)? $(results)? .)?]
            [$($(override)? $(stores)? $(omits)? . $($wins:lifetime)?)? $($(binds)? $(needs)? $(results)? .)?]
            [
                $(parent $($parent:lifetime)?)?
                $(input)? $(atomic)? $(alloc)? $(kept)? $(alias)? $(constant)? $(open)? $(starts)? $(room)?
            ]
            [$($list:ident)*]
            $role:tt $home:tt $marks:tt $start:tt $hook:tt $into:tt $found:tt $more:tt
        })*]
    ) => {
        $($lint)*
        #[allow(private_bounds, private_interfaces, long_running_const_eval, unused_labels, unused_macros, unused_macro_rules)]
        #[allow(explicit_outlives_requirements, redundant_lifetimes, single_use_lifetimes, clippy::future_not_send)]
        #[allow(clippy::pub_underscore_fields)]
        const _: () = {
            #[allow(unused_imports)]
            use $crate::__private::{self as __ww, digits::*};

            macro_rules! __wirewrap_holder {
                (new $d other:tt $d next:ident $d args:tt) => { $crate::$d next! { taken $d args } };
                (resolve $d other:tt $d next:ident $d args:tt) => { $crate::$d next! { taken $d args } };
                (start $d other:tt $d next:ident $d args:tt) => { $crate::$d next! { taken $d args } };
                (started $d other:tt $d next:ident $d args:tt) => { $crate::$d next! { taken $d args } };
                (shutdown $d other:tt $d next:ident $d args:tt) => { $crate::$d next! { taken $d args } };
                (GRAPH $d other:tt $d next:ident $d args:tt) => { $crate::$d next! { taken $d args } };
                $($($(
                    ($member $m $d next:ident $d args:tt) => { $crate::$d next! { same $d args } };
                    ($member $d other:tt $d($d call:tt)*) => { __wirewrap_written! { $member $scope $d($d call)* } };
                    $($its_name)?
                )?)*)*
                $($(
                    ($name $n $d next:ident $d args:tt) => { $crate::$d next! { same $d args } };
                    ($name $d other:tt $d next:ident $d args:tt) => { $crate::$d next! { [$found] $d args } };
                    $($holds)?
                )?)*
                ($d unknown:tt $d other:tt $d next:ident $d args:tt) => { $crate::$d next! { none $d args } };
            }

            macro_rules! __wirewrap_written {
                $($($(($member $scope $d next:ident $d args:tt) => { $crate::$d next! { [$theirs] $d args } }; $($acts)?)?)*)*
                () => {};
            }

            $crate::__wirewrap_merge! {
                ($d) [$({ [$Section] $identity } $($({ $scope $its_identity } $($nested)?)?)*)*]
                [$($($({ $link [$member $m] { $member $m $its_role $scope } } $($acts)?)?)*)*]
                __wirewrap_verdicts {
                    ($d) $next $args [$($({ $name $n $role $found } $($wins)?)?)*]
                    [$({
                        $section
                        [$([$its_home .] { [$its_role .] $its_marks $its_start $its_hook $its_into $theirs $its_more })*]
                    })*]
                    [$([$home .] { [$role .] $marks $start $hook $into $found $more })*]
                    parents: [$($($($theirs $($its_parent)?)?)*)* $($($found $($parent)?)?)*],
                    joiners: [$($($([$its_list $theirs])*)*)* $($([$list $found])*)*],
                    needs: [$($($($member $($need)?)?)*)*],
                    arrivals: [$({ [$Section] $identity $entry $first } $($({ $scope $its_identity $entry $m } $($nested)?)?)*)*]
                }
            }
        };
    };
}
