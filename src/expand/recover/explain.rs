//! Finding what is wrong with a binding that the grammar refuses, by asking it about mended shapes.
//!
//! Each question takes two macro calls, and should take no more: Cargo cannot parse an error that is more than about 60
//! macros deep, and passes it on as raw text.

/// `{ grammar name [kind words] [:] [=] [others] }`: a statement that fails if the grammar refuses the shape.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_explain {
    ({ $grammar:ident $name:tt [$($kind:tt)*] [$($typed:tt)?] [$($made:tt)?] [$($other:tt)*] }) => {
        $crate::__wirewrap_mend! {
            invalid [] {
                $grammar $name [$($kind)*] [$($other)*] _
                fine           { $($kind)* $($typed)? $($made)? [$($other)*] }
                HasType        { $($kind)* : $($made)? [$($other)*] }
                NoType         { $($kind)* $($made)? [$($other)*] }
                HasConstructor { $($kind)* $($typed)? = [$($other)*] }
                NoConstructor  { $($kind)* $($typed)? [$($other)*] }
                [: =]          { $($kind)* : = [] }
                [:]            { $($kind)* : [] }
                [=]            { $($kind)* = [] }
                []             { $($kind)* [] }
            }
        }
    };
}

/// `verdict { grammar name [kind] [others] tried $(mistake shape)* }`: tries the shapes until one is valid.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_mend {
    (invalid [] { $grammar:ident $name:tt $kind:tt $others:tt $tried:tt $mistake:tt $shape:tt $($rest:tt)* }) => {
        $crate::$grammar! { __wirewrap_mend { $grammar $name $kind $others $mistake $($rest)* } [] $shape }
    };
    (invalid [] { $grammar:ident $name:tt [input __results] $others:tt $tried:tt }) => {
        $crate::__wirewrap_mistake!(NamesInput $name);
    };
    (invalid [] { $grammar:ident $name:tt $kind:tt [part $($other:tt)*] $tried:tt }) => {
        $crate::__wirewrap_mistake!(OnePartKind $name);
    };
    (invalid [] { $grammar:ident $name:tt $kind:tt $others:tt $tried:tt }) => { $crate::__wirewrap_mistake!(OneKind $name); };
    ([$row:tt] { $grammar:ident $name:tt $kind:tt $others:tt fine $($rest:tt)* }) => {};
    ([$row:tt] { $grammar:ident $name:tt $kind:tt $others:tt $mistake:ident $($rest:tt)* }) => {
        $crate::__wirewrap_mistake!($mistake $name);
    };
    // The kind exists, so the fault is in one of the other words.
    ([$row:tt] { $grammar:ident $name:tt $kind:tt $others:tt $pieces:tt $($rest:tt)* }) => {
        $crate::__wirewrap_refused! { [$row] { $grammar $name $kind $pieces _ $others } }
    };
}

/// `verdict { grammar name [kind] [: =] tried [others] }`: tries the words one by one until one is invalid.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_refused {
    ([$row:tt] { $grammar:ident $name:tt [$($kind:tt)*] [$($piece:tt)*] $tried:tt [$word:tt $($later:tt)*] }) => {
        $crate::$grammar! {
            __wirewrap_refused { $grammar $name [$($kind)*] [$($piece)*] $word [$($later)*] } [] { $($kind)* $($piece)* [$word] }
        }
    };
    ([$row:tt] { $grammar:ident $name:tt $kind:tt $pieces:tt $tried:tt [] }) => { $crate::__wirewrap_mistake!(SaidOnce $name); };
    (invalid [] { $grammar:ident $name:tt [$($kind:tt)*] $pieces:tt $word:tt $later:tt }) => {
        $crate::__wirewrap_refused! { @spell $name [] $word [$($kind)*] }
    };

    // Each is shown as the name of a type parameter.
    (@spell $name:tt [$word:ident $kind:ident]) => { $crate::__wirewrap_mistake!(SuitsKind $name $word $kind); };
    (@spell $name:tt [] try $kind:tt) => { $crate::__wirewrap_refused! { @spell $name [r#try] $kind } };
    (@spell $name:tt [] async $kind:tt) => { $crate::__wirewrap_refused! { @spell $name [r#async] $kind } };
    (@spell $name:tt [] override $kind:tt) => { $crate::__wirewrap_refused! { @spell $name [r#override] $kind } };
    (@spell $name:tt [] as $kind:tt) => { $crate::__wirewrap_refused! { @spell $name [r#as] $kind } };
    (@spell $name:tt [] part $kind:tt) => { $crate::__wirewrap_mistake!(PartKind $name); };
    (@spell $name:tt [] $word:ident $kind:tt) => { $crate::__wirewrap_refused! { @spell $name [$word] $kind } };
    (@spell $name:tt [$word:tt] []) => { $crate::__wirewrap_refused! { @spell $name [$word singleton] } };
    (@spell $name:tt [$word:tt] [__results]) => { $crate::__wirewrap_refused! { @spell $name [$word pattern] } };
    (@spell $name:tt [$word:tt] [const]) => { $crate::__wirewrap_refused! { @spell $name [$word r#const] } };
    (@spell $name:tt [$word:tt] [mut]) => { $crate::__wirewrap_refused! { @spell $name [$word r#mut] } };
    (@spell $name:tt [$word:tt] [$(input)? move]) => { $crate::__wirewrap_refused! { @spell $name [$word r#move] } };
    (@spell $name:tt [$word:tt] [alias shared]) => { $crate::__wirewrap_refused! { @spell $name [$word shared_alias] } };
    (@spell $name:tt [$word:tt] [$(list)? needs $($counted:tt)?]) => {
        $crate::__wirewrap_refused! { @spell $name [$word needs] }
    };
    (@spell $name:tt [$word:tt] [$kind:tt $($qualifier:tt)+]) => { $crate::__wirewrap_refused! { @spell $name [$word $kind] } };
    (@spell $name:tt [$word:tt] [$kind:tt]) => { $crate::__wirewrap_refused! { @spell $name [$word $kind] } };
}
