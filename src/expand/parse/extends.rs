//! The rest of the header: the partials, the error type and the `where` clause.

/// `head fuel { 's predicates last [sections] [records] } { , Partial<arguments> ... }`
///
/// Each partial's macro, written by `emit/export.rs`, adds its records to the state and goes on to the
/// next macro. It takes `head fuel state [path] [arguments] { [next] its arguments; the rest }`.
/// `last` is the id of the last partial so far.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_extends {
    (@start $head:tt $fuel:tt $s:tt $predicates:tt $(:)? extends $($partials:tt)*) => {
        $crate::__wirewrap_extends! { $head $fuel { $s $predicates (()) [] [] } { , $($partials)* } }
    };
    (@start $head:tt $fuel:tt $s:tt $predicates:tt : { $($body:tt)* }) => {
        $crate::__wirewrap_extends! { $head $fuel { $s $predicates (()) [] [] } { { $($body)* } } }
    };
    (@start $head:tt $fuel:tt $s:tt $predicates:tt $($rest:tt)*) => {
        $crate::__wirewrap_extends! { $head $fuel { $s $predicates (()) [] [] } { $($rest)* } }
    };

    // The end of the list.
    (
        { $($head:tt)* } $fuel:tt { $s:tt { $($predicates:tt)* } $last:tt $sections:tt $records:tt }
        { $(,)? $(-> $error:ty)? { $($body:tt)* } }
    ) => {
        $crate::__wirewrap_context! {
            { $($head)* self: $s, last: $last, error: [$(($error))?], $($predicates)*, } $fuel { $sections $records }
            { $($body)* }
        }
    };
    (
        { $($head:tt)* } $fuel:tt { $s:tt $predicates:tt $last:tt $sections:tt $records:tt }
        { $(,)? $(-> $error:ty)? where $($rest:tt)+ }
    ) => {
        $crate::__wirewrap_where! {
            { $($head)* self: $s, last: $last, error: [$(($error))?], } $fuel { $sections $records } $predicates $($rest)+
        }
    };

    // A partial under `#[cfg]`.
    ($head:tt [$burnt:tt $($fuel:tt)*] $state:tt { , $(#[cfg $cfg:tt])+ $first:ident $($rest:tt)* }) => {
        $crate::__wirewrap_extends! { @cfg [$($cfg)+] $head [$($fuel)*] $state $first $($rest)* }
    };
    ($head:tt [$burnt:tt $($fuel:tt)*] $state:tt { , $(#[cfg $cfg:tt])+ :: $($rest:tt)* }) => {
        $crate::__wirewrap_extends! { @cfg [$($cfg)+] $head [$($fuel)*] $state :: $($rest)* }
    };
    (@cfg [$($cfg:tt)+] $head:tt $fuel:tt $state:tt $($rest:tt)*) => {
        #[cfg(all($(all $cfg),+))]
        $crate::__wirewrap_partial_path! { __wirewrap_include $head $fuel $state [] $($rest)* }
        #[cfg(not(all($(all $cfg),+)))]
        $crate::__wirewrap_partial_path! { __wirewrap_skip $head $fuel $state [] $($rest)* }
    };

    // With no more than names for arguments, each partial calls the next.
    (
        $head:tt $fuel:tt $state:tt
        { $(, $($path:ident)::+ $(<$($($lt:lifetime)? $($arg:ident)?),*>)?)+ $(,)? $(-> $error:ty)? { $($body:tt)* } }
    ) => {
        $crate::__wirewrap_extends! {
            @queue $head $fuel $state
            $([$($path)::+::__bindings] [$($path)::+] [$($($($lt)? $($arg)?),*)?];)+
            [$crate::__wirewrap_extends]; $(-> $error)? { $($body)* }
        }
    };
    (@queue $head:tt $fuel:tt $state:tt [$($first:tt)+] $path:tt $args:tt; $($queue:tt)+) => {
        $($first)+! { $head $fuel $state $path $args { $($queue)+ } }
    };

    // The usual forms, which go straight to the partial to save a step.
    ($head:tt $fuel:tt $state:tt { , $($path:ident)::+, $($rest:tt)* }) => {
        $($path)::+::__bindings! { $head $fuel $state [$($path)::+] [] { [$crate::__wirewrap_extends]; , $($rest)* } }
    };
    ($head:tt $fuel:tt $state:tt { , $($path:ident)::+ <$($lt:lifetime),+> $($rest:tt)* }) => {
        $($path)::+::__bindings! { $head $fuel $state [$($path)::+] [$($lt),+] { [$crate::__wirewrap_extends]; $($rest)* } }
    };
    (
        $head:tt $fuel:tt $state:tt
        { , $($path:ident)::+ <$a:lifetime, $b:lifetime, $c:lifetime $($rest:tt)* }
    ) => {
        $crate::__wirewrap_partial_path! { __wirewrap_include $head $fuel $state [] $($path)::+ <$a, $b, $c $($rest)* }
    };
    (
        $head:tt $fuel:tt $state:tt
        { , $($path:ident)::+ <$a:lifetime, $b:lifetime, $($($value:literal)? $({ $($x:tt)* })? $($ty:ty)?),*> $($rest:tt)* }
    ) => {
        $($path)::+::__bindings! {
            $head $fuel $state [$($path)::+] [$a, $b, $($($value)? $({ $($x)* })? $($ty)?),*]
            { [$crate::__wirewrap_extends]; $($rest)* }
        }
    };
    (
        $head:tt $fuel:tt $state:tt
        { , $($path:ident)::+ <$a:lifetime, $($($value:literal)? $({ $($x:tt)* })? $($ty:ty)?),*> $($rest:tt)* }
    ) => {
        $($path)::+::__bindings! {
            $head $fuel $state [$($path)::+] [$a, $($($value)? $({ $($x)* })? $($ty)?),*]
            { [$crate::__wirewrap_extends]; $($rest)* }
        }
    };
    ($head:tt $fuel:tt $state:tt { , $($path:ident)::+ <$lt:lifetime $($rest:tt)* }) => {
        $crate::__wirewrap_partial_path! { __wirewrap_include $head $fuel $state [] $($path)::+ <$lt $($rest)* }
    };
    (
        $head:tt $fuel:tt $state:tt
        { , $($path:ident)::+ <$($($value:literal)? $({ $($x:tt)* })? $($ty:ty)?),*> $($rest:tt)* }
    ) => {
        $($path)::+::__bindings! {
            $head $fuel $state [$($path)::+] [$($($value)? $({ $($x)* })? $($ty)?),*]
            { [$crate::__wirewrap_extends]; $($rest)* }
        }
    };
    ($head:tt $fuel:tt $state:tt { , $($rest:tt)* }) => {
        $crate::__wirewrap_partial_path! { __wirewrap_include $head $fuel $state [] $($rest)* }
    };

    ($head:tt $fuel:tt $state:tt { $($rest:tt)* }) => {
        $crate::__wirewrap_abandon! {
            $head
            "expected a header such as `struct Name<'a>: Sync extends Partial<'a> -> Error`, and then the bindings in braces\n"
            "help: each part is optional, and they come in this order; the bounds are `Sync`, `'static`, `Drop` and `Eager`; "
            "a `where` clause comes last"
        }
    };
}

/// `next head fuel state [::] Partial<arguments> ...`: any way to name a partial. It calls `next` with
/// `head fuel state [path] [arguments] { the rest }`.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_partial_path {
    ($next:ident $head:tt $fuel:tt $state:tt [] :: $($rest:tt)*) => {
        $crate::__wirewrap_partial_path! { $next $head $fuel $state [::] $($rest)* }
    };
    ($next:ident $head:tt $fuel:tt $state:tt [$($root:tt)?] $($path:ident)::+ $(::)? < $($rest:tt)*) => {
        $crate::__wirewrap_partial_path! { @args $next $head $fuel $state [$($root)? $($path)::+] [] $($rest)* }
    };
    // `<-` and `<<` are one token each.
    ($next:ident $head:tt $fuel:tt $state:tt [$($root:tt)?] $($path:ident)::+ $(::)? <- $($rest:tt)*) => {
        $crate::__wirewrap_partial_path! { @args $next $head $fuel $state [$($root)? $($path)::+] [] - $($rest)* }
    };
    ($next:ident $head:tt $fuel:tt $state:tt [$($root:tt)?] $($path:ident)::+ $(::)? << $($rest:tt)*) => {
        $crate::__wirewrap_partial_path! { @args $next $head $fuel $state [$($root)? $($path)::+] [] < $($rest)* }
    };
    ($next:ident $head:tt $fuel:tt $state:tt [$($root:tt)?] $($path:ident)::+, $($rest:tt)*) => {
        $crate::$next! { $head $fuel $state [$($root)? $($path)::+] [] { , $($rest)* } }
    };
    ($next:ident $head:tt $fuel:tt $state:tt [$($root:tt)?] $($path:ident)::+ -> $($rest:tt)*) => {
        $crate::$next! { $head $fuel $state [$($root)? $($path)::+] [] { -> $($rest)* } }
    };
    ($next:ident $head:tt $fuel:tt $state:tt [$($root:tt)?] $($path:ident)::+ where $($rest:tt)*) => {
        $crate::$next! { $head $fuel $state [$($root)? $($path)::+] [] { where $($rest)* } }
    };
    ($next:ident $head:tt $fuel:tt $state:tt [$($root:tt)?] $($path:ident)::+ { $($body:tt)* }) => {
        $crate::$next! { $head $fuel $state [$($root)? $($path)::+] [] { { $($body)* } } }
    };

    // A lifetime can begin a type, so the two cannot share a repetition.
    (@args $next:ident $head:tt $fuel:tt $state:tt $path:tt [$($done:tt)*] $($lt:lifetime),+ $(,)? > $($rest:tt)*) => {
        $crate::$next! { $head $fuel $state $path [$($done)* $($lt),+] { $($rest)* } }
    };
    (
        @args $next:ident $head:tt [$burnt:tt $($fuel:tt)*] $state:tt $path:tt [$($done:tt)*]
        $lt:lifetime, $($rest:tt)*
    ) => {
        $crate::__wirewrap_partial_path! { @args $next $head [$($fuel)*] $state $path [$($done)* $lt,] $($rest)* }
    };
    (@args $next:ident $head:tt $fuel:tt $state:tt $path:tt $done:tt $lt:lifetime $($rest:tt)*) => {
        $crate::__wirewrap_extends! { $head $fuel $state { $lt } }
    };
    (
        @args $next:ident $head:tt $fuel:tt $state:tt $path:tt [$($done:tt)*]
        $($($value:literal)? $({ $($x:tt)* })? $($ty:ty)?),* > $($rest:tt)*
    ) => {
        $crate::$next! { $head $fuel $state $path [$($done)* $($($value)? $({ $($x)* })? $($ty)?),*] { $($rest)* } }
    };

    ($(@args)? $next:ident $head:tt $fuel:tt $state:tt $($rest:tt)*) => {
        $crate::__wirewrap_extends! { $head $fuel $state { not a partial } }
    };
}

#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_include {
    ($head:tt $fuel:tt $state:tt [$($path:tt)*] $args:tt { $($rest:tt)* }) => {
        $($path)*::__bindings! { $head $fuel $state [$($path)*] $args { [$crate::__wirewrap_extends]; $($rest)* } }
    };
}

#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_skip {
    ($head:tt $fuel:tt $state:tt $path:tt $args:tt $rest:tt) => {
        $crate::__wirewrap_extends! { $head $fuel $state $rest }
    };
}

