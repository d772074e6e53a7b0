//! `transient name: T = constructor;` is built for each use, and injected as `T`.

/// It has no field, and so is what other kinds without one build on.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_transient {
    (decl $asks:tt $decl:tt) => {
        $decl
    };
    (edges $n:tt $row:tt) => {
        $row
    };
    (maker $mode:ident $recipe:tt) => {
        $crate::__wirewrap_constructor! { $recipe }
    };
    (check $family:ident $scope:tt $binding:tt) => {};
    (item, value: $value:tt, kept: $kept:tt) => {
        $value
    };

    ($(cell)? $(empty)? $(room)? ($($args:tt)*) $binding:tt, built: $when:ident $start:tt, form: $form:ident) => {
        ()
    };

    (get() $cell:tt, built: $when:ident $start:tt, by: ($root:tt, $function:tt), $($rest:tt)*) => {
        __ww::build($root, $function)
    };
    (
        step $args:tt $cell:tt, built: $when:ident $start:tt, by: ($root:tt, $function:tt), form: $form:ident,
        for: { $name:tt $($binding:tt)* }
    ) => {{
        let _ = $root.$name();
        __ww::Ok(())
    }};
}
