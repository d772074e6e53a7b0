//! Extending a partial, in a container or in another partial. Each item here serves all the partial's records.

/// `[visibility] [parameters without bounds] [arguments] [sections]`: the type that hosts them.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_sections {
    ($vis:tt $plain:tt $args:tt []) => {};
    ([$($vis:tt)*] [$($plain:tt)*] [$($arg:tt)*] $sections:tt) => {
        $($vis)* struct __Section<__T, __At>(__T, __ww::PhantomData<fn() -> __At>);

        type __Within<$($plain)* __At> = __Section<__Table<$($arg)*>, __At>;

        impl<__T: __ww::Copy, __At> __ww::Copy for __Section<__T, __At> {}

        #[allow(clippy::expl_impl_clone_on_copy)]
        impl<__T: __ww::Copy, __At> __ww::Clone for __Section<__T, __At> {
            #[inline]
            fn clone(&self) -> Self {
                *self
            }
        }

        impl<__Root, __T: __ww::Reached<__Root>, __At> __ww::Reached<__Root> for __Section<__T, __At> {
            #[inline(always)]
            fn from_root(__root: __Root) -> Self {
                Self(__T::from_root(__root), __ww::PhantomData)
            }
        }
    };
}

/// `mode unmet [lifetimes] section [members]`
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_hosting {
    // container Refused ['a 'a 'a] { 0 (__N0, __N0) __0 [Base] (Base::__Marker<'a>) (&'a Base::__Marker<'a>) [] } [members]
    (container $unmet:tt $lives:tt { $n:tt $At:tt $nest:tt $path:tt $marker:tt $entry:tt $generic:tt } $members:tt) => {
        $crate::__wirewrap_hosting! {
            @section $unmet $lives $n $At $path $marker $members, mask: __Mask, cells: [.__storage.cells.$nest],
            forwards: ($crate::__wirewrap_forwards!((__wirewrap_our!(Forwards of $marker $At)) $members))
        }
    };
    (partial $unmet:tt $lives:tt { $n:tt $At:tt $nest:tt $path:tt $marker:tt $entry:tt $generic:tt } $members:tt) => {
        $crate::__wirewrap_hosting! {
            @section $unmet $lives $n $At $path $marker $members, mask: (__Host::Mask), cells: [.0.cells().$nest],
            forwards: (__Host::FORWARDS.$nest)
        }
    };
    // @section Refused ['a 'a 'a] 0 (__N0, __N0) [Base] (Base::__Marker<'a>) [members], mask: __Mask, cells: [..], forwards: (..)
    (
        @section $unmet:tt [$f:tt $c:tt $s:tt] $n:tt $At:tt [$($path:tt)*] $marker:tt $members:tt,
        mask: $Mask:tt, cells: [$($cells:tt)*], forwards: $forwards:tt
    ) => {
        __wirewrap_impl! { __Within<$At>: __ww::Host<$f, $c, $s, $marker> {
            type Root = <__wirewrap_our!(__Table) as __ww::Placed>::Root;
            type Form = __wirewrap_our!(Form);
            type Mask = <$Mask as __ww::Divides<$At>>::Mask;

            const FIRST: __ww::usize = <__wirewrap_our!(__Table) as __ww::Placed>::FIRST + $n + 1;
            const FORWARDS: __wirewrap_our!(Forwards of $marker $At) =
                <__wirewrap_our!(__Scope<__ww::Wanted<$At>>)>::__meet($forwards, &mut []);

            #[inline(always)]
            fn root(self) -> Self::Root {
                __ww::Placed::root(self.0)
            }

            #[inline(always)]
            fn cells(self) -> &$f <&$c $marker as __ww::Stores>::Cells<Self::Form, Self::Mask> {
                &self.0 $($cells)*
            }
        } }

        __wirewrap_impl! { [__Route] __Scope: __ww::Enter<__ww::Via<$At, __Route>>
        where [__wirewrap_our!(Scope of $marker $At): __ww::Enter<__Route>,] {
            type Inner<__Job> = <__wirewrap_our!(Scope of $marker $At) as __ww::Enter<__Route>>::Inner<__Job>;
        } }

        __wirewrap_repeats! { all __wirewrap_hosted_keys { ($) $At { [$f $c $s] [$($path)*] $marker $At } } }
        __wirewrap_impl! {
            [__Route, __Value] __Table: __ww::Slot<__ww::Via<$At, __Route>, __Value>
            where [$($path)*::__Table<$f, $c, $s, $marker, __Section<Self, $At>>: __ww::Slot<__Route, __Value>,]
            {
                #[inline(always)]
                fn value(self) -> __Value {
                    __ww::Slot::<__Route, __Value>::value(__wirewrap_our!(self in $marker $At))
                }
            }
        }

        $crate::__wirewrap_select! { needs __wirewrap_needs_of { $unmet [$($path)*] $marker $At } $members }
    };
}

/// `[twins] [repeated names] { ($) At section }`: makes a partial's keys the host's too. If there are twins it takes an impl for
/// each partial inside, so as to leave out those that have arrived before.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_hosted_keys {
    ([] $repeated:tt { $d:tt $At:tt $section:tt }) => {
        $crate::__wirewrap_hosted_keys! { @impl $section [__Route] __Route }
    };
    ($twins:tt $repeated:tt { $d:tt $At:tt $section:tt }) => {
        __wirewrap_recall! { arrivals __wirewrap_hosted_keys { $d $At $section } }
    };
    ([$({ $scope:tt $($arrival:tt)* })*] { ($d:tt) $At:tt $section:tt }) => {
        const _: () = {
            macro_rules! __wirewrap_if_in_section {
                ([$At $d($d inner:tt)*]) => {
                    __wirewrap_arrival! { [$At $d($d inner)*] __wirewrap_hosted_keys { $section [$d($d inner)*] } }
                };
                ($d other:tt) => {};
            }
            $(__wirewrap_if_in_section! { $scope })*
        };
    };
    (same { $section:tt [$(($($digits:tt)*) $($none:lifetime)?)*] }) => {
        $crate::__wirewrap_hosted_keys! {
            @impl $section [__High, __Low] ($(__ww::Via<($($digits)*),)* (__High, __Low) $(> $($none)?)*)
        }
    };
    ($original:tt { $section:tt $inner:tt }) => {};

    (@impl { [$f:tt $c:tt $s:tt] [$($path:tt)*] $marker:tt $At:tt } [$($param:tt)*] $Route:tt) => {
        __wirewrap_impl! {
            [__Key, __How, __Sort, $($param)*] __Table: __ww::Lookup<__Key, __How, __ww::Bound<__Sort>, __ww::Via<$At, $Route>>
            where [
                $($path)*::__Table<$f, $c, $s, $marker, __Section<Self, $At>>:
                    __ww::Lookup<__Key, __How, __ww::Bound<__Sort>, $Route>,
            ] {
                #[inline(always)]
                fn get(self) -> __Key {
                    __ww::fetch::<__Key, __How, __ww::Bound<__Sort>, $Route, _>(__wirewrap_our!(self in $marker $At))
                }

                #[inline(always)]
                fn back(self, __value: __Key) {
                    __ww::put_back::<__Key, __How, __ww::Bound<__Sort>, $Route, _>(__wirewrap_our!(self in $marker $At), __value);
                }
            }
        }
    };
}
