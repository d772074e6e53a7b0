//! Following the plan of `start`, and the steps that only the container can take: those that fail, and those that are awaited.

/// `(Failure) [Error] [all]`
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_plan {
    ($Failure:tt $error:tt [$($entry:tt)*]) => {
        $crate::__wirewrap_select! { tried __wirewrap_plan { $Failure $error } [$($entry)*] }
    };
    (
        { $Failure:tt $error:tt }
        $({
            id: { $name:tt $n:tt $($id:tt)* }, kind: $kind:tt, types: $types:tt, start: $start:tt,
            place: { $home:tt $At:tt $($place:tt)* }, in: $in:tt
        })*
    ) => {
        __wirewrap_impl! { __Scope: __ww::Starts {
            type Failure = $Failure;

            const PLAN: &'static [__ww::Planned] = &__ww::stretches(&__RECORDS, __WALK);

            #[inline(always)]
            fn try_step<__N: __ww::Place>(self) -> __ww::Stepped<Self> {
                (const {
                    match __N::N {
                        $($n => <Self as __ww::TryStep<$At>>::run as fn(Self) -> __ww::Stepped<Self>,)*
                        _ => __ww::cannot_fail as fn(Self) -> __ww::Stepped<Self>,
                    }
                })(self)
            }
        } }

        $(__wirewrap_impl! { __Scope: __ww::TryStep<$At> {
            #[inline]
            fn run(self) -> __ww::Stepped<Self> {
                __wirewrap_verdict!({ $name $n $($id)* } __wirewrap_hard_step {
                    now (self.0) () $error
                    {
                        id: { $name $n $($id)* }, kind: $kind, types: $types, start: $start, place: { $home $At $($place)* },
                        in: $in
                    }
                })
            }
        } })*
    };
}

/// `verdict { now|awaited table root [Error] found }`: builds a record that is `try` or `async`, and fills its cell.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_hard_step {
    (same { $how:ident $table:tt $root:tt $error:tt $found:tt }) => {
        $crate::__wirewrap_hard_step!(@$how $table $root $error $found $found)
    };
    ($(replaced $by:tt)? $(omitted $omit:tt)? $(taken)? $([$holder:tt])? { $($step:tt)* }) => { __ww::Ok(()) };

    // For the container's own bindings, the decl has reported these.
    (
        @$how:ident $table:tt $root:tt $error:tt $found:tt {
            id: $id:tt, kind: $kind:tt, types: $types:tt, start: [PART $($word:tt)*], $($view:tt)*
        }
    ) => {
        __ww::Ok(())
    };
    (
        @now $table:tt $root:tt $error:tt $found:tt {
            id: $id:tt, kind: $kind:tt, types: $types:tt, start: [$(EAGER)? TRY ASYNC], $($view:tt)*
        }
    ) => {
        __ww::Ok(())
    };
    (
        @$how:ident $table:tt $root:tt [] $found:tt
        {
            id: { $name:tt $n:tt $role:tt $from:tt }, kind: $kind:tt, types: $types:tt, start: [$(EAGER)? TRY $(ASYNC)?],
            $($view:tt)*
        }
    ) => {{
        $crate::__wirewrap_if_any!($from { $crate::__wirewrap_mistake!(HasErrorType $name) } else {});
        __ww::Ok(())
    }};
    // awaited (&frame) (&mut frame) [(Fault)] found { id: { db 3 binds [Base] }, .. start: [TRY ASYNC], .. }
    (
        @$how:ident $table:tt $root:tt $error:tt $found:tt
        {
            id: { $name:tt $n:tt $($id:tt)* }, kind: { $kind:ident $($words:tt)* }, types: $types:tt,
            start: [$(EAGER)? $(TRY $($try:lifetime)?)? $(ASYNC)?],
            place: { $home:tt $At:tt $field:tt $route:tt $fields:tt $from:tt }, in: $in:tt
        }
    ) => {'step: {
        // The result may borrow the root, and so has to be gone before the cell is filled.
        let __value = match $crate::__wirewrap_hard_step!(
            call $how $table $root ($crate::__wirewrap_function!(Build $kind $name $route __Scope))
        ) {
            $(__ww::Ok $($try)?)?(__value) => __value,
            $(
                __ww::Err(__cause) => {
                    // The error of the header under which the binding is written.
                    let __cause = __ww::Into::into(__cause);
                    break 'step __ww::Err(__ww::Whole::new(__ww::From::from($crate::StartFailure {
                        binding: const { __ww::shown_name(__DECLS, $n) },
                        cause: $crate::__wirewrap_hosts_error!(__cause $from $error),
                    })));
                }
                $($try)?
            )?
        };
        $crate::__wirewrap_ask!({ fill(__value) on $table } $found);
        __ww::Ok(())
    }};
    (call now $table:tt $root:tt $function:tt) => { __ww::try_build($table, $function) };
    (call awaited $table:tt $root:tt $function:tt) => { $function($root).0.await };
}

/// `[async] (table) (root) [Error] [all]`: takes the steps of the plan, and gives the failure, if any. An `async` function
/// is given the root, and nothing else is held while it is awaited.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_take_steps {
    ([] $table:tt $root:tt $error:tt $all:tt) => {
        __ww::take_steps::<__ww::Digit<{ __ww::last_row(__COUNT) }>, __Scope, _>($table, 0)
    };
    ([async] $table:tt $root:tt $error:tt $all:tt) => {
        $crate::__wirewrap_select!(awaited __wirewrap_take_steps { $table $root $error } $all)
    };
    // A loop, so that each future is awaited in one place and they all share their room.
    ({ $table:tt $root:tt $error:tt } $({ id: { $name:tt $n:tt $($id:tt)* } $($each:lifetime)?, $($view:tt)* })*) => {'steps: {
        let __awaited = const { &__ww::awaited::<{ 1 $(+ 1 $($each)?)* }>(<__Scope as __ww::Starts>::PLAN) };
        let mut __stretch: __ww::usize = 0;
        while let __ww::Some(&__n) = __awaited.get(__stretch) {
            if let __ww::Some(__failure) = __ww::take_steps::<__ww::Digit<{ __ww::last_row(__COUNT) }>, __Scope, _>($table,
                __stretch) {
                break 'steps __ww::Some(__failure);
            }
            let __result: __ww::Stepped<__Scope> = match __ww::unless_skipped($table, __n) {
                $($n => __wirewrap_verdict!({ $name $n $($id)* } __wirewrap_hard_step {
                    awaited (__sound($table)) $root $error { id: { $name $n $($id)* }, $($view)* }
                }),)*
                _ => __ww::Ok(()),
            };
            if let __ww::Err(__failure) = __result {
                break 'steps __ww::Some(__failure);
            }
            __stretch += 1;
        }
        __ww::None
    }};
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
