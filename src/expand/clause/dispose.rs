//! `dispose([try] [async] hook)`, and `shutdown`, which every container has.
//!
//! A hook is an expression, which no repetition can tell from the words before it. So a record has
//! its first two tokens, and each macro here reads them anew.

/// `[first tokens of all hooks] state`: goes on with whether any hook is `async`, and any `try`.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_hook_words {
    ([] $state:tt) => { $crate::__wirewrap_winners! { [] [] $state } };
    ([$($token:tt)+] $state:tt) => {
        #[allow(unused_macro_rules)]
        macro_rules! __wirewrap_has {
            $((first $token $args:tt) => { __wirewrap_has! { then try [$token] $args } };)+
            (first async $args:tt) => { __wirewrap_has! { then try [] $args } };
            $((then $token $async:tt $args:tt) => { $crate::__wirewrap_winners! { $async [$token] $args } };)+
            (then try $async:tt $args:tt) => { $crate::__wirewrap_winners! { $async [] $args } };
        }
        __wirewrap_has! { first async $state }
    };
}

/// `[first tokens] name [Error]`: the flag for the binding's `Decl`.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_hook_flag {
    ([$(async)? try $($next:tt)?] $name:tt []) => {{
        $crate::__wirewrap_mistake!(HookHasErrorType $name);
        __ww::DISPOSE
    }};
    ($hook:tt $name:tt $error:tt) => { __ww::DISPOSE };
}

/// `name 's Type, labels, [hook]`: the function that runs the hook.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_hook {
    // The decl has reported the missing error type.
    ($name:tt $s:tt $T:tt, lints: $lints:tt, error: [], [$(async)? try $($hook:tt)+]) => {};
    ($name:tt $s:tt $T:tt, lints: $lints:tt, error: $error:tt, [try async $($hook:tt)+]) => {
        $crate::__wirewrap_hook! { @function $name $s $T $lints $error [async] $($hook)+ }
    };
    ($name:tt $s:tt $T:tt, lints: $lints:tt, error: $error:tt, [async try $($hook:tt)+]) => {
        $crate::__wirewrap_hook! { @function $name $s $T $lints $error [async] $($hook)+ }
    };
    ($name:tt $s:tt $T:tt, lints: $lints:tt, error: $error:tt, [try $($hook:tt)+]) => {
        $crate::__wirewrap_hook! { @function $name $s $T $lints $error [] $($hook)+ }
    };
    ($name:tt $s:tt $T:tt, lints: $lints:tt, error: $error:tt, [async $($hook:tt)+]) => {
        $crate::__wirewrap_hook! { @function $name $s $T $lints [] [async] $($hook)+ }
    };
    ($name:tt $s:tt $T:tt, lints: $lints:tt, error: $error:tt, [$($hook:tt)+]) => {
        $crate::__wirewrap_hook! { @function $name $s $T $lints [] [] $($hook)+ }
    };

    (@function $name:tt $s:tt $T:tt [$($lint:tt)*] [] [$($async:tt)?] $($hook:tt)+) => {
        $($lint)*
        pub $($async)? fn $name(__value: &$s $T) {
            $crate::__wirewrap_hook!(@call __value (()) [$($async)?] $($hook)+)
        }
    };
    (@function $name:tt $s:tt $T:tt [$($lint:tt)*] [$Error:tt] [$($async:tt)?] $($hook:tt)+) => {
        $($lint)*
        pub $($async)? fn $name(__value: &$s $T) -> __ww::Result<(), $Error> {
            match $crate::__wirewrap_hook!(@call __value (__ww::Result<(), _>) [$($async)?] $($hook)+) {
                __ww::Ok(()) => __ww::Ok(()),
                __ww::Err(__cause) => __ww::Err($crate::__wirewrap_carry!(__cause from $T into $Error)),
            }
        }
    };

    (@call $value:tt $Want:tt [] $($hook:tt)+) => {
        $crate::__wirewrap_hook!(@pass $value (__ww::PhantomData::<(*const $Want, __ww::Returned<_>)>) [] $($hook)+)
    };
    (@call $value:tt $Want:tt [async] $($hook:tt)+) => {
        $crate::__wirewrap_hook!(
            @pass $value (__ww::PhantomData::<(*const dyn __ww::Future<Output = $Want>, __ww::Awaited<_>)>) [async] $($hook)+
        ).await
    };
    (@pass $value:tt $site:tt [$($async:tt)?] $(move)? | $($closure:tt)+) => {
        __ww::close($site, $value, $($async)? | $($closure)+)
    };
    (@pass $value:tt $site:tt $async:tt $hook:expr $(,)?) => { __ww::close_by($site, $hook, |__hook| __hook($value)) };
}

