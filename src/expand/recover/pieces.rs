//! Finding the piece of a binding that a step of the parser could not match. That step gives up on the whole list, and
//! writes one of these statements for each piece.

/// `[word]`: a statement that fails if the word is unknown.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_word {
    ([
        $(__nothing)? $(__storage)? $(__results)? $(__part)? $(__moved)? $(singleton)? $(transient)? $(const)? $(alias)? $(list)?
        $(deferred)? $(parent)? $(inherit)? $(input)? $(run)? $(omit)? $(override)? $(try)? $(async)? $(named)?
        $(mut)? $(rc)? $(arc)? $(shared)? $(move)? $(eager)? $(needs)?
    ]) => {};
    ([$word:tt]) => { $crate::__wirewrap_mistake!(KnownWord $word) };
}

/// `[clause (arguments)]`: a statement that fails if the clause is unknown or malformed.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_clause {
    ([with ($($pick:tt)*)]) => {};
    ([then ($wrap:expr $(,)?)]) => {};
    ([$(into)? $(after)? ($($name:ident),+ $(,)?)]) => {};
    ([dispose ($($hook:tt)+)]) => {};
    ([$(as)? $(try)? $(async)? $(move)? $(mut)? $(override)? $(const)? $(($($arg:tt)*))?]) => {
        $crate::__private::compile_error!(
            "a word goes before the binding's name and `as` before `=`; \
             the clauses are `with`, `then`, `after`, `into` and `dispose`"
        )
    };
    ([$clause:ident $($args:tt)?]) => { $crate::__wirewrap_mistake!(KnownClause $clause) };
}

/// `[clauses] [binding]..`: a statement that fails if there are clauses, which the last binding has with no comma before them.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_no_comma {
    ([] $($binding:tt)+) => {};
    ([$clause:ident $($later:ident)*] $binding:tt) => { $crate::__wirewrap_at_name! { Separated [$clause] $binding } };
    // Eight at a time, for the recursion limit.
    ($clauses:tt $a:tt $b:tt $c:tt $d:tt $e:tt $f:tt $g:tt $h:tt $($binding:tt)+) => {
        $crate::__wirewrap_no_comma! { $clauses $($binding)+ }
    };
    ($clauses:tt $earlier:tt $($binding:tt)+) => { $crate::__wirewrap_no_comma! { $clauses $($binding)+ } };
}

/// `[binding] $([word [words] [(..)|{..}] [: Type] [= constructor]])* [=>]`: a statement that fails unless only clauses
/// follow the binding's commas. A row of bindings with commas between them is one mistake.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_after_comma {
    ($binding:tt) => {};
    ($binding:tt [$clause:ident [$word:tt] [($($arg:tt)*)] [] []] $($rest:tt)*) => {
        $crate::__wirewrap_after_comma! { $binding $($rest)* }
    };
    ($binding:tt [$omit:ident [omit $name:tt] [] [] []] $($rest:tt)*) => {
        $crate::__wirewrap_at_name! { EndsWithSemicolon [] $binding }
    };

    // `dispose: close`, `dispose = close` and `dispose close` are meant as clauses.
    ($binding:tt [$clause:ident [$(with)? $(then)? $(after)? $(into)? $(dispose)?] $($piece:tt)*] $($rest:tt)*) => {
        $crate::__wirewrap_clause!([$clause]);
    };
    ($binding:tt [$clause:ident [$word:tt] [] [] $make:tt] $($rest:tt)*) => { $crate::__wirewrap_clause!([$clause]); };
    ($binding:tt [$clause:ident $words:tt [] [] []] $($rest:tt)*) => { $crate::__wirewrap_clause!([$clause]); };

    ($binding:tt $($rest:tt)+) => { $crate::__wirewrap_at_name! { EndsWithSemicolon [] $binding } };
}

