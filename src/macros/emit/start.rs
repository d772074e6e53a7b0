//! `start`, and the stage of a container before it.

/// `[staged] [async bindings] [Error] [async hooks] context [records]`: the unstarted stage.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_start {
    ([] $($rest:tt)*) => {};
    // A failed start shuts down, so it is async if it can fail and a hook is.
    ([staged] [] [$error:tt] [async] $($rest:tt)*) => { $crate::__wirewrap_start! { [staged] [async] [$error] [async] $($rest)* } };
    (
        [staged] [$(async $($async:lifetime)? $(async)*)?] [$($($fallible:lifetime)? $declared:tt)?] $async_hooks:tt
        { $s:tt $error:tt $also:tt [$($param:tt)*] [$($arg:tt)*] [$($where:tt)*] [$owner:ty] [$($vis:tt)*] [$ready:ty] } [$($record:tt)*]
    ) => {
        #[allow(long_running_const_eval)]
        const __PLAN: [__ww::usize; __COUNT] = __ww::start_plan(&__GRAPH);

        $crate::__wirewrap_step! { @all { { [$($param)*] [__Scope<$($arg)*>] [$($where)*] } $error $also } $($record)* }

        impl<$($param)*> $owner where $($where)* {
            /// Builds the `eager`, `try` and `async` bindings and what they need, dependencies first,
            /// and lends out the started container. If it has started already, it only does the latter.
            ///
            $(
                /// # Errors
                ///
                /// If a constructor fails, or if another start or a shutdown has got there first.
                $($fallible)?
            )?
            $($vis)* $(async $($async)?)? fn start(&$s self) -> $(__ww::Result<$($fallible)?)? &$s $ready $(, $crate::StartError<$declared>>)? {
                let __this: &$s $ready = &self.__storage;
                let __result: __ww::Result<&$s $ready, $crate::StartError<$error>> = 'start: {
                    let __attempt = match __ww::Attempt::begin(&__this.__storage.phase) {
                        __ww::Ok(__ww::Some(__attempt)) => __attempt,
                        __ww::Ok(__ww::None) => break 'start __ww::Ok(__this),
                        __ww::Err(__error) => break 'start __ww::Err(__error),
                    };
                    let __failure: $crate::StartError<$error> = match $crate::__wirewrap_start!(@steps [$(async $($async)?)?] __this $error $also $($record)*) {
                        __ww::Some(__failure) => __failure,
                        __ww::None => {
                            __attempt.succeed();
                            break 'start __ww::Ok(__this);
                        }
                    };
                    __attempt.fail();
                    $($crate::__wirewrap_start!(@shutdown $async_hooks __this); $($fallible)?)?
                    __ww::Err(__failure)
                };
                $crate::__wirewrap_start!(@result $also __result)
            }

            /// The started container, from a successful `start` until `shutdown`.
            #[inline]
            $($vis)* fn started(&$s self) -> __ww::Option<&$s $ready> {
                if __ww::is_running(&self.__storage.__storage.phase) { __ww::Some(&self.__storage) } else { __ww::None }
            }

            $crate::__wirewrap_start! { @forward $async_hooks [$($vis)*] $s }
        }

        impl<$($param)*> __ww::fmt::Debug for $owner where $($where)* {
            fn fmt(&self, __out: &mut __ww::fmt::Formatter<'_>) -> __ww::fmt::Result {
                __ww::fmt::Debug::fmt(&self.__storage, __out)
            }
        }
    };

    // Straight-line calls, which optimise like a start written by hand.
    (@steps [] $this:tt $error:tt $fallible:tt $({ $n:tt $($field:tt)* })*) => {{
        let (__scope, mut __failure) = (__scope($this), __ww::None);
        let __slot: &mut __ww::Option<$crate::StartError<$error>> = &mut __failure;
        $(__ww::step::<{ __PLAN[$n] }, _, _>(__scope, __slot);)*
        __failure
    }};
    // A loop, so that each future is awaited in one place and they all share their room.
    (@steps [async] $this:tt $error:tt $fallible:tt $({ $n:tt $($field:tt)* })*) => {'steps: {
        let __scope = __scope($this);
        for __n in const { &__PLAN } {
            let __result: __ww::Result<(), $crate::StartError<$error>> = match *__n {
                $($n => $crate::__wirewrap_if_live!(__wirewrap_step { @await __scope $error $fallible } { $n $($field)* }),)*
                _ => __ww::Ok(()),
            };
            if let __ww::Err(__failure) = __result {
                break 'steps __ww::Some(__failure);
            }
        }
        __ww::None
    }};

    (@result [] $result:tt) => { __ww::must_start($result) };
    (@result $fallible:tt $result:tt) => { $result };
    (@shutdown [$(async $($async:lifetime)?)?] $this:expr) => { $this.shutdown()$(.await $($async)?)? };
    (@forward [$($async:tt)?] [$($vis:tt)*] $s:tt) => {
        /// Runs the hooks of what has been built, such as after a start that was cancelled.
        $($vis)* $($async)? fn shutdown(&$s self) {
            $crate::__wirewrap_start!(@shutdown [$($async)?] self.__storage);
        }
    };
}

