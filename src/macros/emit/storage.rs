//! The field of each record.

/// `{ family [container] } record`: the type of its field. `@new family record`: its first value.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_cell {
    (@new $family:tt { $n:tt $name:tt $role:tt $from:tt [$kind:tt $store:tt $give:tt $($maker:tt)*] $($field:tt)* }) => {
        __wirewrap_winner!($name $n __wirewrap_cell { @new $family $name $give $store })
    };
    ([$winner:tt] $overridden:tt) => { () };
    ($live:tt { @new $family:tt $name:tt take input }) => { __ww::$family::lock(__ww::Some($name)) };
    ($live:tt { @new $family:tt $name:tt $give:tt input }) => { $name };
    // A call, because a constant would also zero the room for the value.
    ($live:tt { @new $family:tt $name:tt $give:tt $(once)? $(list)? $(link)? }) => { __ww::$family::Once::new() };
    ($live:tt { @new $family:tt $name:tt $give:tt $store:tt }) => { __ww::Empty::EMPTY };

    ($live:tt { @$family:tt $container:tt $n:tt $ty:tt nothing $($how:tt)* }) => { () };
    ($live:tt { @$family:tt $container:tt $n:tt [$ty:ty] once $($how:tt)* }) => { __ww::$family::Once<$ty> };
    ($live:tt { @$family:tt $container:tt $n:tt $ty:tt moved take [] }) => { __ww::$family::Lock<__ww::bool> };
    ($live:tt { @$family:tt $container:tt $n:tt [$ty:ty] $store:tt take $start:tt }) => { __ww::$family::Lock<__ww::Option<$ty>> };
    ($live:tt { @$family:tt $container:tt $n:tt [$ty:ty] input $($how:tt)* }) => { $ty };
    ($live:tt { @$family:tt $container:tt $n:tt [$ty:ty] list $($how:tt)* }) => {
        __ww::$family::Once<[$ty; __ww::member_count(__DECLS, $n)]>
    };
    ($live:tt { @$family:tt [$container:ty] $n:tt [$ty:ty] link $($how:tt)* }) => { __ww::$family::Once<__ww::Link<$container, $ty>> };

    (
        { $family:tt $container:tt }
        { $n:tt $name:tt $role:tt $from:tt [$kind:tt $store:tt $give:tt $($maker:tt)*] [$ty:tt $($types:tt)*] [$named:tt $start:tt $($how:tt)*] $($field:tt)* }
    ) => {
        __wirewrap_winner!($name $n __wirewrap_cell { @$family $container $n $ty $store $give $start })
    };
}
