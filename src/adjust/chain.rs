//! Puts one meeting where the user wants it, and looks for the best way to settle those that it evicts.
//!
//! A depth-first search, begun again with one more eviction allowed each time, so short chains are found first.

use super::adjuster::{Adjuster, Lock};
use super::units::Member;
use crate::model::{Spot, Start};
use crate::solver::table::Cost;
use crate::sort::Order;

/// Of the occupied rooms at a start, so many are tried.
const MOST_ROOMS: usize = 4;
/// What a further meeting must win, of its 100 points, to be worth moving. A change of room alone costs half.
const POINTS_PER_MOVE: f64 = 2.0;

/// Where a meeting is asked to go. Without a room, it keeps its own if it can.
#[derive(Clone, Copy)]
pub(super) struct Goal {
    pub meeting: usize,
    pub start: Start,
    pub room: Option<usize>,
}

/// How far one search may go.
#[derive(Clone, Copy)]
pub(super) struct Effort {
    pub evictions: usize,
    /// In units of `Table::work`.
    pub work: u64,
    /// Whether to go on to longer chains, for a better score, once there is one.
    pub thorough: bool,
}

/// New spots for meetings, the asked one first. An unplaced spot is the tray.
pub(super) type Moves = Vec<(usize, Spot)>;

/// Where a lifted meeting is to go.
#[derive(Clone, Copy)]
enum Aim {
    At(Start, Option<usize>),
    /// So many periods after a meeting that is placed before it.
    After(usize, i8),
    Anywhere,
    Tray,
}

/// Why a meeting must leave.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Need {
    Time,
    Room,
}

/// One search for a chain of evictions, by iterative deepening.
struct Search<'a> {
    adjuster: &'a mut Adjuster,
    waiting: Vec<(usize, Aim)>,
    /// The meetings that this branch has lifted, which it may not lift again.
    lifted: Vec<usize>,
    /// Whether the evicted go to the tray.
    to_tray: bool,
    /// Whether a branch was cut for want of evictions, so that a deeper search could find more.
    was_cut: bool,
    give_up: u64,
    best: Option<(Cost, Moves)>,
}

impl Adjuster {
    /// The best chain found that leaves nobody without a place. `unit` moves with the goal's meeting.
    pub(super) fn find_chain(&mut self, goal: Goal, unit: &[Member], effort: Effort) -> Option<Moves> {
        let mut search = Search::new(self, effort.work);
        for evictions in 0..=effort.evictions {
            search.was_cut = false;
            search.run(goal, unit, evictions);
            if !search.was_cut || search.is_spent() || search.best.is_some() && !effort.thorough {
                break;
            }
        }
        search.best.map(|(_, moves)| moves)
    }

    /// The moves that make way by sending as few meetings as they can to the tray.
    pub(super) fn find_bump(&mut self, goal: Goal, unit: &[Member], work: u64) -> Option<Moves> {
        let mut search = Search { to_tray: true, ..Search::new(self, work) };
        search.run(goal, unit, usize::MAX);
        search.best.map(|(_, moves)| moves)
    }
}

impl<'a> Search<'a> {
    fn new(adjuster: &'a mut Adjuster, work: u64) -> Self {
        let give_up = adjuster.table.work + work;
        Self { adjuster, waiting: Vec::new(), lifted: Vec::new(), to_tray: false, was_cut: false, give_up, best: None }
    }

    fn is_spent(&self) -> bool {
        self.adjuster.table.work >= self.give_up
    }

    fn run(&mut self, goal: Goal, unit: &[Member], evictions: usize) {
        self.branch(|search| {
            search.lift(unit, Aim::At(goal.start, goal.room));
            search.settle(evictions);
        });
    }

    /// Takes back whatever `explore` does.
    fn branch(&mut self, explore: impl FnOnce(&mut Self)) {
        let (mark, waiting, lifted) = (self.adjuster.table.checkpoint(), self.waiting.len(), self.lifted.len());
        explore(self);
        self.adjuster.table.roll_back(&self.adjuster.plan, mark);
        self.waiting.truncate(waiting);
        self.lifted.truncate(lifted);
    }

