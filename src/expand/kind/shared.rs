//! `shared name: T = constructor;` is kept as a singleton is, and injected as a clone.

#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_shared {
    (check $family:ident $scope:tt $binding:tt) => {
        $crate::__wirewrap_clone!(check $scope $binding);
        $crate::__wirewrap_singleton!(check $family $scope $binding);
    };
    (item, value: $value:tt, kept: $kept:tt) => { &**$kept };

    (get() $($rest:tt)*) => { $crate::__wirewrap_clone!(($crate::__wirewrap_singleton!(get() $($rest)*)) $($rest)*) };
    (kept() $($rest:tt)*) => { $crate::__wirewrap_singleton!(get() $($rest)*) };

    ($($question:tt)*) => { $crate::__wirewrap_singleton! { $($question)* } };
}

/// `(reference) ..`: a clone, with an error at the binding's type if there can be none.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_clone {
    (check $scope:tt { $name:tt $n:tt $T:tt $V:tt $s:tt }) => {
        let _: $T = $scope.__pass(__ww::any::<__ww::Shared<'_, $T>>()).cloned::<$T>();
    };
    (
        $kept:tt $cell:tt, built: $when:ident $start:tt, by: ($root:tt, $function:tt), form: $form:ident,
        for: { $name:tt $n:tt $T:tt $V:tt $s:tt }
    ) => {
        __scope($root).__pass(__ww::Shared($kept)).cloned::<$T>()
    };
}
