//! The body: one repetition that splits it into bindings, and each of those into its pieces.

/// `head carried { ; body } body`: notes whether the body may have closures.
///
/// To find out whether an expression that has been matched is a closure takes a constant, which
/// adds a tenth to the time that it takes to check a binding.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_body {
    (
        { $($head:tt)* } $carried:tt
        {
            $(
                ; $(#$attr:tt)* $vis:vis $($word:ident)+ : $ty:ty $(as $key:ty)? $(, $alone:ident $its_args:tt)*
                $(= $($path:ident)::+ $(, $clause:ident $args:tt)*)?
            )*;
        }
        $($body:tt)*
    ) => {
        $crate::__wirewrap_bindings! { { $($head)* closures: [], } $carried [gaps semicolons] {}; $($body)* => }
    };
    ({ $($head:tt)* } $carried:tt $copy:tt $($body:tt)*) => {
        $crate::__wirewrap_bindings! { { $($head)* closures: [maybe], } $carried [gaps semicolons] {}; $($body)* => }
    };
}

/// `head carried [repairs] { mistakes }; body =>`
///
/// If the body does not match, each *repair* in turn rewrites it and tries again.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_bindings {
    // The usual forms, laid out so that rustc matches them in linear time.
    (
        { $($head:tt)* } $carried:tt [gaps semicolons] {}
        $(
            ; $(#$attr:tt)* $vis:vis $($word:ident)+ : $ty:ty $(as $key:ty)?
            $(= $make:expr $(, $clause:ident ($($arg:tt)*))*)?
        )*; =>
    ) => {
        $crate::__wirewrap_attributes! {
            __wirewrap_unfold { $($head)* mistakes: {} } $carried
            $([$(#$attr)*] { [$vis] [$($word)+] [: ($ty) [$(as ($key))?]] [$(= $make)?] [$($([$clause ($($arg)*)])*)?] [] })*
        }
    };
    (
        { $($head:tt)* } $carried:tt $repairs:tt $mistakes:tt
        $(
            ; $(;)* $(#$attr:tt)* $vis:vis $($word:ident)+
            $($(:: $segment:ident)* { $($field:tt)* })? $(($($element:tt)*) $($tuple:lifetime)?)?
            $(: $ty:ty $(as $key:ty)? $({ $($part:tt)* })?)? $(= $make:expr)? $(, $clause:ident ($($arg:tt)*))*
        )* $(;)+ =>
    ) => {
        $crate::__wirewrap_attributes! {
            __wirewrap_unfold { $($head)* mistakes: $mistakes } $carried
            $([$(#$attr)*] {
                [$vis] [$($word)+ $(__tuple $($tuple)?)?] [$(: ($ty) [$(as ($key))?])?] [$(= $make)?] [$([$clause ($($arg)*)])*]
                [
                    $(alone struct [$($segment)*] [$($field)*])? $(alone tuple [] [$($element)*])?
                    $($(typed typed [] [$($part)*])?)?
                ]
            })*
        }
    };

    // After a visibility, rustc lets a pattern above have a word or a tuple, but not either. This puts a word
    // before each tuple, and makes up for a type, a constructor or a last semicolon that is yet to be typed.
    (
        $head:tt $carried:tt [gaps $($repair:ident)*] {}
        $(
            ; $(#$attr:tt)* $(($($element:tt)*))? $($word:ident $(($($within:tt)*))? $(:: $($colons:lifetime)?)?)*
            $({ $($field:tt)* })? $(: $ty:ty $(as $key:ty)? $({ $($part:tt)* })?)? $(: $(@ $untyped:lifetime)?)?
            $(= $(@ $unmade:lifetime)?)? $(= $make:expr)? $(, $clause:ident ($($arg:tt)*))* $(=> $($end:lifetime)?)?
        )*
    ) => {
        $crate::__wirewrap_bindings! {
            $head $carried [$($repair)*]
            {$(
                $crate::__wirewrap_unfinished! { [$(: $($untyped)?)?] [$(= $($unmade)?)?] [$(=> $($end)?)?] $($word)* }
            )*}
            $(
                ; $(#$attr)* $(__nothing ($($element)*))? $($word $(($($within)*))? $(:: $($colons)?)?)* $({ $($field)* })?
                $(: $ty $(as $key)? $({ $($part)* })?)? $(: $crate::__private::mistake::Unwritten $($untyped)?)?
                $(= $make)? $(= __ww::any::<__ww::mistake::Erroneous<[(); __SOUND]>>() $($unmade)?)? $(, $clause ($($arg)*))*
            )*; =>
        }
    };
    ($head:tt $carried:tt [$(gaps)? $(semicolons $($repair:lifetime)?)?] $mistakes:tt $($body:tt)*) => {
        $crate::__wirewrap_repair! { $head $carried [$(semicolons $($repair)?)?] $mistakes $($body)* }
    };
}
