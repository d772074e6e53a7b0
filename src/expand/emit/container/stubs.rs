//! Methods that say to call `start`. They are behind `Deref`, so that the user's own come first, and in a trait, so that
//! they have no bodies to check. A partial has a trait for its own names.

/// `generics Owner [sections] [own]`
#[doc(hidden)]
#[macro_export]
macro_rules! __wirewrap_too_early {
    (
        { [$($param:tt)*] [$($where:tt)*] } $Owner:tt [$({ $n:tt $At:tt $nest:tt [$($path:tt)*] $($section:tt)* })*] $own:tt
    ) => {
        #[allow(missing_docs, non_snake_case, unnameable_types)]
        pub trait __CallStartFirst: $($($path)*::__CallStartFirst +)* {
            $crate::__wirewrap_select! { named __wirewrap_too_early {} $own }
        }

        #[doc(hidden)]
        impl<$($param)*> __ww::Deref for $Owner where $($where)* {
            type Target = dyn __CallStartFirst;

            fn deref(&self) -> &Self::Target {
                __ww::ruled_out()
            }
        }

        #[allow(dead_code, missing_docs)]
        impl dyn __CallStartFirst {
            pub fn resolve<Key>(&self) -> Key where for<'__call> (): __ww::HasStarted<'__call> {
                __ww::ruled_out()
            }
        }
    };
    (
        {} $({ { id: { $name:tt $n:tt $($id:tt)* }, kind: { $kind:tt $Kind:tt $given:tt $($words:tt)* }, $($view:tt)* }
            $more:tt })*
    ) => {
        $(__wirewrap_holder! { $name $n __wirewrap_if_live { { $crate::__wirewrap_stub! { $given $name } } } })*
    };
}
