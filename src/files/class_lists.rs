//! Reads class lists of ours back into the timetable, so that a student's section can be changed in a spreadsheet.

use std::collections::{BTreeMap, HashMap, HashSet};

use crate::formats::published::CLASS_LIST_COLUMNS;
use crate::formats::refuse_if_any;
use crate::formats::spreadsheet::{Row, Sheet};
use crate::join::Work;
use crate::model::messages::{COURSE, STUDENT, UNKNOWN_ID};
use crate::model::{ClassList, Index, limits};
use crate::notice::{Errors, Notice, messages};
use crate::sort::Order;

messages! {
    NEEDS_TIMETABLE = "class-lists-alone" {
        en: "These are class lists, which belong to a timetable, and there is none." / "Read them with the work that they were written from.",
        ja: "履修者名簿は時間割と一緒に読み込むものですが、時間割がありません。" / "名簿を書き出した元の時間割と一緒に読み込んでください。",
    }
    NOT_IN_CLASS = "class-list-not-kept" {
        en: "The student {student} is not put in {course}." / "Check that the student asks for that course, is in no other of its sections, and is in its parent.",
        ja: "学生 {student} は「{course}」に入れられません。" / "その科目を履修しているか、別のクラスと重複していないか、親クラスに入っているかを確認してください。",
    }
}

const CODE: usize = 0;
const NUMBER: usize = 4;

pub(super) fn are_class_lists(sheet: &Sheet) -> bool {
    let heads = |row: &Row, columns: &[&str]| columns.iter().enumerate().all(|(nth, own)| row.cell(nth).text() == *own);
    sheet.rows.first().is_some_and(|row| CLASS_LIST_COLUMNS.iter().any(|columns| heads(row, columns)))
}

/// A student who has a row takes that section in place of its like. Everyone else stays. Gives the warnings.
pub(super) fn read_class_lists(
    sheet: &Sheet,
    Work { problem, timetable, .. }: &mut Work,
) -> Result<Vec<Notice>, Errors> {
    let timetable = timetable.as_mut().ok_or_else(|| Notice::new(NEEDS_TIMETABLE).at(sheet.place()))?;
    let index = Index::new(problem)?;
    let courses: HashMap<&str, usize> = problem.courses.iter().map(|course| course.id.trim()).zip(0..).collect();
    let students: HashMap<&str, usize> = problem.students.iter().map(|student| student.id.trim()).zip(0..).collect();
    let (mut listed, mut errors) = (Vec::new(), Vec::new());
    for row in sheet.rows[1..].iter().filter(|row| row.filled().next().is_some()) {
        let [course, student] =
            [(CODE, &courses, COURSE), (NUMBER, &students, STUDENT)].map(|(column, known, what)| {
                let name = row.cell(column).text();
                let unknown = || Notice::new(UNKNOWN_ID).with_phrase("what", Notice::new(what)).with("name", name);
                let found = known.get(name).copied();
                let is_told = found.is_none() && errors.len() < limits::NOTICES;
                errors.extend(is_told.then(|| unknown().at(sheet.cell_place(row, column))));
                found
            });
        listed.extend(course.zip(student).map(|(course, student)| (course, student, row)));
    }
    refuse_if_any(errors)?;
    let component = |course: usize| {
        let course = &problem.courses[course];
        course.section_of.as_ref().map(|name| (name, &course.component))
    };
    let stated: HashSet<_> = listed.iter().map(|&(course, student, _)| (component(course), student)).collect();
    let mut members = BTreeMap::<usize, Vec<usize>>::new();
    for (course, students) in index.class_members(timetable).into_iter().enumerate() {
        let staying = students.into_iter().filter(|&student| !stated.contains(&(component(course), student)));
        members.insert(course, staying.collect());
    }
    listed.iter().for_each(|&(course, student, _)| members.entry(course).or_default().push(student));
    members.retain(|&course, students| component(course).is_some() && !students.is_empty());
    let list = |(course, mut students): (usize, Vec<usize>)| {
        students.order_by(Ord::cmp);
        students.dedup();
        let students = students.into_iter().map(|student| problem.students[student].id.clone()).collect();
        ClassList { course: problem.courses[course].id.clone(), students }
    };
    timetable.class_lists = members.into_iter().map(list).collect();
    let members = index.class_members(timetable);
    let refused = listed.into_iter().filter(|(course, student, _)| !members[*course].contains(student));
    let warning = |(course, student, row): (usize, usize, &Row)| {
        let notice = Notice::new(NOT_IN_CLASS).with("student", &problem.students[student].id);
        notice.with("course", &problem.courses[course].id).at(sheet.row_place(row))
    };
    Ok(refused.take(limits::NOTICES).map(warning).collect())
}