/// `verdict { context record }`: how a start builds one binding. The context asks for an impl of
/// `Step`, or with `@await` for the expression in an async start.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_step {
    (@all $cx:tt $($record:tt)*) => { $($crate::__wirewrap_if_live! { __wirewrap_step $cx $record })* };

    (same { $cx:tt { $n:tt $name:tt $role:tt $from:tt [$kind:tt $store:tt $give:tt $maker:tt $marks:tt] $types:tt [$named:tt $start:tt $($how:tt)*] $($field:tt)* } }) => {
        $crate::__wirewrap_step! { @for $cx $start $store $n $name $from }
    };
    (@for { @await $scope:tt $error:tt $fallible:tt } [$(EAGER)? $(TRY $($try:lifetime)?)? ASYNC] $($binding:tt)*) => {
        $crate::__wirewrap_step!(@build $scope [$(TRY $($try)?)? ASYNC] $error $fallible $($binding)*)
    };
    (@for { @await $scope:tt $error:tt $fallible:tt } $start:tt $(once)? $(moved)? $n:literal $($binding:tt)*) => {
        __ww::Step::<$n, $error>::run($scope)
    };
    (@for { @await $($cx:tt)* } $($never_started:tt)*) => { __ww::Ok(()) };
    (@for $cx:tt [$(EAGER)? $(TRY)? ASYNC] $($binding:tt)*) => {};
    (@for { { [$($param:tt)*] [$scope:ty] [$($where:tt)*] } $error:tt $fallible:tt } $start:tt $store:tt $n:tt $name:tt $from:tt) => {
        impl<$($param)*> __ww::Step<$n, $error> for $scope where $($where)* {
            #[inline]
            fn run(self) -> __ww::Result<(), $crate::StartError<$error>> {
                $crate::__wirewrap_step!(@build self $start $error $fallible $store $n $name $from)
            }
        }
    };

    (@build $scope:tt [] $error:tt $fallible:tt once $n:tt $name:tt $from:tt) => {{
        $scope.0.__storage.cells.$n.get_or_init(move || $crate::__wirewrap_origin!($scope, $from).$name().0);
        __ww::Ok(())
    }};
    (@build $scope:tt [] $($never_started:tt)*) => { __ww::Ok(()) };
    // For the container's own bindings, the table has reported this.
    (@build $scope:tt [$(EAGER)? TRY $(ASYNC)?] $error:tt [] $store:tt $n:tt $name:tt $from:tt) => {{
        $crate::__wirewrap_step!(@undeclared $name $from);
        __ww::Ok(())
    }};
    (@build $scope:tt [$(EAGER)? $(TRY $($try:lifetime)?)? $(ASYNC $($async:lifetime)?)?] $error:tt $fallible:tt $store:tt $n:tt $name:tt $from:tt) => {
        match $crate::__wirewrap_origin!($scope, $from).$name().0$(.await $($async)?)? {
            $(__ww::Ok $($try)?)?(__value) => {
                $crate::__wirewrap_step!(@$store $scope.0.__storage.cells.$n, __value);
                __ww::Ok(())
            }
            $(
                __ww::Err(__value) => __ww::Err($crate::StartError::Failed {
                    binding: const { __ww::without_raw_prefix($crate::__private::stringify!($name)) },
                    cause: $crate::__wirewrap_step!(@carry $from __value $error),
                }),
                $($try)?
            )?
        }
    };
    (@carry [] $cause:tt $error:tt) => { $cause };
    (@carry [[$id:tt $previous:tt $partial:tt [$($path:tt)*] [$marker:ty]] $($from:tt)*] $cause:tt $error:tt) => {
        __ww::Given($cause, __ww::PhantomData::<fn($error)>).carried::<$marker>()
    };
    (@once $cell:expr, $value:tt) => { __ww::filled($cell.set($value)) };
    (@moved $cell:expr, $value:tt) => { __ww::put(&$cell, $value) };
    (@undeclared $name:tt []) => {};
    (@undeclared $name:tt $from:tt) => { $crate::__wirewrap_mistake!(HasErrorType $name) };

    ($verdict:tt { { @await $($cx:tt)* } $not_live:tt }) => { __ww::Ok(()) };
    ($verdict:tt $not_live:tt) => {};
}
