//! Entries of `with` that behave as arguments do.

use std::num::ParseIntError;
use std::rc::Rc;

use crate::support::*;

trait Db {
    fn id(&self) -> u8;
}

#[derive(Clone)]
struct Pg(u8);

impl Db for Pg {
    fn id(&self) -> u8 {
        self.0
    }
}

struct Config {
    baud: u32,
    url: String,
}

fn config() -> Config {
    Config { baud: 9600, url: "pg://".to_owned() }
}

#[derive(Debug, PartialEq)]
struct Pad(u8);

impl Pad {
    fn erase(self) -> u16 {
        self.0.into()
    }
}

#[derive(Debug, PartialEq)]
struct Rom(u8);

impl Rom {
    fn open(pad: Pad) -> Result<Self, Failure> {
        if pad.0 == 0 { Err(Failure::Pad) } else { Ok(Self(pad.0)) }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Failure {
    Pad,
    Number,
    Busy,
}

#[derive(Debug)]
struct Busy;

impl From<ParseIntError> for Failure {
    fn from(_: ParseIntError) -> Self {
        Self::Number
    }
}

impl From<Busy> for Failure {
    fn from(_: Busy) -> Self {
        Self::Busy
    }
}

fn listen(port: u16) -> Result<u32, Busy> {
    if port == 1 { Err(Busy) } else { Ok(port.into()) }
}

#[test]
fn a_name_and_storage_are_coerced() {
    struct Client<'a>(&'a dyn Db, &'a str, &'a mut [u8], &'a dyn Db);
    wirewrap::container! {
        struct App<'a>: Eager {
            pg: Pg = || Pg(3);
            input url: String;
            move client: Client<'a> = Client, with(pg, url, mut buffer: [u8; 4], self.pg);
        }
    }
    let mut app = App::new();
    let Client(db, url, buffer, again) = app.start("pg://".to_owned()).client;
    assert_eq!((db.id(), url, buffer.len(), again.id()), (3, "pg://", 4, 3));
}

#[cfg(feature = "alloc")]
#[test]
fn a_counted_binding_gives_what_the_parameter_takes() {
    use std::sync::{Arc, Weak};
    fn all(a: Arc<dyn Db>, b: &dyn Db, c: Rc<dyn Db>, weak: Weak<Pg>, any: impl Sized, own: Arc<dyn Db>) -> [u8; 6] {
        let is_pointer: bool = std::any::type_name_of_val(&any).contains("Arc<");
        [a.id(), b.id(), c.id(), weak.upgrade().unwrap().0, is_pointer.into(), own.id()]
    }
    fn read<T>(value: &T, by: impl Fn(&T) -> u8) -> u16 {
        by(value).into()
    }
    wirewrap::container! {
        struct App {
            arc pg: Pg = || Pg(3);
            named rc local: Pg = || Pg(4);
            ids: [u8; 6] = all, with(pg, pg, local, Arc::downgrade(&self.pg), pg, self.pg);
            id: u16 = read, with(pg, |pg| pg.id());
        }
    }
    let app = App::new();
    assert_eq!((app.ids(), app.id()), (&[3, 3, 4, 3, 1, 3], &3));
}

#[test]
fn a_closure_takes_its_type_from_the_parameter() {
    fn apply(config: &Config, by: impl Fn(&Config) -> &str, boxed: Box<dyn Fn(u8) -> u32>) -> (usize, u32) {
        (by(config).len(), boxed(7))
    }
    fn twice(baud: u32, by: impl Fn(u32) -> u32) -> u32 {
        by(by(baud))
    }
    wirewrap::container! {
        struct App {
            config: Config = config;
            both: (usize, u32) = apply, with(_, |config| config.url.trim(), Box::new(|n| n.count_ones()));
            nested: Option<u32> = Some, with(twice(self.config.baud, |n| n.pow(1) + 1));
        }
    }
    let app = App::new();
    assert_eq!((app.both(), app.nested()), (&(5, 3), &Some(9602)));
}

#[test]
fn a_name_settles_a_generic_parameter_first() {
    fn pair<T>(a: T, b: T, by: impl Fn(T) -> usize) -> usize {
        by(a) + by(b)
    }
    wirewrap::container! {
        struct App {
            const bytes: &'static [u8] = &[1];
            named direct: usize = pair, with(&[1, 2], bytes, |bytes| bytes.len());
            named nested: usize = pair, with(Some(bytes), None, |bytes| bytes.map_or(5, |bytes| bytes.len()));
        }
    }
    let app = App::new();
    assert_eq!((app.direct(), app.nested()), (&3, &6));
}

#[test]
fn a_name_that_is_no_binding_is_an_item() {
    #[derive(Debug, PartialEq)]
    struct Irqs;
    const BAUD: u32 = 9600;
    wirewrap::partial! {
        struct Base<const N: u8> {
            all: (Option<u8>, Irqs, u32, u8) = |a, b, c, d| (a, b, c, d), with(None, Irqs, BAUD, N);
        }
    }
    wirewrap::container! {
        struct App extends Base<2> {}
    }
    assert_eq!(App::new().all(), &(None, Irqs, 9600, 2));
}

#[allow(non_upper_case_globals)]
const clock: u8 = 1;

#[test]
fn a_bare_name_inside_an_expression_stays_an_item() {
    wirewrap::container! {
        struct App {
            const clock: u8 = 50;
            all: [u8; 6] = |a: &u8, b, c, d, e, f| [*a, b, c, d, e, f],
                with(&clock, clock.pow(2), u8::checked_add(clock, 0).unwrap(), <u8 as From<u8>>::from(clock), clock, self.clock);
        }
    }
    assert_eq!(App::new().all(), &[1, 1, 1, 1, 50, 50]);
}

wirewrap::partial! {
    struct Board<'a, Bus: Clone> -> Failure {
        needs config: &'a Config;
        named input bus: Bus;
        move input pad: Pad;
        named input port: String;
        link: (Bus, u32, &'a str) = |a, b, c| (a, b, c), with(self.bus.clone(), self.config.baud / 2, self.config.url.as_str());
        try rom: Option<Rom> = |rom| Ok::<_, Busy>(Some(rom)), with(Rom::open(_)?);
        try socket: u32 = listen, with(self.port.parse()?);
    }
}

#[test]
fn self_reaches_into_a_binding_in_a_partial_and_an_override() {
    wirewrap::container! {
        struct App<'a> extends Board<'a, char> -> Failure {
            config: Config = config;
        }
    }
    wirewrap::container! {
        struct Fast<'a>: Eager extends Board<'a, char> -> Failure {
            config: Config = config;
            override try rom: Option<Rom> = |rom| Ok(Some(rom)), with(Rom(self.pad.0 + 1));
            run check = |url: &str| assert_eq!(noted("check", url), "pg://"), with(&self.config.url);
        }
    }
    let app = App::new('b', Pad(1), "80".to_owned());
    let app = app.start().unwrap();
    assert_eq!((app.link(), app.rom(), app.socket()), (&('b', 4800, "pg://"), &Some(Rom(1)), &80));
    let mut fast = Fast::new();
    assert_eq!(fast.start('b', Pad(1), "80".to_owned()).unwrap().rom, &Some(Rom(2)));
    assert_eq!(events(), ["check"]);
    assert!(lines(App::GRAPH).iter().any(|line| line.starts_with("link") && line.ends_with("-> bus, config, config")));
}

#[test]
fn a_question_mark_converts_into_the_headers_error() {
    wirewrap::container! {
        struct App<'a> extends Board<'a, ()> -> Failure {
            config: Config = config;
        }
    }
    wirewrap::container! {
        struct Later -> Failure {
            input port: String;
            try async socket: u32 = async |port| listen(port), with(self.port.parse()?);
            try boxed: Box<u32> = listen, with("8".parse()?), then(Box::new);
            try run check = |port: u16| listen(port - 1).map(drop), with(str::parse(self.port)?);
        }
    }
    let cause =
        |pad: u8, port: &str| App::new((), Pad(pad), port.to_owned()).start().err().map(|error| *error.parts().1.unwrap());
    assert_eq!([cause(0, "8"), cause(1, "x"), cause(1, "1")], [Failure::Pad, Failure::Number, Failure::Busy].map(Some));
    let cause = |port: &str| block_on(Later::new(port.to_owned()).start()).err().map(|error| *error.parts().1.unwrap());
    assert_eq!([cause("x"), cause("1"), cause("2")], [Failure::Number, Failure::Busy, Failure::Busy].map(Some));
    let later = Later::new("80".to_owned());
    let later = block_on(later.start()).unwrap();
    assert_eq!((later.socket(), **later.boxed()), (&80, 8));
}

#[test]
fn self_and_a_call_take_any_rust_after_them() {
    type All = (u16, Rom, u8, Vec<(u8, u8)>, usize);
    fn grown(bytes: &mut Vec<u8>, more: &mut Vec<u8>) -> usize {
        bytes.append(more);
        bytes.len()
    }
    wirewrap::container! {
        struct App {
            transient pad: Pad = || Pad(2);
            transient bytes: Vec<u8> = || vec![1, 2];
            all: All = |a, b, c: &Rom, d, e| (a, b, c.0, d, e), with(
                self.pad.erase(),
                Rom::open(self.pad).unwrap(),
                &Rom::open(_).unwrap(),
                self.bytes.into_iter().map(|n| (n, n)).collect::<std::collections::BTreeMap<u8, u8>>().into_iter().collect(),
                grown(&mut self.bytes, &mut Vec::from(self.bytes)),
            );
        }
    }
    assert_eq!(App::new().all(), &(2, Rom(2), 2, vec![(1, 1), (2, 2)], 4));
    assert_eq!(lines(App::GRAPH)[2], "all: All (singleton) -> pad, pad, pad, bytes, bytes, bytes");
}

#[test]
fn the_result_of_a_call_is_coerced() {
    fn url(config: &Config) -> &String {
        &config.url
    }
    wirewrap::container! {
        struct App {
            config: Config = config;
            const id: u8 = 4;
            pg: Pg = || Pg(3);
            all: (usize, u8, u8) = |url: &str, a: Box<dyn Db>, b: Box<dyn Db>| (url.len(), a.id(), b.id()),
                with(url(_), Box::new(Pg(id)), Box::new(self.pg.clone()));
        }
    }
    assert_eq!(App::new().all(), &(5, 4, 3));
}

#[test]
fn a_call_goes_through_any_path() {
    struct Scale<'a, T, const N: i8>(std::marker::PhantomData<&'a T>);
    impl<T, const N: i8> Scale<'_, T, N> {
        fn of<U: From<u8>>(value: u8) -> U {
            U::from(value * N.unsigned_abs())
        }
    }
    macro_rules! declare {
        ($function:path) => {
            wirewrap::container! {
                struct App {
                    const base: u8 = 2;
                    all: [u16; 8] = |a, b, c, d, e, f, g, h| [a, b, c, d, e, f, g, h], with(
                        <u16 as From<u8>>::from(_),
                        ::core::primitive::u16::from(self.base),
                        Scale::<'static, Vec<u8>, 2>::of::<u16>(_),
                        Scale::<(), { 1 + 2 }>::of(_),
                        <<Vec<u16> as IntoIterator>::Item as From<u8>>::from(_),
                        u16::max(<Scale<'_, (), -4>>::of(_), 1),
                        $crate::support::noted("path", self.base.into()),
                        $function(self.base),
                    );
                }
            }
        };
    }
    declare!(u16::from);
    assert_eq!(App::new().all(), &[2, 2, 4, 6, 2, 8, 2, 2]);
}

