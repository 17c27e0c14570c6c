//! Courses that may overlap although they share a person: electives, turns, and those that a rule permits.
//!
//! Such a course does not book that person outright. Nor does one with patterns. Two implied rules about pairs watch the
//! person instead, and a third watches their walks between buildings.

use super::{Index, IndexedCourse, IndexedRule, RuleKind, Satisfaction};

/// What it means for two courses of one person to overlap.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Overlap {
    /// Bookings keep them apart.
    Booked,
    Clash,
    Costly,
    Free,
}

impl Index {
    pub fn overlap(&self, person: usize, a: usize, b: usize) -> Overlap {
        let (a, b) = (&self.courses[a], &self.courses[b]);
        let is_tolerated = if self.is_teacher(person) { a.in_turns || b.in_turns } else { a.elective && b.elective };
        if a.owner == b.owner {
            Overlap::Booked
        } else if a.permits.iter().any(|rule| b.permits.contains(rule)) {
            Overlap::Free
        } else if is_tolerated {
            Overlap::Costly
        } else if a.books(person) && b.books(person) {
            Overlap::Booked
        } else {
            Overlap::Clash
        }
    }
}

/// The rules for each person whom a course does not book outright. A rule's `value` is the person.
pub(super) fn implied_rules(index: &Index) -> Vec<IndexedRule> {
    let has_walks = index.buildings.longest_walk > 0;
    if !has_walks && index.courses.iter().all(|course| course.unbooked.is_empty()) {
        return Vec::new();
    }
    let mut attended = vec![Vec::new(); index.people.len()];
    for (position, course) in index.courses.iter().enumerate().filter(|(_, course)| course.meetings > 0) {
        course.people.iter().for_each(|&person| attended[person].push(position));
    }
    let Satisfaction { overlap_weight, walk_weight, .. } = index.problem.satisfaction;
    let mut rules = Vec::new();
    for (person, courses) in attended.iter().enumerate() {
        let those = |is_kept: &dyn Fn(&IndexedCourse) -> bool| {
            courses.iter().copied().filter(|&course| is_kept(&index.courses[course])).collect::<Vec<_>>()
        };
        let (mut clashing, costly) = if index.is_teacher(person) {
            let has_turns = !those(&|course| course.in_turns).is_empty();
            (those(&|course| !course.in_turns), those(&|_| has_turns))
        } else {
            let has_compulsory = !those(&|course| !course.elective).is_empty();
            (those(&|_| has_compulsory), those(&|course| course.elective))
        };
        if clashing.iter().all(|&course| index.courses[course].books(person)) {
            clashing.clear();
        }
        let walks = (RuleKind::Walk, those(&|course| has_walks && course.takes_room()), Some(walk_weight));
        let kinds = [(RuleKind::Clash, clashing, None), (RuleKind::Overlap, costly, Some(overlap_weight)), walks];
        for (kind, courses, weight) in kinds {
            let meetings = courses.iter().map(|&course| index.courses[course].meetings).sum::<usize>();
            if (courses.len() > 1 || kind == RuleKind::Walk && meetings > 1) && weight != Some(0.0) {
                rules.push(IndexedRule::implied(kind, courses, person as u32, weight));
            }
        }
    }
    rules
}
