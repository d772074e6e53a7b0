//! Lists, and the clause `into(list)` that makes a binding a member.

/// `list name: T;` keeps a reference to each member, and is injected as `&[&T]`.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_list {
    (injected $Kind:ident $s:tt $T:tt $as:tt) => { &$s [&$s $T] };
    (decl $asks:tt $decl:tt) => { $crate::__wirewrap_lending!($asks $decl) };

    (cell() $start:tt { $name:tt $n:tt $T:tt $V:tt $s:tt } in ($Form:tt, $Fate:tt, $when:tt)) => {
        __ww::KeptCell<$s, $Form, $Fate, [<$V as __ww::Items>::Item; __ww::member_count(__DECLS, $n)]>
    };
    (empty($cells:ident $($input:tt)*) $($rest:tt)*) => { __ww::$cells::once() };
    (room() $start:tt { $name:tt $n:tt $T:tt $V:tt $s:tt } in ($Form:tt, $Fate:tt, $when:tt)) => {
        __ww::KeptRoom<$Form, $Fate, __ww::Bare, [<$V as __ww::Items>::Item; __ww::member_count(__DECLS, $n)]>
    };
    (lend($room:tt, $cell:tt) $start:tt $binding:tt in ($Form:tt, $Fate:tt, $when:tt)) => {
        <$Form as __ww::Form>::attach::<$Fate, _>(&$cell, $room.vacancy())
    };

    (get() $start:tt $binding:tt in ($Form:tt, $Fate:tt, $when:tt) at $cell:tt by
        ($table:tt, $root:tt, $function:tt, $home:tt)) => {{
        let __items = __ww::Kept::<$Form, $Fate, _>::get_or_init(&$cell, move || {
            __wirewrap_recall!(joiners __wirewrap_gather { member $table $binding })
        });
        __items
    }};
    (step() $($rest:tt)*) => {{
        $crate::__wirewrap_list!(get() $($rest)*);
    }};

    ($($question:tt)*) => { $crate::__wirewrap_counted_list! { $($question)* } };
}

/// `arc list name: T;` and `rc list ...` clone each member's pointer for each use, into a `Vec`.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_counted_list {
    (injected ArcList $s:tt $T:tt $as:tt) => { __ww::Vec<__ww::Arc<$T>> };
    (injected RcList $s:tt $T:tt $as:tt) => { __ww::Vec<__ww::Rc<$T>> };
    (edges $n:tt $row:tt) => { __ww::row(const { &__ww::members::<{ __ww::member_count(__DECLS, $n) }>(__DECLS, $n).0 }) };
    (maker $mode:ident $recipe:tt) => {};

    (get() $start:tt $binding:tt in $in:tt at $cell:tt by ($table:tt, $root:tt, $function:tt, $home:tt)) => {
        <__ww::Vec<_> as __ww::From<_>>::from(__wirewrap_recall!(joiners __wirewrap_gather { value $table $binding }))
    };
    (step() $($rest:tt)*) => {{
        let _ = $crate::__wirewrap_counted_list!(get() $($rest)*);
    }};

    ($($question:tt)*) => { $crate::__wirewrap_transient! { $($question)* } };
}

/// `[$([list name number])*] { member|value table { list } }`: the array of the list's members.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_gather {
    // [[sinks uart 0] [others led 1]] { member self { sinks 2 (dyn Logger) (&'a [&'a dyn Logger]) 'a } }
    (
        [$([$list:ident $member:tt $m:tt])*]
        { $how:ident $table:tt { $name:tt $n:tt $T:tt $V:tt $s:tt } }
    ) => {{
        macro_rules! __wirewrap_if_joins {
            ($name $then:block) => { $then };
            ($other:ident $then:block) => {};
        }
        const __LEN: __ww::usize = __ww::member_count(__DECLS, $n);
        const __MEMBERS: [__ww::usize; __LEN] = __ww::members(__DECLS, $n).0;
        #[allow(unused_mut)]
        let mut __items: [__ww::Option<<$V as __ww::Items>::Item>; __LEN] = __ww::Empty::EMPTY;
        $(__wirewrap_if_joins!($list {
            __wirewrap_holder!($member _ __wirewrap_gather { $how $table $V __items $m });
        });)*
        __ww::gathered(__items)
    }};

    ([{ id: $id:tt, $($view:tt)* }] { $how:ident $table:tt $V:tt $items:ident $m:tt }) => {
        __wirewrap_verdict!($id __wirewrap_in_use {
            __wirewrap_gather {
                $how (__sound($table)) $V into ($items[const { __ww::member_position(__DECLS, &__MEMBERS, $m) }])
            }
            { id: $id, $($view)* } {}
        });
    };
    ($(none)? $(taken)? { $how:ident $table:tt $V:tt $items:ident $m:tt }) => {};

    ({ $how:ident $table:tt $V:tt into $place:tt } { id: { $name:tt $($id:tt)* }, $($view:tt)* }) => {
        let __value = $crate::__wirewrap_give!($how on $table { id: { $name $($id)* }, $($view)* });
        $place = __ww::Some($crate::__wirewrap_coerce!($name: <$V as __ww::Items>::Item = __value));
    };
}

/// `holder { scope kind name Value 's }`: checks in a partial that a binding can be a member.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_check_member {
    // [{ id: { sinks 2 binds [] }, kind: { __wirewrap_list List plain [] .. }, .. }]
    // { self __wirewrap_singleton uart (&'a Uart) 'a }
    (
        [
            {
                id: $id:tt, kind: { $list:tt $(List)? $(NeedsList)? $(plain)? $(needed)? [$($named:tt)?] $($more:tt)* },
                $($view:tt)*
            }
        ]
        { $scope:tt $kind:ident $name:tt $V:tt $s:tt }
    ) => {
        let __value = $crate::$kind!(
            item, value: ($scope.__pass(__ww::any::<$V>())), kept: ($scope.__pass(__ww::any::<&$s $V>()))
        );
        $crate::__wirewrap_check_member!(@item $name __value $($view)*);
    };
    // The same, with `kind: { __wirewrap_counted_list ArcList plain [] .. }`.
    (
        [{
            id: $id:tt,
            kind: {
                $list:tt $(ArcList)? $(RcList)? $(NeedsArcList)? $(NeedsRcList)? $(plain)? $(needed)? [$($named:tt)?] $($more:tt)*
            },
            $($view:tt)*
        }]
        { $scope:tt $kind:ident $name:tt $V:tt $s:tt }
    ) => {
        let __value = $scope.__pass(__ww::any::<$V>());
        $crate::__wirewrap_check_member!(@item $name __value $($view)*);
    };
    (@item $name:tt $value:ident types: { $T:tt $V:tt $K:tt }, $($view:tt)*) => {
        let _ = $crate::__wirewrap_coerce!($name: <$K as __ww::Items>::Item = $value);
    };
    // The first checks report that it is no list.
    ($(none)? $(taken)? $([$other:tt])? { $scope:tt $kind:ident $name:tt $V:tt $s:tt }) => {};
}
