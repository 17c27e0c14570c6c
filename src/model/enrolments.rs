//! What students ask for, and the ways to give it to them.
//!
//! An *offering* is what a student asks for by name: the sections with one `sectionOf`, or a course by itself. A
//! student takes one of its *arrangements*, and in that one section of each *component*.

use std::collections::{BTreeMap, HashMap};
use std::ops::Range;

use super::demands::within;
use super::messages::*;
use super::resolver::{Ids, Path, Resolver};
use super::{Course, IndexedCourse, limits, nesting};
use crate::notice::Notice;

/// Sections that state no limit share their students about evenly: each takes up to so many tenths of its share.
const TENTHS_OF_A_SHARE: usize = 11;

/// The sections of one component.
pub(crate) type Component = Vec<usize>;

#[derive(Debug, Default)]
pub(crate) struct Offering {
    /// A component comes after those that hold its sections' parents.
    pub arrangements: Vec<Vec<Component>>,
    pub requests: Range<usize>,
    /// The most components that an arrangement has.
    pub width: usize,
}

impl Offering {
    pub fn sections(&self) -> impl Iterator<Item = usize> + Clone {
        self.arrangements.iter().flatten().flatten().copied()
    }

    pub fn has_choice(&self) -> bool {
        self.sections().count() > self.width
    }
}

/// One student's wish for one offering.
#[derive(Debug)]
pub(crate) struct Request {
    pub student: usize,
    pub offering: usize,
    /// Where a [`Sectioning`](super::Sectioning) keeps its sections.
    pub places: Range<usize>,
}

/// One of the problem's courses, as students are put in it.
#[derive(Clone, Debug, Default)]
pub(crate) struct Section {
    pub offering: usize,
    /// A position among the offering's.
    pub arrangement: usize,
    pub limit: u32,
    pub parent: Option<usize>,
    /// Its children in each component whose parents are all in its own.
    pub children: Vec<Component>,
}

/// All empty without students.
#[derive(Debug, Default)]
pub(crate) struct Enrolments {
    pub offerings: Vec<Offering>,
    pub sections: Vec<Section>,
    /// Offering by offering.
    pub requests: Vec<Request>,
    pub of_student: Vec<Vec<usize>>,
}

impl Enrolments {
    /// No fewer than the students whom an offering can seat.
    pub fn capacity(&self, offering: usize) -> u64 {
        self.offerings[offering].arrangements.iter().map(|components| self.seats(components)).sum()
    }

    fn seats(&self, components: &[Component]) -> u64 {
        let seats =
            |&section: &usize| self.seats(&self.sections[section].children).min(self.sections[section].limit.into());
        components.iter().map(|sections| sections.iter().map(seats).sum()).min().unwrap_or(u32::MAX.into())
    }
}

