//! The body: one repetition that splits it into bindings, and each of those into its pieces.

/// `head fuel carried { ; body } body`: notes whether the body may have closures.
///
/// To find out whether an expression that has been matched is a closure takes a constant, which
/// adds a tenth to the time that it takes to check a binding.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_body {
    (
        { $($head:tt)* } $fuel:tt $carried:tt
        {
            $(
                ; $(#$attr:tt)* $vis:vis $($word:ident)+ : $ty:ty $(as $key:ty)? $(, $alone:ident $its_args:tt)*
                $(= $($path:ident)::+ $(, $clause:ident $args:tt)*)?
            )*;
        }
        $($body:tt)*
    ) => {
        $crate::__wirewrap_bindings! { { $($head)* closures: [], } $fuel $carried [tuples semicolons] {}; $($body)* }
    };
    ({ $($head:tt)* } $fuel:tt $carried:tt $copy:tt $($body:tt)*) => {
        $crate::__wirewrap_bindings! { { $($head)* closures: [maybe], } $fuel $carried [tuples semicolons] {}; $($body)* }
    };
}

/// `head fuel carried [repairs] { mistakes }; body`
///
/// If the body does not match, each *repair* in turn rewrites it and tries again. A declaration that
/// is repaired is still expanded, with its mistakes, so that an editor has the rest of it.
///
/// `__draft` is there for rust-analyzer, which completes nothing as deep as the rest of the expansion.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_bindings {
    // The usual forms, laid out so that rustc matches them in linear time.
    (
        { $($head:tt)* } $fuel:tt $carried:tt [tuples semicolons] {}
        $(
            ; $(#$attr:tt)* $vis:vis $($word:ident)+ : $ty:ty $(as $key:ty)?
            $(= $make:expr $(, $clause:ident ($($arg:tt)*))*)?
        )*;
    ) => {
        #[allow(unexpected_cfgs)]
        const _: () = {
            #[cfg(rust_analyzer)]
            fn __draft() { $(let _: $ty; $(let _: $key;)? $(let _ = $make;)?)* }
        };
        $crate::__wirewrap_attributes! {
            __wirewrap_patterns { $($head)* mistakes: {} } $fuel $carried
            $([$(#$attr)*] { [$vis] [$($word)+] [: ($ty) [$(as ($key))?]] [$(= $make)?] [$($([$clause ($($arg)*)])*)?] [] })*
        }
    };
    (
        { $($head:tt)* } $fuel:tt $carried:tt $repairs:tt $mistakes:tt
        $(
            ; $(;)* $(#$attr:tt)* $vis:vis $($word:ident)+
            $($(:: $segment:ident)* { $($field:tt)* })? $(($($element:tt)*))?
            $(: $ty:ty $(as $key:ty)?)? $(= $make:expr)? $(, $clause:ident ($($arg:tt)*))*
        )* $(;)+
    ) => {
        #[allow(unexpected_cfgs)]
        const _: () = {
            #[cfg(rust_analyzer)]
            fn __draft() { $($(let _: $ty; $(let _: $key;)?)? $(let _ = $make;)?)* }
        };
        $crate::__wirewrap_attributes! {
            __wirewrap_patterns { $($head)* mistakes: $mistakes } $fuel $carried
            $([$(#$attr)*] {
                [$vis] [$($word)+] [$(: ($ty) [$(as ($key))?])?] [$(= $make)?] [$([$clause ($($arg)*)])*]
                [$(__results struct [$($segment)*] [$($field)*])? $(__results tuple [] __tuple [$($element)*])?]
            })*
        }
    };

    // After a visibility, rustc lets a pattern above have a word or a tuple, but not either.
    (
        $head:tt $fuel:tt $carried:tt [tuples $($repair:ident)*] $mistakes:tt
        $(
            ; $(#$attr:tt)* $(($($element:tt)*))? $($word:ident $(($($within:tt)*))? $(:: $($colons:lifetime)?)?)*
            $({ $($field:tt)* })? $(: $ty:ty $(as $key:ty)?)? $(= $make:expr)? $(, $clause:ident ($($arg:tt)*))*
        )*
    ) => {
        $crate::__wirewrap_bindings! {
            $head $fuel $carried [$($repair)*] $mistakes
            $(
                ; $(#$attr)* $(__nothing ($($element)*))? $($word $(($($within)*))? $(:: $($colons)?)?)*
                $({ $($field)* })? $(: $ty $(as $key)?)? $(= $make)? $(, $clause ($($arg)*))*
            )*
        }
    };
    ($head:tt $fuel:tt $carried:tt [tuples $($repair:ident)*] $mistakes:tt $($body:tt)*) => {
        $crate::__wirewrap_bindings! { $head $fuel $carried [$($repair)*] $mistakes $($body)* }
    };

    // After a type, rustc could not tell `as` from the first word of the next binding.
    ($head:tt $fuel:tt $carried:tt [semicolons] {} $($token:tt)*) => {
        #[allow(unused_macro_rules)]
        macro_rules! __wirewrap_if_written {
            $(($token $then:tt $else:tt) => { $crate::__wirewrap_bindings! $then };)*
            (as $then:tt $else:tt) => { $crate::__wirewrap_bindings! $else };
        }
        __wirewrap_if_written! { as { $head $fuel $carried [] {} } { $head $fuel $carried [words] {} $($token)* } }
    };
    // Word by word, with every piece optional.
    (
        $head:tt $fuel:tt $carried:tt [words] {} $(;)+
        $(
            $(#$attr:tt)* $word:ident $(:: $segment:ident)* $(($($within:tt)*))? $({ $($field:tt)* })?
            $(: ; $($untyped:lifetime)?)? $(: $($typed:lifetime)? $ty:ty)?
            $(= ; $($unmade:lifetime)?)? $(= $($made:lifetime)? $make:expr)?
            $(, $clause:ident $(($($arg:tt)*))?)* $(, ; $($comma:lifetime)?)?
            $(; $(($($element:tt)*) = $whole:expr $(, $its_clause:ident $its_args:tt)*)?)*
        )*
    ) => {
        $crate::__wirewrap_bindings! {
            $head $fuel $carried []
            {$(
                $crate::__wirewrap_unfinished! {
                    $word [$(($($within)*))?] [$(: [$ty])? $(: [] $($untyped)?)?] [$(= [$make])? $(= [] $($unmade)?)?]
                    [$(; [$($whole)?])* $(; $($comma)?)?] [$([$clause $(($($arg)*))?])*]
                }
            )*};
            $(
                $(#$attr)* $word $(:: $segment)* $(($($within)*))? $({ $($field)* })?
                $(: $crate::__private::mistake::Unwritten $($untyped)?)?
                $(: $ty)? $(= $make)? $($(, $clause ($($arg)*))?)*
                $(; $($typed)?)? $(; $($made)?)? $(; $($comma)?)? $(; $($untyped)?)? $(; $($unmade)?)?
                $(; $(__nothing ($($element)*) = $whole $(, $its_clause $its_args)*)?)*
            )*;
        }
    };

    ($head:tt $fuel:tt $carried:tt $repairs:tt { $($mistake:tt)* } $($body:tt)*) => {
        $crate::__wirewrap_abandon! {
            $head
            {
                $($mistake)*
                // A constant with a mistake in it is not evaluated.
                if true {
                    $crate::__private::panic!(
                        "expected bindings of the form `[words] name: Type [as Key] [= constructor] [, clause]* ;`\n\
                         help: each binding has a name and a type, and ends with a semicolon, not a comma"
                    );
                }
            }
        }
    };
}

/// `word [(..)] [: [Type]] [= [constructor]] [;..] [clauses]`: what is wrong with one word of a body
/// that had to be repaired, and with what follows it.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_unfinished {
    // A word before the name, or a visibility.
    ($word:ident [] [] [] [] []) => {};
    (pub [$within:tt] [] [] [] []) => {};
    ($word:ident [($first:ident $($within:tt)*)] [$(: $ty:tt)?] [] [] []) => {
        $crate::__wirewrap_mistake!(Parenthesised $first);
    };
    ($word:ident $within:tt [: []] $make:tt $end:tt $clauses:tt) => { $crate::__wirewrap_mistake!(HasType $word); };
    ($word:ident $within:tt $ty:tt [= []] $end:tt $clauses:tt) => { $crate::__wirewrap_mistake!(HasConstructor $word); };
    ($word:ident [] $ty:tt $make:tt [] $clauses:tt) => { $crate::__wirewrap_mistake!(Terminated $word); };
    ($word:ident [$within:tt] $ty:tt $make:tt [] $clauses:tt) => {
        $crate::__private::compile_error!("expected `= constructor;` after the parentheses");
    };
    ($word:ident $within:tt $ty:tt $make:tt [$($end:tt)+] [$($clause:tt)*]) => { $($crate::__wirewrap_clause!($clause);)* };
}
