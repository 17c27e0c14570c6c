//! Decides what each file's lists are to the others: a problem of their own, another department's, or additions.

use std::collections::HashSet;

use super::Draft;
use crate::formats::messages::NO_PROBLEM;
use crate::formats::spreadsheet::Sheet;
use crate::import::kinds::Kind;
use crate::import::lists::{Built, SAME_CODE, Sheets, build};
use crate::import::messages::{ENROLMENTS_ALONE, KEEP_BOTH, NO_ROWS};
use crate::import::preview::Preview;
use crate::import::table::Table;
use crate::join::{
    Renaming, Work, are_apart, colliding_courses, free_id, hand_back, returning_department, share_a_lecture,
};
use crate::model::{Problem, Timetable};
use crate::notice::{Errors, Notice};
use crate::wishes::keep_own_marks;

/// `settings` are the sheets that make their workbooks whole problems, with the `further` ones. The `grids` are read later.
pub(super) fn read_lists(
    settings: &[&Sheet],
    further: &[&Sheet],
    mut tables: Vec<Table>,
    grids: &[&Sheet],
    draft: &mut Draft,
) -> Result<(), Errors> {
    for &sheet in settings {
        let is_course_list = |table: &Table| table.kind == Kind::Courses && !table.rows.is_empty();
        let has_own = tables.iter().any(|table| table.sheet.file == sheet.file && is_course_list(table));
        let is_alone = settings.len() == 1 && !draft.has_problem_file() && !draft.options.next_year;
        // Other files complete a workbook, unless they are as much a department's as it is.
        let is_with_all = is_alone && !(has_own && list_files(&tables).len() > 1);
        let mut own = if is_with_all { std::mem::take(&mut tables) } else { take_file(&mut tables, &sheet.file) };
        let further: Vec<&Sheet> = further.iter().copied().filter(|other| other.file == sheet.file).collect();
        let built = read(Sheets { settings: Some((sheet, &further)), tables: &mut own, grids }, None, draft)?;
        draft.add_work(Work { timetable: built.timetable, ..Work::new(built.problem, &sheet.file) });
    }
    draft.end_problems()?;
    read_departments(&mut tables, grids, draft)?;
    let Some(file) = main_sheet(&tables).map(|sheet| sheet.file.clone()) else { return Ok(()) };
    let (base, options) = (draft.problem_mut().cloned(), draft.options);
    let is_new = base.is_none();
    let mut built = read(Sheets { settings: None, tables: &mut tables, grids }, base, draft)?;
    let mut timetable = built.timetable.take();
    if is_new {
        draft.add_work(Work { is_list: true, ..Work::new(built.problem, &file) });
    } else {
        draft.update(|work| {
            timetable = update(work, Built { timetable: timetable.take(), ..built }, options.removes_unlisted())
        });
    }
    timetable.into_iter().for_each(|timetable| draft.add_timetable(&file, timetable));
    Ok(())
}

/// Takes the lists that are other departments', or a joined department's again, and joins them.
fn read_departments(tables: &mut Vec<Table>, grids: &[&Sheet], draft: &mut Draft) -> Result<(), Errors> {
    let (files, options) = (list_files(tables), draft.options);
    let base = draft.work().filter(|work| !work.problem.courses.is_empty()).cloned();
    if options.join == Some(false) || files.len() + usize::from(base.is_some()) < 2 {
        return Ok(());
    }
    let alone: Vec<_> = files.iter().filter_map(|file| read_alone(tables, file, draft)).collect();
    let is_other = |first: &Work, second: &Work| options.join == Some(true) || are_apart(first, second);
    let Some(base) = base else {
        let mut pairs =
            alone.iter().enumerate().flat_map(|(nth, second)| alone[..nth].iter().map(move |first| (first, second)));
        let are_departments = alone.len() == files.len()
            && draft.work().is_none()
            && pairs.any(|(first, second)| is_other(first, second) || share_a_lecture(&first.problem, &second.problem));
        for file in files.iter().filter(|_| are_departments) {
            let built = read(Sheets { settings: None, tables: &mut take_file(tables, file), grids }, None, draft)?;
            draft.add_work(Work { timetable: built.timetable, is_list: true, ..Work::new(built.problem, file) });
        }
        return Ok(());
    };
    for list in alone {
        // Whoever wants rows to replace the courses with their codes does not want the list joined.
        let mut keeps_both = || {
            let (doubts, place) = (&mut draft.preview.doubts, list.place());
            let cases = colliding_courses(&base.problem, &list.problem).into_iter();
            cases
                .filter(|(code, text)| !doubts.agrees(SAME_CODE, KEEP_BOTH, (code, text.clone()), place.clone()))
                .count()
                == 0
        };
        let mut work = match returning_department(&base, &list) {
            Some(department) => hand_back(draft.work().unwrap_or(&base), &department)?,
            None if options.join.is_some()
                || are_apart(&base, &list) && !options.removes_unlisted() && keeps_both() =>
            {
                Work { is_list: true, ..Work::new(empty_like(&base.problem, &list.problem), "") }
            }
            None => continue,
        };
        let sheets = Sheets { settings: None, tables: &mut take_file(tables, &list.file), grids };
        // A list with times states its own week.
        let is_own_week = work.problem.courses.is_empty() && list.timetable.is_some();
        let built = read(sheets, Some(work.problem.clone()).filter(|_| !is_own_week), draft)?;
        if let Some(timetable) = update(&mut work, built, options.removes_unlisted()) {
            work.overlay(timetable);
        }
        draft.join(vec![Work { file: list.file, ..work }]);
    }
    Ok(())
}

