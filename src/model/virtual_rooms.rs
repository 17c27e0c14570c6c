//! A virtual room stands for several real ones: a different room for each feature that it is `madeOf`.
//!
//! A timetable books only the virtual room. The real ones follow from it, and an implied rule sees that there are some.

use std::collections::HashMap;

use super::messages::{MADE_OF_NOTHING, REAL_ROOMS};
use super::resolver::{Path, Resolver};
use super::{Index, IndexedRule, MeetingTime, Placement, RuleKind, Start, Timetable, demands, limits};
use crate::notice::Notice;
use crate::sort::Order;

/// The search for the rooms of classes that overlap gives up after looking at so many.
const MOST_STEPS: usize = 1_000_000;

/// For each meeting in a virtual room, by its course and its start on each day.
pub(crate) type RealRooms = HashMap<(usize, Start), Vec<usize>>;

/// One real room that a meeting needs.
struct Need {
    meeting: usize,
    free: Vec<usize>,
    taken: Option<usize>,
}

impl Resolver<'_> {
    /// For each room and each feature that it is made of, the real rooms that have it.
    pub(super) fn room_sets(&mut self) -> Vec<Vec<Vec<usize>>> {
        let rooms = &self.problem.rooms;
        let mut having = HashMap::<&str, Vec<usize>>::new();
        for (position, room) in rooms.iter().enumerate().filter(|(_, room)| room.made_of.is_empty()) {
            for feature in crate::sort::distinct(room.features.iter()) {
                having.entry(feature).or_default().push(position);
            }
        }
        let mut sets = vec![Vec::new(); rooms.len()];
        for (position, room) in rooms.iter().enumerate() {
            let path = Path::of("rooms", Some(position));
            if let Err(notice) = demands::within(limits::REAL_ROOMS, REAL_ROOMS, room.made_of.len()) {
                self.error(notice, path, "madeOf");
                continue;
            }
            for feature in room.made_of.iter().take_while(|_| self.mentions <= limits::MENTIONS).collect::<Vec<_>>() {
                let set = having.get(feature.as_str()).cloned().unwrap_or_default();
                if set.is_empty() {
                    self.found.warn(Notice::new(MADE_OF_NOTHING).with("feature", feature).at_path(path.to("madeOf")));
                }
                self.mentions = self.mentions.saturating_add(set.len());
                sets[position].push(set);
            }
        }
        sets
    }
}

/// It lists the courses that may take a virtual room, or a room that one is made of.
pub(super) fn implied_rule(index: &Index) -> Option<IndexedRule> {
    let virtual_rooms = (0..index.room_sets.len()).filter(|&room| index.is_virtual(room));
    let rooms = virtual_rooms.flat_map(|room| index.room_sets[room].iter().flatten().copied().chain([room]));
    let rooms = Some(crate::sort::distinct(rooms)).filter(|rooms| !rooms.is_empty())?;
    let is_involved = |&course: &usize| {
        let stated = &index.courses[course];
        let listed = stated.rooms.iter().chain(&stated.liked_rooms).chain(&stated.also_rooms);
        stated.needs_room && stated.rooms.is_empty() || listed.into_iter().any(|room| rooms.binary_search(room).is_ok())
    };
    Some(IndexedRule::implied(RuleKind::RealRooms, (0..index.courses.len()).filter(is_involved).collect(), 0, None))
}

impl Index {
    pub fn is_virtual(&self, room: usize) -> bool {
        !self.room_sets[room].is_empty()
    }

    /// Whether the rooms that a course always holds are meant as the real rooms of a virtual one.
    pub fn fills(&self, course: usize, room: usize) -> bool {
        let (held, sets) = (&self.courses[course].also_rooms, &self.room_sets[room]);
        held.len() == sets.len() && sets.iter().all(|set| held.iter().any(|own| set.contains(own)))
    }

    /// Finds real rooms for those of a day's meetings, in order of time, that are in virtual ones. `give` is told of each,
    /// with its meeting's position. False if some find none.
    pub fn share_out_rooms(&self, meetings: &[MeetingTime], give: &mut dyn FnMut(usize, usize)) -> bool {
        let in_virtual = meetings
            .iter()
            .enumerate()
            .filter_map(|(nth, time)| Some((nth, time.room().filter(|&room| self.is_virtual(room))?)));
        let (mut in_virtual, mut needs, mut end, mut is_whole) = (in_virtual.peekable(), Vec::new(), 0, true);
        while let Some((meeting, room)) = in_virtual.next() {
            self.add_needs(meetings, meeting, room, &mut needs);
            end = end.max(meetings[meeting].end);
            if in_virtual.peek().is_none_or(|&(next, _)| meetings[next].begin >= end) {
                is_whole &= self.meet(meetings, &mut needs, &mut 0);
                needs.drain(..).for_each(|need| need.taken.into_iter().for_each(|room| give(need.meeting, room)));
            }
        }
        is_whole
    }

