//! Checks the patterns, and spells out the times that they offer to each course and close to each room.

use super::messages::*;
use super::resolver::{Path, Resolver};
use super::week::SlotSet;
use super::{Course, Length, MeetingTime, Pattern, Start, TermSet, TimeChoice, bits, limits};
use crate::notice::Notice;
use crate::sort::Order;

/// What a pattern states, in numbers. Starts and lengths are in minutes by the clock, and otherwise in periods.
#[derive(Clone, Copy)]
pub(super) struct ResolvedPattern {
    days: Option<u32>,
    start: Option<u16>,
    length: Option<u16>,
    terms: Option<TermSet>,
}

/// When a room is closed to classes with patterns, which keep to the minute.
#[derive(Debug, Default)]
pub(crate) struct Closures {
    pub slots: SlotSet,
    pub times: Vec<MeetingTime>,
}

impl Resolver<'_> {
    pub(super) fn patterns(&mut self) -> Vec<ResolvedPattern> {
        let problem = self.problem;
        if !problem.patterns.is_empty() && problem.days.len() > limits::PATTERN_DAYS {
            self.found
                .error(Notice::new(PATTERNS_IN_LONG_WEEK).with("limit", limits::PATTERN_DAYS).at_path("patterns"));
        }
        let patterns = problem.patterns.iter().enumerate();
        patterns.map(|(nth, pattern)| self.pattern(pattern, Path::of("patterns", Some(nth)))).collect()
    }

    fn pattern(&mut self, pattern: &Pattern, path: Path) -> ResolvedPattern {
        let by_clock = [("start", pattern.start.is_some()), ("minutes", pattern.minutes.is_some())];
        let by_period = [("period", pattern.period.is_some()), ("duration", pattern.duration.is_some())];
        let (foreign, own) = if self.problem.clock { (by_period, by_clock) } else { (by_clock, by_period) };
        for ((key, _), (other, _)) in foreign.into_iter().zip(own).filter(|((_, is_given), _)| *is_given) {
            self.error(
                Notice::new(PATTERN_KEY).with("id", &pattern.id).with("key", key).with("other", other),
                path,
                key,
            );
        }
        let days = pattern.days.iter().filter_map(|&day| self.start(day, 0, || path.to("days")));
        let days = days.fold(0, |days, start| days | 1 << (start.day % 32));
        let (start, length) = if self.problem.clock {
            let minutes =
                pattern.minutes.map(|minutes| self.within(minutes, limits::MINUTES_A_DAY.into(), path, "minutes"));
            (pattern.start.map(|start| start.minutes()), minutes)
        } else {
            let start = pattern.period.and_then(|period| self.start(0, period, || path.to("period")));
            let duration =
                pattern.duration.map(|duration| self.within(duration, limits::PERIODS as u32, path, "duration"));
            (start.map(|start| start.period.into()), duration)
        };
        let terms = (!pattern.terms.is_empty()).then(|| self.term_set(&pattern.terms, path));
        ResolvedPattern { days: (days != 0).then_some(days), start, length: length.map(|length| length as u16), terms }
    }

    /// The times that a course's patterns offer. `usual` and `terms` are its own, for what they leave out.
    pub(super) fn choices(&mut self, course: &Course, usual: &Length, terms: TermSet, path: Path) -> Vec<TimeChoice> {
        if course.meetings() > 1 || !course.parts.is_empty() {
            self.error(Notice::new(PATTERNS_AND_MEETINGS).with("id", &course.id), path, "patterns");
        }
        let days = self.problem.days.len().min(limits::PATTERN_DAYS);
        let mut choices = Vec::new();
        for position in self.pattern_ids.find_all(&course.patterns, self.found, path, "patterns") {
            let (pattern, id) = (self.patterns[position], &self.problem.patterns[position].id);
            if pattern.start.zip(self.clock.first()).is_some_and(|(start, &first)| start < first) {
                self.error(Notice::new(PATTERN_TOO_EARLY).with("id", &course.id).with("name", id), path, "patterns");
            }
            let cost = course.pattern_costs.get(id).copied().unwrap_or(0.0);
            let length = pattern.length.or(usual.minutes()).unwrap_or(usual.least() as u16);
            let usual_start = |period| usual.times(Start::new(0, period)).map_or(period as u16, |(at, _)| at.minutes());
            let offered = (0..self.period_times.len()).filter(|&period| usual.offers(Start::new(0, period)));
            let starts = pattern.start.map_or_else(|| offered.map(usual_start).collect(), |start| vec![start]);
            for (period, duration, begin, end) in starts.into_iter().filter_map(|start| self.stretch(start, length)) {
                let single_days = (0..days).filter(|_| pattern.days.is_none()).map(|day| 1 << day);
                choices.extend(pattern.days.into_iter().chain(single_days).map(|days: u32| TimeChoice {
                    start: Start::new(days.trailing_zeros() as usize, period),
                    pattern: position,
                    days,
                    terms: pattern.terms.unwrap_or(terms),
                    duration: duration as u8,
                    begin,
                    end,
                    cost,
                }));
            }
            if choices.len() > limits::COURSE_CHOICES || self.choice_count + choices.len() > limits::CHOICES {
                let limit =
                    if choices.len() > limits::COURSE_CHOICES { limits::COURSE_CHOICES } else { limits::CHOICES };
                self.error(super::demands::more_than(limit, CHOICES), path, "patterns");
                return Vec::new();
            }
        }
        self.choice_count += choices.len();
        choices.order_by_key(|choice| choice.start);
        choices.iter_mut().zip(1..).for_each(|(choice, number)| choice.start.choice = number);
        choices
    }

    /// The first period, the periods, and the minutes of beginning and end; nothing if it does not fit the day.
    fn stretch(&self, start: u16, length: u16) -> Option<(usize, usize, u16, u16)> {
        let (first, after, begin, end) = if self.problem.clock {
            let first = self.clock.partition_point(|&begin| begin <= start).checked_sub(1)?;
            let end = Some(start + length).filter(|&end| end <= limits::MINUTES_A_DAY)?;
            (first, self.clock.partition_point(|&begin| begin < end), start, end)
        } else {
            let (first, after) = (usize::from(start), usize::from(start + length));
            (first, after, self.period_times.get(first)?.0, self.period_times.get(after - 1)?.1)
        };
        let span = Start::new(0, first).span(after - first);
        (span & span >> 1 & self.breaks == 0).then_some((first, after - first, begin, end))
    }

    /// Each room's closed slots, with every period that a closed time touches; and the closures to the minute.
    pub(super) fn closed_rooms(&mut self) -> (Vec<SlotSet>, Vec<Closures>) {
        let (problem, days) = (self.problem, self.problem.days.len());
        let rooms = problem.rooms.iter().enumerate().map(|(nth, room)| {
            let path = Path::of("rooms", Some(nth));
            let slots = self.slot_set(&room.forbidden, path, "forbidden");
            let listed = self.pattern_ids.find_all(&room.closed, self.found, path, "closed");
            let times: Vec<_> = listed.into_iter().filter_map(|pattern| self.closure(self.patterns[pattern])).collect();
            let mut rounded = slots.clone();
            for time in &times {
                let touched =
                    self.period_times.iter().enumerate().filter(|(_, at)| at.0 < time.end && time.begin < at.1);
                for (period, _) in touched {
                    bits(time.days.into()).for_each(|day| rounded.insert(days, time.terms, Start::new(day, period)));
                }
            }
            (rounded, Closures { slots, times })
        });
        rooms.unzip()
    }

    /// Without days it is every day, without a start from the morning, and without a length until the night.
    fn closure(&self, pattern: ResolvedPattern) -> Option<MeetingTime> {
        let start = pattern.start.unwrap_or(0);
        let minutes = if self.problem.clock {
            (start, pattern.length.map_or(limits::MINUTES_A_DAY, |length| start + length))
        } else {
            let last = pattern.length.and_then(|length| self.period_times.get(usize::from(start + length) - 1));
            (self.period_times.get(usize::from(start))?.0, last.or(self.period_times.last())?.1)
        };
        let every_day = u32::MAX.checked_shr(32 - self.problem.days.len().min(32) as u32)?;
        Some(MeetingTime::stretch(pattern.days.unwrap_or(every_day), minutes, pattern.terms.unwrap_or(TermSet::MAX)))
    }
}
