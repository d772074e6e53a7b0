//! `(a: A, move b: B) = constructor;` and `Board { a: A, .. } = constructor;` have several results.
//!
//! The pattern is a record with the constructor. Its parts follow it, as records of their own kinds
//! whose cells it fills.

#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_results {
    (decl $asks:tt $decl:tt) => { $crate::__wirewrap_move!(decl $asks $decl) };

    (cell $afters:tt $binding:tt, built: lazy [], $($rest:tt)*) => { __cells::Once<()> };
    (empty() $binding:tt, built: lazy [], $($rest:tt)*) => { __cells::once() };

    (
        fill($parts:tt) $cell:tt, built: $when:ident $start:tt, by: ($root:tt, $function:tt), form: $form:ident,
        for: { $name:tt $n:tt $($binding:tt)* }
    ) => {
        __ww::Scatter::<{ __ww::last_part(__DECLS, $n) }, _>::scatter($root, $parts)
    };
    (step $args:tt $cell:tt, built: lazy [], by: ($root:tt, $function:tt), $($rest:tt)*) => {{
        $cell.get_or_init(move || {
            let __parts = __ww::build($root, $function);
            $crate::__wirewrap_results!(fill(__parts) $cell, built: lazy [], by: ($root, $function), $($rest)*)
        });
        __ww::Ok(())
    }};
    (step $($rest:tt)*) => { $crate::__wirewrap_build! { __wirewrap_results $($rest)* } };

    ($($question:tt)*) => { $crate::__wirewrap_transient! { $($question)* } };
}

/// `generics [$(found)*]`: stores each part, or drops it if it has been replaced.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_scatter {
    ($generics:tt [$($found:tt)*]) => { $($crate::__wirewrap_scatter! { @part $generics $found $found })* };
    (
        @part { [$($param:tt)*] [$($arg:tt)*] [$($where:tt)*] } $found:tt
        {
            id: { $name:tt $n:tt $($id:tt)* },
            row: { $given:tt $named:tt $Kind:tt $when:tt, route: $route:tt, types: { $T:tt $V:tt $K:tt }, $($row:tt)* },
            body: $body:tt
        }
    ) => {
        impl<$($param)* __Earlier> __ww::Scatter<$n, __ww::Parts<__Earlier, $T>> for __Table<$($arg)*>
        where
            Self: __ww::Scatter<{ $n - 1 }, __Earlier>,
            $($where)*
        {
            #[inline(always)]
            fn scatter(self, __ww::Parts(__earlier, __value): __ww::Parts<__Earlier, $T>) {
                __ww::Scatter::<{ $n - 1 }, __Earlier>::scatter(self, __earlier);
                $crate::__wirewrap_unless_replaced!($found { $crate::__wirewrap_ask!({ fill(__value) on self } $found) } else {});
            }
        }
    };
}

/// `question number root answer`: a part's answer, once its pattern has been built if the question needs that.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_part {
    (fill $n:tt $root:tt $($answer:tt)*) => { $($answer)* };
    ($(get)? $(kept)? $n:literal $root:tt $($answer:tt)*) => {{
        __ww::lazy_step::<{ __RECORDS.lazy_step($n) }, __Scope, _>($root);
        let __answer = $($answer)*;
        __answer
    }};
}
