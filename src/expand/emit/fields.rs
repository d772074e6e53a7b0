//! A container's storage: a tuple of cells and one of rooms, each with a field for every record.

/// `when family ['static] [drop] [staged] generics 's, labels`: the names for cells, and `__Storage`.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_storage {
    (
        lazy $family:ident $static:tt $drop:tt [$(staged $($staged:lifetime)?)?] $generics:tt $s:tt,
        afters: $afters:tt, hooked: $hooked:tt, all: $all:tt
    ) => {
        #[allow(dead_code)]
        type __Once<'s, __T> = __cells::Once<__T>;

        $crate::__wirewrap_storage! {
            @common $family $static $drop ($(__cells::Lock<__ww::Phase> $($staged)?)?) $generics $afters $hooked $all
        }
    };
    (
        eager $family:ident $static:tt $drop:tt $staged:tt { [$($param:tt)*] [$($arg:tt)*] [$($where:tt)*] } $s:tt,
        afters: $afters:tt, hooked: $hooked:tt, all: $all:tt
    ) => {
        #[allow(dead_code)]
        type __Once<'s, __T> =
            __ww::Lent<__cells::Lock<__ww::Option<&'s mut __Room<__T>>>, __cells::Lock<__ww::Option<&'s __T>>>;

        // The cells are local to `start`.
        struct __Frame<$($param)*> where $($where)* {
            __storage: __Storage<$($arg)*>,
        }

        $crate::__wirewrap_storage! { @common $family $static [] () { [$($param)*] [$($arg)*] [$($where)*] } $afters $hooked $all }
    };
    (
        @common $family:ident $static:tt $drop:tt $Phase:tt { [$($param:tt)*] [$($arg:tt)*] [$($where:tt)*] } $afters:tt $hooked:tt
        [$($n:tt $found:tt)*]
    ) => {
        use __ww::$family as __cells;

        #[allow(dead_code)]
        type __Room<__T> = $crate::__wirewrap_if_any!($static { __ww::MaybeUninit<__T> } else { __ww::Option<__T> });

        const __HOOKS: __ww::usize = $crate::__wirewrap_if_any!($hooked { __ww::hook_count(__DECLS) } else { 0 });

        type __Storage<$($param)*> = __ww::Storage<__Cells<$($arg)*>, $Phase, [__cells::Lock<__ww::Hook>; __HOOKS]>;

        $crate::__wirewrap_storage! {
            @cells $drop { [$($param)*] [$($arg)*] [$($where)*] } ($afters (__Table<$($arg)*>)) $($n $found)*
        }
    };
    (@cells $drop:tt $generics:tt $args:tt $($n:tt $found:tt)*) => {
        $crate::__wirewrap_fields! { struct $drop __Cells $generics [$($n ($crate::__wirewrap_field!(cell $args $found)))*] }
    };
}

/// `[if any] [drop] generics [$(number found)*]`: the struct `__Rooms`.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_rooms {
    ([] $drop:tt $generics:tt $all:tt) => {};
    ([$($any:tt)+] $drop:tt $generics:tt [$($n:tt $found:tt)*]) => {
        $crate::__wirewrap_fields! { struct $drop __Rooms $generics [$($n ($crate::__wirewrap_field!(room() $found)))*] }
    };
}

/// A struct whose fields are numbered. With `Drop` in the header it derefs to a tuple of them.
///
/// - `struct [drop] Name generics [$(number (type))*]` declares it;
/// - `new [drop] Name [$((value))*]` and `empty [drop] Name [$(number)*]` make one;
/// - `open [drop] (place)` borrows its fields mutably.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_fields {
    (struct [] $Name:ident { [$($lt:lifetime,)*] $args:tt [$($where:tt)*] } [$($n:tt $Field:tt)*]) => {
        #[allow(deprecated)]
        pub struct $Name<$($lt),*>($($Field,)* __ww::PhantomData<fn() -> ($(&$lt (),)*)>) where $($where)*;
    };
    (struct [drop] $Name:ident { [$($lt:lifetime,)*] $args:tt [$($where:tt)*] } [$($n:tt $Field:tt)*]) => {
        #[allow(deprecated)]
        type __Fields<$($lt),*> = ($($Field,)*);

        struct __Plan;

        pub struct $Name<$($lt),*> where $($where)* {
            dropped: __ww::Dropped<__Fields<$($lt),*>, __Plan>,
            lifetimes: __ww::PhantomData<fn() -> ($(&$lt (),)*)>,
        }

        impl<$($lt,)* __F> __ww::Deref for $Name<$($lt),*> where __Fields<$($lt),*>: __ww::Itself<(), Type = __F>, $($where)* {
            type Target = __F;

            #[inline(always)]
            fn deref(&self) -> &__F {
                __ww::Itself::<()>::itself(&self.dropped.fields)
            }
        }

        impl<$($lt),*> __ww::Empties<__Fields<$($lt),*>> for __Plan where $($where)* {
            fn empty(__fields: &mut __Fields<$($lt),*>) {
                #[allow(long_running_const_eval)]
                const __PLAN: &[__ww::usize; __COUNT] = &__ww::closing_plan(&__RECORDS);
                for __n in __PLAN {
                    match *__n {
                        $($n => __ww::clear(&mut __fields.$n),)*
                        _ => {}
                    }
                }
            }
        }
    };

    (new [] $Name:ident [$($value:tt)*]) => { $Name($($value,)* __ww::PhantomData) };
    (new [drop] $Name:ident [$($value:tt)*]) => {
        $Name { dropped: __ww::Dropped { fields: ($($value,)*), plan: __Plan }, lifetimes: __ww::PhantomData }
    };
    (empty $drop:tt $Name:ident [$($n:literal $($none:lifetime)?)*]) => {
        $crate::__wirewrap_fields!(new $drop $Name [$((__ww::Empty::EMPTY $($none)?))*])
    };

    (open [] $place:tt) => { &mut $place };
    (open [drop] $place:tt) => { &mut $place.dropped.fields };
}

/// `question(arguments) found`: asks a record's kind about its field. One that is replaced has `()`.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_field {
    (
        $question:ident $args:tt
        {
            id: $id:tt, row: $row:tt,
            body: { $kind:ident $n:tt, built: $when:tt $start:tt, form: $form:tt, after: $after:tt, origin: $origin:tt, binding: $binding:tt }
        }
    ) => {
        $crate::__wirewrap_unless_replaced!({ id: $id } {
            $crate::$kind! { $question $args $binding, built: $when $start, form: $form }
        } else {
            ()
        })
    };
}
