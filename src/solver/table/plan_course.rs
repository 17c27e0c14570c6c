//! A course compiled for search.

use super::Cost;
use super::costs::{Costs, WishLoss};
use super::linking::LinkedTime;
use super::links::Links;
use super::rooms::{RankedRooms, Rooms};
use super::ties::Tie;
use crate::model::{Index, Length, MeetingTime, Spot, Start, TermSet, WeekMask};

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
    pub(super) at: LinkedTime,
    pub cost: Cost,
    pub(super) is_open: bool,
}

impl PlanCourse {
    pub(super) fn new(index: &Index, course: usize, open: WeekMask, mut starts: Vec<Start>, ties: Vec<Tie>) -> Self {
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

    pub(super) fn link(&mut self, index: &Index, links: &Links, costs: &Costs, rooms: &mut Rooms, set: Option<u32>) {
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
    pub(super) fn choice(&self, start: Start) -> Option<&PlanChoice> {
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
