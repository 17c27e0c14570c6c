//! The flat list: a row for each meeting, under the column names that the spreadsheet reader knows.

use std::collections::BTreeSet;

use super::edition::{Edition, Meeting};
use super::owner::Kind;

/// The positions of the students, the meetings and the duration.
pub(super) const NUMBER_COLUMNS: std::ops::RangeInclusive<usize> = 8..=10;

/// The headings, then the rows. A meeting that is not placed, or a course with none, has a row without a day.
pub(super) fn rows(edition: &Edition) -> Vec<Vec<String>> {
    let owner = edition.chosen.as_ref();
    let courses = edition.courses_of(owner);
    let extras: BTreeSet<&String> =
        courses.iter().flat_map(|&course| edition.problem.courses[course].about.extra.keys()).collect();
    let headings = edition.words.columns.iter().map(|&name| name.to_owned());
    let mut rows = vec![headings.chain(extras.iter().map(|&key| key.clone())).collect()];
    for course in courses {
        let mut meetings: Vec<_> = edition.meetings_of(&[course], owner).map(Some).collect();
        if owner.is_none_or(|owner| owner.kind != Kind::Room) {
            meetings.resize((meetings.len() + edition.unplaced(course)).max(1), None);
        }
        rows.extend(meetings.into_iter().map(|meeting| row(edition, course, meeting, &extras)));
    }
    rows
}

fn row(edition: &Edition, course: usize, meeting: Option<Meeting>, extras: &BTreeSet<&String>) -> Vec<String> {
    let Edition { problem, index, .. } = edition;
    let (stated, known) = (&problem.courses[course], &index.courses[course]);
    let has_students = stated.students.is_some() || known.students > 0;
    let cells = [
        Some(stated.id.clone()),
        Some(index.course_name(course).to_owned()),
        Some(edition.term_names(known.terms).join("; ")),
        meeting.map(|meeting| problem.days[meeting.start.day()].clone()),
        // Excel would take "3-4" for a date.
        meeting.map(|meeting| problem.periods[meeting.periods()].join(", ")),
        meeting.and_then(|meeting| meeting.room).map(|room| index.room_name(room).to_owned()),
        Some(edition.teacher_names(course).join("; ")),
        Some(edition.group_names(course).join("; ")),
        has_students.then(|| known.students.to_string()),
        Some(known.meetings.to_string()),
        Some(known.length.least().to_string()),
        stated.about.note.clone(),
    ];
    let extras = extras.iter().map(|&key| stated.about.extra.get(key).cloned());
    cells.into_iter().chain(extras).map(Option::unwrap_or_default).collect()
}
