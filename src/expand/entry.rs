//! The two public macros.

/// Declares a container: a struct that builds the listed bindings and hands them to each other.
///
/// ```
/// trait Logger {}
/// struct Console;
/// impl Logger for Console {}
/// struct Users<'a>(&'a dyn Logger, u8);
///
/// wirewrap::container! {
///     struct App<'a> {
///         const retries: u8 = 3;
///         logger: Console as dyn Logger = || Console;
///         users: Users<'a> = Users;
///     }
/// }
///
/// let app = App::new();
/// assert_eq!(app.users().1, 3);
/// ```
///
/// The [language reference](crate::manual::language) has every word, clause and header.
#[macro_export]
macro_rules! container {
    ($(#$attr:tt)* $vis:vis struct $name:ident $($rest:tt)*) => {
        $crate::__wirewrap_declaration! { { container $name [$vis] [] [] } [$(#$attr)*] $($rest)* }
    };
    ($($other:tt)*) => {
        $crate::__private::compile_error! { "expected one declaration, such as `pub struct App<'a> { name: Type = Type::new; }`" }
    };
}

/// Declares a partial: bindings that containers and other partials take in with `extends`.
///
/// ```
/// struct Uart(u32);
///
/// wirewrap::partial! {
///     struct Serial {
///         needs baud: u32;
///         uart: Uart = Uart;
///     }
/// }
///
/// wirewrap::container! {
///     struct App extends Serial {
///         const baud: u32 = 9600;
///     }
/// }
///
/// assert_eq!(App::new().uart().0, 9600);
/// ```
///
/// See [partials and children](crate::manual::composition).
#[macro_export]
macro_rules! partial {
    // A partial is a module. What is in it must be exactly as visible as the partial, or its
    // bindings could not have private types.
    (@visible $inner:tt $export:tt $attrs:tt $vis:tt $name:ident $($rest:tt)*) => {
        $crate::__wirewrap_declaration! { { partial $name $vis $inner $export } $attrs $($rest)* }
    };
    ($(#$attr:tt)* $(pub(self))? struct $($rest:tt)+) => {
        $crate::partial! { @visible [pub(super)] [] [$(#$attr)*] [] $($rest)+ }
    };
    ($(#$attr:tt)* pub($(in)? super $(::$up:ident)*) struct $($rest:tt)+) => {
        $crate::partial! { @visible [pub(in super::super $(::$up)*)] [] [$(#$attr)*] [pub(in super $(::$up)*)] $($rest)+ }
    };
    ($(#$attr:tt)* pub $within:tt struct $($rest:tt)+) => {
        $crate::partial! { @visible [pub $within] [] [$(#$attr)*] [pub $within] $($rest)+ }
    };
    ($(#$attr:tt)* $vis:vis struct $($rest:tt)+) => {
        $crate::partial! { @visible [pub] [#[macro_export]] [$(#$attr)*] [$vis] $($rest)+ }
    };
    ($($other:tt)*) => {
        $crate::__private::compile_error! {
            "expected one declaration, such as `pub struct Logging<'a> { name: Type = Type::new; }`"
        }
    };
}
