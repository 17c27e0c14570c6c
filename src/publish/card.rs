//! What a grid says about one meeting.

use super::edition::{Edition, Meeting};
use super::owner::{Kind, Owner};

pub(super) struct Card {
    pub title: String,
    /// Who and where; it may be empty.
    pub details: String,
}

impl Card {
    /// Leaves out what the week's heading already says.
    pub fn new(edition: &Edition, owner: &Owner, meeting: Meeting) -> Self {
        let course = &edition.index.courses[meeting.course];
        let separator = edition.lang.list_separator();
        let room = meeting.room.filter(|_| owner.kind != Kind::Room).map(|room| edition.index.room_name(room));
        let teaches_alone = owner.kind == Kind::Teacher && course.teachers.len() == 1;
        let teachers = (!teaches_alone).then(|| edition.teacher_names(meeting.course).join(separator));
        let attends_whole = owner.kind == Kind::Group && course.groups.contains(&owner.position);
        let groups = (!attends_whole).then(|| edition.group_names(meeting.course).join(separator));
        let details = joined(&[Some(&joined(&[room, teachers.as_deref()], " · ")), groups.as_deref()], "\n");
        let mut title = edition.index.course_name(meeting.course).to_owned();
        if meeting.duration > 1 {
            title += &format!(" [{}]", edition.period_label(meeting.periods()));
        }
        Self { title, details }
    }
}

fn joined(parts: &[Option<&str>], separator: &str) -> String {
    parts.iter().flatten().copied().filter(|part| !part.is_empty()).collect::<Vec<_>>().join(separator)
}
