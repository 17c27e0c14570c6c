//! One teacher's answer, from whatever source, fitted to today's problem.

use super::slots::Slots;
use super::stamp::Stamp;
use crate::model::TermSet;
use crate::notice::{Notice, Place};

/// The marks of one kind. An answer says nothing about the slots that it was not asked about.
#[derive(Clone, Debug, Default)]
pub(super) struct Marked {
    pub asked: Slots,
    pub given: Slots,
}

impl Marked {
    pub fn over(&self, before: Slots) -> Slots {
        before.without(&self.asked).with(&self.given)
    }
}

#[derive(Debug, Default)]
pub(super) struct Answer {
    pub place: Place,
    /// A position in the problem's teachers.
    pub teacher: usize,
    pub time: Option<Stamp>,
    /// Tells apart two answers that bear one time.
    pub checksum: u32,
    pub cannot: Marked,
    pub avoid: Marked,
    /// For the teacher, and not by course.
    pub wishes: Marked,
    /// Each course that was asked about, by its position.
    pub courses: Vec<(usize, Slots)>,
    /// The × of a row that is about one course, which binds that course alone.
    pub course_cannot: Option<(usize, Marked)>,
    /// Absent if it was not asked for.
    pub remark: Option<String>,
    /// What to check, should the answer be merged.
    pub warnings: Vec<Notice>,
}

impl Answer {
    pub fn only_course(&self) -> Option<usize> {
        self.course_cannot.as_ref().map(|&(course, _)| course)
    }

    /// The terms that it was asked about.
    pub fn terms(&self) -> TermSet {
        [&self.cannot, &self.avoid, &self.wishes].iter().fold(0, |all, marked| all | marked.asked.terms())
    }

    /// Whether another answer of the same teacher is about this one's terms and courses too.
    pub fn is_covered_by(&self, other: &Self) -> bool {
        self.terms() & !other.terms() == 0 && other.only_course().is_none_or(|only| self.only_course() == Some(only))
    }

    /// Makes it about one course. A course has no △ of its own, so those are added to the teacher's.
    pub fn narrow_to(&mut self, course: usize) {
        let wishes = std::mem::take(&mut self.wishes);
        self.courses.extend((!wishes.asked.is_empty()).then_some((course, wishes.given)));
        self.course_cannot = Some((course, std::mem::take(&mut self.cannot)));
        self.avoid.asked = Slots::default();
    }
}
