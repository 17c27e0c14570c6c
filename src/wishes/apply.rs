//! Writes one answer into the problem, and lists what that changes.

use super::answer::Answer;
use super::contradictions::contradictions;
use super::marks::{Kind, Marks};
use super::messages::*;
use super::record::Record;
use super::shared;
use super::slots::Slots;
use crate::model::{Problem, Slot};
use crate::notice::Notice;

/// Gives the changes, and adds to the answer's warnings. The office's marks stay.
pub(super) fn apply(problem: &mut Problem, answer: &mut Answer) -> Vec<Notice> {
    let mut teacher = problem.teachers[answer.teacher].clone();
    let mut record = Record::of(problem, &teacher);
    if std::mem::take(&mut record.in_force) {
        (record.time, record.checksum, record.remark) = Default::default();
    }
    answer.warnings.extend(contradictions(problem, answer, &record));
    let mut changes = Vec::new();
    for (kind, (name, marked)) in
        Kind::ALL.into_iter().zip([(CANNOT, &answer.cannot), (AVOID, &answer.avoid), (WISH, &answer.wishes)])
    {
        let mut marks = record.marks(problem, kind, &teacher);
        marks.own = marked.over(marks.own);
        changes.extend(change(problem, Notice::new(name), kind.list(&teacher), &marks.all()));
        marks.write(problem, kind.list_mut(&mut teacher));
        record.set_marks(problem, kind, &marks);
    }
    if let Some((position, marked)) = &answer.course_cannot {
        let course = &problem.courses[*position];
        let mut marks = Marks::of(problem, &course.forbidden, record.courses.get(&course.id));
        marks.own = marked.over(marks.own);
        marks.record(problem, &mut record.courses, &course.id);
        let kind = Notice::new(COURSE_CANNOT).with("course", course.about.name_or(&course.id));
        changes.extend(change(problem, kind, &course.forbidden, &marks.all()));
        problem.courses[*position].forbidden = marks.all().listed(problem);
    }
    let is_for_week = !answer.wishes.given.is_empty();
    for (position, wishes) in course_wishes(problem, answer) {
        let course = &problem.courses[position];
        let alone = course.teachers.len() == 1;
        let after = shared::agree(problem, course, (&teacher.id, &mut record), &wishes, alone && is_for_week);
        let Some(after) = after else { continue };
        let kind = Notice::new(if alone { COURSE_WISH } else { SHARED_WISH });
        let kind = kind.with("course", course.about.name_or(&course.id));
        if let Some(change) = change(problem, kind, &course.wishes, &after) {
            changes.push(change);
            problem.courses[position].wishes = after.listed(problem);
        }
    }
    if let Some(remark) = answer.remark.take() {
        record.remark = remark;
    }
    if let Some(time) = answer.time {
        (record.time, record.checksum) = (Some(time.iso()), Some(answer.checksum));
    }
    record.store(&mut teacher);
    problem.teachers[answer.teacher] = teacher;
    changes
}

fn change(problem: &Problem, kind: Notice, before: &[Slot], after: &Slots) -> Option<Notice> {
    let before = Slots::of(problem, before);
    (before != *after).then(|| {
        let change = Notice::new(CHANGE).with_phrase("kind", kind);
        change.with_phrase("before", before.worded(problem)).with_phrase("after", after.worded(problem))
    })
}

/// A course's own wishes outrank its teacher's, so wishes given for the teacher take the courses' away.
fn course_wishes(problem: &Problem, answer: &mut Answer) -> Vec<(usize, Slots)> {
    let terms = answer.wishes.given.terms();
    if terms == 0 {
        return std::mem::take(&mut answer.courses);
    }
    let teacher = &problem.teachers[answer.teacher];
    let is_wished = |term: &String| problem.terms.iter().position(|t| t == term).is_some_and(|t| terms >> t & 1 == 1);
    let outranking = problem.courses.iter().enumerate().filter(|(_, course)| {
        let runs_then = course.terms.is_empty() || course.terms.iter().any(is_wished);
        course.teachers.contains(&teacher.id) && !course.wishes.is_empty() && runs_then
    });
    let (alone, shared): (Vec<_>, Vec<_>) = outranking.clone().partition(|(_, course)| course.teachers.len() == 1);
    for (message, courses) in [(WISHES_CLEARED, alone), (WISHES_OUTRANKED, shared)] {
        if !courses.is_empty() {
            let names = courses.iter().map(|(_, course)| course.about.name_or(&course.id));
            let warning = Notice::new(message).with("teacher", teacher.about.name_or(&teacher.id));
            answer.warnings.push(warning.with_list("courses", names));
        }
    }
    outranking.map(|(position, _)| (position, Slots::default())).collect()
}
