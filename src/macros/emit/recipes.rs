//! The functions that hold the user's own tokens: a binding's constructor, its coercion to its
//! key, and its hook. Each is a method of the scope, for the job in question, and is named after
//! the binding. They are emitted where the binding is written, and a host only calls them.

/// `verdict { context record }`: the method that makes the value, and has the edges in its type.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_maker {
    // The usual case, spelt out because it is so much of what rustc has to check.
    (same { $cx:tt {
        $n:tt $name:tt $role:tt [] [$kind:tt $store:tt $give:tt call $marks:tt] $types:tt [$named:tt [$(EAGER)?] $($how:tt)*] $face:tt
        [$ty:tt $key:tt [$make:tt] [] [] $hook:tt]
    } }) => {
        #[inline(always)]
        pub fn $name(self) -> __ww::Built<$ty, impl __ww::Edges> {
            let __edges = __ww::PhantomData;
            __ww::Built(__ww::wire(self, __ww::site::<$ty, $ty, __ww::Now>(), __ww::ByType::PICK, __edges, $make), __edges)
        }
    };
    // The table has reported the missing error type.
    (same { { $mode:tt $owner:tt $s:tt $fresh:tt $family:tt $error:tt [] $($cx:tt)* } {
        $n:tt $name:tt $role:tt [] $kind:tt $types:tt [$named:tt [$(EAGER)? TRY $(ASYNC)?] $($how:tt)*] $($field:tt)*
    } }) => {};
    (same { { $mode:tt $owner:tt $s:tt $fresh:tt $family:tt $error:tt $($cx:tt)* } {
        $n:tt $name:tt $role:tt [] [$kind:tt $store:tt $give:tt call $marks:tt] $types:tt
        [$named:tt [$(EAGER)? $(TRY $($try:lifetime)?)? $(ASYNC $($async:lifetime)?)?] $($how:tt)*] $face:tt
        [$ty:tt $key:tt [$make:tt] $picks:tt [$($then:tt)*] $hook:tt]
    } }) => {
        #[inline(always)]
        pub fn $name(self) -> __ww::Built<
            $(impl __ww::Future<Output = $($async)?)? $(__ww::Result<$($try)?)? $ty $(, $error> $($try)?)? $(> $($async)?)?,
            impl __ww::Edges,
        > {
            let __edges = __ww::PhantomData;
            let __made = $(async move $($async)?)? {
                let __site = __ww::site::<
                    $ty,
                    $(dyn __ww::Future<Output = $($async)?)? $(__ww::Result<$($try)?)?
                        $crate::__wirewrap_maker!(@made $ty $($then)*)
                    $(, _> $($try)?)? $(> $($async)?)?,
                    $crate::__wirewrap_maker!(@when $(async $($async)?)?),
                >();
                let __value = __ww::wire(self, __site, $crate::__wirewrap_picks!(self $picks), __edges, $make)$(.await $($async)?)?;
                $crate::__wirewrap_maker!(@finish [$($error $($try)?)?] __value $ty $($then)*)
            };
            __ww::Built(__made, __edges)
        }
    };
    (same { $cx:tt {
        $n:tt $name:tt $role:tt [] [$kind:tt $store:tt $give:tt value $marks:tt] $types:tt $how:tt $face:tt [$ty:tt $key:tt [$make:tt] $($recipe:tt)*]
    } }) => {
        #[inline]
        pub fn $name(self) -> __ww::Built<$ty, ()> {
            let __value: $ty = const { $make };
            __ww::Built(__value, __ww::PhantomData)
        }
    };
    (same { $cx:tt {
        $n:tt $name:tt $role:tt [] [$kind:tt $store:tt $give:tt defer $marks:tt] [$stored:tt [$handle:ty] $also:tt] $how:tt $face:tt
        [$ty:tt $key:tt [] $picks:tt $($recipe:tt)*]
    } }) => {
        #[inline]
        pub fn $name(self) -> __ww::Built<$ty, impl __ww::Edges> {
            let (__edges, __site) = (__ww::PhantomData, __ww::site::<$handle, $ty, __ww::Now>());
            __ww::Built(__ww::wire(self, __site, $crate::__wirewrap_picks!(self $picks), __edges, __ww::itself::<$ty>), __edges)
        }
    };
    (same { { $mode:tt $owner:tt $s:tt $fresh:tt $family:tt $error:tt $fallible:tt [{ $parent:tt $($field:tt)* } $($more:tt)*] $($cx:tt)* } {
        $n:tt $name:tt $role:tt [] [$kind:tt $store:tt $give:tt inherit $marks:tt] $types:tt $how:tt $face:tt [$ty:tt $($recipe:tt)*]
    } }) => {
        #[inline]
        pub fn $name(self) -> __ww::Built<$ty, (__ww::At<$parent>,)> {
            let parent = __ww::Given($crate::__wirewrap_fetch!(self { $parent $($field)* }), __ww::PhantomData::<fn($ty)>);
            __ww::Built(self.__pass(parent).inherited::<$ty, _>(), __ww::PhantomData)
        }
    };

    (@when) => { __ww::Now };
    (@when async) => { __ww::Awaited<_> };
    (@made $ty:tt) => { $ty };
    (@made $ty:tt $($then:tt)+) => { _ };
    (@finish [$error:tt] $value:ident $ty:tt $($then:tt)*) => {
        match $value {
            __ww::Ok($value) => __ww::Ok::<_, $error>($crate::__wirewrap_maker!(@finish [] $value $ty $($then)*)),
            __ww::Err($value) => __ww::Err(__ww::Given($value, __ww::PhantomData::<fn($error)>).carried::<$ty>()),
        }
    };
    (@finish [] $value:ident $ty:tt) => { $value };
    (@finish [] $value:ident $ty:tt $($then:tt)+) => {{
        $(let $value = __ww::then($value, $then);)+
        __ww::Given($value, __ww::PhantomData::<fn($ty)>).finished::<$ty>()
    }};

    ($verdict:tt $nothing_to_make:tt) => {};
}

