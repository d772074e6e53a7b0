//! `start`, and the stage of a container before it.

/// `@start [async] { hooks } [Error] [Error] { labels }`
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_start {
    (
        @start [$(async $($async:lifetime)?)?] $hooks:tt $error:tt [$($($fallible:lifetime)? ($Error:ty))?]
        {
            vis: [$($vis:tt)*], self: $s:tt, owner: $Owner:tt, ready: $Ready:tt, fresh: $fresh:tt,
            generics: { [$($param:tt)*] $args:tt [$($where:tt)*] }, rooms: [$(. $($rooms:lifetime)? $(.)*)?],
            hooked: $hooked:tt, sections: $sections:tt, all: $all:tt, own: $own:tt
        }
    ) => {
        impl<$($param)*> $Owner where $($where)* {
            /// Builds the marked bindings and what they need, dependencies first, and lends out the started
            /// container. If it has started already, it only does the latter.
            ///
            $(
                /// # Errors
                ///
                /// If a constructor fails, or if another start or a shutdown has got there first.
                $($fallible)?
            )?
            $($vis)* $(async $($async)?)? fn start(
                &$s $(mut $($rooms)?)? self,
            ) -> $(__ww::Result<$($fallible)?)? &$s $Ready $(, $crate::StartError<$Error>>)? {
                let __this: &$s $Ready = &self.__storage.started;
                $(
                    self.__storage.rooms.__lend(&__this.__storage.cells);
                    // The caller has lent the container for good, and so could not call `shutdown`.
                    let __unfinished = __ww::Unfinished::new(
                        __this, |__this| $crate::__wirewrap_close!($hooks $hooked (*__this))
                    );
                    $($rooms)?
                )?
                let __result: __ww::Result<&$s $Ready, $crate::StartError<$crate::__wirewrap_error!($error)>> = 'start: {
                    let __attempt = match __ww::Attempt::begin(&__this.__storage.phase) {
                        __ww::Ok(__ww::Some(__attempt)) => __attempt,
                        __ww::Ok(__ww::None) => break 'start __ww::Ok(__this),
                        __ww::Err(__error) => break 'start __ww::Err(__error),
                    };
                    let __failure = match $crate::__wirewrap_take_steps!([$(async $($async)?)?] __this __this $error $all) {
                        __ww::Some(__failure) => __failure,
                        __ww::None => {
                            __attempt.succeed();
                            break 'start __ww::Ok(__this);
                        }
                    };
                    __attempt.fail();
                    $(let _ = $crate::__wirewrap_shut_down!($hooks __this); $($fallible)?)?
                    __ww::Err(__failure.into_inner())
                };
                $(
                    if __result.is_ok() {
                        __unfinished.succeed();
                    }
                    $($rooms)?
                )?
                $crate::__wirewrap_if_any!($error { __result } else { __ww::must_start(__result) })
            }

            /// The started container, from a successful `start` until `shutdown`.
            #[inline]
            $($vis)* fn started(&$s self) -> __ww::Option<&$s $Ready> {
                let __this: &$s $Ready = &self.__storage.started;
                if __ww::is_running(&__this.__storage.phase) { __ww::Some(__this) } else { __ww::None }
            }

            $crate::__wirewrap_shutdown_method! {
                /// Runs the hooks of what has been built, such as after a start that was cancelled.
                $hooks $error [$($vis)*] fn shutdown(&$s self) { $crate::__wirewrap_shut_down!($hooks (self.__storage.started)) }
            }
        }

        impl<$($param)*> __ww::fmt::Debug for $Owner where $($where)* {
            fn fmt(&self, __out: &mut __ww::fmt::Formatter<'_>) -> __ww::fmt::Result {
                __ww::fmt::Debug::fmt(&self.__storage.started, __out)
            }
        }

        $crate::__wirewrap_plan! { ($crate::StartError<$crate::__wirewrap_error!($error)>) $error $all }
        $crate::__wirewrap_too_early! { { [$($param)*] [$($where)*] } $Owner $sections $own }
        $crate::__wirewrap_start! {
            @owned $fresh [$(. $($rooms)?)?] [$(async $($async)?)?] $error $error { [$($vis)*] $Owner $Ready $hooks $hooked }
        }
    };

    // Only a container that lends nothing to itself can move once it has started.
    (@owned [] $($rest:tt)*) => {};
    (@owned ['this] [.] $($rest:tt)*) => {};
    (
        @owned ['this] [] [$(async $($async:lifetime)?)?] $error:tt [$($($fallible:lifetime)? ($Error:ty))?]
        { [$($vis:tt)*] $Owner:tt $Ready:tt $hooks:tt $hooked:tt }
    ) => {
        impl $Owner {
            /// Does what `start` does, and returns the started container itself.
            ///
            $(
                /// # Errors
                ///
                /// As for `start`.
                $($fallible)?
            )?
            $($vis)* $(async $($async)?)? fn into_started(
                self,
            ) -> $(__ww::Result<$($fallible)?)? $Ready $(, $crate::StartError<$Error>>)? {
                // The caller has given the container away, and so could not call `shutdown`.
                let __unfinished =
                    __ww::Unfinished::new(&self.__storage.started, |__this| $crate::__wirewrap_close!($hooks $hooked (*__this)));
                self.start()$(.await $($async)?)? $(? $($fallible)?)?;
                __unfinished.succeed();
                $(__ww::Ok $($fallible)?)?(self.__storage.started)
            }
        }
    };
}
