//! The lists that emitters ask for. An emitter can gate an item by a verdict, but no macro can stand for a field,
//! an arm or a bound, and a call for each record of every list would be slow.

/// `list next arguments [entries]`: calls `next! { arguments $(found)* }` with the records that are on the list.
///
/// An *entry* is `{ [role .] [marks] [start] [hook] [into] found { attributes visibility .. } }`.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_select {
    // Those that users know by name, each as `{ found { attributes visibility .. } }`.
    //
    // named next {..} [{ [binds .] [kept] [TRY] [] [] { id: { uart 0 binds [] }, .. } { {..} [pub] .. } }]
    (
        named $next:ident $args:tt
        [$({
            [$($(binds)? $(override)? $(stores)? . $($is:lifetime)?)? $($(omits)? $(needs)? $(results)? $(section)? .)?]
            $marks:tt $start:tt $hook:tt $into:tt $found:tt $more:tt
        })*]
    ) => {
        $crate::$next! { $args $($({ $found $more } $($is)?)?)* }
    };
    // The needs, also those that an inner partial has met.
    (
        needs $next:ident $args:tt
        [$({
            [$($(needs)? . $($is:lifetime)?)? $($(binds)? $(override)? $(stores)? $(omits)? $(results)? $(section)? .)?]
            $marks:tt $start:tt $hook:tt $into:tt $found:tt $more:tt
        })*]
    ) => {
        $crate::$next! { $args $($($found $($is)?)?)* }
    };
    // The arguments of `new`.
    (
        inputs $next:ident $args:tt
        [$({
            $role:tt
            [
                $($(parent)? input $($is:lifetime)?)? $(parent)? $(atomic)? $(alloc)? $(kept)? $(alias)? $(constant)? $(open)?
                $(starts)?
                $(room)?
            ]
            $start:tt $hook:tt $into:tt $found:tt $more:tt
        })*]
    ) => {
        $crate::$next! { $args $($($found $($is)?)?)* }
    };
    // What `Debug` shows.
    (
        kept $next:ident $args:tt
        [$({
            $role:tt
            [
                $($(atomic)? $(alloc)? kept $($is:lifetime)?)? $(parent)? $(input)? $(atomic)? $(alloc)? $(alias)? $(constant)?
                $(open)?
                $(starts)? $(room)?
            ]
            $start:tt $hook:tt $into:tt $found:tt $more:tt
        })*]
    ) => {
        $crate::$next! { $args $($($found $($is)?)?)* }
    };
    // What is `arc` or `rc`, lists too.
    (
        counted $next:ident $args:tt
        [$({
            $role:tt
            [$($(input)? $(atomic)? alloc $($is:lifetime)?)? $(parent)? $(input)? $(kept)? $(alias)? $(constant)? $(open)?
                $(starts)? $(room)?]
            $start:tt $hook:tt $into:tt $found:tt $more:tt
        })*]
    ) => {
        $crate::$next! { $args $($($found $($is)?)?)* }
    };
    // The aliases.
    (
        aliases $next:ident $args:tt
        [$({
            $role:tt
            [$(alias $($is:lifetime)?)? $(parent)? $(input)? $(atomic)? $(alloc)? $(kept)? $(constant)? $(open)? $(starts)?
                $(room)?]
            $start:tt $hook:tt $into:tt $found:tt $more:tt
        })*]
    ) => {
        $crate::$next! { $args $($($found $($is)?)?)* }
    };
    // Each `const` binding.
    (
        constants $next:ident $args:tt
        [$({
            $role:tt
            [$(constant $($is:lifetime)?)? $(open)? $(parent)? $(input)? $(atomic)? $(alloc)? $(kept)? $(alias)? $(starts)?
                $(room)?]
            $start:tt $hook:tt $into:tt $found:tt $more:tt
        })*]
    ) => {
        $crate::$next! { $args $($($found $($is)?)?)* }
    };
    // The parts of patterns.
    (
        parts $next:ident $args:tt
        [$({
            $role:tt $marks:tt
            [$(PART $($is:lifetime)?)? $(EAGER)? $(TRY)? $(ASYNC)?]
            $hook:tt $into:tt $found:tt $more:tt
        })*]
    ) => {
        $crate::$next! { $args $($($found $($is)?)?)* }
    };
    // Those that can fail.
    (
        tried $next:ident $args:tt
        [$({
            $role:tt $marks:tt
            [$($(PART)? $(EAGER)? TRY $($is:lifetime)?)? $(PART)? $(EAGER)? $(ASYNC)?]
            $hook:tt $into:tt $found:tt $more:tt
        })*]
    ) => {
        $crate::$next! { $args $($($found $($is)?)?)* }
    };
    // Those that are `async`.
    (
        awaited $next:ident $args:tt
        [$({
            $role:tt $marks:tt
            [$($(PART)? $(EAGER)? $(TRY)? ASYNC $($is:lifetime)?)? $(PART)? $(EAGER)? $(TRY)?]
            $hook:tt $into:tt $found:tt $more:tt
        })*]
    ) => {
        $crate::$next! { $args $($($found $($is)?)?)* }
    };
    // Those with a hook, each as `{ found [its first tokens] }`.
    (
        hooked $next:ident $args:tt
        [$({ $role:tt $marks:tt $start:tt [$($hook:tt $($is:lifetime)?)?] $into:tt $found:tt $more:tt })*]
    ) => {
        $crate::$next! { $args $($({ $found $hook } $($is)?)?)* }
    };
}

/// `mode [drop] next arguments [$([home .] member)*] [$([home .] own)*]`:
/// calls `next! { arguments [entries] }` with the records whose cells the declaration has itself.
///
/// A partial leaves to the container what depends on the other records there. A container with `Drop` has every cell:
/// a partial's struct would bring the lifetime of `&self` under the destructor.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_here {
    (
        partial [] $next:ident $args:tt $members:tt
        [$([$(inside . $($is:lifetime)?)? $($(held)? $(none)? .)?] $own:tt)*]
    ) => {
        $crate::$next! { $args [$($($own $($is)?)?)*] }
    };
    (
        container [] $next:ident $args:tt
        [$([$(held . $($is:lifetime)?)? $($(inside)? $(none)? .)?] $member:tt)*] [$($home:tt $own:tt)*]
    ) => {
        $crate::$next! { $args [$($($member $($is)?)?)* $($own)*] }
    };
    (
        container [drop] $next:ident $args:tt
        [$([$($(inside)? $(held)? . $($is:lifetime)?)? $(none .)?] $member:tt)*] [$($home:tt $own:tt)*]
    ) => {
        $crate::$next! { $args [$($($member $($is)?)?)* $($own)*] }
    };
}

/// `next arguments [entries]`: calls `next! { arguments $({ name number At field found })* }`.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_placed {
    // next {..} [{ [binds .] [kept] [] [] [] { id: { uart 0 binds [] }, .. place: { inside (__N0, __N0) __0 .. }, .. } {..} }]
    (
        $next:ident $args:tt
        [$({
            $role:tt $marks:tt $start:tt $hook:tt $into:tt
            {
                id: { $name:tt $n:tt $($id:tt)* }, kind: $kind:tt, types: $types:tt, start: $same:tt,
                place: { $home:tt $At:tt $field:tt $($place:tt)* }, in: $in:tt
            }
            $more:tt
        })*]
    ) => {
        $crate::$next! {
            $args
            $({
                $name $n $At $field
                {
                    id: { $name $n $($id)* }, kind: $kind, types: $types, start: $same, place: { $home $At $field $($place)* },
                    in: $in
                }
            })*
        }
    };
}
