//! What a record's `Decl` says about the others of its name, and the mistakes that show there.

/// `holder { id (decl) }`: the decl of a record that is written here, with what it replaces.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_namesake {
    (same { { $name:tt $n:tt $(binds)? $(needs)? [] } $decl:tt }) => { $decl };
    (same { { $name:tt $n:tt stores [] } $decl:tt }) => { $decl.flag(__ww::STORAGE) };
    ($holder:tt { { $name:tt $n:tt results [] } $decl:tt }) => { $decl };

    // Nothing else has the name.
    (same { { $name:tt $n:tt override [] } $decl:tt }) => {
        __wirewrap_recall!(parents __wirewrap_namesake { shadows $name $decl })
    };
    ([] { shadows $name:tt $decl:tt }) => { $crate::__wirewrap_namesake!(@fail $decl Replaces $name) };
    ([$($parent:tt)+] { shadows $name:tt $decl:tt }) => { $decl.flag(__ww::OVERRIDE) };
    ($(none)? $(taken)? { { $name:tt $n:tt omits [] } $decl:tt }) => {
        __wirewrap_recall!(needs __wirewrap_namesake { omits_a_need $name $decl })
    };
    ([$($need:tt)*] { omits_a_need $name:tt $decl:tt }) => {{
        macro_rules! __wirewrap_is_needed {
            $(($need else $no:tt) => { $decl };)*
            ($other:tt else $no:tt) => { $no };
        }
        __wirewrap_is_needed!($name else ($crate::__wirewrap_namesake!(@fail $decl Omits $name)))
    }};
    (taken { { $name:tt $($id:tt)* } $decl:tt }) => { $crate::__wirewrap_namesake!(@fail $decl FreeName $name) };

    // Another record has it.
    ([{ id: { $same:tt $m:tt $theirs:tt [] }, $($view:tt)* }] { { $name:tt $($id:tt)* } $decl:tt }) => {
        $crate::__wirewrap_namesake!(@fail $decl UniqueName $name)
    };
    ([{ id: { $same:tt $m:tt $($its:tt)* }, $($view:tt)* }] { { $name:tt $n:tt override [] } $decl:tt }) => {
        $crate::__wirewrap_namesake!(@takes $m { $name $n override [] } $name ($decl.flag(__ww::OVERRIDE)))
    };
    ([{ id: { $same:tt $m:tt $($its:tt)* }, $($view:tt)* }] { { $name:tt $n:tt omits [] } $decl:tt }) => {
        $crate::__wirewrap_namesake!(@takes $m { $name $n omits [] } $name $decl)
    };
    ([{ id: { $same:tt $m:tt stores $from:tt }, $($view:tt)* }] { { $name:tt $n:tt stores [] } $decl:tt }) => {
        $crate::__wirewrap_namesake!(@takes $m { $name $n stores [] } $name ($decl.flag(__ww::STORAGE)))
    };
    // [{ id: { uart 1 binds [Base] }, .. }] { { uart 2 binds [] } (decl) }
    (
        [{ id: { $same:tt $m:tt $theirs:tt [{ $Partial:tt $($from:tt)* }] }, $($view:tt)* }]
        { { $name:tt $($id:tt)* } $decl:tt }
    ) => {
        $crate::__wirewrap_namesake!(@fail $decl MarkedOverride $name $Partial)
    };

    (@takes $m:tt $id:tt $name:tt $decl:tt) => {
        __wirewrap_verdict!($id __wirewrap_if_live {
            { $crate::__wirewrap_unambiguous!($name ($decl.namesake($m))) }
            else { $crate::__wirewrap_namesake!(@fail $decl UniqueName $name) }
        })
    };
    (@fail $decl:tt $($mistake:tt)*) => {{
        $crate::__wirewrap_mistake!($($mistake)*);
        $decl
    }};
}

