//! Virtual, preferred and home rooms. An activity that no constraint gives a room has none.

use std::collections::BTreeMap;

use super::constraints::Constraint;
use super::school::School;
use crate::formats::fet::BUILDING;
use crate::formats::fet::messages::MISSING_TAG;
use crate::formats::fet::xml::Element;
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
    /// Each set of a virtual room becomes a feature of its real rooms.
    pub fn compose_room(&mut self, item: &Element) -> Result<(), Notice> {
        let name = item.optional("Name").ok().flatten();
        // A room that could not be read has been reported.
        let Some(room) = name.and_then(|name| self.rooms.position(name)) else { return Ok(()) };
        if !item.flag_of("Virtual", false).unwrap_or(false) {
            return Ok(());
        }
        let first = item.all("Set_of_Real_Rooms").next();
        first.ok_or_else(|| {
            item.here(Notice::new(MISSING_TAG).with("parent", item.tag).with("tag", "Set_of_Real_Rooms"))
        })?;
        for (nth, set) in item.all("Set_of_Real_Rooms").enumerate() {
            let feature = format!("{} #{}", self.problem.rooms[room].id, nth + 1);
            let real_rooms = self.rooms.find_all(set, "Real_Room")?;
            self.store((1 + real_rooms.len()) * (1 + feature.len() / 20))?;
            real_rooms.into_iter().for_each(|real| self.problem.rooms[real].features.push(feature.clone()));
            self.problem.rooms[room].made_of.push(feature);
        }
        Ok(())
    }

    /// A room that is closed only as a preference, or only to one teacher.
    pub fn keep_room_free(&mut self, constraint: &Constraint) -> Result<(), Notice> {
        let (room, slots) = (self.rooms.find(constraint.xml.required("Room")?)?, self.times(constraint.xml)?);
        let courses = self.filtered(constraint.xml)?;
        self.store(slots.len() + courses.len())?;
        if !slots.is_empty() {
            let (slots, rooms) = (slots.into_iter().collect(), self.rooms.ids(&[room]));
            self.closures.push((Rule { slots, rooms, ..constraint.rule(RuleKind::AvoidRooms, None)? }, room, courses));
        }
        Ok(())
    }

    /// A building is only carried text in a problem that version 1 can state.
    pub fn settle_buildings(&mut self) {
        if self.problem.version() > 1 {
            self.problem.rooms.iter_mut().for_each(|room| room.building = room.about.extra.remove(BUILDING));
        }
    }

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
        let rooms = distinct(self.rooms.find_all(xml, "Room")?);
        if rooms.is_empty() {
            xml.required("Room")?;
        }
        self.store(courses.len().saturating_mul(rooms.len()))?;
        let real_rooms = self.rooms.find_all(xml, "Real_Room")?;
        if let (&[course], None, false) = (&courses[..], constraint.weight, real_rooms.is_empty()) {
            self.problem.courses[course].also_rooms = self.rooms.ids(&real_rooms);
        }
        let choice = RoomPreference { rooms, weight: constraint.weight.map(|weight| weight.max(LEAST_WEIGHT)) };
        for course in courses {
            let RoomWishes { preferred, homes } = &mut self.activities[course].rooms;
            if kind.ends_with("HomeRoom") { homes } else { preferred }.push(choice.clone());
        }
        Ok(true)
    }

    /// What must hold becomes each course's own `rooms`; the rest becomes one rule for each list and weight.
    pub fn settle_rooms(&mut self) -> Result<(), Notice> {
        for (rule, room, mut courses) in std::mem::take(&mut self.closures) {
            let wishes = |course: usize| {
                self.activities[course].rooms.preferred.iter().chain(&self.activities[course].rooms.homes)
            };
            let steps = courses.iter().map(|&course| wishes(course).count()).sum();
            courses.retain(|&course| wishes(course).any(|wish| wish.rooms.binary_search(&room).is_ok()));
            self.look_at(steps)?;
            self.add_rule(rule, &courses)?;
        }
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
