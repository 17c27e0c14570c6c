//! Makes a timetable straight from the reduced costs, by Vogel's approximation: the courses that would lose most by
//! missing their best starts choose first. It is rougher than a dive, and takes a hundredth of the work.

use std::cmp::Reverse;

use super::ReducedCosts;
use crate::model::{Spot, Start};
use crate::solver::table::{Cost, Plan, RoomFinder, Table};
use crate::sort::Order;

/// Clears the table, and gives each meeting its cheapest free start, if it has one.
pub(crate) fn round(plan: &Plan, reduced_costs: &ReducedCosts, table: &mut Table) {
    let choices = |meeting: usize| reduced_costs.choices(plan.meetings[meeting].course);
    let regret = |meeting: usize| {
        let spare = choices(meeting).get(plan.ranges[plan.meetings[meeting].course].len());
        spare.filter(|_| plan.meetings[meeting].pin.is_none()).map_or(Cost::MAX, |choice| choice.reduced_cost)
    };
    let mut meetings: Vec<_> = (0..plan.meetings.len()).map(|meeting| (regret(meeting), meeting)).collect();
    meetings.order_by_key(|&(regret, _)| Reverse(regret));
    let aims = meetings
        .into_iter()
        .flat_map(|(_, meeting)| choices(meeting).iter().map(move |choice| (meeting, choice.start)));
    refill(plan, table, aims);
}

/// Clears the table, and places each meeting at the first of its aims that is legal by then.
pub(super) fn refill(plan: &Plan, table: &mut Table, aims: impl Iterator<Item = (usize, Start)>) {
    table.load(plan, &vec![Spot::UNPLACED; plan.meetings.len()]);
    let mut finder = RoomFinder::default();
    for (meeting, start) in aims {
        if table.spot(meeting).is_placed() || !plan.allows(meeting, start) {
            continue;
        }
        if table.bookings.people_are_free(plan, plan.course_of(meeting), start)
            && let Some(spot) = finder.find(plan, table, meeting, start)
        {
            table.place_if_legal(plan, meeting, spot);
        }
        table.commit();
    }
}
