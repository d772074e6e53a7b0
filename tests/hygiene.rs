//! The macros work whatever surrounds them. What takes a crate of its own is in tests/crates.

extern crate alloc;
extern crate wirewrap as di;

#[path = "crates/everything/src/services.rs"]
pub mod services;

/// Every feature, where nothing that the expansion might lean on means what it should.
pub mod hostile {
    #[no_implicit_prelude]
    #[allow(dead_code, nonstandard_style, unused_macros)]
    pub mod wiring {
        macro_rules! decoys {
            (types: $($ty:ident)*; macros: $($mac:ident)*; constants: $($constant:ident)*; functions: $($function:ident)*;) => {
                $(struct $ty;)*
                $(macro_rules! $mac { (not this one) => {}; })*
                $(const $constant: () = ();)*
                $(fn $function() {})*
            };
        }

        decoys! {
            types:
                core std wirewrap Option Some None Result Ok Err bool Copy Clone Sized Send Sync Drop Default From Into Fn FnOnce
                Future Deref Debug Infallible PhantomData OnceCell Arc Vec alloc MaybeUninit Eager
                // Our helpers and type parameters.
                Graph Deferred Provides Started Unstarted StartError ShutdownError Parts Scope Lookup Entry Layout Built Build Convert Dispose Decl Row
                Kind Probe Absent Nobody Hook Phase Turn Attempt Link At Own Keyed Site H X P Job Other Key Type Value Target Inner;
            macros: panic assert unreachable stringify concat compile_error write matches cfg container partial;
            // Our locals, which as patterns would match these.
            constants:
                attempt container edges error failure host item items made message n order out result rows scope site slot this
                turn _turn value GRAPH NAME DECLS ROWS NONE EMPTY;
            functions: drop zip wire then share take inherit dispose started graph debug;
        }

        ::core::include!("crates/everything/src/wiring.rs");
    }

    mod checks {
        include!("crates/everything/src/checks.rs");
    }
}

