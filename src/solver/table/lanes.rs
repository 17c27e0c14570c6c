//! A lane is a set of courses of which only one may meet at a time: in one term, those of a person, the
//! parts of a course, or those that cannot do without a room; or a course alone.
//!
//! People with the same courses share a lane, and a lane within another is dropped unless a rule watches it.

use std::collections::HashMap;

use crate::model::{Index, bits};
use crate::rules::{Check, definition};
use crate::sort::Order;

/// The cliques of the conflict graph that bookings keep clash-free.
pub(crate) struct Lanes {
    /// For each lane, its courses in order.
    pub members: Vec<Vec<usize>>,
    /// The lane of each person and term that a rule is about, if they have any course then.
    pub watched: HashMap<(usize, usize), usize>,
    /// The courses of those whose weeks no lane can show, as they overlap, have patterns or go by the clock. Empty for the others.
    pub laneless: Vec<Vec<usize>>,
    /// Everyone's courses.
    pub attended: Vec<Vec<usize>>,
}

impl Lanes {
    pub fn new(index: &Index) -> Self {
        let mut attended = vec![Vec::new(); index.people.len()];
        let mut watched_terms = vec![0; index.people.len()];
        let mut sets = Vec::new();
        for (course, stated) in index.courses.iter().enumerate().filter(|(_, stated)| stated.meetings > 0) {
            stated.people.iter().for_each(|&person| attended[person].push(course));
            if stated.people.len() == stated.unbooked.len() && !stated.has_patterns() {
                sets.push((vec![course], Vec::new()));
            }
        }
        for courses in parts_and_rooms(index) {
            sets.extend(by_term(index, &courses).map(|(_, in_term)| (in_term, Vec::new())));
        }
        for rule in index.rules.iter().filter(|rule| matches!(definition(rule.kind).check, Check::Week(_))) {
            rule.people.iter().for_each(|&person| watched_terms[person] |= rule.terms);
        }
        let mut laneless = attended.clone();
        for (person, courses) in laneless.iter_mut().enumerate() {
            let booked: Vec<_> =
                courses.iter().copied().filter(|&course| index.courses[course].books(person)).collect();
            if booked.len() == courses.len() && index.clock.is_empty() {
                courses.clear();
            }
            for (term, in_term) in by_term(index, &booked) {
                let watcher = (watched_terms[person] >> term & 1 == 1 && courses.is_empty()).then_some((person, term));
                sets.push((in_term, Vec::from_iter(watcher)));
            }
        }
        let mut sets = crate::sort::merged(sets, Vec::append);
        sets.order_by_key(|(courses, _)| usize::MAX - courses.len());

        let mut lanes = Self { members: Vec::new(), watched: HashMap::new(), laneless, attended };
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

/// The courses of each term in which any of them runs.
pub(super) fn by_term<'a>(index: &'a Index, courses: &'a [usize]) -> impl Iterator<Item = (usize, Vec<usize>)> + 'a {
    let terms = |course: usize| index.courses[course].terms;
    bits(courses.iter().fold(0, |all, &course| all | terms(course)))
        .map(move |term| (term, courses.iter().copied().filter(|&course| terms(course) >> term & 1 == 1).collect()))
}

/// Each course with its parts, and for each room that is held beside another, the courses that must have it.
fn parts_and_rooms(index: &Index) -> Vec<Vec<usize>> {
    let mut holders = vec![Vec::new(); index.problem.rooms.len()];
    let mut sets = Vec::new();
    for (course, stated) in index.courses.iter().enumerate() {
        stated.also_rooms.iter().filter(|&&room| !index.is_shared(room)).for_each(|&room| holders[room].push(course));
        if !stated.parts.is_empty() {
            sets.push(index.with_parts(course).collect());
        }
    }
    for (course, stated) in index.courses.iter().enumerate().filter(|(_, stated)| stated.needs_room) {
        if let [room] = stated.rooms[..]
            && !holders[room].is_empty()
        {
            holders[room].push(course);
        }
    }
    sets.extend(holders.into_iter().map(crate::sort::distinct));
    sets.iter_mut().for_each(|courses| {
        courses.retain(|&course| index.courses[course].meetings > 0 && !index.courses[course].has_patterns())
    });
    sets
}
