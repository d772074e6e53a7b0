//! A binding's name in `with`, bare or after `self.`.

/// `passed { job (table) name .. }`. Four jobs give the pick of a name that is the entry: a `bare` or `doubtful` one, that of
/// `storage`, and a `whole` `self.name`. With more around `self.name`, its pick is `edge [before]` and its argument is
/// `argument [before] [after]`.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_named {
    // [{ id: { url 0 binds [] }, kind: { __wirewrap_const Const plain .. }, .. }] { bare (__table) url }
    (
        [{
            id: $id:tt, kind: { $kind:tt $Kind:tt $given:tt $($words:tt)* }, types: $types:tt, start: $start:tt,
            place: { $home:tt $At:tt $field:tt $route:tt $($place:tt)* }, in: $in:tt
        }]
        { $job:ident $table:tt $name:tt $($args:tt)* }
    ) => {
        __wirewrap_repeats!(name $name __wirewrap_if_one { $job $name ($crate::__wirewrap_given_by!(
            $job $given $route
            {
                id: $id, kind: { $kind $Kind $given $($words)* }, types: $types, start: $start,
                place: { $home $At $field $route $($place)* }, in: $in
            }
            $table $name $($args)*
        )) })
    };
    ($(none)? $(taken)? { $(bare)? $(doubtful)? ($($table:tt)*) $name:tt }) => { __ww::ByValue };
    // The decl has reported that the name is taken.
    ($(none)? $(taken)? { storage $table:tt $name:tt }) => { __ww::Unknown };
    // The pick has reported it.
    ($(none)? $(taken)? { argument $($args:tt)* }) => { __ww::any() };
    ($(none)? $(taken)? { $job:ident $table:tt $name:tt $($before:tt)? }) => {{
        $crate::__wirewrap_mistake!(KnownName $name);
        __ww::Unknown
    }};
}

/// `answer { job name (expression) }`: the expression, unless two partials have the name.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_if_one {
    (same { $job:ident $name:tt ($($value:tt)*) }) => { $($value)* };
    (taken { argument $name:tt $value:tt }) => { __ww::any() };
    (taken { $pick:ident $name:tt $value:tt }) => { $crate::__wirewrap_unambiguous!($name (__ww::Unknown)) };
}

/// `job given (route) found (table) name ..`: the same, once the record is known.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_given_by {
    (storage moved $route:tt $found:tt $table:tt $name:tt) => { __ww::by_name::<_, _, _, $route, _>($table) };
    // The decl has reported that the name is taken.
    (storage $($other:tt)*) => { __ww::Unknown };

    (doubtful nothing $($other:tt)*) => { __ww::ByValue };
    (doubtful $given:tt $route:tt $found:tt $table:tt $name:tt) => {
        __ww::item_type(|| $crate::__wirewrap_item!($name)).or_pick($crate::__wirewrap_given_by!(
            bare $given $route $found $table $name
        ))
    };

    (argument nothing $($other:tt)*) => { __ww::any() };
    ($job:ident nothing $route:tt $found:tt $table:tt $name:tt $($before:tt)?) => {{
        $crate::__wirewrap_mistake!(HasValue $name);
        __ww::Unknown
    }};

    (
        $job:ident needed $route:tt { id: $id:tt, kind: { $kind:tt $(NeedsArc)? $(NeedsRc)? needed $($words:tt)* }, $($view:tt)* }
        $($args:tt)*
    ) => {
        $crate::__wirewrap_given_by!($job needed_pointer $route {} $($args)*)
    };
    (bare needed_pointer $route:tt $found:tt $table:tt $name:tt) => {
        __ww::by_either_key::<_, _, _, __ww::Needed, __ww::NeededLent, $route, _>($table)
    };
    (whole needed_pointer $route:tt $found:tt $table:tt $name:tt) => { __ww::by_name::<_, _, __ww::Needed, $route, _>($table) };
    (bare counted $route:tt $found:tt $table:tt $name:tt) => {
        __ww::by_either_key::<_, _, _, __ww::Bound<__ww::Counted>, __ww::Plain, $route, _>($table)
    };
    (whole counted $route:tt $found:tt $table:tt $name:tt) => {
        __ww::by_name::<_, _, __ww::Bound<__ww::Counted>, $route, _>($table)
    };
    ($job:ident $given:tt $route:tt $found:tt $table:tt $name:tt) => { __ww::by_name::<_, _, _, $route, _>($table) };

    (edge $given:tt $route:tt $found:tt $table:tt $name:tt []) => { __ww::ByEdge(__ww::PhantomData::<__ww::Along<(), $route>>) };
    (edge $given:tt $route:tt $found:tt $table:tt $name:tt $before:tt) => {
        __ww::ByEdge(__ww::PhantomData::<$crate::__wirewrap_borrowed!(edge $before $given $route $found $table $name)>)
    };
    (argument $given:tt $route:tt $found:tt $table:tt $name:tt [] [$($after:tt)*]) => {
        $crate::__wirewrap_first!($name = $crate::__wirewrap_fetched!($given $route $table) $($after)*)
    };
    // argument plain (__N0, __N0) found (__table) config [&] [.url, 5]
    (argument $given:tt $route:tt $found:tt $table:tt $name:tt [$($before:tt)+] [$($after:tt)*]) => {
        $crate::__wirewrap_first!(
            $name = $($before)+ $crate::__wirewrap_borrowed!(place [$($before)+] $given $route $found $table $name) $($after)*
        )
    };
}

