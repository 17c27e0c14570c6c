//! Runs the proofs a little at a time beside the search, cheapest first.
//!
//! Whatever cannot be placed together has a meeting that the best timetable leaves out, so nothing else is looked at.

use super::conflict::CoreSearch;
use super::conflict_sets::{self, Cells, ConflictSet};
use super::finding::Finding;
use super::matching::Matching;
use super::{MOST_REASONS, Reason, Verdict, alone, blockers, week};
use crate::model::Spot;
use crate::notice::Lang;
use crate::solver::table::{Plan, Table};

/// The work of a turn, in the units of `Table::work`: at first as much as an offspring's, then a small share of it.
const EAGER_WORK: u64 = 120_000;
const EAGER_TURNS: u64 = 40;
const USUAL_WORK: u64 = 6_000;
/// The work of a search around one course. It doubles every second round.
const FIRST_ALLOWANCE: u64 = 200_000;
const MOST_DOUBLINGS: usize = 12;

/// The proofs found so far, and the one under way.
pub(crate) struct Prover {
    lang: Lang,
    reasons: Vec<Reason>,
    /// The courses of the proofs so far. Later proofs do without them, and so each tells of a separate fault.
    is_blamed: Vec<bool>,
    /// For each rule, whether it is known to forbid overlaps.
    apart: Vec<bool>,
    /// The next job: each lane, each rule and each term once, and then each course, round after round.
    job: usize,
    round: usize,
    conflict_sets: Vec<ConflictSet>,
    matching: Option<Matching>,
    /// A lane whose week is checked once its conflict set has been.
    lane: Option<usize>,
    /// A course to search around once its clique has been checked.
    suspect: Option<usize>,
    core_search: Option<CoreSearch>,
    /// Made when first needed, since most problems are solved before then.
    table: Option<Table>,
    turns: u64,
    work: u64,
    granted: u64,
}

impl Prover {
    /// Proves what needs no search, as far as one turn goes.
    pub fn new(plan: &mut Plan, lang: Lang) -> Self {
        let mut prover = Self {
            lang,
            reasons: Vec::new(),
            is_blamed: vec![false; plan.courses.len()],
            apart: vec![false; plan.index.rules.len()],
            job: 0,
            round: 0,
            conflict_sets: Vec::new(),
            matching: None,
            lane: None,
            suspect: None,
            core_search: None,
            table: None,
            turns: 0,
            work: 0,
            granted: EAGER_WORK,
        };
        for rule in plan.monitors.hopeless.clone() {
            let finding = alone::withdraw(plan, rule);
            prover.record(plan, Some(finding));
        }
        for offering in 0..plan.index.enrolments.offerings.len() {
            prover.record(plan, alone::too_few_seats(plan, offering));
        }
        for (meeting, stated) in plan.meetings.iter().enumerate() {
            if !prover.is_blamed[stated.course] {
                prover.record(plan, alone::fault(plan, meeting));
            }
        }
        while prover.work < prover.granted && prover.is_counting(plan) {
            prover.step(plan, &[]);
        }
        prover
    }

    /// Whether the problem is proved impossible.
    pub fn has_proof(&self) -> bool {
        !self.reasons.is_empty() || self.core_search.as_ref().is_some_and(CoreSearch::has_proof)
    }

    /// Whether ending now would leave a count undone or a conflict larger than it need be.
    pub fn is_busy(&self, plan: &Plan) -> bool {
        self.reasons.len() < MOST_REASONS
            && (self.is_counting(plan) || self.core_search.as_ref().is_some_and(CoreSearch::has_proof))
    }

    fn is_counting(&self, plan: &Plan) -> bool {
        let has_set = self.matching.is_some() || !self.conflict_sets.is_empty();
        self.round == 0 && self.job < counting_jobs(plan) + usize::from(has_set)
    }

    /// The proofs; or with none, what blocks each course that the best timetable leaves over.
    pub fn reasons(&self, plan: &Plan, best: &[Spot]) -> Vec<Reason> {
        if !self.has_proof() {
            return blockers::reasons(plan, best, self.lang);
        }
        let mut reasons = self.reasons.clone();
        if let Some(finding) = self.core_search.as_ref().and_then(|core_search| core_search.finding(plan)) {
            reasons.push(finding.worded(plan, self.lang));
        }
        reasons
    }

    /// Does a bounded piece of work. What it overruns by is taken from the next turns.
    pub fn take_turn(&mut self, plan: &Plan, best: &[Spot]) {
        self.turns += 1;
        let share = if self.turns <= EAGER_TURNS || self.has_proof() { EAGER_WORK } else { USUAL_WORK };
        self.granted = self.granted.min(self.work) + share;
        // Two rounds try everything once, so a third in the same turn would only spin.
        let last_round = self.round + 1;
        while self.work < self.granted && self.round <= last_round && self.reasons.len() < MOST_REASONS {
            self.step(plan, best);
        }
    }

