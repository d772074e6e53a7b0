//! `shutdown`, which every container has.

/// `[staged] context [visibility] [started type] [start words] [async hooks] [Error] [hooked] [records]`
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_lifecycle {
    (
        [$(staged $($staged:lifetime)?)?]
        { $mode:tt $name:tt $s:tt $fresh:tt $family:tt $error:tt $fallible:tt $parents:tt [$($param:tt)*] $args:tt [$($where:tt)*] $owner:tt }
        [$($vis:tt)*] [$ready:ty] [$([$(EAGER)? $(TRY)? $(ASYNC $($async_start:lifetime)?)?])*] [$($async:tt)?] $also_fallible:tt
        [$($hooked:tt)*] $records:tt
    ) => {
        impl<$($param)*> $ready where $($where)* {
            /// Runs the `dispose` hook of each binding that has been built: once, and dependents first.
            $($vis)* $($async)? fn shutdown(&$s self) {
                $(if !__ww::begin_shutdown(&self.__storage.phase) { return; } $($staged)?)?
                $crate::__wirewrap_shutdown!(self $($hooked)*);
            }
        }

        $crate::__wirewrap_start! {
            [$(staged $($staged)?)?] [$($(async $($async_start)?)?)*] $fallible [$($async)?]
            { $s $error $fallible [$($param)*] $args [$($where)*] $owner [$($vis)*] [$ready] } $records
        }
    };
}

/// `container $(record)*`: the statements that run the hooks.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_shutdown {
    (same { { $this:tt $turn:tt } {
        $n:tt $name:tt $role:tt $from:tt [$kind:tt $store:tt $($give:tt)*] $types:tt [$named:tt $start:tt $converts:tt $lists:tt $hook:tt] $($field:tt)*
    } }) => {
        if let __ww::Some(__value) = $crate::__wirewrap_shutdown!(@$store $this.__storage.cells.$n) {
            match __ww::Turn::claim($turn) {
                __ww::Ok(__turn_guard) => {
                    $crate::__wirewrap_shutdown!(@$hook $crate::__wirewrap_origin!(__scope($this), $from).__job::<__ww::Dispose>().$name(__value))
                }
                // Another shutdown is at this hook, and will run those that must wait for it.
                __ww::Err(__ww::Hook::Running) => return,
                __ww::Err(_) => {}
            }
        }
    };
    (@once $cell:expr) => { $cell.get() };
    (@input $cell:expr) => { __ww::Some(&$cell) };
    (@[dispose [async]] $call:expr) => { $call.await };
    (@$hook:tt $call:expr) => { $call };
    ($verdict:tt { { $this:tt $turn:tt } $not_live:tt }) => { {} };

    ($this:tt) => {};
    ($this:tt $({ $n:tt $($field:tt)* })+) => {
        #[allow(long_running_const_eval)]
        const __PLAN: &[__ww::usize; __HOOKS] = &__ww::shutdown_plan::<__COUNT, __HOOKS>(&__GRAPH);
        for (__n, __turn) in __ww::zip(__PLAN, &$this.__storage.hooks) {
            match *__n {
                $($n => { $crate::__wirewrap_if_live!(__wirewrap_shutdown { $this __turn } { $n $($field)* }) })+
                _ => {}
            }
        }
    };
}
