//! The rooms of an `Eager` container: their types, and how they are laid out.

/// `struct ['static] [drop] generics [records]` declares them, and `how number Type` is the type of one. A room marks
/// whether it is filled only if its value must be dropped.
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
