//! Telling `self.name` and a call of a path from any other entry of `with`.

/// `next arguments { entries } entries`: calls `next! { arguments shape }` with the shape of the first entry:
///
/// | Entry | Shape |
/// |---|---|
/// | `&self.config.url` | `self [&] config [.url]` |
/// | `Matrix::new(_, 4)` | `names [] new [Matrix::new] [_, 4] []` |
/// | `<Id>::from(number)` | `doubts [] from [<Id>::from] [number] []` |
/// | `Rom::open(_)?` | `marks [] open [Rom::open] [_] [?]` |
/// | Any other | Nothing |
///
/// A call's first word is what `nested.rs` seeks in its arguments, where `doubts` are names that may be items'. Its name is
/// the token that a mismatch underlines. Unless the last brackets are empty, they have the later entries too.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_shape {
    ($next:ident $args:tt { self . $name:tt $($copy:tt)* } self . $same:ident $(, $($rest:tt)*)?) => {
        $crate::$next! { $args self [] $name [] }
    };
    ($next:ident $args:tt { self . $name:tt $($after:tt)* } self . $same:ident $($rest:tt)*) => {
        $crate::$next! { $args self [] $name [$($after)*] }
    };
    ($next:ident $args:tt { $and:tt self . $name:tt $($after:tt)* } &self . $same:ident $($rest:tt)*) => {
        $crate::$next! { $args self [$and] $name [$($after)*] }
    };
    ($next:ident $args:tt { $and:tt $mut:tt self . $name:tt $($after:tt)* } &mut self . $same:ident $($rest:tt)*) => {
        $crate::$next! { $args self [$and $mut] $name [$($after)*] }
    };

    // rustc underlines the usual paths only if they are passed on as plain tokens. `tests/ui/call_missing.rs` pins it.
    ($next:ident $args:tt { $function:tt $($copy:tt)* } $name:ident ($($arg:tt)*) $(, $($rest:tt)*)?) => {
        $crate::$next! { $args names [] $function [$function] [$($arg)*] [] }
    };
    // next {..} { Matrix :: new (_, 4) } Matrix::new(_, 4)
    ($next:ident $args:tt { $a:tt $b:tt $c:tt $($copy:tt)* } $ty:ident :: $name:ident ($($arg:tt)*) $(, $($rest:tt)*)?) => {
        $crate::$next! { $args names [] $c [$a $b $c] [$($arg)*] [] }
    };
    // next {..} { keys :: Matrix :: new (_, 4) } keys::Matrix::new(_, 4)
    (
        $next:ident $args:tt { $a:tt $b:tt $c:tt $d:tt $e:tt $($copy:tt)* }
        $module:ident :: $ty:ident :: $name:ident ($($arg:tt)*) $(, $($rest:tt)*)?
    ) => {
        $crate::$next! { $args names [] $e [$a $b $c $d $e] [$($arg)*] [] }
    };
    ($next:ident $args:tt $copy:tt $($segment:ident)::+ ($($arg:tt)*) $(, $($rest:tt)*)?) => {
        $crate::$next! { $args names [] __called [$($segment)::+] [$($arg)*] [] }
    };
    ($next:ident $args:tt $copy:tt $($segment:ident)::+ $(, $($rest:tt)*)?) => { $crate::$next! { $args } };
    // It would be an error to read a lifetime as a type.
    ($next:ident $args:tt { $($copy:tt)* } $($segment:ident ::)+ <$lifetime:lifetime $($rest:tt)*) => {
        $crate::__wirewrap_callee! { { $next $args [] } __called [] { $($copy)* } $($copy)* }
    };
    // next {..} {..} Matrix::<u8, 4>::new(_, columns)
    (
        $next:ident $args:tt $copy:tt
        $($segment:ident ::)+ <$($($number:literal)? $($ty:ty)?),+> $(:: $name:ident)? ($($arg:tt)*) $(, $($rest:tt)*)?
    ) => {
        $crate::$next! { $args names [] __called [$($segment ::)+ <$($($number)? $($ty)?),+> $(:: $name)?] [$($arg)*] [] }
    };

    ($next:ident $args:tt $copy:tt &mut $($rest:tt)*) => {
        $crate::__wirewrap_callee! { { $next $args [&mut] } __called [] { $($rest)* } $($rest)* }
    };
    ($next:ident $args:tt $copy:tt & $($rest:tt)*) => {
        $crate::__wirewrap_callee! { { $next $args [&] } __called [] { $($rest)* } $($rest)* }
    };
    ($next:ident $args:tt $copy:tt $($rest:tt)*) => {
        $crate::__wirewrap_callee! { { $next $args [] } __called [] { $($rest)* } $($rest)* }
    };
}

