//! Valid declarations that between them have every form of the language, and the services that they name.
//!
//! Each is short, so that a slip often leaves it valid. A partial `P` has a container `PHost`. A mutant sees the
//! public items here. No `cfg` may be false or be one slip from it, as the test takes every binding to be kept.
#![allow(clippy::new_without_default, reason = "`new` is what a binding calls")]

pub use std::rc::Rc;
pub use std::sync::Arc;

pub use wirewrap::{Deferred, Started};

/// Prints the names of the bindings that are written in the partial or, without one, in the container itself.
pub fn print_bindings(graph: wirewrap::Graph, partial: Option<&str>) {
    let own = graph.bindings().filter(|binding| binding.partial() == partial);
    println!("{}", own.map(|binding| binding.name()).collect::<Vec<_>>().join(" "));
}

pub trait Check: Send + Sync {}

pub struct Config;
pub struct Pin;
pub struct Led(pub Pin);
pub struct Pool;
pub struct Repo<'a>(pub &'a Pool);
pub struct Fault;

impl Check for Config {}
impl Check for Pool {}

impl Pool {
    pub fn new() -> Self {
        Self
    }
}

pub struct Board {
    pub pin: Pin,
    pub config: Config,
    pub pool: Pool,
}

impl Board {
    pub fn new() -> Self {
        Self { pin: Pin, config: Config, pool: Pool }
    }
}

pub struct Pins(pub Pin, pub Config, pub Pool);

impl Pins {
    pub fn new() -> Self {
        Self(Pin, Config, Pool)
    }
}

pub struct Kit<T> {
    pub pin: Pin,
    pub extra: T,
}

pub const NINE: u8 = 9;

pub fn split() -> (Pin, Pool) {
    (Pin, Pool)
}

pub async fn bring_up(_: u8) -> Result<Board, Fault> {
    Ok(Board::new())
}

pub fn blink(_: Pin) {}

pub fn fill(_: &mut [u8]) {}

pub fn attach(_: &mut Pool, _: &mut [u8; 2]) -> (Pin, Config) {
    (Pin, Config)
}

pub fn first<T>(value: T, _: u8) -> T {
    value
}

pub async fn ping() -> Result<(), Fault> {
    Ok(())
}

pub fn commit(_: &Pool) -> Result<(), Fault> {
    Ok(())
}

pub fn pool() -> Pool {
    Pool
}

pub fn open(_: &Config) -> Result<Pool, Fault> {
    Ok(Pool)
}

pub async fn connect(_: &Config) -> Result<Pool, Fault> {
    Ok(Pool)
}

pub fn close(_: &Pool) {}

pub async fn flush(_: &Pool) {}

pub fn add(a: u8, b: u8) -> u16 {
    u16::from(a) + u16::from(b)
}

wirewrap::container! {
    pub struct App {
        input config: Config;
        pub singleton pool: Pool = pool;
        const r#type: u8 = 1;
    }
}

wirewrap::container! {
    struct Words<'a> {
        named eager pool: Pool as dyn Check = pool, dispose(close);
        pub(crate) named shared eager count: Rc<u8> = || 1, then(Rc::new);
        named transient input: Repo<'a> = |pool: &'a Pool| Repo(pool);
        eager singleton spare: Pool = || Pool;
    }
}

wirewrap::container! {
    struct Moves: 'static {
        move input pin: Pin;
        pub eager move led: Led = Led;
        named shared input a: u8;
        named const b: u8 = 2;
        transient sum: u16 = add, with(a, b);
    }
}

wirewrap::container! {
    pub struct Starting<'a>: Sync -> Fault {
        input config: Config;
        try async pool: Pool = connect, dispose(async flush);
        named try spare: Pool = open, with(_), dispose(|_| ());
    }
}

wirewrap::container! {
    struct Lists<'a> {
        list checks: dyn Check;
        pool: Pool = pool, into(checks);
        alias check: dyn Check = pool;
        deferred later: &'a Pool as dyn Deferred<&'a Pool>, with(pool);
        shared input name: Rc<Config>;
        shared alias other: Rc<dyn Check> = name;
    }
}

wirewrap::container! {
    #[doc = "Documented."]
    #[cfg(true)]
    pub(crate) struct Attributes {
        #[doc = "Kept."] #[cfg(true)] pub const a: u8 = 1;
        #[inline] #[must_use] b: u16 = || 2;
        #[cfg_attr(all(), allow(unused))] named eager c: u32 = || 3;
    }
}

wirewrap::container! {
    pub struct Request<'a, 'p> {
        parent app: &'p App;
        inherit pool: &'p Pool;
        named inherit outer: u8;
        override input config: Config;
        repo: Repo<'a> = Repo;
    }
}

wirewrap::container! {
    struct Step<'a, 'r, 'p> where 'p: 'r {
        parent request: &'r Request<'r, 'p>;
        inherit repo: &'r Repo<'r>;
    }
}

