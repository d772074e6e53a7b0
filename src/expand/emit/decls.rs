//! Each record's `Decl`, and the mistakes that show in its tokens. These are here so that they spoil `__SOUND`.

/// `{ mode when [fresh] [Error] } own`: the expression.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_decl {
    // { container lazy [] [] }
    // { [binds .] [kept] [] [] [all] { id: { uart 0 binds [] }, .. } { {..} [pub] [rail] [[uart] [(Uart)] [] [] [] [] []] } }
    (
        { $mode:ident $when:ident $fresh:tt $error:tt }
        {
            $role:tt $marks:tt [$($($start:ident)+)?] [$($hook:tt)?] [$($($list:ident)+)?]
            {
                id: { $name:tt $n:tt $($id:tt)* }, kind: { $kind:ident $Kind:ident $given:tt [$($named:ident)?] $($words:tt)* },
                $($view:tt)*
            }
            {
                $attrs:tt $vis:tt [$($($after:ident)+)?]
                [$spelt:tt [$(($ty:ty) $(as ($key:ty))?)?] $make:tt [$($with:tt)?] $($recipe:tt)*]
            }
        }
    ) => {
        __wirewrap_holder!($name $n __wirewrap_namesake {
            { $name $n $($id)* }
            ($crate::$kind!(decl { $name $make $vis in $mode $when $fresh } (
                __ww::decl(__ww::Kind::$Kind, $crate::__private::stringify!($name), $crate::__private::stringify!($($ty)?))
                    $($(.key($crate::__private::stringify!($key)))?)?
                    $(.flag(__ww::$named))?
                    $(.flag($crate::__wirewrap_start_flags!([$($start)+] $name $error)))?
                    $(.flag($crate::__wirewrap_hook_flag!($hook $name $error)))?
                    $(.flag($crate::__wirewrap_loan_flag!($with)))?
                    $(.lists(&[$(__wirewrap_holder!($list _ __wirewrap_number_of { KnownList $list })),+]))?
                    $(.after(&[$(__wirewrap_holder!($after _ __wirewrap_number_of { KnownEarlier $after })),+]))?
            )))
        })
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

/// `(entries)`: the flag of a binding that borrows.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_loan_flag {
    (($($short:tt),*)) => {
        0
    };
    ($entries:tt) => {
        __ww::loan_flag($crate::__private::stringify!($entries))
    };
}
