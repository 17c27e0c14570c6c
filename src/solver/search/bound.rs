//! A cost below which no complete timetable lies.
//!
//! It is first what the courses would cost if none were in another's way. The relaxation then raises it: by weak
//! duality, whatever the prices, a timetable costs at least what each course would pay for its cheapest starts, less
//! what all the slots and rooms are worth. Rules and students only add to the cost, and are left out.

use crate::solver::table::Plan;
use crate::sort::Order;

/// The share of a sum that is given up for the rounding in it.
pub(super) const ROUNDING: f64 = 1e-6;

/// The least cost with each teacher at their own best starts.
pub(crate) fn least_cost(plan: &Plan) -> f64 {
    let (mut lost, mut losses) = (vec![0.0; plan.costs.curves.len()], Vec::new());
    for (meeting, count) in alike_meetings(plan) {
        for loss in &plan.course_of(meeting).wish_losses {
            losses.clear();
            losses
                .extend(plan.starts_of(meeting).iter().map(|&start| f64::from(loss.lost[plan.index.position(start)])));
            lost[loss.teacher] += cheapest(&mut losses, count);
        }
    }
    plan.costs.curves.iter().zip(lost).map(|(curve, lost)| curve.exactly(lost)).sum::<f64>() + least_own_costs(plan)
}

/// What the meetings' cheapest patterns and rooms cost. Each was rounded by less than 1.
pub(super) fn least_own_costs(plan: &Plan) -> f64 {
    let costs = (0..plan.meetings.len()).filter(|_| plan.is_linked).map(|meeting| {
        let course = plan.course_of(meeting);
        let time = plan.starts_of(meeting).iter().map(|&start| course.time_cost(start)).min().unwrap_or(0);
        (time - 1).max(0) + plan.rooms_of(meeting).map_or(0, |_| (course.rooms.cost(0) - 3).max(0))
    });
    costs.sum::<i64>() as f64
}

/// The first of each run of one course's meetings that have the same choices, and their number.
pub(super) fn alike_meetings(plan: &Plan) -> impl Iterator<Item = (usize, usize)> {
    let runs = plan.meetings.chunk_by(|a, b| (a.course, a.pin) == (b.course, b.pin));
    runs.scan(0, |next, run| Some((std::mem::replace(next, *next + run.len()), run.len())))
}

/// For each teacher, the greatest number of which all their possible losses are multiples.
pub(super) fn loss_steps(plan: &Plan) -> Vec<f64> {
    let mut steps = vec![0; plan.costs.curves.len()];
    for loss in plan.courses.iter().flat_map(|course| &course.wish_losses) {
        for mut lost in loss.lost.iter().copied() {
            while lost > 0 {
                (steps[loss.teacher], lost) = (lost, steps[loss.teacher] % lost);
            }
        }
    }
    steps.into_iter().map(|step| step.max(1).into()).collect()
}

/// The sum of the least so many. A course's meetings cannot share a start.
pub(super) fn cheapest(costs: &mut [f64], count: usize) -> f64 {
    if count == 1 {
        return costs.iter().copied().reduce(|a, b| if b < a { b } else { a }).unwrap_or(0.0);
    }
    costs.order_by(f64::total_cmp);
    costs.iter().take(count).sum()
}
