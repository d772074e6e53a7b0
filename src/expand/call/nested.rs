//! A call in `with`, such as `Matrix::new(_, columns)`. It is *wired* if an argument is `_`, a binding's name or a
//! wired call, and its arguments are then entries too. Any other stays the expression that the user wrote.

/// `next arguments { entries } entries`: calls `next! { arguments [function] [its arguments] }` if the first entry is
/// a call of a path, and `next! { arguments }` if not.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_if_call {
    // rustc underlines the usual paths only if they are passed on as plain tokens. `tests/ui/call_missing.rs` pins it.
    ($next:ident $args:tt { $function:tt $($copy:tt)* } $name:ident ($($arg:tt)*) $(, $($rest:tt)*)?) => {
        $crate::$next! { $args [$function] [$($arg)*] }
    };
    // next {..} { Matrix :: new (_, 4) } Matrix::new(_, 4)
    ($next:ident $args:tt { $a:tt $b:tt $c:tt $($copy:tt)* } $ty:ident :: $name:ident ($($arg:tt)*) $(, $($rest:tt)*)?) => {
        $crate::$next! { $args [$a $b $c] [$($arg)*] }
    };
    ($next:ident $args:tt $copy:tt $($segment:ident)::+ ($($arg:tt)*) $(, $($rest:tt)*)?) => {
        $crate::$next! { $args [$($segment)::+] [$($arg)*] }
    };
    // It would be an error to read a lifetime as a type.
    ($next:ident $args:tt $copy:tt $($segment:ident ::)+ <$lifetime:lifetime $($rest:tt)*) => { $crate::$next! { $args } };
    // next {..} {..} Matrix::<u8, 4>::new(_, columns)
    (
        $next:ident $args:tt $copy:tt
        $($segment:ident ::)+ <$($($number:literal)? $($ty:ty)?),+> $(:: $name:ident)? ($($arg:tt)*) $(, $($rest:tt)*)?
    ) => {
        $crate::$next! { $args [$($segment ::)+ <$($($number)? $($ty)?),+> $(:: $name)?] [$($arg)*] }
    };
    ($next:ident $args:tt $($other:tt)*) => { $crate::$next! { $args } };
}

/// `{ { pick } { else } }` or `{ { given place } { else } }`, and what `if_call` has found: that half of the entry.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_nested {
    ({ $half:tt { $($else:tt)* } }) => { $($else)* };
    ({ { pick } $else:tt } $function:tt [$($arg:tt)*]) => {
        $crate::__wirewrap_if_wired! { { { __ww::ByCall } $else { $($arg)* } $($arg)* } }
    };
    ({ { given { $level:ident $table:tt $Who:tt $phase:tt } } $else:tt } $function:tt [$($arg:tt)*]) => {
        $crate::__wirewrap_if_wired! { {
            {
                $crate::__wirewrap_call_with! {
                    {
                        $table $phase { inner $table $Who $phase }
                        { [__ww::wire_with] [__ww::PhantomData::<($Who, *const _, __ww::Now, __ww::AnyArity)>,] $function } later
                    }
                    [] { $($arg)* } $($arg)*
                }
            }
            $else { $($arg)* } $($arg)*
        } }
    };
}

/// `{ { tokens } { else } { arguments } arguments }`: the first if a call with these arguments is wired.
///
/// For `f(columns, 4)` it asks `__wirewrap_holder` about `columns`, which calls back with its answer in front:
/// `[found] { { tokens } { else } { 4 } 4 }` if that is a binding, and `none { .. }` or `taken { .. }` if not.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_if_wired {
    ({ @within $then:tt $else:tt [$($rest:tt)*] } $($function:tt [$($arg:tt)*])?) => {
        $crate::__wirewrap_if_wired! { { $then $else { $($($arg)*,)? $($rest)* } $($($arg)*,)? $($rest)* } }
    };
    (@decided $($rest:tt)*) => { $crate::__wirewrap_if_wired! { { $($rest)* } } };
    ([$found:tt] { { $($then:tt)* } $($rest:tt)* }) => { $($then)* };
    ($(none)? $(taken)? { { $($then:tt)* } $else:tt $copy:tt $(,)* _ $(, $($rest:tt)*)? }) => { $($then)* };
    ($(none)? $(taken)? { $then:tt { $($else:tt)* } $copy:tt $(,)* }) => { $($else)* };
    ($(none)? $(taken)? { $then:tt $else:tt $copy:tt $(,)* #[cfg $cfg:tt] $($rest:tt)+ }) => {
        $crate::__wirewrap_conditional_entry!(__wirewrap_if_wired { @decided $then $else } $cfg $($rest)+)
    };
    ($(none)? $(taken)? { $then:tt $else:tt $copy:tt $(,)* $name:ident $(, $($rest:tt)*)? }) => {
        __wirewrap_holder! { $name _ __wirewrap_if_wired { $then $else { $($($rest)*)? } $($($rest)*)? } }
    };
    // Each step counts towards the recursion limit, so only a path with a turbofish goes through `if_call`.
    ($(none)? $(taken)? { $then:tt $else:tt $copy:tt $(,)* $($segment:ident)::+ $(($($arg:tt)*))? $(, $($rest:tt)*)? }) => {
        $crate::__wirewrap_if_wired! { { $then $else { $($($arg)*,)? $($($rest)*)? } $($($arg)*,)? $($($rest)*)? } }
    };
    (
        $(none)? $(taken)?
        { $then:tt $else:tt { $(,)* $($segment:ident ::)+ <$($token:tt)* } $(,)* $value:expr $(, $($rest:tt)*)? }
    ) => {
        $crate::__wirewrap_if_call! {
            __wirewrap_if_wired { @within $then $else [$($($rest)*)?] } {} $($segment ::)+ <$($token)*
        }
    };
    ($(none)? $(taken)? { $then:tt $else:tt $copy:tt $(,)* $value:expr $(, $($rest:tt)*)? }) => {
        $crate::__wirewrap_if_wired! { { $then $else { $($($rest)*)? } $($($rest)*)? } }
    };
    // rustc has reported a syntax error.
    ($(none)? $(taken)? { $then:tt { $($else:tt)* } $($rest:tt)* }) => { $($else)* };
}
