//! Opening the records for the emitters. Each becomes a *found*, which is what a name leads to:
//!
//! ```text
//! {
//!     id: { name number role [{ Partial scope doors }] }, all that its verdict depends on
//!     kind: { macro Kind given [NAMED] [as] [override] },
//!     types: { (type) (the accessor's type) (the key) },
//!     start: [PART EAGER TRY ASYNC],
//!     place: { home At field (route) [fields] [(marker) (entry) (route there) [generic]] },
//!     in: { mode when [drop] 's (Scope) [what stands before a field] }
//! }
//! ```
//!
//! The last brackets of `id` and `place` are empty for a record that is written here.

/// `next [lint levels] arguments { in } [records]`: goes on to `names.rs`, which calls
/// `next! { arguments [sections] [own] }`. A member or an own record is then an *entry*, as `select.rs` takes it.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_views {
    // section [0 (__N0, __N0) __0] { { Base .. } [Base] (Base::__Marker<'a>) (&'a Base::__Marker<'a>) (&'a ..) __Just [] }
    // member [1 (__N0, __N1) __1] { { uart binds inside [kept] [] [] [] [] { {..} {..} [pub] } } (__N0, __N0) [__0] [] [] [] }
    // own [2 (__N0, __N2) __2] { { led binds inside [kept] [] [] [] [] { {..} {..} [] } } { (Led) (&'a Led) (&'a Led) } [..] }
    (
        $next:ident $lints:tt $args:tt $in:tt
        [
            $(
                section [$section:tt $Section:tt $nest:tt]
                {
                    { $Partial:tt section none [] [] [] [] [] { $no_kind:tt $no_attrs:tt $identity:tt } }
                    $path:tt $marker:tt $entry:tt $face:tt $Guard:ident $generic:tt
                }
                $(member [$m:tt $Place:tt $held:tt] {
                    {
                        $member:tt $its_role:tt $its_home:tt $its_marks:tt $its_start:tt $its_hook:tt $its_into:tt $its_after:tt
                        { $its_kind:tt $its_attrs:tt $its_vis:tt }
                    }
                    $route:tt [$($fields:tt)*] $in_generic:tt [$($scope:tt)*] $doors:tt
                })*
            )*
            $(own [$n:tt $At:tt $field:tt] {
                { $name:tt $role:tt $home:tt $marks:tt $start:tt $hook:tt $into:tt $after:tt { $kind:tt $attrs:tt $vis:tt } }
                $types:tt $own:tt
            })*
        ]
    ) => {
        $crate::__wirewrap_names! {
            ($) { $next $lints $args }
            [$({
                { $section $Section $nest $path $marker $entry $generic } $Section $identity $entry $section
                $({
                    $member $m $held [$Section $($scope)*] $its_vis
                    [$its_role .] [$its_role .] [$its_role] [$its_role] $its_marks $its_into
                    $its_role $its_home $its_marks $its_start $its_hook $its_into
                    {
                        id: { $member $m $its_role [{ $Partial [$Section $($scope)*] $doors }] }, kind: $its_kind,
                        types: {
                            (<$face as __ww::Accessor<$Guard<$route>>>::Type)
                            (<$face as __ww::Accessor<$Guard<$route>>>::Value)
                            (<$entry as __ww::Entry<$Guard<$route>>>::Key)
                        },
                        start: $its_start,
                        place: {
                            $its_home $Place $held (__ww::Via<$Section, $route>) [$nest $($fields)*]
                            [$marker $entry $route $in_generic]
                        },
                        in: $in
                    }
                    { $its_attrs $its_vis }
                })*
            })*]
            [$({
                $name $n [$role .] [$role .] $marks $into
                $role $home $marks $start $hook $into
                {
                    id: { $name $n $role [] }, kind: $kind, types: $types, start: $start,
                    place: { $home $At $field $At [$field] [] }, in: $in
                }
                { $attrs $vis $after $own }
            })*]
        }
    };
}
