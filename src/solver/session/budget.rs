//! How long a run may go on.

use super::Options;

/// A run's limits of work and of time.
#[derive(Clone, Copy)]
pub(super) struct Budget {
    offspring: Option<u64>,
    seconds: f64,
    /// How long the clock may stand still while no timetable is complete, and how long it has.
    grace: f64,
    waited: f64,
}

impl Budget {
    pub fn new(options: &Options, meetings: usize, is_repair: bool) -> Self {
        let usual = match options {
            Options { offspring: Some(_), .. } => f64::INFINITY,
            _ if is_repair => (meetings as f64 / 1_000.0).clamp(0.5, 5.0),
            _ => (meetings as f64 / 300.0).clamp(1.0, 10.0),
        };
        let is_given = options.seconds.is_some() || options.offspring.is_some();
        let grace = if is_given { 0.0 } else { (meetings as f64 / 50.0).min(10.0) };
        Self { offspring: options.offspring, seconds: options.seconds.unwrap_or(usual), grace, waited: 0.0 }
    }

    /// Keeps time spent without a complete timetable from counting against the usual budget, up to a limit.
    pub fn wait(&mut self, seconds: f64) {
        self.waited = self.grace.min(self.waited + seconds);
    }

    /// A budget of offspring is used up even if nothing better can be found.
    pub fn may_end_early(self) -> bool {
        self.offspring.is_none()
    }

    /// The share used, from 0 to 1. With an offspring budget the clock has no say in it until time is up.
    pub fn fraction(self, offspring: u64, seconds: f64) -> f64 {
        let seconds = (seconds - self.waited).max(0.0);
        match self.offspring {
            _ if seconds >= self.seconds => 1.0,
            Some(whole) if offspring >= whole => 1.0,
            Some(whole) => offspring as f64 / whole as f64,
            None => seconds / self.seconds,
        }
    }
}