#[test]
fn declarations_may_have_raw_names() {
    #![allow(non_camel_case_types)]
    wirewrap::partial! {
        struct r#mod {
            const size: u8 = 1;
        }
    }
    wirewrap::container! {
        struct r#type extends r#mod {}
    }
    assert_eq!(r#type::new().size(), 1);
    assert_eq!(r#type::GRAPH.to_string(), "type\n  size: u8 (const, from mod)\n");
}

macro_rules! type_names {
    ($($name:ident)*) => {$(paste::paste! {
        #[test]
        fn [<a_service_a_parameter_and_a_declaration_may_be_named_ $name:snake>]() {
            {
                #[derive(Default)]
                struct $name(u8);
                wirewrap::partial! {
                    struct Generic<$name> where $name: Default {
                        made: $name = $name::default;
                    }
                }
                wirewrap::container! {
                    struct App extends Generic<$name> {
                        eager move next: u8 = |made: &$name| made.0 + 1;
                    }
                }
                let app = App::new();
                assert_eq!((app.start().resolve::<&$name>().0, app.start().next()), (0, Some(1)));
            }
            wirewrap::partial! {
                struct $name {
                    const size: u8 = 2;
                }
            }
            wirewrap::container! {
                struct Host extends $name {}
            }
            assert_eq!(Host::new().resolve::<u8>(), 2);
            {
                wirewrap::container! {
                    struct $name {
                        const size: u8 = 3;
                    }
                }
                assert_eq!($name::new().resolve::<u8>(), 3);
            }
        }
    })*};
}

type_names!(H X P Job Other Key Scope Storage Graph Started Parts Eager);

macro_rules! lifetime_names {
    ($($test:ident $lt:lifetime)*) => {$(paste::paste! {
        #[test]
        fn [<a_lifetime_may_be_named_ $test>]() {
            wirewrap::partial! {
                struct Base<$lt> {
                    input size: u8;
                }
            }
            wirewrap::container! {
                struct App<$lt> extends Base<$lt> {
                    eager move view: Option<&$lt u8> = Some::<&u8>;
                }
            }
            assert_eq!(App::new(1).start().view(), Some(Some(&1)));
        }
    })*};
}

lifetime_names!(s 's this 'this call 'call start 'start steps 'steps);

#[test]
fn a_constructor_may_be_named_like_its_binding_or_our_locals() {
    fn db() -> u8 {
        1
    }
    fn edges(db: &u8) -> u16 {
        u16::from(*db) + 1
    }
    fn site() -> Result<u32, ()> {
        Ok(3)
    }
    fn made(value: u32) -> u64 {
        value.into()
    }
    fn value(total: &u64) {
        assert_eq!(*total, 3);
    }
    wirewrap::container! {
        struct App -> () {
            db: u8 = db;
            next: u16 = edges, with(db);
            try total: u64 = site, then(made), dispose(value);
        }
    }
    let app = App::new();
    let app = app.start().unwrap();
    assert_eq!((*app.db(), *app.next(), *app.total()), (1, 2, 3));
    app.shutdown();
}

#[test]
fn a_container_may_be_declared_in_the_constructor_of_another() {
    wirewrap::container! {
        struct Outer {
            size: u8 = || {
                wirewrap::container! {
                    struct Inner {
                        size: u8 = || 1;
                    }
                }
                Inner::new().size() + 1
            };
        }
    }
    assert_eq!(*Outer::new().size(), 2);
}

/// Declarations side by side, with the same names in other places.
mod twice {
    wirewrap::partial! {
        struct Left {
            input a: u8;
            input b: u16;
        }
    }
    wirewrap::partial! {
        struct Right {
            input b: u8;
            input a: u16;
        }
    }
    wirewrap::container! {
        #[cfg(test)]
        struct First extends Left {
            override a: u8 = || 1;
        }
    }
    wirewrap::container! {
        #[cfg(test)]
        struct Second extends Right {
            override b: u8 = || 2;
        }
    }

    #[test]
    fn each_declaration_has_its_own_names() {
        let (first, second) = (First::new(300), Second::new(400));
        assert_eq!((*first.a(), *first.b(), *second.a(), *second.b()), (1, 300, 400, 2));
    }
}

mod private {
    struct Secret(u8);
    struct Holder<'a>(&'a Secret);

    wirewrap::partial! {
        struct Hidden {
            input seed: u8;
            secret: Secret = |seed: &u8| Secret(*seed);
            pub transient double: u16 = |secret: &Secret| u16::from(secret.0) * 2;
        }
    }

    wirewrap::container! {
        pub struct App<'a> extends Hidden {
            eager holder: Holder<'a> = Holder, dispose(|_| ());
            pub transient sum: u32 = |holder: &Holder, double: u16| u32::from(holder.0.0) + u32::from(double);
        }
    }
}

#[test]
fn a_public_container_may_have_private_services_and_partials() {
    let app = private::App::new(2);
    assert_eq!((app.start().double(), app.start().sum()), (4, 6));
}

#[test]
fn a_partial_may_be_renamed_or_named_by_any_path() {
    mod outer {
        pub mod inner {
            wirewrap::partial! {
                pub(in super::super) struct Sizes {
                    const size: u8 = 1;
                }
            }
        }
    }
    use outer::inner::Sizes as Renamed;
    wirewrap::container! {
        struct ByName extends Renamed {}
    }
    wirewrap::container! {
        struct ByPath extends outer::inner::Sizes {}
    }
    assert_eq!((ByName::new().size(), ByPath::new().size()), (1, 1));
}

