//! Conditions on tokens, and reversing a list, for all the other macros.

/// `[list] { tokens } else { tokens }`
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_if_any {
    ([] $then:tt else { $($else:tt)* }) => { $($else)* };
    ([$($any:tt)+] { $($then:tt)* } else $else:tt) => { $($then)* };
}

/// `[type parameters] { tokens } else { tokens }`: what has type parameters only a host can evaluate.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_concrete {
    ([] { $($then:tt)* } else $else:tt) => { $($then)* };
    ([$($param:tt)+] $then:tt else { $($else:tt)* }) => { $($else)* };
}

/// `next [items] [reversed] arguments`: calls `next! { [items, reversed] arguments }`.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_reverse {
    ($next:ident [$($last:tt)?] [$($done:tt)*] $args:tt) => { $crate::$next! { [$($last)? $($done)*] $args } };
    (
        $next:ident
        [
            $a:tt $b:tt $c:tt $d:tt $e:tt $f:tt $g:tt $h:tt $i:tt $j:tt $k:tt $l:tt $m:tt $n:tt $o:tt $p:tt $($rest:tt)*
        ]
        [$($done:tt)*] $args:tt
    ) => {
        $crate::__wirewrap_reverse! { $next [$($rest)*] [$p $o $n $m $l $k $j $i $h $g $f $e $d $c $b $a $($done)*] $args }
    };
    ($next:ident [$a:tt $b:tt $($c:tt $($d:tt $($rest:tt)*)?)?] [$($done:tt)*] $args:tt) => {
        $crate::__wirewrap_reverse! { $next [$($($($rest)*)?)?] [$($($d)? $c)? $b $a $($done)*] $args }
    };
}