#[test]
fn a_bare_name_wires_a_call_through_any_path_unless_the_module_has_that_item() {
    wirewrap::partial! {
        struct Base {
            named const base: u8 = 2;
            named const clock: u8 = 50;
            all: [u8; 4] = |a, b: Option<u8>, c, d| [a, b.unwrap(), c, d], with(
                <u8 as Ord>::max(base, clock),
                Some(::core::cmp::min(u8::from(base), 9)),
                <u8 as Ord>::max(self.base, clock),
                <u8 as Ord>::min(clock, 9),
            );
        }
    }
    wirewrap::container! {
        struct App extends Base {}
    }
    assert_eq!(App::new().all(), &[2, 2, 50, 1]);
    assert_eq!(App::GRAPH.bindings().last().unwrap().dependencies().count(), 4);
}

#[test]
fn self_takes_its_turn_and_its_temporary_outlives_the_call() {
    struct Noisy;
    impl Drop for Noisy {
        fn drop(&mut self) {
            note("dropped");
        }
    }
    async fn all(_: u16, _: Option<&Noisy>, _: u64, _: i32) -> u8 {
        pause().await;
        noted("all", 1)
    }
    wirewrap::container! {
        struct App {
            transient first: u16 = || noted("first", 0);
            transient noisy: Noisy = || noted("noisy", Noisy);
            transient last: u64 = || noted("last", 0);
            async all: u8 = all, with(_, Some(&self.noisy), last, noted("plain", 0));
        }
    }
    assert_eq!(block_on(App::new().start()).all(), &1);
    assert_eq!(events(), ["plain", "first", "noisy", "last", "all", "dropped"]);
}

#[test]
fn a_value_that_was_passed_on_is_not_held_by_the_start() {
    fn sum(a: u8, b: Rc<u8>) -> u8 {
        a + *b
    }
    fn later(a: u8, b: Rc<u8>) -> std::future::Ready<u16> {
        std::future::ready(sum(a, b).into())
    }
    fn sent<T: Send>(future: T) -> T {
        future
    }
    wirewrap::container! {
        struct App<'a>: Eager {
            const base: u8 = 1;
            config: Config = config;
            async move total: u16 = later, with(sum(_, Rc::new(2)), Rc::new(3));
            async move length: usize = async |url: &str, _: String| url.len(), with(&self.config.url, String::new());
        }
    }
    let mut app = App::new();
    let parts = block_on(sent(app.start()));
    assert_eq!((parts.total, parts.length), (6, 5));
}
