//! The types of a partial's records, for its hosts.

/// `generics 's Marker [sections] [own]`: the `Entry` of each record and, at the route `()`, of the partial's marker.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_entries {
    // { ['a,] [] } 'a (Base::Base<'a>) []
    // [{ [binds .] [kept] [] [] [] { id: { uart 0 binds [] }, .. } { {..} [pub] [] [[uart] [(Uart) as (dyn Logger)] ..] } }]
    (
        $generics:tt $s:tt $Owner:tt [$({ $n:tt $Section:tt $nest:tt $path:tt $marker:tt $entry:tt $generic:tt })*]
        [$({
            $role:tt $marks:tt $start:tt $hook:tt $into:tt
            {
                id: $id:tt, kind: { $kind:tt $Kind:tt $given:tt $($words:tt)* }, types: $types:tt, start: $same:tt,
                place: { $home:tt $At:tt $($place:tt)* }, in: $in:tt
            }
            { $attrs:tt $vis:tt $after:tt [$spelt:tt [$($ty:tt $(as $key:tt)?)?] $($recipe:tt)*] }
        })*]
    ) => {
        $($crate::__wirewrap_entries! { @section $generics $s $Owner $Section $entry })*
        $($crate::__wirewrap_entries! { @own [$given $Kind $($($key)? $ty)?] $types $generics $s $Owner $At })*
        $crate::__wirewrap_entries! { @impl { $Owner () () () } $generics $s $Owner () }
    };
    (@section { [$($param:tt)*] [$($where:tt)*] } $s:tt $Owner:tt $At:tt $entry:tt) => {
        impl<$($param)* __Route, __Local> __ww::Entry<__ww::Via<$At, __Route>, __Local> for &$s $Owner
        where
            $entry: __ww::Entry<__Route, __Local>,
            $($where)*
        {
            type Type = <$entry as __ww::Entry<__Route, __Local>>::Type;
            type Value = <$entry as __ww::Entry<__Route, __Local>>::Value;
            type Key = <$entry as __ww::Entry<__Route, __Local>>::Key;
            type Lent = <$entry as __ww::Entry<__Route, __Local>>::Lent;
        }
    };

    (@own [counted $Kind:tt $Pointee:tt $($ty:tt)?] { $($types:tt)* } $($at:tt)*) => {
        $crate::__wirewrap_entries! { @impl { $($types)* (fn(&()) -> &$Pointee) } $($at)* }
    };
    (@own [needed NeedsArc $Pointee:tt] { $T:tt $V:tt $K:tt } $($at:tt)*) => {
        $crate::__wirewrap_entries! { @impl { () () $K (fn(&()) -> &$Pointee) } $($at)* }
    };
    // The type as it is written may lack a lifetime.
    (@own [needed $($need:tt)*] { $T:tt $V:tt $K:tt } $($at:tt)*) => {
        $crate::__wirewrap_entries! { @impl { () () $K () } $($at)* }
    };
    (@own $other:tt { $($types:tt)* } $($at:tt)*) => { $crate::__wirewrap_entries! { @impl { $($types)* () } $($at)* } };

    // @impl { (Uart) (&'a Uart) (&'a Uart) () } { ['a,] [] } 'a (Base::Base<'a>) (__N0, __N0)
    (@impl { $T:tt $V:tt $K:tt $Lent:tt } { [$($param:tt)*] [$($where:tt)*] } $s:tt $Owner:tt $At:tt) => {
        impl<$($param)* __Local> __ww::Entry<$At, __Local> for &$s $Owner where $($where)* {
            type Type = $T;
            type Value = $V;
            type Key = $K;
            type Lent = $Lent;
        }
    };
}
