//! The body: one repetition that splits it into bindings, and each of those into its parts.

/// `head fuel [records]; body`
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_bindings {
    (@ends [$name:ident] [;] $($clause:tt)*) => { $($crate::__wirewrap_clause!($clause);)* };
    (@ends [$name:ident] [] $($clause:tt)*) => { $crate::__wirewrap_mistake!(Terminated $name); };
    (@ends [$word:ident $($later:ident)+] $($rest:tt)*) => { $crate::__wirewrap_bindings!(@ends [$($later)+] $($rest)*); };

    (
        $head:tt $fuel:tt $records:tt
        $(; $(#$attr:tt)* $vis:vis $($word:ident)+ : $ty:ty $(as $key:ty)? $(= $make:expr)? $(, $clause:ident $args:tt)*)*;
    ) => {
        $crate::__wirewrap_attributes! {
            $head $fuel $records
            $([$(#$attr)*] { [$($word)+] { [$vis] ($ty) [$(as [($key)])?] [$(= [$make])?] [$([$clause $args])*] } })*
        }
    };

    // The same, but tolerant, to find the binding that lacks a semicolon or a clause's parentheses.
    (
        $head:tt $fuel:tt $records:tt;
        $(
            $(#$attr:tt)* $($word:ident $(($($within:tt)*))?)+ : $ty:ty $(as $key:ty)? $(= $make:expr)?
            $(, $clause:ident $(($($arg:tt)*))?)* $(; $($end:lifetime)?)?
        )*
    ) => {
        $crate::__wirewrap_abandon! {
            $head { $($crate::__wirewrap_bindings!(@ends [$($word)+] [$(; $($end)?)?] $([$clause $(($($arg)*))?])*);)* }
        }
    };
    ($head:tt $($rest:tt)*) => {
        $crate::__wirewrap_abandon! {
            $head
            "expected bindings of the form `[words] name: Type [as Key] [= constructor] [, clause]* ;`\n"
            "help: each binding has a name and a type, and ends with a semicolon, not a comma"
        }
    };
}
