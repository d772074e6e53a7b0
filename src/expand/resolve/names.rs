//! Finding a record by its name, and reaching its verdict. A macro cannot compare two identifiers, but it can
//! write a macro that has an arm for each. Two such macros stand at the top of each declaration's constant.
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
//! `__wirewrap_verdict! { id next arguments }` does the same with a record's verdict. No other macro decides it.
//!
//! | Verdict | The record |
//! |---|---|
//! | `same` | is live |
//! | `replaced found` | has given way to that override, the outermost |
//! | `omitted number` | is left out by that `omit` |
//! | `displaced found` | is storage whose name that storage has taken |
//! | `[found]`, `taken` | is a duplicate, which the first checks report |

/// `($) { next [lint levels] arguments } [sections] [own]`: the declaration's constant.
///
/// The *winners* are the records that can take another's place. The outermost is listed last and must be tried
/// first, so those of the partials are reversed.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_names {
    // [{ {..} { uart 1 [binds .] [binds .] [binds] [kept] [] binds inside [kept] [] [] [] { id: .. } {..} } }]
    // [{ uart 2 [override .] [override .] [kept] [] override inside [kept] [] [] [] { id: .. } {..} }]
    (
        $d:tt $call:tt
        [$({
            $section:tt
            $({
                $member:tt $m:tt
                [$($(binds)? $(override)? $(stores)? . $($its_name:lifetime)?)? $($(omits)? $(needs)? $(results)? $(section)? .)?]
                [$($(override)? $(stores)? $(omits)? . $($it_wins:lifetime)?)? $($(binds)? $(needs)? $(results)? $(section)? .)?]
                [$(needs $($need:lifetime)?)? $(binds)? $(override)? $(stores)? $(omits)? $(results)? $(section)?]
                [
                    $(parent $($its_parent:lifetime)?)? $(input)? $(atomic)? $(alloc)? $(kept)? $(alias)? $(constant)? $(starts)?
                    $(room)?
                ]
                [$($its_list:ident)*]
                $its_role:tt $its_home:tt $its_marks:tt $its_start:tt $its_hook:tt $its_into:tt $theirs:tt $its_more:tt
            })*
        })*]
        [$({
            $name:tt $n:tt
            [$($(binds)? $(override)? $(stores)? $(needs)? . $($holds:lifetime)?)? $($(omits)? $(results)? .)?]
            [$($(override)? $(stores)? $(omits)? . $($wins:lifetime)?)? $($(binds)? $(needs)? $(results)? .)?]
            [$(parent $($parent:lifetime)?)? $(input)? $(atomic)? $(alloc)? $(kept)? $(alias)? $(constant)? $(starts)? $(room)?]
            [$($list:ident)*]
            $role:tt $home:tt $marks:tt $start:tt $hook:tt $into:tt $found:tt $more:tt
        })*]
    ) => {
        $crate::__wirewrap_reverse! {
            __wirewrap_names [$($($({ $member $m $its_role $theirs } $($it_wins)?)?)*)*] []
            {
                $d $call winners: [$($({ $name $n $role $found } $($wins)?)?)*],
                holders: [$($($({ $member $m $theirs } $($its_name)?)?)*)* $($({ $name $n $found } $($holds)?)?)*],
                [$({
                    $section
                    [$([$its_home .] { [$its_role .] $its_marks $its_start $its_hook $its_into $theirs $its_more })*]
                })*]
                [$([$home .] { [$role .] $marks $start $hook $into $found $more })*]
                parents: [$($($($theirs $($its_parent)?)?)*)* $($($found $($parent)?)?)*],
                joiners: [$($($([$its_list $member $m])*)*)* $($([$list $name $n])*)*], needs: [$($($($member $($need)?)?)*)*]
            }
        }
    };
    // [] { ($) { next [] {..} } winners: [{ uart 2 override found }], holders: [{ uart 1 found } { uart 2 found }], .. }
    (
        [$({ $inner:tt $inner_n:tt $inner_role:tt $inner_found:tt })*]
        {
            ($d:tt) { $next:ident [$($lint:tt)*] $args:tt } winners: [$({ $own:tt $own_n:tt $own_role:tt $own_found:tt })*],
            holders: [$({ $name:tt $n:tt $found:tt })*], $($lists:tt)*
        }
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
                $(
                    ($name $n $d next:ident $d args:tt) => { $crate::$d next! { same $d args } };
                    ($name $d other:tt $d next:ident $d args:tt) => { $crate::$d next! { [$found] $d args } };
                )*
                ($d unknown:tt $d other:tt $d next:ident $d args:tt) => { $crate::$d next! { none $d args } };
            }

            macro_rules! __wirewrap_verdict {
                ({ $d name:tt $d n:tt binds [] } $d next:ident $d args:tt) => {
                    __wirewrap_holder! { $d name $d n $d next $d args }
                };
                $(
                    ({ $own $d n:tt needs $d from:tt } $d next:ident $d args:tt) => {
                        $crate::__wirewrap_outcome! { need of $own_role $own_n $d next $d args }
                    };
                )*
                ({ $d name:tt $d n:tt $d(needs)? $d(results)? [$d($d from:tt)?] } $d next:ident $d args:tt) => {
                    $crate::$d next! { same $d args }
                };
                $(
                    ({ $own $own_n $d role:tt $d from:tt } $d next:ident $d args:tt) => {
                        __wirewrap_holder! { $own $own_n __wirewrap_outcome { wins $d next $d args } }
                    };
                    ({ $own $d n:tt $d role:tt $d from:tt } $d next:ident $d args:tt) => {
                        $crate::__wirewrap_outcome! { loses to $own_role $own_n $own_found $d next $d args }
                    };
                )*
                $(
                    ({ $inner $inner_n $d role:tt $d from:tt } $d next:ident $d args:tt) => {
                        __wirewrap_holder! { $inner $inner_n __wirewrap_outcome { wins $d next $d args } }
                    };
                    ({ $inner $d n:tt $d role:tt $d from:tt } $d next:ident $d args:tt) => {
                        $crate::__wirewrap_outcome! { loses to $inner_role $inner_n $inner_found $d next $d args }
                    };
                )*
                ({ $d name:tt $d n:tt $d role:tt $d from:tt } $d next:ident $d args:tt) => {
                    __wirewrap_holder! { $d name $d n $d next $d args }
                };
            }

            // The verdicts on a list of inputs, at one level of recursion for each. See `sift.rs`.
            macro_rules! __wirewrap_sift {
                ([$d({ $d name:tt $d n:tt [] $d own:tt })*] [$d($d kept:tt)*] $d next:ident $d args:tt) => {
                    $crate::$d next! { $d args $d($d kept)* $d($d own)* }
                };
                $(
                    ([{ $own $d n:tt [$d from:tt] $d input:tt } $d($d more:tt)*] $d($d state:tt)*) => {
                        __wirewrap_sift! { [$d($d more)*] $d($d state)* }
                    };
                )*
                $(
                    ([{ $inner $inner_n $d from:tt $d input:tt } $d($d more:tt)*] [$d($d kept:tt)*] $d($d call:tt)*) => {
                        __wirewrap_sift! { [$d($d more)*] [$d($d kept)* $d input] $d($d call)* }
                    };
                    ([{ $inner $d n:tt $d from:tt $d input:tt } $d($d more:tt)*] $d($d state:tt)*) => {
                        __wirewrap_sift! { [$d($d more)*] $d($d state)* }
                    };
                )*
                ([{ $d name:tt $d n:tt $d from:tt $d input:tt } $d($d more:tt)*] [$d($d kept:tt)*] $d($d call:tt)*) => {
                    __wirewrap_sift! { [$d($d more)*] [$d($d kept)* $d input] $d($d call)* }
                };
            }

            $crate::$next! { ($d) $args $($lists)* }
        };
    };
}

