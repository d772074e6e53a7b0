//! The constant tables: the `Decl`s, the `Row`s and the `Rivals`, and the first checks on them.

/// `context context [type parameters] last [sections] [records] [scope, up to its job]`: the tables,
/// and `__SOUND`, which is erroneous if the first checks fail.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_tables {
    (
        $cx:tt
        {
            $mode:tt $name:tt $s:tt $fresh:tt $family:tt $error:tt $fallible:tt $parents:tt
            [$($param:tt)*] [$($arg:tt)*] [$($where:tt)*] [$($owner:tt)*]
        }
        $types:tt $last:tt $sections:tt [$($record:tt)*] $checked:tt
    ) => {
        const __NAME: &__ww::str = $crate::__private::stringify!($name);
        #[allow(long_running_const_eval)]
        const __DECLS: &[__ww::Decl] = &[$($crate::__wirewrap_decl!($cx $record)),*];
        const __COUNT: __ww::usize = __DECLS.len();

        $crate::__wirewrap_tables! { @bounds $types [$($param)*] [$($arg)*] [$($where)*] $sections }

        #[allow(long_running_const_eval)]
        type __Checked = [(); {
            let _: (__Bounded, [(); $crate::__wirewrap_tables!(@unless $types __Tables::PARENT)]);
            $crate::__wirewrap_pass!(__ww::check_decls::<{ 2 * __COUNT + 1 }>(__NAME, __DECLS));
            $crate::__wirewrap_pass!(__ww::check_rivals(__NAME, __DECLS, __RIVALS, $crate::__wirewrap_tables!(@search $mode $parents)));
            0
        }];
        const __SOUND: __ww::usize = __ww::size_of::<__Checked>();

        struct __Tables<$($param)*>(__ww::PhantomData<(&$s (), $($owner)*)>) where $($where)*;

        impl<$($param)*> __Tables<$($arg)*> where $($where)* {
            const PARENT: __ww::usize = $crate::__wirewrap_tables!(@parent $parents);
            const ROWS: &'static [__ww::Row] = &[$($crate::__wirewrap_row!($checked $record)),*];
        }

        $crate::__wirewrap_tables! {
            @rivals $types $s [$($param)*] [$($arg)*] [$($where)*]
            $crate::__wirewrap_rivals!($mode $parents $sections $s [$($owner)*] $last [$($record)*])
        }
    };

    // `__Bounded` is erroneous if a partial is, or if its arguments miss its bounds. A generic
    // partial's types all mention it, so that this is the only place where rustc says so.
    (
        @bounds $types:tt [$($param:tt)*] [$($arg:tt)*] [$($where:tt)*]
        [$({ $n:tt $name:tt $role:tt $from:tt $kind:tt $theirs:tt $how:tt $face:tt [$id:tt $previous:tt $path:tt $marker:tt [$bare:ty]] } $members:tt)*]
    ) => {
        // Without the inner array, Rust 1.85 evaluates a failing `BOUNDED` again, and crashes.
        type __Bounded = [(); __ww::size_of::<[(); $crate::__wirewrap_tables!(@unless $types __Tables::BOUNDED)]>()];

        impl<$($param)*> __Tables<$($arg)*> where $($where)* {
            const BOUNDED: __ww::usize = 0 $(+ <$bare as __ww::Wired>::CHECKED)*;
        }
    };
    (@unless [] $value:expr) => { $value };
    (@unless $types:tt $value:expr) => { 0 };

    // Keys that differ only in their lifetimes are rivals too, so here all lifetimes are 'static.
    (@rivals [] $s:tt [$($param:tt)*] [$($arg:tt)*] [$($where:tt)*] $rivals:expr) => {
        const __RIVALS: &[__ww::Rivals] = __Tables::RIVALS;

        impl<$($param)*> __Tables<$($arg)*> where $s: 'static, $($where)* {
            const RIVALS: &'static [__ww::Rivals] = $rivals;
        }

        impl<$($param)*> __Tables<$($arg)*> where $($where)* {
            const LATE_RIVALS: &'static [__ww::Rivals] = &[];
        }
    };
    // What has type parameters can be evaluated only by a host.
    (@rivals $types:tt $s:tt [$($param:tt)*] [$($arg:tt)*] [$($where:tt)*] $rivals:expr) => {
        const __RIVALS: &[__ww::Rivals] = &[];

        impl<$($param)*> __Tables<$($arg)*> where $($where)* {
            const LATE_RIVALS: &'static [__ww::Rivals] = $rivals;
        }
    };

    // Erroneous if the parent is a container that is.
    (@parent []) => { 0 };
    (@parent [{ $n:tt $name:tt $role:tt $from:tt $kind:tt [$ty:tt $value:tt [$parent:ty]] $($field:tt)* } $($more:tt)*]) => {{
        #[allow(unused_imports)]
        use __ww::Absent as _;
        __ww::Probe::<$parent, (), ()>::SOUND
    }};

    // Whether the parent has been searched for keys.
    (@search container [$($parent:tt)+]) => { true };
    (@search $mode:tt $parents:tt) => { false };
}

