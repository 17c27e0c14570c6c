//! The runs of one setting, averaged (the paper's class `TSP`).

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::Setting;
use super::estimate::{Estimate, Tally, student_t};
use super::run::Sample;

type Measures<T> = BTreeMap<String, T>;

pub(crate) struct Series {
    pub setting: Setting,
    /// For each sample, each measure.
    tallies: Vec<Vec<Tally>>,
    /// Each run's last sample.
    ends: Vec<Sample>,
}

/// What the finished runs of one setting came to.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Summary {
    /// As it was run.
    #[serde(flatten)]
    pub setting: Setting,
    /// The runs that found a complete timetable.
    pub complete_runs: usize,
    /// Each measure at the end of the runs.
    pub end: Measures<Estimate>,
    pub(crate) lead: Option<Estimate>,
    /// Each run's end, in the order of the seeds.
    pub results: Vec<Measures<f64>>,
    pub(crate) curve: Vec<Point>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub(crate) struct Point {
    pub offspring: u64,
    pub score: Estimate,
    /// Of the other measures.
    pub means: Measures<f64>,
}

impl Series {
    pub fn new(setting: Setting) -> Self {
        Self { tallies: vec![Vec::new(); setting.samples()], ends: Vec::new(), setting }
    }

    pub fn finished(&self) -> u64 {
        self.ends.len() as u64
    }

    /// Takes in the next run's samples.
    pub fn add(&mut self, mut samples: Vec<Sample>) {
        for (tallies, sample) in self.tallies.iter_mut().zip(&samples) {
            tallies.resize(sample.len(), Tally::default());
            tallies.iter_mut().zip(sample).for_each(|(tally, &(_, value))| tally.add(value));
        }
        self.ends.extend(samples.pop());
    }

    /// Nothing until a run has finished.
    pub fn summary(&self) -> Option<Summary> {
        let (names, t) = (self.ends.first()?.iter().map(|&(name, _)| name.to_owned()), student_t(self.ends.len()));
        let point = |(sample, tallies): (usize, &Vec<Tally>)| Point {
            offspring: self.setting.sampled_at(sample),
            score: tallies[0].estimate(t),
            means: names.clone().zip(tallies.iter().map(|tally| tally.mean)).skip(1).collect(),
        };
        let results: Vec<Measures<f64>> =
            self.ends.iter().map(|end| names.clone().zip(end.iter().map(|&(_, value)| value)).collect()).collect();
        Some(Summary {
            setting: self.setting.clone(),
            complete_runs: results.iter().filter(|result| result["unplaced"] == 0.0).count(),
            end: names.clone().zip(self.tallies.last()?.iter().map(|tally| tally.estimate(t))).collect(),
            lead: None,
            results,
            curve: self.tallies.iter().enumerate().map(point).collect(),
        })
    }
}

impl Summary {
    /// How much higher it ends than another, seed by seed. Scores under other weights are not comparable.
    pub(super) fn lead_over(&self, other: &Self) -> Option<Estimate> {
        let mut tally = Tally::default();
        let seeds = self.setting.seed.max(other.setting.seed)..self.end_of_seeds().min(other.end_of_seeds());
        let mut pairs = 0;
        for seed in seeds.filter(|_| self.setting.satisfaction == other.setting.satisfaction) {
            tally.add(self.score_of(seed)? - other.score_of(seed)?);
            pairs += 1;
        }
        (pairs > 0).then(|| tally.estimate(student_t(pairs)))
    }

    fn end_of_seeds(&self) -> u64 {
        self.setting.seed + self.results.len() as u64
    }

    fn score_of(&self, seed: u64) -> Option<f64> {
        self.results[(seed - self.setting.seed) as usize].get("score").copied()
    }
}
