//! A problem compiled for search.

use std::ops::Range;

use super::costs::Costs;
use super::lanes::Lanes;
use super::linking::LinkedTime;
use super::links::Links;
use super::monitors::Monitors;
use super::rooms::{RoomSet, Rooms};
use super::students::Students;
use super::ties;
use super::{Cost, PlanCourse};
use crate::model::{ClassList, Index, Layout, MeetingTime, Sectioning, Spot, Start};
use crate::rules::{Check, Reads, definition};
use crate::sort::Order;

/// In a repair, one clash fewer is worth so many changes of section.
const STRAYS_TO_A_CLASH: Cost = 8;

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
    /// Whether pairs are tabulated, and students and the costs of times and rooms are counted with them.
    pub is_linked: bool,
    pub links: Links,
    /// The sections that students begin in.
    pub(super) students: Students,
    /// What a student costs for each section that is not among their `home_sections`.
    pub stay_cost: Cost,
    pub(super) home_sections: Sectioning,
    pub costs: Costs,
    /// What a meeting costs for being away from its course's `homes`.
    pub move_cost: Cost,
    /// Whether staying is an aim of the run, and does not merely break ties.
    pub repairs: bool,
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
        let mut free_sets = vec![None; index.courses.len()];
        for course in index.in_order() {
            let stated = &index.courses[course];
            let likes_room = stated.takes_room() && !stated.needs_room;
            let liked_set = likes_room.then(|| rooms.add(&index, course, &hard_rules[course], None) as u32);
            let mut room_set =
                |pinned| stated.needs_room.then(|| rooms.add(&index, course, &hard_rules[course], pinned) as u32);
            let free = PlanMeeting { course, pin: None, room_set: room_set(None), liked_set };
            free_sets[course] = free.room_set.or(liked_set);
            for pin in &stated.pins {
                let room_set = if pin.room().is_some() { room_set(pin.room()) } else { free.room_set };
                meetings.push(PlanMeeting { pin: Some(pin.start), room_set, ..free });
            }
            meetings.resize(ranges[course].end, free);
        }

        let (lanes, costs) = (Lanes::new(&index), Costs::new(&index));
        let empty = Layout { index: &index, ranges: &ranges, spots: &vec![Spot::UNPLACED; meetings.len()] };
        let starts: Vec<_> = (0..index.courses.len()).map(|c| open_starts(&index, c, &hard_rules[c])).collect();
        let is_linked = Links::suit(&index);
        let links = if is_linked { Links::new(&index, &meetings, &ranges, &starts, &costs) } else { Links::default() };
        let monitors = Monitors::new(&empty, &lanes, &links, &costs);
        let ties = ties::ties(&index, &monitors.hopeless);
        let mut open = vec![vec![0; index.days]; starts.len()];
        for (open, starts) in open.iter_mut().zip(&starts) {
            starts.iter().for_each(|start| open[start.day()] |= start.span(1));
        }
        ties::narrow(&mut open, &ties);
        let courses = open.into_iter().zip(starts).zip(ties).enumerate();
        let mut courses: Vec<_> = courses
            .map(|(course, ((open, starts), ties))| PlanCourse::new(&index, course, open, starts, ties))
            .collect();
        for (course, set) in courses.iter_mut().zip(free_sets).filter(|_| is_linked) {
            course.link(&index, &links, &costs, &mut rooms, set);
        }
        for (lane, members) in lanes.members.iter().enumerate() {
            members.iter().for_each(|&course| courses[course].lanes.push(lane));
        }
        let slots = index.slots();
        let mut plan = Self {
            index,
            slots,
            is_linked,
            links,
            students: Students::default(),
            stay_cost: 0,
            home_sections: Sectioning::default(),
            courses,
            meetings,
            ranges,
            lanes: lanes.members,
            rooms,
            monitors,
            costs,
            move_cost: 0,
            repairs: false,
        };
        plan.enrol(&[]);
        plan
    }

    /// Has students begin in the sections of these lists, as far as that is legal.
    pub fn enrol(&mut self, lists: &[ClassList]) {
        if self.is_linked {
            self.home_sections = self.index.listed_sections(lists, true);
            self.students = Students::new(self, self.home_sections.clone().completed(&self.index.enrolments));
        }
    }

    #[inline]
    pub fn time_of(&self, course: &PlanCourse, start: Start) -> MeetingTime {
        course
            .choice(start)
            .map_or_else(|| MeetingTime::new(&self.index, course.position, start), |choice| choice.at.time)
    }

    #[inline]
    pub(super) fn time_at(&self, course: &PlanCourse, spot: Spot) -> LinkedTime {
        let time = self.time_of(course, spot.start).in_room(spot.room());
        LinkedTime {
            time,
            cells: course.choice(spot.start).map_or_else(|| self.links.cells(time), |choice| choice.at.cells),
        }
    }

    /// Makes it cost `move_cost` for a meeting to be anywhere but where one of its course's was.
    pub fn anchor(&mut self, meetings: &[(usize, Spot)], move_cost: Cost, repairs: bool) {
        (self.move_cost, self.repairs) = (move_cost, repairs);
        // A student changes sections only to be rid of a clash.
        self.stay_cost = move_cost.min(self.costs.student / STRAYS_TO_A_CLASH);
        for &(course, spot) in meetings {
            let room = spot.room().filter(|_| self.index.courses[course].takes_room());
            self.courses[course].homes.push(Spot::new(spot.start, room));
        }
    }

    /// Whether one move fewer outweighs all else.
    pub fn is_strict(&self) -> bool {
        self.move_cost >= self.costs.scale as Cost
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
        let course = &self.courses[course];
        course.open[start.day()] >> start.period & 1 == 1
            && course.choice(start).map_or(course.choices.is_empty(), |choice| choice.is_open)
            && pin.is_none_or(|pin| pin == start)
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
        placed.order_by_key(|&(course, spot)| (self.index.courses[course].owner, spot, course));
        placed
    }
}

fn open_starts(index: &Index, course: usize, hard_rules: &[usize]) -> Vec<Start> {
    let mut starts: Vec<_> = match index.courses[course].has_patterns() {
        true => index.open_choices(course).collect(),
        false => Start::all_in(&index.starts(course)).collect(),
    };
    for rule in hard_rules.iter().map(|&rule| &index.rules[rule]) {
        if let Check::Meeting { count, reads: Reads::Times } = definition(rule.kind).check {
            starts.retain(|&start| count(index, rule, course, Spot::new(start, None)) == 0);
        }
    }
    starts
}
