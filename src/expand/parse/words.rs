//! A binding's words and clauses, which may come in any order, sorted into a fixed one.

/// `next { head .. } more $({ [words name] rest.. })*`: calls `next` with each as
/// `{ name [[word]..] rest.. }`. The way to the last of a list is to reverse it.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_names_last {
    (
        $next:ident $state:tt $more:tt
        $({
            [$a:tt $($b:tt $($c:tt $($d:tt $($e:tt $($f:tt $($g:tt $($h:tt $($i:tt)?)?)?)?)?)?)?)?] $($rest:tt)*
        })*
    ) => {
        $crate::$next! {
            $state $more
            $({ [$($($($($($($($([$i])? [$h])? [$g])? [$f])? [$e])? [$d])? [$c])? [$b])? [$a]] { $($rest)* } })*
        }
    };
    ($next:ident { $head:tt $($state:tt)* } $($binding:tt)*) => {
        $crate::__wirewrap_abandon! { $head "a binding has more than eight words before its name, so some contradict each other" }
    };
}

/// `state [numbers] $({ [[name] [word]..] { the rest } })*`: gives each binding a *shape*, which holds
/// nothing but its words and which pieces it has, for the grammar to judge.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_words {
    (
        $state:tt $numbers:tt
        $({
            [[$name:tt] $([
                $(__nothing)? $(__storage $($storage:lifetime)?)? $(__results $($results:lifetime)?)? $(__part $($part:lifetime)?)?
                $(singleton $($singleton:lifetime)?)? $(transient $($transient:lifetime)?)? $(const $($const:lifetime)?)?
                $(alias $($alias:lifetime)?)? $(list $($list:lifetime)?)? $(deferred $($deferred:lifetime)?)?
                $(parent $($parent:lifetime)?)? $(inherit $($inherit:lifetime)?)? $(input $($input:lifetime)?)?
                $(run $($run:lifetime)?)? $(omit $($omit:lifetime)?)? $(override $($override:lifetime)?)?
                $(try $($try:lifetime)?)? $(async $($async:lifetime)?)? $(named $($named:lifetime)?)?
                $(mut $($mut:lifetime)?)? $(rc $($rc:lifetime)?)? $(arc $($arc:lifetime)?)?
                $(shared $($shared:lifetime)?)? $(move $($move:lifetime)?)? $(eager $($eager:lifetime)?)?
                $(needs $($needs:lifetime)?)?
            ])*]
            {
                $spelt:tt $attrs:tt $vis:tt
                [$(: $ty:tt [$(as $key:tt $($as:lifetime)?)?] $($typed:lifetime)?)?]
                [$(= $make:tt $($made:lifetime)?)?]
                [$([
                    $(dispose ($hook:tt $($hook2:tt $($hook3:tt)*)?) $($dispose:lifetime)?)?
                    $(into ($($joined:ident),+ $(,)?) $($into:lifetime)?)?
                    $(after ($($earlier:ident),+ $(,)?) $($after:lifetime)?)?
                    $(with $picks:tt $($with:lifetime)?)?
                    $(then ($wrap:expr $(,)?) $($then:lifetime)?)?
                ])*]
                $pattern:tt
            }
        })*
    ) => {
        $crate::__wirewrap_grammar! {
            __wirewrap_records
            {
                $state $numbers
                [$({
                    $name [$($(override $($override)?)?)*] [$($ty)? (())] [$($($key)?)? $($ty)? (())] [$($($key)?)?]
                    [$($(PART $($part)?)?)* $($(EAGER $($eager)?)?)* $($(TRY $($try)?)?)* $($(ASYNC $($async)?)?)*]
                    [$($([$hook $($hook2)?])?)*]
                    [$($(NAMED $($named)?)?)*] [$($(as $($as)?)?)?] [$($($($joined)+)?)*] [$($($($earlier)+)?)*] $attrs $vis
                    [
                        $spelt [$($ty $(as $key)?)?] [$($make)?] [$($($picks)?)*] [$($($wrap)?)*]
                        [$($($hook $($hook2 $($hook3)*)?)?)*] $pattern
                    ]
                })*]
            }
            $({
                $name
                [
                    $($(__storage $($storage)?)?)* $($(__results $($results)?)?)* $($(needs $($needs)?)?)*
                    $($(shared $($shared)?)?)* $($(move $($move)?)?)* $($(mut $($mut)?)?)*
                    $($(arc $($arc)?)?)* $($(rc $($rc)?)?)*
                    $($(input $($input)?)?)* $($(alias $($alias)?)?)* $($(list $($list)?)?)*
                    $($(singleton $($singleton)?)?)* $($(transient $($transient)?)?)* $($(const $($const)?)?)*
                    $($(deferred $($deferred)?)?)* $($(parent $($parent)?)?)* $($(inherit $($inherit)?)?)*
                    $($(run $($run)?)?)* $($(omit $($omit)?)?)*
                ]
                [$(: $($typed)?)?] [$(= $($made)?)?]
                [
                    $($(part $($part)?)?)* $($(named $($named)?)?)* $($(override $($override)?)?)*
                    $($(eager $($eager)?)?)* $($(try $($try)?)?)* $($(async $($async)?)?)* $($(as $($as)?)?)?
                    $($(with $($with)?)?)* $($(then $($then)?)?)* $($(after $($after)?)?)*
                    $($(into $($into)?)?)* $($(dispose $($dispose)?)?)*
                ]
            })*
        }
    };
    (
        { $head:tt $($state:tt)* } $numbers:tt
        $({ [$name:tt $($word:tt)*] { $spelt:tt $attrs:tt $vis:tt $typed:tt $make:tt [$($clause:tt)*] $pattern:tt } })*
    ) => {
        $crate::__wirewrap_abandon! {
            $head { $($($crate::__wirewrap_word!($word);)* $($crate::__wirewrap_clause!($clause);)*)* }
        }
    };
}

/// `[word]`: a statement that fails if the word is unknown.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_word {
    ([
        $(__nothing)? $(__storage)? $(__results)? $(__part)? $(singleton)? $(transient)? $(const)? $(alias)? $(list)? $(deferred)?
        $(parent)? $(inherit)? $(input)? $(run)? $(omit)? $(override)? $(try)? $(async)? $(named)?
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