    /// A meeting that `best` does not reach counts as left out.
    fn step(&mut self, plan: &Plan, best: &[Spot]) {
        let is_stuck = |&course: &usize| {
            let spots = best.get(plan.ranges[course].clone());
            !self.is_blamed[course] && spots.is_none_or(|spots| spots.iter().any(|spot| !spot.is_placed()))
        };
        if let Some(matching) = &mut self.matching {
            match matching.step(plan, &mut self.work) {
                Verdict::Open => return,
                Verdict::Fits => {}
                Verdict::Refuted => {
                    let finding = matching.finding(plan);
                    self.conflict_sets.push(matching.set.clone());
                    self.record(plan, Some(finding));
                }
            }
            self.matching = None;
        } else if let (Some(core_search), Some(table)) = (&mut self.core_search, &mut self.table) {
            table.work = self.work;
            let is_over = core_search.step(plan, table, &self.is_blamed);
            self.work = table.work;
            if is_over {
                let finding = core_search.finding(plan);
                self.core_search = None;
                self.record(plan, finding);
            }
        } else if let Some(mut set) = self.conflict_sets.pop() {
            self.work += 10 + set.courses.len() as u64;
            if set.courses.iter().any(is_stuck) {
                // A count of cells cannot tell what a class with patterns needs.
                set.courses.retain(|&course| !self.is_blamed[course] && !plan.index.courses[course].has_patterns());
                self.matching = Some(Matching::new(plan, set, &mut self.work));
            }
        } else if let Some(lane) = self.lane.take() {
            let courses = &plan.lanes[lane];
            if courses.iter().any(is_stuck) && !courses.iter().any(|&course| self.is_blamed[course]) {
                let finding = week::fault(plan, lane, &mut self.work);
                self.record(plan, finding);
            }
        } else if let Some(course) = self.suspect.take() {
            if !self.is_blamed[course] {
                let table = self.table.get_or_insert_with(|| Table::new(plan));
                let allowance = FIRST_ALLOWANCE << (self.round / 2).min(MOST_DOUBLINGS);
                table.work = self.work;
                self.core_search = Some(CoreSearch::new(plan, table, course, self.round % 2 == 1, allowance));
                self.work = table.work;
            }
        } else {
            let course = self.job.wrapping_sub(counting_jobs(plan));
            let is_suspect = course < plan.courses.len() && is_stuck(&course);
            self.begin_job(plan, is_suspect);
        }
    }

    fn begin_job(&mut self, plan: &Plan, is_suspect: bool) {
        let (index, lane) = (&plan.index, self.job);
        let rule = lane.wrapping_sub(plan.lanes.len());
        let (term, course) = (rule.wrapping_sub(index.rules.len()), lane.wrapping_sub(counting_jobs(plan)));
        self.job += 1;
        self.work += 4;
        if let Some(courses) = plan.lanes.get(lane) {
            self.conflict_sets.push(ConflictSet { courses: courses.clone(), cells: Cells::Slots, rules: Vec::new() });
            self.lane = Some(lane);
        } else if let Some(stated) = index.rules.get(rule) {
            let Some(cells) = conflict_sets::kept_apart(plan, stated, &mut self.work) else { return };
            self.apart[rule] = true;
            for term in (0..index.terms).rev() {
                self.conflict_sets.push(ConflictSet::in_term(plan, stated.courses.clone(), term, cells, vec![rule]));
            }
        } else if term < index.terms {
            self.conflict_sets.push(ConflictSet::in_term(
                plan,
                (0..plan.courses.len()).collect(),
                term,
                Cells::Rooms,
                Vec::new(),
            ));
        } else if is_suspect {
            self.conflict_sets.push(conflict_sets::clique(
                plan,
                &self.apart,
                course,
                self.round.is_multiple_of(2),
                &mut self.work,
            ));
            self.suspect = Some(course);
        } else if course >= plan.courses.len() {
            (self.job, self.round) = (counting_jobs(plan), self.round + 1);
        }
    }

    fn record(&mut self, plan: &Plan, finding: Option<Finding>) {
        let Some(finding) = finding else { return };
        finding.courses.iter().for_each(|&course| self.is_blamed[course] = true);
        if self.reasons.len() < MOST_REASONS {
            self.work += 5_000 + (plan.index.rules.len() + 50 * finding.meetings.len()) as u64;
            let reason = finding.worded(plan, self.lang);
            // The courses that a rule ties these to would only tell of the same fault again.
            let named = reason.involved.courses.iter().flat_map(|id| plan.index.with_parts(plan.index.course_ids[id]));
            named.for_each(|course| self.is_blamed[course] = true);
            self.reasons.push(reason);
        }
    }
}

fn counting_jobs(plan: &Plan) -> usize {
    plan.index.rules.len() + plan.lanes.len() + plan.index.terms
}
