//! A calendar that is whole, and the dates on which it has classes.

use std::collections::{BTreeMap, BTreeSet};

use jiff::ToSpan;
use jiff::civil::Date;
use jiff::tz::TimeZone;

use super::checks::Checks;
use crate::model::calendar::{Calendar, Time, Weeks};
use crate::model::{Problem, TermSet};
use crate::notice::{Errors, Notice};
use crate::publish::messages::NO_CALENDAR;

pub(super) struct Stretch {
    pub term: usize,
    pub first: Date,
    pub last: Date,
    pub weeks: Option<Weeks>,
}

impl Stretch {
    fn holds(&self, date: Date) -> bool {
        let since_monday = (date - self.first).get_days() + i32::from(self.first.weekday().to_monday_zero_offset());
        let week = if since_monday / 7 % 2 == 0 { Weeks::Odd } else { Weeks::Even };
        (self.first..=self.last).contains(&date) && self.weeks.is_none_or(|weeks| weeks == week)
    }
}

pub(in crate::publish) struct Schedule {
    pub(super) zone: TimeZone,
    /// Each period's start and end.
    pub(super) times: Vec<(Time, Time)>,
    pub(super) first: Date,
    pub(super) last: Date,
    /// For each of the problem's days, the dates that have its classes, with the terms that run then.
    dates: Vec<Vec<(Date, TermSet)>>,
    weekdays: Vec<u32>,
}

impl Schedule {
    /// Gives everything that is missing or out of order at once.
    pub fn new(problem: &Problem) -> Result<Self, Errors> {
        let Some(calendar) = problem.calendar.as_ref().filter(|&calendar| *calendar != Calendar::default()) else {
            return Err(Notice::new(NO_CALENDAR).at_path("calendar").into());
        };
        let mut checks = Checks { problem, calendar, errors: Vec::new() };
        let (times, stretches, holidays) = (checks.times(), checks.stretches(), checks.holidays());
        let make_up_days: BTreeMap<Date, usize> = checks.make_up_days(&stretches);
        let (zone, weekdays, extent) = (checks.zone(), checks.weekdays(), checks.extent(&stretches));
        let (Some(zone), Some(weekdays), Some((first, last)), true) =
            (zone, weekdays, extent, checks.errors.is_empty())
        else {
            return Err(Errors(checks.errors));
        };
        let mut dates = vec![Vec::new(); weekdays.len()];
        for date in first.series(1.day()).take_while(|&date| date <= last) {
            let own = weekdays.iter().position(|&weekday| weekday == weekday_of(date));
            let own = own.filter(|_| !holidays.iter().any(|holiday| holiday.contains(&date)));
            if let Some(day) = make_up_days.get(&date).copied().or(own) {
                let running = stretches.iter().filter(|stretch| stretch.holds(date));
                dates[day].push((date, running.fold(0, |terms, stretch| terms | 1 << stretch.term)));
            }
        }
        Ok(Self { zone, times, first, last, dates, weekdays })
    }

    pub(super) fn zone_name(&self) -> &str {
        self.zone.iana_name().unwrap_or("UTC")
    }

    /// When a class of this day is held in these terms: on its own weekday, and on others.
    pub(super) fn dates(&self, day: usize, terms: TermSet) -> (BTreeSet<Date>, BTreeSet<Date>) {
        let held = self.dates[day].iter().filter(|(_, running)| running & terms != 0);
        held.map(|&(date, _)| date).partition(|&date| weekday_of(date) == self.weekdays[day])
    }
}

fn weekday_of(date: Date) -> u32 {
    date.weekday().to_monday_one_offset().unsigned_abs().into()
}
