//! The rest of the header: the partials, the error type and the `where` clause.

/// `{ head fuel last [records] } [more records] { , Partial<arguments> ... }`
///
/// Each partial's callback macro, written by `emit/partial.rs`, comes back here with its records.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_extends {
    (@start $head:tt extends $($partials:tt)*) => {
        $crate::__wirewrap_extends! { @fuel $head { , $($partials)* } }
    };
    (@start $head:tt $($rest:tt)*) => {
        $crate::__wirewrap_extends! { @fuel $head { $($rest)* } }
    };
    (@fuel $head:tt $rest:tt) => {
        $crate::__wirewrap_extends! {
            {
                $head
                [
                    1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 33 34 35 36 37 38
                    39 40 41 42 43 44 45 46 47 48 49 50 51 52 53 54 55 56 57 58 59 60 61 62 63 64
                ]
                0 []
            }
            [] $rest
        }
    };

    // The end of the list. Nothing marks the end of a `where` clause but the body, which is last.
    ({ { $($head:tt)* } $fuel:tt $last:tt [$($old:tt)*] } [$($new:tt)*] { $(,)? $(-> $error:ty)? { $($body:tt)* } }) => {
        $crate::__wirewrap_bindings! { { $($head)* $last [$(($error))?] [] } $fuel [$($old)* $($new)*]; $($body)* }
    };
    ({ { $($head:tt)* } $fuel:tt $last:tt [$($old:tt)*] } [$($new:tt)*] { $(,)? $(-> $error:ty)? where $($rest:tt)+ }) => {
        $crate::__wirewrap_where! { { $($head)* $last [$(($error))?] } $fuel [$($old)* $($new)*] [] $($rest)+ }
    };

    // One partial. A lifetime can begin a type, so the two cannot share a repetition.
    ($state:tt $new:tt { , $($path:ident)::+, $($rest:tt)* }) => {
        $($path)::+::__bindings! { $state $new [$($path)::+] [] { , $($rest)* } }
    };
    ($state:tt $new:tt { , $($path:ident)::+ $(-> $error:ty)? { $($body:tt)* } }) => {
        $($path)::+::__bindings! { $state $new [$($path)::+] [] { $(-> $error)? { $($body)* } } }
    };
    ($state:tt $new:tt { , $($path:ident)::+ $(-> $error:ty)? where $($rest:tt)* }) => {
        $($path)::+::__bindings! { $state $new [$($path)::+] [] { $(-> $error)? where $($rest)* } }
    };
    ($state:tt $new:tt { , $($path:ident)::+ <$($lt:lifetime),+ $(,)?> $($rest:tt)* }) => {
        $($path)::+::__bindings! { $state $new [$($path)::+] [$($lt),+] { $($rest)* } }
    };
    ($state:tt $new:tt { , $($path:ident)::+ <$a:lifetime, $b:lifetime, $($($value:literal)? $({ $($block:tt)* })? $($ty:ty)?),*> $($rest:tt)* }) => {
        $($path)::+::__bindings! { $state $new [$($path)::+] [$a, $b, $($($value)? $({ $($block)* })? $($ty)?),*] { $($rest)* } }
    };
    ($state:tt $new:tt { , $($path:ident)::+ <$a:lifetime, $($($value:literal)? $({ $($block:tt)* })? $($ty:ty)?),*> $($rest:tt)* }) => {
        $($path)::+::__bindings! { $state $new [$($path)::+] [$a, $($($value)? $({ $($block)* })? $($ty)?),*] { $($rest)* } }
    };
    ($state:tt $new:tt { , $($path:ident)::+ <$($($value:literal)? $({ $($block:tt)* })? $($ty:ty)?),*> $($rest:tt)* }) => {
        $($path)::+::__bindings! { $state $new [$($path)::+] [$($($value)? $({ $($block)* })? $($ty)?),*] { $($rest)* } }
    };

    ({ $head:tt $($state:tt)* } $($rest:tt)*) => {
        $crate::__wirewrap_abandon! {
            $head
            "expected a header such as `struct Name<'a>: Sync extends Partial<'a> -> Error`, and then the bindings in braces\n"
            "help: each part is optional, and they come in this order; the bounds are `Sync` and `'static`; "
            "a partial's type parameters have their bounds in a `where` clause, which comes last"
        }
    };
}

/// `head fuel records [predicates so far] tokens { body }`
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_where {
    ({ $($head:tt)* } $fuel:tt $records:tt [$($where:tt)*] { $($body:tt)* }) => {
        $crate::__wirewrap_bindings! { { $($head)* [$($where)*] } $fuel $records; $($body)* }
    };
    ($head:tt [$burnt:tt $($fuel:tt)*] $records:tt [$($where:tt)*] $a:tt $b:tt $c:tt $d:tt $e:tt $f:tt $g:tt $h:tt $($rest:tt)+) => {
        $crate::__wirewrap_where! { $head [$($fuel)*] $records [$($where)* $a $b $c $d $e $f $g $h] $($rest)+ }
    };
    ($head:tt [$burnt:tt $($fuel:tt)*] $records:tt [$($where:tt)*] $a:tt $($rest:tt)+) => {
        $crate::__wirewrap_where! { $head [$($fuel)*] $records [$($where)* $a] $($rest)+ }
    };
    ($head:tt [] $($rest:tt)*) => {
        $crate::__wirewrap_abandon! { $head out of fuel }
    };
    ($head:tt $($rest:tt)*) => {
        $crate::__wirewrap_abandon! { $head "expected the bindings, in braces, after the `where` clause" }
    };
}