    /// Queues a unit so that its first meeting is placed first.
    fn lift(&mut self, unit: &[Member], aim: Aim) {
        for &(meeting, _) in unit {
            if self.adjuster.table.spot(meeting).is_placed() {
                self.adjuster.table.lift(&self.adjuster.plan, meeting);
            }
            self.lifted.push(meeting);
        }
        let follows = |offset| if matches!(aim, Aim::Tray) { aim } else { Aim::After(unit[0].0, offset) };
        self.waiting.extend(unit[1..].iter().rev().map(|&(mate, offset)| (mate, follows(offset))));
        self.waiting.push((unit[0].0, aim));
    }

    /// Lifts these meetings, and gives the evictions left. It fails if one is locked or has just been placed.
    fn evict(&mut self, meetings: &[usize], need: Need, evictions: usize) -> Option<usize> {
        if meetings.iter().any(|meeting| self.lifted.contains(meeting)) {
            return None;
        }
        let mut left = evictions;
        for &meeting in meetings {
            // It may have left already, tied to another.
            if self.lifted.contains(&meeting) {
                continue;
            }
            let unit = self.adjuster.unit(meeting, false, &self.lifted);
            let keeps_time = self.adjuster.locked_member(&unit).is_some();
            if keeps_time && (need == Need::Time || self.adjuster.locks[meeting].keeps_room()) {
                return None;
            }
            self.was_cut |= left == 0;
            left = left.checked_sub(1)?;
            if keeps_time {
                self.lift(&unit[..1], Aim::At(self.adjuster.spots[meeting].start, None));
            } else {
                self.lift(&unit, if self.to_tray { Aim::Tray } else { Aim::Anywhere });
            }
        }
        Some(left)
    }

    /// Places every waiting meeting in each way that might beat the best so far.
    fn settle(&mut self, evictions: usize) {
        if self.best.as_ref().is_some_and(|&(best, _)| self.hoped_cost() >= best) {
            return;
        }
        let Some((meeting, aim)) = self.waiting.pop() else { return self.keep() };
        match aim {
            Aim::Tray => self.settle(evictions),
            Aim::At(start, room) => self.try_start(meeting, start, room, evictions),
            Aim::After(leader, offset) => {
                if let Some(start) = self.adjuster.table.spot(leader).start.shifted(offset) {
                    self.try_start(meeting, start, None, evictions);
                }
            }
            Aim::Anywhere => {
                for start in self.starts_by_merit(meeting) {
                    if !self.is_spent() {
                        self.try_start(meeting, start, None, evictions);
                    }
                }
            }
        }
        self.waiting.push((meeting, aim));
    }

    /// The cost if every waiting meeting lost no points and mended the soft rules that bear on it.
    fn hoped_cost(&self) -> Cost {
        let (adjuster, plan) = (&*self.adjuster, &self.adjuster.plan);
        let is_waiting = |meeting| self.waiting.iter().any(|&(other, _)| other == meeting);
        let per_move = (POINTS_PER_MOVE * plan.costs.per_penalty) as Cost + 2;
        let upheaval =
            self.lifted.iter().map(|&meeting| match (adjuster.spots[meeting], adjuster.table.spot(meeting)) {
                _ if is_waiting(meeting) => -2 * plan.monitors.burdens[adjuster.course(meeting)],
                (_, new) if !new.is_placed() => plan.costs.scale as Cost,
                (old, new) if old.start != new.start => per_move,
                (old, new) => Cost::from(old != new) * per_move / 2,
            });
        upheaval.fold(adjuster.table.cost(), Cost::saturating_add)
    }

    fn keep(&mut self) {
        let moves = self.lifted.iter().map(|&meeting| (meeting, self.adjuster.table.spot(meeting)));
        let moves = moves.filter(|&(meeting, spot)| spot != self.adjuster.spots[meeting]).collect();
        self.best = Some((self.hoped_cost(), moves));
    }