    fn add_needs(&self, meetings: &[MeetingTime], meeting: usize, room: usize, needs: &mut Vec<Need>) {
        let time = meetings[meeting];
        let others =
            meetings.iter().enumerate().filter(|&(nth, &other)| nth != meeting && are_simultaneous(time, other));
        let mut is_held = vec![false; self.room_sets.len()];
        for (_, other) in others {
            for &held in other.room().iter().chain(&self.courses[other.course].also_rooms) {
                is_held[held] = !self.is_shared(held);
            }
        }
        let (own, is_filled) = (&self.courses[time.course].also_rooms, self.fills(time.course, room));
        let is_free =
            |real: &usize| own.contains(real) == is_filled && !is_held[*real] && self.room_is_open_at(*real, time);
        for set in &self.room_sets[room] {
            needs.push(Need { meeting, free: set.iter().copied().filter(is_free).collect(), taken: None });
        }
    }

    /// Backtracks, the need with the fewest free rooms first.
    fn meet(&self, meetings: &[MeetingTime], needs: &mut [Need], steps: &mut usize) -> bool {
        let open = (0..needs.len()).filter(|&nth| needs[nth].taken.is_none());
        let Some(next) = open.min_by_key(|&nth| needs[nth].free.len()) else { return true };
        let meeting = needs[next].meeting;
        for room in needs[next].free.clone() {
            if *steps > MOST_STEPS {
                break;
            }
            needs[next].taken = Some(room);
            let mut denied = Vec::new();
            for (nth, need) in needs.iter_mut().enumerate() {
                *steps += 1 + need.free.len();
                let is_rival = need.meeting == meeting
                    || !self.is_shared(room) && are_simultaneous(meetings[meeting], meetings[need.meeting]);
                if let (true, None, Ok(position)) = (is_rival, need.taken, need.free.binary_search(&room)) {
                    need.free.remove(position);
                    denied.push((nth, position));
                }
            }
            if self.meet(meetings, needs, steps) {
                return true;
            }
            denied.into_iter().for_each(|(nth, position)| needs[nth].free.insert(position, room));
        }
        needs[next].taken = None;
        false
    }

    /// Meetings for which there are none are left out.
    pub fn real_rooms(&self, timetable: &Timetable) -> RealRooms {
        let mut found = RealRooms::new();
        if self.room_sets.iter().all(Vec::is_empty) {
            return found;
        }
        let timed = |(course, spot): (usize, super::Spot)| {
            (MeetingTime::at(self, course, spot).on_day(spot.start.day()), spot.start)
        };
        let mut placed: Vec<_> = self.known_placements(timetable).into_iter().map(timed).collect();
        placed.order_by_key(|(time, _)| (time.day, time.begin, time.course));
        for day in placed.chunk_by(|a, b| a.0.day == b.0.day) {
            let meetings: Vec<MeetingTime> = day.iter().map(|&(time, _)| time).collect();
            self.share_out_rooms(&meetings, &mut |nth, room| {
                found.entry((day[nth].0.course, day[nth].1)).or_default().push(room)
            });
        }
        found
    }

    /// Lists the real rooms in `rooms` of each placement that is in a virtual one.
    pub fn with_real_rooms(&self, placements: Vec<Placement>) -> Vec<Placement> {
        let mut timetable = Timetable::from(placements);
        let found = self.real_rooms(&timetable);
        let spots = if found.is_empty() { Vec::new() } else { self.spots_of(&timetable) };
        for (placement, known) in timetable.placements.iter_mut().zip(spots) {
            let Some((course, rooms)) =
                known.and_then(|(course, spot)| Some((course, found.get(&(course, spot.start))?)))
            else {
                continue;
            };
            let further = self.courses[course].also_rooms.iter().filter(|room| !rooms.contains(room));
            placement.rooms = rooms.iter().chain(further).map(|&room| self.problem.rooms[room].id.clone()).collect();
        }
        timetable.placements
    }
}

fn are_simultaneous(a: MeetingTime, b: MeetingTime) -> bool {
    a.overlaps(b) && a.shares_term(b)
}
