//! The manual. Begin with the [`tutorial`]; `internals` and `expansion` are for contributors.

/// Makes a module of each page in `docs/`, which also runs its code as doctests.
///
/// A page links to another with a label that it defines as a file name. Markdown keeps the first
/// definition of a label, so those put before the page lead to the modules instead. A figure is
/// drawn after its page, because rustdoc does not draw Mermaid.
macro_rules! pages {
    ($($page:ident $(+ $figure:literal)?)*) => {
        pages! {
            @each { concat!($("[", stringify!($page), "]: crate::manual::", stringify!($page), "\n"),*) }
            $($page $(+ $figure)?)*
        }
    };
    (@each { $links:expr } $($page:ident $(+ $figure:literal)?)*) => {$(
        #[doc = $links]
        #[doc = include_str!(concat!("../docs/", stringify!($page), ".md"))]
        $(#[doc = include_str!(concat!("../docs/", $figure))])?
        pub mod $page {}
    )*};
}

pages! {
    tutorial language composition lifecycle recipes testing embedded services crates errors upgrading performance
    comparison internals + "graph.svg" expansion
}

#[cfg(doctest)]
#[doc = include_str!("../README.md")]
mod readme {}
