//! Lists that depend on verdicts, where no macro can stand for one item: parameters and fields.

/// `{ [sections] } $(input)*`: the module `__inputs`, which knows which of them are live.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_sift_inputs {
    ({ [] } $($input:tt)*) => {};
    (
        $sections:tt
        $({ id: $id:tt, kind: $kind:tt, types: $types:tt, start: $start:tt, place: { $home:tt $At:tt $field:tt $($place:tt)* },
            in: $in:tt })*
    ) => {
        $crate::__wirewrap_sieve! { __inputs __wirewrap_verdict $({ $field [$id] })* }
    };
}

/// `{ next arguments [sections] } $(input)*`: calls `next! { arguments $({ name Type })* }` with those that are live.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_live_inputs {
    (
        { $next:ident $args:tt [] }
        $({ id: { $name:tt $($id:tt)* }, kind: { $kind:ident $($words:tt)* }, types: { $T:tt $V:tt $K:tt }, $($view:tt)* })*
    ) => {
        $crate::$next! { $args $({ $name ($crate::$kind!(argument $T $V)) })* }
    };
    (
        { $next:ident $args:tt $sections:tt }
        $({ id: { $name:tt $($id:tt)* }, kind: { $kind:ident $($words:tt)* }, types: { $T:tt $V:tt $K:tt }, $($view:tt)* })*
    ) => {
        __inputs::__result! { __wirewrap_sieved { $next $args [$({ $name ($crate::$kind!(argument $T $V)) })*] } }
    };
}

/// `{ next arguments [doubts] } $({ found { attributes visibility .. } })*`: the same as `__wirewrap_holders`, but without twins
/// and repeated names.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_firsts {
    ({ $($call:tt)* } $($record:tt)*) => {
        __wirewrap_repeats! { all __wirewrap_firsts { { $($call)* } $($record)* } }
    };
    ([] [] $input:tt) => {
        $crate::__wirewrap_holders! $input
    };
    (
        $twins:tt $repeated:tt {
            $call:tt
            $({
                {
                    id: { $name:tt $n:tt $($id:tt)* }, kind: $kind:tt, types: $types:tt, start: $start:tt,
                    place: { $home:tt $At:tt $field:tt $($place:tt)* }, in: $in:tt
                }
                $more:tt
            })*
        }
    ) => {
        $crate::__wirewrap_sieve! { __firsts __wirewrap_repeats $({ $field [either $name $n] })* }
        __firsts::__result! {
            __wirewrap_sieved {
                __wirewrap_holders $call
                [$({
                    {
                        id: { $name $n $($id)* }, kind: $kind, types: $types, start: $start,
                        place: { $home $At $field $($place)* }, in: $in
                    }
                    $more
                })*]
            }
        }
    };
}

/// `{ next arguments [doubts] } $({ found { attributes visibility .. } })*`: calls
/// `next! { arguments $({ name [visibility] found })* }` with the first record of each name, except storage.
///
/// An override is that only if it shadows the parent, or replaces storage. Without any such *doubt* none is asked. Each that is
/// asked takes a level of rustc's recursion limit.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_holders {
    // { next {..} [] } { { id: { uart 1 binds [Base] }, .. } { {..} [pub] } }
    ({ $($call:tt)* } $({ { id: { $name:tt $n:tt $role:tt $from:tt }, $($view:tt)* } { $attrs:tt $vis:tt $($own:tt)* } })*) => {
        $crate::__wirewrap_holders! {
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
        $crate::__wirewrap_holders! {
            same { [] [$($($doubt)+)?] [$($({ $name $n $field } $($override)?)?)*] [$($($field $($binds)?)?)*] $next $args }
        }
    };

    // `holder { [the override that was asked about] [doubts] [overrides] [fields] next arguments }`
    (
        $(same)? $([{ id: { $storage:tt $m:tt stores $from:tt }, $($view:tt)* }])?
        { [$($asked:tt)?] [$($doubt:tt)+] [{ $name:tt $n:tt $field:tt } $($later:tt)*] [$($done:tt)*] $($call:tt)* }
    ) => {
        __wirewrap_holder! { $name $n __wirewrap_holders { [$field] [.] [$($later)*] [$($done)* $($asked)?] $($call)* } }
    };
    (
        $(same)? $([{ id: { $storage:tt $m:tt stores $from:tt }, $($view:tt)* }])?
        { [$($asked:tt)?] $doubts:tt $overrides:tt [$($done:tt)*] $next:ident $args:tt }
    ) => {
        $crate::$next! { $args $($done)* $($asked)? }
    };
    ($(taken)? $([$holder:tt])? { $asked:tt [.] [{ $name:tt $n:tt $field:tt } $($later:tt)*] $($state:tt)* }) => {
        __wirewrap_holder! { $name $n __wirewrap_holders { [$field] [.] [$($later)*] $($state)* } }
    };
    ($(taken)? $([$holder:tt])? { $asked:tt [.] [] [$($done:tt)*] $next:ident $args:tt }) => {
        $crate::$next! { $args $($done)* }
    };
}
