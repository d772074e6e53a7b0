//! The rest of the header: the partials, the error type and the `where` clause.

/// `head { 's predicates [records] } { , Partial<arguments> ... }`
///
/// Each partial's macro, written by `emit/export.rs`, adds its records to the state and goes on to the
/// next macro. It takes `head state [path] [arguments] { [next] its arguments; the rest }`.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_extends {
    (@start $head:tt $s:tt $predicates:tt $(:)? extends $($partials:tt)*) => {
        $crate::__wirewrap_extends! { $head { $s $predicates [] } { , $($partials)* } }
    };
    (@start $head:tt $s:tt $predicates:tt : { $($body:tt)* }) => {
        $crate::__wirewrap_extends! { $head { $s $predicates [] } { { $($body)* } } }
    };
    (@start $head:tt $s:tt $predicates:tt $($rest:tt)*) => {
        $crate::__wirewrap_extends! { $head { $s $predicates [] } { $($rest)* } }
    };

    // The end of the list.
    (
        { $($head:tt)* } { $s:tt { $($predicates:tt)* } $records:tt }
        { $(,)? $(-> $error:ty)? { $($body:tt)* } }
    ) => {
        $crate::__wirewrap_context! {
            { $($head)* self: $s, error: [$(($error))?], $($predicates)*, } $records
            { $($body)* }
        }
    };
    (
        { $($head:tt)* } { $s:tt $predicates:tt $records:tt }
        { $(,)? $(-> $error:ty)? where $($rest:tt)+ }
    ) => {
        $crate::__wirewrap_where! {
            { $($head)* self: $s, error: [$(($error))?], } $records $predicates $($rest)+
        }
    };

    // A partial under `#[cfg]`.
    ($head:tt $state:tt { , $(#[cfg $cfg:tt])+ $first:ident $($rest:tt)* }) => {
        $crate::__wirewrap_extends! { @cfg [$($cfg)+] $head $state $first $($rest)* }
    };
    ($head:tt $state:tt { , $(#[cfg $cfg:tt])+ :: $($rest:tt)* }) => {
        $crate::__wirewrap_extends! { @cfg [$($cfg)+] $head $state :: $($rest)* }
    };
    (@cfg [$($cfg:tt)+] $head:tt $state:tt $($rest:tt)*) => {
        #[cfg(all($(all $cfg),+))]
        $crate::__wirewrap_partial_path! { __wirewrap_include $head $state [] $($rest)* }
        #[cfg(not(all($(all $cfg),+)))]
        $crate::__wirewrap_partial_path! { __wirewrap_skip $head $state [] $($rest)* }
    };

    // With no more than names for arguments, each partial calls the next.
    (
        $head:tt $state:tt
        { $(, $($path:ident)::+ $(<$($($lt:lifetime)? $($arg:ident)?),*>)?)+ $(,)? $(-> $error:ty)? { $($body:tt)* } }
    ) => {
        $crate::__wirewrap_extends! {
            @queue $head $state
            $([$($path)::+::__bindings] [$($path)::+] [$($($($lt)? $($arg)?),*)?];)+
            [$crate::__wirewrap_extends]; $(-> $error)? { $($body)* }
        }
    };
    (@queue $head:tt $state:tt [$($first:tt)+] $path:tt $args:tt; $($queue:tt)+) => {
        $($first)+! { $head $state $path $args { $($queue)+ } }
    };

    // The usual forms, which go straight to the partial to save a step.
    ($head:tt $state:tt { , $($path:ident)::+, $($rest:tt)* }) => {
        $($path)::+::__bindings! { $head $state [$($path)::+] [] { [$crate::__wirewrap_extends]; , $($rest)* } }
    };
    ($head:tt $state:tt { , $($path:ident)::+ <$($lt:lifetime),+> $($rest:tt)* }) => {
        $($path)::+::__bindings! { $head $state [$($path)::+] [$($lt),+] { [$crate::__wirewrap_extends]; $($rest)* } }
    };
    (
        $head:tt $state:tt
        { , $($path:ident)::+ <$a:lifetime, $b:lifetime, $c:lifetime $($rest:tt)* }
    ) => {
        $crate::__wirewrap_partial_path! { __wirewrap_include $head $state [] $($path)::+ <$a, $b, $c $($rest)* }
    };
    (
        $head:tt $state:tt
        { , $($path:ident)::+ <$a:lifetime, $b:lifetime, $($($value:literal)? $({ $($x:tt)* })? $($ty:ty)?),*> $($rest:tt)* }
    ) => {
        $($path)::+::__bindings! {
            $head $state [$($path)::+] [$a, $b, $($($value)? $({ $($x)* })? $($ty)?),*]
            { [$crate::__wirewrap_extends]; $($rest)* }
        }
    };
    (
        $head:tt $state:tt
        { , $($path:ident)::+ <$a:lifetime, $($($value:literal)? $({ $($x:tt)* })? $($ty:ty)?),*> $($rest:tt)* }
    ) => {
        $($path)::+::__bindings! {
            $head $state [$($path)::+] [$a, $($($value)? $({ $($x)* })? $($ty)?),*]
            { [$crate::__wirewrap_extends]; $($rest)* }
        }
    };
    ($head:tt $state:tt { , $($path:ident)::+ <$lt:lifetime $($rest:tt)* }) => {
        $crate::__wirewrap_partial_path! { __wirewrap_include $head $state [] $($path)::+ <$lt $($rest)* }
    };
    (
        $head:tt $state:tt
        { , $($path:ident)::+ <$($($value:literal)? $({ $($x:tt)* })? $($ty:ty)?),*> $($rest:tt)* }
    ) => {
        $($path)::+::__bindings! {
            $head $state [$($path)::+] [$($($value)? $({ $($x)* })? $($ty)?),*]
            { [$crate::__wirewrap_extends]; $($rest)* }
        }
    };
    ($head:tt $state:tt { , $($rest:tt)* }) => {
        $crate::__wirewrap_partial_path! { __wirewrap_include $head $state [] $($rest)* }
    };

    ($head:tt $state:tt { $($rest:tt)* }) => {
        $crate::__wirewrap_abandon! {
            $head
            "expected a header such as `struct Name<'a>: Sync extends Partial<'a> -> Error`, and then the bindings in braces\n"
            "help: each part is optional, and they come in this order; the bounds are `Sync`, `'static`, `Drop`, `Eager` "
            "and `Replaceable`; "
            "a `where` clause comes last"
        }
    };
}

/// `next head state [::] Partial<arguments> ...`: any way to name a partial. It calls `next` with
/// `head state [path] [arguments] { the rest }`.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_partial_path {
    ($next:ident $head:tt $state:tt [] :: $($rest:tt)*) => {
        $crate::__wirewrap_partial_path! { $next $head $state [::] $($rest)* }
    };
    ($next:ident $head:tt $state:tt [$($root:tt)?] $($path:ident)::+ $(::)? < $($rest:tt)*) => {
        $crate::__wirewrap_partial_path! { @args $next $head $state [$($root)? $($path)::+] [] $($rest)* }
    };
    // `<-` and `<<` are one token each.
    ($next:ident $head:tt $state:tt [$($root:tt)?] $($path:ident)::+ $(::)? <- $($rest:tt)*) => {
        $crate::__wirewrap_partial_path! { @args $next $head $state [$($root)? $($path)::+] [] - $($rest)* }
    };
    ($next:ident $head:tt $state:tt [$($root:tt)?] $($path:ident)::+ $(::)? << $($rest:tt)*) => {
        $crate::__wirewrap_partial_path! { @args $next $head $state [$($root)? $($path)::+] [] < $($rest)* }
    };
    ($next:ident $head:tt $state:tt [$($root:tt)?] $($path:ident)::+, $($rest:tt)*) => {
        $crate::$next! { $head $state [$($root)? $($path)::+] [] { , $($rest)* } }
    };
    ($next:ident $head:tt $state:tt [$($root:tt)?] $($path:ident)::+ -> $($rest:tt)*) => {
        $crate::$next! { $head $state [$($root)? $($path)::+] [] { -> $($rest)* } }
    };
    ($next:ident $head:tt $state:tt [$($root:tt)?] $($path:ident)::+ where $($rest:tt)*) => {
        $crate::$next! { $head $state [$($root)? $($path)::+] [] { where $($rest)* } }
    };
    ($next:ident $head:tt $state:tt [$($root:tt)?] $($path:ident)::+ { $($body:tt)* }) => {
        $crate::$next! { $head $state [$($root)? $($path)::+] [] { { $($body)* } } }
    };

    // A lifetime can begin a type, so the two cannot share a repetition.
    (@args $next:ident $head:tt $state:tt $path:tt [$($done:tt)*] $($lt:lifetime),+ $(,)? > $($rest:tt)*) => {
        $crate::$next! { $head $state $path [$($done)* $($lt),+] { $($rest)* } }
    };
    (
        @args $next:ident $head:tt $state:tt $path:tt [$($done:tt)*]
        $lt:lifetime, $($rest:tt)*
    ) => {
        $crate::__wirewrap_partial_path! { @args $next $head $state $path [$($done)* $lt,] $($rest)* }
    };
    (@args $next:ident $head:tt $state:tt $path:tt $done:tt $lt:lifetime $($rest:tt)*) => {
        $crate::__wirewrap_extends! { $head $state { $lt } }
    };
    (
        @args $next:ident $head:tt $state:tt $path:tt [$($done:tt)*]
        $($($value:literal)? $({ $($x:tt)* })? $($ty:ty)?),* > $($rest:tt)*
    ) => {
        $crate::$next! { $head $state $path [$($done)* $($($value)? $({ $($x)* })? $($ty)?),*] { $($rest)* } }
    };

    ($(@args)? $next:ident $head:tt $state:tt $($rest:tt)*) => {
        $crate::__wirewrap_extends! { $head $state { not a partial } }
    };
}

#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_include {
    ($head:tt $state:tt [$($path:tt)*] $args:tt { $($rest:tt)* }) => {
        $($path)*::__bindings! { $head $state [$($path)*] $args { [$crate::__wirewrap_extends]; $($rest)* } }
    };
}

#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_skip {
    ($head:tt $state:tt $path:tt $args:tt $rest:tt) => {
        $crate::__wirewrap_extends! { $head $state $rest }
    };
}

