//! The one place where a record is opened. Each emitter gets a *view* of it, with what it uses.

/// `{ state labels.. } $(tag [number] { record })*`
///
/// The views that travel together as `found` are what a name leads to:
///
/// - `id` says whether the record is live;
/// - `row` is its row in the table of keys;
/// - `body` is what its kind needs to give, store or build its value.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_views {
    (
        { $state:tt mode: $mode:tt, self: $s:tt, fresh: $fresh:tt, error: $error:tt, when: $when:tt, form: $form:tt }
        $(
            $tag:ident [$n:tt $high:ident $low:ident] {
                $name:tt [$role:tt $($binds:tt)?],
                kind: { $Kind:ident $kind:ident $given:ident $marks:tt },
                from: [$({ $id:tt $Partial:tt $path:tt $marker:tt } $k:tt $entry:tt $there:tt $ids:tt $leaf:tt $($outer:tt)?)?],
                types: { $T:tt $V:tt $K:tt },
                words: { $named:tt $start:tt $as:tt },
                clauses: { $into:tt $after:tt $hook:tt },
                face: { $docs:tt $lints:tt $attrs:tt $inline:tt $opaque:tt } $vis:tt,
                recipe: [$({
                    spelt: $spelt:tt, written: $written:tt, make: $make:tt, with: $with:tt, then: $then:tt,
                    hook: $closer:tt, pattern: $pattern:tt
                })?]
            }
        )*
    ) => {
        $crate::__wirewrap_survey! {
            $state
            $(
                $tag [$role] $marks $start $into $after $hook
                found: {
                    id: { $name $n $role [$($Partial)?] },
                    row: {
                        $given $named $Kind $when, route: { [$($ids $leaf)?] (__ww::At<__ww::$high, __ww::$low>) },
                        types: { $T $V $K }, as: $as, entry: [$($entry $there)?]
                    },
                    body: {
                        $kind $n, built: $when $start, form: $form, after: $after,
                        origin: { $role $name [$($ids $leaf)?] (__ww::At<__ww::$high, __ww::$low>) },
                        binding: { $name $n $T $V $s }
                    }
                }
                name: $name $n $vis $T
                decl: {
                    $role $name $n $T, into: $into,
                    $(from: { $path $k $ids })?
                    $(own: {
                        $Kind $kind $written $named $start, after: $after, hook: $hook, error: $error,
                        asks: { $name, make: $make, vis: $vis, in: $mode $when $fresh }
                    })?
                }
                edges: { $role $kind $name $n $start $V (__ww::At<__ww::$high, __ww::$low>) [$($id $k $ids)?] }
                accessor: { $given $name $n $V, built: $when $start, $docs $lints $attrs $inline $opaque $vis }
                failure: { $name $start $hook [$($marker)?] }
                own: [$({
                    maker: {
                        $start $kind $mode {
                            $name $T $V, lints: $lints, start: $start, error: $error, make: $make, with: $with, then: $then
                        }
                    }
                    split: { (__ww::At<__ww::$high, __ww::$low>) $pattern }
                    hook: { $name $s $T, lints: $lints, error: $error, $closer }
                    written: $written doc: { $docs $spelt } check: { $kind $into $s }
                })?]
                export: {
                    $n (__ww::At<__ww::$high, __ww::$low>) $name $role { $Kind $kind $given $marks } [$($ids $leaf)?]
                    { $named $start $as } { $into $after $hook } { $docs $lints $attrs $inline [] } $vis
                }
            )*
        }
    };
}