/// `{ next arguments [before] } name [path] { tokens } tokens`: reads any other path, a segment or a generic argument at a time.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_callee {
    ({ $next:ident $args:tt [] } $name:tt [$($path:tt)+] $copy:tt ($($arg:tt)*) $(, $($rest:tt)*)?) => {
        $crate::$next! { $args doubts [] $name [$($path)+] [$($arg)*] [] }
    };
    ({ $next:ident $args:tt $before:tt } $name:tt [$($path:tt)+] $copy:tt ($($arg:tt)*) $($after:tt)*) => {
        $crate::$next! { $args marks $before $name [$($path)+] [$($arg)*] [$($after)*] }
    };
    ($state:tt $name:tt [$($path:tt)*] { $colons:tt $segment:tt $($copy:tt)* } :: $same:ident $($rest:tt)*) => {
        $crate::__wirewrap_callee! { $state $segment [$($path)* $colons $segment] { $($rest)* } $($rest)* }
    };
    ($state:tt $name:tt [$($path:tt)+] $copy:tt :: < $($rest:tt)*) => {
        $crate::__wirewrap_callee! { @generic $state $name [$($path)+ :: <] $($rest)* }
    };
    ($state:tt $name:tt [$($path:tt)+] $copy:tt :: << $($rest:tt)*) => {
        $crate::__wirewrap_callee! { @generic $state $name [$($path)+ :: <] < $($rest)* }
    };
    ($state:tt $name:tt [] { $segment:tt $($copy:tt)* } $same:ident $($rest:tt)*) => {
        $crate::__wirewrap_callee! { $state $segment [$segment] { $($rest)* } $($rest)* }
    };
    ($state:tt $name:tt [] { $angle:tt $($copy:tt)* } < $($rest:tt)*) => {
        $crate::__wirewrap_callee! { @generic $state $name [$angle] $($rest)* }
    };
    ($state:tt $name:tt [] $copy:tt << $($rest:tt)*) => { $crate::__wirewrap_callee! { @generic $state $name [<] < $($rest)* } };
    (
        { $next:ident $args:tt $before:tt } $name:tt [] $copy:tt
        $(*)? $(-)? $(!)? $(&)? $(&&)? $(|)? $(||)? $(..)? $(..=)? ($($group:tt)*) $($rest:tt)*
    ) => {
        $crate::$next! { $args }
    };
    // A `$path` or `$expr` from a user's macro.
    ($state:tt $name:tt [] $copy:tt $fragment:tt ($($arg:tt)*) $($rest:tt)*) => {
        $crate::__wirewrap_callee! { $state $name [$fragment] {} ($($arg)*) $($rest)* }
    };
    ({ $next:ident $args:tt $before:tt } $($other:tt)*) => { $crate::$next! { $args } };

    (@generic $state:tt $name:tt [$($path:tt)*] > $($rest:tt)*) => {
        $crate::__wirewrap_callee! { $state $name [$($path)* >] { $($rest)* } $($rest)* }
    };
    (@generic $state:tt $name:tt [$($path:tt)*] $token:tt > $($rest:tt)*) => {
        $crate::__wirewrap_callee! { $state $name [$($path)* $token >] { $($rest)* } $($rest)* }
    };
    (@generic $state:tt $name:tt [$($path:tt)*] $token:tt, $($rest:tt)*) => {
        $crate::__wirewrap_callee! { @generic $state $name [$($path)* $token,] $($rest)* }
    };
    (@generic $state:tt $name:tt [$($path:tt)*] - $($rest:tt)*) => {
        $crate::__wirewrap_callee! { @generic $state $name [$($path)* -] $($rest)* }
    };
    (@generic $state:tt $name:tt [$($path:tt)*] $ty:ty, $($rest:tt)*) => {
        $crate::__wirewrap_callee! { @generic $state $name [$($path)* $ty,] $($rest)* }
    };
    (@generic $state:tt $name:tt [$($path:tt)*] $ty:ty $(as $Trait:path)? > $($rest:tt)*) => {
        $crate::__wirewrap_callee! { $state $name [$($path)* $ty $(as $Trait)? >] { $($rest)* } $($rest)* }
    };
    (@generic { $next:ident $args:tt $before:tt } $($other:tt)*) => { $crate::$next! { $args } };
}