/// A user's macro, which passes on fragments that ours cannot look into.
macro_rules! layer {
    (
        $(#[$meta:meta])* $vis:vis $name:ident<$lt:lifetime> -> $error:ty;
        $($(#[$attr:meta])* $field_vis:vis $field:ident: $ty:ty => $key:ty = $make:expr, $wrap:path, $hook:expr;)*
    ) => {
        paste::paste! {
            wirewrap::partial! {
                $(#[$meta])*
                $vis struct [<$name Layer>]<$lt> -> $error {
                    $($(#[$attr])* $field_vis try $field: $ty as $key = $make, then($wrap), dispose($hook);)*
                }
            }
            wirewrap::container! {
                $(#[$meta])*
                $vis struct [<$name Host>]<$lt> extends $crate::generated::[<$name Layer>]<$lt> -> $error {
                    $($(#[$attr])* $field_vis named transient [<$field _ref>]: &$lt $ty = || &Wrapped(0);)*
                }
            }
        }
        wirewrap::container! {
            $(#[$meta])*
            $vis struct $name<$lt> -> $error {
                $($(#[$attr])* $field_vis try $field: $ty as $key = $make, then($wrap), dispose($hook);)*
            }
        }
    };
}

mod generated {
    use std::fmt::Debug;

    #[derive(Debug, PartialEq)]
    pub struct Wrapped(pub u8);

    layer! {
        /// Documented.
        #[cfg(test)]
        pub(crate) Store<'a> -> Box<str>;
        #[cfg(any())]
        pub value: Missing => Missing = Missing, Missing, Missing;
        /// Documented.
        #[cfg(test)]
        pub(crate) value: Wrapped => dyn Debug + Sync = || Ok::<u8, &str>(7), Wrapped, |value: &Wrapped| assert_eq!(value.0, 7);
    }

    layer! {
        #[cfg(any())]
        Store<'a> -> Missing;
    }
}

#[test]
fn a_users_macro_can_generate_containers_and_partials() {
    use generated::{Store, StoreHost, Wrapped};

    let (flat, host) = (Store::new(), StoreHost::new());
    let (flat, host) = (flat.start().unwrap(), host.start().unwrap());
    assert_eq!((flat.value(), host.value(), host.value_ref()), (&Wrapped(7), &Wrapped(7), &Wrapped(0)));
    assert_eq!(format!("{:?}", host.resolve::<&(dyn std::fmt::Debug + Sync)>()), "Wrapped(7)");
    flat.shutdown();
    host.shutdown();
}

#[test]
fn a_users_macro_can_pass_on_the_other_fragments() {
    macro_rules! sized {
        ($element:ty, $len:literal, $more:expr, $first:expr, $target:ident, $hook:expr) => {
            wirewrap::partial! {
                struct Arrays<T, const N: usize, const M: usize> where T: Copy {
                    needs first: T;
                    $target: ([T; N], [T; M]) = |first: T| ([first; N], [first; M]);
                }
            }
            wirewrap::container! {
                struct App<'a> extends Arrays<$element, $len, { $more }> {
                    const first: $element = $first;
                    named alias again: ([$element; $len], [$element; $more]) = $target;
                    count: usize = || $len, dispose($hook);
                }
            }
        };
    }
    sized!(Option<u8>, 2, 1 + 2, Some(1), arrays, |count: &usize| assert_eq!(*count, 2));
    let app = App::new();
    assert_eq!((app.again(), *app.count()), (&([Some(1); 2], [Some(1); 3]), 2));
    app.shutdown();
}

#[test]
fn a_users_macro_can_pass_on_the_pieces_of_patterns_steps_and_arguments() {
    struct Whole {
        left: u8,
        right: u16,
    }
    macro_rules! board {
        ($whole:ident { $($vis:vis $part:ident: $ty:ty),* } = $make:expr, $argument:expr; $step:ident = $run:expr; $text:ty) => {
            wirewrap::partial! {
                struct Base {
                    $whole { $($vis $part: $ty),* } = $make, with($argument), after($step);
                    run $step = $run;
                    text: $text;
                }
            }
            wirewrap::container! {
                struct App<'a>: Eager extends Base {}
            }
        };
    }
    board!(Whole { pub left: u8, right: u16 } = |left| Whole { left, right: 2 }, 3 + 4; power = |text: &String| assert_eq!(text, ""); String);
    let mut app = App::new();
    let parts = app.start();
    assert_eq!((*parts.left, *parts.right), (7, 2));
}

/// `start` keeps such values in locals, which must not hide the functions that other constructors name.
#[test]
fn an_eager_containers_bindings_do_not_shadow_constructors() {
    fn first() -> u8 {
        1
    }
    fn given(first: u8, given: char) -> (u8, char, u8) {
        (first, given, 0)
    }
    wirewrap::container! {
        struct App<'a>: Eager {
            move input given: char;
            move first: u8 = first;
            move all: (u8, char, u8) = given, then(|(a, b, _)| (a, b, first() + 1));
        }
    }
    assert_eq!(App::new().start('g').all, (1, 'g', 2));
}
