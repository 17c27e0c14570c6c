//! The times that online forms put on their rows, in whichever country's order.

use jiff::SignedDuration;
use jiff::civil::{Date, Time};
use jiff::tz::Offset;

use super::header::Header;
use super::messages::{BAD_TIME, MONTH_FIRST};
use crate::formats::spreadsheet::Row;
use crate::import::Sheet;
use crate::import::words::names::plain;
use crate::notice::Notice;
use crate::wishes::stamp::Stamp;

const MONTHS: [&str; 12] = ["jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec"];

pub(super) struct Times {
    column: usize,
    day_first: bool,
}

impl Times {
    /// Whether 2/11 is in November shows in the whole column: every date must exist, and exports run in order.
    pub fn new(header: &Header, column: usize, warnings: &mut Vec<Notice>) -> Self {
        let reading = |day_first| {
            let stamps = header.answer_rows().filter_map(|row| stamp(row.cell(column).text(), day_first));
            stamps.map(|stamp| stamp.clock).collect::<Vec<_>>()
        };
        let (month_first, day_first) = (reading(false), reading(true));
        let merit = |clocks: &[_]| (clocks.len(), clocks.is_sorted());
        if month_first != day_first && merit(&month_first) == merit(&day_first) {
            warnings.push(Notice::new(MONTH_FIRST).at(header.place(column)));
        }
        Self { column, day_first: merit(&day_first) > merit(&month_first) }
    }

    pub fn of(&self, sheet: &Sheet, row: &Row) -> Result<Option<Stamp>, Notice> {
        let text = row.cell(self.column).text();
        let unreadable = || Notice::new(BAD_TIME).with("text", text).at(sheet.cell_place(row, self.column));
        (!text.is_empty()).then(|| stamp(text, self.day_first).ok_or_else(unreadable)).transpose()
    }
}

fn stamp(text: &str, day_first: bool) -> Option<Stamp> {
    if let Some(stamp) = Stamp::from_iso(text) {
        return Some(stamp);
    }
    let text = plain(text);
    if let Some(serial) = text.parse().ok().filter(|days| (30_000.0..80_000.0).contains(days)) {
        let elapsed = SignedDuration::from_secs(f64::round(serial * 86_400.0) as i64);
        let clock = Date::constant(1899, 12, 30).at(0, 0, 0, 0).checked_add(elapsed).ok()?;
        return Some(Stamp { clock, offset: None });
    }
    let zoned = text.split_once("gmt").or_else(|| text.split_once("utc"));
    let (text, zone) = zoned.map_or((text.as_str(), None), |(local, zone)| (local, Some(zone)));
    let mut parts = numbers(text)?;
    let has_word = |word: &str| text.split(|c: char| !c.is_ascii_alphabetic()).any(|own| own.starts_with(word));
    let named_month = MONTHS.iter().position(|month| has_word(month));
    parts.splice(0..0, named_month.map(|nth| nth as i16 + 1));
    let (&[first, second, third], clock) = parts.split_first_chunk()?;
    let (year, month, day) = match named_month {
        Some(_) if second > 31 => (second, first, third),
        None if first > 31 => (first, second, third),
        None if day_first || text.split(' ').next()?.contains('.') => (third, second, first),
        _ => (third, first, second),
    };
    let date = Date::new(if year < 100 { year + 2000 } else { year }, month.try_into().ok()?, day.try_into().ok()?);
    let part = |nth: usize| i8::try_from(clock.get(nth).copied().unwrap_or(0)).ok();
    let says = |english: &str, japanese| text.replace('.', "").contains(english) || text.contains(japanese);
    let hour = match part(0)? {
        hour @ ..12 if says("pm", "午後") => hour + 12,
        12 if says("am", "午前") => 0,
        hour => hour,
    };
    let time = Time::new(hour, part(1)?, part(2)?, 0).ok()?;
    Some(Stamp { clock: date.ok()?.to_datetime(time), offset: zone.and_then(offset) })
}

fn numbers(text: &str) -> Option<Vec<i16>> {
    text.split(|c: char| !c.is_ascii_digit()).filter(|digits| !digits.is_empty()).map(|n| n.parse().ok()).collect()
}

/// What follows GMT: nothing, `+9`, `-03:30` or `+0900`.
fn offset(text: &str) -> Option<Offset> {
    let minutes = match numbers(text)?[..] {
        [] => 0,
        [both] if both >= 100 => i32::from(both / 100 * 60 + both % 100),
        [hours] => i32::from(hours) * 60,
        [hours, minutes, ..] => i32::from(hours) * 60 + i32::from(minutes),
    };
    Offset::from_seconds(minutes * if text.contains('-') { -60 } else { 60 }).ok()
}

#[cfg(test)]
mod tests {
    #[test]
    fn times_are_read_as_forms_write_them() {
        let read = |text| super::stamp(text, false).map(|stamp| stamp.iso());
        for text in [
            "2026/11/02 17:14:05",
            "2026-11-02 17:14:05",
            "11/2/26 5:14:05 PM",
            "02.11.2026 17:14:05",
            "2026年11月2日 午後5時14分5秒",
            "Nov 2, 2026 5:14:05 p.m.",
            "2 November 2026 17:14:05",
            "46328.718113426",
        ] {
            assert_eq!(read(text).as_deref(), Some("2026-11-02T17:14:05"), "{text}");
        }
        assert_eq!(read("2026/11/02 12:14:05 午前 GMT+9").as_deref(), Some("2026-11-02T00:14:05+09:00"));
        assert_eq!([read("yesterday"), read("2026/2/30 9:00"), read("9:14")], [None, None, None]);
    }
}
