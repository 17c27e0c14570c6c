//! The input form of Kawaba's paper: a row for each course, all on one grid.

mod row;
mod shape;

use std::collections::HashMap;

use row::{PaperMark, Row};

use super::lines::{Line, lines, read_each, whole_number, within};
use super::messages::{REPEATED_ID, UNEVEN_ROW};
use super::week::unnamed_week;
use super::{Contents, Hints, Reader, Source};
use crate::model::messages::MEETINGS;
use crate::model::read::Findings;
use crate::model::{Course, Group, Problem, Slot, Teacher, limits};
use crate::notice::{Errors, Notice};

pub(super) const READER: Reader = Reader::new(recognises, read);

/// The one group, whose week is the paper's grid.
const EVERYONE: &str = "all";

fn data_lines<'a>(source: &'a Source) -> impl Iterator<Item = Line<'a>> {
    lines(&source.text).filter(|line| !line.text.starts_with('#') && row::cells(line.text).next().is_some())
}

fn recognises(source: &Source) -> bool {
    data_lines(source).next().is_some_and(|line| {
        let start: Vec<_> = row::cells(line.text).skip(2).take(3).map(whole_number).collect();
        matches!(start[..], [Some(_), Some(_), Some(0..=2)])
    })
}

fn read(source: &Source, hints: &Hints, contents: &mut Contents) -> Result<(), Errors> {
    let rows = read_rows(source)?;
    let (days, periods) = shape::find(&rows, hints)?;
    let week = unnamed_week(days, periods, hints.lang);
    contents.set_problem(problem(&rows, days, week).validate()?);
    Ok(())
}

fn read_rows<'a>(source: &'a Source) -> Result<Vec<Row<'a>>, Errors> {
    within(limits::MEETINGS, MEETINGS, data_lines(source).count())?;
    let mut found = Findings::default();
    let (mut width, mut line_of_id) = (None, HashMap::new());
    let rows = read_each(data_lines(source), &mut found, |line| {
        let row = Row::read(line)?;
        let expected = *width.get_or_insert(row.marks.len());
        if row.marks.len() != expected {
            return Err(Notice::new(UNEVEN_ROW).with("count", row.marks.len()).with("expected", expected));
        }
        match line_of_id.insert(row.course_id(), line.number) {
            Some(first) => Err(Notice::new(REPEATED_ID).with("id", row.course_id()).with("first", first)),
            None => Ok(row),
        }
    });
    Ok(found.finish(Some(rows))?.0)
}

fn problem(rows: &[Row], days: u32, mut problem: Problem) -> Problem {
    let slots = |cells: &mut dyn Iterator<Item = usize>| -> Vec<Slot> {
        cells.map(|cell| Slot { day: cell as u32 % days, period: cell as u32 / days, term: None }).collect()
    };
    // What all of a teacher's rows forbid is forbidden to the teacher.
    let mut closed: HashMap<&str, Vec<usize>> = HashMap::new();
    for row in rows {
        let cells = closed.entry(row.teacher).or_insert_with(|| {
            problem.teachers.push(Teacher { id: row.teacher.to_owned(), ..Teacher::default() });
            row.marked(PaperMark::Forbidden).collect()
        });
        cells.retain(|&cell| row.marks[cell] == PaperMark::Forbidden);
    }
    for teacher in &mut problem.teachers {
        teacher.forbidden = slots(&mut closed[teacher.id.as_str()].iter().copied());
    }
    let course = |row: &Row| Course {
        id: row.course_id(),
        teachers: vec![row.teacher.to_owned()],
        groups: vec![EVERYONE.to_owned()],
        wishes: match row.marked(PaperMark::Wished).next() {
            Some(_) => slots(&mut row.marked(PaperMark::Wished)),
            None => vec![Slot { day: row.day, period: row.period, term: None }],
        },
        forbidden: slots(
            &mut row.marked(PaperMark::Forbidden).filter(|c| closed[row.teacher].binary_search(c).is_err()),
        ),
        ..Course::default()
    };
    problem.courses = rows.iter().map(course).collect();
    problem.groups = vec![Group { id: EVERYONE.to_owned(), ..Group::default() }];
    problem
}
