//! Lists that depend on verdicts, where no macro can stand for one item: parameters and fields. These take a level of
//! rustc's recursion limit for each item that is in doubt.

/// `{ next arguments [replacers] } $(found)*`: calls `next! { arguments $({ name Type })* }` with the inputs that are live.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_live_inputs {
    (
        { $next:ident $args:tt [] } $({ id: { $name:tt $($id:tt)* }, kind: $kind:tt, types: { $T:tt $($types:tt)* },
            $($view:tt)* })*
    ) => {
        $crate::$next! { $args $({ $name $T })* }
    };
    // { next {..} [.] } { id: { pin 1 binds [Base] }, .. }
    (
        { $next:ident $args:tt $replacers:tt }
        $({ id: { $name:tt $n:tt $role:tt $from:tt }, kind: $kind:tt, types: { $T:tt $($types:tt)* }, $($view:tt)* })*
    ) => {
        __wirewrap_sift! { [$({ $name $n $from { $name $T } })*] [] $next $args }
    };
}

/// `{ next arguments [doubts] } $({ found { attributes visibility .. } })*`: calls
/// `next! { arguments $({ name [visibility] found })* }` with the first record of each name, except storage.
///
/// An override is that only if it shadows the parent, or replaces storage. Without any such *doubt* none is asked.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_firsts {
    // { next {..} [] } { { id: { uart 1 binds [Base] }, .. } { {..} [pub] } }
    ({ $($call:tt)* } $({ { id: { $name:tt $n:tt $role:tt $from:tt }, $($view:tt)* } { $attrs:tt $vis:tt $($own:tt)* } })*) => {
        $crate::__wirewrap_firsts! {
            @sort $($call)* $([$role] [$role] $name $n { $name $vis { id: { $name $n $role $from }, $($view)* } })*
        }
    };
    // @sort next {..} [] [binds] [binds] uart 1 { uart [pub] found }
    (
        @sort $next:ident $args:tt [$($($doubt:tt)+)?]
        $(
            [$(binds $($binds:lifetime)?)? $(override)? $(stores)?] [$(override $($override:lifetime)?)? $(binds)? $(stores)?]
            $name:tt $n:tt $field:tt
        )*
    ) => {
        $crate::__wirewrap_firsts! {
            same { [] [$($($doubt)+)?] [$($({ $name $n $field } $($override)?)?)*] [$($($field $($binds)?)?)*] $next $args }
        }
    };

    // `holder { [the override that was asked about] [doubts] [overrides] [fields] next arguments }`
    (
        $(same)? $([{ id: { $storage:tt $m:tt stores $from:tt }, $($view:tt)* }])?
        { [$($asked:tt)?] [$($doubt:tt)+] [{ $name:tt $n:tt $field:tt } $($later:tt)*] [$($done:tt)*] $($call:tt)* }
    ) => {
        __wirewrap_holder! { $name $n __wirewrap_firsts { [$field] [.] [$($later)*] [$($done)* $($asked)?] $($call)* } }
    };
    (
        $(same)? $([{ id: { $storage:tt $m:tt stores $from:tt }, $($view:tt)* }])?
        { [$($asked:tt)?] $doubts:tt $overrides:tt [$($done:tt)*] $next:ident $args:tt }
    ) => {
        $crate::$next! { $args $($done)* $($asked)? }
    };
    ($(taken)? $([$holder:tt])? { $asked:tt [.] [{ $name:tt $n:tt $field:tt } $($later:tt)*] $($state:tt)* }) => {
        __wirewrap_holder! { $name $n __wirewrap_firsts { [$field] [.] [$($later)*] $($state)* } }
    };
    ($(taken)? $([$holder:tt])? { $asked:tt [.] [] [$($done:tt)*] $next:ident $args:tt }) => {
        $crate::$next! { $args $($done)* }
    };
}
