//! Times two commands at once on one core. Whatever else the machine does slows both alike, so their ratio holds.

use std::sync::atomic::{AtomicUsize, Ordering};
use std::thread::{self, ScopedJoinHandle};

use anyhow::{Result, ensure};
use rustix::thread::{CpuSet, sched_getcpu, sched_setaffinity};

use crate::process::{Outcome, Usage};

/// The mean usage of each runner. Both are repeated until each has ended a run after they have together used
/// `seconds` of CPU time, or until one has failed. `run` is given the runner and the number of its run.
pub fn race<R: Sync>(
    seconds: u16,
    runners: [R; 2],
    run: impl Fn(&R, usize) -> Result<Outcome<Usage>> + Sync,
) -> Result<Outcome<[Usage; 2]>> {
    let mut core: CpuSet = CpuSet::new();
    core.set(sched_getcpu());
    let milliseconds: AtomicUsize = AtomicUsize::new(0);
    let finished: AtomicUsize = AtomicUsize::new(0);

    let repeat = |runner: &R| -> Result<Outcome<Usage>> {
        // The processes that this thread starts inherit its core.
        sched_setaffinity(None, &core)?;
        let (mut total, mut runs, mut enough): (Usage, usize, bool) = (Usage { cpu: 0.0, mib: 0.0 }, 0, false);
        while runs == 0 || finished.load(Ordering::Relaxed) < 2 {
            let usage: Usage = match run(runner, runs)? {
                Ok(usage) => usage,
                Err(why) => return Ok(Err(why)),
            };
            ensure!(usage.mib > 0.0, "cargo found nothing to do");
            total = Usage { cpu: total.cpu + usage.cpu, mib: total.mib.max(usage.mib) };
            runs += 1;
            milliseconds.fetch_add((usage.cpu * 1000.0) as usize, Ordering::Relaxed);
            if !enough && milliseconds.load(Ordering::Relaxed) >= usize::from(seconds) * 1000 {
                enough = true;
                finished.fetch_add(1, Ordering::Relaxed);
            }
        }
        Ok(Ok(Usage { cpu: total.cpu / runs as f64, ..total }))
    };

    let [first, second]: [Result<Outcome<Usage>>; 2] = thread::scope(|scope| {
        let threads: [ScopedJoinHandle<'_, _>; 2] = runners.each_ref().map(|runner| {
            scope.spawn(|| {
                let result: Result<Outcome<Usage>> = repeat(runner);
                // After a failure too, the other one is to stop.
                finished.store(2, Ordering::Relaxed);
                result
            })
        });
        threads.map(|thread| thread.join().expect("a runner panicked"))
    });
    let (first, second): (Outcome<Usage>, Outcome<Usage>) = (first?, second?);
    Ok(first.and_then(|first| Ok([first, second?])))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_runner_gets_its_own_mean() {
        let [slow, quick] = race(2, [1.5, 0.25], |&cpu, _| Ok(Ok(Usage { cpu, mib: 1.0 }))).unwrap().unwrap();
        assert_eq!([slow.cpu, quick.cpu], [1.5, 0.25]);
    }

    #[test]
    fn a_failure_of_one_runner_ends_the_race() {
        let outcome = race(2, [Ok(Usage { cpu: 0.1, mib: 1.0 }), Err("capped".to_owned())], |outcome, _| Ok(outcome.clone()));
        assert_eq!(outcome.unwrap().err().unwrap(), "capped");
    }
}
