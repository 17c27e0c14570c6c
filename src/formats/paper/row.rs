//! One course's row: teacher, course, wished period, wished day, then a cell for each slot, period by period.

use crate::formats::lines::{Line, count, up_to, within};
use crate::formats::messages::SHORT_ROW;
use crate::model::limits;
use crate::model::messages::SLOTS;
use crate::notice::Notice;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum PaperMark {
    Neither,
    Wished,
    Forbidden,
}

pub(super) struct Row<'a> {
    pub line: usize,
    pub teacher: &'a str,
    course: &'a str,
    pub period: u32,
    pub day: u32,
    pub marks: Vec<PaperMark>,
}

/// Splits at a spreadsheet's separator if there is one, so that an empty cell is seen; else at spaces.
pub(super) fn cells(line: &str) -> impl Iterator<Item = &str> + Clone {
    let separator = [',', ';'].into_iter().find(|&separator| line.contains(separator));
    let divides = move |c: char| separator.map_or(c.is_whitespace(), |separator| c == separator);
    let cells = line.trim_end_matches(divides).split_terminator(divides);
    cells.filter(move |cell| separator.is_some() || !cell.is_empty()).map(|cell| cell.trim().trim_matches('"'))
}

impl<'a> Row<'a> {
    pub fn read(line: Line<'a>) -> Result<Self, Notice> {
        let mut cells = cells(line.text);
        let head = [cells.next(), cells.next(), cells.next(), cells.next()];
        let ([Some(teacher), Some(course), Some(period), Some(day)], slots @ 1..) = (head, cells.clone().count())
        else {
            return Err(Notice::new(SHORT_ROW));
        };
        if teacher.is_empty() || course.is_empty() {
            return Err(Notice::new(SHORT_ROW));
        }
        within(limits::SLOTS, SLOTS, slots)?;
        let mark = |cell| Ok([PaperMark::Neither, PaperMark::Wished, PaperMark::Forbidden][up_to(2, cell)? as usize]);
        let marks = cells.map(mark).collect::<Result<_, Notice>>()?;
        Ok(Self { line: line.number, teacher, course, period: count(period)?, day: count(day)?, marks })
    }

    /// Each teacher numbers their own courses from 1.
    pub fn course_id(&self) -> String {
        format!("{}-{}", self.teacher, self.course)
    }

    pub fn marked(&self, mark: PaperMark) -> impl Iterator<Item = usize> {
        (0..self.marks.len()).filter(move |&cell| self.marks[cell] == mark)
    }

    /// Whether, on this grid, the wished period and day are a cell marked as wished, if any is.
    pub fn fits(&self, days: u32, periods: u32) -> bool {
        let is_wished = || self.marks[(self.period * days + self.day) as usize] == PaperMark::Wished;
        self.day < days && self.period < periods && (is_wished() || !self.marks.contains(&PaperMark::Wished))
    }
}
