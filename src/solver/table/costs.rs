//! The score as whole numbers, so that a running total never drifts.

use crate::model::{Index, IndexedRule, Start, limits};
use crate::rules::definition;
use crate::score::{Preference, teaching_loads};

/// Lower is better. A score of 1 costs nothing.
pub(crate) type Cost = i64;

/// Lost points are kept in these parts of a point.
const PARTS: f64 = 65_536.0;
const FINEST_SCALE: f64 = (1_u64 << 40) as f64;
const LARGEST_TOTAL: f64 = (1_u64 << 58) as f64;

/// How a teacher's lost points turn into cost.
#[derive(Clone, Copy, Default)]
pub(crate) struct LossCurve {
    linear: f64,
    quadratic: f64,
}

impl LossCurve {
    pub fn cost(self, lost: i64) -> Cost {
        self.exactly(lost as f64) as Cost
    }

    pub fn exactly(self, lost: f64) -> f64 {
        (self.linear + self.quadratic * lost) * lost
    }

    /// The cost of losing one part more.
    pub fn slope(self, lost: f64) -> f64 {
        self.linear + 2.0 * self.quadratic * lost
    }
}

/// The points that one teacher loses at each start of one course.
pub(crate) struct WishLoss {
    pub teacher: usize,
    /// For each [position](Index::position), what a meeting loses by starting there.
    pub lost: Vec<u32>,
}

impl WishLoss {
    pub const PARTS: f64 = PARTS;
    /// What an unplaced meeting loses.
    pub const EVERYTHING: i64 = 100 * PARTS as i64;

    /// Nothing if the teacher likes every start fully.
    pub fn new(index: &Index, course: usize, teacher: usize, starts: &[Start]) -> Option<Self> {
        let preference = Preference::new(index, course, teacher);
        let mut lost = vec![0; index.courses[course].length.choices().map_or(index.slots(), <[_]>::len)];
        for &start in starts {
            lost[index.position(start)] = (preference.points_lost(start) * PARTS + 0.5) as u32;
        }
        lost.iter().any(|&lost| lost > 0).then_some(Self { teacher, lost })
    }
}

/// The rates at which points and penalties turn into cost.
pub(crate) struct Costs {
    /// The cost of a whole point of score.
    pub scale: f64,
    /// The cost of one point of penalty.
    pub per_penalty: f64,
    /// The cost of one student's clash.
    pub student: Cost,
    pub curves: Vec<LossCurve>,
}

impl Costs {
    pub fn new(index: &Index) -> Self {
        let full_points = (100 * index.meetings()).max(1) as f64;
        let worst: f64 = index.rules.iter().map(|rule| rule.weight.unwrap_or(0.0) * most_violations(index, rule)).sum();
        let scale = FINEST_SCALE.min(LARGEST_TOTAL / (1.0 + (worst + most_other_penalties(index)) / full_points));
        let loads = teaching_loads(index);
        let teachers = index.problem.teachers.iter().zip(&loads);
        let total_weight: f64 = teachers.clone().filter(|(_, load)| **load > 0).map(|(t, _)| t.weight()).sum();
        let fairness = index.problem.satisfaction.fairness;
        let curves = teachers.map(|(teacher, &load)| {
            if load == 0 || total_weight == 0.0 {
                return LossCurve::default();
            }
            let (share, full) = (scale * teacher.weight() / total_weight, load as f64 * WishLoss::EVERYTHING as f64);
            LossCurve { linear: share * (1.0 - fairness) / full, quadratic: share * fairness / (full * full) }
        });
        let costs = Self { scale, per_penalty: scale / full_points, student: 0, curves: curves.collect() };
        Self { student: costs.of_weight(index.problem.satisfaction.student_weight), ..costs }
    }

    /// A rule that weighs anything at all costs something.
    pub fn of_weight(&self, weight: f64) -> Cost {
        ((weight * self.per_penalty + 0.5) as Cost).max(Cost::from(weight > 0.0))
    }
}

/// A generous bound, which keeps the heaviest rules from overflowing the total.
fn most_violations(index: &Index, rule: &IndexedRule) -> f64 {
    let weeks = (rule.people.len() * index.terms) as f64;
    let courses = rule.courses.iter().map(|&course| &index.courses[course]);
    let meetings: f64 = courses.clone().map(|course| course.meetings.max(1) as f64).sum();
    let seats: f64 = courses.map(|course| course.meetings as f64 * f64::from(course.students)).sum();
    let value = f64::from(rule.value);
    let dates = if definition(rule.kind).may_average { (index.terms * index.days) as f64 } else { 0.0 };
    let by_minutes = dates * meetings * f64::from(limits::MINUTES_A_DAY) * f64::from(rule.averaged.unwrap_or(1));
    weeks * index.days as f64 * (index.periods as f64 + value) + meetings * (meetings + value) + seats + by_minutes
}

/// The same for the costs of times and rooms, and for the students' clashes.
fn most_other_penalties(index: &Index) -> f64 {
    let (courses, weights) = (&index.problem.courses, &index.problem.satisfaction);
    let dearest = courses.iter().flat_map(|course| course.pattern_costs.values().chain(course.room_costs.values()));
    let last_rooms = courses.iter().any(|course| !course.last_rooms.is_empty()).then_some(weights.last_room_weight);
    let each =
        2.0 * dearest.fold(0.0, |a: f64, &b| a.max(b)) + last_rooms.unwrap_or(0.0) + 32.0 * weights.large_room_weight;
    let clashes = if index.enrolments.requests.is_empty() { 0.0 } else { limits::STUDENT_PAIRS as f64 };
    each * index.meetings() as f64 + clashes * weights.student_weight
}
