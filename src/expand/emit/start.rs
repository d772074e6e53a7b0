//! `start`, and the stage of a container before it.

/// `{ hooks } [Error] [async bindings] { labels }`
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_start {
    ($hooks:tt $error:tt $async:tt $labels:tt) => {
        $crate::__wirewrap_if_async! { __wirewrap_start $hooks $error $async $hooks $error $error $labels }
    };
    (
        @start [$(async $($async:lifetime)?)?] $hooks:tt $error:tt [$($($fallible:lifetime)? ($Error:ty))?]
        {
            vis: [$($vis:tt)*], self: $s:tt, owner: $Owner:tt, ready: $Ready:tt, fresh: $fresh:tt,
            generics: { [$($param:tt)*] $args:tt [$($where:tt)*] }, rooms: [$(. $($rooms:lifetime)? $(.)*)?], all: $all:tt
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
                $($crate::__wirewrap_attach!((&mut self.__storage.rooms) to (__this) $all); $($rooms)?)?
                let __result: __ww::Result<&$s $Ready, $crate::StartError<$crate::__wirewrap_error!($error)>> = 'start: {
                    let __attempt = match __ww::Attempt::begin(&__this.__storage.phase) {
                        __ww::Ok(__ww::Some(__attempt)) => __attempt,
                        __ww::Ok(__ww::None) => break 'start __ww::Ok(__this),
                        __ww::Err(__error) => break 'start __ww::Err(__error),
                    };
                    let __failure = match $crate::__wirewrap_take_steps!([$(async $($async)?)?] (__this) $error $all) {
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

        $crate::__wirewrap_too_early! { { [$($param)*] $args [$($where)*] } $s $fresh $Owner $all }
        $crate::__wirewrap_start! { @owned $fresh [$(. $($rooms)?)?] [$(async $($async)?)?] $error [$($vis)*] $Owner $Ready }
    };

    // Only a container that lends nothing to itself can move once it has started.
    (@owned [] $rooms:tt $async:tt $error:tt $vis:tt $Owner:tt $Ready:tt) => {};
    (@owned ['this] [.] $async:tt $error:tt $vis:tt $Owner:tt $Ready:tt) => {};
    (@owned ['this] [] [$(async $($async:lifetime)?)?] [] [$($vis:tt)*] $Owner:tt $Ready:tt) => {
        impl $Owner {
            /// Does what `start` does, and returns the started container itself.
            $($vis)* $(async $($async)?)? fn into_started(self) -> $Ready {
                self.start()$(.await $($async)?)?;
                self.__storage.started
            }
        }
    };
    (@owned ['this] [] [$(async $($async:lifetime)?)?] [$Error:tt] [$($vis:tt)*] $Owner:tt $Ready:tt) => {
        impl $Owner {
            /// Does what `start` does, and returns the started container itself.
            ///
            /// # Errors
            ///
            /// As for `start`.
            $($vis)* $(async $($async)?)? fn into_started(self) -> __ww::Result<$Ready, $crate::StartError<$Error>> {
                self.start()$(.await $($async)?)??;
                __ww::Ok(self.__storage.started)
            }
        }
    };
}

/// `(rooms) to (root) [records]`: gives each cell its room.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_attach {
    ($rooms:tt to $root:tt [$({ $n:tt $($view:tt)* })*]) => {{
        let __rooms = $rooms;
        $(__ww::Attach::attach(&mut __rooms.$n, &$root.__storage.cells.$n);)*
    }};
}

/// `generics 's [fresh] Owner [records]`: methods that say to call `start`. They are behind `Deref`, so
/// that the user's own come first, and in a trait, so that they have no bodies to check.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_too_early {
    (
        { [$($param:tt)*] [$($arg:tt)*] [$($where:tt)*] } $s:tt [] $Owner:tt $all:tt
    ) => {
        $crate::__wirewrap_too_early! { @stubs { [$($param)*] [$($arg)*] [$($where)*] } [$($param)*] [$($arg)*] $s $Owner $all }
    };
    ($generics:tt $s:tt ['this] $Owner:tt $all:tt) => {
        $crate::__wirewrap_too_early! { @stubs $generics [] ['static] 'static $Owner $all }
    };
    (
        @stubs { [$($param:tt)*] [$($arg:tt)*] [$($where:tt)*] } [$($its_param:tt)*] [$($its_arg:tt)*] $s:tt $Owner:tt
        [$({ $m:tt { id: { $name:tt $n:tt $role:tt $from:tt }, row: $row:tt, body: $body:tt } $($view:tt)* })*]
    ) => {
        #[allow(missing_docs, non_snake_case, unnameable_types)]
        pub trait __CallStartFirst<$($param)*> where $($where)* {
            $(__wirewrap_holder! { $name $n __wirewrap_if_live { $name $n $role $from {
                $crate::__wirewrap_too_early! { @stub $name $row }
            } } })*
        }

        #[doc(hidden)]
        impl<$($its_param)*> __ww::Deref for $Owner where $($where)* {
            type Target = dyn __CallStartFirst<$($its_arg)*> + $s;

            fn deref(&self) -> &Self::Target {
                __ww::ruled_out()
            }
        }

        #[allow(dead_code, missing_docs)]
        impl<$($param)*> dyn __CallStartFirst<$($arg)*> + '_ where $($where)* {
            pub fn resolve<Key>(&self) -> Key where for<'__call> (): __ww::HasStarted<'__call> {
                __ww::ruled_out()
            }
        }
    };
    (@stub $name:tt { nothing $($row:tt)* }) => {};
    (
        @stub $name:tt
        {
            $(moved $($moved:lifetime)?)? $(counted)? $(plain)? [$($named:tt)?] $Kind:tt $when:tt, route: $route:tt,
            types: { $T:tt $V:tt $K:tt }, $($row:tt)*
        }
    ) => {
        fn $name(&self) -> $(__ww::Option< $($moved)?)? $V $(> $($moved)?)? where for<'__call> (): __ww::HasStarted<'__call>;
    };
}
