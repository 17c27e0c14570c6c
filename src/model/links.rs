//! What a rule changes in its courses, and what it takes from them.

use super::{IndexedCourse, IndexedRule, RuleKind};
use crate::sort::distinct;

/// Looking at a person takes far less than keeping one.
const PEOPLE_TO_A_STEP: usize = 16;

/// People from `first_group` on are groups. Gives the size of what it added, which the caller holds to a limit.
pub(super) fn link(
    position: usize,
    rule: &mut IndexedRule,
    courses: &mut [IndexedCourse],
    first_group: usize,
) -> usize {
    let listed = rule.courses.iter().copied();
    match rule.kind {
        RuleKind::RoomCapacity => listed.for_each(|course| courses[course].may_overflow = true),
        RuleKind::AllowedRooms if rule.weight.is_some() => {
            let mut added = 0_usize;
            for course in listed {
                let liked = &mut courses[course].liked_rooms;
                *liked = distinct(liked.iter().chain(&rule.rooms).copied());
                added = added.saturating_add(liked.len());
                if added > super::limits::MENTIONS {
                    break;
                }
            }
            return added;
        }
        RuleKind::Grouped => {
            rule.value = listed.map(|course| (courses[course].meetings * courses[course].length.most()) as u32).sum();
        }
        RuleKind::LastInDay => {
            let people = listed.clone().flat_map(|course| &courses[course].people).copied();
            let (groups, listed) = (distinct(people.filter(|&person| person >= first_group)), distinct(listed));
            rule.value = listed.len() as u32;
            for (position, course) in courses.iter().enumerate() {
                let is_theirs = course.people.iter().any(|person| groups.binary_search(person).is_ok());
                if is_theirs && listed.binary_search(&position).is_err() {
                    rule.courses.push(position);
                }
            }
            return courses.iter().map(|course| 1 + course.people.len() / PEOPLE_TO_A_STEP).sum();
        }
        RuleKind::MayOverlap => {
            // The first course to have a person may go on booking them.
            let mut seen = std::collections::HashMap::new();
            let mut steps = 0_usize;
            for course in listed {
                let course = &mut courses[course];
                course.permits.push(position);
                steps = steps.saturating_add(course.people.len());
                for &person in &course.people {
                    if *seen.entry(person).or_insert(course.owner) != course.owner && !course.unbooked.contains(&person)
                    {
                        course.unbooked.push(person);
                    }
                }
            }
            return steps;
        }
        _ => {}
    }
    0
}
