//! An exhaustive search for a way to place a few courses, with all the others left off the table.
//!
//! Leaving things out only makes it easier, so a refutation holds for the whole problem. The meeting with the fewest
//! spots for its failures goes next, and restarts bring the culprits to the top, so that a refutation uses little else.

use super::{Verdict, broken_rule, hard_links, hard_monitors, insert};
use crate::model::Spot;
use crate::solver::table::{Link, Plan, Table, Watch};

/// A meeting with more rooms than this only needs one to be free, and takes none.
const FEW_ROOMS: usize = 4;
const FIRST_RESTART: usize = 16;

/// The courses, the rules, and the need for rooms, all numbered in one row so that any can be left out.
#[derive(Clone, Copy)]
pub(super) struct Numbering {
    /// The number that stands for the rooms. The courses come before it, and the rules after.
    pub rooms: usize,
}

impl Numbering {
    pub fn of_rule(self, rule: usize) -> usize {
        self.rooms + 1 + rule
    }
}

/// A meeting that the search branches on.
struct Branch {
    meeting: usize,
    /// Those not tried yet.
    spots: Vec<Spot>,
}

/// Backtracking with the dom/wdeg order and restarts.
pub(super) struct Search {
    pub parts: Numbering,
    /// The parts that count. While the search grows, so does every rule.
    included: Vec<usize>,
    /// Whether placing every course leads to taking in the least free of their neighbours.
    grows: bool,
    neighbours: Vec<usize>,
    /// The parts that the search has leant on since it last restarted.
    pub used: Vec<usize>,
    /// For each course, one more than the dead ends that it had a part in.
    pub weights: Vec<usize>,
    stack: Vec<Branch>,
    /// The courses still to be looked at for the next choice, and whether they are neighbours.
    candidates: Vec<usize>,
    is_widening: bool,
    /// The best of those looked at, with its rank.
    next: Option<(usize, Branch)>,
    failures: usize,
    restart_at: usize,
}

impl Search {
    /// A search that grows outwards from one course.
    pub fn around(plan: &Plan, table: &mut Table, course: usize, with_rooms: bool) -> Self {
        let parts = Numbering { rooms: plan.courses.len() };
        let mut search = Self {
            parts,
            included: if with_rooms { vec![parts.rooms] } else { Vec::new() },
            grows: true,
            neighbours: vec![course],
            used: Vec::new(),
            weights: vec![1; plan.courses.len()],
            stack: Vec::new(),
            candidates: Vec::new(),
            is_widening: false,
            next: None,
            failures: 0,
            restart_at: FIRST_RESTART,
        };
        table.work += plan.courses.len() as u64 / 8;
        search.restart(plan, table);
        search
    }

    /// Starts again with just these parts, keeping the weights.
    pub fn confine(&mut self, plan: &Plan, table: &mut Table, parts: Vec<usize>) {
        (self.included, self.grows, self.restart_at) = (parts, false, FIRST_RESTART);
        self.restart(plan, table);
    }

    /// Also leaves the table empty.
    pub fn restart(&mut self, plan: &Plan, table: &mut Table) {
        while let Some(Branch { meeting, .. }) = self.stack.pop() {
            table.lift(plan, meeting);
        }
        self.used.clear();
        if self.includes(self.parts.rooms) {
            self.used.push(self.parts.rooms);
        }
        (self.failures, self.next) = (0, None);
        self.list_candidates(false);
    }

    fn includes(&self, part: usize) -> bool {
        self.included.binary_search(&part).is_ok()
    }

    fn list_candidates(&mut self, is_widening: bool) {
        self.candidates.clone_from(if is_widening { &self.neighbours } else { &self.included });
        self.is_widening = is_widening;
    }

    /// Looks at one course, or makes one choice.
    pub fn step(&mut self, plan: &Plan, table: &mut Table, is_left_out: &[bool]) -> Verdict {
        table.work += 2;
        if let Some(part) = self.candidates.pop() {
            if is_left_out.get(part) == Some(&false) {
                self.look_at(plan, table, part);
            }
            return Verdict::Open;
        }
        let Some((_, choice)) = self.next.take() else {
            if self.is_widening || !self.grows {
                return Verdict::Fits;
            }
            self.list_candidates(true);
            return Verdict::Open;
        };
        let course = plan.meetings[choice.meeting].course;
        if self.is_widening {
            self.take_in(plan, table, course);
        }
        insert(&mut self.used, course);
        if choice.spots.is_empty() {
            self.failures += 1;
            self.weights[course] += 1;
            self.stack.last().inspect(|last| self.weights[plan.meetings[last.meeting].course] += 1);
        }
        self.stack.push(choice);
        if !self.advance(plan, table) {
            return Verdict::Refuted;
        }
        self.list_candidates(false);
        if self.failures >= self.restart_at {
            self.restart_at *= 2;
            self.restart(plan, table);
        }
        Verdict::Open
    }

    /// Takes the latest spot not tried yet, giving up the choices that have none.
    fn advance(&mut self, plan: &Plan, table: &mut Table) -> bool {
        table.commit();
        while let Some(Branch { meeting, spots }) = self.stack.last_mut() {
            if table.spot(*meeting).is_placed() {
                table.lift(plan, *meeting);
            }
            if let Some(spot) = spots.pop() {
                table.place(plan, *meeting, spot);
                return true;
            }
            self.stack.pop();
        }
        false
    }

