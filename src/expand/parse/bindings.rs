//! The body: one repetition that splits it into bindings, and each of those into its pieces.

/// `head carried { ; body } body`: calls `unfold.rs` with each binding as
///
/// ```text
/// { [visibility] [words] [: (Type) [as (Key)]] [= constructor] [clauses] [clauses again] [pattern] }
/// ```
///
/// An optional piece that is present makes rustc copy all that it has matched so far, if another could follow in its place.
/// The user's tokens cannot be laid out to prevent that, so the usual bodies have arms with few such pieces. The first
/// copies for each `as`, and the second for each `=` too.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_body {
    // { ; pub try arc db: Pg as dyn Db = Pg::open, with(url), dispose(Pg::close); input url: Url; }
    (
        { $($head:tt)* } $carried:tt
        {
            $(
                ; $(#$attr:tt)* $vis:vis $($word:ident)+ : $ty:ty $(as $key:ty)?
                $(= $make:expr $(, $clause:ident ($($arg:tt)*))*)?
            )*;
        }
        $($body:tt)*
    ) => {
        $crate::__wirewrap_attributes! {
            __wirewrap_unfold { $($head)* mistakes: {} } $carried
            $([$(#$attr)*] {
                [$vis] [$($word)+] [: ($ty) [$(as ($key))?]] [$(= $make)?]
                [$($([$clause ($($arg)*)])*)?] [$($([$clause . ($($arg)*) .])*)?] [[]]
            })*
        }
    };
    // { ; arc db: Pg, with(url); const url: Url = LOCAL; }
    (
        { $($head:tt)* } $carried:tt
        {
            $(
                ; $(#$attr:tt)* $vis:vis $($word:ident)+ : $ty:ty $(as $key:ty)? $(= $make:expr)?
                $(, $clause:ident ($($arg:tt)*))*
            )*;
        }
        $($body:tt)*
    ) => {
        $crate::__wirewrap_attributes! {
            __wirewrap_unfold { $($head)* mistakes: {} } $carried
            $([$(#$attr)*] {
                [$vis] [$($word)+] [: ($ty) [$(as ($key))?]] [$(= $make)?]
                [$([$clause ($($arg)*)])*] [$([$clause . ($($arg)*) .])*] [[]]
            })*
        }
    };
    ({ $($head:tt)* } $carried:tt $copy:tt $($body:tt)*) => {
        $crate::__wirewrap_bindings! { { $($head)* } $carried [gaps semicolons] {}; $($body)* => }
    };
}

/// `head carried [repairs] { mistakes }; body =>`: the same for any body.
///
/// A pattern is `[[the rest of its path] alone|typed struct|tuple|typed [parts]]`. If the body does not match, each
/// *repair* in turn rewrites it and tries again.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_bindings {
    // ; run flash = blink, with(pin); move hal::Pins(tx: Tx, _) = split; input board: Board { led: Led, .. }; =>
    (
        { $($head:tt)* } $carried:tt $repairs:tt $mistakes:tt
        $(
            ; $(;)* $(#$attr:tt)* $vis:vis $($word:ident)+ $(.. $($rest:lifetime)?)?
            $(:: $segment:ident)* $({ $($field:tt)* })? $(($($element:tt)*) $($tuple:lifetime)?)?
            $(: $ty:ty $(as $key:ty)? $({ $($part:tt)* })?)? $(= $make:expr)? $(, $clause:ident ($($arg:tt)*))*
        )* $(;)+ =>
    ) => {
        $crate::__wirewrap_attributes! {
            __wirewrap_unfold { $($head)* mistakes: $mistakes } $carried
            $([$(#$attr)*] {
                [$vis] [$($word)+ $(__rest $($rest)?)? $(__tuple $($tuple)?)?] [$(: ($ty) [$(as ($key))?])?] [$(= $make)?]
                [$([$clause ($($arg)*)])*] [$([$clause . ($($arg)*) .])*]
                [
                    [$($segment)*] $(alone struct [$($field)*])? $(alone tuple [$($element)*])?
                    $($(typed typed [$($part)*])?)?
                ]
            })*
        }
    };

    // After a visibility, rustc lets a pattern above have a word or a tuple, but not either. This puts a word
    // before each tuple, and makes up for a type, a constructor or a last semicolon that is yet to be typed.
    //
    // ; (tx: Tx, rx: Rx) = split; uart: ; clock: Clock = ; led: Led =>
    (
        $head:tt $carried:tt [gaps $($repair:ident)*] {}
        $(
            ; $(#$attr:tt)* $(($($element:tt)*))? $($word:ident $(($($within:tt)*))? $(:: $($colons:lifetime)?)?
                $(.. $($rest:lifetime)?)?)*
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
                ; $(#$attr)* $(__nothing ($($element)*))? $($word $(($($within)*))? $(:: $($colons)?)? $(.. $($rest)?)?)*
                $({ $($field)* })?
                $(: $ty $(as $key)? $({ $($part)* })?)? $(: $crate::__private::mistake::Unwritten $($untyped)?)?
                $(= $make)? $(= __ww::any::<__ww::mistake::Erroneous<[(); __SOUND]>>() $($unmade)?)? $(, $clause ($($arg)*))*
            )*; =>
        }
    };
    ($head:tt $carried:tt [$(gaps)? $(semicolons $($repair:lifetime)?)?] $mistakes:tt $($body:tt)*) => {
        $crate::__wirewrap_repair! {
            __wirewrap_bindings $head $carried [$(semicolons $($repair)?)?] $mistakes $($body)*
        }
    };
}
