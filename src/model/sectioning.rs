//! Which sections each student is in.

use std::collections::HashMap;

use super::enrolments::{Component, Enrolments};
use super::{ClassList, Index};
use crate::sort::Order;

/// Fills a request's places after its last section.
pub(crate) const NO_SECTION: u16 = u16::MAX;
/// A search for one request's sections looks at no more than so many.
const MOST_LOOKS: usize = 2_000;

/// For each request, at its `places`, one section of each component in order; or none if no seat was left.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Sectioning(pub Vec<u16>);

/// A sectioning seen from both sides.
#[derive(Debug, Default)]
pub(crate) struct Enrolled {
    /// For each of the problem's courses, its students. Empty without students.
    pub members: Vec<Vec<usize>>,
    /// For each student, their courses.
    pub classes: Vec<Vec<usize>>,
    /// For each offering, the requests that have no seat.
    pub unseated: Vec<u32>,
}

/// The cheapest sections for one request, by branch and bound.
#[derive(Default)]
pub(crate) struct SectionSearch {
    pub best: Vec<u16>,
    pub looks: usize,
    path: Vec<u16>,
    bound: i64,
    offset: usize,
}

impl Sectioning {
    #[inline]
    pub fn of(&self, enrolments: &Enrolments, request: usize) -> &[u16] {
        let places = &self.0[enrolments.requests[request].places.clone()];
        &places[..places.iter().position(|&section| section == NO_SECTION).unwrap_or(places.len())]
    }

    pub fn set(&mut self, enrolments: &Enrolments, request: usize, sections: &[u16]) {
        let places = &mut self.0[enrolments.requests[request].places.clone()];
        places.fill(NO_SECTION);
        places[..sections.len()].copy_from_slice(sections);
    }

    pub fn enrolled(&self, enrolments: &Enrolments) -> Enrolled {
        let mut enrolled = Enrolled {
            members: vec![Vec::new(); enrolments.sections.len()],
            classes: vec![Vec::new(); enrolments.of_student.len()],
            unseated: vec![0; enrolments.offerings.len()],
        };
        for (position, request) in enrolments.requests.iter().enumerate() {
            let sections = self.of(enrolments, position);
            enrolled.unseated[request.offering] += u32::from(sections.is_empty());
            for section in sections.iter().map(|&section| usize::from(section)) {
                enrolled.members[section].push(request.student);
                enrolled.classes[request.student].push(section);
            }
        }
        enrolled
    }

    /// Seats those who have no sections. Students who want the same go one after another, and so into the same sections.
    pub fn completed(mut self, enrolments: &Enrolments) -> Self {
        let mut sizes = vec![0; enrolments.sections.len()];
        self.0.iter().filter(|&&section| section != NO_SECTION).for_each(|&section| sizes[usize::from(section)] += 1);
        let popularity = |&request: &usize| {
            let offering = enrolments.requests[request].offering;
            (usize::MAX - enrolments.offerings[offering].requests.len(), offering)
        };
        let mut students: Vec<_> = enrolments.of_student.iter().collect();
        students.order_by_key(|requests| crate::sort::distinct(requests.iter().map(popularity)));
        let mut search = SectionSearch::default();
        for &request in students.into_iter().flatten() {
            let offering = enrolments.requests[request].offering;
            let has_seat = |section: usize| sizes[section] < enrolments.sections[section].limit;
            if self.of(enrolments, request).is_empty()
                && search.run(enrolments, offering, 0, 0, &has_seat, &mut |_, _| 0)
            {
                search.best.iter().for_each(|&section| sizes[usize::from(section)] += 1);
                self.set(enrolments, request, &search.best);
            }
        }
        self
    }
}

impl SectionSearch {
    /// Whether some sections cost at most `bound`. `cost` is given a section and those chosen before it. Each list is
    /// gone through from `offset` on, which decides between equals.
    pub fn run(
        &mut self,
        enrolments: &Enrolments,
        offering: usize,
        bound: i64,
        offset: usize,
        has_seat: &impl Fn(usize) -> bool,
        cost: &mut impl FnMut(usize, &[u16]) -> i64,
    ) -> bool {
        (self.bound, self.offset, self.looks) = (bound, offset, 0);
        self.best.clear();
        for components in rotated(&enrolments.offerings[offering].arrangements, offset) {
            self.descend(enrolments, components, 0, has_seat, cost);
        }
        !self.best.is_empty()
    }

