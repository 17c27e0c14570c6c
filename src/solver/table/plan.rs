//! A problem compiled for search.

use std::ops::Range;

use super::Cost;
use super::costs::{Costs, WishLoss};
use super::lanes::Lanes;
use super::monitors::Monitors;
use super::rooms::{RoomSet, Rooms};
use super::ties::{self, Tie};
use crate::model::{Index, Layout, Length, Spot, Start, TermSet, WeekMask};
use crate::rules::{Check, Reads, definition};

/// All that never changes during a run.
pub(crate) struct Plan {
    pub index: Index,
    pub slots: usize,
    pub courses: Vec<PlanCourse>,
    /// Course by course, each course's pinned meetings first.
    pub meetings: Vec<PlanMeeting>,
    /// For each course, its meetings.
    pub ranges: Vec<Range<usize>>,
    /// For each lane, its courses.
    pub lanes: Vec<Vec<usize>>,
    pub rooms: Rooms,
    pub monitors: Monitors,
    pub costs: Costs,
    /// What a meeting costs for being away from its course's `homes`.
    pub move_cost: Cost,
    /// Whether staying is an aim of the run, and does not merely break ties.
    pub repairs: bool,
}

/// What the search needs of a course, or of one of its parts.
pub(crate) struct PlanCourse {
    pub length: Length,
    /// Rooms that it books beside the one that it is given.
    pub also_rooms: Vec<usize>,
    pub terms: TermSet,
    pub lanes: Vec<usize>,
    /// Where it may start, as a set and as a list.
    pub open: WeekMask,
    pub starts: Vec<Start>,
    pub wish_losses: Vec<WishLoss>,
    pub ties: Vec<Tie>,
    /// Where its meetings were in a timetable under repair.
    pub homes: Vec<Spot>,
}

/// One weekly meeting: the search's variable.
#[derive(Clone, Copy)]
pub(crate) struct PlanMeeting {
    pub course: usize,
    pub pin: Option<Start>,
    /// A position in `rooms.sets`, if it needs a room.
    pub room_set: Option<u32>,
    /// Likewise, if it needs no room but would like one.
    pub liked_set: Option<u32>,
}

impl Plan {
    pub fn new(index: Index) -> Self {
        let mut hard_rules = vec![Vec::new(); index.courses.len()];
        for (position, rule) in index.rules.iter().enumerate().filter(|(_, rule)| rule.weight.is_none()) {
            rule.courses.iter().for_each(|&course| hard_rules[course].push(position));
        }
        let mut rooms = Rooms::new(&index);
        let (mut meetings, ranges) = (Vec::new(), index.ranges(|course| index.courses[course].meetings));
        for course in index.in_order() {
            let stated = &index.courses[course];
            let likes_room = stated.takes_room() && !stated.needs_room;
            let liked_set = likes_room.then(|| rooms.add(&index, course, &hard_rules[course], None) as u32);
            let mut room_set =
                |pinned| stated.needs_room.then(|| rooms.add(&index, course, &hard_rules[course], pinned) as u32);
            let free = PlanMeeting { course, pin: None, room_set: room_set(None), liked_set };
            for pin in &stated.pins {
                let room_set = if pin.room().is_some() { room_set(pin.room()) } else { free.room_set };
                meetings.push(PlanMeeting { pin: Some(pin.start), room_set, ..free });
            }
            meetings.resize(ranges[course].end, free);
        }

        let (lanes, costs) = (Lanes::new(&index), Costs::new(&index));
        let empty = Layout { index: &index, ranges: &ranges, spots: &vec![Spot::UNPLACED; meetings.len()] };
        let monitors = Monitors::new(&empty, &lanes, &costs);
        let ties = ties::ties(&index, &monitors.hopeless);
        let mut open: Vec<WeekMask> =
            (0..index.courses.len()).map(|c| open_starts(&index, c, &hard_rules[c])).collect();
        ties::narrow(&mut open, &ties);
        let courses = open.into_iter().zip(ties).enumerate();
        let mut courses: Vec<_> =
            courses.map(|(course, (open, ties))| PlanCourse::new(&index, course, open, ties)).collect();
        for (lane, members) in lanes.members.iter().enumerate() {
            members.iter().for_each(|&course| courses[course].lanes.push(lane));
        }
        let slots = index.slots();
        Self {
            index,
            slots,
            courses,
            meetings,
            ranges,
            lanes: lanes.members,
            rooms,
            monitors,
            costs,
            move_cost: 0,
            repairs: false,
        }
    }

