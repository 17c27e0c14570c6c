//! Moves of students between sections. A student with a clash takes the best sections that have a seat, or trades
//! sections with another student of the course.
//!
//! No such move may cost anything, however hot the search. Students who wander lose the company of those who want the
//! same courses, and then every class shares students with every other.

use crate::model::SectionSearch;
use crate::random::Random;
use crate::solver::table::{Cost, Plan, Table};

/// The students of the course who are asked for a trade.
const PARTNERS: usize = 6;

/// Buffers that these moves reuse.
pub(super) struct Resection {
    /// The requests that have a choice of sections.
    pub requests: Vec<usize>,
    search: SectionSearch,
    /// The student's meetings for their other requests, and the partner's.
    others: [Vec<usize>; 2],
    /// The sections that a trade gives each of the two.
    traded: [Vec<u16>; 2],
}

impl Resection {
    pub fn new(plan: &Plan) -> Self {
        let offerings = plan.index.enrolments.offerings.iter().filter(|offering| offering.has_choice());
        let requests = offerings.flat_map(|offering| offering.requests.clone()).filter(|_| plan.costs.student > 0);
        Self {
            requests: requests.collect(),
            search: SectionSearch::default(),
            others: Default::default(),
            traded: Default::default(),
        }
    }

    /// Changes the sections of a random request, if that costs nothing.
    pub fn run(&mut self, plan: &Plan, table: &mut Table, random: &mut Random) -> bool {
        let Some(request) = random.pick(&self.requests) else { return false };
        let (enrolments, others) = (&plan.index.enrolments, &mut self.others[0]);
        table.other_meetings(plan, request, others);
        let own = table.sections(plan, request);
        let cost = table.sections_cost(plan, request, own, others);
        let effort = 4 + others.len() as u64;
        let is_strict = plan.is_strict();
        // A strict repair leaves alone the clashes that the timetable already had.
        let is_upset =
            |meeting| plan.course_of(meeting).homes.is_empty() || plan.course_of(meeting).is_away(table.spot(meeting));
        let is_loose = || {
            own.iter()
                .any(|&section| plan.is_strayed(request, section.into()) || plan.whole(section.into()).any(is_upset))
                || others.iter().copied().any(is_upset)
        };
        if cost == 0 || is_strict && !is_loose() {
            table.work += 2 * effort;
            return false;
        }
        let has_seat = |section: usize| {
            table.students.sizes[section] < enrolments.sections[section].limit || own.contains(&(section as u16))
        };
        let mut price = |section, before: &[u16]| table.section_cost(plan, request, section, others, before);
        let offering = enrolments.requests[request].offering;
        let is_found = self.search.run(enrolments, offering, cost, random.below(1 << 16), &has_seat, &mut price);
        let is_other = is_found && self.search.best != own;
        table.work += effort * (2 + self.search.looks as u64 / 2);
        if is_other {
            table.resection(plan, request, &self.search.best, others);
            return true;
        }
        !is_strict && (0..PARTNERS).any(|_| self.trade(plan, table, random, request, cost))
    }

    /// `cost` is what the request's sections cost now.
    fn trade(&mut self, plan: &Plan, table: &mut Table, random: &mut Random, request: usize, cost: Cost) -> bool {
        let enrolments = &plan.index.enrolments;
        let classmates = &enrolments.offerings[enrolments.requests[request].offering].requests;
        let partner = classmates.start + random.below(classmates.len());
        table.work += 4 + self.others[0].len() as u64;
        let (own, theirs) = (table.sections(plan, request), table.sections(plan, partner));
        if own == theirs || theirs.is_empty() || own.is_empty() {
            return false;
        }
        self.split(plan, own, theirs, random.below(own.len()));
        let gain = cost - table.sections_cost(plan, request, &self.traded[0], &self.others[0]);
        if gain <= 0 {
            return false;
        }
        table.other_meetings(plan, partner, &mut self.others[1]);
        let [before, after] =
            [theirs, &self.traded[1]].map(|it| table.sections_cost(plan, partner, it, &self.others[1]));
        table.work += 3 * self.others[1].len() as u64;
        if after - before > gain {
            return false;
        }
        for (request, sections) in [request, partner].into_iter().zip(&self.traded) {
            table.resection(plan, request, sections, &mut self.others[1]);
        }
        true
    }

    /// Trades the sections of one component with all that lie below them; or everything, if the two do not fit.
    fn split(&mut self, plan: &Plan, own: &[u16], theirs: &[u16], component: usize) {
        let enrolments = &plan.index.enrolments;
        let [mine, yours] = &mut self.traded;
        [(&mut *mine, theirs), (&mut *yours, own)]
            .into_iter()
            .for_each(|(traded, sections)| sections.clone_into(traded));
        let arrangement = |sections: &[u16]| enrolments.sections[usize::from(sections[0])].arrangement;
        if arrangement(own) != arrangement(theirs) || own[component] == theirs[component] {
            return;
        }
        let is_orphan = |sections: &[u16], nth: usize| {
            enrolments.sections[usize::from(sections[nth])]
                .parent
                .is_some_and(|it| !sections[..nth].contains(&(it as u16)))
        };
        let has_orphan = |mine: &[u16], yours: &[u16], nth| is_orphan(mine, nth) || is_orphan(yours, nth);
        for nth in (0..own.len()).filter(|&nth| nth != component) {
            std::mem::swap(&mut mine[nth], &mut yours[nth]);
            if has_orphan(mine, yours, nth) {
                std::mem::swap(&mut mine[nth], &mut yours[nth]);
            }
        }
        if (0..own.len()).any(|nth| has_orphan(mine, yours, nth)) {
            mine.copy_from_slice(theirs);
            yours.copy_from_slice(own);
        }
    }
}
