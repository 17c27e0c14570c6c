//! Swap mutation: a random meeting changes places with whatever is in its way at another random start.
//! In one full grid that is exactly one other meeting.

use crate::model::{Spot, Start};
use crate::random::Random;
use crate::solver::table::{Aim, Plan, Table};

pub(super) fn aims(plan: &Plan, table: &Table, random: &mut Random) -> Option<Vec<Aim>> {
    let meeting = random.below(plan.meetings.len());
    let here = *table.spots().get(meeting)?;
    let elsewhere: Vec<Start> = plan.starts_of(meeting).iter().copied().filter(|&start| start != here.start).collect();
    let there = random.pick(&elsewhere)?;
    let others = in_the_way(plan, table, meeting, there, random).into_iter().filter(|&other| other != meeting);
    let displaced = others.map(|other| (other, Spot::new(here.start, table.spot(other).room())));
    Some([(meeting, Spot::new(there, here.room()))].into_iter().chain(displaced).collect())
}

/// The meetings that hold the people a meeting needs at `start` and, if none of its rooms is free, one of those.
pub(super) fn in_the_way(plan: &Plan, table: &Table, meeting: usize, start: Start, random: &mut Random) -> Vec<usize> {
    let (course, mut others) = (plan.course_of(meeting), Vec::new());
    table.bookings.add_blockers(plan, course, start, &mut others);
    table.add_unbooked_clashes(plan, meeting, start, &mut others);
    if let Some(rooms) = plan.rooms_of(meeting)
        && !rooms.iter().any(|room| table.bookings.room_is_free(plan, course, start, room))
        && let Some(room) = rooms.iter().nth(random.below(rooms.len()))
    {
        table.bookings.add_tenants(plan, course, start, room, &mut others);
    }
    others
}
