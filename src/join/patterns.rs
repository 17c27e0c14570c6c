//! Patterns of times: those that say the same become one.

use std::collections::{HashMap, HashSet};

use super::Joining;
use super::renaming::{Ids, new_ids};
use crate::model::Pattern;

/// All that it says, but for what it is called.
fn times(pattern: &Pattern) -> String {
    let Pattern { days, period, duration, start, minutes, terms, .. } = pattern;
    serde_json::json!([days, period, duration, start, minutes, terms]).to_string()
}

impl Joining<'_> {
    /// Both sides are on the joined week by now.
    pub(super) fn match_patterns(&self) -> Ids {
        let (known, arriving) = (&self.base.problem.patterns, &self.other.problem.patterns);
        let mut alike = HashMap::<String, Vec<usize>>::new();
        known.iter().enumerate().for_each(|(nth, pattern)| alike.entry(times(pattern)).or_default().push(nth));
        let (mut matches, mut taken) = (vec![None; arriving.len()], HashSet::new());
        for by_id in [true, false] {
            for (pattern, found) in arriving.iter().zip(&mut matches).filter(|(_, found)| found.is_none()) {
                let mut candidates = alike.get(&times(pattern)).into_iter().flatten().copied();
                *found = candidates.find(|&nth| (!by_id || known[nth].id == pattern.id) && taken.insert(nth));
            }
        }
        let [known, arriving] = [known, arriving].map(|all| all.iter().map(|pattern| &pattern.id).collect::<Vec<_>>());
        new_ids(&known, &arriving, &matches)
    }

    pub(super) fn unite_patterns(&mut self) {
        let known: HashSet<String> = self.base.problem.patterns.iter().map(|pattern| pattern.id.clone()).collect();
        let new = self.other.problem.patterns.iter().filter(|pattern| !known.contains(&pattern.id));
        self.base.problem.patterns.extend(new.cloned());
    }
}
