//! Maximal cliques of the conflict graph, by the algorithm of Bron and Kerbosch.
//!
//! Three courses can clash in pairs through three different people. No lane holds them all, yet only one can have a
//! slot, and a relaxation that knows this is much tighter.

use crate::model::bits;
use crate::solver::table::Plan;
use crate::sort::Order;

/// Beyond this many courses, or this much work, the cliques cost more than they give.
const MOST_COURSES: usize = 1_000;
const MOST_WORK: usize = 400_000;
/// The cliques may have so many times the lanes' members.
const GROWTH: usize = 3;

/// Bron and Kerbosch's search with a pivot, on sets of courses as bits.
struct CliqueSearch {
    neighbours: Vec<Vec<u64>>,
    clique: Vec<usize>,
    found: Vec<Vec<usize>>,
    work: usize,
}

/// Sets of courses of which only one may meet at a time. Each lane lies within one of them.
pub(super) fn cliques(plan: &Plan) -> Vec<Vec<usize>> {
    let count = plan.courses.len();
    if count > MOST_COURSES {
        return plan.lanes.clone();
    }
    let mut neighbours = vec![vec![0; count.div_ceil(64)]; count];
    for lane in &plan.lanes {
        for &course in lane {
            lane.iter()
                .filter(|&&other| other != course)
                .for_each(|other| neighbours[course][other / 64] |= 1 << (other % 64));
        }
    }
    let mut all = vec![0; count.div_ceil(64)];
    plan.lanes.iter().flatten().for_each(|course| all[course / 64] |= 1 << (course % 64));
    let mut search = CliqueSearch { neighbours, clique: Vec::new(), found: Vec::new(), work: 0 };
    search.extend(all, vec![0; count.div_ceil(64)]);

    // The fullest are the likeliest to bind.
    let periods = |&course: &usize| plan.ranges[course].len() * plan.courses[course].length.least();
    search.found.order_by_key(|clique| usize::MAX - clique.iter().map(periods).sum::<usize>());
    let mut room = GROWTH * plan.lanes.iter().map(Vec::len).sum::<usize>();
    let is_affordable = |clique: &Vec<usize>| room.checked_sub(clique.len()).inspect(|&left| room = left).is_some();
    let mut cliques: Vec<_> = search.found.into_iter().take_while(is_affordable).collect();
    let mut holding = vec![Vec::new(); count];
    cliques.iter().enumerate().for_each(|(nth, clique)| clique.iter().for_each(|&course| holding[course].push(nth)));
    for lane in &plan.lanes {
        let holds_lane = |&clique: &usize| lane.iter().all(|course| cliques[clique].binary_search(course).is_ok());
        if !holding[lane[0]].iter().any(holds_lane) {
            cliques.push(lane.clone());
        }
    }
    cliques
}

fn members(set: &[u64]) -> impl Iterator<Item = usize> {
    set.iter().enumerate().flat_map(|(word, &set)| bits(set).map(move |bit| word * 64 + bit))
}

impl CliqueSearch {
    /// Finds the maximal cliques that add some of `open` to the clique so far, and none of `done`.
    fn extend(&mut self, mut open: Vec<u64>, mut done: Vec<u64>) {
        let within =
            |set: &[u64], neighbours: &[u64]| set.iter().zip(neighbours).map(|(a, b)| a & b).collect::<Vec<_>>();
        let reach = |&course: &usize| {
            self.work += open.len();
            open.iter().zip(&self.neighbours[course]).map(|(a, b)| (a & b).count_ones()).sum::<u32>()
        };
        let Some(pivot) = members(&open).chain(members(&done)).max_by_key(reach) else {
            return self.found.push(crate::sort::distinct(self.clique.iter().copied()));
        };
        let branches: Vec<_> = open.iter().zip(&self.neighbours[pivot]).map(|(open, near)| open & !near).collect();
        for course in members(&branches) {
            self.work += 50;
            if self.work > MOST_WORK {
                return;
            }
            self.clique.push(course);
            self.extend(within(&open, &self.neighbours[course]), within(&done, &self.neighbours[course]));
            self.clique.pop();
            open[course / 64] &= !(1 << (course % 64));
            done[course / 64] |= 1 << (course % 64);
        }
    }
}