/// The verdict on a record that has the name of a winner, or is one.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_outcome {
    (loses to override $n:tt $found:tt $next:ident $args:tt) => { $crate::$next! { replaced $found $args } };
    (loses to stores $n:tt $found:tt $next:ident $args:tt) => { $crate::$next! { displaced $found $args } };
    (loses to omits $n:tt $found:tt $next:ident $args:tt) => { $crate::$next! { omitted $n $args } };

    (need of omits $n:tt $next:ident $args:tt) => { $crate::$next! { omitted $n $args } };
    (need of $role:ident $n:tt $next:ident $args:tt) => { $crate::$next! { same $args } };

    // What is written here cannot be replaced here.
    ([{ id: { $name:tt $n:tt $role:tt [] }, $($view:tt)* }] { wins $next:ident $args:tt }) => {
        $crate::$next! { [{ id: { $name $n $role [] }, $($view)* }] $args }
    };
    (taken { wins $next:ident $args:tt }) => { $crate::$next! { taken $args } };
    ($(same)? $(none)? $([$member:tt])? { wins $next:ident $args:tt }) => { $crate::$next! { same $args } };
}

/// `verdict { { tokens } else { tokens } }`: the first if the record is live.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_if_live {
    (same { { $($then:tt)* } $(else $else:tt)? }) => { $($then)* };
    (
        $(taken)? $(none)? $(replaced $by:tt)? $(displaced $storage:tt)? $(omitted $omit:tt)? $([$holder:tt])?
        { $then:tt $(else { $($else:tt)* })? }
    ) => {
        $($($else)*)?
    };
}

