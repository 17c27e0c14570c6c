//! Gives a course the shape that its meetings had: their number, lengths and kinds of room, and its parts.

use super::Builder;
use super::meetings::ListedMeeting;
use crate::model::calendar::Time;
use crate::model::{Course, Part, Placement, Slot, bits, limits};
use crate::notice::Place;

pub(super) fn is_same_set(a: &[String], b: &[String]) -> bool {
    a.len() == b.len() && a.iter().all(|item| b.contains(item))
}

impl Builder<'_> {
    /// Gives each meeting's part. The course's own teachers, groups and terms are those of all its meetings.
    pub(super) fn shape(&self, course: &mut Course, meetings: &[ListedMeeting]) -> Vec<Option<u32>> {
        let own: Vec<Part> = meetings.iter().map(|meeting| self.part_of(meeting, course)).collect();
        let mut kinds: Vec<(Part, u32)> = Vec::new();
        for part in &own {
            match kinds.iter_mut().find(|(kind, _)| kind == part) {
                Some((_, count)) => *count += 1,
                None => kinds.push((part.clone(), 1)),
            }
        }
        // A part cannot unsay a list of its course's, so the course has only the lists that every meeting has.
        let is_general = |part: &Part| {
            let fits = |of: fn(&Part) -> usize| of(part) == 0 || own.iter().all(|other| of(other) > 0);
            part.teachers.is_empty()
                && part.groups.is_empty()
                && part.terms.is_empty()
                && fits(|part| part.starts.len())
                && fits(|part| part.features.len())
                && fits(|part| part.rooms.len())
                && fits(|part| part.also_rooms.len())
        };
        let usual = kinds
            .iter()
            .rev()
            .filter(|(part, _)| is_general(part))
            .max_by_key(|(_, count)| *count)
            .map(|(part, _)| part.clone());
        let base = usual.clone().unwrap_or(Part {
            duration: own[0].duration,
            minutes: own[0].minutes,
            needs_room: own[0].needs_room,
            ..Part::default()
        });
        kinds.retain(|(part, _)| Some(part) != usual.as_ref());
        let differing = |(part, count): &(Part, u32)| {
            fn unless<T: PartialEq + Clone + Default>(own: &T, base: &T) -> T {
                if own == base { T::default() } else { own.clone() }
            }
            Part {
                meetings: Some(*count).filter(|&count| count > 1),
                duration: unless(&part.duration, &base.duration),
                minutes: unless(&part.minutes, &base.minutes),
                starts: unless(&part.starts, &base.starts),
                features: unless(&part.features, &base.features),
                rooms: unless(&part.rooms, &base.rooms),
                also_rooms: unless(&part.also_rooms, &base.also_rooms),
                needs_room: (part.needs_room != base.needs_room).then_some(part.needs_room != Some(false)),
                ..part.clone()
            }
        };
        course.parts = kinds.iter().map(differing).collect();
        course.meetings = Some(meetings.len() as u32).filter(|&count| count != 1);
        (course.duration, course.minutes, course.starts) =
            (base.duration.filter(|&duration| duration > 1), base.minutes, base.starts);
        (course.features, course.rooms, course.also_rooms, course.needs_room) =
            (base.features, base.rooms, base.also_rooms, base.needs_room);
        own.iter().map(|part| kinds.iter().position(|(kind, _)| kind == part).map(|nth| nth as u32)).collect()
    }

    /// All that a meeting asks for, but only those of its people and terms that are fewer than the course's.
    fn part_of(&self, meeting: &ListedMeeting, course: &Course) -> Part {
        let fewer = |own: &[String], all: &[String]| if is_same_set(own, all) { Vec::new() } else { own.to_vec() };
        let terms = bits(meeting.terms).filter_map(|nth| self.problem.terms.get(nth).cloned());
        let (length, room) = (meeting.to - meeting.from, meeting.rooms.first());
        let is_shared = room.is_some_and(|room| self.room(room).is_some_and(|room| room.shared));
        let kind = room.and_then(|room| self.room_kinds.get(room)).filter(|_| course.features.is_empty() && !is_shared);
        let is_roomless = room.is_none() && (meeting.is_online || self.leaves_roomless);
        Part {
            meetings: None,
            duration: (!self.problem.clock).then_some(length),
            minutes: self.problem.clock.then_some(length),
            starts: self.starts_for(meeting),
            teachers: fewer(&meeting.teachers, &course.teachers),
            groups: fewer(&meeting.groups, &course.groups),
            terms: if meeting.terms == self.term_set(&course.terms) { Vec::new() } else { terms.collect() },
            features: kind.unwrap_or(&course.features).clone(),
            rooms: if is_shared { meeting.rooms[..1].to_vec() } else { course.rooms.clone() },
            needs_room: course.needs_room.or(is_roomless.then_some(false)),
            also_rooms: meeting.rooms.iter().skip(1).cloned().collect(),
        }
    }

    /// A meeting that begins inside a period may begin there, or with any other period.
    fn starts_for(&self, meeting: &ListedMeeting) -> Vec<Time> {
        if !self.problem.clock || self.starts.binary_search(&meeting.from).is_ok() {
            return Vec::new();
        }
        let mut starts = self.starts.clone();
        starts[self.period_of(meeting) as usize] = meeting.from;
        starts.into_iter().map(|minutes| Time::from_minutes(minutes as u16)).collect()
    }

    fn period_of(&self, meeting: &ListedMeeting) -> u32 {
        if self.problem.clock {
            self.starts.partition_point(|&start| start <= meeting.from) as u32 - 1
        } else {
            meeting.from
        }
    }

    /// A course's wishes outrank its teachers', so it gets none where one of them has spoken.
    pub(super) fn place(
        &mut self,
        course: &mut Course,
        meetings: &[ListedMeeting],
        parts: &[Option<u32>],
        place: Place,
    ) {
        let has_spoken = self.teachers_of(course).any(|teacher| teacher.answer.is_some() || !teacher.wishes.is_empty());
        if course.wishes.is_empty() && !has_spoken {
            let slots =
                meetings.iter().map(|meeting| Slot { day: meeting.day, period: self.period_of(meeting), term: None });
            course.wishes = super::without_repeats(slots.collect());
        }
        let room = (limits::MEETINGS + 1).saturating_sub(self.placements.len());
        for (nth, meeting) in meetings.iter().enumerate().take(room) {
            let time = |minutes: u32| self.problem.clock.then(|| Time::from_minutes(minutes as u16).to_string());
            self.placements.push(Placement {
                part: parts.get(nth).copied().flatten(),
                duration: Some(meeting.to - meeting.from).filter(|_| !self.problem.clock),
                start: time(meeting.from),
                end: time(meeting.to),
                ..Placement::new(&course.id, meeting.day, self.period_of(meeting), meeting.rooms.first().cloned())
            });
            self.placed_at.entry(course.id.clone()).or_insert_with(|| place.clone());
        }
    }
}
