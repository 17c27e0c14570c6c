//! iCalendar (RFC 5545): one repeating event for each weekly meeting.

mod checks;
mod lines;
mod schedule;
mod zone;

use std::collections::BTreeSet;

use jiff::civil::{Date, DateTime};
use jiff::tz::Offset;
use jiff::{Timestamp, ToSpan};
use lines::Lines;
pub(super) use schedule::Schedule;
use serde_json::json;

use super::edition::{Edition, PublishedMeeting};
use super::owner::Owner;
use crate::model::calendar::Time;
use crate::model::identity::lasting_hash;

/// 2025-01-01, from which revisions are counted in minutes.
const FIRST_REVISION: i64 = 1_735_689_600;

pub(super) struct Calendars<'a> {
    edition: &'a Edition<'a>,
    schedule: &'a Schedule,
    now: Timestamp,
}

impl<'a> Calendars<'a> {
    pub fn new(edition: &'a Edition, schedule: &'a Schedule) -> Self {
        Self { edition, schedule, now: Timestamp::now() }
    }

    /// One owner's calendar, or else everyone's.
    pub fn write(&self, owner: Option<&Owner>) -> String {
        let Self { edition, schedule, .. } = self;
        let title = edition.title();
        let name = owner.map_or(title.to_owned(), |owner| format!("{} · {title}", owner.name));
        let mut lines = Lines::default();
        lines.put("BEGIN", "VCALENDAR");
        lines.put("VERSION", "2.0");
        lines.put("PRODID", "-//Komawari//Timetable//EN");
        lines.put("CALSCALE", "GREGORIAN");
        lines.text("X-WR-CALNAME", &name);
        zone::write(&mut lines, schedule);
        for meeting in edition.meetings_of(&edition.courses_of(owner), owner) {
            let uid = self.uid(meeting);
            let (regular, moved) = schedule.dates(meeting.start.day(), edition.terms(meeting.course));
            self.event(&mut lines, meeting, &uid, &regular);
            // Events of their own, because several calendar programs ignore RDATE.
            for date in moved {
                self.event(&mut lines, meeting, &format!("{uid}-{date}"), &BTreeSet::from([date]));
            }
        }
        lines.put("END", "VCALENDAR");
        lines.0
    }

    /// The same when a meeting moves, so that a new file updates the old; different in the next half-year.
    fn uid(&self, meeting: PublishedMeeting) -> String {
        let (problem, first) = (self.edition.problem, self.schedule.first);
        let course = self.edition.index.stated(meeting.course);
        // Without an id of the user's, the course's own people tell it from a namesake. Nothing else in the problem
        // does, as an edit elsewhere would then double every event.
        let people = || json!([&course.teachers, &course.groups].map(BTreeSet::from_iter)).to_string();
        let source = problem.given_id().map_or_else(people, str::to_owned);
        let key = format!("{source}\0{}\0{}\0{}", first.year(), first.month() > 6, course.id);
        format!("{:016x}-{}", lasting_hash(&key), meeting.nth + 1)
    }

    /// The dates all fall on one weekday. With none, there is no event.
    fn event(&self, lines: &mut Lines, meeting: PublishedMeeting, uid: &str, dates: &BTreeSet<Date>) {
        let (Some(&first), Some(&last)) = (dates.first(), dates.last()) else { return };
        let (edition, index) = (self.edition, &self.edition.index);
        let (start, end) = index.clock_times(meeting.course, meeting.start).unwrap_or_else(|| {
            let times = &self.schedule.times[meeting.periods()];
            (times[0].0, times[meeting.duration - 1].1)
        });
        let zoned = |name| format!("{name};TZID={}", self.schedule.zone_name());
        let at =
            |date: Date, time: Time| local(DateTime::from(date).saturating_add(i64::from(time.minutes()).minutes()));
        lines.put("BEGIN", "VEVENT");
        lines.put("UID", &format!("{uid}@komawari"));
        lines.put("DTSTAMP", &format!("{}Z", local(Offset::UTC.to_datetime(self.now))));
        // Calendar programs take a known event again only if this has grown.
        lines.put("SEQUENCE", &((self.now.as_second() - FIRST_REVISION).max(0) / 60).to_string());
        lines.put(&zoned("DTSTART"), &at(first, start));
        lines.put(&zoned("DTEND"), &at(first, end));
        if first < last {
            let interval = if dates.iter().all(|&date| (date - first).get_days() % 14 == 0) { 2 } else { 1 };
            let weeks: Vec<Date> = first.series(interval.weeks()).take_while(|&date| date <= last).collect();
            lines.put("RRULE", &format!("FREQ=WEEKLY;INTERVAL={interval};COUNT={}", weeks.len()));
            for &skipped in weeks.iter().filter(|date| !dates.contains(date)) {
                lines.put(&zoned("EXDATE"), &at(skipped, start));
            }
        }
        lines.text("SUMMARY", &index.course_name(meeting.course));
        let rooms: Vec<String> = edition.rooms(meeting).map(|room| edition.room_name(room)).collect();
        if !rooms.is_empty() {
            lines.text("LOCATION", &rooms.join(edition.lang.list_separator()));
        }
        lines.text("DESCRIPTION", &self.description(meeting.course));
        lines.put("END", "VEVENT");
    }

    fn description(&self, course: usize) -> String {
        let (edition, stated) = (self.edition, self.edition.index.stated(course));
        let codes: Vec<&str> =
            [&stated.id].into_iter().chain(stated.joint.iter().map(|it| &it.id)).map(String::as_str).collect();
        let [code, _, _, _, _, _, teachers, groups, .., note] = edition.words.columns;
        let facts = [
            (code, codes.join(edition.lang.list_separator())),
            (teachers, edition.teacher_names(course).join(edition.lang.list_separator())),
            (groups, edition.group_names(course).join(edition.lang.list_separator())),
            (note, stated.about.note.clone().unwrap_or_default()),
        ];
        let facts = facts.into_iter().chain(stated.about.extra.iter().map(|(key, text)| (key.as_str(), text.clone())));
        let lines = facts.filter(|(_, text)| !text.is_empty()).map(|(label, text)| format!("{label}: {text}"));
        lines.collect::<Vec<_>>().join("\n")
    }
}

fn local(moment: DateTime) -> String {
    let (year, month, day) = (moment.year(), moment.month(), moment.day());
    format!("{year:04}{month:02}{day:02}T{:02}{:02}{:02}", moment.hour(), moment.minute(), moment.second())
}
