//! Each record's `Decl`, and the mistakes that show in its tokens and its name. These are here so
//! that they spoil `__SOUND`.

/// `decl`: the expression.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_decl {
    ({
        $role:tt $name:tt $n:tt [$($($list:ident)+)?]
        own {
            $Kind:ident $kind:ident [$(($ty:ty) $(as ($key:ty))?)?] [$($named:ident)?]
            [$($($start:ident)+)?] [$($($after:ident)+)?]
            [$($hook:tt)?] $error:tt $asks:tt
        }
    }) => {
        __wirewrap_holder!($name $n __wirewrap_namesake { $role [$name $n] ($crate::$kind!(decl $asks (
            __ww::decl(__ww::Kind::$Kind, $crate::__private::stringify!($name), $crate::__private::stringify!($($ty)?))
                $($(.key($crate::__private::stringify!($key)))?)?
                $(.flag(__ww::$named))?
                $(.flag($crate::__wirewrap_start_flags!([$($start)+] $name $error)))?
                $(.flag($crate::__wirewrap_hook_flag!($hook $name $error)))?
                $(.lists(&[$(__wirewrap_holder!($list _ __wirewrap_number_of { KnownList $list })),+]))?
                $(.after(&[$(__wirewrap_holder!($after _ __wirewrap_number_of { KnownEarlier $after })),+]))?
        ))) })
    };
    ({ section $name:tt $n:tt [] }) => { __ww::decl(__ww::Kind::Section, $crate::__private::stringify!($name), "") };
    ({ $role:tt $name:tt $n:tt [$($($list:ident)+)?] from { [$($path:tt)*] $k:tt $ids:tt } }) => {
        $crate::__wirewrap_imported!($role $name $n $ids (
            __ww::imported::<$($path)*::__Name>($k, $n) $(.lists(&[$(__wirewrap_holder!($list _ __wirewrap_number_of {})),+]))?
        ))
    };
}

/// `[start words] name [Error]`: their flags.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_start_flags {
    ([PART $($word:ident)+] $name:tt $error:tt) => {{
        $crate::__wirewrap_mistake!(StartsWhole $name);
        0
    }};
    ([$(EAGER)? TRY $(ASYNC)?] $name:tt []) => {{
        $crate::__wirewrap_mistake!(HasErrorType $name);
        0
    }};
    ([$($word:ident)+] $name:tt $error:tt) => { $(__ww::$word)|+ };
}

/// `holder { Mistake name }`: the number of the record that a clause names.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_number_of {
    ([{ id: { $name:tt $n:tt $($id:tt)* } $($view:tt)* }] $unknown:tt) => { $n };
    // A partial's list that the host lacks is an unmet need.
    ($(none)? $(taken)? {}) => { __ww::NONE };
    ($(none)? $(taken)? { $mistake:ident $name:ident }) => {{
        $crate::__wirewrap_mistake!($mistake $name);
        __ww::NONE
    }};
}

/// `holder { role [name number] (decl) }`: the decl of a record that is written here, with what it replaces.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_namesake {
    (same { $(binds)? $(needs)? [$name:tt $n:tt] $decl:tt }) => { $decl };
    ($verdict:tt { results $named:tt $decl:tt }) => { $decl };

    // Nothing else has the name.
    (same { override [$name:tt $n:tt] $decl:tt }) => { __wirewrap_recall!(parents __wirewrap_namesake { shadows $name $decl }) };
    ([] { shadows $name:tt $decl:tt }) => { $crate::__wirewrap_namesake!(@fail $decl Replaces $name) };
    ([$($parent:tt)+] { shadows $name:tt $decl:tt }) => { $decl.flag(__ww::OVERRIDE) };
    ($(none)? $(taken)? { omits [$name:tt $n:tt] $decl:tt }) => {
        __wirewrap_recall!(needs __wirewrap_namesake { omits_a_need $name $decl })
    };
    ([$($need:tt)*] { omits_a_need $name:tt $decl:tt }) => {{
        #[allow(unused_macro_rules)]
        macro_rules! __wirewrap_is_needed {
            $(($need else $no:tt) => { $decl };)*
            ($other:tt else $no:tt) => { $no };
        }
        __wirewrap_is_needed!($name else ($crate::__wirewrap_namesake!(@fail $decl Omits $name)))
    }};
    (taken { $role:tt [$name:tt $n:tt] $decl:tt }) => { $crate::__wirewrap_namesake!(@fail $decl FreeName $name) };

    // Another record has it.
    ([{ id: { $same:tt $m:tt $theirs:tt [] } $($view:tt)* }] { $role:tt [$name:tt $n:tt] $decl:tt }) => {
        $crate::__wirewrap_namesake!(@fail $decl UniqueName $name)
    };
    ([{ id: { $same:tt $m:tt $($id:tt)* } $($view:tt)* }] { override [$name:tt $n:tt] $decl:tt }) => {
        __wirewrap_winner!($name $n __wirewrap_namesake { replaces $m $name ($decl.flag(__ww::OVERRIDE)) })
    };
    ([{ id: { $same:tt $m:tt $($id:tt)* } $($view:tt)* }] { omits [$name:tt $n:tt] $decl:tt }) => {
        __wirewrap_winner!($name $n __wirewrap_namesake { replaces $m $name $decl })
    };
    ([{ id: { $same:tt $m:tt $theirs:tt [$Partial:tt] } $($view:tt)* }] { $role:tt [$name:tt $n:tt] $decl:tt }) => {
        $crate::__wirewrap_namesake!(@fail $decl MarkedOverride $name $Partial)
    };
    (same { replaces $m:tt $name:tt $decl:tt }) => { $decl.namesake($m) };
    ([$other:tt] { replaces $m:tt $name:tt $decl:tt }) => { $crate::__wirewrap_namesake!(@fail $decl UniqueName $name) };

    (@fail $decl:tt $($mistake:tt)*) => {{
        $crate::__wirewrap_mistake!($($mistake)*);
        $decl
    }};
}

/// `role name number [ids] (decl)`: the decl of a partial's record, with the others of its name.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_imported {
    (needs $name:tt $n:tt [$direct:tt] $decl:tt) => {
        $crate::__wirewrap_if_omitted!(
            $name { $decl.replacement(__wirewrap_winner!($name _ __wirewrap_number_of {})) } else { $decl }
        )
    };
    (needs $name:tt $n:tt $inner:tt $decl:tt) => { $decl };
    (section $name:tt $n:tt $ids:tt $decl:tt) => { $decl };
    (results $name:tt $n:tt $ids:tt $decl:tt) => { $decl };
    ($role:ident $name:tt $n:tt $ids:tt $decl:tt) => {
        __wirewrap_winner!($name $n __wirewrap_imported {
            replacement (__wirewrap_holder!($name $n __wirewrap_imported { namesake $decl }))
        })
    };

    ([{ id: { $name:tt $m:tt $($id:tt)* } $($view:tt)* }] { $field:ident $decl:tt }) => { $decl.$field($m) };
    ($(same)? $(none)? $(taken)? { $field:ident $decl:tt }) => { $decl };
}
