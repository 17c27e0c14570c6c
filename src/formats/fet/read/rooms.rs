//! Preferred and home rooms. An activity that no constraint gives a room has none.

use std::collections::BTreeMap;

use super::constraints::Constraint;
use super::school::School;
use crate::formats::fet::messages::VIRTUAL_ROOM;
use crate::model::{Rule, RuleKind};
use crate::notice::Notice;
use crate::sort::distinct;

/// FET gives an activity its room when it can, even at a weight of 0.
const LEAST_WEIGHT: f64 = 1.0;

#[derive(Clone)]
struct RoomPreference {
    /// In order.
    rooms: Vec<usize>,
    weight: Option<f64>,
}

/// What the constraints say of one activity's room.
#[derive(Default)]
pub(super) struct RoomWishes {
    preferred: Vec<RoomPreference>,
    homes: Vec<RoomPreference>,
}

impl RoomWishes {
    /// Lists of rooms, each of which the activity must or should be in.
    fn settled(self) -> Vec<RoomPreference> {
        let Self { mut preferred, homes } = self;
        // A home room serves only when no preferred room does. The teacher's and the students' must agree.
        if preferred.iter().all(|choice| choice.weight.is_some()) {
            let weight = homes.iter().try_fold(0.0, |most, home| Some(home.weight?.max(most)));
            let liked: Vec<usize> = preferred.iter().flat_map(|choice| choice.rooms.clone()).collect();
            let widened = homes.into_iter().map(|home| distinct(home.rooms.into_iter().chain(liked.clone())));
            let widened: Vec<_> = widened.map(|rooms| RoomPreference { rooms, weight }).collect();
            preferred.extend(widened);
        }
        preferred
    }
}

impl School<'_> {
    /// Tells whether the constraint is of a kind that it knows.
    pub fn read_rooms(&mut self, constraint: &Constraint) -> Result<bool, Notice> {
        let xml = constraint.xml;
        let kind = constraint.kind.strip_suffix('s').unwrap_or(constraint.kind);
        let mut having = |tags: &[&str]| {
            tags.iter().try_for_each(|tag| xml.required(tag).map(drop)).and_then(|()| self.filtered(xml))
        };
        let courses = match kind {
            "SubjectPreferredRoom" => having(&["Subject"])?,
            "ActivityTagPreferredRoom" => having(&["Activity_Tag"])?,
            "SubjectActivityTagPreferredRoom" => having(&["Subject", "Activity_Tag"])?,
            "TeacherHomeRoom" => {
                let courses = having(&["Teacher"])?.into_iter();
                courses.filter(|&course| self.activities[course].teachers.len() == 1).collect()
            }
            "StudentsSetHomeRoom" => {
                let (courses, set) = (having(&["Students"])?, self.sets.find(xml.required("Students")?)?);
                courses.into_iter().filter(|&course| self.activities[course].sets == [set]).collect()
            }
            "ActivityPreferredRoom" => self.single(xml)?,
            _ => return Ok(false),
        };
        if courses.is_empty() {
            return Ok(true);
        }
        if let Some(room) = xml.all("Room").find(|room| self.virtual_rooms.position(room).is_some()) {
            return Err(room.here(Notice::new(VIRTUAL_ROOM).with("name", &room.text)));
        }
        let rooms = distinct(self.rooms.find_all(xml, "Room")?);
        if rooms.is_empty() {
            xml.required("Room")?;
        }
        self.store(courses.len().saturating_mul(rooms.len()))?;
        let choice = RoomPreference { rooms, weight: constraint.weight.map(|weight| weight.max(LEAST_WEIGHT)) };
        for course in courses {
            let RoomWishes { preferred, homes } = &mut self.activities[course].rooms;
            if kind.ends_with("HomeRoom") { homes } else { preferred }.push(choice.clone());
        }
        Ok(true)
    }

    /// What must hold becomes each course's own `rooms`; the rest becomes one rule for each list and weight.
    pub fn settle_rooms(&mut self) -> Result<(), Notice> {
        let mut rules = BTreeMap::<_, Vec<usize>>::new();
        for course in 0..self.activities.len() {
            let mut allowed: Option<Vec<usize>> = None;
            let wishes = std::mem::take(&mut self.activities[course].rooms);
            let liked: usize = wishes.preferred.iter().map(|choice| choice.rooms.len()).sum();
            self.store(wishes.homes.len().saturating_mul(liked))?;
            for RoomPreference { rooms, weight } in wishes.settled() {
                let is_allowed = |room: &&usize| allowed.as_ref().is_none_or(|all| all.binary_search(room).is_ok());
                let common: Vec<usize> = rooms.iter().filter(is_allowed).copied().collect();
                // An empty list would allow every room, so lists with nothing in common stay apart.
                if weight.is_none() && !common.is_empty() {
                    allowed = Some(common);
                } else {
                    rules.entry((rooms, weight.map(f64::to_bits))).or_default().push(course);
                }
            }
            let course = &mut self.problem.courses[course];
            course.needs_room = allowed.is_none().then_some(false);
            course.rooms = self.rooms.ids(&allowed.unwrap_or_default());
        }
        for ((rooms, weight), mut courses) in rules {
            courses.dedup();
            let (rooms, weight) = (self.rooms.ids(&rooms), weight.map(f64::from_bits));
            self.add_rule(Rule { rooms, weight, ..Rule::new(RuleKind::AllowedRooms) }, &courses)?;
        }
        Ok(())
    }
}
