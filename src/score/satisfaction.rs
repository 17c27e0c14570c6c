//! How well a meeting suits a teacher.

use crate::model::{Index, Length, Satisfaction, Start, WeekMask};

/// What one teacher wants for one course.
pub(crate) struct Preference {
    pub wishes: Vec<Start>,
    pub avoid: WeekMask,
    length: Length,
    /// The minute at which each period begins, if classes go by the clock.
    clock: Vec<u16>,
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
            length: course.length.clone(),
            clock: index.clock.clone(),
            weights: index.problem.satisfaction,
        }
    }

    /// How many of its 100 points a meeting loses by starting here. With a pattern it is the mean of its days.
    pub fn points_lost(&self, start: Start) -> f64 {
        let days = self.length.each_day(start);
        days.clone().map(|start| self.points_lost_on(start)).sum::<f64>() / days.count() as f64
    }

    /// Whether a meeting from this start is at a wished time on each of its days.
    pub fn grants(&self, start: Start) -> bool {
        self.length.each_day(start).all(|on| self.wishes.contains(&Start::new(on.day(), on.period())))
    }

    /// The same for this one of its days.
    pub fn points_lost_on(&self, start: Start) -> f64 {
        let Satisfaction { day_weight, period_weight, avoid_weight, .. } = self.weights;
        let distance = |wish: &Start| {
            let periods = match self.clock.get(wish.period()).zip(self.clock.get(start.period())) {
                Some((wished, &begins)) => f64::from(wished.abs_diff(begins)) / 60.0,
                None => f64::from(wish.period.abs_diff(start.period)),
            };
            day_weight * f64::from(wish.day.abs_diff(start.day)) + period_weight * periods
        };
        let missed = self.wishes.iter().map(distance).reduce(f64::min).unwrap_or(0.0);
        (missed + if self.avoids_on(start) { avoid_weight } else { 0.0 }).min(100.0)
    }

    /// Whether a meeting from this start covers a slot that the teacher would rather avoid.
    pub fn avoids(&self, start: Start) -> bool {
        self.length.each_day(start).any(|on| self.avoids_on(on))
    }

    pub fn avoids_on(&self, start: Start) -> bool {
        self.avoid[start.day()] & self.length.span(start) != 0
    }
}

/// The starts that count as wished for a course: those of each of its teachers, or its own if it has no teacher.
#[cfg(feature = "wasm-workbench")]
pub(crate) fn counted_wishes(index: &Index, course: usize) -> Vec<Start> {
    let indexed = &index.courses[course];
    if indexed.teachers.is_empty() {
        return Start::all_in(&indexed.wishes.in_terms(index.days, indexed.terms)).collect();
    }
    indexed.teachers.iter().flat_map(|&teacher| Preference::new(index, course, teacher).wishes).collect()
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
