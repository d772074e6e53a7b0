//! A container's method for each binding.

/// `verdict { { 's [joiners] } record }`
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_accessor {
    (same { { $s:tt $joiners:tt } {
        $n:tt $name:tt $role:tt $from:tt [$kind:tt $store:tt take $($maker:tt)*] [$ty:tt [$value:ty] $key:tt] [$named:tt $start:tt $($how:tt)*]
        [[$($attr:tt)*] [$($vis:tt)*]] $recipe:tt
    } }) => {
        $($attr)*
        #[doc = "\n\nTakes the value of this `move` binding. Only the first call gets it."]
        #[inline]
        $($vis)* fn $name(&$s self) -> __ww::Option<$value>
        where
            for<'__call> __ww::Consumed<{ __ww::is_consumed(&__GRAPH, $n) }>: __ww::Unconsumed<'__call>,
        {
            $crate::__wirewrap_take!(self $store $start $n $name $from)
        }
    };
    (same { { $s:tt $joiners:tt } {
        $n:tt $name:tt $role:tt $from:tt [$kind:tt $store:tt $give:tt $($maker:tt)*] [$ty:tt [$value:ty] $key:tt] [$named:tt [$($($started:lifetime)? $start:ident $($more:ident)*)?] $($how:tt)*]
        [[$($attr:tt)*] [$($vis:tt)*]] $recipe:tt
    } }) => {
        $($attr)*
        #[doc = "\n\nReturns the value of this binding."]
        #[inline $((always $($started)?))?]
        $($vis)* fn $name(&$s self) -> $value {
            $crate::__wirewrap_accessor!(@$store $give [$($start $($more)*)?] self $n $name $from $ty $joiners)
        }
    };

    (@once lend [] $this:tt $n:tt $name:tt $from:tt $($rest:tt)*) => {
        $this.__storage.cells.$n.get_or_init(move || $crate::__wirewrap_origin!(__scope($this), $from).$name().0)
    };
    (@once lend $started:tt $this:tt $n:tt $($rest:tt)*) => { __ww::started($this.__storage.cells.$n.get()) };
    (@input lend [] $this:tt $n:tt $($rest:tt)*) => { &$this.__storage.cells.$n };
    (@$store:tt clone $start:tt $this:tt $n:tt $name:tt $from:tt [$ty:ty] $joiners:tt) => {
        __scope($this).__pass(__ww::Shared($crate::__wirewrap_accessor!(@$store lend $start $this $n $name $from))).cloned::<$ty>()
    };
    (@nothing build [] $this:tt $n:tt $name:tt $from:tt $($rest:tt)*) => { $crate::__wirewrap_origin!(__scope($this), $from).$name().0 };
    (@nothing alias [] $this:tt $n:tt $name:tt $from:tt $ty:tt $joiners:tt) => {
        $crate::__wirewrap_slot!(@alias __scope($this), $n $name $ty)
    };
    (@link link [] $this:tt $n:tt $name:tt $from:tt $($rest:tt)*) => {
        $this.__storage.cells.$n.get_or_init(move || __ww::Link($this, |__this| $crate::__wirewrap_origin!(__scope(__this), $from).$name().0))
    };
    (@list list [] $this:tt $n:tt $name:tt $from:tt [$item:ty] [$([$joiner:tt $member:tt $list:tt])*]) => {
        $this.__storage.cells.$n.get_or_init(move || {
            #[allow(unused_macros, unused_macro_rules)]
            macro_rules! __wirewrap_if_joins {
                ($name $then:block) => { $then };
                ($other:tt $then:block) => {};
            }
            const __LEN: __ww::usize = __ww::member_count(__DECLS, $n);
            const __MEMBERS: [__ww::usize; __LEN] = __ww::members(__DECLS, $n).0;
            #[allow(unused_mut)]
            let mut __items: [__ww::Option<$item>; __LEN] = [__ww::None; __LEN];
            $(__wirewrap_if_joins!($list {
                let __value = __scope($this).__host().$member();
                let __item: $item = $crate::__wirewrap_coerce!($member: $item = __value);
                __items[const { __ww::member_position(__DECLS, &__MEMBERS, $joiner) }] = __ww::Some(__item);
            });)*
            __ww::gathered(__items)
        })
    };

    ($verdict:tt $not_live:tt) => {};
}

/// `container store [start words] number name from`: a `move` binding's value, if it is still there.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_take {
    ($this:tt moved [] $n:tt $name:tt $from:tt) => {
        __ww::build_once(&$this.__storage.cells.$n, move || $crate::__wirewrap_origin!(__scope($this), $from).$name().0)
    };
    ($this:tt $store:tt $start:tt $n:tt $name:tt $from:tt) => {
        __ww::take(&$this.__storage.cells.$n)
    };
}
