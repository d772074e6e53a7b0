//! The manual. Its pages are the files in `docs/`.

/// Makes a module of each page, which also runs its code as doctests.
///
/// A page links to another with a label that it defines as a file name. Markdown keeps the first
/// definition of a label, so those put before the page lead to the modules instead.
macro_rules! pages {
    ($($page:ident)*) => {
        pages! { @each { concat!($("[", stringify!($page), "]: crate::manual::", stringify!($page), "\n"),*) } $($page)* }
    };
    (@each { $links:expr } $($page:ident)*) => {$(
        #[doc = $links]
        #[doc = include_str!(concat!("../docs/", stringify!($page), ".md"))]
        pub mod $page {}
    )*};
}

pages! { language composition lifecycle testing embedded comparison }

#[cfg(doctest)]
#[doc = include_str!("../README.md")]
mod readme {}
