//! Names that the partials of one declaration have in common.
//!
//! A record is a *twin* if its partial has arrived before, and gives way to the *original*. If another partial has its name, that
//! name is *repeated*, and each partial keeps its own binding. Partials are told apart by their identity: see `record.rs`.

/// `($) [$({ scope identity })*] [$({ link [name number] { name number role scope } })*] next arguments`: calls
///
/// ```text
/// next! {
///     { winners: [$({ name number role scope })*], twins: [$({ name number original's scope })*], repeated: [names] }
///     arguments
/// }
/// ```
///
/// The *winners* are the records that can take another's place, the outermost first.
///
/// It also defines `__wirewrap_arrival! { scope next arguments }`, which answers `same`, or the scope of the first arrival.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_merge {
    (($d:tt) [$($only:tt)?] $members:tt $next:ident $args:tt) => {
        macro_rules! __wirewrap_arrival {
            ($d scope:tt $d next:ident $d args:tt) => { $crate::$d next! { same $d args } };
        }
        $crate::$next! { { winners: [], twins: [], repeated: [] } $args }
    };
    (($d:tt) [$({ $scope:tt $identity:tt })+] [$($member:tt)*] $next:ident $args:tt) => {
        macro_rules! __wirewrap_arrival {
            $(($scope $d next:ident $d args:tt) => { __wirewrap_arrival! { $identity $scope $d next $d args } };)+
            $(
                ($identity $scope $d next:ident $d args:tt) => { $crate::$d next! { same $d args } };
                ($identity $d later:tt $d next:ident $d args:tt) => { $crate::$d next! { $scope $d args } };
            )+
        }
        $crate::__wirewrap_fold! {
            __merged __wirewrap_holder __wirewrap_merge_member { winners: [], twins: [], repeated: [] } $($member)*
        }
        __merged::__result! { $next $args }
    };
}

/// `holder { { name number role scope } state link }`: a step of that fold.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_merge_member {
    (same { { $name:tt $n:tt binds $scope:tt } $state:tt $link:ident }) => {
        $crate::__wirewrap_state! { ($) $link $state }
    };
    // An `omit` is no holder: it may be meant for a need, or for a binding of its name that comes later.
    ($(same)? $(none)? $(taken)? $([{ id: { $same:tt $m:tt $theirs:tt [] }, $($view:tt)* }])?
        { $member:tt $state:tt $link:ident }) => {
        $crate::__wirewrap_merge_member! { @winner $member $state $link }
    };
    // [{ id: { store 1 binds [{ Billing [(__N0, __N0)] [] }] }, .. }] { { store 4 binds [(__N0, __N3)] } state __4 }
    (
        [{ id: { $same:tt $m:tt $theirs:tt [{ $Partial:tt $first:tt $doors:tt }] }, $($view:tt)* }]
        { { $name:tt $n:tt $role:tt $scope:tt } $state:tt $link:ident }
    ) => {
        __wirewrap_arrival! { $scope __wirewrap_merge_later { ($) $first { $name $n $role $scope } $state $link } }
    };

    (@winner { $name:tt $n:tt binds $scope:tt } $state:tt $link:ident) => {
        $crate::__wirewrap_state! { ($) $link $state }
    };
    (@winner $member:tt { winners: [$($winner:tt)*], $($state:tt)* } $link:ident) => {
        $crate::__wirewrap_state! { ($) $link { winners: [$member $($winner)*], $($state)* } }
    };
}

/// `arrival { ($) the holder's scope { name number role scope } state link }`: the step for a record that is not the holder.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_merge_later {
    (same { $d:tt $first:tt { $name:tt $n:tt omits $scope:tt } $state:tt $link:ident }) => {
        $crate::__wirewrap_merge_member! { @winner { $name $n omits $scope } $state $link }
    };
    // If its own partial has the holder, or a twin of that, it has only taken that one's place.
    (
        same {
            ($d:tt) $first:tt { $name:tt $n:tt $role:tt [$($section:tt)+] }
            { winners: $winners:tt, twins: [$({ $twin:tt $m:tt $original:tt })*], repeated: [$($repeated:tt)*] } $link:ident
        }
    ) => {
        macro_rules! __wirewrap_if_inside {
            ($d any:tt binds $d holder:tt $d then:tt $d else:tt) => { $crate::__wirewrap_merge_member! $d else };
            $(($twin $d its_role:tt $d holder:tt $d then:tt $d else:tt) => { $crate::__wirewrap_merge_member! $d then };)*
            ($d any:tt $d its_role:tt [$($section)+ $d($d deeper:tt)+] $d then:tt $d else:tt) => {
                $crate::__wirewrap_merge_member! $d then
            };
            ($d any:tt $d its_role:tt $d outside:tt $d then:tt $d else:tt) => { $crate::__wirewrap_merge_member! $d else };
        }
        __wirewrap_if_inside! {
            $name $role $first
            {
                @winner { $name $n $role [$($section)+] }
                { winners: $winners, twins: [$({ $twin $m $original })*], repeated: [$($repeated)*] } $link
            }
            {
                @winner { $name $n $role [$($section)+] }
                { winners: $winners, twins: [$({ $twin $m $original })*], repeated: [$($repeated)* $name] } $link
            }
        }
    };
    (
        $original:tt {
            $d:tt $first:tt { $name:tt $n:tt $role:tt $scope:tt }
            { winners: $winners:tt, twins: [$($twin:tt)*], repeated: $repeated:tt } $link:ident
        }
    ) => {
        $crate::__wirewrap_state! {
            ($) $link { winners: $winners, twins: [$($twin)* { $name $n $original }], repeated: $repeated }
        }
    };
}

/// `entry scope`: the marker of the partial there. The entry is that of the scope's first section.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_marker {
    ($entry:tt [$first:tt $(($($digits:tt)*) $($none:lifetime)?)*]) => {
        <$entry as __ww::Entry<$(__ww::Via<($($digits)*),)* () $(> $($none)?)*>>::Type
    };
}
