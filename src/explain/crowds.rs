//! Sets of courses that compete for the same cells: those of a person, of a rule, of the rooms, or of a clique.

use super::{hard_monitors, insert, keep, order};
use crate::model::{IndexedRule, Start, bits};
use crate::rules::{Check, Meeting, definition};
use crate::solver::table::Plan;

/// A clique is sought among this many of a course's rivals.
const MOST_RIVALS: usize = 200;
/// A rule's pairs of meetings are tried only up to this many.
const MOST_PAIRS: u64 = 600_000;

/// What no two meetings of a crowd can share.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Cells {
    Slots,
    Days,
    /// A room in a slot.
    Rooms,
}

#[derive(Clone)]
pub(super) struct Crowd {
    pub courses: Vec<usize>,
    pub cells: Cells,
    /// The rules that keep its courses apart.
    pub rules: Vec<usize>,
}

impl Crowd {
    pub fn in_term(plan: &Plan, mut courses: Vec<usize>, term: usize, cells: Cells, rules: Vec<usize>) -> Self {
        keep(&mut courses, &|course| plan.courses[course].terms >> term & 1 == 1);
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
            if one.terms & other.terms == 0 || first == second && one.meetings < 2 {
                continue;
            }
            let (own_starts, starts) = (index.fitting_starts(&one.length), index.fitting_starts(&other.length));
            for day in 0..index.days {
                for a in bits(own_starts).map(|period| Meeting::new(index, first, Start::new(day, period))) {
                    let overlapping = other.length.starts_covering(a.periods);
                    for period in bits(if cells == Cells::Days { starts } else { starts & overlapping }) {
                        *work += 1;
                        if offends(index, rule, a, Meeting::new(index, second, Start::new(day, period))) {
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
pub(super) fn clique(plan: &Plan, apart: &[bool], centre: usize, confined: bool, work: &mut u64) -> Crowd {
    let count = plan.courses.len();
    // For each course, the weight of those counted so far that clash with it, and the last that did.
    let (mut clashes, mut last) = (vec![0; count], vec![usize::MAX; count]);
    let mut tally = |course: usize, weight: usize, clashes: &mut [usize], crowd: &mut Crowd| {
        let stamp = course + count * crowd.courses.len().min(1);
        each_rival(plan, apart, course, &mut |other, rule| {
            *work += 1;
            if std::mem::replace(&mut last[other], stamp) != stamp {
                clashes[other] += weight;
                if let Some(rule) = rule.filter(|_| crowd.courses.contains(&other)) {
                    insert(&mut crowd.rules, rule);
                }
            }
        });
    };
    let mut crowd = Crowd { courses: Vec::new(), cells: Cells::Slots, rules: Vec::new() };
    let mut rivals = Vec::new();
    each_rival(plan, apart, centre, &mut |other, _| insert(&mut rivals, other));
    let elsewhere = |course: usize| {
        let days = plan.courses[course].open.iter().zip(&plan.courses[centre].open);
        days.map(|(theirs, ours)| (theirs & !ours).count_ones() as usize).sum::<usize>()
    };
    order(&mut rivals, &elsewhere);
    rivals.truncate(MOST_RIVALS);
    for &rival in &rivals {
        tally(rival, plan.ranges[rival].len() * plan.courses[rival].length.least(), &mut clashes, &mut crowd);
    }
    order(&mut rivals, &|rival| usize::MAX - clashes[rival]);
    order(&mut rivals, &|rival| if rival == centre { 0 } else { 1 + usize::from(confined) * elsewhere(rival) });
    clashes.fill(0);
    for &rival in &rivals {
        if clashes[rival] == crowd.courses.len() {
            crowd.courses.push(rival);
            tally(rival, 1, &mut clashes, &mut crowd);
        }
    }
    *work += (count / 4 + 40 * rivals.len()) as u64;
    crowd
}
