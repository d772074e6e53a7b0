//! Valid declarations that between them have every form of the language, and the services that they name.
//!
//! Each is short, so that a slip often leaves it valid. A partial `P` has a container `PHost`. A mutant sees the
//! public items here. No `cfg` may be false or be one slip from it, as the test takes every binding to be kept.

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
        #[must_use] b: u16 = || 2;
        #[cfg_attr(true, allow(unused))] named eager c: u32 = || 3;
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
