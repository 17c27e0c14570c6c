//! Takes each part from the problem's calendar, keeping an error for whatever is missing or out of order.

use std::collections::BTreeMap;
use std::ops::RangeInclusive;

use jiff::civil::{self, Date};
use jiff::tz::TimeZone;

use super::schedule::Stretch;
use crate::import::words::weekday_of;
use crate::model::calendar::{self, Calendar, PeriodTimes, Time};
use crate::model::{Problem, limits};
use crate::notice::Notice;
use crate::publish::messages::*;

/// From the first day of classes to the last. More is a mistyped year.
const MOST_YEARS: i32 = 2;

pub(super) struct Checks<'a> {
    pub problem: &'a Problem,
    pub calendar: &'a Calendar,
    pub errors: Vec<Notice>,
}

impl Checks<'_> {
    fn fail<T>(&mut self, path: &str, notice: Notice) -> Option<T> {
        if self.errors.len() < limits::NOTICES {
            self.errors.push(notice.at_path(format!("calendar.{path}")));
        }
        None
    }

    pub fn zone(&mut self) -> Option<TimeZone> {
        let name = self.calendar.time_zone.as_deref().unwrap_or_default().trim();
        let notice = Notice::new(if name.is_empty() { NO_TIME_ZONE } else { UNKNOWN_TIME_ZONE }).with("name", name);
        TimeZone::get(name).ok().filter(|zone| !zone.is_unknown()).or_else(|| self.fail("timeZone", notice))
    }

    /// From 1 for Monday.
    pub fn weekdays(&mut self) -> Option<Vec<u32>> {
        let notice = Notice::new(UNKNOWN_WEEKDAYS).with_list("days", &self.problem.days);
        let stated = |day| self.calendar.weekdays.get(day).copied();
        let labels = self.problem.days.iter().enumerate();
        let weekdays: Option<Vec<u32>> =
            labels.map(|(day, label)| stated(day).or(weekday_of(label).map(|nth| nth as u32 + 1))).collect();
        let differ = |weekdays: &Vec<u32>| (0..weekdays.len()).all(|day| !weekdays[..day].contains(&weekdays[day]));
        weekdays.filter(differ).or_else(|| self.fail("weekdays", notice))
    }

    /// None where classes go by the clock, as each then has times of its own.
    pub fn times(&mut self) -> Vec<(Time, Time)> {
        if self.problem.clock {
            return Vec::new();
        }
        let (mut times, mut missing) = (Vec::<(Time, Time)>::new(), Vec::new());
        for (period, label) in self.problem.periods.iter().enumerate() {
            let Some(&PeriodTimes { start: Some(start), end: Some(end) }) = self.calendar.periods.get(period) else {
                missing.push(label);
                continue;
            };
            let overlap = times.last().filter(|&&(_, before)| start < before).map(|last| (PERIODS_OVERLAP, last.1));
            if let Some((message, end)) = (end <= start).then_some((PERIOD_BACKWARDS, end)).or(overlap) {
                let notice = Notice::new(message).with("period", label).with("start", start).with("end", end);
                self.fail::<()>(&format!("periods[{period}]"), notice);
            }
            times.push((start, end));
        }
        if !missing.is_empty() {
            self.fail::<()>("periods", Notice::new(NO_PERIOD_TIMES).with_list("periods", missing));
        }
        times
    }

    pub fn stretches(&mut self) -> Vec<Stretch> {
        let names = &self.problem.terms;
        let mut stretches = Vec::new();
        // For each term, whether its entries so far have both dates.
        let mut dated = vec![None; names.len().max(1)];
        for (nth, entry) in self.calendar.terms.iter().enumerate() {
            let path = format!("terms[{nth}]");
            let named = names.iter().position(|name| Some(name) == entry.term.as_ref());
            let only = names.is_empty() || (names.len() == 1 && entry.term.is_none());
            let Some(term) = named.or(only.then_some(0)) else {
                let dates =
                    entry.term.iter().cloned().chain(entry.start.iter().chain(&entry.end).map(|it| it.to_string()));
                self.fail::<()>(
                    &path,
                    Notice::new(DATES_OF_NO_TERM).with_list("dates", dates).with_list("terms", names),
                );
                continue;
            };
            let ends = entry.start.zip(entry.end);
            dated[term] = Some(dated[term].unwrap_or(true) && ends.is_some());
            if let Some((first, last)) = ends.and_then(|(start, end)| self.in_order(&path, start, end)) {
                stretches.push(Stretch { term, first, last, weeks: entry.weeks });
            }
        }
        if dated.iter().any(|&dated| dated != Some(true)) {
            let missing = names.iter().zip(dated).filter(|&(_, dated)| dated != Some(true)).map(|(name, _)| name);
            let message = if names.is_empty() { NO_DATES } else { NO_TERM_DATES };
            self.fail::<()>("terms", Notice::new(message).with_list("terms", missing));
        }
        stretches
    }

    /// The first day of classes and the last. With no stretches, there is an error already.
    pub fn extent(&mut self, stretches: &[Stretch]) -> Option<(Date, Date)> {
        let (first, last) = (stretches.iter().map(|it| it.first).min()?, stretches.iter().map(|it| it.last).max()?);
        if (last - first).get_days() <= MOST_YEARS * 366 {
            return Some((first, last));
        }
        self.fail("terms", Notice::new(DATES_TOO_LONG).with("start", first).with("end", last).with("years", MOST_YEARS))
    }

    pub fn holidays(&mut self) -> Vec<RangeInclusive<Date>> {
        let holidays = self.calendar.holidays.iter().enumerate().filter_map(|(nth, holiday)| {
            let path = format!("holidays[{nth}]");
            let undated = Notice::new(HOLIDAY_WITHOUT_DATE).with("number", nth + 1);
            let start = holiday.start.or_else(|| self.fail(&path, undated))?;
            self.in_order(&path, start, holiday.end.unwrap_or(start)).map(|(first, last)| first..=last)
        });
        holidays.collect()
    }

    /// Each date, with the day whose classes it has.
    pub fn make_up_days(&mut self, stretches: &[Stretch]) -> BTreeMap<Date, usize> {
        let days = self.calendar.make_up_days.iter().enumerate().filter_map(|(nth, entry)| {
            let (path, day) = (format!("makeUpDays[{nth}]"), entry.day as usize);
            let date = entry.date.filter(|_| day < self.problem.days.len()).map(to_civil);
            let date = date.or_else(|| self.fail(&path, Notice::new(MAKE_UP_INCOMPLETE).with("number", nth + 1)))?;
            if stretches.iter().any(|stretch| (stretch.first..=stretch.last).contains(&date)) {
                return Some((date, day));
            }
            self.fail(&path, Notice::new(MAKE_UP_OUTSIDE).with("date", date))
        });
        days.collect()
    }

    fn in_order(&mut self, path: &str, start: calendar::Date, end: calendar::Date) -> Option<(Date, Date)> {
        let ends = Some((to_civil(start), to_civil(end))).filter(|(first, last)| first <= last);
        ends.or_else(|| self.fail(path, Notice::new(DATES_BACKWARDS).with("start", start).with("end", end)))
    }
}

fn to_civil(date: calendar::Date) -> Date {
    civil::date(date.year as i16, date.month as i8, date.day as i8)
}
