//! Putting a question to a record's kind. Only these macros know where its cell is.

/// `{ question(arguments) on table } found`: an expression. `mod.rs` lists the questions.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_ask {
    // The partial that has the cell has the code too.
    //
    // { get() on self } { id: { uart 1 binds [Base] }, .. place: { inside .. }, in: { container lazy [] .. } }
    (
        { get() on $table:tt }
        {
            id: $id:tt, kind: $kind:tt, types: $types:tt, start: $start:tt,
            place: { inside $At:tt $field:tt $route:tt $fields:tt [$($from:tt)+] }, in: { container $when:tt [] $($in:tt)* }
        }
    ) => {
        __ww::Slot::<$route, _>::value($table)
    };
    // A part is there once its pattern has been built.
    //
    // { get() on self } { id: { tx 1 binds [] }, .. start: [PART], .. }
    (
        { $(get $($get:lifetime)?)? $(kept $($kept:lifetime)?)? () on $table:tt }
        {
            id: $id:tt, kind: $kind:tt, types: $types:tt, start: [PART $($mistaken:tt)*],
            place: { $home:tt $At:tt $($place:tt)* }, in: $in:tt
        }
    ) => {{
        __ww::lazy_step::<$At, _>($table);
        let __answer = $crate::__wirewrap_ask! {
            { $(get $($get)?)? $(kept $($kept)?)? () on $table }
            { id: $id, kind: $kind, types: $types, start: [SPLIT], place: { $home $At $($place)* }, in: $in }
        };
        __answer
    }};
    // The container asks the rest itself. It has given the record its fate, and asks only about one that is live.
    //
    // { built() on self } { id: { uart 1 binds [Base] }, .. place: { inside At __1 route [__0 __0] [..] }, .. }
    (
        { $question:ident $args:tt on $table:tt }
        {
            id: { $name:tt $n:tt $($id:tt)* }, kind: { $kind:ident $($words:tt)* }, types: { $T:tt $V:tt $K:tt },
            start: $start:tt, place: { inside $At:tt $field:tt $route:tt [$($path:ident)+] [$($from:tt)+] },
            in: { container $when:tt [] $s:tt $Scope:tt $prefix:tt }
        }
    ) => {
        $crate::$kind! {
            $question $args $start { $name $n $T $V $s } in (__Form, (__ww::Live), $when) at ($table.__storage.cells$(.$path)+)
            by (
                $table, $table, ($crate::__wirewrap_function!(Build $kind $name $route $Scope)),
                ((<$Scope as __ww::Enter<$route>>::Inner<__ww::Build>), (__DECLS[$n].offset))
            )
        }
    };
    // { get() on self } { id: { led 2 binds [] }, .. place: { inside At __2 .. }, in: { container lazy [] 'a (Scope) [] } }
    (
        { $question:ident $args:tt on $table:tt }
        {
            id: { $name:tt $n:tt $($id:tt)* }, kind: { $kind:ident $($words:tt)* }, types: { $T:tt $V:tt $K:tt },
            start: $start:tt, place: { $home:tt $At:tt $field:tt $route:tt $($place:tt)* },
            in: { container $when:tt $drop:tt $s:tt $Scope:tt [$($prefix:tt)*] }
        }
    ) => {
        $crate::$kind! {
            $question $args $start { $name $n $T $V $s } in (__Form, (__ww::Live), $when)
            at ($table.__storage.cells $($prefix)* .$field)
            by ($table, $table, ($crate::__wirewrap_function!(Build $kind $name $route $Scope)), ($Scope, 0))
        }
    };
    // { step() on (self.0) } { id: { uart 0 binds [] }, .. in: { partial any [] 'a (Scope) [] } }
    (
        { $question:ident $args:tt on $table:tt }
        {
            id: { $name:tt $n:tt $($id:tt)* }, kind: { $kind:ident $($words:tt)* }, types: { $T:tt $V:tt $K:tt },
            start: $start:tt, place: { $home:tt $At:tt $field:tt $($place:tt)* }, in: { partial any [] $s:tt $Scope:tt [] }
        }
    ) => {
        $crate::$kind! {
            $question $args $start { $name $n $T $V $s } in ((__Host::Form), (__ww::FateOf<__Host::Mask, $At>), any)
            at ($table.0.cells().$field)
            by ($table, ($table.0.root()), ($crate::__wirewrap_function!(Build $kind $name $At $Scope)), ($Scope, 0))
        }
    };
}

