//! Takes an answer out of force for a new year, and lets it stand in until the teacher answers again.

use super::answer::{Answer, Marked};
use super::apply::apply;
use super::inbox::Merged;
use super::labels::found;
use super::marks::{Kind, Marks};
use super::merge::Report;
use super::messages::NO_CHANGE;
use super::record::Record;
use super::slots::Slots;
use crate::model::{Course, Problem, Teacher};
use crate::notice::{Notice, Place};

/// Leaves only the office's marks, and keeps the answer as the teacher's `lastAnswer`.
pub(crate) fn withdraw_answer(problem: &mut Problem, position: usize) {
    let teacher = &problem.teachers[position];
    if Record::standing(teacher).is_none() {
        return;
    }
    let mut last = Record::of(problem, teacher);
    let own = Kind::ALL.map(|kind| last.marks(problem, kind, teacher).own);
    let [cannot, avoid, wishes] = own.clone().map(|asked| Marked { asked, given: Slots::default() });
    let mut answers = vec![Answer { cannot, avoid, wishes, ..Answer::default() }];
    for (nth, course) in problem.courses.iter().enumerate() {
        answers[0].courses.extend(last.shared.contains_key(&course.id).then(|| (nth, Slots::default())));
        if let Some(recorded) = last.courses.get(&course.id) {
            let marked = Marked { asked: found(problem, &recorded.own), given: Slots::default() };
            answers.push(Answer { course_cannot: Some((nth, marked)), ..Answer::default() });
        }
    }
    for answer in answers {
        apply(problem, &mut Answer { teacher: position, ..answer });
    }
    for (kind, own) in Kind::ALL.into_iter().zip(own) {
        last.set_marks(problem, kind, &Marks { own, office: Slots::default() });
    }
    let teacher = &mut problem.teachers[position];
    teacher.answer = None;
    teacher.last_answer = serde_json::to_value(Record { in_force: false, checksum: None, ..last }).ok();
}

/// Puts the chosen teachers' `lastAnswer` in force. They still count as not having answered.
pub(crate) fn use_last_answers(problem: &mut Problem, is_chosen: impl Fn(&Teacher) -> bool) -> Merged {
    let chosen: Vec<_> = (0..problem.teachers.len()).filter(|&nth| is_chosen(&problem.teachers[nth])).collect();
    Merged {
        reports: chosen.into_iter().filter_map(|nth| use_last_answer(problem, nth)).collect(),
        ..Merged::default()
    }
}

fn use_last_answer(problem: &mut Problem, position: usize) -> Option<Report> {
    let teacher = &problem.teachers[position];
    let last = Record::last(teacher).filter(|last| teacher.answer.is_none() && !last.in_force)?;
    let given = |own: &[_]| Marked { asked: Slots::default(), given: found(problem, own) };
    let [cannot, avoid, wishes] = Kind::ALL.map(|kind| {
        last.marks.as_ref().and_then(|marks| marks.get(kind.key())).map(|marks| given(&marks.own)).unwrap_or_default()
    });
    let mut answers = vec![Answer { cannot, avoid, wishes, ..Answer::default() }, Answer::default()];
    let is_theirs = |(_, course): &(usize, &Course)| course.teachers.contains(&teacher.id);
    for (nth, course) in problem.courses.iter().enumerate().filter(is_theirs) {
        let wishes = last.shared.get(&course.id).map(|share| found(problem, &share.wishes));
        answers[1].courses.extend(wishes.filter(|wishes| !wishes.is_empty()).map(|wishes| (nth, wishes)));
        let cannot = last.courses.get(&course.id).map(|marks| (nth, given(&marks.own)));
        answers.extend(cannot.map(|cannot| Answer { course_cannot: Some(cannot), ..Answer::default() }));
    }
    let name = teacher.about.name_or(&teacher.id).to_owned();
    let mut report = Report { teacher: name, place: Place::default(), changes: Vec::new(), warnings: Vec::new() };
    for answer in answers {
        let mut answer = Answer { teacher: position, ..answer };
        report.changes.extend(apply(problem, &mut answer));
        report.warnings.extend(answer.warnings);
    }
    report.changes.extend(report.changes.is_empty().then(|| Notice::new(NO_CHANGE)));
    let record = Record::of(problem, &problem.teachers[position]);
    Record { in_force: true, time: last.time, remark: last.remark, ..record }.store(&mut problem.teachers[position]);
    Some(report)
}
