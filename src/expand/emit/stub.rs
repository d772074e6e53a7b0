//! What stands for an accessor until its container has started: a method that says to call `start`.

/// `given name`
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_stub {
    (nothing $name:tt) => {};
    (needed $name:tt) => {};
    ($given:ident $name:tt) => {
        fn $name(&self) -> <() as __ww::HasStarted<'static>>::Value
        where
            for<'__call> (): __ww::HasStarted<'__call>;
    };
}
