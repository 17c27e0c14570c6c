//! One row as one answer.

use super::header::Header;
use super::heading::Role;
use super::mark::{Mark, is_blank};
use super::messages::{COLUMNS_IGNORED, NOT_ONE_COURSE, UNKNOWN_TERM};
use super::question::Question;
use super::times::Times;
use super::week::SheetWeek;
use crate::formats::spreadsheet::Row;
use crate::import::words::names::fold;
use crate::model::{Problem, TermSet};
use crate::notice::Notice;
use crate::wishes::answer::{Answer, Marked};
use crate::wishes::slots::all_terms;

const WHOLE_YEAR: &[&str] = &["", "通年", "全学期", "all", "both", "allyear", "fullyear"];

pub(super) struct RowReader<'a> {
    header: &'a Header<'a>,
    week: SheetWeek<'a>,
    questions: Vec<Question>,
    times: Option<Times>,
    /// The sheet has only ○ and blanks, so it lists what is possible.
    pub blank_means_cannot: bool,
}

impl<'a> RowReader<'a> {
    pub fn new(header: &'a Header<'a>, problem: &'a Problem, warnings: &mut Vec<Notice>) -> Result<Self, Notice> {
        let week = SheetWeek::new(problem, header);
        let questions = Question::all(header, &week, warnings)?;
        let times = header.columns(Role::Time).next().map(|column| Times::new(header, column, warnings));
        let is_used = |&column: &usize| header.answer_rows().any(|row| !row.cell(column).text().is_empty());
        let ignored: Vec<_> =
            header.columns(Role::Unknown).filter(is_used).map(|nth| &header.headings[nth].0).collect();
        if !ignored.is_empty() {
            warnings.push(Notice::new(COLUMNS_IGNORED).with_list("headings", ignored).at(header.sheet.place()));
        }
        let marked = || questions.iter().filter(|question| question.mark.is_none());
        let cells = || header.answer_rows().flat_map(|row| marked().map(|question| row.cell(question.column).text()));
        let mut marks = cells().filter_map(Mark::read).peekable();
        let is_only_possible = marks.peek().is_some() && marks.all(|mark| mark == Mark::Possible);
        drop(marks);
        let blank_means_cannot = is_only_possible && cells().any(is_blank);
        Ok(Self { header, week, questions, times, blank_means_cannot })
    }

    /// Nothing for a grid's row that was left blank: that teacher has not answered yet.
    pub fn answer(&self, row: &Row, teacher: usize) -> Result<Option<Answer>, Notice> {
        let sheet = self.header.sheet;
        let time = self.times.as_ref().map(|times| times.of(sheet, row)).transpose()?.flatten();
        let texts = self.header.columns(Role::Remark).map(|column| row.cell(column).text());
        let remarks: Vec<_> = texts.filter(|text| !text.is_empty()).collect();
        let is_unmarked = self.questions.iter().all(|question| is_blank(row.cell(question.column).text()));
        if is_unmarked && time.is_none() && remarks.is_empty() {
            return Ok(None);
        }
        let mut answer = self.marks(row, is_unmarked)?;
        if self.week.problem.clock {
            super::clock::to_periods(self.week.problem, teacher, &mut answer);
        }
        let marks = [&answer.cannot, &answer.avoid, &answer.wishes].map(|marks| marks.given.listed(self.week.problem));
        answer.checksum = crc32fast::hash(serde_json::json!([marks, remarks]).to_string().as_bytes());
        answer.remark = self.header.columns(Role::Remark).next().map(|_| remarks.join("\n"));
        self.narrow_to_course(row, teacher, &mut answer);
        Ok(Some(Answer { place: sheet.row_place(row), teacher, time, ..answer }))
    }

    /// A row that names one of the teacher's courses is about that course, as in the paper's form.
    fn narrow_to_course(&self, row: &Row, teacher: usize, answer: &mut Answer) {
        let texts = self.header.columns(Role::Course).map(|column| row.cell(column).text());
        let texts: Vec<_> = texts.filter(|text| !text.is_empty()).collect();
        let Some(&first) = texts.first() else { return };
        let Problem { courses, teachers, .. } = self.week.problem;
        let named = |text: &&str| {
            let theirs = courses.iter().enumerate().filter(|(_, it)| it.teachers.contains(&teachers[teacher].id));
            let mut named = theirs.filter(|(_, it)| [fold(&it.id), fold(it.about.name_or(""))].contains(&fold(text)));
            named.next().filter(|_| named.next().is_none()).map(|(position, _)| position)
        };
        match texts.iter().find_map(named) {
            Some(course) => answer.narrow_to(course),
            None => answer.warnings.push(Notice::new(NOT_ONE_COURSE).with("text", first)),
        }
    }

    fn marks(&self, row: &Row, is_unmarked: bool) -> Result<Answer, Notice> {
        let terms = self.terms(row)?;
        let mut kinds: [Marked; 4] = Default::default();
        for question in &self.questions {
            let asked = question.asked(&self.week, terms);
            let of_grid = [Mark::Wish, Mark::Avoid, Mark::Cannot];
            let listing = (self.blank_means_cannot && !is_unmarked).then_some(Mark::Possible);
            for mark in question.mark.map_or_else(|| of_grid.into_iter().chain(listing).collect(), |mark| vec![mark]) {
                kinds[mark as usize].asked.extend(&asked);
            }
            let given = question.read(row.cell(question.column), &self.week, terms);
            let given = given.map_err(|notice| notice.at(self.header.sheet.cell_place(row, question.column)))?;
            given.iter().for_each(|(mark, slots)| kinds[*mark as usize].given.extend(slots));
        }
        let [wishes, possible, avoid, mut cannot] = kinds;
        // Who skips the question of when they can teach does not mean never.
        if !possible.given.is_empty() {
            cannot.asked.extend(&possible.asked);
            cannot.given.extend(&possible.asked.without(&possible.given).without(&wishes.given).without(&avoid.given));
        }
        Ok(Answer { wishes, avoid, cannot, ..Answer::default() })
    }

    fn terms(&self, row: &Row) -> Result<TermSet, Notice> {
        let problem = self.week.problem;
        let column = self.header.columns(Role::Term).next().filter(|_| !problem.terms.is_empty());
        let Some(column) = column.filter(|&column| !WHOLE_YEAR.contains(&fold(row.cell(column).text()).as_str()))
        else {
            return Ok(all_terms(problem));
        };
        let text = row.cell(column).text();
        self.week.terms_in(text).ok_or_else(|| {
            let notice = Notice::new(UNKNOWN_TERM).with("text", text).with_list("terms", &problem.terms);
            notice.at(self.header.sheet.cell_place(row, column))
        })
    }
}
