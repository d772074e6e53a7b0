//! `dispose([try] [async] hook)`, and `shutdown`, which every container has.
//!
//! A hook is an expression, which no repetition can tell from the words before it. So a record has
//! its first two tokens, and each macro here reads them anew.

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

/// `when [staged] { hooks } [Error] [visibility] 'this [all]`: the method that runs the hooks. If any is `async`, `__close`
/// runs the others, for a start that is dropped.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_shutdown {
    // lazy [staged] { async: [async], try: [] } [] [pub] 'a [all]
    ($when:ident $staged:tt { async: $async:tt, try: $try:tt } $error:tt $vis:tt $this:tt $all:tt) => {
        $crate::__wirewrap_shutdown_method! {
            /// Runs the `dispose` hook of each binding that has been built: once, and dependents first.
            { async: $async, try: $try } $error $vis fn shutdown(&$this self) {
                #[allow(unused_mut)]
                let mut __outcome = $crate::__wirewrap_if_any!($try { __ww::Ok(()) } else { () });
                if $crate::__wirewrap_shutdown!(@begin self $when $staged) {
                    $crate::__wirewrap_select! { hooked __wirewrap_run_hooks { all self [__outcome] $error } $all }
                }
                __outcome
            }
        }

        $crate::__wirewrap_if_any! { $async {
            #[allow(dead_code)]
            fn __close(&$this self) {
                $crate::__wirewrap_select! { hooked __wirewrap_run_hooks { plain self [] $error } $all }
            }
        } else {} }
    };

    (@begin $this:tt lazy [staged]) => {
        __ww::begin_shutdown(&$this.__storage.phase)
    };
    (@begin $this:tt $when:ident $staged:tt) => {
        true
    };
}

/// `{ hooks } [hooked] container`: runs the hooks that are not `async`, and ignores their errors.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_close {
    ($hooks:tt [] $this:tt) => {{}};
    ({ async: [], try: $try:tt } $hooked:tt $this:tt) => {{
        let _ = $this.shutdown();
    }};
    ({ async: [async], try: $try:tt } $hooked:tt $this:tt) => {
        $this.__close()
    };
}

/// `{ hooks } [Error] (table) [all]`: runs all the hooks of a start that has failed, if any is `async`. No shared reference
/// to the frame is held while one is awaited.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_close_exclusively {
    ({ async: [], try: $try:tt } $($rest:tt)*) => {};
    ($hooks:tt $error:tt $table:tt $all:tt) => {
        $crate::__wirewrap_select! { hooked __wirewrap_run_hooks { alone $table [] $error } $all }
    };
}

/// `{ all|plain|alone table [outcome] [Error] } $({ found [first tokens] })*`: a statement that runs hooks, in closing order.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_run_hooks {
    ($how:tt) => {};
    // { all self [__outcome] [(Fault)] } { { id: { db 0 binds [] }, .. } [try Pg] }
    (
        { $which:ident $table:tt $outcome:tt $error:tt }
        $({ { id: { $name:tt $n:tt $($id:tt)* }, $($view:tt)* } $hook:tt })+
    ) => {
        let __plan = const { &__ww::shutdown_plan::<__COUNT, __HOOKS>(&__RECORDS, __WALK) };
        for (__turn, __n) in __ww::zip(0..__HOOKS, __plan) {
            match *__n {
                $($n => __wirewrap_verdict!({ $name $n $($id)* } __wirewrap_if_live { {
                    $crate::__wirewrap_run_hooks!(
                        @hook $which $hook $table ($table.__storage.hooks[__turn]) $outcome $error
                        { id: { $name $n $($id)* }, $($view)* }
                    )
                } else {
                    {}
                } }),)+
                _ => {}
            }
        }
    };

    (@hook plain [$(try)? async $($next:tt)?] $($rest:tt)*) => {{}};
    // @hook all [try Pg] self (self.__storage.hooks[__turn]) [__outcome] [(Fault)] { id: { db 0 binds [] }, .. }
    (
        @hook $which:ident $hook:tt $table:tt $turn:tt $outcome:tt $error:tt
        {
            id: { $name:tt $n:tt $($id:tt)* }, kind: $kind:tt, types: $types:tt, start: $start:tt,
            place: { $home:tt $At:tt $field:tt $route:tt $fields:tt $from:tt }, in: $in:tt
        }
    ) => {{
        let __built = $crate::__wirewrap_ask!(
            { built() on $table }
            {
                id: { $name $n $($id)* }, kind: $kind, types: $types, start: $start,
                place: { $home $At $field $route $fields $from }, in: $in
            }
        );
        if let __ww::Some(__value) = __built {
            let __claimed = $crate::__wirewrap_run_hooks!(@claim $which $turn);
            match __claimed {
                __ww::Ok(__guard) => $crate::__wirewrap_run_hooks!(
                    @by $hook ($crate::__wirewrap_function!(Dispose _ $name $route __Scope)(__value))
                    { $outcome $name $n $from $error }
                ),
                // Another shutdown is at this hook, and will run those that must wait for it.
                __ww::Err(__ww::Hook::Running) => break,
                __ww::Err(_) => {}
            }
        }
    }};
    (@claim alone $turn:tt) => { __ww::Turn::take(&$turn) };
    (@claim $which:ident $turn:tt) => { __ww::Turn::claim(&$turn) };

    (@by [try async] $call:tt $failure:tt) => { $crate::__wirewrap_run_hooks!(@try ($call.await) $failure) };
    (@by [async try] $call:tt $failure:tt) => { $crate::__wirewrap_run_hooks!(@try ($call.await) $failure) };
    (@by [try $($next:tt)?] $call:tt $failure:tt) => { $crate::__wirewrap_run_hooks!(@try $call $failure) };
    (@by [async $($next:tt)?] $call:tt $failure:tt) => { $call.await };
    (@by $hook:tt $call:tt $failure:tt) => { $call };

    (@try $call:tt { [] $name:tt $n:tt $from:tt [] }) => {{}};
    (@try $call:tt { [] $($failure:tt)* }) => {{
        let _ = $call;
    }};
    (@try $call:tt { [$outcome:ident] $name:tt $n:tt $from:tt [] }) => {{
        $crate::__wirewrap_if_any!($from { $crate::__wirewrap_mistake!(HookHasErrorType $name) } else {});
    }};
    (@try $call:tt { [$outcome:ident] $name:tt $n:tt $from:tt $error:tt }) => {
        if let __ww::Err(__cause) = $call {
            let __binding: &__ww::str = const { __ww::shown_name(__DECLS, $n) };
            __ww::note_failure(&mut $outcome, __binding, $crate::__wirewrap_hosts_error!(__cause $from $error));
        }
    };
}
