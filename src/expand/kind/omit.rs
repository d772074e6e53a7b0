//! `omit name;` leaves out a partial's binding, step or need. It wins its name as an override does,
//! and has nothing to give. The graph check refuses an edge to it.

/// A section and a need are records with nothing in them too.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_omit {
    (edges $n:tt (__ww::Row::Imported($k:tt))) => { __ww::Row::Imported($k) };
    (edges $n:tt $row:tt) => { __ww::NO_EDGES };
    (maker $mode:ident $recipe:tt) => {};
    (step $($rest:tt)*) => { __ww::Ok(()) };

    ($($question:tt)*) => { $crate::__wirewrap_transient! { $($question)* } };
}

/// `found { tokens }`: the tokens, unless the record is omitted.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_unless_omitted {
    ($then:tt { id: { $name:tt $n:tt omits $from:tt } $($view:tt)* }) => {};
    ({ then $($then:tt)* } { id: $id:tt $($view:tt)* }) => { $($then)* };
    ({ id: $id:tt $($view:tt)* } { $($then:tt)* }) => {
        $crate::__wirewrap_in_use! { __wirewrap_unless_omitted { then $($then)* } { id: $id } }
    };
}

/// `generics [records]?`: which records `resolve` and `inherit` may reach. Without any `omit` they are not
/// passed, and that is all of them.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_present {
    ({ [$($param:tt)*] [$($arg:tt)*] [$($where:tt)*] }) => {
        impl<$($param)* __Path> __ww::Present<__Path> for __Table<$($arg)*> where $($where)* {}
    };
    ($generics:tt [$({ $n:tt $found:tt $($view:tt)* })*]) => {
        $($crate::__wirewrap_unless_omitted! { $found { $crate::__wirewrap_present! { @record $generics $found } } })*
    };
    (@record $generics:tt { id: { $name:tt $n:tt $(needs)? $(results)? $(section)? [$($from:tt)?] }, $($view:tt)* }) => {};
    (@record { [$($param:tt)*] [$($arg:tt)*] [$($where:tt)*] } { id: $id:tt, row: $row:tt, body: $body:tt }) => {
        impl<$($param)*> __ww::Present<$crate::__wirewrap_route!(() $row)> for __Table<$($arg)*> where $($where)* {}
    };
}
