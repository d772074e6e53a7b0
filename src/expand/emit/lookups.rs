//! The table of keys: a row for each record of the declaration itself.

/// `mode 's own`
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_lookup {
    // The usual case, in one step.
    //
    // container 'a { [binds .] [kept] [] [] [] { id: { uart 0 binds [] }, .. in: { container lazy .. } } {..} }
    (
        container $s:tt
        {
            $role:tt $marks:tt $start:tt $hook:tt $into:tt
            {
                id: { $name:tt $($id:tt)* }, kind: { $kind:tt $(Singleton)? $(Shared)? $(Transient)? $(Const)? $(Input)?
                    $(SharedInput)? plain [] [] [] }, types: { $T:tt $V:tt $K:tt },
                start: $same:tt, place: { $home:tt $At:tt $($place:tt)* }, in: { container lazy $($in:tt)* }
            }
            $more:tt
        }
    ) => {
        __wirewrap_impl! { __Table: __ww::Lookup<$K, __ww::Keyed, __ww::Plain, $At> {
            #[inline(always)]
            fn get(self) -> $K {
                __sound(self).$name()
            }
        } }
    };
    // partial 'a { [binds .] [kept] [] [] [] found { {..} [pub] [] [[uart] [(Uart) as (dyn Logger)] ..] } }
    (
        $mode:ident $s:tt
        {
            $role:tt $marks:tt $start:tt $hook:tt $into:tt $found:tt
            { $attrs:tt $vis:tt $after:tt [$spelt:tt $written:tt $($recipe:tt)*] }
        }
    ) => {
        $crate::__wirewrap_lookup! { @row $mode $s $written $found $found }
    };
    (@row $mode:ident $s:tt $written:tt $found:tt
        { id: $id:tt, kind: { $kind:tt $Kind:tt nothing $($words:tt)* }, $($view:tt)* }) => {};
    // container 'a [(Pg) as (dyn Db)] found { id: { db 0 binds [] }, kind: { __wirewrap_counted Arc counted [] [as] [] }, .. }
    (
        @row $mode:ident $s:tt [$ty:tt $(as $key:tt)?] $found:tt
        {
            id: { $name:tt $($id:tt)* }, kind: { $kind:tt $Kind:tt $given:ident $named:tt $($words:tt)* },
            types: { $T:tt $V:tt $K:tt }, start: $start:tt, place: { $home:ident $At:tt $field:tt $($place:tt)* }, in: $in:tt
        }
    ) => {
        $crate::__wirewrap_if_keyed! { { $name $($id)* } {
            $crate::__wirewrap_lookup! { @behind $named $At $T $K $($key)? }
            $crate::__wirewrap_lookup! { @$given $kind $name [$s $($key)? $ty] $K { $mode $home $named $At $field $found } }
        } else {} }
    };

    // For the error when a constructor asks for the type behind an `as`.
    (@behind [] $At:tt $T:tt $K:tt $key:tt) => {
        __wirewrap_impl! { __Table: __ww::Lookup<*const $T, __ww::Behind<$K>, __ww::Plain, [$At; 0]> {} }
    };
    (@behind [$(NAMED)?] $At:tt $T:tt $K:tt $($key:tt)?) => {};

    (@plain __wirewrap_added_list $($rest:tt)*) => { $crate::__wirewrap_lookup! { @plain __wirewrap_counted_list $($rest)* } };
    (@plain __wirewrap_counted_list $name:tt $s:tt $K:tt $row:tt) => {
        $crate::__wirewrap_lookup! { @impl $K (__ww::Bound<__ww::Listed>) key key $row }
    };
    (@plain $kind:tt $name:tt $s:tt $K:tt $row:tt) => { $crate::__wirewrap_lookup! { @impl $K (__ww::Plain) key key $row } };
    // @needed __wirewrap_needs_counted limits ['a (Limits)] (Arc<Limits>) { partial inside [] (__N0, __N0) __0 found }
    (
        @needed __wirewrap_needs_counted $name:tt [$s:tt $Pointee:tt] $K:tt
        { partial $home:tt [$(NAMED $($named:lifetime)?)?] $At:tt $field:tt $found:tt }
    ) => {
        $crate::__wirewrap_lookup! { @impl $K (__ww::Needed) key key { partial none [$(NAMED $($named)?)?] $At $field $found } }
        __wirewrap_impl! {
            __Table: __ww::Lookup<&$s $Pointee, __ww::How<$(__ww::Named $($named)?)?>, __ww::NeededLent, $At> {
                #[inline]
                fn get(self) -> &$s $Pointee {
                    let __fetch = move || __ww::fetch::<$K, _, __ww::Needed, $At, _>(self);
                    &**__ww::Kept::<__Host::Form, __ww::Live, $K>::get_or_init(&__sound(self).0.cells().$field, __fetch)
                }
            }
        }
    };
    (@needed $kind:tt $name:tt $s:tt $K:tt $row:tt) => { $crate::__wirewrap_lookup! { @impl $K (__ww::Needed) key key $row } };
    (@moved $kind:tt $name:tt $s:tt $K:tt $row:tt) => {
        const _: () = {
            #[allow(non_camel_case_types)]
            mod __moved {
                pub struct $name;
            }

            $crate::__wirewrap_lookup! { @impl $K (__ww::Bound<__ww::Direct<__ww::Moved<__moved::$name>>>) key key $row back }
        };
    };
    (@counted $kind:tt $name:tt [$s:tt $Pointee:tt $($ty:tt)?] $K:tt $row:tt) => {
        $crate::__wirewrap_lookup! { @impl $K (__ww::Bound<__ww::Counted>) key key $row }
        $crate::__wirewrap_lookup! { @impl (&$s $Pointee) (__ww::Plain) member lent $row }
    };

    // `Key Source how forward { mode home [NAMED] At field found }`. A partial's host may supply the value.
    //
    // @impl (&'a Uart) (__ww::Plain) key key { partial inside [] (__N0, __N0) __0 found }
    (
        @impl $K:tt $Source:tt $how:ident $forward:ident
        { partial $(inside $($own:lifetime)?)? $(held)? $(none)? [$(NAMED $($named:lifetime)?)?] $At:tt $field:tt $found:tt }
        $($back:ident)?
    ) => {
        __wirewrap_impl! { __Table: __ww::Lookup<$K, __ww::How<$(__ww::Named $($named)?)?>, $Source, $At> {
            const FORWARD: __ww::Supply<Self, $K> = $crate::__wirewrap_lookup!(@supply $forward $field);

            $(
                #[inline(always)]
                fn own(self) -> $K {
                    let __value = $crate::__wirewrap_give!($how on (__sound(self)) $found);
                    __value $($own)?
                }
            )?
            $($crate::__wirewrap_lookup! { @$back own_back $found $found })?
        } }
    };
    (
        @impl $K:tt $Source:tt $how:ident $forward:ident
        { container $home:ident [$(NAMED $($named:lifetime)?)?] $At:tt $field:tt $found:tt }
        $($back:ident)?
    ) => {
        __wirewrap_impl! { __Table: __ww::Lookup<$K, __ww::How<$(__ww::Named $($named)?)?>, $Source, $At> {
            #[inline(always)]
            fn get(self) -> $K {
                let __value = $crate::__wirewrap_give!($forward on (__sound(self)) $found);
                __value
            }
            $($crate::__wirewrap_lookup! { @$back back $found $found })?
        } }
    };

    (@supply key $field:tt) => { __Host::FORWARDS.$field.key };
    (@supply lent $field:tt) => { __ww::Supply { get: __Host::FORWARDS.$field.lent.get, back: __ww::None } };

    // The method that takes a moved value back after a loan. One that `as` has converted is never lent.
    (
        @back $method:ident $found:tt
        { id: $id:tt, kind: { $kind:tt $Kind:tt moved $named:tt [] $override:tt }, types: { $T:tt $V:tt $K:tt }, $($view:tt)* }
    ) => {
        #[inline(always)]
        fn $method(self, __value: $K) {
            $crate::__wirewrap_ask!({ back(__value) on (__sound(self)) } $found);
        }
    };
    (@back $($converted:tt)*) => {};
}

/// `(key), override replaces holder`: the override's key, which must be that of the holder.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_keeps_key {
    // (value), { id: { uart 2 override [] }, .. } replaces { id: { uart 1 binds [Base] }, .. }
    (
        $key:tt, { id: $id:tt, kind: $kind:tt, types: { $T:tt $($types:tt)* }, $($view:tt)* }
        replaces { id: $its_id:tt, kind: $its_kind:tt, types: { $U:tt $W:tt $K:tt }, $($its_view:tt)* }
    ) => {{
        let __key = $key;
        __ww::Given::<_, $K>::new(__key).keeps_key::<$T>()
    }};
}
