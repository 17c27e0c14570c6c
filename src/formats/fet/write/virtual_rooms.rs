//! Rooms that are made of others, and rooms to be kept free.

use super::Outgoing;
use super::activities::Activity;
use super::markup::{Markup, text};
use super::places::NOT_AVAILABLE;
use crate::model::IndexedRule;

impl Outgoing<'_> {
    /// FET takes a virtual room only with two sets or more, none of them empty or shared.
    pub fn is_virtual(&self, room: usize) -> bool {
        let sets = &self.index.room_sets[room];
        let is_plain = |set: &Vec<usize>| !set.is_empty() && set.iter().all(|&real| !self.index.is_shared(real));
        sets.len() > 1 && sets.iter().all(is_plain)
    }

    /// Whether it takes several classes at once in a way that FET cannot state.
    pub fn is_shared(&self, room: usize) -> bool {
        self.index.is_shared(room) && !self.is_virtual(room)
    }

    /// What a virtual room has beside the tags of any room.
    pub fn sets_of(&self, room: usize) -> Markup {
        if !self.is_virtual(room) {
            return Markup::default();
        }
        let sets = &self.index.room_sets[room];
        (text("Virtual", true).text("Number_of_Sets_of_Real_Rooms", sets.len()))
            .nested("Set_of_Real_Rooms", sets.iter().map(|set| self.real_rooms(set)))
    }

    pub fn real_rooms(&self, rooms: &[usize]) -> Markup {
        text("Number_of_Real_Rooms", rooms.len()).texts("Real_Room", rooms.iter().map(|&room| &self.rooms[room]))
    }

    /// The virtual room for which the rooms that it always holds are the real ones.
    pub fn filled_room(&self, activity: &Activity) -> Option<usize> {
        let course = &self.index.courses[activity.course];
        let &[room] = &course.rooms[..] else { return None };
        (self.is_virtual(room) && self.index.fills(activity.course, room)).then_some(room)
    }

    /// FET closes a room to everyone, or to a teacher. So the rule must list all the courses of those that could take it.
    pub fn keep_rooms_free(&mut self, rule: &IndexedRule) -> bool {
        let index = self.index;
        let slots = self.slots(NOT_AVAILABLE, |day| rule.slots.on(day, self.term));
        let mut is_whole = true;
        for &room in &rule.rooms {
            let users = self
                .activities
                .iter()
                .flatten()
                .map(|activity| activity.course)
                .filter(|&course| index.may_take(course, room));
            let (listed, free): (Vec<usize>, Vec<usize>) = users.partition(|course| rule.courses.contains(course));
            let fields = text("Room", &self.rooms[room]).then(&slots);
            if free.is_empty() {
                self.add_space("RoomNotAvailableTimes", rule.weight, &fields);
                continue;
            }
            let is_bound =
                |teacher: &usize| free.iter().all(|&course| !index.courses[course].teachers.contains(teacher));
            let teachers: Vec<_> =
                listed.iter().map(|&course| index.courses[course].teachers.iter().copied().find(is_bound)).collect();
            is_whole &= teachers.iter().all(Option::is_some);
            for teacher in crate::sort::distinct(teachers.into_iter().flatten()) {
                self.add_space(
                    "TeacherRoomNotAvailableTimes",
                    rule.weight,
                    &text("Teacher", &self.people[teacher]).then(&fields),
                );
            }
        }
        is_whole
    }
}
