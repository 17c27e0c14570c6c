//! What a run gives back: the result file's contents.

use serde::Serialize;

use crate::explain::{Prover, Reason};
use crate::model::{ClassList, Layout, LeftOut, Placement, Timetable};
use crate::notice::Lang;
use crate::score::{Evaluation, TeacherSatisfaction, WishCount};
use crate::solver::ga::Evolution;
use crate::solver::table::Plan;

/// How a run stands.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
#[cfg_attr(test, derive(ts_rs::TS))]
pub enum Status {
    /// The timetable is complete and legal.
    Solved,
    /// It is proved that no complete, legal timetable exists.
    Impossible,
    /// None was found in the time given.
    Incomplete,
}

/// The best timetable of a run. Serialising it gives the result file.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
#[cfg_attr(test, derive(ts_rs::TS), ts(optional_fields, rename = "Result"))]
pub struct Solution {
    /// The version of the file format.
    #[cfg_attr(test, ts(type = "1 | 2 | 3"))]
    pub version: u32,
    /// Unless solved, the placements are the best clash-free part.
    pub status: Status,
    /// 1 when everyone has their wishes and no soft rule is broken.
    pub score: f64,
    /// No timetable scores higher.
    #[cfg_attr(test, ts(as = "Option<_>"))]
    pub bound: f64,
    /// The sum of weight × violations over the soft rules.
    pub penalty: f64,
    /// The seed of the run.
    pub seed: u64,
    /// In the order of the courses, then of the week.
    pub placements: Vec<Placement>,
    /// Who is in which section, where there is a choice.
    #[serde(rename = "classLists", skip_serializing_if = "Vec::is_empty")]
    #[cfg_attr(test, ts(as = "Option<_>"))]
    pub class_lists: Vec<ClassList>,
    /// Everyone who teaches.
    pub teachers: Vec<TeacherSatisfaction>,
    /// For the same teachers, how many of their meetings are at a wished time.
    #[serde(rename = "wishCounts")]
    #[cfg_attr(test, ts(as = "Option<_>"))]
    pub wish_counts: Vec<WishCount>,
    /// What is left over.
    pub unplaced: Vec<Unplaced>,
    /// Why it is left over.
    pub reasons: Vec<Reason>,
    /// Constraints of the problem's source that the timetable may break, whatever its status.
    #[serde(rename = "leftOut", skip_serializing_if = "Vec::is_empty")]
    #[cfg_attr(test, ts(as = "Option<_>"))]
    pub left_out: Vec<LeftOut>,
}

/// Meetings of a course that have no place.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Unplaced {
    /// The course's id.
    pub course: String,
    /// How many.
    pub meetings: usize,
}

impl Solution {
    /// The status comes from the plain score, so the search cannot call an illegal timetable solved.
    pub(super) fn new(plan: &Plan, evolution: &Evolution, seed: u64, prover: &Prover) -> Self {
        let best = &evolution.best;
        let (index, spots, placed) = (&plan.index, &best.spots, plan.placed(&best.spots));
        let enrolled = best.sectioning.enrolled(&index.enrolments);
        let Evaluation { feasible, score, penalty, teachers, wish_counts, .. } =
            Evaluation::of_meetings(index, &placed, &enrolled, Lang::En);
        let unplaced = index.problem.courses.iter().enumerate().filter_map(|(owner, course)| {
            let meetings = Layout { index, ranges: &plan.ranges, spots }
                .whole(owner)
                .iter()
                .filter(|spot| !spot.is_placed())
                .count();
            (meetings > 0).then(|| Unplaced { course: course.id.clone(), meetings })
        });
        let status = match (feasible, prover.has_proof()) {
            (true, _) => Status::Solved,
            (false, true) => Status::Impossible,
            (false, false) => Status::Incomplete,
        };
        Self {
            version: index.problem.version(),
            status,
            score,
            bound: evolution.bound(plan).max(score),
            penalty,
            seed,
            placements: index
                .with_real_rooms(placed.iter().flat_map(|&(course, spot)| index.placements(course, spot)).collect()),
            class_lists: index.class_lists(&enrolled),
            teachers,
            wish_counts,
            unplaced: unplaced.collect(),
            reasons: prover.reasons(plan, spots),
            left_out: index.problem.left_out.clone(),
        }
    }

    /// The placements and class lists as a timetable.
    pub fn timetable(&self) -> Timetable {
        Timetable { placements: self.placements.clone(), class_lists: self.class_lists.clone() }
    }
}
