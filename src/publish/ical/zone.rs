//! The VTIMEZONE component. Changes of offset are written as yearly rules, which is all that Outlook reads.

use jiff::Timestamp;
use jiff::civil::{self, DateTime};
use jiff::tz::{Dst, Offset, TimeZone};

use super::lines::Lines;
use super::{Schedule, local};

/// Years enough for a rule's date to fall on each of its seven days.
const LOOK_AHEAD: i16 = 13;
const WEEKDAYS: [&str; 7] = ["MO", "TU", "WE", "TH", "FR", "SA", "SU"];

/// One change of offset, in each of some years.
struct Observance {
    before: Offset,
    after: Offset,
    is_daylight: bool,
    name: String,
    /// The clock's reading just before it is changed.
    onsets: Vec<DateTime>,
}

pub(super) fn write(lines: &mut Lines, schedule: &Schedule) {
    let (zone, last_year) = (&schedule.zone, schedule.last.year());
    let new_year = |year: i16| {
        TimeZone::UTC.to_timestamp(civil::date(year.min(9_998), 1, 1).into()).unwrap_or(Timestamp::UNIX_EPOCH)
    };
    let (from, horizon) = (new_year(schedule.first.year() - 1), new_year(last_year + LOOK_AHEAD + 1));
    let mut changes: Vec<_> =
        zone.following(from).map(|it| it.timestamp()).take_while(|&moment| moment < horizon).collect();
    // Some observance must be in force before the first class.
    if changes.first().is_none_or(|&first| first >= new_year(schedule.first.year())) {
        changes.insert(0, from);
    }
    let (mut observances, mut before) = (Vec::<Observance>::new(), zone.to_offset(from));
    for moment in changes {
        let (info, onset) = (zone.to_offset_info(moment), before.to_datetime(moment));
        let (after, is_daylight, name) = (info.offset(), info.dst() == Dst::Yes, info.abbreviation().to_owned());
        let is_same = |known: &&mut Observance| (known.before, known.after, &known.name) == (before, after, &name);
        match observances.iter_mut().rfind(is_same).filter(|known| known.goes_on(onset)) {
            Some(known) => known.onsets.push(onset),
            None => observances.push(Observance { before, after, is_daylight, name, onsets: vec![onset] }),
        }
        before = after;
    }
    lines.put("BEGIN", "VTIMEZONE");
    lines.put("TZID", schedule.zone_name());
    for observance in observances.iter().filter(|observance| observance.onsets[0].year() <= last_year + 1) {
        observance.write(lines, last_year + LOOK_AHEAD);
    }
    lines.put("END", "VTIMEZONE");
}

impl Observance {
    fn goes_on(&self, onset: DateTime) -> bool {
        let last = self.onsets[self.onsets.len() - 1];
        let when = |onset: DateTime| (onset.month(), onset.weekday(), onset.time());
        onset.year() == last.year() + 1
            && when(onset) == when(last)
            && self.onsets.iter().all(|known| (known.day() - onset.day()).abs() < 7)
    }

    /// The last such weekday of the month, or its first to fourth, or else the one within seven dates.
    fn day(&self) -> String {
        let (first, onsets) = (self.onsets[0], || self.onsets.iter());
        let weekday = WEEKDAYS[first.weekday().to_monday_zero_offset() as usize];
        let week = |onset: &DateTime| (onset.day() + 6) / 7;
        if onsets().all(|onset| onset.day() + 7 > onset.days_in_month()) {
            format!("BYDAY=-1{weekday}")
        } else if onsets().all(|onset| week(onset) == week(&first)) {
            format!("BYDAY={}{weekday}", week(&first))
        } else {
            let earliest = onsets().map(|onset| onset.day()).min().unwrap_or(1);
            let dates: Vec<String> = (earliest..(earliest + 7).min(32)).map(|date| date.to_string()).collect();
            format!("BYDAY={weekday};BYMONTHDAY={}", dates.join(","))
        }
    }

    fn write(&self, lines: &mut Lines, horizon: i16) {
        let (first, last) = (self.onsets[0], self.onsets[self.onsets.len() - 1]);
        let component = if self.is_daylight { "DAYLIGHT" } else { "STANDARD" };
        lines.put("BEGIN", component);
        lines.put("DTSTART", &local(first));
        if first < last {
            let end = self.before.to_timestamp(last).ok().filter(|_| last.year() < horizon);
            let until = end.map(|end| format!(";UNTIL={}Z", local(Offset::UTC.to_datetime(end)))).unwrap_or_default();
            lines.put("RRULE", &format!("FREQ=YEARLY;BYMONTH={};{}{until}", first.month(), self.day()));
        }
        lines.put("TZOFFSETFROM", &offset(self.before));
        lines.put("TZOFFSETTO", &offset(self.after));
        lines.text("TZNAME", &self.name);
        lines.put("END", component);
    }
}

fn offset(offset: Offset) -> String {
    let minutes = offset.seconds().abs() / 60;
    format!("{}{:02}{:02}", if offset.is_negative() { '-' } else { '+' }, minutes / 60, minutes % 60)
}
