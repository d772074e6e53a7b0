//! A binding's words and clauses, which may come in any order, sorted into a fixed one.

/// `state $({ attributes { [words name] rest } })*`: reverses the words, to get at the name.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_name {
    (
        $state:tt
        $({ $attrs:tt { [$a:tt $($b:tt $($c:tt $($d:tt $($e:tt $($f:tt $($g:tt $($h:tt)?)?)?)?)?)?)?] $rest:tt } })*
    ) => {
        $crate::__wirewrap_words! { $state $({ $attrs [$($($($($($($([$h])? [$g])? [$f])? [$e])? [$d])? [$c])? [$b])? [$a]] $rest })* }
    };
    ({ $head:tt $($state:tt)* } $($binding:tt)*) => {
        $crate::__wirewrap_abandon! { $head "a binding has more than seven words before its name, so some contradict each other" }
    };
}

/// `state $({ attributes [[name] [word]..] rest })*`: gives each binding a shape, which holds
/// nothing but the words and the parts that it has, for the table of kinds to judge.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_words {
    (
        $state:tt
        $({
            $attrs:tt
            [[$name:tt] $([
                $(shared $($shared:lifetime)?)? $(move $($move:lifetime)?)? $(needs $($needs:lifetime)?)?
                $(input $($input:lifetime)?)? $(alias $($alias:lifetime)?)? $(list $($list:lifetime)?)?
                $(singleton $($singleton:lifetime)?)? $(transient $($transient:lifetime)?)? $(const $($const:lifetime)?)?
                $(deferred $($deferred:lifetime)?)? $(parent $($parent:lifetime)?)? $(inherit $($inherit:lifetime)?)?
                $(named $($named:lifetime)?)? $(override $($override:lifetime)?)?
                $(try $($try:lifetime)?)? $(async $($async:lifetime)?)? $(eager $($eager:lifetime)?)?
            ])*]
            {
                $vis:tt $ty:tt [$(as $($as:lifetime)? [$key:tt])?] [$(= $($is:lifetime)? [$make:tt])?]
                [$([
                    $(with $($with:lifetime)? ($($pick:tt),* $(,)?))?
                    $(then $($then:lifetime)? ($wrap:expr $(,)?))?
                    $(into $($into:lifetime)? ($($joined:ident),+ $(,)?))?
                    $(dispose $($dispose:lifetime)? ($hook:tt $($more:tt)*))?
                ])*]
            }
        })*
    ) => {
        $crate::__wirewrap_records! {
            $state
            $({
                $name $ty [$($key)? $ty]
                [
                    $($(shared $($shared)?)?)* $($(move $($move)?)?)* $($(needs $($needs)?)?)*
                    $($(input $($input)?)?)* $($(alias $($alias)?)?)* $($(list $($list)?)?)*
                    $($(singleton $($singleton)?)?)* $($(transient $($transient)?)?)* $($(const $($const)?)?)*
                    $($(deferred $($deferred)?)?)* $($(parent $($parent)?)?)* $($(inherit $($inherit)?)?)*
                ]
                [$(= $($is)?)?]
                [
                    $($(named $($named)?)?)* $($(override $($override)?)?)*
                    $($(eager $($eager)?)?)* $($(try $($try)?)?)* $($(async $($async)?)?)* $(as $($as)?)?
                    $($(with $($with)?)?)* $($(then $($then)?)?)* $($(into $($into)?)?)* $($(dispose $($dispose)?)?)*
                ]
                {
                    $name [$($(override $($override)?)?)*]
                    [
                        [$($(NAMED $($named)?)?)*]
                        [$($(EAGER $($eager)?)?)* $($(TRY $($try)?)?)* $($(ASYNC $($async)?)?)*]
                        [$(as $($as)?)? $($(override $($override)?)?)*]
                        [$($($($joined)+)?)*]
                        [$($(dispose [$hook])?)*]
                    ]
                    [$attrs $vis]
                    [$ty [$($key)?] [$($make)?] [$($([$($pick)*])?)*] [$($($wrap)?)*] [$($($hook $($more)*)?)*]]
                }
            })*
        }
    };
    (
        { $head:tt $($state:tt)* }
        $({ $attrs:tt [$name:tt $($word:tt)*] { $vis:tt $ty:tt $key:tt $make:tt [$($clause:tt)*] } })*
    ) => {
        $crate::__wirewrap_abandon! { $head { $($($crate::__wirewrap_word!($word);)* $($crate::__wirewrap_clause!($clause);)*)* } }
    };
}

/// `[word]`: a statement that fails if the word is unknown.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_word {
    ([
        $(shared)? $(move)? $(needs)? $(input)? $(alias)? $(list)? $(singleton)? $(transient)? $(const)?
        $(deferred)? $(parent)? $(inherit)? $(named)? $(override)? $(try)? $(async)? $(eager)?
    ]) => {};
    ([$word:tt]) => { $crate::__wirewrap_mistake!(KnownWord $word) };
}

/// `[clause (arguments)]`: a statement that fails if the clause is unknown or malformed.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_clause {
    ([with ($($pick:tt),* $(,)?)]) => {};
    ([then ($wrap:expr $(,)?)]) => {};
    ([into ($($list:ident),+ $(,)?)]) => {};
    ([dispose ($($hook:tt)+)]) => {};
    ([$(as)? $(try)? $(async)? $(move)? $(override)? $(const)? $(($($arg:tt)*))?]) => {
        $crate::__private::compile_error!("a word goes before the binding's name and `as` before `=`; the clauses are `with`, `then`, `into` and `dispose`")
    };
    ([$clause:ident $($args:tt)?]) => { $crate::__wirewrap_mistake!(KnownClause $clause) };
}
