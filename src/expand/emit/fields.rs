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

/// The rooms of an `Eager` container: `struct ['static] [drop] generics [records]` declares them, and
/// `how number Type` is the type of one. A room marks whether it is filled only if its value must be dropped.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_room {
    (struct ['static] $drop:tt $generics:tt $all:tt) => {
        $crate::__wirewrap_rooms! { { struct $generics (bare) } ['static] $drop $all }
    };
    (struct [] $drop:tt $generics:tt $all:tt) => {
        $crate::__wirewrap_room! { @drops $generics $all }
        $crate::__wirewrap_rooms! { { struct $generics (fitted) } [] $drop $all }
    };
    (@drops { [$($param:tt)*] [$($arg:tt)*] [$($where:tt)*] } [$({ $n:tt $found:tt $($view:tt)* })*]) => {
        #[allow(deprecated)]
        impl<$($param)*> __Frame<$($arg)*> where $($where)* {
            const __DROP: &'static [__ww::bool] = &[$(__ww::needs_drop::<$crate::__wirewrap_field!(room(value) $found)>()),*];
        }
    };

    (value $n:tt $T:tt) => { $T };
    (bare $n:tt $T:tt) => { __ww::MaybeUninit<$T> };
    (fitted $n:tt $T:tt) => { <__ww::Drops<{ __Frame::__DROP[$n] }> as __ww::RoomFor<$T>>::Room };
}

/// `{ job } ['static] [drop] [records]`, where the job is `struct generics (how)`, `empty` or `lend (place) to (frame)`.
///
/// Thumb-1 has no `cfg` in stable Rust, but the Arm cores without atomic updates are the Cortex-M0 and the oldest.
#[cfg(not(all(target_arch = "arm", not(target_has_atomic = "ptr"))))]
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_rooms {
    ($($input:tt)*) => { $crate::__wirewrap_flat_rooms! { $($input)* } };
}

/// On Thumb-1, the rooms of more than sixty records are in groups of ten. `Group` says why; fewer would gain nothing.
#[cfg(all(target_arch = "arm", not(target_has_atomic = "ptr")))]
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_rooms {
    // The dots fill up the last group.
    ($job:tt $static:tt [] [$($record:tt)*]) => {
        $crate::__wirewrap_tens! { $job $static [$($record)*] $($record)* . . . . . . . . . }
    };
    ($($input:tt)*) => { $crate::__wirewrap_flat_rooms! { $($input)* } };
}

/// The jobs of `__wirewrap_rooms`, with a field for each record.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_flat_rooms {
    ({ struct $generics:tt $how:tt } $static:tt $drop:tt $all:tt) => {
        $crate::__wirewrap_fields! { struct $drop __Rooms $generics room $how $all }
    };
    ({ empty } $static:tt $drop:tt $all:tt) => { $crate::__wirewrap_fields!(empty $drop __Rooms $all) };
    ({ lend $place:tt to $frame:tt } [] $drop:tt $all:tt) => {
        $crate::__wirewrap_attach!(($crate::__wirewrap_fields!(open $drop $place)) to $frame $all)
    };
    // Known to be in a static, each room's address would be a constant of its own, which takes more flash.
    ({ lend $place:tt to $frame:tt } ['static] $drop:tt $all:tt) => {
        $crate::__wirewrap_attach!((__ww::black_box($crate::__wirewrap_fields!(open $drop $place))) to $frame $all)
    };
}

/// `{ job } ['static] [records] records dots`: makes the groups, and uses them if there are more than six.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_tens {
    (
        @groups $job:tt $static:tt $all:tt [0 10 20 30 40 50 $($more:tt)+]
        [$({ $first:tt $leader:tt $([$at:tt $({ $n:tt $found:tt $($view:tt)* })? $(.)?])* })*]
    ) => {
        $crate::__wirewrap_grouped_rooms! { $job $({ $first $leader $($([] $at $n $found)?)* })* }
    };
    (@groups $job:tt $static:tt $all:tt $few:tt $groups:tt) => { $crate::__wirewrap_flat_rooms! { $job $static [] $all } };
    (
        $job:tt $static:tt $all:tt
        $({ $n:tt $found:tt $($view:tt)* } $b:tt $c:tt $d:tt $e:tt $f:tt $g:tt $h:tt $i:tt $j:tt)* $(.)*
    ) => {
        $crate::__wirewrap_tens! {
            @groups $job $static $all [$($n)*]
            [$({ $n $found [1 $b] [2 $c] [3 $d] [4 $e] [5 $f] [6 $g] [7 $h] [8 $i] [9 $j] })*]
        }
    };
}

/// `{ job } $({ number found $([] place number found)* })*`: the jobs of `__wirewrap_rooms`, with a `Group` for each ten.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_grouped_rooms {
    // A macro cannot count, so a group has the field of its first record, and the fields of the others are `()`.
    (
        { struct { [$($lt:lifetime,)*] $args:tt [$($where:tt)*] } $how:tt }
        $({ $first:tt $leader:tt $([$($none:lifetime)?] $at:tt $n:tt $found:tt)* })*
    ) => {
        #[allow(deprecated)]
        pub struct __Rooms<$($lt),*>(
            $(
                __ww::Group<$crate::__wirewrap_field!(room $how $leader) $(, $crate::__wirewrap_field!(room $how $found))*>,
                $(() $($none)?,)*
            )*
            __ww::PhantomData<fn() -> ($(&$lt (),)*)>,
        ) where $($where)*;
    };
    ({ empty } $({ $first:tt $leader:tt $([$($none:lifetime)?] $at:tt $n:tt $found:tt)* })*) => {
        __Rooms($(__ww::Group::empty(), $(() $($none)?,)*)* __ww::PhantomData)
    };
    (
        { lend $place:tt to $frame:tt }
        $({ $first:tt $leader:tt $([$($none:lifetime)?] $at:tt $n:tt $found:tt)* })*
    ) => {{
        let __groups = __ww::black_box(($(&mut $place.$first, $(() $($none)?,)*)*));
        $(
            let __group = __groups.$first;
            __ww::Attach::attach(&mut __group.0, &$frame.__storage.cells.$first);
            $(__ww::Attach::attach(&mut __group.$at, &$frame.__storage.cells.$n);)*
        )*
    }};
}
