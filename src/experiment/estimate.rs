//! A mean over runs, with its spread and its confidence interval.

use std::f64::consts::FRAC_PI_2;

use serde::{Deserialize, Serialize};

const CONFIDENCE: f64 = 0.95;

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Estimate {
    pub mean: f64,
    /// Half the width of the mean's 95% confidence interval. One run gives none.
    pub margin: Option<f64>,
    /// The sample standard deviation.
    pub sd: Option<f64>,
    pub min: f64,
    pub max: f64,
}

/// Welford's running mean and variance. The last digits depend on the order, so values come in the order of the seeds.
#[derive(Clone, Copy, Default)]
pub(super) struct Tally {
    count: usize,
    pub mean: f64,
    squares: f64,
    range: Option<(f64, f64)>,
}

impl Tally {
    pub fn add(&mut self, value: f64) {
        self.count += 1;
        let gap = value - self.mean;
        self.mean += gap / self.count as f64;
        self.squares += gap * (value - self.mean);
        self.range = Some(self.range.map_or((value, value), |(min, max)| (min.min(value), max.max(value))));
    }

    /// `t` is [`student_t`] of the number of values.
    pub fn estimate(&self, t: f64) -> Estimate {
        let sd = (self.count > 1).then(|| (self.squares / (self.count - 1) as f64).sqrt());
        let (min, max) = self.range.unwrap_or_default();
        Estimate { mean: self.mean, margin: sd.map(|sd| t * sd / (self.count as f64).sqrt()), sd, min, max }
    }
}

/// How many standard errors the confidence interval of a mean of so many values reaches to each side.
pub(super) fn student_t(values: usize) -> f64 {
    let freedom = values.max(2) - 1;
    let (mut low, mut high) = (0.0, FRAC_PI_2);
    for _ in 0..50 {
        let middle = (low + high) / 2.0;
        *(if chance_within(middle, freedom) < CONFIDENCE { &mut low } else { &mut high }) = middle;
    }
    (freedom as f64).sqrt() * libm::tan(low)
}

/// The chance that |T| < √freedom × tan(angle), which for whole degrees of freedom is a finite series.
fn chance_within(angle: f64, freedom: usize) -> f64 {
    let (sin, cos) = libm::sincos(angle);
    let is_odd = freedom % 2 == 1;
    let (mut term, mut sum) = (if is_odd { cos } else { 1.0 }, 0.0);
    for power in (freedom % 2..freedom).step_by(2) {
        sum += term;
        term *= cos * cos * (power + 1) as f64 / (power + 2) as f64;
    }
    if is_odd { (angle + sin * sum) / FRAC_PI_2 } else { sin * sum }
}
