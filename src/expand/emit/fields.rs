//! A container's storage: a tuple of cells and one of rooms, each with a field for every record.

/// `when family ['static] [staged] [hooked] [where] generics`: the names for cells, and `__Storage`.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_storage {
    (lazy $family:ident $static:tt [$(staged $($staged:lifetime)?)?] $hooked:tt $predicates:tt $generics:tt) => {
        #[allow(dead_code)]
        type __Once<'s, __T> = __cells::Once<__T>;

        #[allow(dead_code)]
        type __Failure<__E> = $crate::StartError<__E>;

        $crate::__wirewrap_storage! { @common $family $static ($(__cells::Lock<__ww::Phase> $($staged)?)?) $hooked $generics }
    };
    (
        eager $family:ident $static:tt $staged:tt $hooked:tt [$($predicate:tt)*] { [$($param:tt)*] [$($arg:tt)*] [$($where:tt)*] }
    ) => {
        #[allow(dead_code)]
        type __Once<'s, __T> =
            __ww::Lent<__cells::Lock<__ww::Vacancy<'s, __T>>, __cells::Lock<__ww::Option<&'s __T>>>;

        type __Failure<__E> = $crate::StartFailure<__E>;

        // The cells are local to `start`.
        struct __Frame<$($param)*> where $($where)* {
            __storage: <Self as __ww::Layout>::Storage,
        }

        // Behind a projection, the cells' types do not become bounds of every impl on the frame.
        impl<$($param)*> __ww::Layout for __Frame<$($arg)*> where $($predicate)* {
            const SOUND: __ww::usize = __SOUND;

            type Storage = __Storage<$($arg)*>;
            type Rooms = ();
        }

        $crate::__wirewrap_storage! { @common $family $static () $hooked { [$($param)*] [$($arg)*] [$($where)*] } }
    };
    (@common $family:ident $static:tt $Phase:tt $hooked:tt { [$($param:tt)*] [$($arg:tt)*] $where:tt }) => {
        use __ww::$family as __cells;

        #[allow(dead_code)]
        type __Room<__T> = $crate::__wirewrap_if_any!($static { __ww::MaybeUninit<__T> } else { __ww::Option<__T> });

        $crate::__wirewrap_if_any! { $hooked { const __HOOKS: __ww::usize = __ww::hook_count(__DECLS); } else {} }

        type __Storage<$($param)*> = __cells::Storage<
            __Cells<$($arg)*>,
            $Phase,
            $crate::__wirewrap_if_any!($hooked { [__cells::Lock<__ww::Hook>; __HOOKS] } else { () }),
        >;
    };
}

/// A struct whose fields are numbered. With `Drop` in the header it derefs to a tuple of them.
///
/// - `struct [drop] Name generics question(arguments) [records]` declares it, with each kind's answer;
/// - `unbuilt [drop] Name [records]` makes one as the kinds say, and `empty ...` one that is all `EMPTY`;
/// - `fresh Name [records]` makes an empty one by calls, which no `const fn` can;
/// - `open [drop] (place)` borrows its fields mutably.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_fields {
    (
        struct [] $Name:ident { [$($lt:lifetime,)*] $args:tt [$($where:tt)*] } $question:ident
        $with:tt [$({ $n:tt $found:tt $($view:tt)* })*]
    ) => {
        #[allow(deprecated)]
        pub struct $Name<$($lt),*>(
            $($crate::__wirewrap_field!($question $with $found),)* __ww::PhantomData<fn() -> ($(&$lt (),)*)>
        ) where $($where)*;
    };
    (
        struct [drop] $Name:ident { [$($lt:lifetime,)*] $args:tt [$($where:tt)*] } $question:ident
        $with:tt [$({ $n:tt $found:tt $($view:tt)* })*]
    ) => {
        #[allow(deprecated)]
        type __Fields<$($lt),*> = ($($crate::__wirewrap_field!($question $with $found),)*);

        struct __Plan;

        pub struct $Name<$($lt),*> where $($where)* {
            // Behind a projection, so that the drop check sees a partial's types, not the lifetimes that name them.
            dropped: <__ww::Dropped<__Fields<$($lt),*>, __Plan> as __ww::Itself<[(); __SOUND]>>::Type,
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
    (unbuilt $drop:tt $Name:ident [$({ $n:tt $found:tt $($view:tt)* })*]) => {
        $crate::__wirewrap_fields!(new $drop $Name [$(($crate::__wirewrap_field!(empty() $found)))*])
    };
    (empty $drop:tt $Name:ident [$({ $n:literal $($none:lifetime)? { $($found:tt)* } $($view:tt)* })*]) => {
        $crate::__wirewrap_fields!(new $drop $Name [$((__ww::Empty::EMPTY $($none)?))*])
    };
    (fresh $Name:ident [$({ $n:literal $($none:lifetime)? { $($found:tt)* } $($view:tt)* })*]) => {
        $crate::__wirewrap_fields!(new [] $Name [$((__ww::Empty::empty() $($none)?))*])
    };

    (open [] $place:tt) => { &mut $place };
    (open [drop] $place:tt) => { &mut $place.dropped.fields };
}

/// `question(arguments) found`: asks a record's kind about its field. One that is replaced has `()`.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_field {
    // Nothing can replace a container's own binding.
    (
        $question:ident $args:tt
        {
            id: { $name:tt $n:tt $role:tt [] },
            row: { $given:tt $named:tt $Kind:tt $when:tt, route: $route:tt, types: { $T:tt $V:tt $K:tt }, $($row:tt)* },
            body: { $kind:ident $start:tt $form:tt $after:tt $s:tt }
        }
    ) => {
        $crate::$kind! { $question $args { $name $n $T $V $s }, built: $when $start, form: $form }
    };
    (
        $question:ident $args:tt
        {
            id: { $name:tt $n:tt $($id:tt)* },
            row: { $given:tt $named:tt $Kind:tt $when:tt, route: $route:tt, types: { $T:tt $V:tt $K:tt }, $($row:tt)* },
            body: { $kind:ident $start:tt $form:tt $after:tt $s:tt }
        }
    ) => {
        $crate::__wirewrap_unless_replaced!({ id: { $name $n $($id)* } } {
            $crate::$kind! { $question $args { $name $n $T $V $s }, built: $when $start, form: $form }
        } else {
            ()
        })
    };
}
