//! The shape of a rule that reads a schedule: meetings in order of time, with their rooms.

use super::Subject;
use crate::model::{Index, IndexedRule, Layout, MeetingTime, TermSet};

/// A rule about people reads each one's schedule in each term. One about courses reads theirs together, in all terms.
///
/// No count falls when a meeting is added or given a room.
#[derive(Clone, Copy)]
pub(crate) struct ScheduleCheck {
    /// A class with patterns is in the list once for each of its days.
    pub count: fn(&Index, &IndexedRule, &[MeetingTime]) -> u32,
    pub about: Subject,
    /// It is given one day at a time, and the counts are added.
    pub is_daily: bool,
}

/// The meetings that some courses have in some terms.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Schedule {
    pub courses: Vec<usize>,
    pub terms: TermSet,
}

impl Schedule {
    /// What a rule reads of someone who attends these courses.
    pub fn of_person(index: &Index, rule: &IndexedRule, attended: impl Iterator<Item = usize>, term: usize) -> Self {
        let is_target = |course: &usize| !rule.kind.takes_targets() || rule.targets.binary_search(course).is_ok();
        let in_term = attended.filter(|&course| index.courses[course].terms >> term & 1 == 1);
        Self { courses: in_term.filter(is_target).collect(), terms: 1 << term }
    }

    pub fn of_courses(rule: &IndexedRule) -> Self {
        Self { courses: crate::sort::distinct(rule.courses.iter().copied()), terms: TermSet::MAX }
    }

    /// Those of one day or of all, in order of time.
    pub fn meetings(&self, layout: &Layout, day: Option<usize>) -> Vec<MeetingTime> {
        let mut meetings = Vec::with_capacity(self.courses.len());
        let is_wanted = |own: usize| day.is_none_or(|day| day == own);
        for &course in &self.courses {
            for spot in layout.placed(course).filter(|spot| spot.start.choice > 0 || is_wanted(spot.start.day())) {
                let time = MeetingTime::at(layout.index, course, spot);
                if time.terms & self.terms != 0 {
                    meetings.extend(time.each_day().filter(|&own| is_wanted(own)).map(|own| time.on_day(own)));
                }
            }
        }
        meetings.sort_unstable_by_key(|time| (time.day, time.begin, time.course));
        meetings
    }
}

impl ScheduleCheck {
    /// The parts of a schedule that are counted each by itself.
    pub fn parts(self, meetings: &[MeetingTime]) -> impl Iterator<Item = &[MeetingTime]> {
        meetings.chunk_by(move |a, b| !self.is_daily || a.day == b.day)
    }

    /// The violations on one day, or in the week.
    pub fn violations(self, layout: &Layout, rule: &IndexedRule, schedule: &Schedule, day: Option<usize>) -> u32 {
        self.parts(&schedule.meetings(layout, day)).map(|part| (self.count)(layout.index, rule, part)).sum()
    }
}
