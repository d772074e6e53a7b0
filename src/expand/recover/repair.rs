//! A body that is being typed, or has a slip. It is still expanded, with its mistakes, so that there is
//! one error and an editor has the rest.

/// `next head carried [repairs] { mistakes }; body =>`: puts in the semicolons that are missing, and calls `next` with
/// the same arguments.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_repair {
    // Putting in semicolons would misread a comma that is missing or out of place, so those are ruled out first.
    ($next:ident $head:tt $carried:tt [semicolons] $mistakes:tt $($token:tt)*) => {
        $crate::__wirewrap_commas! { $head { $next $head $carried [unended] $mistakes $($token)* } $($token)*; end: () = () }
    };
    // After a type, rustc could not tell `as` from the first word of the next binding.
    // `tests/ui/no_semicolon_beside_as.rs` pins it.
    ($next:ident $head:tt $carried:tt [unended] $mistakes:tt $($token:tt)*) => {
        #[allow(unused_macro_rules)]
        macro_rules! __wirewrap_if_written {
            $(($token $then:tt $else:tt) => { $crate::__wirewrap_mend_in_editor! $then };)*
            (as $then:tt $else:tt) => { $crate::__wirewrap_repair! $else };
        }
        __wirewrap_if_written! {
            as
            { $next { $head $carried [] $mistakes } $($token)* }
            { $next $head $carried [words] $mistakes $($token)* }
        }
    };
    // Word by word, with every piece optional.
    //
    // ; eager uart: Uart = open, with(baud) led: Led; (tx: Tx, rx: Rx) = split; =>
    (
        $next:ident $head:tt $carried:tt [words] { $($mistake:tt)* } $(;)+
        $(
            $(#$attr:tt)* $word:ident $(:: $segment:ident)* $(($($within:tt)*))? $({ $($field:tt)* })?
            $(: $($typed:lifetime)? $ty:ty $({ $($part:tt)* })?)? $(= $($made:lifetime)? $make:expr)?
            $(, $clause:ident $(($($arg:tt)*))?)* $(, ; $($comma:lifetime)?)?
            $(; $(($($element:tt)*) = $whole:expr $(, $its_clause:ident $its_args:tt)*)?)*
        )* =>
    ) => {
        $crate::$next! {
            $head $carried []
            {
                $($mistake)*
                $($crate::__wirewrap_unended! {
                    $word [$(($($within)*))?] [$(: $ty)?] [$(= $make)?]
                    [$(; [$($whole)?])* $(; $($comma)?)?] [$([$clause $(($($arg)*))?])*]
                })*
            };
            $(
                $(#$attr)* $word $(:: $segment)* $(($($within)*))? $({ $($field)* })?
                $(: $ty $({ $($part)* })?)? $(= $make)? $($(, $clause ($($arg)*))?)*
                $(; $($typed)?)? $(; $($made)?)? $(; $($comma)?)?
                $(; $(__nothing ($($element)*) = $whole $(, $its_clause $its_args)*)?)*
            )*; =>
        }
    };
    ($next:ident $head:tt $carried:tt $repairs:tt { $($mistake:tt)* } $($body:tt)*) => {
        $crate::__wirewrap_abandon! { $head { $($mistake)* $crate::__wirewrap_not_bindings!(); } }
    };
}

/// `head { repair's arguments }; body =>; end: () = ()`: gives up on a body in which a clause has no comma before it, or a
/// binding has one after it. Any other goes back to be repaired.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_commas {
    // What follows a comma is read as a binding, whose form a clause has too.
    //
    // ; uart: Uart, with(baud), pub led: Led, omit clock, =>
    (
        $head:tt $repair:tt
        $(
            ; $(#$attr:tt)* $(($($element:tt)*))? $($word:ident $(($($within:tt)*))? $(::)?)* $({ $($field:tt)* })?
            $(: $ty:ty $(as $key:ty)? $({ $($part:tt)* })?)? $(= $make:expr)?
            $(
                , $(#$its_attr:tt)* $vis:vis $first:ident $($(::)? $later:ident)* $({ $($its_field:tt)* })? $(($($arg:tt)*))?
                $(: $its_ty:ty $(as $its_key:ty)? $({ $($its_part:tt)* })?)? $(= $its_make:expr)?
            )*
            $(, => $($last:lifetime)?)? $(=>)?
        )*
    ) => {
        $crate::__wirewrap_commas_found! {
            $head $repair [$($($($later)* $({ $($its_field)* })? $($its_ty)? $($its_make)?)* $(=> $($last)?)?)*]
            {$(
                $crate::__wirewrap_after_comma! {
                    [$(($($element)*))? $($word $(($($within)*))?)* $({ $($field)* })?]
                    $([$first [$first $($later)*] [$({ $($its_field)* })? $(($($arg)*))?] [$(: $its_ty)?] [$(= $its_make)?]])*
                    $(=> $($last)?)?
                }
            )*}
        }
    };
    // A pattern cannot have `with` after a type or an expression, except at the start of a repetition's next round. Nor may it
    // have `with` where a word could stand. So a round ends with a binding that has a type in this arm, and with one that has a
    // constructor in the next. The made-up last binding has both.
    //
    // ; run flash = blink, after(led); uart: Uart with(baud); led: Led, with(pin) then(dim); =>
    (
        $head:tt $repair:tt
        $(
            $(
                $(with $($with:lifetime)?)? $(then $($then:lifetime)?)? $(after $($after:lifetime)?)?
                $(into $($into:lifetime)?)? $(dispose $($dispose:lifetime)?)? $(, $clause:ident)? ($($arg:tt)*)
            )*
            $(=>)?; $(#$attr:tt)* $(($($element:tt)*))? $($word:ident $(($($within:tt)*))? $(::)?)* $({ $($field:tt)* })?
            $(
                $(= $whole:expr)? $(, $its_clause:ident ($($its_arg:tt)*))* $(=>)?; $(#$its_attr:tt)* $(($($its_element:tt)*))?
                $($its_word:ident $(($($its_within:tt)*))? $(::)?)* $({ $($its_field:tt)* })?
            )*
            : $ty:ty $(as $key:ty)? $({ $($part:tt)* })? $(= $make:expr)?
        )*
    ) => {
        $crate::__wirewrap_commas_missing! {
            $head $repair
            $(
                [$(
                    $(with $($with)?)? $(then $($then)?)? $(after $($after)?)? $(into $($into)?)? $(dispose $($dispose)?)?
                )*]
                { [$($word)*] $([$($its_word)*])* }
            )*
        }
    };
    // ; led: Led, with(pin); run flash = blink after(led); (tx: Tx, rx: Rx) = split with(uart); =>
    (
        $head:tt $repair:tt
        $(
            $(
                $(with $($with:lifetime)?)? $(then $($then:lifetime)?)? $(after $($after:lifetime)?)?
                $(into $($into:lifetime)?)? $(dispose $($dispose:lifetime)?)? $(, $clause:ident)? ($($arg:tt)*)
            )*
            $(=>)?;
            $(
                $(#$attr:tt)* $(($($element:tt)*))? $($word:ident $(($($within:tt)*))? $(::)?)* $({ $($field:tt)* })?
                $(: $ty:ty $(as $key:ty)? $({ $($part:tt)* })?)? $(, $its_clause:ident ($($its_arg:tt)*))* $(=>)?
            );+
            = $make:expr
        )*
    ) => {
        $crate::__wirewrap_commas_missing! {
            $head $repair
            $(
                [$(
                    $(with $($with)?)? $(then $($then)?)? $(after $($after)?)? $(into $($into)?)? $(dispose $($dispose)?)?
                )*]
                { $([$(($($element)*))? $($word $(($($within)*))?)* $({ $($field)* })?])+ }
            )*
        }
    };
    ($head:tt $repair:tt $($body:tt)*) => { $crate::__wirewrap_repair! $repair };
}

/// `head repair [] $({ [binding].. } [clauses])* { .. }`: pairs the clauses that lack a comma with the binding before them.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_commas_missing {
    ($head:tt $repair:tt $([] $bindings:tt)*) => { $crate::__wirewrap_repair! $repair };
    ($head:tt $repair:tt [] $({ $($binding:tt)+ } $([$($clause:ident)*])?)*) => {
        $crate::__wirewrap_abandon! { $head { $($crate::__wirewrap_no_comma! { [$($($clause)*)?] $($binding)+ })* } }
    };
}

/// `head repair [what no clause has] { mistakes }`
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_commas_found {
    ($head:tt $repair:tt [] $mistakes:tt) => { $crate::__wirewrap_repair! $repair };
    ($head:tt $repair:tt $found:tt $mistakes:tt) => { $crate::__wirewrap_abandon! { $head $mistakes } };
}

/// `word [(..)] [: Type] [= constructor] [;..] [clauses]`: what is wrong with one word, and with what follows it.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_unended {
    // A word before the name, or a visibility.
    ($word:ident [] [] [] [] []) => {};
    (pub [$within:tt] [] [] [] []) => {};

    ($word:ident [($first:ident $($within:tt)*)] [$(: $ty:tt)?] [] [] []) => {
        $crate::__wirewrap_mistake!(Parenthesised $first);
    };
    ($word:ident [] $ty:tt $make:tt [] $clauses:tt) => { $crate::__wirewrap_mistake!(Terminated $word); };
    ($word:ident [$within:tt] $ty:tt $make:tt [] $clauses:tt) => {
        $crate::__private::compile_error!("expected `= constructor;` after the parentheses");
    };
    ($word:ident $within:tt $ty:tt $make:tt [$($end:tt)+] [$($clause:tt)*]) => { $($crate::__wirewrap_clause!($clause);)* };
}

/// `[:] [=] [=>] words`: reports a `:` or `=` with nothing after it, or a binding that the end of the body cuts off.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_unfinished {
    ([] [] [] $($word:ident)*) => {};
    // The body ends with a semicolon.
    ([] [] [=>]) => {};

    ($ty:tt $make:tt $end:tt $word:ident $($later:ident)+) => { $crate::__wirewrap_unfinished! { $ty $make $end $($later)+ } };
    ([:] $make:tt $end:tt $name:ident) => { $crate::__wirewrap_mistake!(HasType $name); };
    ($ty:tt [=] $end:tt $name:ident) => { $crate::__wirewrap_mistake!(HasConstructor $name); };
    ($ty:tt $make:tt [=>] $name:ident) => { $crate::__wirewrap_mistake!(Terminated $name); };
    ($ty:tt $make:tt $end:tt) => { $crate::__private::compile_error!("expected `= constructor;` after the parentheses"); };
}

/// `next { arguments }; body =>`: the same repair for a body with `as`, which works only in rust-analyzer. A word
/// is read as a type, which `as` cannot begin. For rustc it is then no word any more, and `next` gives up.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_mend_in_editor {
    // ; pub try logger: Console as dyn Logger = open, with(url) led: Led; =>
    (
        $next:ident { $($arg:tt)* } $(;)+
        $(
            $(#$attr:tt)* $(pub $(@ $pub:lifetime)?)? $(override $(@ $override:lifetime)?)?
            $(try $(@ $try:lifetime)?)? $(async $(@ $async:lifetime)?)? $(const $(@ $const:lifetime)?)?
            $(move $(@ $move:lifetime)?)? $(mut $(@ $mut:lifetime)?)?
            $word:ty $({ $($field:tt)* })? $(: $(@ $typed:lifetime)? $ty:ty $(as $key:ty)? $({ $($part:tt)* })?)?
            $(= $(@ $made:lifetime)? $make:expr)? $(, $clause:ident ($($its_arg:tt)*))*
            $(; $(($($element:tt)*) = $whole:expr $(, $its_clause:ident $its_args:tt)*)?)*
        )* =>
    ) => {
        $crate::$next! {
            $($arg)*;
            $(
                $(#$attr)* $(pub $($pub)?)? $(override $($override)?)? $(try $($try)?)? $(async $($async)?)?
                $(const $($const)?)? $(move $($move)?)? $(mut $($mut)?)?
                $word $({ $($field)* })? $(: $ty $(as $key)? $({ $($part)* })?)? $(= $make)? $(, $clause ($($its_arg)*))*
                $(; $($typed)?)? $(; $($made)?)?
                $(; $(__nothing ($($element)*) = $whole $(, $its_clause $its_args)*)?)*
            )*; =>
        }
    };
    ($next:ident { $($arg:tt)* } $($body:tt)*) => { $crate::$next! { $($arg)* $($body)* } };
}
