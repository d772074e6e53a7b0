//! A call in `with`, such as `Matrix::new(_, columns)`. It is *wired* if an argument is `_`, `self.name`, a binding's name
//! or a wired call, and its arguments are then entries too. Any other stays the expression that the user wrote.

/// `{ { tokens } { else } sought [later] { arguments } arguments }`: the first if the arguments have what is sought.
///
/// | Sought | Is |
/// |---|---|
/// | `selves` | `self.name` |
/// | `marks` | That or `_` |
/// | `names` | Those or a binding's bare name. In the arguments that are put off until `later`, a bare name is an item's |
///
/// For `f(columns, 4)` it asks `__wirewrap_holder` about `columns`, which calls back with its answer in front:
/// `[found] { { tokens } { else } names [] { 4 } 4 }` if that is a binding, and `none { .. }` or `taken { .. }` if not.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_if_wired {
    // What `shape.rs` has found.
    ({ @within { $($then:tt)* } $($state:tt)* } self $($shape:tt)*) => { $($then)* };
    (
        { @within $then:tt $else:tt $sought:tt [$($later:tt)*] [$($rest:tt)*] }
        $($(names)? $(doubts)? [] $name:tt $function:tt [$($arg:tt)*] [])?
        $(marks $before:tt $its_name:tt $path:tt [$($its:tt)*] $after:tt)?
    ) => {
        $crate::__wirewrap_if_wired! {
            { $then $else $sought [$($later)* $($($its)*,)?] { $($($arg)*,)? $($rest)* } $($($arg)*,)? $($rest)* }
        }
    };
    (@decided $($rest:tt)*) => { $crate::__wirewrap_if_wired! { { $($rest)* } } };
    ([$found:tt] { { $($then:tt)* } $($rest:tt)* }) => { $($then)* };

    ($(none)? $(taken)? { $then:tt { $($else:tt)* } $sought:tt [$(,)*] $copy:tt $(,)* }) => { $($else)* };
    ({ $then:tt { $($else:tt)* } selves [] $copy:tt $($token:tt),+ $(,)? }) => { $($else)* };
    ({ $then:tt { $($else:tt)* } marks [] $copy:tt $($name:ident),+ $(,)? }) => { $($else)* };
    ($(none)? $(taken)? { $then:tt $else:tt names [$($later:tt)*] $copy:tt $(,)* }) => {
        $crate::__wirewrap_if_wired! { { $then $else marks [] { $($later)* } $($later)* } }
    };
    ({ $then:tt $else:tt $sought:tt [$($later:tt)*] $copy:tt $(,)* }) => {
        $crate::__wirewrap_if_wired! { { $then $else $sought [] { $($later)* } $($later)* } }
    };

    (
        $(none)? $(taken)?
        { { $($then:tt)* } $else:tt $(names)? $(marks)? [$($later:tt)*] $copy:tt $(,)* _ $(, $($rest:tt)*)? }
    ) => {
        $($then)*
    };
    (
        $(none)? $(taken)?
        { { $($then:tt)* } $else:tt $sought:tt $later:tt $copy:tt $(,)* $(& $(mut)?)? self . $name:ident $($rest:tt)* }
    ) => {
        $($then)*
    };
    ($(none)? $(taken)? { $then:tt $else:tt $sought:tt $later:tt $copy:tt $(,)* #[cfg $cfg:tt] $($rest:tt)+ }) => {
        $crate::__wirewrap_conditional_entry!(__wirewrap_if_wired { @decided $then $else $sought $later } $cfg $($rest)+)
    };
    ($(none)? $(taken)? { $then:tt $else:tt names $later:tt $copy:tt $(,)* $name:ident $(, $($rest:tt)*)? }) => {
        __wirewrap_holder! { $name _ __wirewrap_if_wired { $then $else names $later { $($($rest)*)? } $($($rest)*)? } }
    };
    ({ $then:tt $else:tt selves $later:tt $copy:tt $(,)* mut $name:ident: $ty:ty $(, $($rest:tt)*)? }) => {
        $crate::__wirewrap_if_wired! { { $then $else selves $later { $($($rest)*)? } $($($rest)*)? } }
    };
    // Each step counts towards the recursion limit, so only the rarer calls go through `shape.rs`.
    (
        $(none)? $(taken)?
        { $then:tt $else:tt $sought:tt $later:tt $copy:tt $(,)* $($segment:ident)::+ $(($($arg:tt)*))? $(, $($rest:tt)*)? }
    ) => {
        $crate::__wirewrap_if_wired! {
            { $then $else $sought $later { $($($arg)*,)? $($($rest)*)? } $($($arg)*,)? $($($rest)*)? }
        }
    };
    // { then else names [] { Rom::open(_).unwrap(), 5 } Rom::open(_).unwrap(), 5 }
    (
        $(none)? $(taken)?
        {
            $then:tt $else:tt $sought:tt [$($later:tt)*] { $(,)* $(&)? $($segment:ident)::+ ($($arg:tt)*) $($after:tt)* }
            $(,)* $value:expr $(, $($rest:tt)*)?
        }
    ) => {
        $crate::__wirewrap_if_wired! { { $then $else $sought [$($later)* $($arg)*,] { $($($rest)*)? } $($($rest)*)? } }
    };
    (
        $(none)? $(taken)?
        {
            $then:tt $else:tt $sought:tt $later:tt { $(,)* $(& $(@$and:tt)?)? $($segment:ident ::)+ < $($token:tt)* }
            $(,)* $value:expr $(, $($rest:tt)*)?
        }
    ) => {
        $crate::__wirewrap_shape! {
            __wirewrap_if_wired { @within $then $else $sought $later [$($($rest)*)?] }
            { $(& $($and)?)? $($segment ::)+ < $($token)* } $(& $($and)?)? $($segment ::)+ < $($token)*
        }
    };
    (
        $(none)? $(taken)?
        {
            $then:tt $else:tt $sought:tt $later:tt { $(,)* &mut $($token:tt)* }
            $(,)* $value:expr $(, $($rest:tt)*)?
        }
    ) => {
        $crate::__wirewrap_shape! {
            __wirewrap_if_wired { @within $then $else $sought $later [$($($rest)*)?] }
            { &mut $($token)* } &mut $($token)*
        }
    };
    (
        $(none)? $(taken)?
        {
            $then:tt $else:tt $sought:tt $later:tt { $(,)* $(& $(@$and:tt)?)? :: $($token:tt)* }
            $(,)* $value:expr $(, $($rest:tt)*)?
        }
    ) => {
        $crate::__wirewrap_shape! {
            __wirewrap_if_wired { @within $then $else $sought $later [$($($rest)*)?] }
            { $(& $($and)?)? :: $($token)* } $(& $($and)?)? :: $($token)*
        }
    };
    (
        $(none)? $(taken)?
        {
            $then:tt $else:tt $sought:tt $later:tt { $(,)* $(& $(@$and:tt)?)? < $($token:tt)* }
            $(,)* $value:expr $(, $($rest:tt)*)?
        }
    ) => {
        $crate::__wirewrap_shape! {
            __wirewrap_if_wired { @within $then $else $sought $later [$($($rest)*)?] }
            { $(& $($and)?)? < $($token)* } $(& $($and)?)? < $($token)*
        }
    };
    (
        $(none)? $(taken)?
        {
            $then:tt $else:tt $sought:tt $later:tt { $(,)* $(& $(@$and:tt)?)? << $($token:tt)* }
            $(,)* $value:expr $(, $($rest:tt)*)?
        }
    ) => {
        $crate::__wirewrap_shape! {
            __wirewrap_if_wired { @within $then $else $sought $later [$($($rest)*)?] }
            { $(& $($and)?)? << $($token)* } $(& $($and)?)? << $($token)*
        }
    };
    ($(none)? $(taken)? { $then:tt $else:tt $sought:tt $later:tt $copy:tt $(,)* $value:expr $(, $($rest:tt)*)? }) => {
        $crate::__wirewrap_if_wired! { { $then $else $sought $later { $($($rest)*)? } $($($rest)*)? } }
    };
    // rustc has reported a syntax error.
    ($(none)? $(taken)? { $then:tt { $($else:tt)* } $($rest:tt)* }) => { $($else)* };
}
