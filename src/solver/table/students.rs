//! The students' sections on a table. It counts the students whom each two meetings share, so that moving a meeting
//! never looks at a student.

use std::ops::Range;

use super::{Cost, Plan, Table};
use crate::model::Sectioning;
use crate::sort::Order;

#[derive(Clone, Default)]
pub(crate) struct Students {
    pub sectioning: Sectioning,
    /// For each of the problem's courses, its students.
    pub sizes: Vec<u32>,
    /// For each meeting, the others that it shares students with and how many, in order.
    shared: Vec<Vec<(u32, u32)>>,
    /// The sections that students have, and did not have in the timetable under repair.
    pub strayed: i64,
}

impl Students {
    pub(super) fn new(plan: &Plan, sectioning: Sectioning) -> Self {
        let enrolled = sectioning.enrolled(&plan.index.enrolments);
        let mut shared = vec![Vec::new(); plan.meetings.len()];
        for (course, members) in enrolled.members.iter().enumerate() {
            let others =
                members.iter().flat_map(|&student| &enrolled.classes[student]).filter(|&&other| other != course);
            let mut others: Vec<_> = others.flat_map(|&other| plan.whole(other)).collect();
            others.order_by(Ord::cmp);
            let counts = others.chunk_by(|a, b| a == b).map(|run| (run[0] as u32, run.len() as u32));
            plan.whole(course).for_each(|meeting| shared[meeting] = counts.clone().collect());
        }
        Self {
            sectioning,
            sizes: enrolled.members.iter().map(|members| members.len() as u32).collect(),
            shared,
            strayed: 0,
        }
    }

    #[inline]
    pub(super) fn shared(&self, meeting: usize) -> &[(u32, u32)] {
        &self.shared[meeting]
    }

    fn count(&mut self, meeting: usize, other: usize, change: i32) {
        let shared = &mut self.shared[meeting];
        match shared.binary_search_by_key(&(other as u32), |&(other, _)| other) {
            Ok(found) if shared[found].1 as i32 + change == 0 => drop(shared.remove(found)),
            Ok(found) => shared[found].1 = shared[found].1.wrapping_add_signed(change),
            Err(place) => shared.insert(place, (other as u32, 1)),
        }
    }
}

impl Plan {
    /// The meetings of one of the problem's courses, with those of its parts.
    #[inline]
    pub fn whole(&self, owner: usize) -> Range<usize> {
        let last = self.index.courses[owner].parts.clone().next_back().unwrap_or(owner);
        self.ranges[owner].start..self.ranges[last].end
    }

    /// Whether a student in this section counts as moved.
    #[inline]
    pub fn is_strayed(&self, request: usize, section: usize) -> bool {
        self.stay_cost > 0 && {
            let homes = self.home_sections.of(&self.index.enrolments, request);
            !homes.is_empty() && !homes.contains(&(section as u16))
        }
    }
}

impl Table {
    #[inline]
    pub fn sections(&self, plan: &Plan, request: usize) -> &[u16] {
        self.students.sectioning.of(&plan.index.enrolments, request)
    }

    /// Fills `meetings` with those that a request's student has for their other requests.
    #[inline]
    pub fn other_meetings(&self, plan: &Plan, request: usize, meetings: &mut Vec<usize>) {
        let enrolments = &plan.index.enrolments;
        meetings.clear();
        for &other in enrolments.of_student[enrolments.requests[request].student].iter().filter(|&&it| it != request) {
            self.sections(plan, other).iter().for_each(|&section| meetings.extend(plan.whole(section.into())));
        }
    }

    /// What a section costs a request's student, beside their other meetings and the sections chosen before it.
    #[inline]
    pub fn section_cost(&self, plan: &Plan, request: usize, section: usize, others: &[usize], before: &[u16]) -> Cost {
        let mut clashes = 0;
        for meeting in plan.whole(section) {
            let siblings = before.iter().flat_map(|&sibling| plan.whole(sibling.into()));
            clashes += others.iter().copied().chain(siblings).filter(|&other| self.clash(plan, meeting, other)).count();
        }
        plan.costs.student * clashes as Cost + plan.stay_cost * Cost::from(plan.is_strayed(request, section))
    }

    #[inline]
    pub fn sections_cost(&self, plan: &Plan, request: usize, sections: &[u16], others: &[usize]) -> Cost {
        let cost = |nth: usize| self.section_cost(plan, request, sections[nth].into(), others, &sections[..nth]);
        (0..sections.len()).map(cost).sum()
    }

    /// Gives a request other sections. This is in no journal, so no checkpoint from before it may be rolled back to.
    pub fn resection(&mut self, plan: &Plan, request: usize, sections: &[u16], others: &mut Vec<usize>) {
        self.other_meetings(plan, request, others);
        let old = self.sections(plan, request).to_vec();
        let change =
            self.sections_cost(plan, request, sections, others) - self.sections_cost(plan, request, &old, others);
        self.add_cost(change);
        let kept = old.iter().filter(|section| sections.contains(section));
        kept.for_each(|&section| others.extend(plan.whole(section.into())));
        let fixed = others.len();
        for (own, rest, change) in [(&old[..], sections, -1), (sections, &old[..], 1)] {
            others.truncate(fixed);
            for section in own.iter().filter(|section| !rest.contains(section)).map(|&section| usize::from(section)) {
                for (meeting, &other) in plan.whole(section).flat_map(|it| others.iter().map(move |other| (it, other)))
                {
                    self.students.count(meeting, other, change);
                    self.students.count(other, meeting, change);
                    self.work += 12;
                }
                others.extend(plan.whole(section));
                self.students.sizes[section] = self.students.sizes[section].wrapping_add_signed(change);
                self.students.strayed += i64::from(change) * i64::from(plan.is_strayed(request, section));
            }
        }
        self.students.sectioning.set(&plan.index.enrolments, request, sections);
    }

    /// Changes to another sectioning, touching only the requests that differ.
    pub fn load_sections(&mut self, plan: &Plan, sectioning: &Sectioning) {
        let (enrolments, mut others) = (&plan.index.enrolments, Vec::new());
        for request in 0..enrolments.requests.len() {
            if self.sections(plan, request) != sectioning.of(enrolments, request) {
                self.resection(plan, request, sectioning.of(enrolments, request), &mut others);
            }
        }
    }
}