/// `head fuel carried predicates tokens { body }`. Nothing marks the end of the clause but the body.
///
/// What outlives what is kept apart, so that an impl can leave it to be implied: see `Entry`.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_where {
    ({ $($head:tt)* } $fuel:tt $carried:tt { $($predicates:tt)* } { $($body:tt)* }) => {
        $crate::__wirewrap_context! { { $($head)* $($predicates)*, } $fuel $carried { $($body)* } }
    };
    ($head:tt [] $($rest:tt)*) => {
        $crate::__wirewrap_abandon! { $head out of fuel }
    };
    (
        $head:tt [$one:tt $two:tt $($fuel:tt)*] $carried:tt { outlives: [$($outlives:tt)*], where: $where:tt }
        $a:lifetime: $b:lifetime, $c:lifetime: $d:lifetime, $e:lifetime: $f:lifetime, $g:lifetime: $h:lifetime, $($rest:tt)+
    ) => {
        $crate::__wirewrap_where! {
            $head [$($fuel)*] $carried { outlives: [$($outlives)* $a: $b, $c: $d, $e: $f, $g: $h,], where: $where } $($rest)+
        }
    };
    (
        $head:tt [$burnt:tt $($fuel:tt)*] $carried:tt { outlives: [$($outlives:tt)*], where: $where:tt }
        $a:lifetime: $b:lifetime, $c:lifetime: $d:lifetime, $($rest:tt)+
    ) => {
        $crate::__wirewrap_where! {
            $head [$($fuel)*] $carried { outlives: [$($outlives)* $a: $b, $c: $d,], where: $where } $($rest)+
        }
    };
    (
        $head:tt [$burnt:tt $($fuel:tt)*] $carried:tt { outlives: [$($outlives:tt)*], where: $where:tt }
        $lt:lifetime: $bound:lifetime $(+ $more:lifetime)*, $($rest:tt)+
    ) => {
        $crate::__wirewrap_where! {
            $head [$($fuel)*] $carried { outlives: [$($outlives)* $lt: $bound $(+ $more)*,], where: $where } $($rest)+
        }
    };
    ($head:tt $fuel:tt $carried:tt $predicates:tt $lt:lifetime: $bound:lifetime $(+ $more:lifetime)* { $($body:tt)* }) => {
        $crate::__wirewrap_where! { $head $fuel $carried $predicates $lt: $bound $(+ $more)*, { $($body)* } }
    };
    (
        $head:tt [$one:tt $two:tt $($fuel:tt)*] $carried:tt { outlives: $outlives:tt, where: [$($where:tt)*] }
        $a:tt $b:tt $c:tt $d:tt $e:tt $f:tt $g:tt $h:tt $i:tt $j:tt $k:tt $l:tt $m:tt $n:tt $o:tt $p:tt $($rest:tt)+
    ) => {
        $crate::__wirewrap_where! {
            $head [$($fuel)*] $carried
            { outlives: $outlives, where: [$($where)* $a $b $c $d $e $f $g $h $i $j $k $l $m $n $o $p] } $($rest)+
        }
    };
    (
        $head:tt [$burnt:tt $($fuel:tt)*] $carried:tt { outlives: $outlives:tt, where: [$($where:tt)*] }
        $a:tt $b:tt $c:tt $d:tt $e:tt $f:tt $g:tt $h:tt $($rest:tt)+
    ) => {
        $crate::__wirewrap_where! {
            $head [$($fuel)*] $carried { outlives: $outlives, where: [$($where)* $a $b $c $d $e $f $g $h] } $($rest)+
        }
    };
    (
        $head:tt [$burnt:tt $($fuel:tt)*] $carried:tt { outlives: $outlives:tt, where: [$($where:tt)*] }
        $a:tt $($rest:tt)+
    ) => {
        $crate::__wirewrap_where! { $head [$($fuel)*] $carried { outlives: $outlives, where: [$($where)* $a] } $($rest)+ }
    };
    ($head:tt $($rest:tt)*) => {
        $crate::__wirewrap_abandon! { $head "expected the bindings, in braces, after the `where` clause" }
    };
}
