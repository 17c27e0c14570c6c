//! The VTIMEZONE component: every change of offset around the terms.

use jiff::tz::{Dst, Offset, TimeZone};
use jiff::{Timestamp, civil};

use super::lines::Lines;
use super::{Schedule, local};

pub(super) fn write(lines: &mut Lines, schedule: &Schedule) {
    let zone = &schedule.zone;
    // A whole year on each side, so that readers see both summer and winter time.
    let new_year = |year| TimeZone::UTC.to_timestamp(civil::date(year, 1, 1).into()).unwrap_or(Timestamp::UNIX_EPOCH);
    let (from, to) = (new_year(schedule.first.year() - 1), new_year(schedule.last.year() + 2));
    lines.put("BEGIN", "VTIMEZONE");
    lines.put("TZID", schedule.zone_name());
    let mut before = zone.to_offset(from);
    let changes = zone.following(from).map(|change| change.timestamp()).take_while(|&moment| moment < to);
    for moment in std::iter::once(from).chain(changes) {
        let after = zone.to_offset_info(moment);
        let component = if after.dst() == Dst::Yes { "DAYLIGHT" } else { "STANDARD" };
        lines.put("BEGIN", component);
        // The clock's reading just before it is changed.
        lines.put("DTSTART", &local(before.to_datetime(moment)));
        lines.put("TZOFFSETFROM", &offset(before));
        lines.put("TZOFFSETTO", &offset(after.offset()));
        lines.text("TZNAME", after.abbreviation());
        lines.put("END", component);
        before = after.offset();
    }
    lines.put("END", "VTIMEZONE");
}

fn offset(offset: Offset) -> String {
    let minutes = offset.seconds().abs() / 60;
    format!("{}{:02}{:02}", if offset.is_negative() { '-' } else { '+' }, minutes / 60, minutes % 60)
}