wirewrap::partial! {
    pub struct Data<'a> -> Fault {
        needs config: &'a Config;
        needs list checks: dyn Check;
        pub try pool: Pool = open, into(checks), dispose(close);
        named eager repo: Repo<'a> = Repo;
    }
}

wirewrap::container! {
    struct DataHost<'a> extends Data<'a> -> Fault {
        input config: Config;
        list checks: dyn Check;
    }
}

wirewrap::partial! {
    pub struct Generic<'a, T, const N: usize>: Sync where T: Copy + Send + Sync {
        named needs seed: T;
        #[cfg(true)] named transient row: [T; N] = |seed: T| [seed; N], with(seed);
    }
}

wirewrap::container! {
    struct GenericHost<'a>: Sync extends Generic<'a, u8, { 1 + 2 }> {
        const seed: u8 = 1;
    }
}

wirewrap::partial! {
    pub struct Base {
        named const port: u16 = 80;
        move input pin: Pin;
        eager pool: Pool = pool;
    }
}

wirewrap::container! {
    struct BaseHost<'a> extends Base, Generic<'a, u8, 2> {
        named override shared input port: u16;
        const seed: u8 = 1;
    }
}

wirewrap::partial! {
    pub struct Layer extends Base {
        named override const port: u16 = 443;
        pub move led: Led = Led;
    }
}

wirewrap::container! {
    struct LayerHost: Sync + 'static extends Layer {
        override eager pool: Pool = || Pool;
    }
}

wirewrap::container! {
    struct Defaults: Drop {
        pool: Pool;
        named eager shared spare: Rc<Pool> = Pool::new, then(Rc::new), after(pool);
        transient sum: u16 = add, with(1 + 2, { NINE }), after(pool, spare);
        named move other: Pool as Pool;
    }
}

wirewrap::container! {
    struct Tuples {
        eager (move pin: Pin, #[doc = "A part."] pub named pool: Pool as dyn Check) = split;
        (named move spare: Pin, ..) = split, after(pool);
        run flash = blink, with(pin);
    }
}

wirewrap::container! {
    struct Structs -> Fault {
        try async Board { named move pin: Pin, config: Config, .. } = bring_up, with(7);
        self::Board { pub arc pool: Pool, .. };
        try async run check = ping, after(config);
    }
}

wirewrap::container! {
    struct Rooms<'a> {
        mut buffer: [u8; 4] as [u8] = || [0; 4];
        pub named eager mut pool: Pool;
        run clear = fill;
    }
}

wirewrap::container! {
    struct Firmware: Eager + 'static {
        move input pin: Pin;
        (mut spare: Pin, pool: Pool) = split;
        pub move led: Led = Led, after(pool);
    }
}

wirewrap::container! {
    pub struct Server: Sync -> Fault {
        arc pool: Pool as dyn Check, into(checks), dispose(try commit);
        arc list checks: dyn Check;
        shared input config: Arc<Config>, into(checks);
        named spare: Pool, dispose(try async |_| ping().await);
    }
}

wirewrap::container! {
    struct Session {
        parent server: Arc<Server<Started>>;
        inherit pool: Arc<dyn Check>;
        rc list local: dyn Check;
        rc own: Pool, into(local);
    }
}

wirewrap::container! {
    struct Heir<'a, 'p> {
        inherit parent app: &'p App;
        repo: Repo<'a> = Repo;
    }
}

wirewrap::container! {
    struct Namesakes {
        const run: u8 = 1;
        omit: Pool;
        named arc: Pool, after(run, omit);
        run after = || ();
        arc rc: Config = || Config;
    }
}

wirewrap::partial! {
    pub struct Radio<'a, C: Check + 'static> {
        needs arc list checks: dyn Check;
        named needs setting: &'a C;
        (move pin: Pin, arc pool: Pool) = split, after(setting);
        mut buffer: [u8; 4] as [u8] = || [0; 4];
        run clear = fill;
    }
}

wirewrap::container! {
    struct RadioHost<'a> extends Radio<'a, Config>, #[cfg(true)] Spares {
        arc list checks: dyn Check;
        input setting: Config;
        override shared input pool: Arc<Pool>;
        override run clear = || ();
        omit buffer;
    }
}

wirewrap::partial! {
    pub struct Spares {
        named first: Pool;
        named second: Pool, after(first);
    }
}

wirewrap::container! {
    struct SparesHost extends Spares {
        omit second;
        (named override first: Pool, ..) = || (Pool, 1);
    }
}

wirewrap::partial! {
    pub struct Lean extends Spares {
        omit first;
        omit second;
        run note = || ();
    }
}

wirewrap::container! {
    struct LeanHost<'a>: Eager extends Lean {}
}

wirewrap::container! {
    struct MovingParts -> Fault {
        move (pin: Pin, named pool: Pool) = split;
        try move async Board { config: Config, .. } = bring_up, with(7);
    }
}

