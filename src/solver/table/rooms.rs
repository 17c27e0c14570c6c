//! Which rooms suit which meeting, as bit sets.

use std::collections::HashMap;

use super::Cost;
use super::costs::Costs;
use crate::model::{Index, MeetingTime, Spot, Start, bits};
use crate::rules::{Check, Reads, definition};
use crate::score::room_penalties;
use crate::sort::Order;

/// Rooms as bits. Only the words that hold a room are kept, so a small set stays small on a large campus.
#[derive(Clone, Default, PartialEq, Eq, Hash)]
pub(crate) struct RoomSet(pub Vec<(usize, u64)>);

impl RoomSet {
    fn from_sorted(rooms: impl Iterator<Item = usize>) -> Self {
        let mut words: Vec<(usize, u64)> = Vec::new();
        for room in rooms {
            match words.last_mut() {
                Some((word, set)) if *word == room / 64 => *set |= 1 << (room % 64),
                _ => words.push((room / 64, 1 << (room % 64))),
            }
        }
        Self(words)
    }

    pub fn contains(&self, room: usize) -> bool {
        self.0.iter().any(|&(word, set)| word == room / 64 && set >> (room % 64) & 1 == 1)
    }

    pub fn iter(&self) -> impl Iterator<Item = usize> + Clone {
        self.0.iter().flat_map(|&(word, set)| bits(set).map(move |bit| word * 64 + bit))
    }

    pub fn len(&self) -> usize {
        self.0.iter().map(|(_, set)| set.count_ones() as usize).sum()
    }
}

/// The rooms that a course may take, the cheapest first. Only a linked plan has them.
#[derive(Default)]
pub(crate) struct RankedRooms {
    pub rooms: Vec<u16>,
    /// In the same order; or empty, if none costs anything.
    pub costs: Vec<Cost>,
}

impl RankedRooms {
    pub(super) fn new(index: &Index, course: usize, set: &RoomSet, demand: &[f32], costs: &Costs) -> Self {
        let cost = |room| room_penalties(index, course, room).iter().map(|&(_, weight)| costs.of_weight(weight)).sum();
        let mut ranked: Vec<(Cost, u32, u16)> =
            set.iter().map(|room| (cost(room), demand[room].to_bits(), room as u16)).collect();
        ranked.order_by(Ord::cmp);
        let has_costs = ranked.last().is_some_and(|dearest| dearest.0 > 0);
        let costs = ranked.iter().filter(|_| has_costs).map(|&(cost, ..)| cost).collect();
        Self { rooms: ranked.iter().map(|&(.., room)| room).collect(), costs }
    }

    #[inline]
    pub fn cost(&self, rank: usize) -> Cost {
        self.costs.get(rank).copied().unwrap_or(0)
    }

    #[inline]
    pub fn cost_of(&self, room: Option<usize>) -> Cost {
        let room = room.filter(|_| !self.costs.is_empty());
        room.and_then(|room| self.rooms.iter().position(|&it| usize::from(it) == room))
            .map_or(0, |rank| self.costs[rank])
    }
}

/// What never changes about the rooms during a run.
pub(crate) struct Rooms {
    pub count: usize,
    /// Words in a set of all rooms.
    pub words: usize,
    pub sets: Vec<RoomSet>,
    /// A shared room is never booked.
    pub is_shared: Vec<bool>,
    /// For each term and slot, the rooms closed then.
    pub closed: Vec<u64>,
    /// How much other meetings want each room. Of two free rooms, the less wanted is taken.
    pub demand: Vec<f32>,
    positions: HashMap<RoomSet, usize>,
    /// The rooms that are open at each time that a pattern offers, since many courses have the same times.
    open_at: HashMap<MeetingTime, Vec<u64>>,
}

impl Rooms {
    pub fn new(index: &Index) -> Self {
        let count = index.problem.rooms.len();
        let words = count.div_ceil(64);
        let mut closed = vec![0; index.terms * index.slots() * words];
        for (room, forbidden) in index.rooms_closed.iter().enumerate() {
            for term in 0..index.terms {
                for start in Start::all_in(&forbidden.in_terms(index.days, 1 << term)) {
                    closed[(term * index.slots() + index.slot(start)) * words + room / 64] |= 1 << (room % 64);
                }
            }
        }
        let is_shared = (0..count).map(|room| index.is_shared(room)).collect();
        Self {
            count,
            words,
            is_shared,
            sets: Vec::new(),
            closed,
            demand: vec![0.0; count],
            positions: HashMap::new(),
            open_at: HashMap::new(),
        }
    }

    /// The set of the rooms that are not closed at one of a course's choices.
    pub(super) fn open_at(&mut self, index: &Index, course: usize, start: Start) -> &[u64] {
        self.open_at.entry(MeetingTime::new(index, course, start).of_course(0)).or_insert_with(|| {
            let mut open = vec![0; self.words];
            let rooms = (0..self.count).filter(|&room| index.room_is_open(course, room, start));
            rooms.for_each(|room| open[room / 64] |= 1 << (room % 64));
            open
        })
    }

    /// The position in `sets` of the rooms that a course may use under its hard rules, or of just the pinned one.
    pub fn add(&mut self, index: &Index, course: usize, hard_rules: &[usize], pinned: Option<usize>) -> usize {
        let stated = &index.courses[course];
        let listed = if stated.needs_room { &stated.rooms } else { &stated.liked_rooms };
        let breaks_rule = |room| {
            hard_rules.iter().map(|&rule| &index.rules[rule]).any(|rule| match definition(rule.kind).check {
                Check::Meeting { count, reads: Reads::Rooms } => {
                    count(index, rule, course, Spot::new(Start::new(0, 0), Some(room))) > 0
                }
                _ => false,
            })
        };
        let suits = |&room: &usize| index.room_suits(course, room) && !breaks_rule(room);
        let set = match pinned {
            Some(room) => RoomSet::from_sorted([room].into_iter().filter(suits)),
            None if listed.is_empty() => RoomSet::from_sorted((0..self.count).filter(suits)),
            None => RoomSet::from_sorted(listed.iter().copied().filter(suits)),
        };
        let share = index.courses[course].meetings as f32 / set.len().max(1) as f32;
        for room in set.iter() {
            self.demand[room] += share;
            for real in &index.room_sets[room] {
                real.iter().for_each(|&room| self.demand[room] += share / real.len() as f32);
            }
        }
        *self.positions.entry(set).or_insert_with_key(|set| {
            self.sets.push(set.clone());
            self.sets.len() - 1
        })
    }
}
