//! A lane is a set of courses of which only one may meet at a time: a person in a term, or a course alone.
//!
//! People with the same courses share a lane, and a lane within another is dropped unless a rule watches it.

use std::collections::HashMap;

use crate::model::{Index, bits};

pub(crate) struct Lanes {
    /// For each lane, its courses in order.
    pub members: Vec<Vec<usize>>,
    /// The lane of each person and term that a rule is about, if they have any course then.
    pub watched: HashMap<(usize, usize), usize>,
}

impl Lanes {
    pub fn new(index: &Index) -> Self {
        let mut attended = vec![Vec::new(); index.people.len()];
        let mut watched_terms = vec![0; index.people.len()];
        let mut sets = Vec::new();
        for (course, stated) in index.courses.iter().enumerate().filter(|(_, stated)| stated.meetings > 0) {
            stated.people.iter().for_each(|&person| attended[person].push(course));
            if stated.people.is_empty() {
                sets.push((vec![course], Vec::new()));
            }
        }
        for rule in &index.rules {
            rule.people.iter().for_each(|&person| watched_terms[person] |= rule.terms);
        }
        for (person, courses) in attended.iter().enumerate() {
            for term in bits(courses.iter().fold(0, |terms, &course| terms | index.courses[course].terms)) {
                let in_term = courses.iter().copied().filter(|&course| index.courses[course].terms >> term & 1 == 1);
                let watcher = (watched_terms[person] >> term & 1 == 1).then_some((person, term));
                sets.push((in_term.collect(), Vec::from_iter(watcher)));
            }
        }
        let mut sets = crate::sort::merged(sets, Vec::append);
        crate::sort::by_key(&mut sets, |(courses, _)| usize::MAX - courses.len());

        let mut lanes = Self { members: Vec::new(), watched: HashMap::new() };
        let mut lanes_of: Vec<Vec<usize>> = vec![Vec::new(); index.courses.len()];
        for (courses, watchers) in sets {
            if watchers.is_empty() && lanes.covers(&courses, &lanes_of) {
                continue;
            }
            let lane = lanes.members.len();
            courses.iter().for_each(|&course| lanes_of[course].push(lane));
            lanes.watched.extend(watchers.into_iter().map(|watcher| (watcher, lane)));
            lanes.members.push(courses);
        }
        lanes
    }

    /// Whether a lane holds all these courses. Missing one only costs speed, so the look is bounded.
    fn covers(&self, courses: &[usize], lanes_of: &[Vec<usize>]) -> bool {
        let candidates = courses.iter().map(|&course| &lanes_of[course]).min_by_key(|lanes| lanes.len());
        let holds_all = |&lane: &usize| courses.iter().all(|course| self.members[lane].binary_search(course).is_ok());
        candidates.is_some_and(|lanes| lanes.iter().take(200).any(holds_all))
    }
}