/// `scope [[name or _ ..]]`: how `wire` finds each argument.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_picks {
    ($scope:tt []) => { __ww::ByType::PICK };
    ($scope:tt [[$($pick:tt)*]]) => { ($(__wirewrap_holder!($pick _ __wirewrap_picks { $scope }),)*) };
    ([{ $n:tt $($field:tt)* }] { $scope:tt }) => {
        __ww::by_name::<$n, _, _>($scope, |__scope| $crate::__wirewrap_fetch!(__scope { $n $($field)* }))
    };
    ($verdict:tt { $scope:tt }) => { __ww::ByType::PICK };
}

/// `context record`: the method that turns the value into the key, where they differ.
/// An override gives the key of the binding that it replaces.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_converter {
    ({ $($cx:tt)* } { $n:tt $name:tt $role:tt [] $kind:tt $types:tt [$named:tt $start:tt [] $($how:tt)*] $($field:tt)* }) => {};
    ({ $($cx:tt)* } $record:tt) => {
        $crate::__wirewrap_if_live! { __wirewrap_converter {} $record }
    };
    (same { {} { $n:tt $name:tt $role:tt [] $kind:tt $types:tt $how:tt $face:tt [$written:tt $($recipe:tt)*] } }) => {
        __wirewrap_holder! { $name $n __wirewrap_converter { $name $types $written } }
    };
    (same { $name:tt [$ty:tt [$value:ty] [$key:ty]] $written:tt }) => {
        #[inline]
        pub fn $name(self, __value: $value) -> $key {
            $crate::__wirewrap_coerce!($name: $key = __value)
        }
    };
    (
        [{ $n:tt $same:tt $role:tt $from:tt $kind:tt [$their_ty:tt $their_value:tt [$kept:ty]] $($field:tt)* }]
        { $name:tt [$ty:tt [$value:ty] [$key:ty]] $written:tt }
    ) => {
        #[inline]
        pub fn $name(self, __value: $value) -> $kept {
            let key: $key = $crate::__wirewrap_coerce!($name: $key = __value);
            __ww::Given(key, __ww::PhantomData::<fn($kept)>).keeps_key::<$written>()
        }
    };
    ($verdict:tt $not_live:tt) => {};
}

/// `verdict { context record }`: the method that runs the hook.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_hook {
    (same { { $mode:tt $owner:tt $s:tt $($cx:tt)* } {
        $n:tt $name:tt $role:tt [] $kind:tt $types:tt $how:tt $face:tt [$ty:tt $key:tt $make:tt $picks:tt $thens:tt [async $($hook:tt)+]]
    } }) => {
        pub async fn $name(self, __value: &$s $ty) {
            $crate::__wirewrap_hook!(@call __value [async] $($hook)+).await
        }
    };
    (same { { $mode:tt $owner:tt $s:tt $($cx:tt)* } {
        $n:tt $name:tt $role:tt [] $kind:tt $types:tt $how:tt $face:tt [$ty:tt $key:tt $make:tt $picks:tt $thens:tt [$($hook:tt)+]]
    } }) => {
        pub fn $name(self, __value: &$s $ty) {
            $crate::__wirewrap_hook!(@call __value [] $($hook)+)
        }
    };
    // A closure learns its parameter's type from a bound. A function is called directly, so that
    // `Db::close` also serves an `Arc<Db>`.
    (@call $value:tt [$($async:tt)?] | $($closure:tt)+) => { __ww::dispose($value, $($async)? | $($closure)+) };
    (@call $value:tt $async:tt $hook:expr $(,)?) => { $hook($value) };
    ($verdict:tt $no_hook:tt) => {};
}