/// `name (expression)`: the expression, and a mistake if two partials have the name.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_unambiguous {
    (same { $name:tt $value:tt }) => { $value };
    (taken { $name:tt $value:tt }) => {{ $crate::__wirewrap_mistake!(OneBinding $name); $value }};
    ($name:tt $value:tt) => { __wirewrap_repeats!(name $name __wirewrap_unambiguous { $name $value }) };
}

/// `{ decls } $(need)*`: statements that tell each need that is left to this declaration, in the array `decls`, whether it is
/// omitted, and which record meets it by its name.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_link {
    ({ $decls:ident } $({ id: $id:tt, kind: { $kind:tt $Kind:tt $given:tt $named:tt $($words:tt)* }, $($view:tt)* })*) => {
        $($crate::__wirewrap_link!(@need $decls $id [$Kind $named]);)*
    };
    (@need $decls:ident { $name:tt $n:tt needs [{ $Partial:tt $scope:tt [$(open)*] }] } $how:tt) => {
        __wirewrap_verdict!({ $name $n needs [] } __wirewrap_link { $decls $name $n $how })
    };
    (@need $($met_inside:tt)*) => {};
    (omitted $omit:tt { $decls:ident $name:tt $n:tt $how:tt }) => { $decls[$n].replacement = $omit };
    (same { $decls:ident $name:tt $n:tt [$(Needs)? $(NeedsArc)? $(NeedsRc)? []] }) => {};
    (same { $decls:ident $name:tt $n:tt $how:tt }) => {
        __ww::meet_by_name(&mut $decls, $n, __wirewrap_holder!($name _ __wirewrap_number_of {}))
    };
}

/// `[twins] [repeated names] { decls [members] }`: statements that tell the decls what `merge.rs` has found.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_link_repeats {
    ([] [] $args:tt) => {};
    ([$({ $twin:tt $n:tt $original:tt })*] $repeated:tt { $decls:ident $members:tt }) => {
        $crate::__wirewrap_select! { named __wirewrap_link_repeats { $decls } $members }
        __ww::merge_twins(&mut $decls, &[$(($n, __wirewrap_written!($twin $original __wirewrap_number_of {}))),*]);
    };
    ({ $decls:ident } $({ { id: { $name:tt $n:tt $($id:tt)* }, $($view:tt)* } { $attrs:tt [$($vis:tt)*] } })*) => {
        $(__wirewrap_repeats!(name $name __wirewrap_if_live { {} else {
            $decls[$n].flags |= __ww::repeated($crate::__private::stringify!($($vis)*))
        } });)*
    };
}

/// `holder { Mistake name }`: the number of the record that a clause names. With `{}`, it is no mistake if there is none.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_number_of {
    ([{ id: { $name:tt $n:tt $($id:tt)* }, $($view:tt)* }] {}) => { $n };
    ([{ id: { $same:tt $n:tt $($id:tt)* }, $($view:tt)* }] { $mistake:ident $name:tt }) => {
        $crate::__wirewrap_unambiguous!($name $n)
    };
    ($(none)? $(taken)? {}) => { __ww::NONE };
    ($(none)? $(taken)? { $mistake:ident $name:ident }) => {{
        $crate::__wirewrap_mistake!($mistake $name);
        __ww::NONE
    }};
}

/// `holder { next arguments }`: calls `next! { holder arguments }` with the record that a name in `with` passes.
/// That is the holder, unless it is storage whose name later storage has taken.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_passed {
    ([{ id: { $name:tt $n:tt stores [$Partial:tt] }, $($view:tt)* }] { $next:ident $args:tt }) => {
        __wirewrap_verdict!({ $name $n stores [$Partial] } __wirewrap_passed {
            unless [{ id: { $name $n stores [$Partial] }, $($view)* }] $next $args
        })
    };
    (displaced $found:tt { unless $holder:tt $next:ident $args:tt }) => { $crate::$next! { [$found] $args } };
    ($verdict:tt $($by:literal)? $({ id: $($found:tt)* })? { unless $holder:tt $next:ident $args:tt }) => {
        $crate::$next! { $holder $args }
    };
    ($holder:tt { $next:ident $args:tt }) => { $crate::$next! { $holder $args } };
}