impl Resolver<'_> {
    /// Also gives each course that states no size the seats that its students need.
    pub(super) fn enrolments(&mut self, courses: &mut [IndexedCourse]) -> Enrolments {
        let problem = self.problem;
        let mut enrolments = Enrolments::default();
        let mut named = HashMap::new();
        let mut members: Vec<Vec<usize>> = Vec::new();
        let has_sections = problem.courses.iter().any(|course| course.section_of.is_some() || course.parent.is_some());
        for (position, course) in
            problem.courses.iter().enumerate().filter(|_| has_sections || !problem.students.is_empty())
        {
            let next = members.len();
            let offering = course.section_of.as_ref().map_or(next, |name| *named.entry(name).or_insert(next));
            members.resize(next.max(offering + 1), Vec::new());
            members[offering].push(position);
            let path = || Path::of("courses", Some(position)).to("parent");
            let parent = course.parent.as_ref().and_then(|id| self.courses.find(id, self.found, path));
            enrolments.sections.push(Section { offering, parent, ..Section::default() });
        }
        enrolments.offerings = members.iter().map(|members| self.offering(members, &mut enrolments.sections)).collect();
        if problem.students.is_empty() {
            return Enrolments::default();
        }
        self.requests(&mut enrolments);
        for offering in &enrolments.offerings {
            for sections in offering.arrangements.iter().flatten() {
                let demand = offering.requests.len();
                let share = (demand * TENTHS_OF_A_SHARE).div_ceil(10 * sections.len()).min(demand) as u32;
                for &section in sections {
                    let Course { limit, students, groups, .. } = &problem.courses[section];
                    let limit = limit.or(students.filter(|_| offering.has_choice())).unwrap_or(share);
                    enrolments.sections[section].limit = limit;
                    if students.is_none() && (groups.is_empty() || courses[section].students == 0) {
                        let parts = courses[section].parts.clone().chain([section]);
                        parts.for_each(|part| courses[part].students = limit.min(demand as u32));
                    }
                }
            }
        }
        enrolments
    }

    fn offering(&mut self, members: &[usize], sections: &mut [Section]) -> Offering {
        let mut arrangements = BTreeMap::<_, BTreeMap<_, Component>>::new();
        for &member in members {
            let Course { arrangement, component, .. } = &self.problem.courses[member];
            arrangements.entry(arrangement).or_default().entry(component).or_default().push(member);
        }
        let arrangements = arrangements.into_values().map(|components| components.into_values().collect());
        let arrangements: Vec<_> = arrangements.map(|components| self.parents_first(components, sections)).collect();
        for (nth, components) in arrangements.iter().enumerate() {
            components.iter().flatten().for_each(|&section| sections[section].arrangement = nth);
        }
        Offering { width: arrangements.iter().map(Vec::len).max().unwrap_or(0), arrangements, requests: 0..0 }
    }

    /// Orders one arrangement's components, and tells each section its children.
    fn parents_first(&mut self, components: Vec<Component>, sections: &mut [Section]) -> Vec<Component> {
        if let Err(notice) = within(limits::COMPONENTS, COMPONENTS, components.len()) {
            self.error(notice, Path::of("courses", Some(components[0][0])), "component");
            return Vec::new();
        }
        let component_of =
            |section: usize| components.iter().position(|members| members.binary_search(&section).is_ok());
        let mut above = vec![Vec::new(); components.len()];
        for (component, members) in components.iter().enumerate() {
            for &member in members {
                let Some(parent) = sections[member].parent else { continue };
                match component_of(parent) {
                    Some(theirs) => above[component].push(theirs),
                    None => self.refuse_parent(member),
                }
            }
        }
        let order = nesting::smallest_first(&above).unwrap_or_else(|component| {
            let has_parent = |&&member: &&usize| sections[member].parent.is_some();
            components[component].iter().find(has_parent).inspect(|&&member| self.refuse_parent(member));
            Vec::new()
        });
        for &component in &order {
            let (members, above) = (&components[component], &above[component]);
            if above.len() == members.len() && above.iter().all(|&theirs| theirs == above[0]) {
                components[above[0]].iter().for_each(|&parent| sections[parent].children.push(Vec::new()));
                for &member in members {
                    let siblings = sections[member].parent.and_then(|parent| sections[parent].children.last_mut());
                    siblings.into_iter().for_each(|siblings| siblings.push(member));
                }
            }
        }
        order.into_iter().map(|component| components[component].clone()).collect()
    }

    fn refuse_parent(&mut self, course: usize) {
        let notice = Notice::new(BAD_PARENT).with("id", &self.problem.courses[course].id);
        self.error(notice, Path::of("courses", Some(course)), "parent");
    }

    fn requests(&mut self, enrolments: &mut Enrolments) {
        let problem = self.problem;
        let courses = || problem.courses.iter().zip(&enrolments.sections).map(|(course, it)| (course, it.offering));
        let names = courses().filter_map(|(course, offering)| Some((course.section_of.as_ref()?, offering)));
        let names = names.chain(courses().map(|(course, offering)| (&course.id, offering)));
        let joint =
            courses().flat_map(|(course, offering)| course.joint.iter().map(move |other| (&other.id, offering)));
        let names: Vec<_> = names.chain(joint).collect();
        let ids = Ids::new(COURSE, names.iter().map(|&(name, _)| name));
        let mut asked = Vec::new();
        for (student, stated) in problem.students.iter().enumerate() {
            let found = ids.find_all(&stated.courses, self.found, Path::of("students", Some(student)), "courses");
            asked.extend(found.into_iter().map(|name| (names[name].1, student)));
        }
        enrolments.of_student = vec![Vec::new(); problem.students.len()];
        let (mut places, mut meetings) = (0..0, vec![0_usize; problem.students.len()]);
        for (position, (offering, student)) in crate::sort::distinct(asked).into_iter().enumerate() {
            let Offering { requests, width, arrangements } = &mut enrolments.offerings[offering];
            *requests = if requests.end == 0 { position } else { requests.start }..position + 1;
            places = places.end..places.end + *width;
            let firsts = arrangements.iter().take(1).flatten().map(|sections| &problem.courses[sections[0]]);
            meetings[student] += firsts.map(|course| course.meetings().max(1) as usize).sum::<usize>().max(*width);
            enrolments.requests.push(Request { student, offering, places: places.clone() });
            enrolments.of_student[student].push(position);
        }
        let pairs = meetings.iter().fold(0_usize, |sum, count| sum.saturating_add(count.saturating_mul(*count)));
        if let Err(notice) = within(limits::STUDENT_PAIRS, STUDENT_PAIRS, pairs) {
            self.found.error(notice.at_path("students"));
        }
    }
}
