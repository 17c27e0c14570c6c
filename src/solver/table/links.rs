//! The rules about pairs, tabulated: for each meeting, the others that it must keep a rule with.
//!
//! Problems with patterns, students or buildings have thousands of such rules, which name the same pairs again and
//! again. The table merges them, and passes over most of a meeting's links after one look at a word.

use super::costs::Costs;
use super::{Cost, PlanMeeting};
use crate::model::{Index, IndexedRule, MeetingTime, Start};
use crate::rules::{Check, Closeness, PairCheck, Reads, definition};
use crate::sort::Order;
use std::ops::Range;

/// A rule with more meetings than this, or that comes after so many links, is left to a monitor.
const MOST_MEETINGS: usize = 500;
const MOST_LINKS: usize = 6_000_000;

/// One meeting's tie to another, under one rule or several alike.
#[derive(Clone, Copy)]
pub(crate) struct Link {
    /// 0 if hard.
    pub weight: Cost,
    /// The position of its rule; of one of them, where several were merged.
    pub rule: u32,
    pub other: u16,
    pub hard: bool,
    /// What breaks it, unless only its rule's own check can tell.
    pub closeness: Option<Closeness>,
}

impl Link {
    /// The students whom two meetings share, as a link.
    #[inline]
    pub(super) fn of_students(other: u32, weight: Cost) -> Self {
        Self { weight, rule: 0, other: other as u16, hard: false, closeness: Some(Closeness::OverlapOrWalk) }
    }
}

/// One meeting's links. In each list the hard ones come first, and then the heaviest.
#[derive(Clone, Default)]
pub(crate) struct MeetingLinks {
    /// Those that nothing but being close in time can break.
    pub close: Vec<Link>,
    pub general: Vec<Link>,
}

#[derive(Default)]
pub(crate) struct Links {
    pub of_meeting: Vec<MeetingLinks>,
    /// For each rule that is tabulated, its check and whether that reads rooms.
    pub checks: Vec<Option<(PairCheck, bool)>>,
    grid: CoarseWeek,
}

/// The week cut into 64 cells. Two meetings that share no cell are not close in time.
#[derive(Clone, Copy, Default)]
struct CoarseWeek {
    rows: usize,
    columns: u32,
    first_minute: u32,
    minutes: u32,
    longest_walk: u32,
}

impl CoarseWeek {
    fn new(index: &Index, times: impl Iterator<Item = MeetingTime>) -> Self {
        let (mut days, mut first, mut last) = (1, u16::MAX, 0);
        for time in times {
            (days, first, last) = (days | time.days, first.min(time.begin), last.max(time.end));
        }
        let rows = (days.ilog2() as usize + 1).min(8);
        let (first_minute, minutes) = (first.into(), last.saturating_sub(first).max(1).into());
        Self {
            rows,
            columns: 64 / rows as u32,
            first_minute,
            minutes,
            longest_walk: index.buildings.longest_walk.into(),
        }
    }

    fn cells(self, time: MeetingTime) -> u64 {
        let column = |minute: u32| {
            (minute.saturating_sub(self.first_minute) * self.columns / self.minutes).min(self.columns - 1)
        };
        let (first, last) = (column(time.begin.into()), column(u32::from(time.end) + self.longest_walk - 1));
        let row = u64::MAX >> (63 - (last - first)) << first;
        time.each_day().fold(0, |cells, day| cells | row << ((day % self.rows) as u32 * self.columns))
    }
}

impl Links {
    /// Whether a problem is of the kind that has its pairs tabulated.
    pub fn suit(index: &Index) -> bool {
        let reads_rooms = |rule: &IndexedRule| {
            matches!(definition(rule.kind).check, Check::Pair { .. }) && definition(rule.kind).reads != Reads::Times
        };
        index.has_patterns
            || !index.enrolments.requests.is_empty()
            || index.problem.satisfaction.large_room_weight > 0.0
            || index.courses.iter().any(|course| !(course.room_costs.is_empty() && course.last_rooms.is_empty()))
            || index.rules.iter().any(reads_rooms)
    }

    /// `starts` holds those of each course.
    pub fn new(
        index: &Index,
        meetings: &[PlanMeeting],
        ranges: &[Range<usize>],
        starts: &[Vec<Start>],
        costs: &Costs,
    ) -> Self {
        let times = |course: usize| starts[course].iter().map(move |&start| MeetingTime::new(index, course, start));
        let grid = CoarseWeek::new(index, (0..starts.len()).flat_map(times));
        let reach: Vec<u64> =
            (0..starts.len()).map(|course| times(course).fold(0, |all, it| all | grid.cells(it))).collect();
        let mut links = Self { of_meeting: vec![MeetingLinks::default(); meetings.len()], checks: Vec::new(), grid };
        let mut count = 0;
        for (position, rule) in index.rules.iter().enumerate() {
            let (definition, listed) =
                (definition(rule.kind), rule.courses.iter().flat_map(|&course| ranges[course].clone()));
            let size = listed.clone().count();
            let is_small = size <= MOST_MEETINGS && count + size * size <= MOST_LINKS && rule.weight != Some(0.0);
            let (Check::Pair { offends }, true) = (definition.check, is_small) else {
                links.checks.push(None);
                continue;
            };
            count += size * size;
            links.checks.push(Some((offends, definition.reads != Reads::Times)));
            let (hard, weight, closeness) =
                (rule.weight.is_none(), costs.of_weight(rule.weight.unwrap_or(0.0)), definition.closeness);
            for meeting in listed.clone() {
                let course = meetings[meeting].course;
                let Some(time) = times(course).next() else { continue };
                let may_offend = |&other: &usize| {
                    let theirs = meetings[other].course;
                    other != meeting
                        && (rule.across_terms || index.courses[course].terms & index.courses[theirs].terms != 0)
                        && (closeness.is_none() || reach[course] & reach[theirs] != 0)
                        && (closeness != Some(Closeness::Overlap) || offends(index, rule, time, time.of_course(theirs)))
                };
                let MeetingLinks { close, general } = &mut links.of_meeting[meeting];
                let link = |other: usize| Link { weight, rule: position as u32, other: other as u16, hard, closeness };
                if closeness.is_some() { close } else { general }.extend(listed.clone().filter(may_offend).map(link));
            }
        }
        links.of_meeting.iter_mut().for_each(|links| links.merge(index));
        links
    }

    pub fn holds(&self, rule: usize) -> bool {
        self.checks.get(rule).is_some_and(Option::is_some)
    }

    /// A word that has a bit in common with that of every meeting close to this one in time.
    pub fn cells(&self, time: MeetingTime) -> u64 {
        self.grid.cells(time)
    }
}

impl MeetingLinks {
    /// A clash of people is kept apart from the stated rules, which a user may break by hand.
    fn merge(&mut self, index: &Index) {
        let kind = |link: &Link| {
            (link.other, link.hard, link.closeness, link.hard && index.stated_rule(link.rule as usize).is_none())
        };
        self.close.order_by_key(|link| kind(link));
        self.close.dedup_by(|later, first| {
            let is_alike = kind(later) == kind(first);
            first.weight += if is_alike { later.weight } else { 0 };
            is_alike
        });
        self.close.shrink_to_fit();
        for links in [&mut self.close, &mut self.general] {
            links.order_by_key(|link| (!link.hard, -link.weight));
        }
    }

    pub fn iter(&self) -> impl Iterator<Item = &Link> {
        self.general.iter().chain(&self.close)
    }
}
