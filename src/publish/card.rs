//! What a grid says about one meeting.

use super::edition::{Edition, PublishedMeeting};
use super::owner::{Kind, Owner};

pub(super) struct Card {
    pub title: String,
    /// Who and where; it may be empty.
    pub details: String,
}

impl Card {
    /// Leaves out what the week's heading already says.
    pub fn new(edition: &Edition, owner: &Owner, meeting: PublishedMeeting) -> Self {
        let course = &edition.index.courses[meeting.course];
        let separator = edition.lang.list_separator();
        let rooms = edition.rooms(meeting).filter(|&room| (owner.kind, owner.position) != (Kind::Room, room));
        let rooms = rooms.map(|room| edition.room_name(room)).collect::<Vec<_>>().join(separator);
        let teaches_alone = owner.kind == Kind::Teacher && course.teachers.len() == 1;
        let turns = if course.in_turns { edition.words.in_turns } else { "" };
        let teachers = (!teaches_alone).then(|| edition.lang.aside(&edition.teachers(meeting.course), turns));
        let attends_whole = owner.kind == Kind::Group && course.groups.contains(&owner.position);
        let groups = (!attends_whole).then(|| edition.group_names(meeting.course).join(separator));
        let times = edition.problem.clock.then(|| edition.when(meeting));
        let place = joined(&[Some(&rooms), teachers.as_deref()], " · ");
        let details = joined(&[times.as_deref(), Some(&place), groups.as_deref()], "\n");
        let kind = if course.elective && owner.kind == Kind::Group { edition.words.elective } else { "" };
        let mut title = edition.lang.aside(&edition.index.course_name(meeting.course), kind);
        if meeting.duration > 1 && times.is_none() {
            title += &format!(" [{}]", edition.when(meeting));
        }
        Self { title, details }
    }
}

fn joined(parts: &[Option<&str>], separator: &str) -> String {
    parts.iter().flatten().copied().filter(|part| !part.is_empty()).collect::<Vec<_>>().join(separator)
}