    /// Until there is a chain, the least crowded first; then the best for its teachers.
    /// Among equals its own start leads, then the one that the first meeting left.
    fn starts_by_merit(&mut self, meeting: usize) -> Vec<Start> {
        let (plan, spots) = (&self.adjuster.plan, &self.adjuster.spots);
        let (course, own, left) = (plan.course_of(meeting), spots[meeting].start, spots[self.lifted[0]].start);
        let mut blockers = Vec::new();
        let ranked = course.starts.iter().map(|&start| {
            blockers.clear();
            if self.best.is_none() {
                self.adjuster.add_blockers(meeting, start, &self.lifted, &mut blockers);
            }
            let lost: u64 =
                course.wish_losses.iter().map(|loss| u64::from(loss.lost[plan.index.position(start)])).sum();
            (
                (
                    blockers.len(),
                    lost,
                    course.time_cost(start),
                    start != own,
                    start != left,
                    start.day.abs_diff(own.day),
                ),
                start,
            )
        });
        let mut ranked: Vec<_> = ranked.collect();
        ranked.order_by_key(|&(rank, _)| rank);
        self.adjuster.table.work += 4 * ranked.len() as u64;
        ranked.into_iter().map(|(_, start)| start).collect()
    }

    fn try_start(&mut self, meeting: usize, start: Start, room: Option<usize>, evictions: usize) {
        if !self.adjuster.is_open(meeting, start) {
            return;
        }
        let mut blockers = Vec::new();
        self.adjuster.add_blockers(meeting, start, &self.lifted, &mut blockers);
        self.adjuster.table.work += 4 + self.adjuster.plan.course_of(meeting).lanes.len() as u64 / 2;
        if evictions == 0 && !(blockers.is_empty() && self.adjuster.may_have_free_room(meeting, start)) {
            self.was_cut = true;
            return;
        }
        if blockers.iter().any(|&blocker| self.adjuster.is_twin_at(meeting, blocker, start)) {
            return;
        }
        self.branch(|search| {
            let Some(evictions) = search.evict(&blockers, Need::Time, evictions) else { return };
            for (spot, tenants) in search.adjuster.room_choices(meeting, start, room, &search.lifted, MOST_ROOMS) {
                search.branch(|search| {
                    if let Some(evictions) = search.evict(&tenants, Need::Room, evictions) {
                        search.place(meeting, spot, evictions);
                    }
                });
            }
        });
    }

    /// Places a meeting on a free spot, and evicts those with whom it breaks a hard rule.
    fn place(&mut self, meeting: usize, spot: Spot, mut evictions: usize) {
        let (Adjuster { plan, table, spots, .. }, mut culprits) = (&mut *self.adjuster, Vec::new());
        table.work += table.add_linked_rivals(plan, meeting, spot, |_| true, &mut culprits);
        // A rule that the user's timetable breaks may stay broken.
        let mut known = Vec::new();
        if !culprits.is_empty() && spots[meeting].is_placed() {
            table.add_linked_rivals(plan, meeting, spots[meeting], |_| true, &mut known);
        }
        culprits.retain(|rival| !known.contains(rival) || self.lifted.contains(rival));
        let Some(left) = self.evict(&culprits, Need::Time, evictions) else { return };
        evictions = left;
        self.adjuster.table.place(&self.adjuster.plan, meeting, spot);
        while let Some(monitor) = self.adjuster.worsened_monitor(meeting) {
            let (Adjuster { plan, table, locks, .. }, lifted) = (&mut *self.adjuster, &self.lifted);
            let must_stay = |other| u64::from(locks[other] != Lock::Loose || lifted.contains(&other));
            table.find_culprits(plan, monitor, meeting, &must_stay, &mut culprits);
            match self.evict(&culprits, Need::Time, evictions) {
                Some(left) if !culprits.is_empty() => evictions = left,
                _ => return,
            }
        }
        self.settle(evictions);
    }
}