/// `verdict { next arguments found { tokens } }`: calls `next! { arguments found }` with the record that is in use
/// for the name: this one, or its override. The tokens stand for that if there is neither.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_in_use {
    (replaced $found:tt { $next:ident $args:tt $loser:tt $else:tt }) => { $crate::$next! { $args $found } };
    ($(omitted $omit:tt)? $(displaced $storage:tt)? { $next:ident $args:tt $found:tt { $($else:tt)* } }) => { $($else)* };
    ($(same)? $(taken)? $([$holder:tt])? { $next:ident $args:tt $found:tt $else:tt }) => { $crate::$next! { $args $found } };
}

/// `id { tokens } else { tokens }`: the first if the record is injected through a row of its own. An override has
/// one only if it shadows a parent. A duplicate has, so that no missing binding is reported too.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_if_keyed {
    ({ $name:tt $n:tt override $from:tt } $then:tt else $else:tt) => {
        __wirewrap_holder! { $name $n __wirewrap_if_live { $then else $else } }
    };
    ($id:tt { $($then:tt)* } else $else:tt) => { $($then)* };
}

/// `next [items] [reversed] arguments`: calls `next! { [items, reversed] arguments }`.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_reverse {
    ($next:ident [$($last:tt)?] [$($done:tt)*] $args:tt) => { $crate::$next! { [$($last)? $($done)*] $args } };
    (
        $next:ident
        [
            $a:tt $b:tt $c:tt $d:tt $e:tt $f:tt $g:tt $h:tt $i:tt $j:tt $k:tt $l:tt $m:tt $n:tt $o:tt $p:tt $($rest:tt)*
        ]
        [$($done:tt)*] $args:tt
    ) => {
        $crate::__wirewrap_reverse! { $next [$($rest)*] [$p $o $n $m $l $k $j $i $h $g $f $e $d $c $b $a $($done)*] $args }
    };
    ($next:ident [$a:tt $b:tt $($c:tt $($d:tt $($rest:tt)*)?)?] [$($done:tt)*] $args:tt) => {
        $crate::__wirewrap_reverse! { $next [$($($($rest)*)?)?] [$($($d)? $c)? $b $a $($done)*] $args }
    };
}
