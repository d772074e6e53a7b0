//! Which words make which kind, and what else each kind takes.

/// `next arguments $({ name [kind words] [:] [=] [other words and clauses] })*`: calls `next` with
/// a row for each shape, or with `invalid` and the shapes.
///
/// A row is `{ role Kind macro given [marks] }`:
///
/// - the *macro*, in `kind/`, says what the kind means;
/// - *given* is the sort of row that it has in the table of keys;
/// - the *marks* put it on the lists of `emit/survey.rs`.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_grammar {
    ($next:ident $args:tt $({ $name:tt [$($kind:tt)*] [$($typed:tt)?] [$($made:tt)?] [$($other:tt)*] })*) => {
        $crate::__wirewrap_grammar! {
            @match $next $args [$({ $name [$($kind)*] [$($typed)?] [$($made)?] [$($other)*] })*]
            $({ $($kind)* $($typed)? $($made)?; $($other)* })*
        }
    };
    (
        @match $next:ident $args:tt $shapes:tt
        $({
            $(transient : $($transient:lifetime)? $(=)?; $(named)? $(override)? $(as)? $(with)? $(then)* $(after)*)?
            $(const : $($const:lifetime)? =; $(named)? $(override)? $(as)? $(into)*)?
            $(input : $($input:lifetime)?; $(named)? $(override)? $(as)? $(into)* $(dispose)?)?
            $(shared input : $($shared_input:lifetime)?; $(named)? $(override)? $(as)? $(into)* $(dispose)?)?
            $(move input : $($move_input:lifetime)?; $(named)? $(override)? $(as)?)?
            $(parent : $($parent:lifetime)?; $(named)?)?
            $(inherit : $($inherit:lifetime)?; $(named)? $(override)? $(into)*)?
            $(alias : $($alias:lifetime)? =; $(named)? $(override)? $(into)*)?
            $(shared alias : $($shared_alias:lifetime)? =; $(named)? $(override)?)?
            $(list : $($list:lifetime)?; $(named)? $(override)?)?
            $(arc list : $($arc_list:lifetime)?; $(named)? $(override)?)?
            $(rc list : $($rc_list:lifetime)?; $(named)? $(override)?)?
            $(deferred : $($deferred:lifetime)?; $(named)? $(override)? $(as)? $(with)?)?
            $(needs list : $($needs_list:lifetime)?; $(named)?)?
            $(needs arc list : $($needs_arc_list:lifetime)?; $(named)?)?
            $(needs rc list : $($needs_rc_list:lifetime)?; $(named)?)?
            $(omit $($omit:lifetime)?;)?
            $(run = $($run:lifetime)?; $(override)? $(try)? $(async)? $(with)? $(after)*)?
            $(__results $($results:lifetime)? $(=)?; $(eager)? $(try)? $(async)? $(with)? $(then)* $(after)*)?
            $(mut : $($mut:lifetime)? $(=)?; $(part)? $(named)? $(override)? $(eager)? $(try)? $(async)?
                $(as)? $(with)? $(then)* $(after)*)?
            $(move : $($move:lifetime)? $(=)?; $(part)? $(named)? $(override)? $(eager)? $(try)? $(async)?
                $(as)? $(with)? $(then)* $(after)*)?
            $(shared : $($shared:lifetime)? $(=)?; $(part)? $(named)? $(override)? $(eager)? $(try)? $(async)?
                $(as)? $(with)? $(then)* $(after)* $(into)* $(dispose)?)?
            $(rc : $($rc:lifetime)? $(=)?; $(part)? $(named)? $(override)? $(eager)? $(try)? $(async)?
                $(as)? $(with)? $(then)* $(after)* $(into)* $(dispose)?)?
            $(arc : $($arc:lifetime)? $(=)?; $(part)? $(named)? $(override)? $(eager)? $(try)? $(async)?
                $(as)? $(with)? $(then)* $(after)* $(into)* $(dispose)?)?
            $(needs : $($needs:lifetime)?; $(named)?)?
            $($(singleton)? : $($singleton:lifetime)? $(=)?; $(part)? $(named)? $(override)? $(eager)? $(try)? $(async)?
                $(as)? $(with)? $(then)* $(after)* $(into)* $(dispose)?)?
        })*
    ) => {
        $crate::$next! {
            [$({
                $($($transient)?      binds   Transient    __wirewrap_transient    plain   [])?
                $($($const)?          binds   Const        __wirewrap_const        plain   [constant])?
                $($($input)?          binds   Input        __wirewrap_input        plain   [input])?
                $($($shared_input)?   binds   SharedInput  __wirewrap_shared_input plain   [input])?
                $($($move_input)?     binds   MoveInput    __wirewrap_move_input   moved   [input])?
                $($($parent)?         binds   Parent       __wirewrap_shared_input plain   [parent input])?
                $($($inherit)?        binds   Inherit      __wirewrap_inherit      plain   [])?
                $($($alias)?          binds   Alias        __wirewrap_alias        plain   [alias])?
                $($($shared_alias)?   binds   SharedAlias  __wirewrap_alias        plain   [alias])?
                $($($list)?           binds   List         __wirewrap_list         plain   [])?
                $($($arc_list)?       binds   ArcList      __wirewrap_counted_list plain   [alloc])?
                $($($rc_list)?        binds   RcList       __wirewrap_counted_list plain   [alloc])?
                $($($deferred)?       binds   Deferred     __wirewrap_deferred     plain   [])?
                $($($needs_list)?     needs   NeedsList    __wirewrap_needs        needed  [])?
                $($($needs_arc_list)? needs   NeedsArcList __wirewrap_needs        needed  [alloc])?
                $($($needs_rc_list)?  needs   NeedsRcList  __wirewrap_needs        needed  [alloc])?
                $($($omit)?           omits   Omit         __wirewrap_omit         nothing [])?
                $($($run)?            binds   Run          __wirewrap_run          nothing [step])?
                $($($results)?        results Results      __wirewrap_results      nothing [])?
                $($($mut)?            binds   Mut          __wirewrap_mut          moved   [room])?
                $($($move)?           binds   Move         __wirewrap_move         moved   [])?
                $($($shared)?         binds   Shared       __wirewrap_shared       plain   [kept])?
                $($($rc)?             binds   Rc           __wirewrap_counted      counted [alloc kept])?
                $($($arc)?            binds   Arc          __wirewrap_counted      counted [alloc kept])?
                $($($needs)?          needs   Needs        __wirewrap_needs        needed  [])?
                $($($singleton)?      binds   Singleton    __wirewrap_singleton    plain   [kept])?
            })*]
            $args
        }
    };
    (@match $next:ident $args:tt $shapes:tt $($shape:tt)*) => {
        $crate::$next! { invalid $shapes $args }
    };
}
