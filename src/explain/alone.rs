//! What a course could not do even on an empty table.

use super::finding::{About, Finding, counted};
use super::insert;
use super::messages::*;
use crate::model::{Layout, Length, Spot};
use crate::notice::Notice;
use crate::rules::{Check, definition};
use crate::solver::table::Plan;

/// A rule that is broken before anything is placed. Its courses lose their starts, since any timetable that had them
/// would be illegal and yet look complete.
pub(super) fn withdraw(plan: &mut Plan, position: usize) -> Finding {
    let rule = &plan.index.rules[position];
    let empty = Layout { index: &plan.index, ranges: &plan.ranges, spots: &vec![Spot::UNPLACED; plan.meetings.len()] };
    let mut finding = Finding::new(plan, Notice::new(HOPELESS_RULE), About::Data, &[]);
    finding.rules.push(position);
    for &course in &rule.courses {
        if !matches!(definition(rule.kind).check, Check::Course { count, .. } if count(&empty, plan.index.courses[course].owner, rule.value) == 0)
        {
            insert(&mut finding.courses, course);
            plan.courses[course].open.fill(0);
            plan.courses[course].starts.clear();
        }
    }
    finding
}

/// Whether more students ask for an offering than its sections can seat.
pub(super) fn too_few_seats(plan: &Plan, offering: usize) -> Option<Finding> {
    let enrolments = &plan.index.enrolments;
    let (need, have) = (enrolments.offerings[offering].requests.len(), enrolments.capacity(offering));
    (need as u64 > have).then(|| Finding {
        courses: crate::sort::distinct(enrolments.offerings[offering].sections()),
        ..Finding::new(plan, counted(SECTIONS_FULL, need, have as usize), About::Data, &[])
    })
}

/// Why a meeting has no start, no room, or no start at which a room is open.
pub(super) fn fault(plan: &Plan, meeting: usize) -> Option<Finding> {
    let (index, course, starts) = (&plan.index, plan.course_of(meeting), plan.starts_of(meeting));
    let found = |notice, about| Finding::new(plan, notice, about, &[meeting]);
    if starts.is_empty() {
        let fits = |&periods: &usize| index.fitting_starts(&Length::of_periods(periods)) != 0;
        let (duration, longest) = (course.length.least(), (1..=index.periods).take_while(fits).count());
        return Some(match plan.meetings[meeting].pin {
            _ if duration > longest && index.clock.is_empty() => {
                found(counted(TOO_LONG, duration, longest), About::Data)
            }
            Some(pin) => found(Notice::new(PINNED_AMISS).with("slot", index.slot_name(pin)), About::Starts),
            None => found(Notice::new(NO_START), About::Starts),
        });
    }
    let rooms = &plan.rooms_of(meeting)?.0;
    if rooms.is_empty() {
        let (notice, rooms) = unsuitable(plan, meeting);
        return Some(Finding { rooms, ..found(notice, About::Suitability) });
    }
    let has_room = |&start| rooms.iter().any(|&(word, set)| set & plan.open_rooms(course, start, word) != 0);
    (!starts.iter().any(has_room)).then(|| {
        let mut finding = found(Notice::new(ROOMS_CLOSED), About::Times);
        finding.add_rooms_of(plan, meeting);
        finding
    })
}

/// What the rooms that a meeting may use lack, and the rooms worth naming.
fn unsuitable(plan: &Plan, meeting: usize) -> (Notice, Vec<usize>) {
    let (index, course) = (&plan.index, plan.meetings[meeting].course);
    let (stated, needed) = (&index.courses[course], &index.courses[course].features);
    let pinned = stated.pins.get(meeting - plan.ranges[course].start).and_then(|pin| pin.room());
    let mut rooms: Vec<usize> = (0..plan.rooms.count).collect();
    rooms.retain(|&room| pinned.map_or(stated.rooms.is_empty() || stated.rooms.contains(&room), |pin| pin == room));
    let has = |room: usize, feature: &String| index.problem.rooms[room].features.contains(feature);
    let mut equipped = rooms.clone();
    equipped.retain(|&room| needed.iter().all(|feature| has(room, feature)));
    let seats = |&room: &usize| index.problem.rooms[room].capacity.unwrap_or(u32::MAX);
    match equipped.iter().copied().max_by_key(seats) {
        None => {
            let mut missing = needed.clone();
            missing.retain(|feature| !rooms.iter().any(|&room| has(room, feature)));
            // With each feature in some room, it is their combination that is missing.
            let missing = if missing.is_empty() { needed.clone() } else { missing };
            let is_chosen = pinned.is_some() || !stated.rooms.is_empty();
            (Notice::new(NO_FEATURE).with_list("features", missing), if is_chosen { rooms } else { Vec::new() })
        }
        Some(largest) if seats(&largest) < stated.students => {
            (counted(NO_SEATS, stated.students as usize, seats(&largest) as usize), vec![largest])
        }
        Some(_) => {
            equipped.retain(|&room| index.room_suits(course, room));
            (Notice::new(NO_ROOM_ALLOWED), equipped)
        }
    }
}
