//! The verdict on a timetable. It stands apart from the search, which keeps its own running total.

use serde::Serialize;

use super::messages::OUTSIDE_WEEK;
use super::satisfaction::{Preference, loss, teaching_loads};
use super::stated_rules::Scope;
use super::violation::{Breach, Violation};
use super::{WishCount, always_hard, preferred, stated_rules, students};
use crate::model::demands::{affordable, within};
use crate::model::messages::{COURSE, MEETINGS, ROOM, UNKNOWN_ID};
use crate::model::read::Findings;
use crate::model::{Enrolled, Index, Layout, Problem, Spot, Timetable, laid_out, limits};
use crate::notice::{Errors, Lang, Notice};
use crate::sort::Order;

/// What a timetable is worth, and what it breaks.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
#[serde(rename_all = "camelCase")]
#[cfg_attr(test, derive(ts_rs::TS), ts(optional_fields))]
pub struct Evaluation {
    /// Whether it is complete and breaks no hard rule.
    pub feasible: bool,
    /// 1 when everyone has their wishes and no soft rule is broken.
    pub score: f64,
    /// The sum of weight × violations over the soft rules.
    pub penalty: f64,
    /// Everyone who teaches, in the problem's order.
    pub teachers: Vec<TeacherSatisfaction>,
    /// For the same teachers, how many of their meetings are at a wished time.
    #[cfg_attr(test, ts(as = "Option<_>"))]
    pub wish_counts: Vec<WishCount>,
    /// The hard violations, then the soft ones.
    pub violations: Vec<Violation>,
    /// For each placement, its mean worth to its teachers, from 0 to 100.
    pub points: Vec<Option<f64>>,
}

/// How well one teacher is served.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct TeacherSatisfaction {
    /// The teacher's id.
    pub id: String,
    /// From 0 to 1.
    pub satisfaction: f64,
}

/// Scores a timetable and lists its violations. A course or room that the problem lacks is an error.
pub fn evaluate(problem: &Problem, timetable: &Timetable, lang: Lang) -> Result<Evaluation, Errors> {
    Evaluation::of_timetable(&Index::new(problem)?, timetable, lang)
}

impl Evaluation {
    pub(crate) fn of_timetable(index: &Index, timetable: &Timetable, lang: Lang) -> Result<Self, Errors> {
        let meetings = look_up(index, timetable)?;
        let outside = meetings.iter().zip(&timetable.placements).filter(|((_, spot), _)| !spot.is_placed());
        let outside = outside.map(|(&meeting, placed)| {
            Breach::new(Notice::new(OUTSIDE_WEEK).with("day", placed.day).with("period", placed.period), vec![meeting])
        });
        Ok(Self::with_breaches(index, &meetings, &index.enrolled(&timetable.class_lists), outside.collect(), lang))
    }

    /// Judges a list of meetings, each with its course. A class with patterns may be there for each of its days.
    pub(crate) fn of_meetings(index: &Index, meetings: &[(usize, Spot)], enrolled: &Enrolled, lang: Lang) -> Self {
        Self::with_breaches(index, meetings, enrolled, Vec::new(), lang)
    }

    fn with_breaches(
        index: &Index,
        meetings: &[(usize, Spot)],
        enrolled: &Enrolled,
        mut breaches: Vec<Breach>,
        lang: Lang,
    ) -> Self {
        let firsts = meetings.iter().copied().filter(|&(course, spot)| index.is_first_day(course, spot.start));
        let (ranges, spots) = laid_out(index, firsts);
        let layout = Layout { index, ranges: &ranges, spots: &spots };
        breaches.extend(always_hard::breaches(&layout));
        breaches.extend(students::seating_breaches(index, enrolled));
        breaches.extend(scoped_breaches(&layout, enrolled, &Scope::default()));
        let mut violations: Vec<Violation> = breaches.into_iter().map(|breach| breach.worded(index, lang)).collect();
        violations.order_by_key(|violation| !violation.hard);
        let penalty = violations.iter().fold(0.0, |sum, violation| sum + violation.penalty);

        let mut earned = vec![0.0; index.problem.teachers.len()];
        let points = meetings.iter().map(|&(course, spot)| award_points(index, course, spot, &mut earned)).collect();
        let (teachers, mean_loss) = satisfy(index, &earned);
        Self {
            feasible: violations.iter().all(|violation| !violation.hard),
            score: 1.0 - mean_loss - penalty / (100 * index.meetings()).max(1) as f64,
            penalty,
            teachers,
            wish_counts: WishCount::all(&layout),
            violations,
            points,
        }
    }
}

