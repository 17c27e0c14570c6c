//! Finds courses that cannot be placed together, then leaves out each part in turn until every one left is needed.

use super::exact::{Search, takes_room};
use super::finding::{About, Finding, counted};
use super::messages::CONFLICT;
use super::{Verdict, insert, meetings_of};
use crate::solver::table::{Plan, Table};

/// The deletion-based search for a minimal unsatisfiable core.
pub(super) struct CoreSearch {
    search: Search,
    /// The work that one search may take, and the reading of the table's work at which this one gives up.
    allowance: u64,
    until: u64,
    /// The smallest set of parts refuted so far.
    core: Vec<usize>,
    /// The parts that the core has been searched without.
    tried: Vec<usize>,
}

impl CoreSearch {
    pub fn new(plan: &Plan, table: &mut Table, course: usize, with_rooms: bool, allowance: u64) -> Self {
        let search = Search::around(plan, table, course, with_rooms);
        Self { search, allowance, until: table.work + allowance, core: Vec::new(), tried: Vec::new() }
    }

    pub fn has_proof(&self) -> bool {
        !self.core.is_empty()
    }

    /// Gives whether the search is over, which leaves the table empty.
    pub fn step(&mut self, plan: &Plan, table: &mut Table, is_left_out: &[bool]) -> bool {
        match self.search.step(plan, table, is_left_out) {
            Verdict::Open if table.work < self.until => return false,
            Verdict::Refuted => self.core.clone_from(&self.search.used),
            _ => {}
        }
        // The rooms go first, since a search without them is much quicker; then the least troublesome courses.
        let Search { parts, weights, .. } = &self.search;
        let rank = |&part: &usize| if part == parts.rooms { 0 } else { *weights.get(part).unwrap_or(&usize::MAX) };
        let untried = self.core.iter().copied().filter(|part| !self.tried.contains(part));
        let Some(dropped) = untried.min_by_key(rank) else {
            self.search.restart(plan, table);
            return true;
        };
        self.tried.push(dropped);
        let mut rest = self.core.clone();
        rest.retain(|&part| part != dropped);
        self.search.confine(plan, table, rest);
        self.until = table.work + 2 * self.allowance;
        false
    }

    pub fn finding(&self, plan: &Plan) -> Option<Finding> {
        let parts = self.search.parts;
        let (courses, rest) = self.core.split_at(self.core.partition_point(|&part| part < parts.rooms));
        let meetings = meetings_of(plan, courses);
        let mut finding =
            Finding::new(plan, counted(CONFLICT, meetings.len(), meetings.len()), About::Clashes, &meetings);
        for &part in rest {
            match part.checked_sub(parts.of_rule(0)) {
                Some(rule) => insert(&mut finding.rules, rule),
                None => {
                    let is_scarce = meetings.iter().any(|&meeting| takes_room(plan, meeting));
                    let housed = meetings.iter().filter(|&&meeting| !is_scarce || takes_room(plan, meeting));
                    housed.for_each(|&meeting| finding.add_rooms_of(plan, meeting));
                }
            }
        }
        self.has_proof().then_some(finding)
    }
}
