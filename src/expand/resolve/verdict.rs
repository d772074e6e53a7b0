//! Each record's *verdict*. `__wirewrap_verdict! { id next arguments }` calls `next! { verdict arguments }`, and no other macro
//! decides it.
//!
//! | Verdict | The record |
//! |---|---|
//! | `same` | is live |
//! | `replaced found` | has given way to that override, the outermost, or is the twin of that record |
//! | `omitted number` | is left out by that `omit` |
//! | `displaced found` | is storage whose name that storage has taken |
//! | `[found]`, `taken` | is a duplicate, which the first checks report |
//!
//! `__wirewrap_repeats!` tells what `merge.rs` has found, by calling `next! { answer arguments }`:
//!
//! | Question | Answer |
//! |---|---|
//! | `twin number next arguments` | `same`, or the scope of the original |
//! | `name name next arguments` | `same`, or `taken` if the name is repeated |
//! | `either name number next arguments` | `same` if both of those are |
//! | `all next arguments` | `[twins] [repeated names]` |

/// `{ what merge.rs has found } { ($) next arguments [own winners] lists }`: the macros.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_verdicts {
    // { winners: [{ uart 3 override [(__N0, __N0)] }], twins: [{ led 7 [(__N0, __N0)] }], repeated: [store] }
    // { ($) next {..} [{ uart 9 override found }] .. }
    (
        {
            winners: [$({ $inner:tt $inner_n:tt $inner_role:tt [$($section:tt)+] })*],
            twins: [$({ $twin:tt $twin_n:tt $original:tt })*], repeated: [$($repeated:tt)*]
        }
        { ($d:tt) $next:ident $args:tt [$({ $own:tt $own_n:tt $own_role:tt $own_found:tt })*] $($lists:tt)* }
    ) => {
        macro_rules! __wirewrap_verdict {
            ({ $d name:tt $d n:tt binds [] } $d next:ident $d args:tt) => {
                __wirewrap_holder! { $d name $d n $d next $d args }
            };
            $(
                ({ $own $d n:tt needs $d from:tt } $d next:ident $d args:tt) => {
                    $crate::__wirewrap_outcome! { need of $own_role $own_n $d next $d args }
                };
                ({ $own $d n:tt results $d from:tt } $d next:ident $d args:tt) => { $crate::$d next! { same $d args } };
                ({ $own $own_n $d role:tt $d from:tt } $d next:ident $d args:tt) => {
                    __wirewrap_holder! { $own $own_n __wirewrap_outcome { wins $d next $d args } }
                };
                ({ $own $d n:tt $d role:tt $d from:tt } $d next:ident $d args:tt) => {
                    $crate::__wirewrap_outcome! { loses to $own_role $own_n $own_found $d next $d args }
                };
            )*
            $(
                ({ $twin $twin_n $d($d id:tt)* } $d($d call:tt)*) => {
                    __wirewrap_written! { $twin $original __wirewrap_outcome { original $d($d call)* } }
                };
            )*
            // An override reaches what its own partial extends. Through a twin, it also reaches the original.
            $(({ $repeated $d($d id:tt)* } $d($d call:tt)*) => { __wirewrap_winner! { $repeated $d($d id)* $d($d call)* } };)*
            $(
                ({ $twin $d n:tt $d role:tt $d from:tt } $d($d call:tt)*) => {
                    __wirewrap_winner! { $twin $d n $d role [] $d($d call)* }
                };
            )*
            $(({ $inner $d($d id:tt)* } $d($d call:tt)*) => { __wirewrap_winner! { $inner $d($d id)* $d($d call)* } };)*
            ($d id:tt $d next:ident $d args:tt) => { $crate::$d next! { same $d args } };
        }

        macro_rules! __wirewrap_winner {
            $(
                ($inner $d n:tt needs $d from:tt $d next:ident $d args:tt) => { $crate::$d next! { same $d args } };
                ($inner $d n:tt results $d from:tt $d next:ident $d args:tt) => { $crate::$d next! { same $d args } };
                ($inner $inner_n $d role:tt $d from:tt $d next:ident $d args:tt) => { $crate::$d next! { same $d args } };
                (
                    $inner $d n:tt $d role:tt [$d({ $d Partial:tt [$($section)+ $d($d deeper:tt)*] $d doors:tt })?]
                    $d($d call:tt)*
                ) => {
                    __wirewrap_written! { $inner [$($section)+] __wirewrap_outcome { $inner_role $inner_n $d($d call)* } }
                };
            )*
            ($d name:tt $d n:tt $d role:tt $d from:tt $d next:ident $d args:tt) => { $crate::$d next! { same $d args } };
        }

        macro_rules! __wirewrap_repeats {
            $((twin $twin_n $d next:ident $d args:tt) => { $crate::$d next! { $original $d args } };)*
            $((name $repeated $d next:ident $d args:tt) => { $crate::$d next! { taken $d args } };)*
            $((either $repeated $d n:tt $d next:ident $d args:tt) => { $crate::$d next! { taken $d args } };)*
            (either $d name:tt $d($d call:tt)*) => { __wirewrap_repeats! { twin $d($d call)* } };
            (all $d next:ident $d args:tt) => { $crate::$d next! { [$({ $twin $twin_n $original })*] [$($repeated)*] $d args } };
            ($d question:tt $d record:tt $d next:ident $d args:tt) => { $crate::$d next! { same $d args } };
        }

        $crate::$next! { ($d) $args $($lists)* }
    };
}

/// The verdict on a record that has the name of a winner, or is one, and that on a twin.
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

    // A twin shares the lot of its original.
    ([{ id: $id:tt, $($view:tt)* }] { original $next:ident $args:tt }) => {
        __wirewrap_verdict! { $id __wirewrap_outcome { twin of { id: $id, $($view)* } $next $args } }
    };
    (same { twin of $found:tt $next:ident $args:tt }) => { $crate::$next! { replaced $found $args } };
    ($verdict:ident $by:tt { twin of $found:tt $next:ident $args:tt }) => { $crate::$next! { $verdict $by $args } };

    ([$winner:tt] { $role:ident $n:tt $next:ident $args:tt }) => {
        $crate::__wirewrap_outcome! { loses to $role $n $winner $next $args }
    };
}

/// `verdict { { tokens } else { tokens } }`: the first if the record is live.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_if_live {
    (same { { $($then:tt)* } $(else $else:tt)? }) => { $($then)* };
    (
        $(taken)? $(none)? $(replaced $by:tt)? $(displaced $storage:tt)? $(omitted $omit:tt)? $([$($holder:tt)*])?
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
/// one only if it shadows a parent. A twin has none. A duplicate has, so that no missing binding is reported too.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_if_keyed {
    ({ $name:tt $n:tt override $from:tt } $then:tt else $else:tt) => {
        __wirewrap_holder! { $name $n __wirewrap_if_live { $then else $else } }
    };
    ({ $name:tt $n:tt $role:tt [$from:tt] } $then:tt else $else:tt) => {
        __wirewrap_repeats! { twin $n __wirewrap_if_live { $then else $else } }
    };
    ($id:tt { $($then:tt)* } else $else:tt) => { $($then)* };
}