/// `head carried predicates tokens { body }`. Nothing marks the end of the clause but the body.
///
/// What outlives what is kept apart, so that an impl can leave it to be implied: see `Entry`.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_where {
    ({ $($head:tt)* } $carried:tt { $($predicates:tt)* } { $($body:tt)* }) => {
        $crate::__wirewrap_context! { { $($head)* $($predicates)*, } $carried { $($body)* } }
    };
    (
        $head:tt $carried:tt { outlives: [$($outlives:tt)*], where: $where:tt }
        $a:lifetime: $b:lifetime, $c:lifetime: $d:lifetime, $e:lifetime: $f:lifetime, $g:lifetime: $h:lifetime, $($rest:tt)+
    ) => {
        $crate::__wirewrap_where! {
            $head $carried { outlives: [$($outlives)* $a: $b, $c: $d, $e: $f, $g: $h,], where: $where } $($rest)+
        }
    };
    (
        $head:tt $carried:tt { outlives: [$($outlives:tt)*], where: $where:tt }
        $a:lifetime: $b:lifetime, $c:lifetime: $d:lifetime, $($rest:tt)+
    ) => {
        $crate::__wirewrap_where! {
            $head $carried { outlives: [$($outlives)* $a: $b, $c: $d,], where: $where } $($rest)+
        }
    };
    (
        $head:tt $carried:tt { outlives: [$($outlives:tt)*], where: $where:tt }
        $lt:lifetime: $bound:lifetime $(+ $more:lifetime)*, $($rest:tt)+
    ) => {
        $crate::__wirewrap_where! {
            $head $carried { outlives: [$($outlives)* $lt: $bound $(+ $more)*,], where: $where } $($rest)+
        }
    };
    ($head:tt $carried:tt $predicates:tt $lt:lifetime: $bound:lifetime $(+ $more:lifetime)* { $($body:tt)* }) => {
        $crate::__wirewrap_where! { $head $carried $predicates $lt: $bound $(+ $more)*, { $($body)* } }
    };
    (
        $head:tt $carried:tt { outlives: $outlives:tt, where: [$($where:tt)*] }
        $a:tt $b:tt $c:tt $d:tt $e:tt $f:tt $g:tt $h:tt $i:tt $j:tt $k:tt $l:tt $m:tt $n:tt $o:tt $p:tt $($rest:tt)+
    ) => {
        $crate::__wirewrap_where! {
            $head $carried
            { outlives: $outlives, where: [$($where)* $a $b $c $d $e $f $g $h $i $j $k $l $m $n $o $p] } $($rest)+
        }
    };
    (
        $head:tt $carried:tt { outlives: $outlives:tt, where: [$($where:tt)*] }
        $a:tt $b:tt $c:tt $d:tt $e:tt $f:tt $g:tt $h:tt $($rest:tt)+
    ) => {
        $crate::__wirewrap_where! {
            $head $carried { outlives: $outlives, where: [$($where)* $a $b $c $d $e $f $g $h] } $($rest)+
        }
    };
    (
        $head:tt $carried:tt { outlives: $outlives:tt, where: [$($where:tt)*] }
        $a:tt $($rest:tt)+
    ) => {
        $crate::__wirewrap_where! { $head $carried { outlives: $outlives, where: [$($where)* $a] } $($rest)+ }
    };
    ($head:tt $($rest:tt)*) => {
        $crate::__wirewrap_abandon! { $head "expected the bindings, in braces, after the `where` clause" }
    };
}
