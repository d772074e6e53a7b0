//! A binding may have the name of a word, in every place where the two could be confused.

use crate::support::*;

macro_rules! names {
    ($($name:ident)*) => {$(
        mod $name {
            use super::*;

            #[test]
            fn as_a_binding() {
                wirewrap::partial! {
                    struct Base {
                        $name: u8 = || 1;
                    }
                }
                wirewrap::container! {
                    struct Plain extends Base {
                        next: u16 = |value: &u8| u16::from(*value) + 1, with($name), after($name);
                    }
                }
                wirewrap::container! {
                    struct Replaced extends Base {
                        pub override eager $name: u8 = || 3;
                    }
                }
                wirewrap::container! {
                    struct Omitted extends Base {
                        omit $name;
                    }
                }
                wirewrap::container! {
                    struct Defaulted {
                        $name: String;
                    }
                }
                assert_eq!((*Plain::new().next(), *Replaced::new().start().$name()), (2, 3));
                assert_eq!((format!("{:?}", Omitted::new()), Defaulted::new().$name().len()), ("Omitted".into(), 0));
            }

            #[test]
            fn as_a_step_a_part_and_lent_storage() {
                struct Whole {
                    $name: u8,
                }
                wirewrap::container! {
                    struct Step {
                        run $name = || note("step");
                    }
                }
                wirewrap::container! {
                    struct Tuple {
                        ($name: u8, move other: u16) = || (1, 2);
                    }
                }
                wirewrap::container! {
                    struct Field {
                        Whole { shared $name: u8 } = || Whole { $name: 3 };
                    }
                }
                wirewrap::container! {
                    struct Lent<'a> {
                        mut $name: u8 = || 4;
                    }
                }
                Step::new().start();
                assert_eq!((events(), *Tuple::new().$name(), Field::new().$name()), (vec!["step"], 1, 3));
                assert_eq!(Lent::new().start().$name(), Some(&mut 4));
            }

            #[cfg(feature = "alloc")]
            #[test]
            fn as_a_counted_binding_and_list() {
                wirewrap::container! {
                    struct Counted {
                        arc $name: u8 = || 1;
                    }
                }
                wirewrap::container! {
                    struct Listed {
                        rc list $name: u8;
                        rc member: u8 = || 2, into($name);
                    }
                }
                assert_eq!((*Counted::new().$name(), *Listed::new().$name()[0]), (1, 2));
            }
        }
    )*};
}

names!(run omit after arc rc list);

#[test]
fn a_binding_may_be_named_into_started_where_there_is_no_such_method() {
    wirewrap::container! {
        struct App {
            const into_started: u8 = 1;
        }
    }
    assert_eq!(App::new().into_started(), 1);
}
