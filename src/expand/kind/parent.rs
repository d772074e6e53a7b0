//! Children. `parent name: P;` is a `shared input`, and `inherit name: Key;` asks it on each use.
//! `inherit parent name: P;` inherits every key.

#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_inherit {
    (decl { $name:tt $($rest:tt)* } $decl:tt) => { __wirewrap_recall!(parents __wirewrap_inherit { decl $name $decl }) };
    ([] { decl $name:tt $decl:tt }) => {{
        $crate::__wirewrap_mistake!(HasParent $name);
        $decl
    }};
    ([$($parent:tt)+] { decl $name:tt $decl:tt }) => { $decl };

    (maker $mode:ident { $name:tt $T:tt $V:tt, lints: $lints:tt, $($rest:tt)* }) => {
        __wirewrap_recall! { parents __wirewrap_inherit { maker $mode $name $T $lints } }
    };
    ([] { maker $mode:ident $name:tt $T:tt $lints:tt }) => {};
    (
        [
            {
                id: $id:tt, row: { $given:tt $named:tt $Kind:tt $when:tt, route: { $from:tt $At:tt }, $($row:tt)* },
                body: $body:tt
            } $($more:tt)*
        ]
        { maker $mode:ident $name:tt $T:tt [$($lint:tt)*] }
    ) => {
        $($lint)*
        #[inline]
        pub fn $name(self) -> __ww::Built<$T, (__ww::Along<(), $At>,)> {
            let __parent = &$crate::__wirewrap_inherit!(
                @$mode (self.0) { id: $id, row: { $given $named $Kind $when, route: { $from $At }, $($row)* }, body: $body }
            );
            let __asked = __ww::Given(__parent, __ww::PhantomData::<fn($T)>);
            __ww::Built(self.__pass(__asked).inherited::<$T, _>(), __ww::PhantomData)
        }
    };
    // A container borrows its own field, so that it can inherit references through an `Arc`.
    (@container $table:tt $parent:tt) => {
        $crate::__wirewrap_unless_replaced!($parent {
            *$crate::__wirewrap_ask!({ kept() on $table } $parent)
        } else {
            $crate::__wirewrap_inherit!(@partial $table $parent)
        })
    };
    (@partial $table:tt { id: $id:tt, row: $row:tt, body: $body:tt }) => {
        __ww::fetch::<$crate::__wirewrap_key!($row), _, _, $crate::__wirewrap_route!(_ $row), _>($table)
    };

    ($($question:tt)*) => { $crate::__wirewrap_transient! { $($question)* } };
}

#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_open_parent {
    (decl { $name:tt [] $vis:tt in partial $when:ident $fresh:tt } $decl:tt) => {{
        $crate::__wirewrap_mistake!(InContainer $name);
        $decl
    }};
    (decl $asks:tt $decl:tt) => { $decl.detail("inherit") };
    ($($question:tt)*) => { $crate::__wirewrap_shared_input! { $($question)* } };
}

/// `generics [parents]`: the row of an `inherit parent`, which has every key that the parent offers.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_onward {
    (
        { [$($param:tt)*] [$($arg:tt)*] [$($where:tt)*] }
        [{ id: { $name:tt $n:tt $role:tt [] }, row: $row:tt, body: { __wirewrap_open_parent $start:tt $form:tt [] $s:tt } }]
    ) => {
        impl<$($param)* __Key, __Theirs, __Found, __Way> __ww::Lookup<
            __Key,
            __ww::Keyed,
            __ww::Plain,
            __ww::Onward<$crate::__wirewrap_route!(_ $row), (__Theirs, __Found, __Way)>,
        > for __Table<$($arg)*>
        where
            &$s $crate::__wirewrap_key!($row): __ww::Offers<__Key, __Theirs, __Found, __Way>,
            __Found: __ww::Available<__Key, __Theirs>,
            $($where)*
        {
            #[inline(always)]
            fn get(self) -> __Key {
                __ww::Offers::offer($crate::__wirewrap_ask!(
                    { kept() on (__sound(self)) }
                    { id: { $name $n $role [] }, row: $row, body: { __wirewrap_open_parent $start $form [] $s } }
                ))
            }
        }
    };
    ($generics:tt [$({ id: $id:tt, row: $row:tt, body: $body:tt })*]) => {};
}

/// `[parents] { [lifetimes] [fresh] [where] } Ready`: a child derefs to its parent.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_child {
    ([] $generics:tt $Ready:tt) => {};
    ([{ id: $id:tt, row: $row:tt, body: $body:tt } $($more:tt)*] { [$($lt:tt)*] [$($fresh:tt)?] [$($where:tt)*] } $Ready:tt) => {
        $crate::__wirewrap_unless_replaced! { { id: $id } {
            impl<$($lt)* __Parent> __ww::Deref for $Ready
            where
                for<$($fresh)?> $crate::__wirewrap_key!($row): __ww::Itself<(), Type = __Parent>,
                $($where)*
            {
                type Target = __Parent;

                #[inline]
                fn deref(&self) -> &__Parent {
                    __ww::Itself::<()>::itself($crate::__wirewrap_ask!({ kept() on self } { id: $id, row: $row, body: $body }))
                }
            }
        } else {} }
    };
}