/// Fails a constant with the message, if there is one. The panic is here, not in the function that
/// found the mistake, so that rustc prints no backtrace.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_pass {
    ($check:expr) => {
        if let __ww::Some(__message) = $check {
            $crate::__private::panic!("{}", __message.as_str())
        }
    };
}

/// `[scope] record`: its `Row`, with the edges that the type checker has found.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_row {
    ($scope:tt { $n:tt $name:tt [section] [] $kind:tt $types:tt $how:tt $face:tt [$id:tt $previous:tt $path:tt [$marker:ty] $bare:tt] }) => {
        __ww::Row::Section(<$marker as __ww::Wired>::ROWS)
    };
    ([$($scope:tt)*] { $n:tt $name:tt [needs] [[$id:tt $($info:tt)*] $k:tt [$step:tt] $at:tt] $($field:tt)* }) => {
        __ww::Row::Edges(__ww::edges(<$($scope)* __ww::Wanted<$id>>>::$name))
    };
    ($scope:tt { $n:tt $name:tt $role:tt $from:tt [List $($kind:tt)*] $($field:tt)* }) => {
        __ww::Row::Edges(const { &__ww::members::<{ __ww::member_count(__DECLS, $n) }>(__DECLS, $n).0 })
    };
    ($scope:tt { $n:tt $name:tt $role:tt $from:tt [$kind:tt $store:tt alias $($maker:tt)*] $($field:tt)* }) => {
        __ww::Row::Edges(const { &[__ww::alias_target(__DECLS, $n)] })
    };
    ($scope:tt { $n:tt $name:tt $role:tt [$info:tt $k:tt $($from:tt)*] $($field:tt)* }) => { __ww::Row::Imported($k) };
    ($scope:tt { $n:tt $name:tt $role:tt [] [$kind:tt $store:tt $give:tt not $marks:tt] $($field:tt)* }) => { __ww::Row::Edges(&[]) };
    ([$($scope:tt)*] { $n:tt $name:tt $($field:tt)* }) => { __ww::Row::Edges(__ww::edges(<$($scope)* __ww::Build>>::$name)) };
}

/// `mode [parents] [sections] 's [Owner] last [records]`: who else has each record's key.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_rivals {
    (@ $s:tt $owner:tt $last:tt $parents:tt { $n:tt $name:tt [section] $($field:tt)* }) => { __ww::NO_RIVALS };
    (@ $s:tt $owner:tt $last:tt $parents:tt { $n:tt $name:tt [needs] [$($from:tt)+] $($field:tt)* }) => { __ww::NO_RIVALS };
    (
        @ $s:tt $owner:tt $last:tt $parents:tt
        { $n:tt $name:tt $role:tt [$([$id:tt $previous:tt $($info:tt)*] $($from:tt)*)?] $kind:tt [$ty:tt $value:tt $key:tt] $($field:tt)* }
    ) => {
        ($crate::__wirewrap_rivals!(@partials $s $owner $key $role $($previous)? $last), $crate::__wirewrap_rivals!(@parent $parents $key))
    };
    (@partials $s:tt $owner:tt $key:tt [binds override] $($id:tt)*) => { __ww::None };
    (@partials $s:tt $owner:tt $key:tt $role:tt 0 $($last:tt)?) => { __ww::None };
    (@partials $s:tt [$owner:ty] [$key:ty] $role:tt $id:tt $($last:tt)?) => {
        __ww::Probe::<<__Partials as __ww::Through<$s, $id, $owner>>::Chain, $key, _>::IN_PARTIAL
    };
    (@parent [] $key:tt) => { false };
    (@parent [{ $n:tt $name:tt $role:tt $from:tt $kind:tt [$ty:tt $value:tt [$parent:ty]] $($field:tt)* } $($more:tt)*] [$key:ty]) => {
        __ww::Probe::<$parent, $key, _>::IN_PARENT
    };

    (container [] [] $($rest:tt)*) => { &[] };
    (partial [] [] $($rest:tt)*) => { &[] };
    (partial [$($parent:tt)+] $($rest:tt)*) => { $crate::__wirewrap_rivals!(partial [] $($rest)*) };
    ($mode:tt $parents:tt $sections:tt $s:tt $owner:tt $last:tt [$($record:tt)*]) => {{
        #[allow(unused_imports)]
        use __ww::Absent as _;
        &[$($crate::__wirewrap_rivals!(@ $s $owner $last $parents $record)),*]
    }};
}