    fn descend(
        &mut self,
        enrolments: &Enrolments,
        components: &[Component],
        spent: i64,
        has_seat: &impl Fn(usize) -> bool,
        cost: &mut impl FnMut(usize, &[u16]) -> i64,
    ) {
        let Some((sections, later)) = components.split_first() else {
            self.best.clone_from(&self.path);
            self.bound = spent - 1;
            return;
        };
        for &section in rotated(sections, self.offset) {
            if spent > self.bound || self.looks > MOST_LOOKS {
                return;
            }
            let follows = enrolments.sections[section].parent.is_none_or(|parent| self.path.contains(&(parent as u16)));
            if follows && has_seats_below(enrolments, section, has_seat) {
                self.looks += 1;
                let spent = spent + cost(section, &self.path);
                if spent <= self.bound {
                    self.path.push(section as u16);
                    self.descend(enrolments, later, spent, has_seat, cost);
                    self.path.pop();
                }
            }
        }
    }
}

fn rotated<T>(items: &[T], offset: usize) -> impl Iterator<Item = &T> {
    let (before, after) = items.split_at(offset % items.len().max(1));
    after.iter().chain(before)
}

/// Whether a section has a seat, and in each component below it a child of which the same holds.
fn has_seats_below(enrolments: &Enrolments, section: usize, has_seat: &impl Fn(usize) -> bool) -> bool {
    let has_child = |children: &Component| children.iter().any(|&child| has_seats_below(enrolments, child, has_seat));
    has_seat(section) && enrolments.sections[section].children.iter().all(has_child)
}

impl Index {
    /// The requests that the lists put in a whole set of sections, and with `within_limits` only while seats last.
    pub fn listed_sections(&self, lists: &[ClassList], within_limits: bool) -> Sectioning {
        let enrolments = &self.enrolments;
        let mut sectioning = Sectioning(vec![NO_SECTION; enrolments.requests.last().map_or(0, |last| last.places.end)]);
        if lists.is_empty() || enrolments.requests.is_empty() {
            return sectioning;
        }
        let ids: HashMap<_, _> = self.problem.students.iter().map(|student| &student.id).zip(0_usize..).collect();
        let mut classes = vec![Vec::new(); ids.len()];
        for ClassList { course, students } in lists {
            let known = students.iter().filter_map(|id| ids.get(id).zip(self.course_ids.get(course)));
            known.for_each(|(&student, &course)| classes[student].push(course));
        }
        let (mut sizes, mut search) = (vec![0; enrolments.sections.len()], SectionSearch::default());
        for (position, request) in enrolments.requests.iter().enumerate() {
            let is_listed = |section: usize| {
                classes[request.student].contains(&section)
                    && (!within_limits || sizes[section] < enrolments.sections[section].limit)
            };
            if search.run(enrolments, request.offering, 0, 0, &is_listed, &mut |_, _| 0) {
                search.best.iter().for_each(|&section| sizes[usize::from(section)] += 1);
                sectioning.set(enrolments, position, &search.best);
            }
        }
        sectioning
    }

    /// Who is in what according to these lists, with everyone whom they lack seated in a fixed way.
    pub fn enrolled(&self, lists: &[ClassList]) -> Enrolled {
        self.listed_sections(lists, false).completed(&self.enrolments).enrolled(&self.enrolments)
    }

    /// For each of the problem's courses, its students.
    #[cfg(any(feature = "formats", feature = "wasm-workbench"))]
    pub fn class_members(&self, timetable: &super::Timetable) -> Vec<Vec<usize>> {
        let mut members = self.enrolled(&timetable.class_lists).members;
        members.resize(self.problem.courses.len(), Vec::new());
        members
    }

    /// The lists of the sections among which there was a choice.
    pub fn class_lists(&self, enrolled: &Enrolled) -> Vec<ClassList> {
        let chosen = self.enrolments.offerings.iter().filter(|offering| offering.has_choice());
        let sections = crate::sort::distinct(chosen.flat_map(|offering| offering.sections()));
        let lists = sections.into_iter().map(|section| ClassList {
            course: self.problem.courses[section].id.clone(),
            students: enrolled.members[section]
                .iter()
                .map(|&student| self.problem.students[student].id.clone())
                .collect(),
        });
        lists.filter(|list| !list.students.is_empty()).collect()
    }
}
