//! Asking a record's kind for an expression in a container. `kind/mod.rs` lists the questions.

/// `{ question(arguments) on root } found`, where `root` is the container's table.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_ask {
    // What a list of references gets of it.
    ({ member() on $root:tt } { id: { $name:tt $($id:tt)* }, row: $row:tt, body: { $kind:ident $($body:tt)* } }) => {
        $crate::$kind! {
            item, value: ($root.$name()),
            kept: ($crate::__wirewrap_ask!({ kept() on $root } { id: { $name $($id)* }, row: $row, body: { $kind $($body)* } }))
        }
    };
    // A part is there once its pattern has been built.
    (
        { $question:ident $args:tt on $root:tt }
        { id: { $name:tt $n:tt $($id:tt)* }, row: $row:tt, body: { $kind:ident [PART] $($body:tt)* } }
    ) => {
        $crate::__wirewrap_part! {
            $question $n $root
            $crate::__wirewrap_ask! {
                { $question $args on $root } { id: { $name $n $($id)* }, row: $row, body: { $kind [SPLIT] $($body)* } }
            }
        }
    };
    (
        { $question:ident $args:tt on $root:tt }
        {
            id: { $name:tt $n:tt $role:tt $from:tt },
            row: { $given:tt $named:tt $Kind:tt $when:tt, route: $route:tt, types: { $T:tt $V:tt $K:tt }, $($row:tt)* },
            body: { $kind:ident $start:tt $form:tt $after:tt $s:tt }
        }
    ) => {
        $crate::$kind! {
            $question $args ($root.__storage.cells.$n), built: $when $start,
            by: ($root, ($crate::__wirewrap_function!(Build $role $name $route $after of $n on $root))),
            form: $form, for: { $name $n $T $V $s }
        }
    };
}

/// `Job role name route [after] of number on root`: a record's function for that job, in the scope of the
/// declaration where it is written.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_function {
    ($Job:ident $role:tt $name:tt $route:tt [$($earlier:ident)+] of $n:tt on $root:tt) => {
        $crate::__wirewrap_after!([$($earlier)+] of $n on $root, $Job $role $name $route [])
    };
    (Build results $name:tt { [$($ids:tt $leaf:tt)?] $at:tt } [] $($place:tt)*) => {
        $crate::__wirewrap_function!(@split [$($ids)? []] [$($leaf)? $at])
    };
    ($Job:ident $role:tt $name:tt { [] $at:tt } [] $($place:tt)*) => { <__Scope<__ww::$Job>>::$name };
    ($Job:ident $role:tt $name:tt { [$ids:tt $leaf:tt] $at:tt } [] $($place:tt)*) => {
        $crate::__wirewrap_function!(@nested (__ww::$Job) $ids $name)
    };

    (@split [$ids:tt $($own:tt)?] [$leaf:tt $($at:tt)?]) => {
        $crate::__wirewrap_function!(@nested (__ww::Split<$leaf>) $ids __split)
    };
    (@nested $Job:tt [$($id:ident $($none:lifetime)?)*] $name:tt) => {
        <$(< $($none)?)* __Scope<$Job> $(as __ww::Enter<$id>>::Inner)*>::$name
    };
}
