//! Attributes have their usual effect. Each `expect` fails the build if the lint that it names is not raised.
#![deny(deprecated, unfulfilled_lint_expectations, unused_attributes, unused_must_use, unused_variables)]

#[deprecated]
fn old() -> u8 {
    1
}

#[test]
fn attributes_of_functions_go_to_the_accessor() {
    wirewrap::partial! {
        struct Base {
            #[inline(never)]
            a: u8 = || 1;
            #[cfg_attr(all(), inline)]
            b: u16 = || 2;
            #[cold]
            move c: u32 = || 3;
            #[track_caller]
            const d: u64 = 4;
        }
    }
    wirewrap::container! {
        struct App extends Base {
            #[inline]
            e: i8 = || 5;
            #[inline(always)]
            transient f: i16 = || 6;
            #[cfg_attr(all(), inline(never), doc = "Two at once.")]
            eager move g: i32 = || 7;
            #[track_caller]
            #[rustfmt::skip]
            input h: i64;
        }
    }
    let app = App::new(8);
    let app = app.start();
    assert_eq!((*app.a(), *app.b(), app.c(), app.d()), (1, 2, Some(3), 4));
    assert_eq!((*app.e(), app.f(), app.g(), *app.h()), (5, 6, Some(7), 8));
}

#[test]
fn a_declaration_takes_tool_attributes_and_cfg_attr() {
    wirewrap::partial! {
        #[rustfmt::skip]
        #[cfg_attr(all(), doc = "A partial.")]
        struct Base {
            const a: u8 = 1;
        }
    }
    wirewrap::container! {
        #[rustfmt::skip]
        #[cfg_attr(all(), must_use)]
        #[repr(align(64))]
        struct App extends Base {}
    }
    #[expect(unused_must_use)]
    {
        App::new();
    }
    assert_eq!((App::new().a(), align_of::<App>()), (1, 64));
}

#[test]
fn cfg_attr_on_one_binding_leaves_the_attributes_of_the_others() {
    wirewrap::partial! {
        struct Base {
            #[deprecated]
            const a: u8 = 1;
            #[cfg_attr(all(), deprecated)]
            const b: u16 = 2;
            #[cfg_attr(any(), deprecated)]
            const c: u32 = 3;
            #[must_use]
            const d: u64 = 4;
            #[cfg_attr(all(), cfg(any()))]
            const e: Missing = Missing;
        }
    }
    wirewrap::partial! {
        struct Outer extends Base {}
    }
    wirewrap::container! {
        struct App extends Outer {}
    }
    let app = App::new();
    #[expect(deprecated)]
    let a = app.a();
    #[expect(deprecated)]
    let b = app.b();
    #[expect(unused_must_use)]
    {
        app.d();
    }
    assert_eq!((a, b, app.c(), App::GRAPH.bindings().count()), (1, 2, 3, 4));
}

#[test]
fn an_override_has_its_own_attributes() {
    wirewrap::partial! {
        struct Base {
            #[deprecated]
            const a: u8 = 1;
            const b: u16 = 2;
        }
    }
    wirewrap::container! {
        struct App extends Base {
            override const a: u8 = 3;
            #[deprecated]
            override const b: u16 = 4;
            transient sum: u32 = |a: u8, b: u16| u32::from(a) + u32::from(b);
        }
    }
    let app = App::new();
    #[expect(deprecated)]
    let b = app.b();
    assert_eq!((app.a(), b, app.sum()), (3, 4, 7));
}

#[test]
fn a_lint_level_covers_the_constructors() {
    wirewrap::partial! {
        struct Base {
            #[allow(deprecated)]
            a: u8 = old;
        }
    }
    wirewrap::partial! {
        #[allow(deprecated)]
        struct Whole {
            named b: u8 = old;
        }
    }
    wirewrap::container! {
        struct App extends Base, Whole {
            #[allow(unused_variables)]
            c: u16 = |ignored: &u8| 2;
        }
    }
    wirewrap::container! {
        #[allow(deprecated)]
        struct Staged {
            eager a: u8 = old;
        }
    }
    let app = App::new();
    assert_eq!((*app.a(), *app.b(), *app.c(), *Staged::new().start().a()), (1, 1, 2, 1));
}

#[test]
fn any_number_of_bindings_may_be_documented_beside_a_cfg_attr() {
    macro_rules! documented {
        ($($name:ident)*) => {
            wirewrap::partial! {
                struct Base {
                    #[cfg_attr(all(), inline)]
                    const first: u16 = 1;
                    $(
                        /// One line,
                        /// and another.
                        named const $name: u8 = 2;
                    )*
                }
            }
            wirewrap::container! {
                struct Host extends Base {}
            }
            wirewrap::container! {
                struct Flat {
                    $(
                        /// One line.
                        named const $name: u8 = 2;
                    )*
                    #[cfg_attr(all(), inline)]
                    const last: u16 = 1;
                }
            }
            let (host, flat) = (Host::new(), Flat::new());
            assert_eq!((host.first(), flat.last()), (1, 1));
            assert_eq!([$(host.$name() + flat.$name()),*], [4; 78]);
        };
    }
    documented! {
        aa ab ac ad ae af ag ah ai aj ak al am an ao ap aq ar a_ at au av aw ax ay az
        ba bb bc bd be bf bg bh bi bj bk bl bm bn bo bp bq br bs bt bu bv bw bx by bz
        ca cb cc cd ce cf cg ch ci cj ck cl cm cn co cp cq cr cs ct cu cv cw cx cy cz
    }
}

#[test]
fn cfg_removes_a_pattern_a_step_and_an_omit() {
    wirewrap::partial! {
        struct Base {
            const kept: u8 = 1;
        }
    }
    wirewrap::container! {
        struct App extends Base {
            #[cfg(any())]
            (a: Missing, b: Missing) = missing;
            #[cfg(not(any()))]
            (
                /// A part may be documented.
                a: u16,
                b: u32,
            ) = || (2, 3);
            #[cfg(any())]
            run step = missing;
            #[cfg(any())]
            omit kept;
        }
    }
    let app = App::new();
    assert_eq!((app.kept(), *app.a(), *app.b()), (1, 2, 3));
}

#[test]
fn neighbouring_conditions_are_decided_each_on_its_own() {
    wirewrap::container! {
        struct App<'a> {
            list kept: u8;
            #[cfg(not(any()))] named a: u8 = || 1, into(kept);
            #[cfg(not(any()))] named b: u8 = || 2, into(kept);
            #[cfg(not(any()))] named c: u8 = || 3, into(kept);
            named d: u8 = || 4, into(kept);
            #[cfg(not(any()))] #[cfg(any())] named e: u8 = || 5, into(kept);
            #[cfg(any())] named f: u8 = || 6, into(kept);
            named g: u8 = || 7, into(kept);
            #[cfg(not(any()))] named h: u8 = || 8, into(kept);
            #[cfg(any())] named i: u8 = || 9, into(kept);
            named j: u8 = || 10, into(kept);
            #[cfg(any())] named k: u8 = || 11, into(kept);
        }
    }
    assert_eq!(App::new().kept(), [&1, &2, &3, &4, &7, &8, &10]);
}
