//! What moving a few meetings does to the plain score, counted over only what they touch.

use serde::Serialize;

use super::evaluate::scoped_breaches;
use super::messages::STUDENT_CLASH;
use super::satisfaction::{Preference, loss, teaching_loads};
use super::stated_rules::Scope;
use super::violation::Breach;
use super::{Violation, WishCount};
use crate::model::{Enrolled, Index, Layout, Spot, laid_out};
use crate::notice::Lang;
use crate::sort::{self, Order, distinct};

#[derive(Default)]
pub(crate) struct Difference {
    pub score: f64,
    pub student_clashes: i32,
    /// Those whose satisfaction changes, the greatest gain first.
    pub teachers: Vec<TeacherChange>,
    /// Violations of stated rules, and costs, that come or grow, and that go or shrink.
    pub broken: Vec<Violation>,
    pub mended: Vec<Violation>,
}

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub(crate) struct TeacherChange {
    pub id: String,
    pub before: f64,
    pub after: f64,
    /// Before and after.
    pub counts: [WishCount; 2],
}

impl Difference {
    /// `moves` gives new spots to meetings of a layout, in which some may be unplaced before or after.
    pub fn new(layout: &Layout, enrolled: &Enrolled, moves: &[(usize, Spot)], lang: Lang) -> Self {
        let index = layout.index;
        let mut spots = layout.spots.to_vec();
        moves.iter().for_each(|&(meeting, spot)| spots[meeting] = spot);
        let moved = Layout { spots: &spots, ..*layout };
        let course_of = |meeting| {
            let owners = &layout.ranges[..index.problem.courses.len()];
            let owner = owners.partition_point(|range| range.start <= meeting) - 1;
            index.with_parts(owner).find(|&part| layout.ranges[part].contains(&meeting))
        };
        let courses = distinct(moves.iter().filter_map(|&(meeting, _)| course_of(meeting)));

        let mut difference = Self::default();
        difference.count_teachers(layout, &moved, &courses);
        let scope = scope_of(index, &courses);
        difference.count_rules(index, breaches(layout, enrolled, &scope), breaches(&moved, enrolled, &scope), lang);
        difference
    }

    fn count_teachers(&mut self, before: &Layout, after: &Layout, courses: &[usize]) {
        let index = before.index;
        let (teachers, fairness) = (&index.problem.teachers, index.problem.satisfaction.fairness);
        let loads = teaching_loads(index);
        let total_weight: f64 = teachers.iter().zip(&loads).filter(|(_, load)| **load > 0).map(|t| t.0.weight()).sum();
        for teacher in distinct(courses.iter().flat_map(|&course| index.courses[course].teachers.iter().copied())) {
            let (mut earned, mut counts) = ([0.0; 2], [(); 2].map(|()| WishCount::of(&teachers[teacher].id)));
            for course in (0..index.courses.len()).filter(|&course| index.courses[course].teachers.contains(&teacher)) {
                let preference = Preference::new(index, course, teacher);
                for ((earned, count), layout) in earned.iter_mut().zip(&mut counts).zip([before, after]) {
                    count.add(layout, course, &preference);
                    *earned +=
                        layout.placed(course).map(|spot| 100.0 - preference.points_lost(spot.start)).sum::<f64>();
                }
            }
            let [before, after] = earned.map(|earned| earned / (100 * loads[teacher]) as f64);
            if (after - before).abs() < 1e-12 {
                continue;
            }
            if total_weight > 0.0 {
                self.score +=
                    teachers[teacher].weight() / total_weight * (loss(before, fairness) - loss(after, fairness));
            }
            self.teachers.push(TeacherChange { id: teachers[teacher].id.clone(), before, after, counts });
        }
        self.teachers.order_by(|a, b| (b.after - b.before).total_cmp(&(a.after - a.before)));
    }

    /// A violation that only shifts, as to another day of the same person, is neither broken nor mended.
    fn count_rules(&mut self, index: &Index, before: Vec<Breach>, after: Vec<Breach>, lang: Lang) {
        let signed = before.into_iter().map(|breach| (-1, breach)).chain(after.into_iter().map(|breach| (1, breach)));
        let keyed = signed.map(|(sign, breach): (i64, Breach)| {
            let is_about_courses = breach.rule.is_none_or(|rule| index.rules[rule].people.is_empty());
            let courses = breach.meetings.iter().map(|&(course, _)| course).filter(|_| is_about_courses);
            (
                (
                    breach.rule,
                    breach.people.clone(),
                    distinct(courses),
                    breach.notice.code(),
                    breach.weight.map(f64::to_bits),
                ),
                vec![(sign, breach)],
            )
        });
        for ((.., code, weight), mut group) in sort::merged(keyed.collect(), Vec::append) {
            let change: i64 = group.iter().map(|(sign, breach)| sign * i64::from(breach.count)).sum();
            let weight = weight.map_or(0.0, f64::from_bits);
            self.student_clashes += if code == STUDENT_CLASH.code { change as i32 } else { 0 };
            self.score -= weight * change as f64 / (100 * index.meetings()).max(1) as f64;
            let is_lasting = |(sign, breach): &(i64, Breach)| {
                group.iter().any(|(other, twin)| other != sign && twin.meetings == breach.meetings)
            };
            let telling = (0..group.len()).filter(|&nth| group[nth].0 == change.signum());
            if let Some(nth) = telling.min_by_key(|&nth| is_lasting(&group[nth])) {
                let list = if change > 0 { &mut self.broken } else { &mut self.mended };
                list.push(group.swap_remove(nth).1.worded(index, lang));
            }
        }
    }
}

fn scope_of(index: &Index, courses: &[usize]) -> Scope {
    let mut scope =
        Scope { skipped_courses: vec![true; index.courses.len()], skipped_people: vec![true; index.people.len()] };
    for &course in courses {
        scope.skipped_courses[course] = false;
        index.courses[course].people.iter().for_each(|&person| scope.skipped_people[person] = false);
    }
    scope
}

/// As in an evaluation, a meeting that is not placed does not count.
fn breaches(layout: &Layout, enrolled: &Enrolled, scope: &Scope) -> Vec<Breach> {
    if layout.spots.iter().all(|spot| spot.is_placed()) {
        return scoped_breaches(layout, enrolled, scope);
    }
    let meetings = (0..layout.ranges.len()).flat_map(|course| layout.placed(course).map(move |spot| (course, spot)));
    let (ranges, spots) = laid_out(layout.index, meetings);
    scoped_breaches(&Layout { index: layout.index, ranges: &ranges, spots: &spots }, enrolled, scope)
}