/// A list without times means the days, periods and terms of the work that it joins.
fn empty_like(base: &Problem, list: &Problem) -> Problem {
    let mut week = Problem::new(base.days.clone(), base.periods.clone());
    (week.clock, week.terms, week.breaks_after) = (base.clock, base.terms.clone(), base.breaks_after.clone());
    Problem { about: list.about.clone(), ..week }
}

/// A first look at a file by itself, which asks and tells nothing.
fn read_alone(tables: &[Table], file: &str, draft: &Draft) -> Option<Work> {
    let mut own: Vec<Table> = tables.iter().filter(|table| table.sheet.file == file).cloned().collect();
    let sheets = Sheets { settings: None, tables: &mut own, grids: &[] };
    let built = build(sheets, None, draft.options, &mut Preview::default()).ok()?;
    Some(Work { timetable: built.timetable, is_list: true, ..Work::new(built.problem, file) })
}

fn read(sheets: Sheets, base: Option<Problem>, draft: &mut Draft) -> Result<Built, Errors> {
    let mut lists = sheets.tables.iter().filter(|table| table.kind == Kind::Courses).peekable();
    let is_empty = lists.peek().is_some();
    if sheets.settings.is_none() && (is_empty || base.is_none()) && lists.all(|table| table.rows.is_empty()) {
        let place = main_sheet(sheets.tables).map(Sheet::place).unwrap_or_default();
        let enrolments = sheets.tables.iter().find(|table| table.kind == Kind::Enrolments && !is_empty);
        let alone = enrolments.map(|table| Notice::new(ENROLMENTS_ALONE).at(table.sheet.place()));
        return Err(alone.unwrap_or_else(|| Notice::new(if is_empty { NO_ROWS } else { NO_PROBLEM }).at(place)).into());
    }
    let asked = std::mem::take(&mut draft.preview.questions);
    let built = build(sheets, base, draft.options, &mut draft.preview);
    draft.preview.questions.splice(..0, asked);
    let mut built = built?;
    draft.warnings.append(&mut built.warnings);
    Ok(built)
}

/// Puts what lists made of a problem in its place. Courses take their rows' codes if the lists are the whole of it.
/// Gives the lists' own timetable, if they have one.
fn update(
    work: &mut Work,
    Built { mut problem, mut timetable, codes, .. }: Built,
    is_whole: bool,
) -> Option<Timetable> {
    keep_own_marks(&work.problem, &mut problem);
    let is_gone: HashSet<_> = work.problem.courses.iter().map(|course| course.id.clone()).collect();
    let mut ids: HashSet<_> = problem.courses.iter().map(|course| course.id.clone()).collect();
    let is_gone = &is_gone - &ids;
    work.problem = problem;
    work.timetable
        .iter_mut()
        .for_each(|timetable| timetable.placements.retain(|placed| !is_gone.contains(&placed.course)));
    if !is_whole {
        return timetable;
    }
    for teacher in work.problem.teachers.iter_mut().filter(|_| !is_gone.is_empty()) {
        crate::wishes::rename_answered_courses(teacher, |id| (!is_gone.contains(id)).then(|| id.to_owned()));
    }
    let recoded: Vec<_> = codes.into_iter().filter(|(id, code)| id != code).collect();
    recoded.iter().for_each(|(id, _)| _ = ids.remove(id));
    let mut renaming = Renaming::default();
    renaming.courses.0.extend(recoded.into_iter().map(|(id, code)| (id, free_id(&code, &mut ids))));
    renaming.apply(work);
    timetable.iter_mut().for_each(|timetable| renaming.placements(timetable));
    timetable
}

/// The files that have a course list with rows, in their order.
fn list_files(tables: &[Table]) -> Vec<String> {
    let lists = tables.iter().filter(|table| table.kind == Kind::Courses && !table.rows.is_empty());
    let mut files: Vec<_> = lists.map(|table| table.sheet.file.clone()).collect();
    files.dedup();
    files
}

fn take_file(tables: &mut Vec<Table>, file: &str) -> Vec<Table> {
    tables.extract_if(.., |table| table.sheet.file == file).collect()
}

fn main_sheet(tables: &[Table]) -> Option<&Sheet> {
    tables.iter().find(|table| table.kind == Kind::Courses).or(tables.first()).map(|table| &table.sheet)
}
