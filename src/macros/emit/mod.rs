//! From records to items. The modules are listed in the order in which to read them.
//!
//! Everything but the declared struct or module goes into one anonymous constant. In there, `__ww`
//! is `__private`, `__DECLS` is the table of records, and `__Scope` is the type through which
//! constructors get their arguments. The macros for one record take this context:
//!
//! ```text
//! { mode Name 's [fresh] family Error [fallible] [parent records] [parameters,] [arguments,] [where] [Owner] }
//! ```
//!
//! Every name that is bound here begins with `__`: a user's constant would make it a pattern.
//!
//! In a partial the scope has one more parameter, `__Host`, for whatever extends it.

mod names;

mod decls;

mod tables;

mod recipes;

mod wiring;

mod hosting;

mod container;

mod storage;

mod accessors;

mod shutdown;

mod start;

mod partial;

mod checks;

mod export;

/// `head facts`: works out the context, and passes it on as `context head facts`.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_emit {
    (
        { { $mode:tt $name:tt $($item:tt)* } [$($first:tt $($lt:tt)*)?] [$($ty:tt)*] [$($param:tt)*] [$($arg:tt)*] $s:tt [$($fresh:tt)?]
          $family:tt $last:tt [$($error:tt)?] [$($where:tt)*] }
        { $sections:tt $own:tt $all:tt $parents:tt $($facts:tt)* }
    ) => {
        $crate::__wirewrap_emit! {
            @ $mode $family [$($error)? ($crate::__private::Infallible)]
            [$mode $name $s [$($fresh)?] $family]
            [
                [$($error)?] $parents
                [$($fresh,)? $($first, $($lt,)*)? $($param)*] [$($fresh,)? $($first, $($lt,)*)? $($arg)*]
                [$($($lt: $s,)*)? $($ty: $s,)* $($where)*]
            ]
            [$name<$($first, $($lt,)*)? $($arg)*>]
            { { $mode $name $($item)* } [$($first $($lt)*)?] [$($ty)*] [$($param)*] [$($arg)*] $last }
            { $sections $own $all $parents $($facts)* }
        }
    };
    (@ container $family:tt [$error:tt $($default:tt)?] [$($front:tt)*] [$($back:tt)*] $owner:tt $head:tt $facts:tt) => {
        $crate::__wirewrap_if_cells! { $family { $($front)* $error $($back)* $owner } $head $facts }
    };
    (@ partial $family:tt [$error:tt $($default:tt)?] [$($front:tt)*] [$($back:tt)*] [$name:tt $($args:tt)*] $head:tt $facts:tt) => {
        $crate::__wirewrap_partial! {
            { $($front)* $error $($back)* [$name::$name $($args)*] } { $($front)* $error $($back)* [$name::$name $($args)*] } $head $facts
        }
    };
}