    /// Lists the spots of the course's next meeting, unless it has more than the best candidate so far.
    fn look_at(&mut self, plan: &Plan, table: &mut Table, course: usize) {
        let (range, stated) = (plan.ranges[course].clone(), &plan.courses[course]);
        let Some(meeting) = range.clone().find(|&meeting| !table.spot(meeting).is_placed()) else { return };
        let is_free = |meeting: usize| plan.meetings[meeting].pin.is_none();
        // A course's free meetings are alike, so they are placed in the order of the week.
        let after = (meeting > range.start && is_free(meeting - 1)).then(|| table.spot(meeting - 1).start);
        let later = if is_free(meeting) { range.end - meeting - 1 } else { 0 };
        let with_rooms = self.includes(self.parts.rooms);
        let rooms = plan.rooms_of(meeting).filter(|_| with_rooms);
        let takes_room = with_rooms && takes_room(plan, meeting);
        let mut monitors = hard_monitors(plan, course, with_rooms);
        monitors.retain(|&monitor| self.grows || self.includes(self.parts.of_rule(plan.monitors.all[monitor].rule)));
        let weight = self.weights[course];
        let rank = |spots: &[Spot]| (spots.len().saturating_sub(later) << 10).div_ceil(weight);
        let to_beat = self.next.as_ref().map_or(usize::MAX, |&(rank, _)| rank);
        let mut spots = Vec::new();
        table.work += 12;
        for &start in plan.starts_of(meeting).iter().rev().take_while(|&&start| Some(start) > after) {
            table.work += 1 + stated.lanes.len() as u64 / 2;
            if !table.bookings.people_are_free(plan, stated, start) {
                continue;
            }
            let mut offer = |table: &mut Table, room| {
                let spot = Spot::new(start, room);
                let counts = |rule| self.grows || self.included.binary_search(&self.parts.of_rule(rule)).is_ok();
                match broken_rule(plan, table, meeting, spot, &monitors, &counts) {
                    Some(rule) => insert(&mut self.used, self.parts.of_rule(rule)),
                    None => spots.push(spot),
                }
            };
            match rooms {
                None => offer(table, None),
                Some(rooms) => {
                    for room in rooms.iter() {
                        table.work += 2;
                        if table.bookings.room_is_free(plan, stated, start, room) {
                            offer(table, takes_room.then_some(room));
                            if !takes_room {
                                break;
                            }
                        }
                    }
                }
            }
            if rank(&spots) >= to_beat {
                return;
            }
        }
        let rank = rank(&spots);
        if rank == 0 {
            spots.clear();
            self.candidates.clear();
        }
        if rank < to_beat {
            self.next = Some((rank, Branch { meeting, spots }));
        }
    }

    /// Makes a neighbour part of the search, and its own neighbours the search's.
    fn take_in(&mut self, plan: &Plan, table: &mut Table, course: usize) {
        let with_rooms = self.includes(self.parts.rooms);
        let mut add = |others: &[usize]| {
            table.work += 3 * others.len() as u64;
            others.iter().for_each(|&other| insert(&mut self.neighbours, other));
        };
        plan.courses[course].lanes.iter().for_each(|&lane| add(&plan.lanes[lane]));
        hard_links(plan, course).for_each(|link| add(&[plan.meetings[usize::from(link.other)].course]));
        for monitor in hard_monitors(plan, course, with_rooms).iter().map(|&monitor| &plan.monitors.all[monitor]) {
            match &monitor.watch {
                Watch::Course { courses, .. } if courses.len() == 1 => {}
                Watch::Course { courses, .. } | Watch::Attendance { courses, .. } => add(courses),
                Watch::Schedule { schedule, .. } => add(&schedule.courses),
                _ => add(&plan.index.rules[monitor.rule].courses),
            }
        }
        let mut rooms = Vec::new();
        for meeting in plan.ranges[course].clone().filter(|&meeting| with_rooms && takes_room(plan, meeting)) {
            plan.rooms_of(meeting).inspect(|set| set.iter().for_each(|room| insert(&mut rooms, room)));
        }
        rooms.extend(plan.courses[course].also_rooms.iter().filter(|_| with_rooms));
        if !rooms.is_empty() {
            for (meeting, other) in plan.meetings.iter().enumerate() {
                let is_rival = plan.rooms_of(meeting).is_some_and(|set| rooms.iter().any(|&room| set.contains(room)));
                let holds_one = plan.courses[other.course].also_rooms.iter().any(|room| rooms.contains(room));
                if holds_one || is_rival && takes_room(plan, meeting) {
                    add(&[other.course]);
                }
            }
            table.work += 2 * plan.meetings.len() as u64;
        }
        insert(&mut self.included, course);
        self.neighbours.retain(|&other| self.included.binary_search(&other).is_err());
        table.work += 2 * self.neighbours.len() as u64;
    }
}

/// Whether the search gives a meeting a room of its own.
pub(super) fn takes_room(plan: &Plan, meeting: usize) -> bool {
    let monitors = &plan.monitors.of_rooms[plan.meetings[meeting].course];
    let reads_rooms =
        |link: &Link| link.closeness.is_none() && plan.links.checks[link.rule as usize].is_some_and(|it| it.1);
    let is_ruled = || {
        monitors.iter().any(|&monitor| plan.monitors.all[monitor].hard)
            || hard_links(plan, plan.meetings[meeting].course).any(reads_rooms)
    };
    plan.rooms_of(meeting).is_some_and(|rooms| rooms.len() <= FEW_ROOMS || is_ruled())
}
