//! Keeps teachers' answers whole when departments are joined.

use super::labels::{NamedSlot, found, named};
use super::marks::{Kind, Marks};
use super::record::Record;
use crate::model::{Problem, Slot, Teacher};

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Uniting {
    /// Two departments have each asked the teacher, so all the marks hold.
    Both,
    /// The second is a copy that comes back. The later answer holds, and the office's marks of both.
    Returned,
    /// As `Returned`, for a teacher of that department alone: its office's marks replace the earlier ones.
    ReturnedAlone,
}

/// Whether the first has answered since the second was copied.
pub(crate) fn has_later_answer(first: &Teacher, second: &Teacher) -> bool {
    match [first, second].map(|teacher| Record::standing(teacher).map(|record| (record.in_force, record.stamp()))) {
        [Some((false, _)), Some((true, _))] | [Some(_), None] => true,
        [Some((false, Some(ours))), Some((false, theirs))] => theirs.is_none_or(|theirs| ours.compare(theirs).is_gt()),
        _ => false,
    }
}

/// The first teacher with the marks and the answer of both. The two problems have one week.
pub(crate) fn unite_marks(sides: [(&Problem, &Teacher); 2], uniting: Uniting) -> Teacher {
    let [(problem, first), (_, second)] = sides;
    let records = sides.map(|(problem, teacher)| Record::of(problem, teacher));
    let later = usize::from(!has_later_answer(first, second));
    let (mut teacher, mut record, earlier) = (first.clone(), records[later].clone(), &records[1 - later]);
    for kind in Kind::ALL {
        let marks = [0, 1].map(|side| records[side].marks(problem, kind, sides[side].1));
        let own =
            if uniting == Uniting::Both { marks[0].own.clone().with(&marks[1].own) } else { marks[later].own.clone() };
        let office = if uniting == Uniting::ReturnedAlone {
            marks[1].office.clone()
        } else {
            marks[0].office.clone().with(&marks[1].office)
        };
        let marks = Marks { own, office };
        marks.write(problem, kind.list_mut(&mut teacher));
        record.set_marks(problem, kind, &marks);
    }
    if uniting != Uniting::ReturnedAlone {
        earlier.shared.iter().for_each(|(id, share)| _ = record.shared.entry(id.clone()).or_insert(share.clone()));
        earlier.courses.iter().for_each(|(id, marks)| _ = record.courses.entry(id.clone()).or_insert(marks.clone()));
    }
    if uniting == Uniting::Both && !record.remark.contains(&earlier.remark) {
        record.remark = format!("{}\n{}", earlier.remark, record.remark).trim().to_owned();
    }
    if [first, second].into_iter().any(|teacher| Record::standing(teacher).is_some()) {
        record.store(&mut teacher);
    } else if teacher.last_answer.is_none() {
        teacher.last_answer.clone_from(&second.last_answer);
    }
    teacher
}

/// Leaves a record that says the same as it is, with any keys that a later release has added.
fn edit_records(teacher: &mut Teacher, edit: impl Fn(&mut Record)) {
    for value in [&mut teacher.answer, &mut teacher.last_answer].into_iter().flatten() {
        let Ok(mut record) = serde_json::from_value::<Record>(value.clone()) else { continue };
        let before = serde_json::to_value(&record).ok();
        edit(&mut record);
        if let Some(after) = serde_json::to_value(&record).ok().filter(|after| Some(after) != before.as_ref()) {
            *value = after;
        }
    }
}

/// `new_id` gives nothing for a course that is gone.
pub(crate) fn rename_answered_courses(teacher: &mut Teacher, new_id: impl Fn(&str) -> Option<String>) {
    edit_records(teacher, |record| {
        let (shared, courses) = (std::mem::take(&mut record.shared), std::mem::take(&mut record.courses));
        record.shared.extend(shared.into_iter().filter_map(|(id, share)| Some((new_id(&id)?, share))));
        record.courses.extend(courses.into_iter().filter_map(|(id, marks)| Some((new_id(&id)?, marks))));
    });
}

pub(crate) fn move_answered_slots(
    teacher: &mut Teacher,
    [before, after]: [&Problem; 2],
    moved: impl Fn(&[Slot]) -> Vec<Slot>,
) {
    let relabel = |slots: &mut Vec<NamedSlot>| *slots = named(after, &moved(&found(before, slots).listed(before)));
    edit_records(teacher, |record| {
        for marks in record.marks.iter_mut().flat_map(|marks| marks.values_mut()).chain(record.courses.values_mut()) {
            [&mut marks.own, &mut marks.office].into_iter().for_each(relabel);
        }
        for share in record.shared.values_mut() {
            [&mut share.wishes, &mut share.before].into_iter().for_each(relabel);
        }
    });
}
