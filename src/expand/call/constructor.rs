//! The function that calls a binding's constructor, and has the edges in its type.

/// `{ name Type Value, labels }`, or the same after `@function` with the types spelt out.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_constructor {
    // A part has its pattern's.
    ({ $name:tt $T:tt $V:tt, lints: $lints:tt, start: [PART $($mistaken:tt)*], $($recipe:tt)* }) => {};
    // The usual cases, apart because they are so much of what rustc has to check. `.ci/counts` guards the cost.
    ({
        $name:tt $T:tt $V:tt, lints: [$($lint:tt)*], start: [$(EAGER)?], error: $error:tt, make: [], with: [], then: [],
        after: []
    }) => {
        $($lint)*
        #[inline(always)]
        pub fn $name(self) -> __ww::Built<$T, impl __ww::Edges> {
            __ww::make_new::<$T, _, _, _, _, _, _, _>(self.0, 0, <$T>::new, __ww::itself)
        }
    };
    (
        {
            $name:tt $T:tt $V:tt, lints: [$($lint:tt)*], start: [$(EAGER)?], error: $error:tt, make: [$make:tt], with: [],
            then: [], after: []
        }
    ) => {
        $($lint)*
        #[inline(always)]
        pub fn $name(self) -> __ww::Built<$T, impl __ww::Edges> {
            __ww::make(self.0, __ww::PhantomData::<(_, $crate::__wirewrap_arity!($make))>, 0, $make, __ww::itself)
        }
    };
    ({ $name:tt $T:tt $V:tt, $($recipe:tt)* }) => {
        $crate::__wirewrap_constructor! { @function $name, who: $T, declared: $T, gives: $T, by: [], items: {}, $($recipe)* }
    };

    // `who` is named in errors. `by` turns what is `declared` into what the function `gives`.
    // An async function is given the root, which may be exclusive, so that its future holds no shared reference.
    // The decl has reported a missing error type.
    (
        @function $name:tt, who: $Who:tt, declared: $T:tt, gives: $Out:tt, by: $by:tt, items: $items:tt,
        lints: $lints:tt, start: [$(EAGER)? TRY $(ASYNC)?], error: [], $($recipe:tt)*
    ) => {};
    // @function db, who: (Pg), declared: (Pg), gives: (Pg), by: [], items: {}, lints: [], start: [TRY], error: [(Fault)],
    // make: [open], with: [(url)], then: [], after: [rail]
    //
    // Longer entries come from the two arms below, as `@ (entries)`, or `@ (entries) asks (entries) [awaited] closure`.
    (
        @function $name:tt, who: $Who:tt, declared: $T:tt, gives: $Out:tt, by: $by:tt, items: { $($item:tt)* },
        lints: [$($lint:tt)*], start: [$(EAGER)? $(TRY $($try:lifetime)?)? $(ASYNC $($async:lifetime)?)?],
        error: $error:tt, make: $make:tt,
        with: [$(($($short:tt),+ $(,)?))? $(@ $long:tt $(asks $asks:tt)? $(awaited closure)? $(closure $($closure:lifetime)?)?)?],
        then: $then:tt, after: [$($after:ident)*]
    ) => {
        $($lint)*
        #[inline(always)]
        pub fn $name $(<__Root> $($async)?)? (
            __root: $crate::__wirewrap_if_any!([$(async $($async)?)?] { __Root } else { Self }),
        ) -> __ww::Built<
            $(impl __ww::Future<Output = $($async)?)? $(__ww::Result<$($try)?)?
                $Out
            $(, impl __ww::Into<$crate::__wirewrap_error!($error)>> $($try)?)? $(> $($async)?)?,
            impl __ww::Edges,
        >
        $(where Self: __ww::Reached<__Root> $($async)?)?
        {
            $($item)*
            let __edges = __ww::PhantomData;
            let __made = $($(__ww::itself $($closure)?)?)? ($($(#[inline(always)] move || $($closure)?)?)?
            $(async move $($async)?)? {
                let __table = $(<Self as __ww::Reached<__Root>>::from_root $($async)?)?(__root).0;
                $($crate::__wirewrap_after!($after on __table);)*
                let __value = $crate::__wirewrap_call!(
                    (__table) $make [$(($($short),+))? $($long)?], who: $Who,
                    // A closure in `then` may need a type that only a lookup settles.
                    phase: ($crate::__wirewrap_if_any!($then { __ww::Settled } else { 0 })),
                    want: ($(dyn __ww::Future<Output = $($async)?)? $(__ww::Result<$($try)?)?
                        $crate::__wirewrap_if_any!($then { _ } else { $T })
                    $(, _> $($try)?)? $(> $($async)?)?),
                    when: ($crate::__wirewrap_if_any!([$(async $($async)?)?] { __ww::Awaited<_> } else { __ww::Now })),
                    and: [.noted_in(__edges) $(.await $($async)?)?]
                );
                $crate::__wirewrap_finish!(
                    [$($error $($try)?)? $($($asks)?)?] __value, who: $Who, declared: $T, then: $then, by: $by
                )
            }) $($(() $($closure)?)?)?;
            __ww::Built(__made, __edges)
        }
    };
    // An entry is longer than a token, and so may have a `?`. That leaves the async block, or else a closure.
    (
        @function $name:tt, who: $Who:tt, declared: $T:tt, gives: $Out:tt, by: $by:tt, items: $items:tt, lints: $lints:tt,
        start: [$(EAGER)? TRY $(ASYNC $($async:lifetime)?)?], error: $error:tt, make: $make:tt, with: [$with:tt], $($rest:tt)*
    ) => {
        $crate::__wirewrap_constructor! {
            @function $name, who: $Who, declared: $T, gives: $Out, by: $by, items: $items, lints: $lints,
            start: [TRY $(ASYNC $($async)?)?], error: $error, make: $make,
            with: [@ $with asks $with $(awaited $($async)?)? closure], $($rest)*
        }
    };
    (
        @function $name:tt, who: $Who:tt, declared: $T:tt, gives: $Out:tt, by: $by:tt, items: $items:tt, lints: $lints:tt,
        start: $start:tt, error: $error:tt, make: $make:tt, with: [$with:tt], $($rest:tt)*
    ) => {
        $crate::__wirewrap_constructor! {
            @function $name, who: $Who, declared: $T, gives: $Out, by: $by, items: $items, lints: $lints,
            start: $start, error: $error, make: $make, with: [@ $with], $($rest)*
        }
    };
}

/// `[Error]`: the header's error type.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_error {
    ([]) => {
        $crate::__private::Infallible
    };
    ([$Error:tt]) => {
        $Error
    };
}

