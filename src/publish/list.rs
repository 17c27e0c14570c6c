//! The flat list: a row for each meeting, under the column names that the spreadsheet reader knows.

use std::collections::BTreeSet;

use super::edition::{Edition, PublishedMeeting};
use super::owner::Kind;
use crate::model::{About, TermSet};
use crate::sort::Order;

/// The positions of the students, the meetings and the duration.
pub(super) const NUMBER_COLUMNS: std::ops::Range<usize> = 8..11;

/// The headings, then the rows.
pub(super) fn rows(edition: &Edition) -> Vec<Vec<String>> {
    let (headings, rows) = table(edition);
    [headings].into_iter().chain(rows.into_iter().map(|(_, row)| row)).collect()
}

/// The headings, and each row with its terms. A meeting that is not placed, or a course with none, has a row without
/// a day. A joint class has its rows once for each of its codes.
pub(super) fn table(edition: &Edition) -> (Vec<String>, Vec<(TermSet, Vec<String>)>) {
    let Edition { problem, index, words, .. } = edition;
    let owner = edition.chosen.as_ref();
    let courses = edition.courses_of(owner);
    let is_used = [
        problem.courses.iter().any(|course| course.elective),
        problem.rooms.iter().any(|room| room.building.is_some()),
        problem.courses.iter().any(|course| course.in_turns),
    ];
    let used =
        |cells: [String; 3]| cells.into_iter().zip(is_used).filter_map(|(cell, is_used)| is_used.then_some(cell));
    let further: Vec<String> = used(words.further_columns.map(String::from)).collect();
    let extras = courses.iter().flat_map(|&course| listings(edition, course)).flat_map(|(_, about)| about.extra.keys());
    let extras: BTreeSet<&String> = extras.filter(|key| !further.contains(key)).collect();
    let mut rows = Vec::new();
    for parts in courses.chunk_by(|&a, &b| index.courses[a].owner == index.courses[b].owner) {
        let mut meetings: Vec<_> = edition.meetings_of(parts, owner).map(|it| (it.course, Some(it))).collect();
        meetings.order_by_key(|&(_, meeting)| meeting);
        for &course in parts.iter().filter(|_| owner.is_none_or(|owner| owner.kind != Kind::Room)) {
            let lacking = edition.unplaced(course) + usize::from(edition.is_unslotted(course));
            meetings.extend(std::iter::repeat_n((course, None), lacking));
        }
        for (id, about) in listings(edition, parts[0]) {
            rows.extend(meetings.iter().map(|&(course, meeting)| {
                let mut row = usual_cells(edition, (id, about), course, meeting);
                row.extend(used(further_cells(edition, course, meeting)));
                row.extend(extras.iter().map(|&key| about.extra.get(key).cloned().unwrap_or_default()));
                (edition.terms(course), row)
            }));
        }
    }
    let headings = words.columns.iter().map(|&name| name.to_owned()).chain(further.iter().cloned());
    (headings.chain(extras.into_iter().cloned()).collect(), rows)
}

/// Each code under which a course is listed.
fn listings<'a>(edition: &'a Edition, course: usize) -> impl Iterator<Item = (&'a String, &'a About)> {
    let stated = edition.index.stated(course);
    [(&stated.id, &stated.about)].into_iter().chain(stated.joint.iter().map(|other| (&other.id, &other.about)))
}

fn usual_cells(
    edition: &Edition,
    (id, about): (&String, &About),
    course: usize,
    meeting: Option<PublishedMeeting>,
) -> Vec<String> {
    let Edition { problem, index, .. } = edition;
    let (stated, known) = (index.stated(course), &index.courses[course]);
    let has_students = stated.students.is_some() || known.students > 0;
    let when = |meeting: PublishedMeeting| match index.clock_times(course, meeting.start) {
        Some((start, end)) => format!("{start}-{end}"),
        // Excel would take "3-4" for a date.
        None => problem.periods[meeting.periods()].join(", "),
    };
    let cells = [
        Some(id.clone()),
        Some(about.name_or(id).to_owned()),
        Some(edition.term_names(edition.terms(course)).join("; ")),
        meeting.map(|meeting| problem.days[meeting.start.day()].clone()),
        meeting.map(when),
        meeting.map(|it| edition.rooms(it).map(|room| index.room_name(room)).collect::<Vec<_>>().join("; ")),
        Some(edition.teacher_names(course).join("; ")),
        Some(edition.group_names(course).join("; ")),
        has_students.then(|| known.students.to_string()),
        // A class with patterns is one meeting to the solver, but meets on each of its days.
        Some(
            if stated.patterns.is_empty() { stated.meetings() as usize } else { edition.meetings[course].len().max(1) }
                .to_string(),
        ),
        (!problem.clock).then(|| meeting.map_or(known.length.least(), |meeting| meeting.duration).to_string()),
        about.note.clone(),
    ];
    cells.into_iter().map(Option::unwrap_or_default).collect()
}

fn further_cells(edition: &Edition, course: usize, meeting: Option<PublishedMeeting>) -> [String; 3] {
    let (words, stated) = (edition.words, edition.index.stated(course));
    let rooms = meeting.into_iter().flat_map(|meeting| edition.rooms(meeting));
    let mut buildings: Vec<_> =
        rooms.map(|room| edition.problem.rooms[room].building.as_deref().unwrap_or("")).collect();
    if buildings.iter().all(|building| *building == buildings[0]) {
        buildings.truncate(1);
    }
    let kind = if stated.elective { words.elective } else { words.compulsory };
    [kind.into(), buildings.join("; "), if stated.in_turns { words.yes } else { "" }.into()]
}
