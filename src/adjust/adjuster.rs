//! A timetable as the user has it, clashes and all, with as much of it on a table as a table can hold.

use crate::model::{ClassList, Enrolled, Index, Layout, MeetingTime, Overlap, Spot, Start, bits};
use crate::notice::Lang;
use crate::score::Evaluation;
use crate::solver::table::{Plan, Table};
use crate::sort::Order;

/// What the user has frozen.
#[derive(Default)]
pub(crate) struct Freezes {
    /// Positions of placements that stay as they are.
    pub placements: Vec<usize>,
    /// Days that no meeting may enter.
    pub days: Vec<usize>,
}

/// What keeps a meeting where it is.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Lock {
    Pinned,
    /// By a pin that names no room.
    PinnedInTime,
    Frozen,
    Loose,
}

impl Lock {
    pub fn keeps_room(self) -> bool {
        matches!(self, Self::Pinned | Self::Frozen)
    }
}

/// Answers questions about moves in one problem.
pub(crate) struct Adjuster {
    /// Compiled without the pins, which are locks here, so that pinning compiles nothing again.
    pub(super) plan: Plan,
    pub(super) table: Table,
    /// Where the user has each meeting. The table differs only for strays.
    pub(super) spots: Vec<Spot>,
    pub(super) locks: Vec<Lock>,
    /// For each slot, the meetings over it whose time or room the table could not book.
    strays: Vec<Vec<usize>>,
    /// For each meeting, its position among the placements; and with a pattern, those of its later days.
    pub(super) placements: Vec<Option<usize>>,
    pub(super) later_days: Vec<Vec<usize>>,
    pub(super) enrolled: Enrolled,
    /// For each monitor, its violations before any move. A hard rule that is broken already may stay so.
    tallies: Vec<u32>,
    pub(super) frozen_days: Vec<usize>,
}

impl Adjuster {
    pub fn new(mut index: Index) -> Self {
        let pins: Vec<_> = index.courses.iter_mut().map(|course| std::mem::take(&mut course.pins)).collect();
        let mut plan = Plan::new(index);
        plan.index.courses.iter_mut().zip(pins).for_each(|(course, pins)| course.pins = pins);
        let mut adjuster = Self {
            table: Table::new(&plan),
            enrolled: plan.index.enrolled(&[]),
            later_days: Vec::new(),
            plan,
            spots: Vec::new(),
            locks: Vec::new(),
            strays: Vec::new(),
            placements: Vec::new(),
            tallies: Vec::new(),
            frozen_days: Vec::new(),
        };
        adjuster.load(&[], Freezes::default());
        adjuster
    }

    pub fn index(&self) -> &Index {
        &self.plan.index
    }

    /// Replaces every pin, each given with its course. They count from the next `load`.
    pub fn set_pins(&mut self, pins: &[(usize, Spot)]) {
        self.plan.index.courses.iter_mut().for_each(|course| course.pins.clear());
        pins.iter().for_each(|&(course, pin)| self.plan.index.courses[course].pins.push(pin));
    }

    /// They too count from the next `load`.
    pub fn set_class_lists(&mut self, lists: &[ClassList]) {
        self.enrolled = self.index().enrolled(lists);
        self.plan.enrol(lists);
    }

    pub fn evaluate(&self, placements: &[(usize, Spot)], lang: Lang) -> Evaluation {
        Evaluation::of_meetings(self.index(), placements, &self.enrolled, lang)
    }

    /// Takes in a timetable. Placements beyond a course's number of meetings are left out.
    pub fn load(&mut self, placements: &[(usize, Spot)], freezes: Freezes) {
        let plan = &self.plan;
        let count = plan.meetings.len();
        (self.spots, self.placements) = (vec![Spot::UNPLACED; count], vec![None; count]);
        self.locks = vec![Lock::Loose; count];
        let mut frozen = vec![false; placements.len()];
        freezes.placements.iter().for_each(|&placement| frozen[placement] = true);
        let mut vacant = plan.ranges.clone();
        self.later_days = vec![Vec::new(); count];
        for (position, &(course, spot)) in placements.iter().enumerate() {
            let is_later = !plan.index.is_first_day(course, spot.start) || vacant[course].is_empty();
            if let (true, Some(meeting)) =
                (is_later && plan.index.courses[course].has_patterns(), plan.ranges[course].clone().next())
            {
                self.later_days[meeting].push(position);
                self.locks[meeting] =
                    self.locks[meeting].min(if frozen[position] { Lock::Frozen } else { Lock::Loose });
                continue;
            }
            let Some(meeting) = vacant[course].next() else { continue };
            let stated = &plan.index.courses[course];
            let is_first = !self.spots[plan.ranges[course].clone()].iter().any(|other| other.start == spot.start);
            let lock = match stated.pins.iter().find(|pin| pin.start == spot.start && is_first) {
                Some(pin) if *pin == spot && pin.room().is_some() => Lock::Pinned,
                _ if frozen[position] => Lock::Frozen,
                Some(_) => Lock::PinnedInTime,
                None => Lock::Loose,
            };
            self.locks[meeting] = self.locks[meeting].min(lock);
            (self.spots[meeting], self.placements[meeting]) = (spot, Some(position));
        }
        self.frozen_days = freezes.days;
        self.seat();
    }