/// `(table) [constructor] [with], labels`: the call, followed by the tokens of `and`. Without a constructor it is the
/// type's `new`, and errors underline the type.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_call {
    ($table:tt [] [], who: $Who:tt, phase: $phase:tt, want: $Want:tt, when: $When:tt, and: [$($and:tt)*]) => {
        __ww::wire_new::<$Who, _, $Want, $When, _, _, _, _, _, _, _>($table, $phase, <$Who>::new, __ww::itself) $($and)*
    };
    ($table:tt [$make:tt] [], who: $Who:tt, phase: $phase:tt, want: $Want:tt, when: $When:tt, and: [$($and:tt)*]) => {
        __ww::wire(
            $table, __ww::PhantomData::<(*const $Who, *const $Want, $When, $crate::__wirewrap_arity!($make))>, $phase, $make,
            __ww::itself,
        ) $($and)*
    };
    ($table:tt [] [($($entry:tt)*)], who: $Who:tt, phase: $phase:tt, want: $Want:tt, when: $When:tt, and: $and:tt) => {
        $crate::__wirewrap_call_with! {
            {
                whole { $table $Who $phase }
                { [__ww::begin_new::<$Who, _, $Want, $When, _, _, _, _, _, _, _>] [] [<$Who>::new] } [] $and
            }
            [] { $($entry)* } $($entry)*
        }
    };
    ($table:tt [$make:tt] [($($entry:tt)*)], who: $Who:tt, phase: $phase:tt, want: $Want:tt, when: $When:tt, and: $and:tt) => {
        $crate::__wirewrap_call_with! {
            {
                whole { $table $Who $phase }
                {
                    [__ww::begin] [__ww::PhantomData::<(*const $Who, *const $Want, $When, $crate::__wirewrap_arity!($make))>,]
                    [$make]
                }
                [] $and
            }
            [] { $($entry)* } $($entry)*
        }
    };
    // A need that is met by its name takes the key as it is.
    ($table:tt $itself:tt [($name:ident)], who: $Who:tt, phase: $phase:tt, want: $Key:tt, when: $When:tt) => {
        __wirewrap_holder!($name _ __wirewrap_passed { __wirewrap_named { bare $table $name } }).meet::<$Who, $Key>($table)
    };
}

