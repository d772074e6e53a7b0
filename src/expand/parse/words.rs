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

/// `state [numbers] $({ [[name] [word]..] { the rest } })*`: copies each word and clause for `__wirewrap_sort`.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_words {
    // { [[db] [arc] [try]] { [try arc db] attributes [pub] [: (Pg) []] [= open] [[with (url)]] [] } }
    (
        $state:tt $numbers:tt
        $({
            [[$name:tt] $([$word:tt])*]
            { $spelt:tt $attrs:tt $vis:tt $typed:tt $make:tt [$([$clause:ident $args:tt])*] $pattern:tt }
        })*
    ) => {
        $crate::__wirewrap_sort! {
            $state $numbers
            $({
                $name
                [$({
                    [$word . $word .] [$word . $word .]
                    [$word . { [$word] [$word] [$word] [$word] [$word] [$word] [$word] } .]
                })*]
                [$({
                    [$clause . $args .] [$clause . $args .] [$clause . $args .] [$clause . $args .] [$clause . $args .]
                })*]
                $spelt $attrs $vis $typed $make $pattern
            })*
        }
    };
}

/// Gives each binding a *shape*, which holds nothing but its words and which pieces it has, for the grammar to judge.
///
/// If a word has matched and a later alternative in the same brackets has a fragment, rustc copies all that it has
/// matched so far, which takes quadratic time. So there is a copy of the word for each question, and in each copy only
/// the first alternative has fragments. In `[word . payload .]`, that alternative reads the payload. For the others, the
/// last fragment takes it, and the `.` before that fragment keeps rustc from trying it any earlier.
///
/// A kind's words are a *noun*, `needs` and a *qualifier*, in that order, as in `list needs arc`. Each may be missing.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_sort {
    // { db [{ [arc . arc .] [arc . arc .] [arc . { [arc].. } .] }] [{ [with . (url) .].. }] [arc db] attributes .. }
    (
        $state:tt $numbers:tt
        $({
            $name:tt
            [$({
                [
                    $($(__results)? $(__moved)? $(shared)? $(move)? $(mut)? $(arc)? $(rc)? $(parent)? . $qualifier:tt)?
                    $(input)? $(alias)? $(list)? $(singleton)? $(transient)? $(const)? $(deferred)? $(inherit)? $(run)? $(omit)?
                    $(__storage)?
                    $(needs)? $(__part)? $(named)? $(override)? $(eager)? $(try)? $(async)? $(__nothing)? . $($no_qualifier:tt)*
                ]
                [
                    $(
                        $(input)? $(alias)? $(list)? $(singleton)? $(transient)? $(const)? $(deferred)? $(inherit)? $(run)?
                        $(omit)? $(__storage)?
                        . $noun:tt
                    )?
                    $(__results)? $(__moved)? $(shared)? $(move)? $(mut)? $(arc)? $(rc)? $(parent)?
                    $(needs)? $(__part)? $(named)? $(override)? $(eager)? $(try)? $(async)? $(__nothing)? . $($no_noun:tt)*
                ]
                [
                    $(
                        $(needs)? $(__part)? $(named)? $(override)? $(eager)? $(try)? $(async)? . {
                            [$(needs $($needs:lifetime)?)? $(__part)? $(named)? $(override)? $(eager)? $(try)? $(async)?]
                            [$(__part $($part:lifetime)?)? $(needs)? $(named)? $(override)? $(eager)? $(try)? $(async)?]
                            [$(named $($named:lifetime)?)? $(needs)? $(__part)? $(override)? $(eager)? $(try)? $(async)?]
                            [$(override $($override:lifetime)?)? $(needs)? $(__part)? $(named)? $(eager)? $(try)? $(async)?]
                            [$(eager $($eager:lifetime)?)? $(needs)? $(__part)? $(named)? $(override)? $(try)? $(async)?]
                            [$(try $($try:lifetime)?)? $(needs)? $(__part)? $(named)? $(override)? $(eager)? $(async)?]
                            [$(async $($async:lifetime)?)? $(needs)? $(__part)? $(named)? $(override)? $(eager)? $(try)?]
                        }
                    )?
                    $(__results)? $(__moved)? $(shared)? $(move)? $(mut)? $(arc)? $(rc)? $(parent)? $(__nothing)?
                    $(input)? $(alias)? $(list)? $(singleton)? $(transient)? $(const)? $(deferred)? $(inherit)? $(run)? $(omit)?
                    $(__storage)?
                    . $($no_modifier:tt)*
                ]
            })*]
            [$({
                [
                    $(with . $picks:tt $($with:lifetime)?)?
                    $(then)? $(after)? $(into)? $(dispose)? . $($no_with:tt)*
                ]
                [
                    $(then . ($wrap:expr $(,)?) $($then:lifetime)?)?
                    $(with)? $(after)? $(into)? $(dispose)? . $($no_then:tt)*
                ]
                [
                    $(after . ($($earlier:ident),+ $(,)?) $($after:lifetime)?)?
                    $(with)? $(then)? $(into)? $(dispose)? . $($no_after:tt)*
                ]
                [
                    $(into . ($($joined:ident),+ $(,)?) $($into:lifetime)?)?
                    $(with)? $(then)? $(after)? $(dispose)? . $($no_into:tt)*
                ]
                [
                    $(dispose . ($hook:tt $($hook2:tt $($hook3:tt)*)?) $($dispose:lifetime)?)?
                    $(with)? $(then)? $(after)? $(into)? . $($no_dispose:tt)*
                ]
            })*]
            $spelt:tt $attrs:tt $vis:tt
            [$(: $ty:tt [$(as $key:tt $($as:lifetime)?)?] $($typed:lifetime)?)?]
            [$(= $make:tt $($made:lifetime)?)?]
            $pattern:tt
        })*
    ) => {
        $crate::__wirewrap_grammar! {
            __wirewrap_records
            {
                $state $numbers
                [$({
                    $name [$($($(override $($override)?)?)?)*] [$($ty)? (())] [$($($key)?)? $($ty)? (())] [$($($key)?)?]
                    [
                        $($($(PART $($part)?)?)?)* $($($(EAGER $($eager)?)?)?)*
                        $($($(TRY $($try)?)?)?)* $($($(ASYNC $($async)?)?)?)*
                    ]
                    [$($([$hook $($hook2)?])?)*]
                    [$($($(NAMED $($named)?)?)?)*] [$($(as $($as)?)?)?] [$($($($joined)+)?)*] [$($($($earlier)+)?)*]
                    $attrs $vis
                    [
                        $spelt [$($ty $(as $key)?)?] [$($make)?] [$($($picks)?)*] [$($($wrap)?)*]
                        [$($($hook $($hook2 $($hook3)*)?)?)*] $pattern
                    ]
                })*]
            }
            [$({
                __wirewrap_grammar $name [$($($noun)?)* $($($(needs $($needs)?)?)?)* $($($qualifier)?)*]
                [$(: $($typed)?)?] [$(= $($made)?)?]
                [
                    $($($(part $($part)?)?)?)* $($($(named $($named)?)?)?)* $($($(override $($override)?)?)?)*
                    $($($(eager $($eager)?)?)?)* $($($(try $($try)?)?)?)* $($($(async $($async)?)?)?)*
                    $($(as $($as)?)?)? $($(with $($with)?)?)* $($(then $($then)?)?)* $($(after $($after)?)?)*
                    $($(into $($into)?)?)* $($(dispose $($dispose)?)?)*
                ]
            })*]
            $({
                $($($noun)?)* $($($(needs $($needs)?)?)?)* $($($qualifier)?)* $(: $($typed)?)? $(= $($made)?)?
                [
                    $($($(part $($part)?)?)?)* $($($(named $($named)?)?)?)* $($($(override $($override)?)?)?)*
                    $($($(eager $($eager)?)?)?)* $($($(try $($try)?)?)?)* $($($(async $($async)?)?)?)*
                    $($(as $($as)?)?)? $($(with $($with)?)?)* $($(then $($then)?)?)* $($(after $($after)?)?)*
                    $($(into $($into)?)?)* $($(dispose $($dispose)?)?)*
                ]
            })*
        }
    };
    (
        { $head:tt $($state:tt)* } $numbers:tt
        $({
            $name:tt [$({ [$word:tt $($same_word:tt)*] $($word_copies:tt)* })*]
            [$({ [$clause:ident . $args:tt .] $($clause_copies:tt)* })*] $($rest:tt)*
        })*
    ) => {
        $crate::__wirewrap_abandon! {
            $head { $($($crate::__wirewrap_word!([$word]);)* $($crate::__wirewrap_clause!([$clause $args]);)*)* }
        }
    };
}
