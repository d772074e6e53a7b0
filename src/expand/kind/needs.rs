//! `needs name: Key;` and `needs list name: T;` are what a partial leaves to its host to bind.
//! `emit/needs.rs` meets them.

#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_needs {
    (injected Needs $s:tt $T:tt []) => { $crate::__wirewrap_needs!(@elided $s $s $T) };
    // A function's type gives each lifetime that is left out that of its parameter.
    (@elided 'this $s:tt $T:tt) => { <fn(&()) -> $T as __ww::Elided<$s>>::Type };
    (@elided $named:tt $s:tt $T:tt) => { $T };
    (injected NeedsList $s:tt $T:tt []) => { $crate::__wirewrap_list!(injected List $s $T []) };
    (injected NeedsArcList $s:tt $T:tt []) => { $crate::__wirewrap_counted_list!(injected ArcList $s $T []) };
    (injected NeedsRcList $s:tt $T:tt []) => { $crate::__wirewrap_counted_list!(injected RcList $s $T []) };
    (decl { $name:tt [] $vis:tt in container $when:ident $fresh:tt } $decl:tt) => {{
        $crate::__wirewrap_mistake!(InPartial $name);
        $decl
    }};

    ($($question:tt)*) => { $crate::__wirewrap_omit! { $($question)* } };
}

/// `needs arc name: T;` and `needs rc ...` need only the pointer. To lend `&T` they keep a clone of it, whatever their fate.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_needs_counted {
    (injected NeedsArc $($rest:tt)*) => { $crate::__wirewrap_counted!(injected Arc $($rest)*) };
    (injected NeedsRc $($rest:tt)*) => { $crate::__wirewrap_counted!(injected Rc $($rest)*) };
    ($question:ident ($($arg:tt)*) $start:tt $binding:tt in ($Form:tt, $Fate:tt, $when:tt)) => {
        $crate::__wirewrap_counted! { $question ($($arg)*) $start $binding in ($Form, (__ww::Live), $when) }
    };
    (stored() $($rest:tt)*) => { $crate::__wirewrap_counted! { stored() $($rest)* } };
    ($($question:tt)*) => { $crate::__wirewrap_needs! { $($question)* } };
}

/// `needs ..;` leaves what the declaration's partials need, and it does not bind, to its host or to `replace`.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_rest {
    (decl { __rest [] $vis:tt in partial $($in:tt)* } $decl:tt) => { $decl };
    (decl { __rest $($asks:tt)* } $decl:tt) => {
        __wirewrap_our!(if replaceable { $decl } else {{ $crate::__wirewrap_mistake!(Passes needs); $decl }})
    };
    (decl { $name:tt $($asks:tt)* } $decl:tt) => {{ $crate::__wirewrap_mistake!(HasType $name); $decl }};
    ($($question:tt)*) => { $crate::__wirewrap_omit! { $($question)* } };
}
