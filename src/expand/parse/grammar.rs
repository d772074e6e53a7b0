//! Which words make which kind, and what else each kind takes.

/// `next arguments [shapes] $({ kind words : = [other words and clauses] })*`: calls `next` with
/// a row for each shape, or with `invalid` and the `[shapes]`, which are the same in the form that `recover/explain.rs` takes.
///
/// A row is `{ role Kind macro form given home [marks] }`:
///
/// - the *role* says what the record does to its name, which only `resolve/` asks;
/// - the *macro*, in `kind/`, says what the kind means;
/// - the *form* in which it is injected is `&T` if `lent`, `T` if `owned`, and else as the macro says;
/// - *given* is the sort of row that it has in the table of keys;
/// - the *home* of a partial's value is `inside` the partial, or else it is `held` by the container;
/// - the *marks* put it on the lists of `resolve/select.rs`.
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
            $(input arc : $($arc_input:lifetime)? [$(named)? $(override)? $(as)? $(into)* $(dispose)?])?
            $(input rc : $($rc_input:lifetime)? [$(named)? $(override)? $(as)? $(into)* $(dispose)?])?
            $(input move : $($move_input:lifetime)? [$(named)? $(override)? $(as)?])?
            $(parent : $($parent:lifetime)? [$(named)?])?
            $(inherit parent : $($open_parent:lifetime)? [$(named)?])?
            $(inherit : $($inherit:lifetime)? [$(named)? $(override)? $(into)*])?
            $(inherit list arc : $($inherit_arc_list:lifetime)? [$(named)? $(override)?])?
            $(list inherit arc : $($arc_list_inherit:lifetime)? [$(named)? $(override)?])?
            $(inherit list rc : $($inherit_rc_list:lifetime)? [$(named)? $(override)?])?
            $(list inherit rc : $($rc_list_inherit:lifetime)? [$(named)? $(override)?])?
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
            $(needs arc : $($needs_arc:lifetime)? [$(named)?])?
            $(needs rc : $($needs_rc:lifetime)? [$(named)?])?
            $(needs $($rest:lifetime)? [])?
            $(run = $($run:lifetime)? [$(override)? $(try)? $(async)? $(with)? $(after)*])?
            $(__results $($results:lifetime)? $(=)? [$(eager)? $(try)? $(async)? $(with)? $(then)* $(after)*])?
            $(__storage mut : $($storage:lifetime)? [named])?
            $(mut $(__moved)? : $($mut:lifetime)? $(=)? [$(part)? $(named)? $(override)? $(eager)? $(try)? $(async)?
                $(as)? $(with)? $(then)* $(after)*])?
            $(move $(__moved)? : $($move:lifetime)? $(=)? [$(part)? $(named)? $(override)? $(eager)? $(try)? $(async)?
                $(as)? $(with)? $(then)* $(after)*])?
            $(shared $(__moved)? : $($shared:lifetime)? $(=)? [$(part)? $(named)? $(override)? $(eager)? $(try)? $(async)?
                $(as)? $(with)? $(then)* $(after)* $(into)* $(dispose)?])?
            $(rc $(__moved)? : $($rc:lifetime)? $(=)? [$(part)? $(named)? $(override)? $(eager)? $(try)? $(async)?
                $(as)? $(with)? $(then)* $(after)* $(into)* $(dispose)?])?
            $(arc $(__moved)? : $($arc:lifetime)? $(=)? [$(part)? $(named)? $(override)? $(eager)? $(try)? $(async)?
                $(as)? $(with)? $(then)* $(after)* $(into)* $(dispose)?])?
            $(__moved : $($moved_part:lifetime)? [part $(named)? $(override)? $(eager)? $(try)? $(async)? $(as)?])?
            $(needs : $($needs:lifetime)? [$(named)?])?
            $($(singleton $(__moved)?)? : $($singleton:lifetime)? $(=)?
                [$(part)? $(named)? $(override)? $(eager)? $(try)? $(async)?
                $(as)? $(with)? $(then)* $(after)* $(into)* $(dispose)?])?
        })*
    ) => {
        $crate::$next! {
            [$({
            $($($transient)?        binds   Transient      __wirewrap_transient     [owned] plain   inside [])?
            $($($const)?            binds   Const          __wirewrap_const         [owned] plain   inside [constant])?
            $($($input)?            binds   Input          __wirewrap_input         [lent]  plain   inside [input])?
            $($($shared_input)?     binds   SharedInput    __wirewrap_shared_input  [owned] plain   inside [input])?
            $($($arc_input)?        binds   ArcInput       __wirewrap_counted_input [other] counted inside [input atomic alloc])?
            $($($rc_input)?         binds   RcInput        __wirewrap_counted_input [other] counted inside [input alloc])?
            $($($move_input)?       binds   MoveInput      __wirewrap_move_input    [owned] moved   inside [input])?
            $($($parent)?           binds   Parent         __wirewrap_shared_input  [owned] plain   inside [parent input])?
            $($($open_parent)?      binds   Parent         __wirewrap_open_parent   [owned] plain   inside [parent input])?
            $($($inherit)?          binds   Inherit        __wirewrap_inherit       [owned] plain   inside [])?
            $($($inherit_arc_list)? binds   InheritArcList __wirewrap_added_list    [other] plain   held   [atomic alloc])?
            $($($arc_list_inherit)? binds   InheritArcList __wirewrap_added_list    [other] plain   held   [atomic alloc])?
            $($($inherit_rc_list)?  binds   InheritRcList  __wirewrap_added_list    [other] plain   held   [alloc])?
            $($($rc_list_inherit)?  binds   InheritRcList  __wirewrap_added_list    [other] plain   held   [alloc])?
            $($($alias)?            binds   Alias          __wirewrap_alias         [lent]  plain   held   [alias])?
            $($($shared_alias)?     binds   SharedAlias    __wirewrap_alias         [owned] plain   held   [alias])?
            $($($list)?             binds   List           __wirewrap_list          [other] plain   held   [])?
            $($($arc_list)?         binds   ArcList        __wirewrap_counted_list  [other] plain   held   [atomic alloc])?
            $($($rc_list)?          binds   RcList         __wirewrap_counted_list  [other] plain   held   [alloc])?
            $($($deferred)?         binds   Deferred       __wirewrap_deferred      [other] plain   held   [])?
            $($($needs_list)?       needs   NeedsList      __wirewrap_needs         [other] needed  none   [])?
            $($($needs_arc_list)?   needs   NeedsArcList   __wirewrap_needs         [other] needed  none   [atomic alloc])?
            $($($needs_rc_list)?    needs   NeedsRcList    __wirewrap_needs         [other] needed  none   [alloc])?
            $($($omit)?             omits   Omit           __wirewrap_omit          [owned] nothing none   [])?
            $($($needs_arc)?        needs   NeedsArc       __wirewrap_needs_counted [other] needed  inside [atomic alloc])?
            $($($needs_rc)?         needs   NeedsRc        __wirewrap_needs_counted [other] needed  inside [alloc])?
            $($($rest)?             results Rest           __wirewrap_rest          [owned] nothing none   [open])?
            $($($run)?              binds   Run            __wirewrap_run           [owned] nothing inside [starts])?
            $($($results)?          results Results        __wirewrap_results       [owned] nothing inside [])?
            $($($storage)?          stores  Mut            __wirewrap_mut           [other] moved   inside [starts room])?
            $($($mut)?              binds   Mut            __wirewrap_mut           [other] moved   inside [starts room])?
            $($($move)?             binds   Move           __wirewrap_move          [owned] moved   inside [])?
            $($($moved_part)?       binds   Move           __wirewrap_move          [owned] moved   inside [])?
            $($($shared)?           binds   Shared         __wirewrap_shared        [owned] plain   inside [kept])?
            $($($rc)?               binds   Rc             __wirewrap_counted       [other] counted inside [alloc kept])?
            $($($arc)?              binds   Arc            __wirewrap_counted       [other] counted inside [atomic alloc kept])?
            $($($needs)?            needs   Needs          __wirewrap_needs         [other] needed  none   [])?
            $($($singleton)?        binds   Singleton      __wirewrap_singleton     [lent]  plain   inside [kept])?
            })*]
            $args
        }
    };
    ($next:ident $args:tt $shapes:tt $($shape:tt)*) => {
        $crate::$next! { invalid $shapes $args }
    };
}
