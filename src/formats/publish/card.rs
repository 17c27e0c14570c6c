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
        let others = |kind, positions: &[usize], names: Vec<&str>| {
            let alone = owner.kind == kind && positions == [owner.position];
            (!alone && !names.is_empty()).then(|| names.join(edition.lang.list_separator()))
        };
        let room = meeting.room.filter(|_| owner.kind != Kind::Room);
        let details = [
            others(Kind::Teacher, &course.teachers, edition.teacher_names(meeting.course)),
            others(Kind::Group, &course.groups, edition.group_names(meeting.course)),
            room.map(|room| edition.index.room_name(room).to_owned()),
        ];
        let details: Vec<_> = details.into_iter().flatten().collect();
        let mut title = edition.index.course_name(meeting.course).to_owned();
        if meeting.duration > 1 {
            title += &format!(" [{}]", edition.period_label(meeting.periods()));
        }
        Self { title, details: details.join(" · ") }
    }
}
