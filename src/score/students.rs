//! What a timetable and its class lists mean for the students.

use super::messages::{OVER_LIMIT, STUDENT_CLASH, UNSEATED};
use super::stated_rules::Scope;
use super::violation::Breach;
use crate::model::{Enrolled, Index, Layout, MeetingTime, Spot};
use crate::notice::Notice;
use crate::sort::Order;

/// Sections with too many students, and students with no section.
pub(super) fn seating_breaches(index: &Index, enrolled: &Enrolled) -> Vec<Breach> {
    let mut found = Vec::new();
    for (course, (section, members)) in index.enrolments.sections.iter().zip(&enrolled.members).enumerate() {
        let notice = || Notice::new(OVER_LIMIT).with("students", members.len()).with("limit", section.limit);
        let count = (members.len() as u32).saturating_sub(section.limit);
        found.extend((count > 0).then(|| Breach { count, ..Breach::new(notice(), vec![(course, Spot::UNPLACED)]) }));
    }
    for (offering, &count) in index.enrolments.offerings.iter().zip(&enrolled.unseated).filter(|(_, count)| **count > 0)
    {
        let sections = offering.sections().map(|section| (section, Spot::UNPLACED)).collect();
        found.push(Breach { count, ..Breach::new(Notice::new(UNSEATED), sections) });
    }
    found
}

/// A breach for each two meetings that some students cannot both attend.
pub(super) fn clashes(layout: &Layout, enrolled: &Enrolled, scope: &Scope) -> Vec<Breach> {
    let index = layout.index;
    let is_in_scope = |owner: usize| index.with_parts(owner).any(|course| scope.has_course(course));
    let meetings =
        |owner| index.with_parts(owner).flat_map(|course| layout.placed(course).map(move |spot| (course, spot)));
    let (mut found, mut shared, mut others) = (Vec::new(), vec![0; enrolled.members.len()], Vec::new());
    for (course, members) in enrolled.members.iter().enumerate().filter(|&(course, _)| is_in_scope(course)) {
        for &other in members.iter().flat_map(|&student| &enrolled.classes[student]) {
            others.extend((shared[other] == 0).then_some(other));
            shared[other] += 1;
        }
        others.order_by(Ord::cmp);
        for other in others.drain(..) {
            let count = std::mem::take(&mut shared[other]);
            let pairs = meetings(course).flat_map(|a| meetings(other).map(move |b| [a, b]));
            for pair in pairs.filter(|_| other > course || !is_in_scope(other)) {
                let [a, b] = pair.map(|(course, spot)| MeetingTime::at(index, course, spot));
                if a.shares_term(b) && a.is_too_close(b, index) {
                    let weight = Some(index.problem.satisfaction.student_weight);
                    found.push(Breach { count, weight, ..Breach::new(Notice::new(STUDENT_CLASH), pair.to_vec()) });
                }
            }
        }
    }
    found
}
