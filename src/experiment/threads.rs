//! A study's runs, shared out among native threads.

use std::collections::BTreeMap;
use std::num::NonZeroUsize;
use std::ops::ControlFlow;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::sync::mpsc;
use std::thread;

use super::run::{Run, Sample};
use super::series::Series;
use super::{Report, Study};
use crate::notice::Errors;

const MOST_THREADS: usize = 256;
/// Few enough to stop promptly.
const OFFSPRING_BETWEEN_LOOKS: u64 = 50;

impl Study {
    /// Makes every run, by default on every core. The report does not depend on `threads`.
    ///
    /// `ended` hears of each run on the calling thread. Once `goes_on` breaks, the runs under way are dropped.
    pub fn run(
        &self,
        threads: Option<NonZeroUsize>,
        goes_on: impl Fn() -> ControlFlow<()> + Sync,
        mut ended: impl FnMut(),
    ) -> Result<Report, Errors> {
        let numbered = self.settings.iter().enumerate();
        let jobs: Vec<_> = numbered.flat_map(|(nth, setting)| (0..setting.runs).map(move |run| (nth, run))).collect();
        let threads = threads.or(thread::available_parallelism().ok()).map_or(1, usize::from);
        let mut all: Vec<_> = self.settings.iter().cloned().map(Series::new).collect();
        let next = AtomicUsize::new(0);
        thread::scope(|scope| {
            let (sender, finished) = mpsc::channel();
            for sender in std::iter::repeat_n(sender, threads.min(jobs.len()).min(MOST_THREADS)) {
                let (jobs, next, goes_on) = (&jobs, &next, &goes_on);
                scope.spawn(move || {
                    while let Some(&job) = jobs.get(next.fetch_add(1, Relaxed))
                        && let Some(samples) = self.sample(job, goes_on).transpose()
                        && sender.send((job, samples)).is_ok()
                    {}
                });
            }
            let mut early = BTreeMap::new();
            for (job @ (nth, _), samples) in finished {
                early.insert(job, samples?);
                while let Some(samples) = early.remove(&(nth, all[nth].finished())) {
                    all[nth].add(samples);
                }
                ended();
            }
            Ok(Report::new(all.iter().filter_map(Series::summary).collect()))
        })
    }

    /// One whole run, unless it was cut short.
    fn sample(
        &self,
        (nth, number): (usize, u64),
        goes_on: &impl Fn() -> ControlFlow<()>,
    ) -> Result<Option<Vec<Sample>>, Errors> {
        let setting = &self.settings[nth];
        let mut run = Run::new(&setting.weighed(self.problem.clone()), setting, number)?;
        while goes_on().is_continue() {
            if run.step(setting, OFFSPRING_BETWEEN_LOOKS) {
                return Ok(Some(run.samples));
            }
        }
        Ok(None)
    }
}