/// `[[Error] (entries)] value, labels`: applies each `then`, inside the result of a `try`.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_finish {
    // The step converts the cause. A second `Result` here would be one more copy of the value.
    ([[$Error:tt]] $value:ident, who: $Who:tt, declared: $T:tt, then: [], by: []) => {{
        #[allow(unused_imports)]
        use __ww::{OwnCause as _, Unconverted as _};
        __ww::Tried($value, __ww::PhantomData::<fn($Error)>).or_the_headers().carried::<$Who>()
    }};
    ([[$Error:tt] $entries:tt] $value:ident, who: $Who:tt, declared: $T:tt, then: [], by: []) => {{
        #[allow(unused_imports)]
        use __ww::{OwnCause as _, Unconverted as _};
        __ww::Asks::<{ __ww::has_question_mark($crate::__private::stringify!($entries)) }>::tried(
            $value, __ww::PhantomData::<fn($Error)>,
        ).or_the_headers().carried::<$Who>()
    }};
    ([[$Error:tt] $($entries:tt)?] $value:ident, who: $Who:tt, $($labels:tt)*) => {
        match $value {
            __ww::Ok($value) => __ww::Ok::<_, $Error>($crate::__wirewrap_finish!([] $value, who: $Who, $($labels)*)),
            __ww::Err($value) => __ww::Err($crate::__wirewrap_carry!($value from $Who into $Error)),
        }
    };
    ([] $value:ident, who: $Who:tt, declared: $T:tt, then: [], by: []) => { $value };
    ([] $value:ident, who: $Who:tt, declared: $T:tt, then: [], by: [$by:ident $args:tt]) => { $crate::$by!($value $args) };
    ([] $value:ident, who: $Who:tt, declared: $T:tt, then: [$($then:tt)+], by: $by:tt) => {{
        $(let $value = __ww::then($value, $then);)+
        let $value = __ww::Given($value, __ww::PhantomData::<fn($T)>).finished::<$Who>();
        $crate::__wirewrap_finish!([] $value, who: $Who, declared: $T, then: [], by: $by)
    }};
}

/// `cause from Who into Error`: converts an error, as `?` would.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_carry {
    ($cause:ident from $Who:tt into $Error:tt) => {{
        #[allow(unused_imports)]
        use __ww::OwnCause as _;
        __ww::Given($cause, __ww::PhantomData::<fn($Error)>).or_the_headers().carried::<$Who>()
    }};
}

/// `name on table`: `after(name)` is an edge in the record's `Decl`, which orders start and shutdown. What `start` does
/// not build is built here, just before the constructor is called.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_after {
    ($name:ident on $table:tt) => { __wirewrap_holder!($name _ __wirewrap_after { $table }) };
    // [{ id: { rail 0 binds [] }, .. place: { inside (__N0, __N0) .. }, .. }] { __table }
    (
        [{ id: $id:tt, kind: $kind:tt, types: $types:tt, start: $start:tt, place: { $home:tt $At:tt $($place:tt)* }, in: $in:tt }]
        { $table:tt }
    ) => {
        __ww::lazy_step::<$At, _>($table)
    };
    // The decl has reported it.
    ($(none)? $(taken)? { $table:tt }) => {};
}

/// `constructor`: how many parameters it has if it is a closure, as a type.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_arity {
    ($make:tt) => { __ww::Arity<{ __ww::arity($crate::__private::stringify!($make)) }> };
}

/// `cause [partial's marker ..] [Error]`: the cause as the container's error.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_hosts_error {
    ($cause:ident [] $error:tt) => {
        $cause
    };
    ($cause:ident [$marker:tt $($from:tt)*] [$Error:tt]) => {
        __ww::Given($cause, __ww::PhantomData::<fn($Error)>).carried::<$marker>()
    };
}
