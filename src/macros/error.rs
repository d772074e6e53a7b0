//! Reporting a mistake once, and keeping rustc quiet about what follows from it.

/// `Mistake name [Partial]`: a statement that fails with the message in `mistake.rs`, at `name`.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_mistake {
    // A keyword could not name a type parameter.
    (KnownWord $(static)? $(mut)? $(let)? $(ref)? $(fn)? $(dyn)? $(impl)? $(type)? $(use)? $(unsafe)? $(pub)? $(final)?) => {
        $crate::__private::compile_error!(
            "a binding has a Rust keyword that is not one of its words\n\
             help: the kinds are `singleton`, `transient`, `input`, `const`, `shared`, `move`, `alias`, `list`, `deferred`, \
             `parent`, `inherit` and `needs`; `named`, `override`, `eager`, `try` and `async` can be added; `pub` comes first"
        )
    };
    ($mistake:ident $name:ident) => {
        $crate::__wirewrap_mistake!($mistake $name __Partial)
    };
    ($mistake:ident $name:ident $partial:ident) => {{
        #[allow(non_camel_case_types, non_snake_case)]
        const fn __mistake<$name, $partial>() {
            struct __Binding<__N, __P, __U> where (): $crate::__private::mistake::$mistake<__N, __P, __U> {
                $name: $crate::__private::PhantomData<__N>,
                __partial: $crate::__private::PhantomData<(__P, __U)>,
            }
            const fn $name() {}
            let $name = $crate::__private::PhantomData::<$name>;
            let _ = __Binding { __partial: $crate::__private::PhantomData::<($partial, _)>, $name };
        }
        __mistake::<(), ()>();
    }};
}

/// `name: Type = variable`: coerces the variable, and underlines the name if that fails.
///
/// An `ident` that a macro has matched keeps its own span in one kind of expression only: a field
/// in shorthand. The function stops a constant of that name from making the `let` a pattern.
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

/// `head { statements that fail }` or `head "message"`: gives up on a declaration. Its name becomes
/// an erroneous type, about whose uses rustc says nothing, and a partial makes its hosts give up too.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_abandon {
    ($head:tt $($message:literal)+) => {
        $crate::__wirewrap_abandon! { $head { $crate::__private::compile_error!($crate::__private::concat!($($message),+)); } }
    };
    ({ { container $name:ident $attrs:tt [$($vis:tt)*] $($item:tt)* } [$($lt:tt)*] $($head:tt)* } $errors:tt) => {
        #[allow(missing_docs, dead_code)]
        $($vis)* type $name<$($lt,)* __Stage = ()> = <[(); { $errors 0 }] as $crate::__private::Itself<__Stage>>::Type;
    };
    ({ { partial $name:ident $attrs:tt [$($vis:tt)*] $inner:tt $export:tt } $($head:tt)* } $errors:tt) => {
        #[allow(missing_docs, dead_code, non_snake_case)]
        $($vis)* mod $name {
            $crate::__wirewrap_callback! {
                $name $export
                ({ $host:tt $fuel:tt $last:tt $old:tt } $new:tt $path:tt $args:tt $rest:tt) => {
                    $crate::__wirewrap_abandon! { @host $host $path }
                };
            }

            pub trait __Broken {
                const ERROR: ();
            }
        }

        impl $name::__Broken for () {
            const ERROR: () = $errors;
        }
    };
    (@host $head:tt [$($path:tt)*]) => {
        $crate::__wirewrap_abandon! { $head { <() as $($path)*::__Broken>::ERROR; } }
    };
    ($head:tt out of fuel) => {
        $crate::__wirewrap_abandon! {
            $head
            "this declaration takes more than 64 steps to expand\n"
            "help: a partial that it extends takes 2 steps, a binding with `#[cfg]` 1, an override in one of those partials 1 "
            "and, if anything is overridden, an input of theirs 2; move some of them into a partial"
        }
    };
}
