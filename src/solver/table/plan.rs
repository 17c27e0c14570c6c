//! A problem compiled for search.

use std::ops::Range;

use super::Cost;
use super::costs::{Costs, WishLoss};
use super::lanes::Lanes;
use super::linking::LinkedTime;
use super::links::Links;
use super::monitors::Monitors;
use super::rooms::{RankedRooms, RoomSet, Rooms};
use super::students::Students;
use super::ties::{self, Tie};
use crate::model::{ClassList, Index, Layout, Length, MeetingTime, Sectioning, Spot, Start, TermSet, WeekMask};
use crate::rules::{Check, Reads, definition};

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

/// What the search needs of a course, or of one of its parts.
pub(crate) struct PlanCourse {
    pub position: usize,
    pub length: Length,
    /// Rooms that it books beside the one that it is given.
    pub also_rooms: Vec<usize>,
    pub terms: TermSet,
    pub lanes: Vec<usize>,
    /// Where it may start, as a set and as a list.
    pub open: WeekMask,
    pub starts: Vec<Start>,
    /// The times of its patterns, and for each the set of rooms that are not closed then.
    pub choices: Vec<PlanChoice>,
    pub open_rooms: Vec<u64>,
    pub rooms: RankedRooms,
    pub wish_losses: Vec<WishLoss>,
    pub ties: Vec<Tie>,
    /// Where its meetings were in a timetable under repair.
    pub homes: Vec<Spot>,
}

/// What the search needs of one of the times that a course's patterns offer.
pub(crate) struct PlanChoice {
    at: LinkedTime,
    pub cost: Cost,
    is_open: bool,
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
        placed.sort_unstable_by_key(|&(course, spot)| (self.index.courses[course].owner, spot, course));
        placed
    }
}

impl PlanCourse {
    fn new(index: &Index, course: usize, open: WeekMask, mut starts: Vec<Start>, ties: Vec<Tie>) -> Self {
        let stated = &index.courses[course];
        starts.retain(|start| open[start.day()] & start.span(1) != 0);
        let wish_losses =
            stated.teachers.iter().filter_map(|&teacher| WishLoss::new(index, course, teacher, &starts)).collect();
        Self {
            position: course,
            choices: Vec::new(),
            open_rooms: Vec::new(),
            rooms: RankedRooms::default(),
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

    fn link(&mut self, index: &Index, links: &Links, costs: &Costs, rooms: &mut Rooms, set: Option<u32>) {
        if let Some(set) = set {
            self.rooms = RankedRooms::new(index, self.position, &rooms.sets[set as usize], &rooms.demand, costs);
        }
        for choice in self.length.choices().into_iter().flatten() {
            let time = MeetingTime::new(index, self.position, choice.start);
            let (at, is_open) =
                (LinkedTime { time, cells: links.cells(time) }, self.starts.binary_search(&choice.start).is_ok());
            self.choices.push(PlanChoice { at, cost: costs.of_weight(choice.cost), is_open });
            self.open_rooms.extend(rooms.open_at(index, self.position, choice.start));
        }
    }

    #[inline]
    fn choice(&self, start: Start) -> Option<&PlanChoice> {
        self.choices.get(usize::from(start.choice).wrapping_sub(1))
    }

    #[inline]
    pub fn time_cost(&self, start: Start) -> Cost {
        self.choice(start).map_or(0, |choice| choice.cost)
    }

    /// Whether a meeting here counts as moved. A home without a room is at home in any.
    #[inline]
    pub fn is_away(&self, spot: Spot) -> bool {
        let is_home = |&home: &Spot| home == spot || home == Spot::new(spot.start, None);
        !self.homes.is_empty() && spot.is_placed() && !self.homes.iter().any(is_home)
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
