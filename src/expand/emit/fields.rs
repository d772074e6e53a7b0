//! A declaration's storage: a struct with a field for each partial that it extends, and for each record that it has itself.

/// `{ Cells|Rooms Name question [drop] 's { [parameters] [arguments] [where] } (phantom) [sections] } $(placed)*`:
/// the struct. With `drop`, the records' fields are under a destructor that empties them in closing order.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_fields {
    // { Cells __Cells cell [] 'a { ['a,] ['a,] [] } (phantom) [{ 0 (__N0, __N0) __0 [Base] .. }] } { led 2 At __2 found }
    (
        {
            $Stored:ident $Name:ident $question:ident [] $s:tt { [$($param:tt)*] $args:tt [$($where:tt)*] } $Phantom:tt
            [$({ $m:tt $Section:tt $nest:tt $path:tt $marker:tt $($section:tt)* })*]
        }
        $({ $name:tt $n:tt $At:tt $field:tt $found:tt })*
    ) => {
        #[allow(deprecated, missing_debug_implementations, missing_docs, unnameable_types)]
        pub struct $Name<$($param)*> where $($where)* {
            $(pub $nest: <&$s $marker as __ww::Stores>::$Stored<__Form, <__Mask as __ww::Divides<$Section>>::Mask>,)*
            $(pub $field: $crate::__wirewrap_field!($question() in __Form $found),)*
            __parameters: __ww::PhantomData<fn() -> $Phantom>,
        }
    };
    // The same, with `[drop]` after the question.
    (
        {
            $Stored:ident $Name:ident $question:ident [drop] $s:tt { [$($param:tt)*] [$($arg:tt)*] [$($where:tt)*] } $Phantom:tt
            [$({ $m:tt $Section:tt $nest:tt $path:tt $marker:tt $($section:tt)* })*]
        }
        $({ $name:tt $n:tt $At:tt $field:tt $found:tt })*
    ) => {
        #[allow(non_camel_case_types)]
        struct __Fields<$($field),*> {
            $($field: $field,)*
        }

        #[allow(deprecated)]
        type __Ordered<$($param)*> = __Fields<$($crate::__wirewrap_field!($question() in __Form $found)),*>;

        struct __Plan;

        #[allow(deprecated, missing_debug_implementations, missing_docs, unnameable_types)]
        pub struct $Name<$($param)*> where $($where)* {
            $($nest: <&$s $marker as __ww::Stores>::$Stored<__Form, <__Mask as __ww::Divides<$Section>>::Mask>,)*
            // Behind a projection, so that the drop check sees a partial's types, not the lifetimes that name them.
            // `tests/behaviour/drops.rs` pins it.
            dropped: <__ww::Dropped<__Ordered<$($arg)*>, __Plan> as __ww::Itself<[(); __SOUND]>>::Type,
            __parameters: __ww::PhantomData<fn() -> $Phantom>,
        }

        impl<$($param)*> __ww::Empties<__Ordered<$($arg)*>> for __Plan where $($where)* {
            fn empty(__fields: &mut __Ordered<$($arg)*>) {
                for __n in const { &__ww::closing_plan(&__RECORDS, __WALK) } {
                    match *__n {
                        $($n => __ww::clear(&mut __fields.$field),)*
                        _ => {}
                    }
                }
            }
        }
    };
}

/// `Name [drop] { the sections' fields } { the records' }`: a value of such a struct.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_filled {
    ($Name:ident [] { $($section:tt)* } { $($field:tt)* }) => {
        $Name { $($section)* $($field)* __parameters: __ww::PhantomData }
    };
    ($Name:ident [drop] { $($section:tt)* } $fields:tt) => {
        $Name { $($section)* dropped: __ww::Dropped { fields: __Fields $fields, plan: __Plan }, __parameters: __ww::PhantomData }
    };
}

/// `{ mode module function Form [drop] 's [sections] } $(placed)*`: the cells before anything is built. A record's is made
/// by that module of `run/cell.rs`, and a section's by that function of its partial, which takes the cells of the inputs.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_unbuilt {
    // { container local __local __Form [] 'a [{ { 0 (__N0, __N0) __0 [Base] .. } [members] }] } { led 2 At __2 found }
    (
        {
            $mode:ident $cells:ident $function:ident $Form:tt $drop:tt $s:tt
            [$({ { $m:tt $Section:tt $nest:tt $path:tt $marker:tt $($section:tt)* } $members:tt })*]
        }
        $({ $name:tt $n:tt $At:tt $field:tt $found:tt })*
    ) => {
        $crate::__wirewrap_filled!(
            __Cells $drop
            {$(
                $nest: $crate::__wirewrap_select!(inputs __wirewrap_unbuilt {
                    (<<&$s $marker as __ww::Stores>::Cells<$Form, <__Mask as __ww::Divides<$Section>>::Mask>>::$function)
                    $mode $cells $Form $drop
                } $members),
            )*}
            { $($field: $crate::__wirewrap_unbuilt!(@$mode $cells $Form $drop $name $field $found),)* }
        )
    };
    (@container $cells:ident $Form:tt $drop:tt $name:tt $field:tt $found:tt) => {
        $crate::__wirewrap_field!(empty($cells $drop $name) in $Form $found)
    };
    (@partial $cells:ident $Form:tt $drop:tt $name:tt $field:tt $found:tt) => {
        $crate::__wirewrap_field!(empty($cells [cell] $field) in $Form $found)
    };

    ({ $function:tt $mode:ident fresh $Form:tt $drop:tt } $($input:tt)*) => { $function() };
    ({ $function:tt $mode:ident $cells:ident $Form:tt $drop:tt } $($input:tt)*) => {
        $function($($crate::__wirewrap_unbuilt!(@input $mode $cells $Form $drop $input $input)),*)
    };
    (@input container $cells:ident $Form:tt [drop] $($input:tt)*) => { __ww::Empty::EMPTY };
    (@input container $cells:ident $Form:tt [] $found:tt { id: { $name:tt $($id:tt)* }, $($view:tt)* }) => {
        __wirewrap_verdict!({ $name $($id)* } __wirewrap_if_live {
            { $crate::__wirewrap_field!(empty($cells [] $name) in $Form $found) } else { __ww::Empty::EMPTY }
        })
    };
    // @input partial local (..) [] found { id: { pin 1 binds [Base] }, .. place: { inside At __1 .. }, .. }
    (
        @input partial $cells:ident $Form:tt [] $found:tt
        {
            id: $id:tt, kind: $kind:tt, types: $types:tt, start: $start:tt, place: { $home:tt $At:tt $field:tt $($place:tt)* },
            in: $in:tt
        }
    ) => {
        $field
    };
}

/// `{ fields cells [prefix] [sections] } $(found)*`: statements that add the singletons to a `Shown`.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_show {
    // { __fields (*self) [] [{ 0 (__N0, __N0) __0 .. }] } { id: { led 2 binds [] }, .. place: { inside At __2 .. }, .. }
    (
        { $fields:tt $cells:tt [$($prefix:tt)*] [$({ $m:tt $Section:tt $nest:tt $($section:tt)* })*] }
        $({
            id: { $name:tt $($id:tt)* }, kind: $kind:tt, types: $types:tt, start: $start:tt,
            place: { $home:tt $At:tt $field:tt $($place:tt)* }, in: $in:tt
        })*
    ) => {
        $($cells.$nest.__show($fields);)*
        let __own = &$cells $($prefix)*;
        $fields.add($crate::__private::stringify!($($name)*), &[$(&__own.$field),*]);
    };
}
