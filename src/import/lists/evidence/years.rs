//! A year of study is one body of students only if its courses fit into a week.

use std::collections::{HashMap, HashSet};

use crate::import::lists::Builder;
use crate::import::messages::{ELECTIVES, NOT_ONE_BODY};
use crate::model::{Course, bits};
use crate::notice::Notice;

/// With more than so many weeks' worth of courses, a "year" is that of a whole university.
const MOST_WEEKS: u64 = 3;
/// What students can attend of a day that goes by the clock.
const MINUTES_A_DAY: u64 = 600;

impl Builder<'_> {
    /// The most that each group's courses ask for in any term, in periods or minutes.
    fn loads(&self, counts: impl Fn(usize) -> bool) -> HashMap<String, u64> {
        let mut by_term: HashMap<&String, [u64; 64]> = HashMap::new();
        for (_, course) in self.problem.courses.iter().enumerate().filter(|&(nth, _)| counts(nth)) {
            let length = |course: &Course| {
                if self.problem.clock { course.minutes.unwrap_or(60 * course.duration()) } else { course.duration() }
            };
            let load = u64::from(course.meetings()) * u64::from(length(course));
            let terms = self.term_set(&course.terms);
            for group in &course.groups {
                let loads = by_term.entry(group).or_insert([0; 64]);
                bits(terms).for_each(|term| loads[term] += load);
            }
        }
        let own = |id: &String| by_term.get(id).and_then(|loads| loads.iter().max().copied()).unwrap_or(0);
        let with_classes =
            |group: &crate::model::Group| own(&group.id) + group.includes.iter().map(own).max().unwrap_or(0);
        self.problem.groups.iter().map(|group| (group.id.clone(), with_classes(group))).collect()
    }

    /// Makes electives of the courses of a year that has more than its week holds, or gives the year up as a group.
    pub(in crate::import::lists) fn judge_years(&mut self) {
        let a_day = if self.problem.clock { MINUTES_A_DAY } else { self.problem.periods.len() as u64 };
        let week = a_day * self.problem.days.len() as u64;
        let (all, compulsory) = (self.loads(|_| true), self.loads(|nth| self.compulsory.contains(&nth)));
        let ruled: HashSet<&String> = self.problem.rules.iter().flat_map(|rule| &rule.groups).collect();
        let (mut given_up, mut loosened) = (Vec::new(), HashSet::new());
        for (nth, group) in self.problem.groups.iter().enumerate().skip(self.earlier_groups) {
            let place = || self.origins.get(&format!("groups[{nth}]")).cloned().unwrap_or_default();
            if all[&group.id] <= week
                || !self.loose_groups.contains(&group.id)
                || !self.doubts.agrees("electives", ELECTIVES, (&group.id, group.id.clone()), place())
            {
                continue;
            }
            if (all[&group.id] > MOST_WEEKS * week || compulsory[&group.id] > week) && !ruled.contains(&group.id) {
                given_up.push(group.id.clone());
            } else {
                loosened.extend(group.includes.iter().chain([&group.id]).cloned());
            }
        }
        let gone: HashSet<&String> = given_up.iter().collect();
        for (nth, course) in self.problem.courses.iter_mut().enumerate() {
            course.groups.retain(|id| !gone.contains(id));
            course.parts.iter_mut().for_each(|part| part.groups.retain(|id| !gone.contains(id)));
            course.elective |= !self.compulsory.contains(&nth) && course.groups.iter().any(|id| loosened.contains(id));
        }
        if !gone.is_empty() {
            self.problem.groups.retain(|group| !gone.contains(&group.id));
            self.problem.groups.iter_mut().for_each(|group| group.includes.retain(|id| !gone.contains(id)));
            self.origins.retain(|path, _| !path.starts_with("groups"));
            self.doubts
                .assumptions
                .push(Notice::new(NOT_ONE_BODY).with("count", gone.len()).with_list("names", given_up.iter().take(6)));
        }
    }
}