/// `edge|place [&]|[&mut] given (route) found (table) name`: for `&self.name` or `&mut self.name`, the type of its edge, or
/// the expression that stands for `self.name`. A temporary in that lives until the constructor has returned and been awaited.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_borrowed {
    (
        $job:ident [$and:tt $($mut:tt)?] $given:tt $route:tt
        {
            id: $id:tt,
            kind: { $kind:tt $(Move moved)? $(MoveInput moved)? $(Needs needed)? $(Mut $($lent:lifetime)? moved)? [$($named:tt)?]
                $($words:tt)* },
            $($view:tt)*
        }
        $table:tt $name:tt
    ) => {
        $crate::__wirewrap_borrowed!(@$job [$($mut)?] [$(* $($lent)?)?] $route $table)
    };
    (@edge [] $lent:tt $route:tt $table:tt) => { __ww::Along<(), __ww::OnLoan<$route, false>> };
    (@edge $mut:tt $lent:tt $route:tt $table:tt) => { __ww::Along<(), __ww::OnLoan<$route, true>> };
    (@place $mut:tt [$($lent:tt)?] $route:tt $table:tt) => {
        $($lent)? *__ww::borrowed(__ww::borrow::<_, _, _, $route, _>($table, &mut __ww::None).value)
    };

    (edge $before:tt $given:tt $route:tt $found:tt $table:tt $name:tt) => { __ww::Along<(), $route> };
    (place $before:tt $given:tt $route:tt $found:tt $table:tt $name:tt) => { $crate::__wirewrap_fetched!($given $route $table) };
}

/// `given (route) (table)`: the value of `self.name`.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_fetched {
    (counted $route:tt $table:tt) => {
        __ww::fetch::<_, _, __ww::Bound<__ww::Counted>, $route, _>($table)
    };
    (needed_pointer $route:tt $table:tt) => {
        __ww::fetch::<_, _, __ww::Needed, $route, _>($table)
    };
    ($given:tt $route:tt $table:tt) => {
        __ww::fetch::<_, _, _, $route, _>($table)
    };
}

/// `name`: the module's item of that name, or `()` if it has none.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_item {
    ($name:tt) => {{
        #[allow(dead_code, non_upper_case_globals)]
        const $name: () = ();
        {
            #[allow(unused_imports)]
            use self::*;
            $name
        }
    }};
}