/// `question(arguments) in Form found`: asks about a record's cell or room. In a partial the mask says whether it has
/// any, and in a container the verdict.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_field {
    // cell() in __Form { id: { uart 0 binds [] }, .. in: { partial any [] 'a .. } }
    (
        $question:ident $args:tt in $Form:tt
        {
            id: { $name:tt $n:tt $($id:tt)* }, kind: { $kind:ident $($words:tt)* }, types: { $T:tt $V:tt $K:tt },
            start: $start:tt, place: { $home:tt $At:tt $field:tt $route:tt $($place:tt)* },
            in: { partial any [] $s:tt $($in:tt)* }
        }
    ) => {
        $crate::$kind! { $question $args $start { $name $n $T $V $s } in ($Form, (__ww::FateOf<__Mask, $route>), any) }
    };
    // Nothing can replace a container's own binding.
    //
    // cell() in __Form { id: { led 2 binds [] }, .. in: { container lazy [] 'a .. } }
    (
        $question:ident $args:tt in $Form:tt
        {
            id: { $name:tt $n:tt $role:tt [] }, kind: { $kind:ident $($words:tt)* }, types: { $T:tt $V:tt $K:tt },
            start: $start:tt, place: $place:tt, in: { container $when:tt $drop:tt $s:tt $($in:tt)* }
        }
    ) => {
        $crate::$kind! { $question $args $start { $name $n $T $V $s } in ($Form, (__ww::Live), $when) }
    };
    // cell() in __Form { id: { sinks 1 binds [Base] }, .. }
    ($question:ident $args:tt in $Form:tt { id: { $name:tt $n:tt $role:tt $from:tt }, $($view:tt)* }) => {
        __wirewrap_verdict!({ $name $n $role $from } __wirewrap_if_live {
            { $crate::__wirewrap_field! { $question $args in $Form { id: { $name $n $role [] }, $($view)* } } }
            else { $crate::__wirewrap_transient! { $question $args [] {} in () } }
        })
    };
}

