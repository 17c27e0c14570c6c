//! The sizes of the steps in a problem's costs, from which the search takes all its settings.

use crate::model::Start;
use crate::score::teaching_loads;
use crate::solver::table::{Cost, Plan, WishLoss};
use crate::sort::Order;

/// A step of cost matters to annealing between these multiples of itself.
const WISH_BAND: (f64, f64) = (0.09, 0.8);
const RULE_BAND: (f64, f64) = (0.12, 1.5);
const MOVE_BAND: (f64, f64) = (0.15, 0.4);
/// The heat that loosens a course, as a share of all the rules' weights that bear on it.
const LOOSENING: f64 = 0.2;

/// What a step away from a wish or a broken rule costs, and the temperatures that follow from that.
pub(crate) struct CostScales {
    /// What it usually costs to miss a wish by one step; 0 without wishes.
    pub wish_step: f64,
    /// The wishes' share of all costs that bear on a meeting.
    pub wish_share: f64,
    /// Whether the choice of rooms costs anything.
    pub rooms_matter: bool,
    /// Ranges of the temperature's logarithm, disjoint and hottest first.
    bands: Vec<(f64, f64)>,
}

impl CostScales {
    pub fn new(plan: &Plan) -> Self {
        let wish_step = wish_step(plan);
        let linked_steps: Vec<_> =
            (0..plan.meetings.len()).filter(|_| plan.is_linked).map(|it| linked_steps(plan, it)).collect();
        let largest = linked_steps.iter().map(|steps| steps.iter().max().map_or(0.0, |&step| step as f64));
        let mean_linked_step = largest.sum::<f64>() / linked_steps.len().max(1) as f64;
        let mut burdens = plan.monitors.burdens.clone();
        burdens.order_by_key(|&burden| burden);
        let mean_burden = burdens.iter().map(|&burden| burden as f64).sum::<f64>() / burdens.len().max(1) as f64;
        let mean_burden = mean_burden + mean_linked_step;
        let heavy_burden = burdens.get(burdens.len() * 9 / 10).map_or(0.0, |&burden| burden as f64);

        let band = |step: f64, (low, high): (f64, f64)| (step * low, step * high);
        let steps = plan.index.rules.iter().filter_map(|rule| rule.weight).map(|w| plan.costs.of_weight(w) as f64);
        let mut bands: Vec<(f64, f64)> = steps.clone().map(|step| band(step, RULE_BAND)).collect();
        bands.push((steps.fold(0.0, f64::max), heavy_burden * LOOSENING));
        bands.extend([band(wish_step, WISH_BAND), band(plan.move_cost as f64, MOVE_BAND)]);
        if plan.is_linked {
            // Real data has a few enormous weights, which are not worth a hot start for all the rest.
            let hottest = (mean_linked_step * RULE_BAND.1).max(wish_step * WISH_BAND.1).max(plan.move_cost as f64);
            bands.extend(
                crate::sort::distinct(linked_steps.concat()).into_iter().map(|step| band(step as f64, RULE_BAND)),
            );
            bands.iter_mut().for_each(|(_, high)| *high = high.min(hottest));
        }
        let is_soft = |&monitor: &usize| !plan.monitors.all[monitor].hard;
        Self {
            wish_step,
            wish_share: if mean_burden > 0.0 { 5.0 * wish_step / (5.0 * wish_step + mean_burden) } else { 1.0 },
            rooms_matter: plan.move_cost > 0 || plan.monitors.of_rooms.iter().flatten().any(is_soft),
            bands: merged_logarithms(bands),
        }
    }

    /// Falls geometrically as `phase` goes from 0 to 1, skipping the temperatures at which no cost is in the balance.
    pub fn temperature(&self, phase: f64) -> f64 {
        let mut fall = phase * self.bands.iter().map(|(low, high)| high - low).sum::<f64>();
        for &(low, high) in &self.bands {
            if fall <= high - low {
                return libm::exp(high - fall);
            }
            fall -= high - low;
        }
        0.0
    }
}

/// The steps of cost that a meeting of a linked plan has by its times, its rooms, its rules and its students.
fn linked_steps(plan: &Plan, meeting: usize) -> Vec<Cost> {
    let (course, mut steps) = (plan.course_of(meeting), Vec::new());
    let times: Vec<_> = course.starts.iter().map(|&start| course.time_cost(start)).collect();
    for costs in [&times, &course.rooms.costs] {
        let least = costs.iter().min().copied().unwrap_or(0);
        let above = costs.iter().map(|cost| cost - least);
        steps.extend(above.clone().filter(|&step| step > 0).min());
        steps.push(above.sum::<Cost>() / costs.len().max(1) as Cost);
    }
    steps.extend(plan.links.of_meeting[meeting].iter().map(|link| link.weight).max());
    steps.push(plan.monitors.burdens[course.position]);
    steps.extend((!plan.index.enrolments.requests.is_empty()).then_some(plan.costs.student));
    steps
}

/// The mean cost of one step away from a wish, over the meetings of teachers who mind.
fn wish_step(plan: &Plan) -> f64 {
    let loads = teaching_loads(&plan.index);
    let (mut sum, mut count) = (0.0, 0);
    for (course, meetings) in plan.courses.iter().zip(&plan.ranges) {
        for loss in &course.wish_losses {
            let step = smallest_step(plan, loss, &course.starts);
            // Taken from a mild disappointment, because with fairness 1 the curve starts flat.
            let lost = (loads[loss.teacher] as i64 * WishLoss::EVERYTHING / 20) as f64;
            let cost = plan.costs.curves[loss.teacher].slope(lost) * f64::from(step);
            if cost > 0.0 {
                sum += cost * meetings.len() as f64;
                count += meetings.len();
            }
        }
    }
    sum / count.max(1) as f64
}

/// The points between a teacher's best start for a course and the next best.
fn smallest_step(plan: &Plan, loss: &WishLoss, starts: &[Start]) -> u32 {
    let lost = starts.iter().map(|&start| loss.lost[plan.index.position(start)]);
    let least = lost.clone().min().unwrap_or(0);
    lost.map(|lost| lost - least).filter(|&step| step > 0).min().unwrap_or(0)
}

fn merged_logarithms(mut bands: Vec<(f64, f64)>) -> Vec<(f64, f64)> {
    bands.retain(|&(low, high)| 0.0 < low && low < high);
    bands.order_by(|a, b| b.1.total_cmp(&a.1));
    let mut merged: Vec<(f64, f64)> = Vec::new();
    for (low, high) in bands.into_iter().map(|(low, high)| (libm::log(low), libm::log(high))) {
        match merged.last_mut() {
            Some(last) if high >= last.0 => last.0 = last.0.min(low),
            _ => merged.push((low, high)),
        }
    }
    merged
}
