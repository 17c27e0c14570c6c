//! Each class's students, for the office and the teachers. No other file here names a student.

use rust_xlsxwriter::{Workbook, XlsxError};

use super::messages::{NO_STUDENTS, unwritable};
use super::{Edition, csv, xlsx};
use crate::formats::Export;
use crate::formats::published::{CLASS_LIST_COLUMNS, CLASS_SHEETS};
use crate::notice::{Errors, Lang, Notice};
use crate::sort::Order;

/// Excel allows a sheet this many.
const MOST_PAGE_BREAKS: usize = 1_023;

struct Class {
    /// Its code, name, times and teachers.
    cells: [String; 4],
    limit: Option<u32>,
    /// Positions in the problem, in the order of their numbers.
    students: Vec<usize>,
}

fn classes(export: &Export) -> Result<Vec<Class>, Errors> {
    let (edition, problem) = (Edition::new(export)?, export.problem);
    if problem.students.is_empty() {
        return Err(Notice::new(NO_STUDENTS).into());
    }
    let (index, separator) = (&edition.index, edition.lang.list_separator());
    let mut members = index.class_members(export.required_timetable()?);
    let mut owners: Vec<usize> =
        edition.courses_of(edition.chosen.as_ref()).into_iter().map(|course| index.courses[course].owner).collect();
    owners.dedup();
    let class = |owner: usize| {
        let (course, mut students) = (&problem.courses[owner], std::mem::take(&mut members[owner]));
        // The shorter first, so that 9 comes before 10.
        students.order_by_key(|&student| (problem.students[student].id.len(), &problem.students[student].id));
        let mut meetings: Vec<_> = edition.meetings_of(&index.with_parts(owner).collect::<Vec<_>>(), None).collect();
        meetings.order_by(Ord::cmp);
        let times = meetings.into_iter().map(|meeting| edition.day_and_time(meeting));
        let times = times.collect::<Vec<_>>().join(separator);
        Class {
            cells: [course.id.clone(), course.names(), times, edition.teachers(owner)],
            limit: course.limit,
            students,
        }
    };
    Ok(owners.into_iter().map(class).collect())
}

/// The headings, then a row for each class and student.
fn rows(export: &Export, classes: &[Class]) -> Vec<Vec<String>> {
    let mut rows = vec![CLASS_LIST_COLUMNS[usize::from(export.options.lang == Lang::Ja)].map(String::from).to_vec()];
    for class in classes {
        rows.extend(class.students.iter().map(|&student| {
            let student = &export.problem.students[student];
            [&class.cells[..], &[student.id.clone(), student.about.name.clone().unwrap_or_default()]].concat()
        }));
    }
    rows
}

pub(super) fn write_csv(export: &Export) -> Result<Vec<u8>, Errors> {
    Ok(csv::write(rows(export, &classes(export)?)))
}

pub(crate) fn csv_warnings(export: &Export) -> Result<Vec<Notice>, Errors> {
    Ok(csv::conversions(&rows(export, &classes(export)?)))
}

pub(super) fn workbook(export: &Export) -> Result<Vec<u8>, Errors> {
    sheets(export, &classes(export)?).map_err(unwritable)
}

/// The lists, each of which begins a printed page, and then the number of students in each class.
fn sheets(export: &Export, classes: &[Class]) -> Result<Vec<u8>, XlsxError> {
    let ([lists, sizes], rows) = (CLASS_SHEETS[usize::from(export.options.lang == Lang::Ja)], rows(export, classes));
    let mut workbook = Workbook::new();
    let sheet = xlsx::page(&mut workbook, lists)?;
    xlsx::flat_list(sheet, &rows, 0..0)?;
    let breaks: Vec<u32> =
        (2..rows.len()).filter(|&row| rows[row][0] != rows[row - 1][0]).map(|row| row as u32).collect();
    sheet.set_portrait().set_page_breaks(if breaks.len() <= MOST_PAGE_BREAKS { &breaks } else { &[] })?;
    let size_columns = super::words::Words::of(export.options.lang).size_columns.map(String::from);
    let size = |class: &Class| {
        let limit = class.limit.map(|limit| limit.to_string()).unwrap_or_default();
        [&class.cells[..], &[class.students.len().to_string(), limit]].concat()
    };
    let counted: Vec<_> =
        [[&rows[0][..4], &size_columns].concat()].into_iter().chain(classes.iter().map(size)).collect();
    xlsx::flat_list(xlsx::page(&mut workbook, sizes)?, &counted, 4..6)?;
    workbook.save_to_buffer()
}
