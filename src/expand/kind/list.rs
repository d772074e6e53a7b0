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
            __ww::gathered(__wirewrap_recall!(joiners __wirewrap_gather { member $table $binding }))
        });
        __items.as_slice()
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
        __ww::joined(__ww::Vec::new(), __wirewrap_recall!(joiners __wirewrap_gather { value $table $binding }))
    };
    (step() $($rest:tt)*) => {{
        let _ = $crate::__wirewrap_counted_list!(get() $($rest)*);
    }};

    ($($question:tt)*) => { $crate::__wirewrap_transient! { $($question)* } };
}

/// `inherit arc list name: T;` is the parent's list, and then the child's own members.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_added_list {
    (injected InheritArcList $($rest:tt)*) => { $crate::__wirewrap_counted_list!(injected ArcList $($rest)*) };
    (injected InheritRcList $($rest:tt)*) => { $crate::__wirewrap_counted_list!(injected RcList $($rest)*) };
    (edges $n:tt $row:tt) => {
        __ww::row(const { &__ww::parent_and_members::<{ __ww::member_count(__DECLS, $n) + 1 }>(__DECLS, $n) })
    };
    (maker $mode:ident { $name:tt $T:tt $V:tt, $($recipe:tt)* }) => {
        $crate::__wirewrap_inherit! { maker $mode { $name $V $V, $($recipe)* } }
    };
    (get() $start:tt $binding:tt in $in:tt at $cell:tt by ($table:tt, $root:tt, $function:tt, $home:tt)) => {
        __ww::joined(__ww::build($root, $function), __wirewrap_recall!(joiners __wirewrap_gather { value $table $binding }))
    };
    (step() $($rest:tt)*) => {{ let _ = $crate::__wirewrap_added_list!(get() $($rest)*); }};
    ($($question:tt)*) => { $crate::__wirewrap_inherit! { $($question)* } };
}

/// `[$([list found])*] { member|value table { list } }`: an array with an `Option` of each of the list's members.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_gather {
    // [[sinks found] [others found]] { member self { sinks 2 (dyn Logger) (&'a [&'a dyn Logger]) 'a } }
    (
        [$([$list:ident { id: { $member:tt $m:tt $($id:tt)* }, $($view:tt)* }])*]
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
            if let __ww::Some(__place) = __items.get_mut(const { __ww::member_position(__DECLS, &__MEMBERS, $n, $m) }) {
                __wirewrap_verdict!({ $member $m $($id)* } __wirewrap_in_use {
                    __wirewrap_gather { $how (__sound($table)) { $name $n $m } (<$V as __ww::Items>::Item) into __place }
                    { id: { $member $m $($id)* }, $($view)* } {}
                });
            }
        });)*
        __items
    }};
    ({ $how:ident $table:tt $joins:tt $Item:tt into $place:tt } { id: { $name:tt $($id:tt)* }, $($view:tt)* }) => {
        *$place = __wirewrap_our!(spare [$how $Item] on $table { id: { $name $($id)* }, $($view)* } or {
            let __value = $crate::__wirewrap_give!($how on $table { id: { $name $($id)* }, $($view)* });
            $crate::__wirewrap_join!($how $joins $name $Item __value)
        });
    };
}

/// `member|value { list number member's number } name Item value`: the value as an `Option` of the list's item.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_join {
    (member { $list:tt $n:tt $m:tt } $name:tt $Item:tt $value:ident) => {
        __wirewrap_repeats!(name $list __wirewrap_join { $n $m $name $Item $value })
    };
    (value $joins:tt $name:tt $Item:tt $value:ident) => {{
        #[allow(unused_imports)]
        use __ww::AlwaysJoins as _;
        match __ww::Member($value).if_present() {
            __ww::Some($value) => $crate::__wirewrap_join!(member $joins $name $Item $value),
            __ww::None => __ww::None,
        }
    }};
    (same { $n:tt $m:tt $name:tt $Item:tt $value:ident }) => {
        __ww::Some($crate::__wirewrap_coerce!($name: $Item = $value))
    };
    // It may be meant for another list of this name, whose item is another type.
    (taken { $n:tt $m:tt $name:tt $Item:tt $value:ident }) => {{
        __ww::if_chosen::<__ww::Flag<{ __ww::joins(__DECLS, $m, $n) }>, $Item, _>(__ww::type_of(&$value), $value)
    }};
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
                $list:tt $(ArcList)? $(RcList)? $(NeedsArcList)? $(NeedsRcList)? $(InheritArcList)? $(InheritRcList)? $(plain)?
                $(needed)? [$($named:tt)?] $($more:tt)*
            },
            $($view:tt)*
        }]
        { $scope:tt $kind:ident $name:tt $V:tt $s:tt }
    ) => {
        {
            #[allow(unused_imports)]
            use __ww::AlwaysJoins as _;
            if let __ww::Some(__value) = $scope.__pass(__ww::Member(__ww::any::<$V>())).if_present() {
                $crate::__wirewrap_check_member!(@item $name __value $($view)*);
            }
        }
    };
    (@item $name:tt $value:ident types: { $T:tt $V:tt $K:tt }, $($view:tt)*) => {
        let _ = $crate::__wirewrap_coerce!($name: <$K as __ww::Items>::Item = $value);
    };
    // The first checks report that it is no list.
    ($(none)? $(taken)? $([$other:tt])? { $scope:tt $kind:ident $name:tt $V:tt $s:tt }) => {};
}