wirewrap::container! {
    struct Apart<'a>: Eager {
        input board: Board { move pin: Pin, pub pool: Pool as dyn Check, .. };
        named move input kit: self::Kit<Vec<u8>> { extra: Vec<u8>, .. };
    }
}

wirewrap::container! {
    struct Calls {
        move input pin: Pin;
        named const a: u8 = 1;
        move led: Led = first::<Led>, with(Led(_), self::first::<u8>(a, NINE));
        transient sum: u16 = add, with(u8::min(first::<u8>(a, 2), 3), u8::max(NINE, 4));
    }
}

wirewrap::container! {
    struct Storage: 'static {
        (pin: Pin, config: Config) = attach, with(mut pool: Pool, mut pair: [u8; 2]);
        run clear = fill, with(mut buffer: [u8; 40]), after(pin);
        mut spare: [u16; 4];
    }
}

wirewrap::partial! {
    pub struct Wired<'a, T: Copy + 'static> {
        input kit: Kit<T> { move pin: Pin, named shared extra: T };
        named transient copy: T = first::<T>, with(first::<T>(extra, NINE), 1);
        run clear = fill, with(mut buffer: [u8; 4]);
    }
}

wirewrap::container! {
    struct WiredHost<'a> extends Wired<'a, u8> {
        override mut buffer: [u8; 4] = || [1; 4];
        override move input kit: Kit<u8> { override pin: Pin, .. };
        override const extra: u8 = 2;
    }
}

wirewrap::container! {
    struct Skipping {
        (_, pool: Pool) = split;
        move self::Pins(pin: Pin, _, ..);
        eager Pins(_, #[cfg(true)] pub config: Config, _) = Pins::new;
    }
}

wirewrap::container! {
    struct Conditions: 'static {
        named const a: u8 = 1;
        (#[cfg(true)] pin: Pin, config: Config) = attach, with(#[cfg(true)] mut pool: Pool, mut pair: [u8; 2]);
        transient sum: u16 = add, with(#[cfg(true)] a, first::<u8>(#[cfg(true)] a, 2));
        wide: u32 = |#[cfg(true)] sum: u16| sum.into();
    }
}

wirewrap::partial! {
    pub struct Wants {
        needs config: &Config;
        needs arc pool: Pool;
        named needs rc local: Pool;
        transient count: u8 = |_: &Config, _: &Pool| 1;
    }
}

wirewrap::container! {
    struct WantsHost extends Wants {
        input config: Config;
        arc input pool: Pool;
        named rc input local: Pool;
    }
}

wirewrap::partial! {
    pub struct Passing extends Wants {
        needs ..;
        arc input shared: Pool, dispose(close);
    }
}

wirewrap::container! {
    struct PassingHost extends Passing {
        override const count: u8 = 2;
    }
}

wirewrap::partial! {
    pub struct Diamond extends Layer, Base {
        named const first: u8 = 1;
    }
}

wirewrap::container! {
    struct DiamondHost extends Base, Diamond, Spares {}
}

wirewrap::partial! {
    pub struct Open: Sync {
        needs check: Arc<dyn Check>;
        arc list checks: dyn Check;
        arc pool: Pool = |_: Arc<dyn Check>| Pool, into(checks);
        shared input extra: Option<Arc<Config>>, into(checks);
    }
}

wirewrap::container! {
    struct OpenHost: Sync extends Open {
        arc input check: dyn Check;
    }
}

wirewrap::container! {
    struct Fixture: Sync + Replaceable extends Open {
        needs ..;
        const replace: u8 = 1;
    }
}

wirewrap::container! {
    struct Adding {
        parent app: Open::Handle;
        inherit arc list checks: dyn Check;
        inherit pool: Arc<Pool>, into(checks);
        arc config: Config = || Config, into(checks);
    }
}

wirewrap::container! {
    struct Reaching -> Fault {
        input kit: Kit<u8>;
        input config: Config;
        named const a: u8 = 1;
        transient sum: u16 = add, with(self.kit.extra, u8::min(self.a, NINE).pow(2));
        named eager most: Option<u8> = first::<Option<u8>>, with(None, <u8 as Ord>::max(self.a, 2));
        try run save = commit, with(&open(self.config)?);
    }
}

wirewrap::container! {
    struct OwnKind {
        move (pin: Pin, arc pool: Pool) = split;
        move Board { singleton config: Config, .. };
    }
}

wirewrap::container! {
    struct Pointers {
        arc pool: Pool = || Arc::new(Pool);
        rc check: dyn Check = || -> Rc<dyn Check> { Rc::new(Config) };
    }
}

wirewrap::partial! {
    pub struct Loans<'a> {
        move input pin: Pin;
        mut pool: Pool;
        eager count: u8 = |_: &mut Pin, _: &Pool| 1, with(&mut self.pin, &self.pool);
        run flush = close, with(&self.pool);
        move led: Led = Led;
    }
}

wirewrap::container! {
    struct LoansHost<'a>: Eager extends Loans<'a> {
        override count: u8 = |_: &Pin| 2, with(&self.pin);
    }
}
