//! Sets of courses that compete for the same cells: those of a person, of a rule, of the rooms, or of a clique.

use super::{hard_links, hard_monitors, insert};
use crate::model::{IndexedRule, Start, bits};
use crate::rules::{Check, MeetingTime, definition};
use crate::solver::table::Plan;
use crate::sort::Order;

/// A clique is sought among this many of a course's rivals.
const MOST_RIVALS: usize = 200;
/// A rule's pairs of meetings are tried only up to this many.
const MOST_PAIRS: u64 = 600_000;

/// What no two meetings of a conflict set can share.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Cells {
    Slots,
    Days,
    /// A room in a slot.
    Rooms,
}

/// Courses of which no two may use the same cell.
#[derive(Clone)]
pub(super) struct ConflictSet {
    pub courses: Vec<usize>,
    pub cells: Cells,
    /// The rules that keep its courses apart.
    pub rules: Vec<usize>,
}

impl ConflictSet {
    pub fn in_term(plan: &Plan, mut courses: Vec<usize>, term: usize, cells: Cells, rules: Vec<usize>) -> Self {
        courses.retain(|&course| plan.courses[course].terms >> term & 1 == 1);
        Self { courses, cells, rules }
    }
}

/// What a hard rule about pairs lets no two meetings share. It is found by trying every pair on one day.
pub(super) fn kept_apart(plan: &Plan, rule: &IndexedRule, work: &mut u64) -> Option<Cells> {
    let Check::Pair { offends } = definition(rule.kind).check else { return None };
    let index = &plan.index;
    let (mut cells, give_up) = (rule.weight.is_none().then_some(Cells::Days)?, *work + MOST_PAIRS);
    for (nth, &first) in rule.courses.iter().enumerate() {
        for &second in &rule.courses[nth..] {
            let (one, other) = (&index.courses[first], &index.courses[second]);
            *work += 1;
            if one.terms & other.terms == 0
                || one.has_patterns()
                || other.has_patterns()
                || first == second && one.meetings < 2
            {
                continue;
            }
            let (own_starts, starts) = (index.fitting_starts(&one.length), index.fitting_starts(&other.length));
            for day in 0..index.days {
                for a in bits(own_starts).map(|period| MeetingTime::new(index, first, Start::new(day, period))) {
                    let overlapping = other.length.starts_covering(a.periods);
                    for period in bits(if cells == Cells::Days { starts } else { starts & overlapping }) {
                        *work += 1;
                        if offends(index, rule, a, MeetingTime::new(index, second, Start::new(day, period))) {
                            continue;
                        }
                        if overlapping >> period & 1 == 0 {
                            cells = Cells::Slots;
                        } else if first != second {
                            return None;
                        }
                    }
                }
            }
            if *work > give_up {
                return None;
            }
        }
    }
    Some(cells)
}

/// Calls `visit` with each course that may never overlap this one, and the rule that says so if nobody is in both.
/// A course may come more than once.
fn each_rival(plan: &Plan, apart: &[bool], course: usize, visit: &mut dyn FnMut(usize, Option<usize>)) {
    let stated = &plan.courses[course];
    for &lane in &stated.lanes {
        plan.lanes[lane].iter().for_each(|&other| visit(other, None));
    }
    for link in hard_links(plan, course).filter(|link| apart[link.rule as usize]) {
        let other = plan.meetings[usize::from(link.other)].course;
        if plan.courses[other].terms & stated.terms != 0 {
            visit(other, Some(link.rule as usize));
        }
    }
    for monitor in hard_monitors(plan, course, false) {
        let rule = plan.monitors.all[monitor].rule;
        for &other in plan.index.rules[rule].courses.iter().filter(|_| apart[rule]) {
            if plan.courses[other].terms & stated.terms != 0 {
                visit(other, Some(rule));
            }
        }
    }
}

/// Courses that all clash with each other, gathered greedily around one. `apart` tells the rules that forbid overlaps.
/// The rivals that clash with the most periods go first; or if `confined`, those with the fewest starts elsewhere.
pub(super) fn clique(plan: &Plan, apart: &[bool], centre: usize, confined: bool, work: &mut u64) -> ConflictSet {
    let count = plan.courses.len();
    // For each course, the weight of those counted so far that clash with it, and the last that did.
    let (mut clashes, mut last) = (vec![0; count], vec![usize::MAX; count]);
    let mut tally = |course: usize, weight: usize, clashes: &mut [usize], set: &mut ConflictSet| {
        let stamp = course + count * set.courses.len().min(1);
        each_rival(plan, apart, course, &mut |other, rule| {
            *work += 1;
            if std::mem::replace(&mut last[other], stamp) != stamp {
                clashes[other] += weight;
                if let Some(rule) = rule.filter(|_| set.courses.contains(&other)) {
                    insert(&mut set.rules, rule);
                }
            }
        });
    };
    let mut set = ConflictSet { courses: Vec::new(), cells: Cells::Slots, rules: Vec::new() };
    let mut rivals = Vec::new();
    each_rival(plan, apart, centre, &mut |other, _| insert(&mut rivals, other));
    rivals.retain(|&rival| !plan.index.courses[rival].has_patterns());
    let elsewhere = |course: usize| {
        let days = plan.courses[course].open.iter().zip(&plan.courses[centre].open);
        days.map(|(theirs, ours)| (theirs & !ours).count_ones() as usize).sum::<usize>()
    };
    rivals.order_by_key(|&rival| elsewhere(rival));
    rivals.truncate(MOST_RIVALS);
    for &rival in &rivals {
        tally(rival, plan.ranges[rival].len() * plan.courses[rival].length.least(), &mut clashes, &mut set);
    }
    rivals.order_by_key(|&rival| usize::MAX - clashes[rival]);
    rivals.order_by_key(|&rival| if rival == centre { 0 } else { 1 + usize::from(confined) * elsewhere(rival) });
    clashes.fill(0);
    for &rival in &rivals {
        if clashes[rival] == set.courses.len() {
            set.courses.push(rival);
            tally(rival, 1, &mut clashes, &mut set);
        }
    }
    *work += (count / 4 + 40 * rivals.len()) as u64;
    set
}
