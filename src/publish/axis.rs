//! The rows of a published week: its periods, or the hours of the day where classes go by the clock.

use std::ops::Range;

use super::edition::{Edition, PublishedMeeting};

pub(super) struct Row {
    pub label: String,
    /// A period's times, if the calendar has them.
    pub times: Option<String>,
    /// The periods that must all be closed for it to be.
    pub periods: u64,
    pub before_break: bool,
}

impl Row {
    pub fn heading(&self) -> String {
        self.times.as_ref().map_or_else(|| self.label.clone(), |times| format!("{}\n{times}", self.label))
    }
}

/// "9:00".
pub(super) fn clock(minute: u16) -> String {
    format!("{}:{:02}", minute / 60, minute % 60)
}

impl Edition<'_> {
    /// From the hour of the first start until every class has ended.
    pub fn hours(&self) -> Option<Range<u16>> {
        let (first, last) = (self.index.clock.first()?, self.index.clock.last()?);
        let ends = self.meetings.iter().flatten().filter_map(|&meeting| Some(self.minutes(meeting)?.1));
        Some(first / 60..ends.fold(last + 1, u16::max).div_ceil(60))
    }

    pub fn rows(&self) -> Vec<Row> {
        let starts = &self.index.clock;
        let period = |(period, label): (usize, &String)| Row {
            label: label.clone(),
            times: self.period_times(period..period + 1),
            periods: 1 << period,
            before_break: self.index.breaks >> period & 1 == 1,
        };
        let hour = |hour: u16| {
            let first = starts.partition_point(|&start| start <= hour * 60).saturating_sub(1);
            let periods = first..starts.partition_point(|&start| start < (hour + 1) * 60);
            let periods = periods.fold(0, |all, period| all | 1 << period);
            Row { label: clock(hour * 60), times: None, periods, before_break: false }
        };
        match self.hours() {
            Some(hours) => hours.map(hour).collect(),
            None => self.problem.periods.iter().enumerate().map(period).collect(),
        }
    }

    /// The rows that a meeting reaches into.
    pub fn rows_of(&self, meeting: PublishedMeeting) -> Range<usize> {
        let Some((start, end)) = self.minutes(meeting) else { return meeting.periods() };
        let first = self.index.clock[0] / 60;
        usize::from(start / 60 - first)..usize::from(end.div_ceil(60) - first)
    }

    /// Its start and end since midnight, where classes go by the clock.
    pub fn minutes(&self, meeting: PublishedMeeting) -> Option<(u16, u16)> {
        self.index.clock_times(meeting.course, meeting.start).map(|(start, end)| (start.minutes(), end.minutes()))
    }

    /// "3", "3–4" for a double, or "9:00–10:15".
    pub fn when(&self, meeting: PublishedMeeting) -> String {
        match self.minutes(meeting) {
            Some((start, end)) => format!("{}–{}", clock(start), clock(end)),
            None => self.period_label(meeting.periods()),
        }
    }

    /// "Mon 3".
    pub fn day_and_time(&self, meeting: PublishedMeeting) -> String {
        format!("{} {}", self.problem.days[meeting.start.day()], self.when(meeting))
    }

    /// "09:00–10:30", if the calendar says.
    pub fn period_times(&self, periods: Range<usize>) -> Option<String> {
        let times = &self.problem.calendar.as_ref()?.periods;
        Some(format!("{}–{}", times.get(periods.start)?.start?, times.get(periods.end - 1)?.end?))
    }

    pub fn period_label(&self, periods: Range<usize>) -> String {
        match &self.problem.periods[periods] {
            [first, .., last] => format!("{first}–{last}"),
            labels => labels.concat(),
        }
    }

    /// What heads the rows.
    pub fn axis_name(&self) -> &'static str {
        if self.problem.clock { self.words.time } else { self.words.period }
    }
}
