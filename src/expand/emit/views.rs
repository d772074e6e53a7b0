//! Opening each record, so that an emitter gets a *view* of it with what it uses.

/// `emitter { its labels } { labels } { facts } { what the views repeat } [records]`
///
/// The three views that travel together as `found` are what a name leads to:
///
/// - `id` says whether the record is live;
/// - `row` is its row in the table of keys;
/// - `body` is what else its kind needs to give, store or build its value.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_views {
    (
        $emitter:ident $its_labels:tt $labels:tt $facts:tt
        { mode: $mode:ident, self: $s:tt, fresh: $fresh:tt, error: $error:tt, when: $when:ident, form: $form:ident }
        [$(
            $tag:ident [$n:tt $At:tt] {
                $name:tt $T:tt [$role:ident $(binds)? $(holds $($holds:lifetime)?)?] $marks:tt $start:tt $hook:tt
                {
                    $Kind:ident $kind:ident $given:ident $V:tt $K:tt $named:tt $as:tt $into:tt $after:tt
                    { $docs:tt $lints:tt $attrs:tt [$($inline:tt)*] $opaque:tt } $vis:tt
                    from [$($id:ident $Partial:tt $path:tt $marker:tt $k:tt $there:tt $entry:tt $ids:tt $leaf:tt $($outer:tt)?)?]
                    own [$($spelt:tt $written:tt $make:tt $with:tt $then:tt $closer:tt $pattern:tt)?]
                }
            }
        )*]
    ) => {
        $crate::__wirewrap_block! {
            $emitter $its_labels $labels $facts
            $(
                $tag [$tag] [$role] [$(holds $($holds)?)?] $marks $start $into $after $hook $name $n $vis
                found {
                    id: { $name $n $role [$($Partial)?] },
                    row: {
                        $given $named $Kind $when, route: { [$($ids $leaf)?] $At }, types: { $T $V $K }, as: $as,
                        entry: [$($entry $there)?]
                    },
                    body: { $kind $start $form $after $s }
                }
                face { $docs $lints $attrs $opaque [$($inline)* [inline]] $vis }
                failure { $name $start $hook [$($marker)?] }
                key { $role $given $named [$($Partial)?] $K }
                edges { $role $kind $name $n $start $T $At [$($id $k $ids)?] }
                decl {
                    $role $name $n $into
                    $(from { $path $k $ids })?
                    $(own { $Kind $kind $written $named $start $after $hook $error { $name $make $vis in $mode $when $fresh } })?
                }
                own [$(
                    {
                        { $name $n $role [] } $kind
                        { $name $T $V, lints: $lints, start: $start, error: $error, make: $make, with: $with, then: $then }
                    }
                    $written
                )?]
                rare [$({ { $name $n $role [] } $At $T $s $lints $start $error $make $with $then $closer $pattern })?]
            )*
        }
    };
}
