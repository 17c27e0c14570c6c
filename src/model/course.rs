//! A course as users state it.

use std::collections::BTreeMap;

use serde::Serialize;

use super::calendar::Time;
use super::problem::{About, Slot, is_default};

#[derive(Clone, Debug, Default, PartialEq, Serialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(test, derive(ts_rs::TS))]
pub(crate) struct Course {
    pub id: String,
    #[serde(flatten)]
    pub about: About,
    #[serde(skip_serializing_if = "is_default")]
    pub teachers: Vec<String>,
    #[serde(skip_serializing_if = "is_default")]
    pub groups: Vec<String>,
    /// Default: its groups' sizes added up.
    #[serde(skip_serializing_if = "is_default")]
    pub students: Option<u32>,
    /// Meetings a week. Default 1; with 0 the course is listed but not placed.
    #[serde(skip_serializing_if = "is_default")]
    pub meetings: Option<u32>,
    /// Periods that one meeting lasts. Default 1.
    #[serde(skip_serializing_if = "is_default")]
    pub duration: Option<u32>,
    /// A meeting's length, where classes go by the clock.
    #[serde(skip_serializing_if = "is_default")]
    pub minutes: Option<u32>,
    /// The only clock times at which it may begin.
    #[serde(skip_serializing_if = "is_default")]
    pub starts: Vec<Time>,
    /// Default: all terms.
    #[serde(skip_serializing_if = "is_default")]
    pub terms: Vec<String>,
    #[serde(skip_serializing_if = "is_default")]
    pub wishes: Vec<Slot>,
    #[serde(skip_serializing_if = "is_default")]
    pub forbidden: Vec<Slot>,
    /// What its room must have.
    #[serde(skip_serializing_if = "is_default")]
    pub features: Vec<String>,
    /// The only rooms allowed.
    #[serde(skip_serializing_if = "is_default")]
    pub rooms: Vec<String>,
    /// Default true.
    #[serde(skip_serializing_if = "is_default")]
    pub needs_room: Option<bool>,
    #[serde(skip_serializing_if = "is_default")]
    pub pins: Vec<Pin>,
    /// Rooms that each meeting holds beside the one that it is given.
    #[serde(skip_serializing_if = "is_default")]
    pub also_rooms: Vec<String>,
    /// Those of its `meetings` that differ from the rest.
    #[serde(skip_serializing_if = "is_default")]
    pub parts: Vec<Part>,
    /// The other codes and names of a joint class.
    #[serde(skip_serializing_if = "is_default")]
    pub joint: Vec<JointCourse>,
    /// Its teachers take turns, so each may teach elsewhere in its slot.
    #[serde(skip_serializing_if = "is_default")]
    pub in_turns: bool,
    /// It may overlap the other electives of its groups.
    #[serde(skip_serializing_if = "is_default")]
    pub elective: bool,
    /// The ids of the patterns of which it takes one. It then counts as one meeting.
    #[serde(skip_serializing_if = "is_default")]
    pub patterns: Vec<String>,
    /// The penalty for taking each of these patterns.
    #[serde(skip_serializing_if = "is_default")]
    #[cfg_attr(test, ts(type = "Record<string, number>"))]
    pub pattern_costs: BTreeMap<String, f64>,
    /// The penalty for a meeting in each of these rooms.
    #[serde(skip_serializing_if = "is_default")]
    #[cfg_attr(test, ts(type = "Record<string, number>"))]
    pub room_costs: BTreeMap<String, f64>,
    /// The rooms that it had last year. Any other costs `lastRoomWeight`.
    #[serde(skip_serializing_if = "is_default")]
    pub last_rooms: Vec<String>,
    /// The name by which students ask for it and for its parallel sections.
    #[serde(skip_serializing_if = "is_default")]
    pub section_of: Option<String>,
    /// Such as `Lab`. A student takes one section of each component.
    #[serde(skip_serializing_if = "is_default")]
    pub component: Option<String>,
    /// A student's sections are all of one arrangement.
    #[serde(skip_serializing_if = "is_default")]
    pub arrangement: Option<String>,
    /// The id of a section of another component that its students must take too.
    #[serde(skip_serializing_if = "is_default")]
    pub parent: Option<String>,
    /// The most students who may be put in it.
    #[serde(skip_serializing_if = "is_default")]
    pub limit: Option<u32>,
}

impl Course {
    pub fn meetings(&self) -> u32 {
        self.meetings.unwrap_or(1)
    }

    pub fn duration(&self) -> u32 {
        self.duration.unwrap_or(1)
    }

    /// The name to show. That of a class for one letter of a year, such as `1年 A` or `Year 1 A`, has the letter.
    pub fn title(&self) -> String {
        let names = self.names();
        let is_told = |letter: &&str| names.trim_end_matches([')', '）']).ends_with(letter);
        match self.class_letter().filter(|letter| !is_told(letter)) {
            Some(letter) => format!("{names}({letter})"),
            None => names,
        }
    }

    fn class_letter(&self) -> Option<&str> {
        let [group] = &self.groups[..] else { return None };
        let (year, letter) = group.rsplit_once(' ')?;
        let is_year = year.trim_end_matches('年').ends_with(|c: char| c.is_ascii_digit());
        (is_year && matches!(letter.as_bytes(), [b'A'..=b'Z'])).then_some(letter)
    }

