//! How well a meeting suits a teacher.

use crate::model::{Index, Satisfaction, Start, Week};

/// What one teacher wants for one course.
pub(crate) struct Preference {
    pub wishes: Vec<Start>,
    pub avoid: Week,
    duration: usize,
    weights: Satisfaction,
}

impl Preference {
    pub fn new(index: &Index, course: usize, teacher: usize) -> Self {
        let (course, teacher) = (&index.courses[course], &index.people[teacher]);
        let mut weeks = [&course.wishes, &teacher.wishes].into_iter().map(|set| set.in_terms(index.days, course.terms));
        let wishes = weeks.find(|week| week.iter().any(|&periods| periods != 0)).unwrap_or_default();
        Self {
            wishes: Start::all_in(&wishes).collect(),
            avoid: teacher.avoid.in_terms(index.days, course.terms),
            duration: course.duration,
            weights: index.problem.satisfaction,
        }
    }

    /// How many of its 100 points a meeting loses by starting here.
    pub fn points_lost(&self, start: Start) -> f64 {
        let Satisfaction { day_weight, period_weight, avoid_weight, .. } = self.weights;
        let distance = |wish: &Start| {
            day_weight * f64::from(wish.day.abs_diff(start.day))
                + period_weight * f64::from(wish.period.abs_diff(start.period))
        };
        let missed = self.wishes.iter().map(distance).reduce(f64::min).unwrap_or(0.0);
        let avoided = self.avoid[start.day()] & start.span(self.duration) != 0;
        (missed + if avoided { avoid_weight } else { 0.0 }).min(100.0)
    }
}

/// Each teacher's meetings a week.
pub(crate) fn teaching_loads(index: &Index) -> Vec<usize> {
    let mut loads = vec![0; index.problem.teachers.len()];
    for course in &index.courses {
        course.teachers.iter().for_each(|&teacher| loads[teacher] += course.meetings);
    }
    loads
}

/// It costs more to disappoint someone who is already disappointed.
pub(super) fn loss(satisfaction: f64, fairness: f64) -> f64 {
    let missing = 1.0 - satisfaction;
    (1.0 - fairness) * missing + fairness * missing * missing
}
