//! With no proof: what stands in the way of each course that a timetable leaves over.

use super::finding::{as_stated, booked_by};
use super::messages::*;
use super::text::Text;
use super::{MOST_REASONS, Reason, broken_rule, hard_monitors, insert};
use crate::model::{Spot, Start};
use crate::notice::{Lang, Notice};
use crate::solver::table::{Plan, RoomFinder, Table};

/// What keeps a meeting from one start.
#[derive(Clone, Copy)]
enum Obstacle {
    People,
    Rooms,
    Rule,
    Nothing,
}

/// The start with the fewest meetings in the way.
struct Miss {
    start: Start,
    holders: Vec<usize>,
    room: Option<usize>,
}

pub(super) fn reasons(plan: &Plan, spots: &[Spot], lang: Lang) -> Vec<Reason> {
    let (mut reasons, mut table) = (Vec::new(), None);
    for range in &plan.ranges {
        let mut left = range.clone().filter(|&meeting| !spots[meeting].is_placed());
        let Some(meeting) = left.next().filter(|_| reasons.len() < MOST_REASONS) else { continue };
        let table = table.get_or_insert_with(|| {
            let mut table = Table::new(plan);
            table.load(plan, spots);
            table
        });
        reasons.push(reason(plan, table, meeting, 1 + left.count(), lang));
    }
    reasons
}

fn reason(plan: &Plan, table: &mut Table, meeting: usize, left: usize, lang: Lang) -> Reason {
    let (index, course, stated) = (&plan.index, plan.meetings[meeting].course, plan.course_of(meeting));
    let (monitors, starts) = (hard_monitors(plan, course, true), plan.starts_of(meeting));
    let (mut counts, mut rules, mut nearest) = ([0_usize; 4], Vec::new(), None::<Miss>);
    for &start in starts {
        let mut note = |holders: Vec<usize>, room| {
            let is_another = |&holder: &usize| plan.meetings[holder].course != course;
            let is_nearer = nearest.as_ref().is_none_or(|miss| holders.len() < miss.holders.len());
            if is_nearer && !holders.is_empty() && holders.iter().all(is_another) {
                nearest = Some(Miss { start, holders, room });
            }
        };
        let mut holders = Vec::new();
        table.bookings.add_blockers(plan, stated, start, &mut holders);
        table.add_unbooked_clashes(plan, meeting, start, &mut holders);
        let obstacle = if !holders.is_empty() {
            note(holders, None);
            Obstacle::People
        } else if let Some(spot) = RoomFinder::default().find_free(plan, table, meeting, start) {
            let broken = broken_rule(plan, table, meeting, spot, &monitors, &|_| true);
            broken.inspect(|&rule| insert(&mut rules, rule)).map_or(Obstacle::Nothing, |_| Obstacle::Rule)
        } else {
            if let Some(room) = plan.rooms_of(meeting).and_then(|rooms| rooms.iter().next()) {
                table.bookings.add_tenants(plan, stated, start, room, &mut holders);
                note(holders, Some(room));
            }
            Obstacle::Rooms
        };
        counts[obstacle as usize] += 1;
    }
    let mut tally = Vec::new();
    for (message, count) in [PEOPLE_BUSY, ROOMS_TAKEN, RULE_BROKEN, STILL_FREE].into_iter().zip(counts) {
        if count > 0 {
            tally.push(Notice::new(message).with("count", count).worded(lang).message);
        }
    }
    let (mut text, meetings) = (Text::new(index, lang), plan.ranges[course].len());
    let notice = Notice::new(NOT_FOUND_YET).with("course", index.course_name(course)).with_list("tally", tally);
    let plural = if meetings == 1 { "" } else { "s" };
    text.say(&notice.with("lack", left).with("need", meetings).with("have", starts.len()).with("s", plural));
    let (mut courses, mut people, mut rooms) = (Vec::new(), Vec::new(), Vec::new());
    if let Some(Miss { start, holders, room }) = nearest {
        holders.iter().for_each(|&holder| insert(&mut courses, plan.meetings[holder].course));
        text.say(&Notice::new(HELD_BY).with("slot", index.slot_name(start)).with_list("names", text.courses(&courses)));
        people = booked_by(index, &courses, 1);
        people.retain(|&person| room.is_none() && index.courses[course].people.contains(&person));
        rooms.extend(room);
    }
    courses.insert(0, course);
    text.finish(&courses, &as_stated(index, &courses, people), &rooms, rules)
}