    /// Books what clashes with nothing booked before it, the locked meetings first.
    fn seat(&mut self) {
        let plan = &self.plan;
        self.table = Table::new(plan);
        self.strays = vec![Vec::new(); plan.slots];
        let mut order: Vec<usize> = (0..self.spots.len()).filter(|&meeting| self.spots[meeting].is_placed()).collect();
        order.order_by_key(|&meeting| self.locks[meeting]);
        for meeting in order {
            let (course, Spot { start, .. }) = (plan.course_of(meeting), self.spots[meeting]);
            let room = self.room_of(meeting);
            if plan.allows(meeting, start) && self.table.is_clear_for(plan, meeting, start) {
                let booked = room.filter(|&room| {
                    !course.also_rooms.contains(&room) && self.table.bookings.room_is_free(plan, course, start, room)
                });
                self.table.place(plan, meeting, Spot::new(start, booked));
            }
            if self.table.spot(meeting) != Spot::new(start, room) {
                slots(plan, meeting, start).for_each(|slot| self.strays[slot].push(meeting));
            }
        }
        self.table.commit();
        self.tallies = (0..plan.monitors.all.len()).map(|monitor| self.table.tally(monitor)).collect();
    }

    /// The meeting at a placement, or else one of the course's that waits in the tray.
    pub fn meeting(&self, course: usize, placement: Option<usize>) -> Option<usize> {
        let is_later =
            |meeting: usize| placement.is_some_and(|placement| self.later_days[meeting].contains(&placement));
        self.plan
            .ranges
            .get(course)?
            .clone()
            .find(|&meeting| self.placements[meeting] == placement || is_later(meeting))
    }

    pub(super) fn layout(&self) -> Layout<'_> {
        Layout { index: self.index(), ranges: &self.plan.ranges, spots: &self.spots }
    }

    pub(super) fn course(&self, meeting: usize) -> usize {
        self.plan.meetings[meeting].course
    }

    /// The room that a meeting occupies. One that takes none occupies none, whatever its placement says.
    pub(super) fn room_of(&self, meeting: usize) -> Option<usize> {
        self.spots[meeting].room().filter(|_| self.plan.rooms_open_to(meeting).is_some())
    }

    /// The room that a pin at this start demands of a meeting.
    pub(super) fn pinned_room(&self, meeting: usize, start: Start) -> Option<usize> {
        self.index().courses[self.course(meeting)].pins.iter().find(|pin| pin.start == start)?.room()
    }

    /// Adds the meetings whose people `meeting` would need at `start`. Those in `gone` have left their old spots.
    pub(super) fn add_blockers(&self, meeting: usize, start: Start, gone: &[usize], found: &mut Vec<usize>) {
        let course = self.plan.course_of(meeting);
        self.table.bookings.add_blockers(&self.plan, course, start, found);
        self.table.add_unbooked_clashes(&self.plan, meeting, start, found);
        let (index, own) = (self.index(), self.course(meeting));
        let shares_people = |stray| {
            let other = self.course(stray);
            let mut shared = index.courses[own].people.iter().filter(|one| index.courses[other].people.contains(one));
            self.plan.course_of(stray).lanes.iter().any(|lane| course.lanes.contains(lane))
                || shared.any(|&person| index.overlap(person, own, other) == Overlap::Clash)
        };
        let holds_room = |stray| course.also_rooms.iter().any(|&room| self.holds(stray, room));
        self.add_strays(meeting, start, gone, |stray| shares_people(stray) || holds_room(stray), found);
    }

    /// Adds the meetings that are in a room while `meeting` would need it.
    pub(super) fn add_tenants(&self, meeting: usize, spot: Spot, gone: &[usize], found: &mut Vec<usize>) {
        let Some(room) = spot.room() else { return };
        self.table.bookings.add_tenants(&self.plan, self.plan.course_of(meeting), spot.start, room, found);
        self.add_strays(meeting, spot.start, gone, |stray| self.holds(stray, room), found);
    }

    /// Whether a meeting keeps others out of a room.
    pub(super) fn holds(&self, meeting: usize, room: usize) -> bool {
        !self.plan.rooms.is_shared[room]
            && (self.room_of(meeting) == Some(room) || self.plan.course_of(meeting).also_rooms.contains(&room))
    }

    fn add_strays(
        &self,
        meeting: usize,
        start: Start,
        gone: &[usize],
        is_in_the_way: impl Fn(usize) -> bool,
        found: &mut Vec<usize>,
    ) {
        let time = MeetingTime::new(self.index(), self.course(meeting), start);
        for &stray in slots(&self.plan, meeting, start).flat_map(|slot| &self.strays[slot]) {
            let theirs = MeetingTime::new(self.index(), self.course(stray), self.spots[stray].start);
            let is_there = !gone.contains(&stray) && time.shares_term(theirs) && time.overlaps(theirs);
            if is_there && !found.contains(&stray) && is_in_the_way(stray) {
                found.push(stray);
            }
        }
    }

    /// A hard monitor over this meeting that is more broken than the user had it.
    pub(super) fn worsened_monitor(&self, meeting: usize) -> Option<usize> {
        let (course, monitors) = (self.course(meeting), &self.plan.monitors);
        let mut watching = monitors.of_times[course].iter().chain(&monitors.of_rooms[course]).copied();
        watching.find(|&monitor| monitors.all[monitor].hard && self.table.tally(monitor) > self.tallies[monitor])
    }
}

/// The slots of the week that a meeting covers from a start.
fn slots(plan: &Plan, meeting: usize, start: Start) -> impl Iterator<Item = usize> {
    let (index, length) = (&plan.index, &plan.course_of(meeting).length);
    let periods = bits(length.span(start)).filter(|&period| period < index.periods);
    length.each_day(start).flat_map(move |on| periods.clone().map(move |period| on.day() * index.periods + period))
}
