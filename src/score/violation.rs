//! A broken rule and the things involved.

use serde::Serialize;

use crate::model::{Index, Spot, Start, bits};
use crate::notice::{Lang, Notice};
use crate::sort::distinct;

/// One way in which a timetable breaks a rule.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
#[cfg_attr(test, derive(ts_rs::TS), ts(optional_fields))]
pub struct Violation {
    /// The rule's kind, or a code for a rule that always holds.
    pub code: &'static str,
    /// The violation in words.
    pub message: String,
    /// Whether it makes the timetable illegal.
    pub hard: bool,
    /// How many violations it counts as.
    pub count: u32,
    /// What it adds to the penalty.
    pub penalty: f64,
    /// The rule's position in the problem's `rules`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub rule: Option<usize>,
    /// The courses, people and rooms involved.
    #[serde(flatten)]
    pub involved: Involved,
    /// The slots involved, as day and period.
    pub slots: Vec<(u32, u32)>,
}

/// The ids of what a violation or a reason is about.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize)]
#[non_exhaustive]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Involved {
    /// Course ids.
    pub courses: Vec<String>,
    /// Teacher ids.
    pub teachers: Vec<String>,
    /// Group ids.
    pub groups: Vec<String>,
    /// Room ids.
    pub rooms: Vec<String>,
}

impl Involved {
    pub(crate) fn new(index: &Index, courses: &[usize], people: &[usize], rooms: &[usize]) -> Self {
        let people_ids = |teachers: bool| {
            let chosen = people.iter().filter(|&&person| index.is_teacher(person) == teachers);
            chosen.map(|&person| index.person_id(person).to_owned()).collect()
        };
        Self {
            courses: index.owners(courses).iter().map(|&course| index.stated(course).id.clone()).collect(),
            teachers: people_ids(true),
            groups: people_ids(false),
            rooms: rooms.iter().map(|&room| index.problem.rooms[room].id.clone()).collect(),
        }
    }
}

/// A violation in numbers.
pub(super) struct Breach {
    pub notice: Notice,
    pub count: u32,
    pub rule: Option<usize>,
    /// The penalty for each of `count`; nothing if it is hard.
    pub weight: Option<f64>,
    /// Each with its course. An unplaced spot names the course alone.
    pub meetings: Vec<(usize, Spot)>,
    /// Whom it is about. With nobody, it is about the teachers of the meetings.
    pub people: Vec<usize>,
    /// Likewise, with none it is about the rooms of the meetings.
    pub rooms: Vec<usize>,
}

impl Breach {
    pub fn new(notice: Notice, meetings: Vec<(usize, Spot)>) -> Self {
        Self { notice, count: 1, rule: None, weight: None, meetings, people: Vec::new(), rooms: Vec::new() }
    }

    /// Fills `{courses}`, `{people}`, `{rooms}` and `{slots}` in the message.
    pub fn worded(self, index: &Index, lang: Lang) -> Violation {
        let placed = self.meetings.iter().filter(|(_, spot)| spot.is_placed());
        let courses = distinct(self.meetings.iter().map(|&(course, _)| course));
        let teachers = courses.iter().flat_map(|&course| &index.courses[course].teachers).copied();
        let people = if self.people.is_empty() { distinct(teachers) } else { self.people };
        let held =
            |&(course, spot): &(usize, Spot)| index.courses[course].also_rooms.iter().copied().chain(spot.room());
        let rooms = if self.rooms.is_empty() { distinct(placed.clone().flat_map(held)) } else { self.rooms };
        let times = distinct(placed.clone().map(|&(course, spot)| (spot.start, index.time_name(course, spot.start))));
        let slots = distinct(placed.flat_map(|&(course, Spot { start, .. })| {
            let covered = index.courses[course].span(start) & Start::new(0, 0).span(index.periods);
            let days = index.courses[course].length.each_day(start);
            days.flat_map(move |on| bits(covered).map(move |period| (on.day.into(), period as u32)))
        }));
        let weight = self.weight;
        let notice = (self.notice)
            .with_list("courses", index.owners(&courses).iter().map(|&course| index.course_name(course)))
            .with_list("people", people.iter().map(|&person| index.person_name(person)))
            .with_list("rooms", rooms.iter().map(|&room| index.room_name(room)))
            .with_list("slots", times.iter().map(|(_, name)| name))
            .with("count", self.count);
        Violation {
            code: notice.code(),
            message: notice.worded(lang).message,
            hard: weight.is_none(),
            count: self.count,
            penalty: weight.unwrap_or(0.0) * f64::from(self.count),
            rule: self.rule.and_then(|rule| index.stated_rule(rule)),
            involved: Involved::new(index, &courses, &people, &rooms),
            slots,
        }
    }
}