/// `$(#[doc])* { hooks } [Error] [visibility] fn name(receiver) { body }`: a method that runs the hooks.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_shutdown_method {
    ($(#[$doc:meta])* { async: [$($async:tt)?], try: [] } $error:tt [$($vis:tt)*] fn $name:ident $receiver:tt $body:block) => {
        $(#[$doc])*
        $($vis)* $($async)? fn $name $receiver $body
    };
    ($(#[$doc:meta])* { async: [$($async:tt)?], try: [try] } $error:tt [$($vis:tt)*] fn $name:ident $receiver:tt $body:block) => {
        $(#[$doc])*
        ///
        /// # Errors
        ///
        /// The first error of a `try` hook, once all the hooks have run.
        $($vis)* $($async)? fn $name $receiver -> __ww::Result<(), $crate::ShutdownError<$crate::__wirewrap_error!($error)>> $body
    };
}

/// `{ hooks } container`: a call of its `shutdown`.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_shut_down {
    ({ async: [], try: $try:tt } $this:tt) => {
        $this.shutdown()
    };
    ({ async: [async], try: $try:tt } $this:tt) => {
        $this.shutdown().await
    };
}

/// `when [staged] { hooks } [Error] [visibility] 'this Ready generics [hooked]`: the method that runs the hooks.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_shutdown {
    (
        $when:ident $staged:tt $hooks:tt $error:tt $vis:tt $this:tt $Ready:tt { [$($param:tt)*] [$($where:tt)*] } $hooked:tt
    ) => {
        impl<$($param)*> $Ready where $($where)* {
            $crate::__wirewrap_shutdown_method! {
                /// Runs the `dispose` hook of each binding that has been built: once, and dependents first.
                $hooks $error $vis fn shutdown(&$this self) {
                    $crate::__wirewrap_shutdown!(@body self $when $staged $hooks $error $hooked)
                }
            }
        }
    };

    (@body $this:tt $when:ident $staged:tt $hooks:tt $error:tt []) => {{
        let _: __ww::bool = $crate::__wirewrap_shutdown!(@begin $this $when $staged);
    }};
    (
        @body $this:tt $when:ident $staged:tt { async: $async:tt, try: $try:tt } $error:tt
        [$({ $n:tt $found:tt $failure:tt })+]
    ) => {{
        #[allow(long_running_const_eval)]
        const __PLAN: &[__ww::usize; __HOOKS] = &__ww::shutdown_plan::<__COUNT, __HOOKS>(&__RECORDS);
        #[allow(unused_mut)]
        let mut __outcome = $crate::__wirewrap_if_any!($try { __ww::Ok(()) } else { () });
        if $crate::__wirewrap_shutdown!(@begin $this $when $staged) {
            for (__n, __turn) in __ww::zip(__PLAN, &$this.__storage.hooks) {
                match *__n {
                    $($n => $crate::__wirewrap_unless_replaced!($found {
                        if let __ww::Some(__value) = $crate::__wirewrap_ask!({ built() on $this } $found) {
                            match __ww::Turn::claim(__turn) {
                                __ww::Ok(__guard) => $crate::__wirewrap_shutdown!(@run __value __outcome $error $failure $found),
                                // Another shutdown is at this hook, and will run those that must wait for it.
                                __ww::Err(__ww::Hook::Running) => break,
                                __ww::Err(_) => {}
                            }
                        }
                    } else {
                        {}
                    }),)+
                    _ => {}
                }
            }
        }
        __outcome
    }};

    (@begin $this:tt lazy [staged]) => { __ww::begin_shutdown(&$this.__storage.phase) };
    (@begin $this:tt $when:ident $staged:tt) => { true };

    (
        @run $value:ident $outcome:ident $error:tt { $name:tt $start:tt [$hook:tt] $from:tt }
        {
            id: { $same:tt $n:tt $role:tt $Partial:tt },
            row: { $given:tt $named:tt $Kind:tt $when:tt, route: $route:tt, $($row:tt)* }, body: $body:tt
        }
    ) => {
        $crate::__wirewrap_shutdown!(
            @by $hook ($crate::__wirewrap_function!(Dispose $role $name $route [])($value)) { $outcome $name $n $from $error }
        )
    };
    (@by [try async] $call:tt $failure:tt) => { $crate::__wirewrap_shutdown!(@try ($call.await) $failure) };
    (@by [async try] $call:tt $failure:tt) => { $crate::__wirewrap_shutdown!(@try ($call.await) $failure) };
    (@by [try $($next:tt)?] $call:tt $failure:tt) => { $crate::__wirewrap_shutdown!(@try $call $failure) };
    (@by [async $($next:tt)?] $call:tt $failure:tt) => { $call.await };
    (@by $hook:tt $call:tt $failure:tt) => { $call };

    (@try $call:tt { $outcome:ident $name:tt $n:tt $from:tt [] }) => {{
        $crate::__wirewrap_if_any!($from { $crate::__wirewrap_mistake!(HookHasErrorType $name) } else {});
    }};
    (@try $call:tt { $outcome:ident $name:tt $n:tt $from:tt $error:tt }) => {
        if let __ww::Err(__cause) = $call {
            let __binding: &__ww::str = const { __ww::shown_name(__DECLS, $n) };
            __ww::note_failure(&mut $outcome, __binding, $crate::__wirewrap_hosts_error!(__cause $from $error));
        }
    };
}
