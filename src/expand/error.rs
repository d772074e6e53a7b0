//! Reporting a mistake once, and keeping rustc quiet about what follows from it.

/// `Mistake name [second [third]]`: a statement that fails with the message in `check/mistake.rs`, at `name`.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_mistake {
    // A keyword could not name a type parameter.
    (KnownWord $(static)? $(let)? $(ref)? $(fn)? $(dyn)? $(impl)? $(type)? $(use)? $(unsafe)? $(pub)? $(final)?) => {
        $crate::__private::compile_error!(
            "a binding has a Rust keyword that is not one of its words\n\
             help: the kinds are `singleton`, `transient`, `input`, `const`, `shared`, `arc`, `rc`, `move`, `mut`, \
             `alias`, `list`, `deferred`, `parent`, `inherit`, `needs`, `run` and `omit`; \
             `named`, `override`, `eager`, `try` and `async` can be added; `pub` comes first"
        )
    };
    (
        PatternWord $(mut)? $(const)?
        $(static)? $(let)? $(ref)? $(fn)? $(dyn)? $(impl)? $(type)? $(use)? $(unsafe)? $(pub)? $(final)?
    ) => {
        $crate::__private::compile_error!(
            "a pattern has a keyword that it does not take\n\
             help: a pattern takes `move`, `eager`, `try` and `async`; write any other kind before each part that has it"
        )
    };
    // The parser's name for `..`.
    ($mistake:ident __rest $($more:ident)*) => {
        $crate::__private::compile_error!(
            "`..` stands for a name only in `needs ..;`\n"
            "help: to inherit every key of a parent, write `inherit parent name: Type;`"
        )
    };
    ($mistake:ident $name:ident) => { $crate::__wirewrap_mistake!(@fail $mistake $name [$name __Second __Third]) };
    ($mistake:ident $name:ident $second:ident) => { $crate::__wirewrap_mistake!(@fail $mistake $name [$name $second __Third]) };
    ($mistake:ident $name:ident $second:ident $third:ident) => {
        $crate::__wirewrap_mistake!(@fail $mistake $name [__First $second $third])
    };
    (@fail $mistake:ident $name:ident [$first:ident $second:ident $third:ident]) => {{
        #[allow(non_camel_case_types, non_snake_case)]
        const fn __mistake<$first, $second, $third>() {
            struct __Binding<__A, __B, __C, __U> where (): $crate::__private::mistake::$mistake<__A, __B, __C, __U> {
                $name: $crate::__private::PhantomData<__A>,
                __more: $crate::__private::PhantomData<(__B, __C, __U)>,
            }
            const fn $name() {}
            let $name = $crate::__private::PhantomData::<$first>;
            let _ = __Binding { __more: $crate::__private::PhantomData::<($second, $third, _)>, $name };
        }
        __mistake::<(), (), ()>();
    }};
}

/// `name: Type = variable`: coerces the variable, and underlines the name if that fails.
///
/// An `ident` that a macro has matched keeps its own span in one kind of expression only: a field
/// in shorthand. The function stops a constant of that name from making the `let` a pattern.
/// `tests/ui/parts_after_wrong_type.rs` pins the first, and `tests/hygiene.rs` the second.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_coerce {
    ($name:ident: $ty:ty = $value:ident) => {{
        #[allow(non_snake_case)]
        struct __Binding<T> {
            $name: T,
        }
        #[allow(dead_code, non_snake_case)]
        const fn $name() {}
        #[allow(non_snake_case)]
        let $name = $value;
        __Binding::<$ty> { $name }.$name
    }};
}

/// Fails a constant with the message, if there is one. The panic is here, not in the function that
/// found the mistake, so that rustc prints no backtrace.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_pass {
    ($verdict:expr) => {
        if let __ww::Some(__message) = $verdict {
            $crate::__private::panic!("{}", __message.as_str())
        }
    };
}

/// `head { statements that fail }` or `head "message"`: gives up on a declaration. Its name becomes
/// an erroneous type, about whose uses rustc says nothing, and a partial makes its hosts give up too.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_abandon {
    ($head:tt $($message:literal)+) => {
        $crate::__wirewrap_abandon! { $head { $crate::__private::compile_error!($crate::__private::concat!($($message),+)); } }
    };
    ({ { container $name:ident [$($vis:tt)*] [] [] } lifetimes: [$($lt:tt)*] $($head:tt)* } { $($error:tt)* }) => {
        #[allow(missing_docs, dead_code)]
        $($vis)* type $name<$($lt,)* __Stage = ()> = <[(); { $($error)* 0 }] as $crate::__private::Itself<__Stage>>::Type;

        // An alias is evaluated only where it is used.
        const _: () = {
            let _: $name;
        };
    };
    ({ { partial $name:ident [$($vis:tt)*] $inner:tt $export:tt } $($head:tt)* } { $($error:tt)* }) => {
        #[allow(missing_docs, dead_code, non_snake_case)]
        $($vis)* mod $name {
            $crate::__wirewrap_callback! {
                $name $export
                ($host:tt $state:tt $path:tt $args:tt $rest:tt) => { $crate::__wirewrap_abandon! { @host $host $path } };
            }

            pub trait __Broken {
                const ERROR: ();
            }
        }

        impl $name::__Broken for () {
            const ERROR: () = {
                let _: [(); { $($error)* 0 }];
            };
        }
    };
    (@host $head:tt [$($path:tt)*]) => {
        $crate::__wirewrap_abandon! { $head { <() as $($path)*::__Broken>::ERROR; } }
    };
}
