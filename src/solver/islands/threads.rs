//! One island on each native thread.

use std::cmp::Ordering;
use std::num::NonZeroUsize;
use std::ops::ControlFlow;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::sync::mpsc::{self, Sender};
use std::sync::{Mutex, PoisonError};
use std::time::Duration;
use std::{panic, thread};

use super::share;
use crate::{Errors, Options, Problem, Progress, Session, Solution, Status, Timetable};

const MAX_DEFAULT_ISLANDS: usize = 8;
const MAX_ISLANDS: usize = 64;
/// Short enough to stop promptly.
const SLICE: Duration = Duration::from_millis(25);
const SECONDS_BETWEEN_TRADES: f64 = 0.2;

/// Solves a problem with one island on each thread.
///
/// `threads` defaults to one for each core, at most 8; or to one with an `offspring` budget, which then gives exactly
/// what a [`Session`] would. A repair (`from`) always uses one. `watch` hears of progress on the calling thread, and
/// can end the run early with the best so far.
pub fn solve(
    problem: &Problem,
    options: &Options,
    threads: Option<NonZeroUsize>,
    mut watch: impl FnMut(&Progress) -> ControlFlow<()>,
) -> Result<Solution, Errors> {
    let count = island_count(options, threads);
    let first = Session::new(problem, &share(options.clone(), 0, count as u64))?;
    let mut options = options.clone();
    let seed = *options.seed.insert(first.seed());
    let harbour = Harbour { trades: count > 1, ..Harbour::default() };
    let solutions = thread::scope(|scope| {
        let (sender, reports) = mpsc::channel();
        let mut first = Some(first);
        let launch = |(island, sender): (usize, Sender<_>)| {
            let (ready, options, harbour) =
                (first.take(), share(options.clone(), island as u64, count as u64), &harbour);
            scope
                .spawn(move || harbour.run(ready.map_or_else(|| Session::new(problem, &options), Ok)?, island, &sender))
        };
        let islands: Vec<_> = std::iter::repeat_n(sender, count).enumerate().map(launch).collect();
        let mut latest = vec![None; count];
        for (island, progress) in reports {
            latest[island] = Some(progress);
            if total(&latest).is_some_and(|total| watch(&total).is_break()) {
                harbour.stopped.store(true, Relaxed);
            }
        }
        let join =
            |island: thread::ScopedJoinHandle<_>| island.join().unwrap_or_else(|cause| panic::resume_unwind(cause));
        islands.into_iter().map(join).collect::<Result<Vec<Solution>, Errors>>()
    })?;
    let bound = solutions.iter().map(|solution| solution.bound).fold(1.0, f64::min);
    let mut best = solutions.into_iter().min_by(by_quality).expect("there is at least one island");
    (best.seed, best.bound) = (seed, bound.max(best.score));
    Ok(best)
}

fn island_count(options: &Options, threads: Option<NonZeroUsize>) -> usize {
    let cores = || thread::available_parallelism().map_or(1, |cores| cores.get().min(MAX_DEFAULT_ISLANDS));
    let asked = threads.map(|threads| threads.get().min(MAX_ISLANDS));
    match options.offspring {
        // Islands are compared by score, which is not what a repair is after.
        _ if options.from.is_some() => 1,
        // Islands trade by the clock, so only a lone one repeats exactly.
        Some(budget) => budget.clamp(1, asked.unwrap_or(1) as u64) as usize,
        None => asked.unwrap_or_else(cores),
    }
}

/// What the islands have in common.
#[derive(Default)]
struct Harbour {
    trades: bool,
    stopped: AtomicBool,
    /// The best complete timetable, with its score.
    best: Mutex<Option<(f64, Timetable)>>,
}

impl Harbour {
    fn run(
        &self,
        mut session: Session,
        island: usize,
        reports: &Sender<(usize, Progress)>,
    ) -> Result<Solution, Errors> {
        let (mut next_trade, mut last_taken) = (SECONDS_BETWEEN_TRADES, f64::NEG_INFINITY);
        let is_optimal = loop {
            let progress = session.step_for(SLICE);
            let unheard = reports.send((island, progress)).is_err();
            if progress.done || unheard || self.stopped.load(Relaxed) {
                break progress.done && progress.fraction < 1.0;
            }
            if self.trades && progress.seconds >= next_trade {
                next_trade = progress.seconds + SECONDS_BETWEEN_TRADES;
                if let Some((score, timetable)) = self.trade(&session, &progress).filter(|best| best.0 > last_taken) {
                    last_taken = score;
                    session.adopt(&timetable)?;
                }
            }
        };
        let solution = session.best();
        if solution.status == Status::Impossible
            || (solution.status == Status::Solved && (is_optimal || solution.score >= 1.0))
        {
            self.stopped.store(true, Relaxed);
        }
        Ok(solution)
    }

    /// Leaves the island's timetable if it is the best, or takes the best if that is better.
    fn trade(&self, session: &Session, progress: &Progress) -> Option<(f64, Timetable)> {
        let own = if progress.unplaced == 0 { progress.score } else { f64::NEG_INFINITY };
        let mut best = self.best.lock().unwrap_or_else(PoisonError::into_inner);
        let known = best.as_ref().map_or(f64::NEG_INFINITY, |best| best.0);
        if own > known {
            *best = Some((own, session.best().timetable()));
        }
        best.as_ref().filter(|_| known > own).cloned()
    }
}

fn by_quality(a: &Solution, b: &Solution) -> Ordering {
    let rank = |one: &Solution| (one.status != Status::Solved, one.status != Status::Impossible);
    rank(a).cmp(&rank(b)).then(b.placements.len().cmp(&a.placements.len())).then(b.score.total_cmp(&a.score))
}

/// The leading island's progress, with the work of them all.
fn total(latest: &[Option<Progress>]) -> Option<Progress> {
    let heard = || latest.iter().flatten();
    let leader = heard().min_by(|a, b| a.unplaced.cmp(&b.unplaced).then(b.score.total_cmp(&a.score)))?;
    Some(Progress {
        offspring: heard().map(|progress| progress.offspring).sum(),
        fraction: heard().map(|progress| progress.fraction).sum::<f64>() / latest.len() as f64,
        seconds: heard().map(|progress| progress.seconds).fold(0.0, f64::max),
        bound: heard().map(|progress| progress.bound).fold(1.0, f64::min).max(leader.score),
        done: heard().filter(|progress| progress.done).count() == latest.len(),
        ..*leader
    })
}
