//! Steps: building one record into its cell, for `start`, for `after` or for a part.

/// `generics [Error] $(if reason [records])*`: the steps, if there is any reason to have them.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_steps {
    ({ $($generics:tt)* } $error:tt) => {};
    ($generics:tt $error:tt if $reason:tt [$({ $n:tt $found:tt $face:tt $failure:tt $lists:tt })*] $($more_reasons:tt)*) => {
        $crate::__wirewrap_steps! { @error $generics $error }
        $($crate::__wirewrap_unless_replaced! {
            $found { $crate::__wirewrap_steps! { @step $generics $error $n $found $failure } } else {}
        })*
    };
    (@error { [$($param:tt)*] [$($arg:tt)*] [$($where:tt)*] } $error:tt) => {
        impl<$($param)*> __ww::Steps for __Scope<$($arg)*> where $($where)* {
            type Failure = __Failure<$crate::__wirewrap_error!($error)>;
        }
    };

    // A part has its pattern's step, and what is async is awaited by `start` itself.
    (@step $generics:tt $error:tt $n:tt $found:tt { $name:tt [PART $($mistaken:tt)*] $hook:tt $from:tt }) => {};
    (@step $generics:tt $error:tt $n:tt $found:tt { $name:tt [$(EAGER)? $(TRY)? ASYNC] $hook:tt $from:tt }) => {};
    (@step { [$($param:tt)*] [$($arg:tt)*] [$($where:tt)*] } $error:tt $n:tt $found:tt $failure:tt) => {
        impl<$($param)*> __ww::Step<$n> for __Scope<$($arg)*> where $($where)* {
            #[inline]
            fn run(self) -> __ww::Result<(), __ww::Whole<__Failure<$crate::__wirewrap_error!($error)>>> {
                $crate::__wirewrap_ask!({ step($error $failure) on (self.0) } $found)
            }
        }
    };
}

/// `kind step([Error] failure) ..`: a kind's step for a record that `start` builds. It calls the
/// constructor's function, and asks the kind to `fill` the cell.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_build {
    // For the container's own bindings, the decl has reported this.
    ($kind:ident ([] { $name:tt [$(EAGER)? TRY $(ASYNC)?] $hook:tt $from:tt }) $($rest:tt)*) => {{
        $crate::__wirewrap_if_any!($from { $crate::__wirewrap_mistake!(HasErrorType $name) } else {});
        __ww::Ok(())
    }};
    (
        $kind:ident ($error:tt { $name:tt [$(EAGER)? $(TRY $($try:lifetime)?)? $(ASYNC $($async:lifetime)?)?] $hook:tt $from:tt })
        $cell:tt, built: $when:tt $start:tt, by: ($root:tt, $function:tt), form: $form:tt, for: $binding:tt
    ) => {
        match $crate::__wirewrap_if_any!(
            [$(try $($try)?)?] { __ww::try_build($root, $function) } else { __ww::build($root, $function) }
        )$(.await $($async)?)? {
            $(__ww::Ok $($try)?)?(__value) => {
                $crate::$kind!(fill(__value) $cell, built: $when $start, by: ($root, $function), form: $form, for: $binding);
                __ww::Ok(())
            }
            $(
                __ww::Err(__cause) => {
                    // The error of the header under which the binding is written.
                    let __cause = __ww::Into::into(__cause);
                    __ww::Err(__ww::Whole::new(__ww::From::from($crate::StartFailure {
                        binding: $crate::__wirewrap_build!(@name $binding),
                        cause: $crate::__wirewrap_hosts_error!(__cause $from $error),
                    })))
                }
                $($try)?
            )?
        }
    };
    (@name { $name:tt $n:tt $($binding:tt)* }) => { const { __ww::shown_name(__DECLS, $n) } };
}

/// `cause [partial's marker] [Error]`: the cause as the container's error.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_hosts_error {
    ($cause:ident [] $error:tt) => {
        $cause
    };
    ($cause:ident [$marker:tt] [$Error:tt]) => {
        __ww::Given($cause, __ww::PhantomData::<fn($Error)>).carried::<$marker>()
    };
}

/// `[async] (root) [Error] [records]`: takes the steps of the plan, and gives the failure, if any.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_take_steps {
    // Straight-line calls, which optimise like a start written by hand.
    ([] $root:tt $error:tt [$({ $n:tt $($view:tt)* })*]) => {{
        #[allow(long_running_const_eval)]
        const __PLAN: [__ww::usize; __COUNT] = __ww::start_plan(&__RECORDS);
        let (__root, mut __failure) = ($root, __ww::None);
        let __slot: &mut __ww::Option<__ww::Whole<__Failure<$crate::__wirewrap_error!($error)>>> = &mut __failure;
        $(__ww::step::<{ __PLAN[$n] }, __Scope, _>(__root, __slot);)*
        __failure
    }};
    // A loop, so that each future is awaited in one place and they all share their room.
    ([async] $root:tt $error:tt [$({ $n:tt $found:tt $face:tt $failure:tt $lists:tt })*]) => {'steps: {
        #[allow(long_running_const_eval)]
        const __PLAN: &[__ww::usize; __COUNT] = &__ww::start_plan(&__RECORDS);
        let __root = __sound($root);
        for __n in __PLAN {
            let __result: __ww::Result<(), __ww::Whole<__Failure<$crate::__wirewrap_error!($error)>>> = match *__n {
                $($n => $crate::__wirewrap_unless_replaced!($found {
                    $crate::__wirewrap_take_steps!(@arm __root $error $n $found $failure)
                } else {
                    __ww::Ok(())
                }),)*
                _ => __ww::Ok(()),
            };
            if let __ww::Err(__failure) = __result {
                break 'steps __ww::Some(__failure);
            }
        }
        __ww::None
    }};

    (@arm $root:tt $error:tt $n:tt $found:tt { $name:tt [PART $($mistaken:tt)*] $hook:tt $from:tt }) => { __ww::Ok(()) };
    (@arm $root:tt $error:tt $n:tt $found:tt { $name:tt [$(EAGER)? $(TRY)?] $hook:tt $from:tt }) => {
        __ww::try_step::<$n, __Scope, _>($root)
    };
    (@arm $root:tt $error:tt $n:tt $found:tt $failure:tt) => {
        $crate::__wirewrap_ask!({ step($error $failure) on $root } $found)
    };
}

/// `next { hooks } [Error] [async bindings] arguments`: calls `next` with `[async]` if `start` is.
/// A failed start shuts down, so it is also async if it can fail and a hook is.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_if_async {
    ($next:ident { async: [async], try: $try:tt } [$Error:tt] [] $($arg:tt)*) => { $crate::$next! { @start [async] $($arg)* } };
    ($next:ident $hooks:tt $error:tt [] $($arg:tt)*) => { $crate::$next! { @start [] $($arg)* } };
    ($next:ident $hooks:tt $error:tt [$(async)+] $($arg:tt)*) => { $crate::$next! { @start [async] $($arg)* } };
}
