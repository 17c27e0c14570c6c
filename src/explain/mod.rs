//! Why a problem has no timetable, or why none has been found yet.

mod alone;
mod blockers;
mod conflict;
mod conflict_sets;
mod exact;
mod finding;
mod matching;
mod messages;
mod prover;
#[cfg(test)]
mod tests;
mod text;
mod week;

use serde::Serialize;

pub(crate) use self::prover::Prover;
use crate::model::{Spot, Start};
use crate::score::Involved;
use crate::solver::table::{Link, Plan, Table};

/// Reasons past this many are left out.
const MOST_REASONS: usize = 100;

/// Why a timetable is not complete.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Reason {
    /// Stays the same from release to release.
    pub code: &'static str,
    /// The cause.
    pub message: String,
    /// Changes that would help.
    pub remedy: String,
    /// The courses, people and rooms involved.
    #[serde(flatten)]
    pub involved: Involved,
    /// The hard rules involved, as positions in the problem's `rules`.
    pub rules: Vec<usize>,
}

/// Where a resumable attempt at a proof stands after a step.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Verdict {
    Open,
    /// This attempt proves nothing.
    Fits,
    Refuted,
}

/// The periods of a day that a meeting covers from one start or another.
fn cover(plan: &Plan, meeting: usize, day: usize) -> u64 {
    let course = plan.course_of(meeting);
    if !course.choices.is_empty() {
        let starts =
            plan.starts_of(meeting).iter().filter(|&&start| course.length.each_day(start).any(|on| on.day() == day));
        return starts.fold(0, |covered, &start| covered | course.length.span(start));
    }
    let pinned = |pin: Start| if pin.day() == day { pin.span(1) } else { 0 };
    let starts = course.open[day] & plan.meetings[meeting].pin.map_or(u64::MAX, pinned);
    course.length.covered_from(starts)
}

fn joint_cover(plan: &Plan, meetings: &[usize]) -> Vec<u64> {
    let on = |day| meetings.iter().fold(0, |covered, &meeting| covered | cover(plan, meeting, day));
    (0..plan.index.days).map(on).collect()
}

fn meetings_of(plan: &Plan, courses: &[usize]) -> Vec<usize> {
    let mut meetings = Vec::new();
    courses.iter().for_each(|&course| meetings.extend(plan.ranges[course].clone()));
    meetings
}

/// The first rule that placing a meeting on a free spot would break: of its links that `counts`, or of these monitors.
fn broken_rule(
    plan: &Plan,
    table: &mut Table,
    meeting: usize,
    spot: Spot,
    monitors: &[usize],
    counts: &dyn Fn(usize) -> bool,
) -> Option<usize> {
    let mut linked = None;
    table.work += table.each_broken_link(plan, meeting, spot, |link| {
        linked = linked.or(Some(link.rule as usize).filter(|&it| counts(it)))
    });
    if monitors.is_empty() || linked.is_some() {
        return linked;
    }
    let mark = table.checkpoint();
    table.place(plan, meeting, spot);
    let broken = monitors.iter().find(|&&monitor| table.tally(monitor) > 0);
    table.roll_back(plan, mark);
    broken.map(|&monitor| plan.monitors.all[monitor].rule)
}

/// The hard monitors that read a course's times, and if asked those that read its rooms.
fn hard_monitors(plan: &Plan, course: usize, with_rooms: bool) -> Vec<usize> {
    let mut monitors = plan.monitors.of_times[course].clone();
    if with_rooms {
        monitors.extend_from_slice(&plan.monitors.of_rooms[course]);
    }
    monitors.retain(|&monitor| plan.monitors.all[monitor].hard);
    monitors
}

/// The hard links of a course's first meeting, which its others have too.
fn hard_links(plan: &Plan, course: usize) -> impl Iterator<Item = &Link> {
    let first = plan.ranges[course].clone().next().and_then(|meeting| plan.links.of_meeting.get(meeting));
    first.into_iter().flat_map(|links| links.iter()).filter(|link| link.hard)
}

/// Adds to a list that is kept in order and holds nothing twice.
fn insert(items: &mut Vec<usize>, item: usize) {
    if let Err(place) = items.binary_search(&item) {
        items.insert(place, item);
    }
}
