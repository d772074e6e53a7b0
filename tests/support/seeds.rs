//! Which seeds a random test runs, and on how many cores.

use std::sync::Mutex;
use std::{env, iter, thread};

/// `<test>_CASES` seeds, counting up from `<test>_SEED`. Both are environment variables.
pub fn chosen(test: &str, default_cases: u64) -> Vec<u64> {
    let setting = |name: &str, default: u64| {
        let name = format!("{test}_{name}");
        env::var(&name).map_or(default, |text| text.parse().unwrap_or_else(|_| panic!("{name} is not a number")))
    };
    let first = setting("SEED", 0);
    let seeds: Vec<u64> = (0..setting("CASES", default_cases)).map(|n| first.wrapping_add(n)).collect();
    assert!(!seeds.is_empty(), "{test}_CASES is 0");
    seeds
}

/// Shares the seeds out among the cores, so many at once, and gathers all that `work` returns.
pub fn share_out<T: Send>(seeds: &[u64], at_once: usize, work: impl Fn(&[u64]) -> Vec<T> + Sync) -> Vec<T> {
    let batches = Mutex::new(seeds.chunks(at_once));
    let next = || batches.lock().unwrap().next();
    let worker = || iter::from_fn(next).flat_map(&work).collect::<Vec<T>>();
    thread::scope(|scope| {
        let cores = thread::available_parallelism().map_or(1, usize::from);
        let workers: Vec<_> = (0..cores.min(8)).map(|_| scope.spawn(worker)).collect();
        workers.into_iter().flat_map(|worker| worker.join().unwrap()).collect()
    })
}
