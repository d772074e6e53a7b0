//! A declaration's rooms, and what `start` does with them.

/// `{ [drop] [prefix] 's [fresh] 'loan generics (Cells) [sections] } $(placed)*`: their methods. They are lent for `'s`
/// or, without a lifetime in the header, for `'__loan`. `Cells` is the type of the cells for that lifetime.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_rooms {
    ({ $drop:tt [$($prefix:tt)*] $($label:tt)* } $($placed:tt)*) => {
        $crate::__wirewrap_rooms! { self (self $($prefix)*) { $drop $($label)* } $($placed)* }
    };
    // self (self) { [] 'a [] 'a { ['a,] ['a,] [] } (__Cells<'a>) [{ 0 (__N0, __N0) __0 [Base] .. }] } { led 2 At __2 found }
    (
        $this:ident $rooms:tt
        {
            $drop:tt $s:tt [$('this $($fresh:lifetime)?)?] $loan:tt { [$($param:tt)*] [$($arg:tt)*] [$($where:tt)*] }
            $Cells:tt [$({ $m:tt $Section:tt $nest:tt $path:tt $marker:tt $($section:tt)* })*]
        }
        $({ $name:tt $n:tt $At:tt $field:tt $found:tt })*
    ) => {
        #[allow(deprecated)]
        impl<$($param)*> __Rooms<$($arg)*> where $($where)* {
            #[inline(always)]
            pub const fn __empty() -> Self {
                $crate::__wirewrap_filled!(
                    __Rooms $drop
                    {
                        $($nest: <<&$s $marker as __ww::Stores>::Rooms<__Form,
                            <__Mask as __ww::Divides<$Section>>::Mask>>::__empty(),)*
                    }
                    { $($field: __ww::room(),)* }
                )
            }

            #[inline(always)]
            pub fn __lend<$('__loan $($fresh)?)?>(&$loan mut $this, __cells: &$Cells) {
                $($this.$nest.__lend(&__cells.$nest);)*
                $($crate::__wirewrap_field!(lend(($rooms.$field), (__cells.$field)) in __Form $found);)*
            }

            $crate::__wirewrap_rooms! { @again [$('this $($fresh)?)?] $this $rooms [$($m $nest)*] [$($n $field)*] }
        }
    };

    // A lifetime in the header keeps the rooms borrowed, so that only a container without one can start again.
    (@again [] $($fields:tt)*) => {};
    (@again ['this] $this:ident $rooms:tt [$($m:tt $nest:tt)*] [$($n:tt $field:tt)*]) => {
        #[inline(always)]
        pub fn __holds_a_value(&$this) -> __ww::bool {
            false $(| $this.$nest.__holds_a_value())* $(| $rooms.$field.holds_a_value())*
        }

        // A number that is not a section's matches nothing there.
        #[inline]
        pub fn __clear(&mut $this, __n: __ww::usize) {
            $($this.$nest.__clear(__n.wrapping_sub($m + 1));)*
            match __n {
                $($n => $rooms.$field.clear(),)*
                _ => {}
            }
        }
    };
}

/// `{ generics } $(placed)*`: says of each record whether its value has to be dropped.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_drops {
    // { ['a,] ['a,] [] } { uart 0 (__N0, __N0) __0 found }
    ({ [$($param:tt)*] [$($arg:tt)*] [$($where:tt)*] } $({ $name:tt $n:tt $At:tt $field:tt $found:tt })*) => {
        #[allow(deprecated, dead_code)]
        impl<$($param)*> __Checks<$($arg)*> where $($where)* {
            const fn drops(__n: __ww::usize) -> __ww::bool {
                match __n {
                    $($n => __ww::needs_drop::<$crate::__wirewrap_field!(stored() in () $found)>(),)*
                    _ => false,
                }
            }
        }
    };
}