/// `Mistake [second] [words and pattern]`: a statement that fails at the binding's name, or at that of a pattern's first part.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_at_name {
    ($mistake:ident [$($second:ident)?] [$name:ident $(: $($rest:tt)*)?]) => {
        $crate::__wirewrap_mistake!($mistake $name $($second)?);
    };
    ($mistake:ident $second:tt [($($part:tt)*)]) => { $crate::__wirewrap_at_name! { $mistake $second [$($part)*] } };
    ($mistake:ident $second:tt [{ $($part:tt)* }]) => { $crate::__wirewrap_at_name! { $mistake $second [$($part)*] } };
    ($mistake:ident $second:tt [$word:tt $($rest:tt)*]) => { $crate::__wirewrap_at_name! { $mistake $second [$($rest)*] } };
    ($mistake:ident $second:tt []) => { $crate::__wirewrap_not_bindings!(); };
}

/// `0, entries,`: a statement that fails if the entries of a `with` are malformed.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_with_entries {
    ($($value:expr, $(,)* $(mut $storage:ident: $ty:ty, $(,)*)*)+) => {};
    ($($malformed:tt)*) => {
        $crate::__wirewrap_with! { malformed }
    };
}

/// `[word]`: a statement that fails if the word cannot stand before a pattern.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_pattern_word {
    ([$(__nothing)? $(input)? $(named)? $(override)? $(eager)? $(try)? $(async)? $(move)?]) => {};
    ([$word:tt]) => { $crate::__wirewrap_mistake!(PatternWord $word) };
}

/// `[shape [segments]]`: a statement that fails if a binding has a path for a name.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_path {
    ([$(typed)? [$($segment:ident)+]]) => {
        $crate::__wirewrap_not_bindings!()
    };
    ($fine:tt) => {};
}

/// `shapes`: a statement that fails if a binding has more than one pattern.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_one_pattern {
    ($($shape:ident)?) => {};
    ($($shape:ident)+) => {
        $crate::__wirewrap_pattern!([][malformed])
    };
}

/// `name name [: Type] [shape [path] [parts]]`: the same as the next, but a clause on its own has the form of a tuple struct.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_clause_or_pattern {
    ($clause:ident $(with)? $(then)? $(after)? $(into)? $(dispose)? [] [tuple_struct [] $args:tt]) => {
        $crate::__wirewrap_mistake!(Attached $clause)
    };
    ($name:tt $again:tt $typed:tt $pattern:tt) => { $crate::__wirewrap_pattern!($typed $pattern) };
}

/// `[: Type] [shape [path] [parts]]`: a statement that fails if the pattern is malformed.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_pattern {
    ($typed:tt []) => {};
    (
        $typed:tt
        [
            $shape:ident $path:tt
            [
                $($(#[$(cfg $cfg:tt)? $(doc $($doc:tt)*)?])* $vis:vis $(_)? $($($word:ident)+ : $ty:ty $(as $key:ty)?)?),+
                $(, $(..)?)?
            ]
        ]
    ) => {};
    ([: $($ty:tt)*] [$(tuple)? $(tuple_struct)? [] [$first:ident $($rest:tt)*]]) => {
        $crate::__wirewrap_mistake!(Parenthesised $first)
    };
    ($typed:tt [$($malformed:tt)+]) => {
        $crate::__private::compile_error!(
            "expected parts of the form `[words] name: Type [as Key]`, with commas between them\n\
             help: a part has no clauses and no attributes but doc comments and `#[cfg]`; name at least one, and skip others \
             with a final `..` or, between parentheses, with `_`"
        )
    };
}

/// A statement that fails with the form of a binding.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_not_bindings {
    () => {
        // A constant with a mistake in it is not evaluated.
        if true {
            $crate::__private::panic!(
                "expected bindings of the form `[words] name: Type [as Key] [= constructor] [, clause]* ;`\n\
                 help: each binding has a name and a type, and ends with a semicolon, not a comma; \
                 `as` comes before `=`"
            );
        }
    };
}
