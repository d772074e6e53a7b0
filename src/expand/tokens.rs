//! Conditions on tokens, for all the other macros.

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
