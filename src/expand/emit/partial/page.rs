//! A partial's page in rustdoc.

/// `$([role name [[docs] [words name] [Type as Key]]])*`: what the partial's page says of its contents.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_page {
    // [section Inner []] [needs baud [[] [needs baud] [(u32)]]] [binds uart [[docs] [try uart] [(Uart)]]]
    ($([
        $(section $extended:tt [])? $(omits $omit:tt $line:tt)? $(results $first:tt $pattern:tt)? $(needs $need:tt $needed:tt)?
        $(stores $storage:tt $stored:tt)? $(override $override:tt $overriding:tt)? $(binds $binding:tt $bound:tt)?
    ])*) => {
        $crate::__private::concat!(
            $($("\n\nIt includes the partial `", $crate::__private::stringify!($extended), "`.",)?)*
            $crate::__wirewrap_page!(@list "Needs" $($($needed)?)*),
            $crate::__wirewrap_page!(@list "Provides" $($($overriding)? $($bound)?)*),
        )
    };
    (@piece $before:literal [] $after:literal) => { "" };
    (@piece $before:literal [$($token:tt)+] $after:literal) => {
        $crate::__private::concat!($before, $crate::__private::stringify!($($token)+), $after)
    };
    (@list $heading:literal $([])*) => { "" };
    (
        @list $heading:literal $([])*
        $([[$(#[doc $(($($other:tt)*))? $(= $text:expr)?])*] [$($word:tt)+] [$(($ty:ty) $(as ($key:ty))?)?]] $([])*)+
    ) => {
        $crate::__private::concat!(
            "\n\n# ", $heading,
            $(
                "\n\n```text\n", $crate::__private::stringify!($($word)+),
                $(": ", $crate::__private::stringify!($ty), $(" as ", $crate::__private::stringify!($key),)?)?
                "\n```\n", $($($text, "\n",)?)*
            )+
        )
    };
}
