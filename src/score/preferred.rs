//! What a meeting costs by its own time and room, whatever the others do.

use super::messages::{LARGE_ROOM, OTHER_ROOM, PATTERN_COST, ROOM_COST};
use super::stated_rules::Scope;
use super::violation::Breach;
use crate::model::{Index, IndexedCourse, Layout};
use crate::notice::{Message, Notice};

/// Each reason to mind a room for a course, with its penalty.
pub(crate) fn room_penalties(index: &Index, course: usize, room: usize) -> [(&'static Message, f64); 3] {
    let (IndexedCourse { room_costs, last_rooms, students, .. }, weights) =
        (&index.courses[course], &index.problem.satisfaction);
    let stated = room_costs.binary_search_by_key(&room, |&(room, _)| room).map_or(0.0, |found| room_costs[found].1);
    let is_other = !last_rooms.is_empty() && !last_rooms.contains(&room);
    let spare = index.problem.rooms[room].capacity.and_then(|seats| seats.saturating_sub(1).checked_div(*students));
    let doublings = spare.and_then(u32::checked_ilog2).unwrap_or(0);
    [
        (ROOM_COST, stated),
        (OTHER_ROOM, weights.last_room_weight * f64::from(u8::from(is_other))),
        (LARGE_ROOM, weights.large_room_weight * f64::from(doublings)),
    ]
}

pub(super) fn breaches(layout: &Layout, scope: &Scope) -> Vec<Breach> {
    let (index, mut found) = (layout.index, Vec::new());
    for (course, stated) in index.courses.iter().enumerate().filter(|&(course, _)| scope.has_course(course)) {
        for spot in layout.placed(course) {
            let rooms = spot.room().filter(|_| stated.takes_room()).map(|room| room_penalties(index, course, room));
            let time = stated.length.choice(spot.start).map(|choice| (PATTERN_COST, choice.cost));
            for (message, weight) in rooms.into_iter().flatten().chain(time).filter(|&(_, weight)| weight > 0.0) {
                found.push(Breach { weight: Some(weight), ..Breach::new(Notice::new(message), vec![(course, spot)]) });
            }
        }
    }
    found
}
