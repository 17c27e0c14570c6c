//! Where and when things may be: closed slots, suitable rooms and locks.

use super::Outgoing;
use super::activities::Activity;
use super::markup::{Markup, text};
use crate::model::{Slot, Start};

const NOT_AVAILABLE: [&str; 4] = ["Number_of_Not_Available_Times", "Not_Available_Time", "Day", "Hour"];
const BREAKS: [&str; 4] = ["Number_of_Break_Times", "Break_Time", "Day", "Hour"];
const SLOTS: [&str; 4] = ["Number_of_Preferred_Time_Slots", "Preferred_Time_Slot", "Preferred_Day", "Preferred_Hour"];
const STARTS: [&str; 4] = [
    "Number_of_Preferred_Starting_Times",
    "Preferred_Starting_Time",
    "Preferred_Starting_Day",
    "Preferred_Starting_Hour",
];

impl Outgoing<'_> {
    pub fn write_closed_times(&mut self) {
        let problem = &self.index.problem;
        if let Some(slots) = self.closed(BREAKS, &problem.forbidden) {
            self.add_time("BreakTimes", None, &slots);
        }
        let teachers =
            problem.teachers.iter().map(|teacher| ("TeacherNotAvailableTimes", "Teacher", &teacher.forbidden));
        let groups = problem.groups.iter().map(|group| ("StudentsSetNotAvailableTimes", "Students", &group.forbidden));
        for (person, (kind, tag, forbidden)) in teachers.chain(groups).enumerate() {
            if let Some(slots) = self.closed(NOT_AVAILABLE, forbidden) {
                self.add_time(kind, None, &text(tag, &self.people[person]).then(&slots));
            }
        }
        for (position, room) in problem.rooms.iter().enumerate() {
            if let Some(slots) = self.closed(NOT_AVAILABLE, &room.forbidden) {
                self.add_space("RoomNotAvailableTimes", None, &text("Room", &self.rooms[position]).then(&slots));
            }
        }
    }

    /// Those of the slots that apply in the term, if there are any.
    fn closed(&self, tags: [&str; 4], slots: &[Slot]) -> Option<Markup> {
        let term = self.index.problem.terms.get(self.term.trailing_zeros() as usize);
        let mut week = vec![0; self.index.days];
        for slot in slots.iter().filter(|slot| slot.term.is_none() || slot.term.as_ref() == term) {
            week[slot.day as usize] |= 1 << slot.period;
        }
        week.iter().any(|&periods| periods != 0).then(|| self.slots(tags, |day| week[day]))
    }

    pub fn write_places(&mut self, course: usize) {
        let (index, stated) = (self.index, &self.index.courses[course]);
        if (0..index.days).any(|day| stated.forbidden.on(day, stated.terms) != 0) {
            self.allow_slots(course, None, |day| !stated.forbidden.on(day, stated.terms));
        }
        // FET has no break that takes no time, so the starts that would cross one are ruled out.
        let fitting = index.fitting_starts(&stated.length);
        if (fitting.count_ones() as usize) + stated.length.least() <= index.periods {
            self.allow_starts(course, None, |_| fitting);
        }
        let is_locked_in_room = |activity: &Activity| activity.spot.room().is_some();
        let has_one_room = stated.rooms.len() == 1 && self.activities[course].iter().all(is_locked_in_room);
        if stated.needs_room && !has_one_room {
            let all: Vec<usize> = (0..self.rooms.len()).collect();
            self.allow_rooms(course, None, if stated.rooms.is_empty() { &all } else { &stated.rooms });
        }
        if stated.people.is_empty() {
            self.add_among("ActivitiesNotOverlapping", None, &[course], &Markup::default());
        }
        (0..self.activities[course].len()).for_each(|meeting| self.lock(course, meeting));
    }

    /// A pin is locked for good. The rest FET's "unlock all" sets free.
    fn lock(&mut self, course: usize, meeting: usize) {
        let Activity { id, spot, pin } = self.activities[course][meeting];
        if spot.is_placed() {
            let Start { day, period } = spot.start;
            let time = text("Activity_Id", id)
                .text("Preferred_Day", &self.days[usize::from(day)])
                .text("Preferred_Hour", &self.hours[usize::from(period)]);
            self.add_time("ActivityPreferredStartingTime", None, &time.text("Permanently_Locked", pin.is_some()));
        }
        if let Some(room) = spot.room() {
            let stated = &self.index.courses[course];
            let is_fixed = pin.is_some_and(|pin| pin.room().is_some()) || stated.needs_room && stated.rooms.len() == 1;
            let place = text("Activity_Id", id).text("Room", &self.rooms[room]).text("Permanently_Locked", is_fixed);
            self.add_space("ActivityPreferredRoom", None, &place);
        }
    }

    pub fn allow_slots(&mut self, course: usize, weight: Option<f64>, periods_on: impl Fn(usize) -> u64) {
        self.add_for_each("ActivityPreferredTimeSlots", weight, course, &self.slots(SLOTS, periods_on));
    }

    pub fn allow_starts(&mut self, course: usize, weight: Option<f64>, periods_on: impl Fn(usize) -> u64) {
        self.add_for_each("ActivityPreferredStartingTimes", weight, course, &self.slots(STARTS, periods_on));
    }

    /// FET refuses a list of which no room will do, so a soft one like that is not written.
    pub fn allow_rooms(&mut self, course: usize, weight: Option<f64>, rooms: &[usize]) {
        let suitable = rooms.iter().filter(|&&room| self.index.room_suits(course, room));
        if suitable.clone().next().is_none() && weight.is_some() {
            return;
        }
        let list = text("Number_of_Preferred_Rooms", suitable.clone().count())
            .texts("Preferred_Room", suitable.map(|&room| &self.rooms[room]));
        for id in self.ids(&[course]) {
            self.add_space("ActivityPreferredRooms", weight, &text("Activity_Id", id).then(&list));
        }
    }
}
