//! The table of keys: a row for each record of the declaration itself.

/// `holder { { generics mode Name 's [Type as Key] } found }`. An override has a row only if it shadows a parent.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_lookup {
    // The usual case, in one step.
    (same {
        { { [$($param:tt)*] [$($arg:tt)*] [$($where:tt)*] } container $Owner:tt $s:tt [$ty:tt] }
        {
            id: { $name:tt $n:tt binds [] },
            row: { plain [] $Kind:tt $when:tt, route: { [] $At:tt }, types: { $T:tt $V:tt $K:tt }, $($row:tt)* },
            body: $body:tt
        }
    }) => {
        impl<$($param)*> __ww::Lookup<$K, __ww::Keyed, __ww::Plain, $At> for __Table<$($arg)*> where $($where)* {
            #[inline(always)]
            fn get(self) -> $K {
                self.$name()
            }
        }
    };
    ($holder:tt { $on:tt { id: $id:tt, row: { nothing $($row:tt)* }, body: $body:tt } }) => {};
    ($(taken)? $([$other:tt])? { $on:tt { id: { $name:tt $n:tt override [] }, $($view:tt)* } }) => {};
    // If it does not hold its name, the decl has said so, and the row keeps a missing binding from being reported too.
    ($holder:tt { $on:tt $found:tt }) => { $crate::__wirewrap_lookup! { @own $on $found } };
    (
        @own { $generics:tt $mode:tt $Owner:tt $s:tt [$ty:tt $(as $key:tt)?] }
        {
            id: { $name:tt $($id:tt)* },
            row: { $given:ident $named:tt $Kind:tt $when:tt, route: { [] $At:tt }, types: { $T:tt $V:tt $K:tt }, $($row:tt)* },
            body: $body:tt
        }
    ) => {
        $crate::__wirewrap_lookup! { @behind $generics $named $At $T $K $($key)? }
        $crate::__wirewrap_lookup! {
            @given $given $name [$s $($key)? $ty] $K { $generics $named $At }
            {
                $mode $Owner
                {
                    id: { $name $($id)* },
                    row: { $given $named $Kind $when, route: { [] $At }, types: { $T $V $K }, $($row)* }, body: $body
                }
            }
        }
    };

    // For the error when a constructor asks for the type behind an `as`.
    (@behind { [$($param:tt)*] [$($arg:tt)*] [$($where:tt)*] } [] $At:tt $T:tt $K:tt $key:tt) => {
        impl<$($param)*> __ww::Lookup<*const $T, __ww::Behind<$K>, __ww::Plain, [$At; 0]> for __Table<$($arg)*>
        where
            $($where)*
        {
        }
    };
    (@behind $generics:tt [$(NAMED)?] $At:tt $T:tt $K:tt $($key:tt)?) => {};

    (@given plain $name:tt $s:tt $K:tt $row:tt $supply:tt) => {
        $crate::__wirewrap_lookup! { @impl $row $K (__ww::Plain) key $supply }
    };
    (@given needed $name:tt $s:tt $K:tt $row:tt $supply:tt) => {
        $crate::__wirewrap_lookup! { @impl $row $K (__ww::Needed) key $supply }
    };
    (@given moved $name:tt $s:tt $K:tt $row:tt $supply:tt) => {
        const _: () = {
            #[allow(non_camel_case_types)]
            mod __moved {
                pub struct $name;
            }

            $crate::__wirewrap_lookup! { @impl $row $K (__ww::Bound<__ww::Direct<__ww::Moved<__moved::$name>>>) key $supply }
        };
    };
    (@given counted $name:tt [$s:tt $Pointee:tt $($ty:tt)?] $K:tt $row:tt $supply:tt) => {
        $crate::__wirewrap_lookup! { @impl $row $K (__ww::Bound<__ww::Counted>) key $supply }
        $crate::__wirewrap_lookup! { @impl $row (&$s $Pointee) (__ww::Plain) borrowed $supply }
    };

    (
        @impl { { [$($param:tt)*] [$($arg:tt)*] [$($where:tt)*] } [$(NAMED $($named:lifetime)?)?] $At:tt }
        $K:tt $Source:tt $which:ident { $mode:ident $Owner:tt $found:tt }
    ) => {
        impl<$($param)*> __ww::Lookup<$K, __ww::How<$(__ww::Named $($named)?)?>, $Source, $At> for __Table<$($arg)*>
        where
            $($where)*
        {
            #[inline(always)]
            fn get(self) -> $K {
                $crate::__wirewrap_supply! { { $mode $Owner $which $K on (__sound(self)) } $found }
            }
        }
    };
}

