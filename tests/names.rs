//! A binding may have the name of a word, or of anything that the expansion uses. This is some five hundred declarations.

/// Uses a name in each place where a binding has one.
macro_rules! binding_names {
    ($($name:ident)*) => {$(paste::paste! {
        #[test]
        fn [<a_binding_may_be_named_ $name>]() {
            wirewrap::partial! {
                struct Base<'a> {
                    needs seed: i8;
                    $name: u8 = |seed: i8| seed.unsigned_abs(), into(all), dispose(|_| ());
                    list all: u8;
                    named alias again: u8 = $name;
                }
            }
            wirewrap::partial! {
                struct Needy {
                    needs $name: i8;
                }
            }
            wirewrap::container! {
                struct Kept<'a> extends Base<'a>, Needy {
                    const seed: i8 = -1;
                    transient picked: u16 = |value: &u8| u16::from(*value), with($name);
                }
            }
            wirewrap::container! {
                struct Replaced<'a> extends Base<'a> -> () {
                    const seed: i8 = -1;
                    override try $name: u8 = || Ok::<u8, ()>(2);
                }
            }
            wirewrap::container! {
                struct Moved {
                    move input $name: u8;
                    wide: u16 = |value: u8| u16::from(value);
                }
            }
            wirewrap::container! {
                struct Listed<'a> {
                    list $name: u8;
                    only: u8 = || 4, into($name);
                }
            }
            struct Whole {
                part: u8,
            }
            wirewrap::partial! {
                struct Apart<'a> {
                    input $name: Whole { shared part: u8 };
                }
            }
            wirewrap::partial! {
                struct Omitting<'a> extends Apart<'a> {
                    omit $name;
                    override const part: u8 = 5;
                }
            }
            wirewrap::container! {
                struct Stored<'a>: Eager {
                    length: usize = |bytes: &mut [u8]| bytes.len(), with(mut $name: [u8; 6]);
                }
            }
            wirewrap::container! {
                struct Without<'a> extends Omitting<'a> {}
            }
            wirewrap::container! {
                struct Nested {
                    const $name: u8 = 7;
                    wide: u32 = u32::from, with(u16::from($name));
                }
            }
            assert_eq!((Without::new().part(), *Stored::new().start().length, *Nested::new().wide()), (5, 6, 7));
            let (kept, replaced, listed) = (Kept::new(), Replaced::new(), Listed::new());
            assert_eq!((*Kept::$name(&kept), kept.picked(), *kept.again()), (1, 1, 1));
            assert_eq!(replaced.start().unwrap().all(), [&2]);
            assert_eq!((*Moved::new(3).wide(), Listed::$name(&listed)), (3, &[&4][..]));
            assert_eq!(Listed::GRAPH.bindings().next().unwrap().name(), stringify!($name).trim_start_matches("r#"));
        }
    })*};
}

// The words and clauses.
binding_names!(input list shared named alias needs singleton transient deferred parent inherit eager extends with then into dispose);
binding_names!(omit after arc rc);
// Raw identifiers.
binding_names!(r#type r#move r#const r#try r#async r#override r#mut);
// Methods that the expansion calls, its locals, and the tags in its records.
binding_names!(clone get enter run deref fmt scope value this same none taken own member section binds);
