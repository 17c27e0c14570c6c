//! How many classes are at a wished time. Satisfaction flatters: a near miss keeps most points, and no wish keeps all.

use serde::Serialize;

use super::Preference;
use crate::model::Layout;

/// One teacher's weekly meetings, counted against their wishes.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize)]
#[non_exhaustive]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct WishCount {
    /// The teacher's id.
    pub id: String,
    /// The meetings for which they have a wish.
    pub wished: usize,
    /// Those of them that start at a wished time.
    pub granted: usize,
    /// The meetings that cover a slot that they would rather avoid.
    pub avoided: usize,
}

impl WishCount {
    /// For everyone who teaches, in the problem's order.
    pub(super) fn all(layout: &Layout) -> Vec<Self> {
        let index = layout.index;
        let mut counts: Vec<Option<Self>> = vec![None; index.problem.teachers.len()];
        for (course, indexed) in index.courses.iter().enumerate().filter(|(_, course)| course.meetings > 0) {
            for &teacher in &indexed.teachers {
                let count = counts[teacher].get_or_insert_with(|| Self::of(index.person_id(teacher)));
                count.add(layout, course, &Preference::new(index, course, teacher));
            }
        }
        counts.into_iter().flatten().collect()
    }

    pub(super) fn of(teacher: &str) -> Self {
        Self { id: teacher.to_owned(), ..Self::default() }
    }

    pub(super) fn add(&mut self, layout: &Layout, course: usize, preference: &Preference) {
        let meetings = layout.index.courses[course].meetings;
        self.wished += if preference.wishes.is_empty() { 0 } else { meetings };
        self.granted += layout.placed(course).filter(|it| preference.grants(it.start)).count().min(meetings);
        self.avoided += layout.placed(course).filter(|it| preference.avoids(it.start)).count();
    }
}