/// `{ mode Name key|borrowed Type on (table) } found`: what the record is injected as. A partial asks
/// its host, which may have overridden it.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_supply {
    ({ partial $Owner:tt key $K:tt on $table:tt } { id: { $name:tt $($id:tt)* }, $($view:tt)* }) => {
        $Owner::__Host::$name($table.0)
    };
    ({ partial $Owner:tt borrowed $K:tt on $table:tt } { id: { $name:tt $($id:tt)* }, $($view:tt)* }) => {
        $Owner::__Lends::$name($table.0)
    };
    ({ container $($how:tt)* } { id: { $name:tt $n:tt omits $from:tt }, $($view:tt)* }) => { __ww::ruled_out() };
    ({ container $Owner:tt borrowed $K:tt on $table:tt } { id: { $name:tt $($id:tt)* }, $($view:tt)* }) => {{
        let __value = $crate::__wirewrap_ask!({ member() on $table } { id: { $name $($id)* }, $($view)* });
        __value
    }};
    (
        { container $Owner:tt key $wanted:tt on $table:tt }
        {
            id: { $name:tt $($id:tt)* },
            row: {
                $given:tt $named:tt $Kind:tt $when:tt, route: $route:tt, types: { $T:tt $V:tt $K:tt }, as: $as:tt, $($row:tt)*
            },
            body: $body:tt
        }
    ) => {
        $crate::__wirewrap_supply!(@as $as $name $K $crate::__wirewrap_supply!(
            @value $given $when $name $table
            { id: { $name $($id)* }, row: { $given $named $Kind $when, route: $route, types: { $T $V $K }, }, body: $body }
        ))
    };

    (@value moved lazy $name:tt $table:tt $found:tt) => {
        __ww::consume(
            $crate::__wirewrap_ask!({ get() on $table } $found),
            $crate::__private::stringify!($name),
        )
    };
    (@value moved eager $name:tt $table:tt $found:tt) => {
        __ww::started($crate::__wirewrap_ask!({ get() on $table } $found)).into_inner()
    };
    (@value $given:tt $when:tt $name:tt $table:tt $found:tt) => { $table.$name() };
    (@as [] $name:tt $K:tt $value:expr) => { $value };
    (@as [as] $name:tt $K:tt $value:expr) => {{
        let __value = $value;
        $crate::__wirewrap_coerce!($name: $K = __value)
    }};
}

/// `row`: its key.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_key {
    ({ $given:tt $named:tt $Kind:tt $when:tt, route: $route:tt, types: { $T:tt $V:tt $K:tt }, $($row:tt)* }) => {
        $K
    };
}

/// `(section) row`: its route, with that type for the number of each section on the way.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_route {
    ($section:tt { $given:tt $named:tt $Kind:tt $when:tt, route: { [] $At:tt }, $($row:tt)* }) => { $At };
    (
        $section:tt
        { $given:tt $named:tt $Kind:tt $when:tt, route: { [[$($id:ident $($none:lifetime)?)+] $leaf:tt] $At:tt }, $($row:tt)* }
    ) => {
        $(__ww::Via<$id, $section,)+ $leaf $(> $($none)?)+
    };
}
