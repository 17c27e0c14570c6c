//! Where and when things may be: closed slots, suitable rooms and locks.

use super::Outgoing;
use super::activities::Activity;
use super::markup::{Markup, text};
use crate::model::{Slot, Start, bits};

pub(super) const SELECTED: [&str; 4] =
    ["Number_of_Selected_Time_Slots", "Selected_Time_Slot", "Selected_Day", "Selected_Hour"];
pub(super) const NOT_AVAILABLE: [&str; 4] = ["Number_of_Not_Available_Times", "Not_Available_Time", "Day", "Hour"];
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
        for (position, closed) in self.index.rooms_closed.iter().enumerate() {
            let week = closed.in_terms(self.index.days, self.term);
            if let Some(slots) = self.if_any(NOT_AVAILABLE, &week) {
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
        self.if_any(tags, &week)
    }

    fn if_any(&self, tags: [&str; 4], week: &[u64]) -> Option<Markup> {
        week.iter().any(|&periods| periods != 0).then(|| self.slots(tags, |day| week[day]))
    }

    pub fn write_places(&mut self, course: usize) {
        let (index, activities) = (self.index, self.activities[course].clone());
        for activity in &activities {
            let (stated, id) = (&index.courses[activity.course], text("Activity_Id", activity.id));
            let absent = activity.left_out.iter().map(|&person| &index.people[person].forbidden);
            let sets = absent
                .chain(stated.also_rooms.iter().map(|&room| &index.rooms_closed[room]))
                .chain([&stated.forbidden]);
            let terms = activity.choice.map_or(stated.terms, |start| stated.terms_at(start));
            let closed = |day| sets.clone().fold(0, |closed, set| closed | set.on(day, terms));
            if (0..index.days).any(|day| closed(day) != 0) {
                self.add_time(
                    "ActivityPreferredTimeSlots",
                    None,
                    &id.clone().then(&self.slots(SLOTS, |day| !closed(day))),
                );
            }
            // FET has no break that takes no time, and one duration wherever an activity starts.
            let fits = |&period: &usize| stated.duration_at(Start::new(0, period)) == activity.duration;
            let fitting = bits(index.fitting_starts(&stated.length))
                .filter(fits)
                .fold(0_u64, |starts, period| starts | 1 << period);
            if let Some(own) = activity.choice {
                let starts = self.starts_like(activity, own);
                self.add_time("ActivityPreferredStartingTimes", None, &id.then(&self.slots(STARTS, |day| starts[day])));
            } else if (fitting.count_ones() as usize) + activity.duration <= index.periods {
                self.add_time("ActivityPreferredStartingTimes", None, &id.then(&self.slots(STARTS, |_| fitting)));
            }
            if stated.needs_room
                && !(stated.rooms.len() == 1 && activity.spot.room().or(self.filled_room(activity)).is_some())
            {
                let all: Vec<usize> = (0..self.rooms.len()).collect();
                self.allow_rooms_of(activity, None, if stated.rooms.is_empty() { &all } else { &stated.rooms });
            }
        }
        let people = |activity: &Activity| &index.courses[activity.course].people;
        let attends_all =
            |person: &usize| activities.iter().all(|it| people(it).contains(person) && !it.left_out.contains(person));
        if activities.first().is_some_and(|first| !people(first).iter().any(attends_all)) {
            self.add_among("ActivitiesNotOverlapping", None, &[course], &Markup::default());
        }
        self.keep_days_alike(course);
        activities.iter().for_each(|activity| self.lock(activity));
    }

    /// Whether it is in a room that takes several classes at once, or else may be put in one.
    pub fn may_share_room(&self, activity: &Activity) -> bool {
        let listed = || self.index.courses[activity.course].rooms.iter().any(|&room| self.is_shared(room));
        activity.spot.room().map_or_else(listed, |room| self.is_shared(room))
    }

    /// A pin is locked for good. The rest FET's "unlock all" sets free.
    fn lock(&mut self, activity: &Activity) {
        let Activity { id, course, spot, pin, .. } = *activity;
        if spot.is_placed() {
            let Start { day, period, .. } = spot.start;
            let time = text("Activity_Id", id)
                .text("Preferred_Day", &self.days[usize::from(day)])
                .text("Preferred_Hour", &self.hours[usize::from(period)]);
            self.add_time("ActivityPreferredStartingTime", None, &time.text("Permanently_Locked", pin.is_some()));
        }
        let filled = self.filled_room(activity);
        if let Some(room) = spot.room().or(filled).filter(|_| !self.may_share_room(activity)) {
            let stated = &self.index.courses[course];
            let is_fixed = pin.is_some_and(|pin| pin.room().is_some()) || stated.needs_room && stated.rooms.len() == 1;
            let found = self.real_rooms.get(&(course, spot.start));
            let real_rooms = found.or(filled.map(|_| &stated.also_rooms));
            let mut place = text("Activity_Id", id).text("Room", &self.rooms[room]);
            if let Some(real_rooms) = real_rooms {
                place = place.then(&self.real_rooms(real_rooms));
            }
            self.add_space("ActivityPreferredRoom", None, &place.text("Permanently_Locked", is_fixed));
        }
    }

    pub fn allow_slots(&mut self, course: usize, weight: Option<f64>, periods_on: impl Fn(usize) -> u64) {
        self.add_for_each("ActivityPreferredTimeSlots", weight, course, &self.slots(SLOTS, periods_on));
    }

    pub fn allow_starts(&mut self, course: usize, weight: Option<f64>, periods_on: impl Fn(usize) -> u64) {
        self.add_for_each("ActivityPreferredStartingTimes", weight, course, &self.slots(STARTS, periods_on));
    }

    pub fn allow_rooms(&mut self, course: usize, weight: Option<f64>, rooms: &[usize]) {
        for activity in self.activities[course].clone() {
            // A constraint on its room would give a room to a meeting that needs none.
            if weight.is_some() || self.index.courses[activity.course].needs_room {
                self.allow_rooms_of(&activity, weight, rooms);
            }
        }
    }

    /// FET refuses a list of which no room will do, so one like that is not written.
    fn allow_rooms_of(&mut self, activity: &Activity, weight: Option<f64>, rooms: &[usize]) {
        let index = self.index;
        let suitable = rooms.iter().filter(|&&room| index.room_suits(activity.course, room) && !self.is_shared(room));
        if suitable.clone().next().is_none() || self.may_share_room(activity) {
            return;
        }
        let list = text("Activity_Id", activity.id)
            .text("Number_of_Preferred_Rooms", suitable.clone().count())
            .texts("Preferred_Room", suitable.map(|&room| &self.rooms[room]));
        self.add_space("ActivityPreferredRooms", weight, &list);
    }
}
