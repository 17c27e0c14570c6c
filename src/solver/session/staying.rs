//! How firmly a run holds meetings where the timetable that it was given has them.

use super::Options;
use crate::model::Spot;
use crate::solver::table::{Cost, Plan, Table};

/// The points that a move costs when staying only breaks ties.
const TIE_BREAK: f64 = 0.01;

pub(super) fn anchor(plan: &mut Plan, meetings: &[(usize, Spot)], options: &Options) {
    let points = if options.from.is_some() {
        options.parameters.move_cost.unwrap_or(f64::INFINITY)
    } else if !was_run(plan, meetings) {
        return;
    } else if Table::seeded(plan, meetings).cost() == 0 {
        // There is nothing to improve, and at most clashes to mend.
        f64::INFINITY
    } else {
        TIE_BREAK
    };
    let move_cost = (points * plan.costs.per_penalty).min(plan.costs.scale) as Cost;
    plan.anchor(meetings, move_cost, move_cost > 0 && (options.from.is_some() || points > TIE_BREAK));
}

/// Whether most meetings are at their courses' own wishes, as they are in a timetable read from a list.
fn was_run(plan: &Plan, meetings: &[(usize, Spot)]) -> bool {
    let is_wished = |&&(course, Spot { start, .. }): &&(usize, Spot)| {
        let course = &plan.index.courses[course];
        course.wishes.on(start.day(), course.terms) & start.span(1) != 0
    };
    2 * meetings.iter().filter(is_wished).count() > meetings.len()
}