    /// Makes it cost `move_cost` for a meeting to be anywhere but where one of its course's was.
    pub fn anchor(&mut self, meetings: &[(usize, Spot)], move_cost: Cost, repairs: bool) {
        (self.move_cost, self.repairs) = (move_cost, repairs);
        for &(course, spot) in meetings {
            let room = spot.room().filter(|_| self.index.courses[course].takes_room());
            self.courses[course].homes.push(Spot::new(spot.start, room));
        }
    }

    #[inline]
    pub fn course_of(&self, meeting: usize) -> &PlanCourse {
        &self.courses[self.meetings[meeting].course]
    }

    #[inline]
    pub fn rooms_of(&self, meeting: usize) -> Option<&RoomSet> {
        self.meetings[meeting].room_set.map(|set| &self.rooms.sets[set as usize])
    }

    /// The rooms that a meeting may take, whether it needs one or not.
    #[inline]
    pub fn rooms_open_to(&self, meeting: usize) -> Option<&RoomSet> {
        let PlanMeeting { room_set, liked_set, .. } = self.meetings[meeting];
        room_set.or(liked_set).map(|set| &self.rooms.sets[set as usize])
    }

    /// Whether a meeting may start here, on an empty table and leaving rooms aside.
    #[inline]
    pub fn allows(&self, meeting: usize, start: Start) -> bool {
        let PlanMeeting { course, pin, .. } = self.meetings[meeting];
        self.courses[course].open[start.day()] >> start.period & 1 == 1 && pin.is_none_or(|pin| pin == start)
    }

    /// The starts that [`Plan::allows`].
    pub fn starts_of(&self, meeting: usize) -> &[Start] {
        match &self.meetings[meeting].pin {
            None => &self.course_of(meeting).starts,
            Some(pin) if self.allows(meeting, *pin) => std::slice::from_ref(pin),
            Some(_) => &[],
        }
    }

    /// About the work of placing or lifting a meeting.
    #[inline]
    pub fn effort(&self, meeting: usize) -> u64 {
        let course = self.meetings[meeting].course;
        8 + self.courses[course].lanes.len() as u64 + self.monitors.efforts[course]
    }

    /// Each placed meeting's course and spot, in order.
    pub fn placed(&self, spots: &[Spot]) -> Vec<(usize, Spot)> {
        let meetings = self.meetings.iter().map(|meeting| meeting.course).zip(spots.iter().copied());
        let mut placed: Vec<_> = meetings.filter(|(_, spot)| spot.is_placed()).collect();
        placed.sort_unstable_by_key(|&(course, spot)| (self.index.courses[course].owner, spot, course));
        placed
    }
}

impl PlanCourse {
    fn new(index: &Index, course: usize, open: WeekMask, ties: Vec<Tie>) -> Self {
        let stated = &index.courses[course];
        let starts: Vec<Start> = Start::all_in(&open).collect();
        let wish_losses =
            stated.teachers.iter().filter_map(|&teacher| WishLoss::new(index, course, teacher, &starts)).collect();
        Self {
            length: stated.length.clone(),
            also_rooms: stated.also_rooms.iter().copied().filter(|&room| !index.is_shared(room)).collect(),
            terms: stated.terms,
            lanes: Vec::new(),
            open,
            starts,
            wish_losses,
            ties,
            homes: Vec::new(),
        }
    }

    /// Whether a meeting here counts as moved. A home without a room is at home in any.
    #[inline]
    pub fn is_away(&self, spot: Spot) -> bool {
        let is_home = |&home: &Spot| home == spot || home == Spot::new(spot.start, None);
        !self.homes.is_empty() && spot.is_placed() && !self.homes.iter().any(is_home)
    }
}

fn open_starts(index: &Index, course: usize, hard_rules: &[usize]) -> WeekMask {
    let mut open = index.starts(course);
    for rule in hard_rules.iter().map(|&rule| &index.rules[rule]) {
        if let Check::Meeting { count, reads: Reads::Times } = definition(rule.kind).check {
            for start in
                Start::all_in(&open.clone()).filter(|&start| count(index, rule, course, Spot::new(start, None)) > 0)
            {
                open[start.day()] &= !start.span(1);
            }
        }
    }
    open
}
