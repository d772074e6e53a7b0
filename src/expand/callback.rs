//! How a partial, sound or broken, offers its records to hosts.

/// `Name [#[macro_export]] arms`: the macro that hosts call as `Name::__bindings!`. Only
/// `#[macro_export]` takes a macro to another crate, and that puts it at the crate's root too.
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_callback {
    ($name:ident [] $($arm:tt)*) => {
        #[allow(unused_macros, unused_macro_rules)]
        macro_rules! __wirewrap_records_of_partial { $($arm)* }
        #[allow(unused_imports)]
        pub(crate) use __wirewrap_records_of_partial as __bindings;
    };
    ($name:ident [#[macro_export]] $($arm:tt)*) => {
        mod __export {
            #[doc(hidden)]
            #[macro_export]
            macro_rules! $name { $($arm)* }
            pub use $name as __bindings;
        }
        #[doc(hidden)]
        pub use __export::__bindings;
    };
}