/// `how on table found`: what a live record gives.
///
/// - `value` is what its accessor returns, and `key` what a constructor gets;
/// - `member` is what a list of references gets, and `lent` what a constructor that borrows from an `arc` binding does.
///
/// In a `Replaceable` container, `key` and `lent` give the replacement if there is one.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_give {
    (lent on $table:tt $found:tt) => {
        __wirewrap_our!(spare lent on $table $found or { $crate::__wirewrap_give!(member on $table $found) })
    };
    (
        key on $table:tt
        { id: $id:tt, kind: $kind:tt, types: $types:tt, start: $start:tt, place: $place:tt, in: { container lazy $($in:tt)* } }
    ) => {
        __wirewrap_our!(
            spare key on $table {
                id: $id, kind: $kind, types: $types, start: $start, place: $place, in: { container lazy $($in)* }
            }
            or { $crate::__wirewrap_give!(
                real on $table {
                    id: $id, kind: $kind, types: $types, start: $start, place: $place, in: { container lazy $($in)* }
                }
            ) }
        )
    };
    // key on __table { id: { uart 0 binds [] }, kind: { __wirewrap_singleton Singleton plain [] [as] [] }, .. }
    (
        $(key)? $(real)? on $table:tt
        {
            id: { $name:tt $($id:tt)* }, kind: { $kind:tt $Kind:tt $given:tt $named:tt [as] $override:tt },
            types: { $T:tt $V:tt $K:tt }, $($view:tt)*
        }
    ) => {{
        let __value = $crate::__wirewrap_give!(
            key on $table {
                id: { $name $($id)* }, kind: { $kind $Kind $given $named [] $override }, types: { $T $V $K }, $($view)*
            }
        );
        $crate::__wirewrap_coerce!($name: $K = __value)
    }};
    // key on __table { id: { pin 0 binds [] }, kind: { __wirewrap_move Move moved .. }, .. }
    (
        $(key)? $(real)? on $table:tt
        {
            id: { $name:tt $($id:tt)* }, kind: { $kind:tt $Kind:tt moved $($words:tt)* }, types: { $T:tt $V:tt $K:tt },
            $($view:tt)*
        }
    ) => {
        __ww::consume::<__wirewrap_our!(Form), $V>(
            $crate::__wirewrap_give!(
                slot on $table { id: { $name $($id)* }, kind: { $kind $Kind moved $($words)* }, types: { $T $V $K }, $($view)* }
            ),
            $crate::__private::stringify!($name),
        )
    };
    // key on __table { id: { uart 0 binds [] }, .. in: { container lazy .. } }
    (
        $(real)? $(value)? on $table:tt
        { id: { $name:tt $($id:tt)* }, kind: $kind:tt, types: $types:tt, start: $start:tt, place: $place:tt,
          in: { container lazy $($in:tt)* } }
    ) => {
        __wirewrap_our!(accessor $name __wirewrap_if_live { { $table.$name() } else {
            __scope($table).__pass($crate::__wirewrap_give!(
                slot on $table
                {
                    id: { $name $($id)* }, kind: $kind, types: $types, start: $start, place: $place,
                    in: { container lazy $($in)* }
                }
            ))
        } })
    };
    // The accessor of what is moved is for users alone.
    (slot on $table:tt { id: $id:tt, kind: $kind:tt, types: $types:tt, start: $start:tt, place: $place:tt,
        in: { container lazy $($in:tt)* } }
    ) => {
        $crate::__wirewrap_ask!(
            { get() on $table } {
                id: $id, kind: $kind, types: $types, start: $start, place: $place, in: { container lazy $($in)* }
            }
        )
    };
    (
        $(key)? $(real)? $(value)? $(slot)? on $table:tt
        { id: $id:tt, kind: $kind:tt, types: $types:tt, start: $start:tt, place: $place:tt, in: $in:tt }
    ) => {
        __ww::Slot::<$crate::__wirewrap_kept_at!($place $in), _>::value($table)
    };
    (member on $table:tt { id: $id:tt, kind: { $kind:ident $($words:tt)* }, $($view:tt)* }) => {
        $crate::$kind! {
            item, value: ($crate::__wirewrap_give!(value on $table { id: $id, kind: { $kind $($words)* }, $($view)* })),
            kept: ($crate::__wirewrap_ask!({ kept() on $table } { id: $id, kind: { $kind $($words)* }, $($view)* }))
        }
    };
}

/// `place in`: the route to the declaration that has a record's value. A container with `Drop` has every value itself.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_kept_at {
    ({ inside $At:tt $field:tt $route:tt $($place:tt)* } { $mode:tt $when:tt [] $($in:tt)* }) => {
        $route
    };
    ({ $home:tt $At:tt $($place:tt)* } $in:tt) => {
        $At
    };
}

/// `Job kind name route Scope`: a record's function for that job, in the scope of the declaration where it is written.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_function {
    (Build __wirewrap_results $name:tt $route:tt $Scope:tt) => {
        <<$Scope as __ww::Enter<$route>>::Inner<__ww::Split<<$route as __ww::Route>::Leaf>>>::__split
    };
    (Build $kind:tt $name:tt ($high:ident, $low:ident) $Scope:tt) => {
        <$Scope>::$name
    };
    ($Job:ident $kind:tt $name:tt $route:tt $Scope:tt) => {
        <<$Scope as __ww::Enter<$route>>::Inner<__ww::$Job>>::$name
    };
}

/// `kind [start words] ..`: the step of a record that `start` builds, and that neither fails nor is awaited.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_build_into {
    // __wirewrap_singleton [EAGER] { uart 0 (Uart) (&'a Uart) 'a } in (..) at (cell) by (..)
    ($kind:ident $start:tt $binding:tt in $in:tt at $cell:tt by ($table:tt, $root:tt, $function:tt, $home:tt)) => {
        $crate::$kind!(fill(__ww::build($root, $function)) $start $binding in $in at $cell by ($table, $root, $function, $home))
    };
}
