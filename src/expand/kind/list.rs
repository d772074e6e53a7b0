//! Lists, and the clause `into(list)` that makes a binding a member.

/// `list name: T;` keeps a reference to each member, and is injected as `&[&T]`.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_list {
    (injected $Kind:ident $s:tt $T:tt $as:tt) => { &$s [&$s $T] };
    (decl $asks:tt $decl:tt) => { $crate::__wirewrap_lending!($asks $decl) };

    (cell $afters:tt { $name:tt $n:tt $T:tt $V:tt $s:tt }, $($rest:tt)*) => {
        __Once<$s, [<$V as __ww::Items>::Item; __ww::member_count(__DECLS, $n)]>
    };
    (empty() $($rest:tt)*) => { __cells::once() };
    (room $how:tt { $name:tt $n:tt $T:tt $V:tt $s:tt }, built: eager $($rest:tt)*) => {
        __ww::MaybeUninit<[<$V as __ww::Items>::Item; __ww::member_count(__DECLS, $n)]>
    };

    (get() $cell:tt, built: $when:ident $start:tt, by: ($root:tt, $function:tt), form: $form:ident, for: $binding:tt) => {
        $cell.get_or_init(move || __wirewrap_recall!(joiners __wirewrap_gather { member $root $binding }))
    };

    ($($question:tt)*) => { $crate::__wirewrap_counted_list! { $($question)* } };
}

/// `arc list name: T;` and `rc list ...` clone each member's pointer for each use, into a `Vec`.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_counted_list {
    (injected ArcList $s:tt $T:tt $as:tt) => { __ww::Vec<__ww::Arc<$T>> };
    (injected RcList $s:tt $T:tt $as:tt) => { __ww::Vec<__ww::Rc<$T>> };
    (edges $n:tt $row:tt) => {
        __ww::Row::Edges(const { &__ww::members::<{ __ww::member_count(__DECLS, $n) }>(__DECLS, $n).0 })
    };
    (maker $mode:ident $recipe:tt) => {};

    (get() $cell:tt, built: $when:ident $start:tt, by: ($root:tt, $function:tt), form: $form:ident, for: $binding:tt) => {
        __ww::From::from(__wirewrap_recall!(joiners __wirewrap_gather { value $root $binding }))
    };

    ($($question:tt)*) => { $crate::__wirewrap_transient! { $($question)* } };
}

/// `[$([list found])*] { member|value root { list } }`: the array of the list's members.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_gather {
    (
        [$([$list:ident { id: { $member:tt $m:tt $($id:tt)* }, $($view:tt)* }])*]
        { $how:ident $root:tt { $name:tt $n:tt $T:tt $V:tt $s:tt } }
    ) => {{
        #[allow(unused_macros, unused_macro_rules)]
        macro_rules! __wirewrap_if_joins {
            ($name $then:block) => { $then };
            ($other:ident $then:block) => {};
        }
        const __LEN: __ww::usize = __ww::member_count(__DECLS, $n);
        const __MEMBERS: [__ww::usize; __LEN] = __ww::members(__DECLS, $n).0;
        #[allow(unused_mut)]
        let mut __items: [__ww::Option<<$V as __ww::Items>::Item>; __LEN] = __ww::Empty::EMPTY;
        $(__wirewrap_if_joins!($list {
            $crate::__wirewrap_in_use!(
                __wirewrap_gather {
                    $how (__sound($root)) $V into (__items[const { __ww::member_position(__DECLS, &__MEMBERS, $m) }])
                }
                { id: { $member $m $($id)* }, $($view)* }
            );
        });)*
        __ww::gathered(__items)
    }};

    ($args:tt { id: { $name:tt $n:tt omits $from:tt }, $($view:tt)* }) => {};
    ({ member $root:tt $V:tt into $place:tt } { id: { $name:tt $($id:tt)* }, $($view:tt)* }) => {
        let __value = $crate::__wirewrap_ask!({ member() on $root } { id: { $name $($id)* }, $($view)* });
        $place = __ww::Some($crate::__wirewrap_coerce!($name: <$V as __ww::Items>::Item = __value));
    };
    ({ value $root:tt $V:tt into $place:tt } { id: { $name:tt $($id:tt)* }, $($view:tt)* }) => {
        let __value = $root.$name();
        $place = __ww::Some($crate::__wirewrap_coerce!($name: <$V as __ww::Items>::Item = __value));
    };
}

/// `holder { scope kind name Value 's }`: checks in a partial that a binding can be a member.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_check_member {
    (
        [{ id: $id:tt, row: { $given:tt $named:tt $(List)? $(NeedsList)? lazy, $($row:tt)* }, body: $body:tt }]
        { $scope:tt $kind:ident $name:tt $V:tt $s:tt }
    ) => {
        let __value = $crate::$kind!(
            item, value: ($scope.__pass(__ww::any::<$V>())), kept: ($scope.__pass(__ww::any::<&$s $V>()))
        );
        $crate::__wirewrap_check_member!(@item $name __value { $given $named List lazy, $($row)* });
    };
    (
        [{
            id: $id:tt, row: { $given:tt $named:tt $(ArcList)? $(RcList)? $(NeedsArcList)? $(NeedsRcList)? lazy, $($row:tt)* },
            body: $body:tt
        }]
        { $scope:tt $kind:ident $name:tt $V:tt $s:tt }
    ) => {
        let __value = $scope.__pass(__ww::any::<$V>());
        $crate::__wirewrap_check_member!(@item $name __value { $given $named List lazy, $($row)* });
    };
    (@item $name:tt $value:ident $row:tt) => {
        let _ = $crate::__wirewrap_coerce!($name: <$crate::__wirewrap_key!($row) as __ww::Items>::Item = $value);
    };
    // The first checks report that it is no list.
    ($(none)? $(taken)? $([$other:tt])? { $scope:tt $kind:ident $name:tt $V:tt $s:tt }) => {};
}