    /// Its own name, and the other names of a joint class.
    pub fn names(&self) -> String {
        let mut names = vec![self.about.name_or(&self.id)];
        for name in self.joint.iter().map(|other| other.about.name_or(&other.id)) {
            if !names.contains(&name) {
                names.push(name);
            }
        }
        names.join(" / ")
    }

    /// A part as a course of its own, or with `None` the meetings that are in no part.
    pub fn only(&self, part: Option<usize>) -> Self {
        fn or<T: Clone>(own: &[T], inherited: &[T]) -> Vec<T> {
            if own.is_empty() { inherited } else { own }.to_vec()
        }
        let in_parts = self.parts.iter().map(Part::meetings).fold(0, u32::saturating_add);
        let rest = Part { meetings: Some(self.meetings().saturating_sub(in_parts)), ..Part::default() };
        let own = part.and_then(|part| self.parts.get(part)).unwrap_or(&rest);
        Self {
            id: self.id.clone(),
            meetings: Some(own.meetings()),
            duration: own.duration.or(self.duration),
            minutes: own.minutes.or(self.minutes.filter(|_| own.duration.is_none())),
            starts: or(&own.starts, &self.starts),
            teachers: or(&own.teachers, &self.teachers),
            groups: or(&own.groups, &self.groups),
            terms: or(&own.terms, &self.terms),
            rooms: or(&own.rooms, &self.rooms),
            features: or(&own.features, &self.features),
            needs_room: own.needs_room.or(self.needs_room),
            also_rooms: or(&own.also_rooms, &self.also_rooms),
            students: self.students,
            in_turns: self.in_turns,
            elective: self.elective,
            ..Self::default()
        }
    }

    pub(super) fn needs_version_3(&self) -> bool {
        !(self.patterns.is_empty()
            && self.pattern_costs.is_empty()
            && self.room_costs.is_empty()
            && self.last_rooms.is_empty())
            || [&self.section_of, &self.component, &self.arrangement, &self.parent].iter().any(|key| key.is_some())
            || self.limit.is_some()
            || self.pins.iter().any(|pin| pin.pattern.is_some())
    }

    pub(super) fn needs_version_2(&self) -> bool {
        self.minutes.is_some()
            || !(self.starts.is_empty() && self.also_rooms.is_empty() && self.parts.is_empty() && self.joint.is_empty())
            || self.in_turns
            || self.elective
    }
}

/// Meetings that differ from the rest of their course. What a part leaves out is the course's.
#[derive(Clone, Debug, Default, PartialEq, Serialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(test, derive(ts_rs::TS))]
pub(crate) struct Part {
    #[serde(skip_serializing_if = "is_default")]
    pub meetings: Option<u32>,
    #[serde(skip_serializing_if = "is_default")]
    pub duration: Option<u32>,
    #[serde(skip_serializing_if = "is_default")]
    pub minutes: Option<u32>,
    #[serde(skip_serializing_if = "is_default")]
    pub starts: Vec<Time>,
    #[serde(skip_serializing_if = "is_default")]
    pub teachers: Vec<String>,
    #[serde(skip_serializing_if = "is_default")]
    pub groups: Vec<String>,
    #[serde(skip_serializing_if = "is_default")]
    pub terms: Vec<String>,
    #[serde(skip_serializing_if = "is_default")]
    pub features: Vec<String>,
    #[serde(skip_serializing_if = "is_default")]
    pub rooms: Vec<String>,
    #[serde(skip_serializing_if = "is_default")]
    pub needs_room: Option<bool>,
    #[serde(skip_serializing_if = "is_default")]
    pub also_rooms: Vec<String>,
}

impl Part {
    pub fn meetings(&self) -> u32 {
        self.meetings.unwrap_or(1)
    }
}

/// Another code and name under which a course is listed.
#[derive(Clone, Debug, Default, PartialEq, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub(crate) struct JointCourse {
    pub id: String,
    #[serde(flatten)]
    pub about: About,
}

/// One meeting fixed in time, and perhaps in a room.
#[derive(Clone, Debug, Default, PartialEq, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub(crate) struct Pin {
    pub day: u32,
    pub period: u32,
    #[serde(skip_serializing_if = "is_default")]
    pub room: Option<String>,
    /// A position in the course's `parts`.
    #[serde(skip_serializing_if = "is_default")]
    pub part: Option<u32>,
    /// The id of one of the course's `patterns`.
    #[serde(skip_serializing_if = "is_default")]
    pub pattern: Option<String>,
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_class_for_one_letter_of_a_year_shows_the_letter_once() {
        let cases: [(&str, &[&str], &str); 5] = [
            ("英語Ⅰ", &["情報 1年 A"], "英語Ⅰ(A)"),
            ("English", &["Year 2 B"], "English(B)"),
            ("English (B)", &["Year 2 B"], "English (B)"),
            ("English", &["Year 2 A", "Year 2 B"], "English"),
            ("English", &["Cohort A"], "English"),
        ];
        for (id, groups, title) in cases {
            let groups = groups.iter().map(|&group| group.to_owned()).collect();
            assert_eq!(Course { id: id.to_owned(), groups, ..Course::default() }.title(), title);
        }
    }
}