/// The breaches that can be counted for some courses alone.
pub(super) fn scoped_breaches(layout: &Layout, enrolled: &Enrolled, scope: &Scope) -> Vec<Breach> {
    let mut breaches = stated_rules::breaches(layout, scope);
    breaches.extend(students::clashes(layout, enrolled, scope));
    breaches.extend(preferred::breaches(layout, scope));
    breaches
}

/// Each placement's course and spot; one outside the week is unplaced.
fn look_up(index: &Index, timetable: &Timetable) -> Result<Vec<(usize, Spot)>, Errors> {
    let count = timetable.placements.len();
    within(limits::MEETINGS, MEETINGS, count).map_err(|notice| notice.at_path("placements"))?;
    let mut placed = vec![0; index.courses.len()];
    let mut found = Findings::default();
    let mut meetings = Vec::with_capacity(count);
    let known = index.courses_of(timetable).into_iter().zip(index.spots_of(timetable));
    for (nth, (placement, (part, known))) in timetable.placements.iter().zip(known).enumerate() {
        let mut find = |ids: &std::collections::HashMap<String, usize>, id: &String, what| {
            ids.get(id).copied().or_else(|| {
                let notice = Notice::new(UNKNOWN_ID).with_phrase("what", Notice::new(what)).with("name", id);
                found.error(notice.at_path(format!("placements[{nth}].{}", what.code)));
                None
            })
        };
        let course = find(&index.course_ids, &placement.course, COURSE).and(part);
        placement.room.as_ref().and_then(|room| find(&index.room_ids, room, ROOM));
        let spot = known.map_or(Spot::UNPLACED, |(_, spot)| spot);
        if let Some(course) = course {
            meetings.push((course, spot));
            placed[course] += usize::from(index.is_first_day(course, spot.start));
        }
    }
    // A timetable may place a course far more often than it meets.
    affordable(index, &placed).map_err(|notice| notice.at_path("placements"))?;
    found.finish(Some(meetings)).map(|(meetings, _)| meetings)
}

/// Credits a meeting to its teachers, once however many days it has, and gives the mean.
fn award_points(index: &Index, course: usize, spot: Spot, earned: &mut [f64]) -> Option<f64> {
    let teachers = &index.courses[course].teachers;
    if teachers.is_empty() || !spot.is_placed() {
        return None;
    }
    let mut total = 0.0;
    for &teacher in teachers {
        let points = 100.0 - Preference::new(index, course, teacher).points_lost(spot.start);
        earned[teacher] += if index.is_first_day(course, spot.start) { points } else { 0.0 };
        total += points;
    }
    Some(total / teachers.len() as f64)
}

/// The satisfaction of those who teach, and their weighted mean loss.
fn satisfy(index: &Index, earned: &[f64]) -> (Vec<TeacherSatisfaction>, f64) {
    let (mut teachers, mut total_loss, mut total_weight) = (Vec::new(), 0.0, 0.0);
    for ((teacher, load), earned) in index.problem.teachers.iter().zip(teaching_loads(index)).zip(earned) {
        if load > 0 {
            let satisfaction = earned / (100 * load) as f64;
            total_loss += teacher.weight() * loss(satisfaction, index.problem.satisfaction.fairness);
            total_weight += teacher.weight();
            teachers.push(TeacherSatisfaction { id: teacher.id.clone(), satisfaction });
        }
    }
    (teachers, if total_weight > 0.0 { total_loss / total_weight } else { 0.0 })
}
