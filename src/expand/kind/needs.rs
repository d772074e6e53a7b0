//! `needs name: Key;` and `needs list name: T;` are what a partial leaves to its host to bind.
//! `emit/needs.rs` meets them.

#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_needs {
    (injected NeedsList $s:tt $T:tt []) => { $crate::__wirewrap_list!(injected List $s $T []) };
    (injected NeedsArcList $s:tt $T:tt []) => { $crate::__wirewrap_counted_list!(injected ArcList $s $T []) };
    (injected NeedsRcList $s:tt $T:tt []) => { $crate::__wirewrap_counted_list!(injected RcList $s $T []) };
    (decl { $name:tt [] $vis:tt in container $when:ident $fresh:tt } $decl:tt) => {{
        $crate::__wirewrap_mistake!(InPartial $name);
        $decl
    }};

    ($($question:tt)*) => { $crate::__wirewrap_omit! { $($question)* } };
}
