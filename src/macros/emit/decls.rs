//! Each record's `Decl`, and the mistakes that show in its tokens and its name.

/// `context record`: its `Decl`. The mistakes that a macro finds go in here, to spoil `__SOUND`.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_decl {
    ($cx:tt { $n:tt $name:tt [section] [] $($field:tt)* }) => {
        __ww::Decl { name: $crate::__private::stringify!($name), ..__ww::SECTION }
    };
    (
        $cx:tt
        {
            $n:tt $name:tt [$role:tt $(override $($override:lifetime)?)?] [] [$kind:ident $store:tt $give:tt $($maker:tt)*] $types:tt
            [[$($named:tt)?] [$($start:tt)*] $converts:tt [$($list:tt)*] [$(dispose $($hooked:lifetime)? [$hook:tt])?]] [$attrs:tt $vis:tt]
            [($ty:ty) [$(($key:ty))?] $make:tt [$([$($pick:tt)*])?] $($recipe:tt)*]
        }
    ) => {{
        $crate::__wirewrap_fits!($kind [$($start)*] $name $cx);
        $($(__wirewrap_holder!($pick _ __wirewrap_known { KnownName $pick });)*)?
        $(__wirewrap_holder!($list _ __wirewrap_known { KnownList $list });)*
        __ww::Decl {
            name: $crate::__private::stringify!($name),
            ty: $crate::__private::stringify!($ty),
            key: $crate::__private::stringify!($($key)?),
            kind: __ww::Kind::$kind,
            flags: 0 $(| __ww::$named)? $(| __ww::OVERRIDE $($override)?)? $(| __ww::$start)* $(| __ww::DISPOSE $($hooked)?)?,
            detail: $crate::__wirewrap_decl!(@$give $make $vis),
            lists: &[$(__wirewrap_holder!($list _ __wirewrap_number_of {})),*],
            namesake: __wirewrap_holder!($name $n __wirewrap_namesake { [$role $(override $($override)?)?] $name $n $cx }),
            ..__ww::SECTION
        }
    }};
    (
        $cx:tt
        {
            $n:tt $name:tt [binds $($override:tt)?] [[$id:tt $previous:tt $partial:tt [$($path:tt)*] $marker:tt] $k:tt $($from:tt)*] $kind:tt $types:tt
            [$named:tt $start:tt $converts:tt [$($list:tt)*] $hook:tt] $($field:tt)*
        }
    ) => {
        __ww::imported::<$($path)*::__Name>(
            $k,
            $n,
            __wirewrap_holder!($name $n __wirewrap_number_of {}),
            __wirewrap_winner!($name $n __wirewrap_number_of {}),
            &[$(__wirewrap_holder!($list _ __wirewrap_number_of {})),*],
        )
    };
    ($cx:tt { $n:tt $name:tt $role:tt [[$id:tt $previous:tt $partial:tt [$($path:tt)*] $marker:tt] $k:tt $($from:tt)*] $($field:tt)* }) => {
        __ww::imported::<$($path)*::__Name>($k, $n, __ww::NONE, __ww::NONE, &[])
    };

    (@alias [$target:tt] $vis:tt) => { $crate::__private::stringify!($target) };
    (@take $make:tt [$($vis:tt)*]) => { $crate::__private::stringify!($($vis)*) };
    (@$give:tt $make:tt $vis:tt) => { "" };
}

/// `Kind [start words] name context`: fails if the binding does not fit its declaration.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_fits {
    ($(Needs)? $(NeedsList)? [] $name:tt { container $($cx:tt)* }) => { $crate::__wirewrap_mistake!(InPartial $name) };
    ($(List)? $(Deferred)? [] $name:tt { $mode:tt $owner:tt $s:tt [$fresh:tt] $($cx:tt)* }) => { $crate::__wirewrap_mistake!(Lends $name) };
    (Inherit [] $name:tt { $mode:tt $owner:tt $s:tt $fresh:tt $family:tt $error:tt $fallible:tt [] $($cx:tt)* }) => {
        $crate::__wirewrap_mistake!(HasParent $name)
    };
    ($kind:tt [$(EAGER)? TRY $(ASYNC)?] $name:tt { $mode:tt $owner:tt $s:tt $fresh:tt $family:tt $error:tt [] $($cx:tt)* }) => {
        $crate::__wirewrap_mistake!(HasErrorType $name)
    };
    ($($fits:tt)*) => {};
}

/// `holder { Mistake name }`: fails if a clause names nothing.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_known {
    ([$record:tt] $args:tt) => {};
    ($verdict:tt { KnownName _ }) => {};
    ($verdict:tt { $mistake:tt $name:ident }) => { $crate::__wirewrap_mistake!($mistake $name) };
    ($verdict:tt { $mistake:tt $other:tt }) => {
        $crate::__private::compile_error!("`with` takes the names of bindings, or `_`; for a value, add a `named const` binding")
    };
}

/// `holder { role name number context }`: the record that an override replaces, or `NONE`.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_namesake {
    (same { $replaced:literal $name:tt }) => { $replaced };
    ($other_override:tt { $replaced:literal $name:tt }) => { $crate::__wirewrap_namesake!(@ UniqueName $name) };
    (same { [binds override] $name:tt $n:tt { $mode:tt $owner:tt $s:tt $fresh:tt $family:tt $error:tt $fallible:tt [] $($cx:tt)* } }) => {
        $crate::__wirewrap_namesake!(@ Replaces $name)
    };
    (same $args:tt) => { __ww::NONE };
    (taken { $role:tt $name:tt $($args:tt)* }) => { $crate::__wirewrap_namesake!(@ FreeName $name) };
    ([{ $m:tt $same:tt $their_role:tt [] $($field:tt)* }] { $role:tt $name:tt $($args:tt)* }) => {
        $crate::__wirewrap_namesake!(@ UniqueName $name)
    };
    ([{ $m:tt $($field:tt)* }] { [binds override] $name:tt $n:tt $cx:tt }) => {
        __wirewrap_winner!($name $n __wirewrap_namesake { $m $name })
    };
    (
        [{ $m:tt $same:tt $their_role:tt [[$id:tt $previous:tt $partial:tt $($info:tt)*] $($from:tt)*] $($field:tt)* }]
        { [$($role:tt)*] $name:tt $($args:tt)* }
    ) => {
        $crate::__wirewrap_namesake!(@ MarkedOverride $name $partial)
    };
    (@ $($mistake:tt)*) => {{
        $crate::__wirewrap_mistake!($($mistake)*);
        __ww::NONE
    }};
}
