//! Which words make which kind, and what else each kind takes.

/// `next arguments [shapes] $({ kind words : = [other words and clauses] })*`: calls `next` with
/// a row for each shape, or with `invalid` and the `[shapes]`, which are the same in the form that `recover/explain.rs` takes.
///
/// A row is `{ [role] Kind macro form given [marks] }`:
///
/// - a record that `holds` its name can be found by it;
/// - the *macro*, in `kind/`, says what the kind means;
/// - the *form* in which it is injected is `&T` if `lent`, `T` if `owned`, and else as the macro says;
/// - *given* is the sort of row that it has in the table of keys;
/// - the *marks* put it on the lists of `emit/block.rs`.
///
/// rustc copies its matches for each line, but the last, that begins with a shape's first word. So the kind's noun comes
/// first, which sets `arc` apart from `arc list`. Without the brackets it would copy them for each of the other words too.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_grammar {
    // `try arc db: Pg, with(url);` is { arc : [try with] }
    (
        $next:ident $args:tt $shapes:tt
        $({
            $(transient : $($transient:lifetime)? $(=)? [$(named)? $(override)? $(as)? $(with)? $(then)* $(after)*])?
            $(const : $($const:lifetime)? = [$(named)? $(override)? $(as)? $(into)*])?
            $(input : $($input:lifetime)? [$(named)? $(override)? $(as)? $(into)* $(dispose)?])?
            $(input shared : $($shared_input:lifetime)? [$(named)? $(override)? $(as)? $(into)* $(dispose)?])?
            $(input move : $($move_input:lifetime)? [$(named)? $(override)? $(as)?])?
            $(parent : $($parent:lifetime)? [$(named)?])?
            $(inherit parent : $($open_parent:lifetime)? [$(named)?])?
            $(inherit : $($inherit:lifetime)? [$(named)? $(override)? $(into)*])?
            $(alias : $($alias:lifetime)? = [$(named)? $(override)? $(into)*])?
            $(alias shared : $($shared_alias:lifetime)? = [$(named)? $(override)?])?
            $(list : $($list:lifetime)? [$(named)? $(override)?])?
            $(list arc : $($arc_list:lifetime)? [$(named)? $(override)?])?
            $(list rc : $($rc_list:lifetime)? [$(named)? $(override)?])?
            $(deferred : $($deferred:lifetime)? [$(named)? $(override)? $(as)? $(with)?])?
            $(list needs : $($needs_list:lifetime)? [$(named)?])?
            $(list needs arc : $($needs_arc_list:lifetime)? [$(named)?])?
            $(list needs rc : $($needs_rc_list:lifetime)? [$(named)?])?
            $(omit $($omit:lifetime)? [])?
            $(run = $($run:lifetime)? [$(override)? $(try)? $(async)? $(with)? $(after)*])?
            $(__results $($results:lifetime)? $(=)? [$(eager)? $(try)? $(async)? $(with)? $(then)* $(after)*])?
            $(mut : $($mut:lifetime)? $(=)? [$(part)? $(named)? $(override)? $(eager)? $(try)? $(async)?
                $(as)? $(with)? $(then)* $(after)*])?
            $(move : $($move:lifetime)? $(=)? [$(part)? $(named)? $(override)? $(eager)? $(try)? $(async)?
                $(as)? $(with)? $(then)* $(after)*])?
            $(shared : $($shared:lifetime)? $(=)? [$(part)? $(named)? $(override)? $(eager)? $(try)? $(async)?
                $(as)? $(with)? $(then)* $(after)* $(into)* $(dispose)?])?
            $(rc : $($rc:lifetime)? $(=)? [$(part)? $(named)? $(override)? $(eager)? $(try)? $(async)?
                $(as)? $(with)? $(then)* $(after)* $(into)* $(dispose)?])?
            $(arc : $($arc:lifetime)? $(=)? [$(part)? $(named)? $(override)? $(eager)? $(try)? $(async)?
                $(as)? $(with)? $(then)* $(after)* $(into)* $(dispose)?])?
            $(needs : $($needs:lifetime)? [$(named)?])?
            $($(singleton)? : $($singleton:lifetime)? $(=)? [$(part)? $(named)? $(override)? $(eager)? $(try)? $(async)?
                $(as)? $(with)? $(then)* $(after)* $(into)* $(dispose)?])?
        })*
    ) => {
        $crate::$next! {
            [$({
                $($($transient)?      [binds holds] Transient    __wirewrap_transient    [owned] plain   [])?
                $($($const)?          [binds holds] Const        __wirewrap_const        [owned] plain   [constant])?
                $($($input)?          [binds holds] Input        __wirewrap_input        [lent]  plain   [input])?
                $($($shared_input)?   [binds holds] SharedInput  __wirewrap_shared_input [owned] plain   [input])?
                $($($move_input)?     [binds holds] MoveInput    __wirewrap_move_input   [owned] moved   [input])?
                $($($parent)?         [binds holds] Parent       __wirewrap_shared_input [owned] plain   [parent input])?
                $($($open_parent)?    [binds holds] Parent       __wirewrap_open_parent  [owned] plain   [parent input])?
                $($($inherit)?        [binds holds] Inherit      __wirewrap_inherit      [owned] plain   [])?
                $($($alias)?          [binds holds] Alias        __wirewrap_alias        [lent]  plain   [alias])?
                $($($shared_alias)?   [binds holds] SharedAlias  __wirewrap_alias        [owned] plain   [alias])?
                $($($list)?           [binds holds] List         __wirewrap_list         [other] plain   [])?
                $($($arc_list)?       [binds holds] ArcList      __wirewrap_counted_list [other] plain   [alloc])?
                $($($rc_list)?        [binds holds] RcList       __wirewrap_counted_list [other] plain   [alloc])?
                $($($deferred)?       [binds holds] Deferred     __wirewrap_deferred     [other] plain   [])?
                $($($needs_list)?     [needs holds] NeedsList    __wirewrap_needs        [other] needed  [])?
                $($($needs_arc_list)? [needs holds] NeedsArcList __wirewrap_needs        [other] needed  [alloc])?
                $($($needs_rc_list)?  [needs holds] NeedsRcList  __wirewrap_needs        [other] needed  [alloc])?
                $($($omit)?           [omits]       Omit         __wirewrap_omit         [owned] nothing [])?
                $($($run)?            [binds holds] Run          __wirewrap_run          [owned] nothing [step])?
                $($($results)?        [results]     Results      __wirewrap_results      [owned] nothing [])?
                $($($mut)?            [binds holds] Mut          __wirewrap_mut          [other] moved   [room])?
                $($($move)?           [binds holds] Move         __wirewrap_move         [owned] moved   [])?
                $($($shared)?         [binds holds] Shared       __wirewrap_shared       [owned] plain   [kept])?
                $($($rc)?             [binds holds] Rc           __wirewrap_counted      [other] counted [alloc kept])?
                $($($arc)?            [binds holds] Arc          __wirewrap_counted      [other] counted [alloc kept])?
                $($($needs)?          [needs holds] Needs        __wirewrap_needs        [owned] needed  [])?
                $($($singleton)?      [binds holds] Singleton    __wirewrap_singleton    [lent]  plain   [kept])?
            })*]
            $args
        }
    };
    ($next:ident $args:tt $shapes:tt $($shape:tt)*) => {
        $crate::$next! { invalid $shapes $args }
    };
}
