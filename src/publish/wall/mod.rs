//! The sheet on the wall: a page for each department and term, with the years side by side.

mod departments;
mod grid;
mod html;
mod paper;
mod xlsx;

pub(super) use html::page;
pub(super) use xlsx::workbook;

use super::Edition;
use super::messages::TOO_MANY_WEEKS;
use super::week::{by_terms, missing};
use crate::formats::WriteOptions;
use crate::model::TermSet;
use crate::notice::{Errors, Notice};
use crate::sort::Order;
use departments::Column;
use grid::Grid;
use paper::Fit;

/// More columns than this go on further pages.
const MOST_COLUMNS: usize = 6;
const MOST_SHEETS: usize = 2_000;
const COMPULSORY: &str = "●";

/// One printed page.
pub(super) struct Sheet {
    title: String,
    /// The department and the terms, and the group if there is only one.
    caption: Vec<String>,
    grid: Grid,
    footnotes: Vec<String>,
    fit: Fit,
}

pub(super) fn sheets(edition: &Edition, options: &WriteOptions) -> Result<Vec<Sheet>, Errors> {
    let mut sheets = Vec::new();
    for (department, columns) in departments::all(edition) {
        let pages = columns.len().div_ceil(MOST_COLUMNS).max(1);
        for columns in columns.chunks(columns.len().div_ceil(pages).max(1)) {
            let mut courses: Vec<usize> = columns.iter().flat_map(|column| column.courses.clone()).collect();
            courses.order_by(Ord::cmp);
            courses.dedup();
            for (terms, running) in by_terms(edition, &courses) {
                sheets.push(Sheet::new(edition, options, &department, columns, terms, &running));
            }
            if sheets.len() > MOST_SHEETS {
                return Err(Notice::new(TOO_MANY_WEEKS).into());
            }
        }
    }
    if sheets.is_empty() {
        sheets.push(Sheet::new(edition, options, "", &[Column::default()], 1, &[]));
    }
    Ok(sheets)
}

impl Sheet {
    fn new(
        edition: &Edition,
        options: &WriteOptions,
        department: &str,
        columns: &[Column],
        terms: TermSet,
        courses: &[usize],
    ) -> Self {
        // Where no course is an elective, nobody has said which are compulsory.
        let marks = edition.problem.courses.iter().any(|course| course.elective);
        let grid = Grid::new(edition, columns, terms, marks);
        let only = if let [column] = columns { column.group.map_or("", |_| &column.name) } else { "" };
        let terms = edition.term_names(terms).join(edition.lang.list_separator());
        let caption: Vec<_> =
            [department, &terms, only].into_iter().filter(|it| !it.is_empty()).map(Into::into).collect();
        let typed =
            |text: &Option<String>| text.as_deref().map(str::trim).filter(|it| !it.is_empty()).map(String::from);
        let title = typed(&options.title).unwrap_or_else(|| edition.title().to_owned());
        let mut footnotes = Vec::from_iter(marks.then(|| format!("{COMPULSORY} {}", edition.words.compulsory)));
        footnotes.extend(missing(edition, courses, |course| {
            edition.lang.aside(&name(edition, course, marks), &edition.teachers(course))
        }));
        footnotes.extend(notes(edition, courses).chain(typed(&options.footnote)));
        let fit = Fit::new(options.paper.unwrap_or_default(), &grid, [&title, &caption.join(" · ")], &footnotes);
        Self { title, caption, grid, footnotes, fit }
    }
}

fn name(edition: &Edition, course: usize, marks: bool) -> String {
    let stated = edition.index.stated(course);
    let mark = if marks && !stated.elective && !stated.groups.is_empty() { COMPULSORY } else { "" };
    format!("{mark}{}", edition.index.course_name(course))
}

/// The courses' notes, each once after the names of all that have it.
fn notes(edition: &Edition, courses: &[usize]) -> impl Iterator<Item = String> {
    let mut notes: Vec<(&str, Vec<String>)> = Vec::new();
    for &course in courses {
        let note = edition.index.stated(course).about.note.as_deref().unwrap_or_default().trim();
        let name = edition.index.course_name(course);
        match notes.iter_mut().find(|(other, _)| *other == note) {
            _ if note.is_empty() => {}
            Some((_, names)) if names.contains(&name) => {}
            Some((_, names)) => names.push(name),
            None => notes.push((note, vec![name])),
        }
    }
    let separator = edition.lang.list_separator();
    notes.into_iter().map(move |(note, names)| format!("※ {}: {note}", names.join(separator)))
}
