//! Times of day and dates, as they are typed.

use jiff::civil::Date;

use super::names::plain;

const NOON: u32 = 720;
/// Without "am" or "pm", an hour before this is in the afternoon.
const FIRST_HOUR: u32 = 7;

/// A time as written, which may leave open whether it is before noon.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Clock {
    pub minutes: u32,
    pub is_sure: bool,
}

impl Clock {
    pub fn of_hour(hour: u32) -> Self {
        Self { minutes: 60 * hour, is_sure: !(1..=12).contains(&hour) }
    }
}

/// The minutes at which a class begins and ends. `1:00-2:15pm` and `11:30-1:00` are in the daytime.
pub(crate) fn settled(start: Clock, end: Option<Clock>) -> (u32, Option<u32>) {
    let is_later = match end {
        _ if start.is_sure => false,
        Some(end) if end.is_sure => start.minutes + NOON < end.minutes,
        _ => start.minutes < 60 * FIRST_HOUR,
    };
    let begins = start.minutes + if is_later { NOON } else { 0 };
    let ends = end.map(|end| match end.minutes {
        0 if begins > NOON => 2 * NOON,
        minutes if !end.is_sure && minutes <= begins => minutes + NOON,
        minutes => minutes,
    });
    (begins, ends)
}

pub(crate) fn digits(text: &str) -> Option<(u32, &str)> {
    let rest = text.trim_start_matches(|c: char| c.is_ascii_digit());
    (rest.len() < text.len()).then(|| (text[..text.len() - rest.len()].parse().unwrap_or(u32::MAX), rest))
}

fn two_digits(text: &str) -> Option<(u32, &str)> {
    digits(text).filter(|(_, rest)| text.len() - rest.len() == 2)
}

fn word_end<'a>(text: &'a str, word: &str) -> Option<&'a str> {
    text.strip_prefix(word).filter(|rest| !rest.starts_with(|c: char| c.is_ascii_alphabetic()))
}

/// The time that a text in lower case begins with, and the rest. `0800` and `8.30` count only if one `is_expected`.
pub(crate) fn leading_clock(text: &str, is_expected: bool) -> Option<(Clock, &str)> {
    if let Some(rest) = word_end(text, "noon") {
        return Some((Clock { minutes: NOON, is_sure: true }, rest));
    }
    let halves = [("午前", false), ("午後", true), ("오전", false), ("오후", true), ("上午", false), ("下午", true)];
    let led = halves.iter().find_map(|&(word, is_pm)| Some((is_pm, text.strip_prefix(word)?.trim_start())));
    let text = led.map_or(text, |(_, rest)| rest);
    let (number, rest) = digits(text)?;
    let length = text.len() - rest.len();
    let marked = |mark| rest.strip_prefix(mark);
    let hours = marked("時").or(marked("시")).filter(|rest| !rest.starts_with(['限', '間', '간']));
    let (hour, minute, rest, is_clear) = if let Some((minute, rest)) = marked(":").and_then(two_digits) {
        (number, minute, rest.strip_prefix(':').and_then(two_digits).map_or(rest, |(_, rest)| rest), true)
    } else if let Some((minute, rest)) = marked(".").and_then(two_digits) {
        (number, minute, rest, is_expected)
    } else if let Some(rest) = word_end(rest, "h").or(hours) {
        let (minute, rest) = two_digits(rest).or(rest.strip_prefix('半').map(|rest| (30, rest))).unwrap_or((0, rest));
        (number, minute, rest.trim_start_matches(['分', '분']), true)
    } else if matches!(length, 3 | 4) {
        (number / 100, number % 100, rest, is_expected && (number % 5 == 0 || number % 10 == 9))
    } else {
        (number, 0, rest, false)
    };
    let marks = [("a.m.", false), ("p.m.", true), ("am", false), ("pm", true)];
    let spaced = marks.iter().find_map(|&(word, is_pm)| Some((is_pm, word_end(rest.trim_start_matches(' '), word)?)));
    let letter = |&(word, is_pm): &(&str, bool)| Some((is_pm, word_end(rest, word)?));
    let letter = [("a", false), ("p", true)].iter().find_map(letter).filter(|_| is_clear);
    let trailing = spaced.or(letter);
    let is_pm = trailing.map(|(is_pm, _)| is_pm).or(led.filter(|_| is_clear).map(|(is_pm, _)| is_pm));
    if hour > 24 || minute > 59 || !is_clear && is_pm.is_none() {
        return None;
    }
    let rest = trailing.map_or(rest, |(_, rest)| rest);
    let rest = ["uhr", "hrs", "h"].iter().find_map(|word| word_end(rest.trim_start(), word)).unwrap_or(rest);
    let clock = match is_pm.filter(|_| hour <= 12) {
        Some(is_pm) => Clock { minutes: 60 * (hour % 12) + if is_pm { NOON } else { 0 }, is_sure: true },
        None => Clock::of_hour(hour),
    };
    Some((Clock { minutes: clock.minutes + minute, ..clock }, rest))
}

/// The three numbers of the date that a text begins with, and the rest.
pub(super) fn leading_date(text: &str) -> Option<([u32; 3], &str)> {
    let (first, rest) = digits(text)?;
    let mark = rest.chars().next().filter(|mark| "/-.年".contains(*mark))?;
    let (second, rest) = digits(&rest[mark.len_utf8()..])?;
    let (third, rest) = digits(rest.strip_prefix(if mark == '年' { '月' } else { mark })?)?;
    let is_year = |number| (1899..2200).contains(&number);
    let has_short_year = mark == '/' && (15..60).contains(&third);
    let is_date = second <= 31 && (is_year(first) && third <= 31 || first <= 31 && (is_year(third) || has_short_year));
    is_date.then(|| ([first, second, third], rest.trim_start_matches('日')))
}

/// The numbers of each date in a cell.
pub(crate) fn dates_in(text: &str) -> Vec<[u32; 3]> {
    let (text, mut dates) = (plain(text), Vec::new());
    let mut rest = text.as_str();
    while let Some(at) = rest.find(|c: char| c.is_ascii_digit()) {
        let date = leading_date(&rest[at..]);
        dates.extend(date.map(|(date, _)| date));
        rest = date.map(|(_, rest)| rest).or(digits(&rest[at..]).map(|(_, rest)| rest)).unwrap_or_default();
    }
    dates
}

/// Whether a column's dates put the day before the month: some must, or none forbids it and they have dots.
pub(crate) fn has_days_first<'a>(texts: impl Iterator<Item = &'a str>) -> bool {
    let (mut must, mut cannot, mut has_dots) = (false, false, false);
    for text in texts {
        for [first, second, _] in dates_in(text).into_iter().filter(|date| date[0] <= 31) {
            (must, cannot, has_dots) = (must || first > 12, cannot || second > 12, has_dots || text.contains('.'));
        }
    }
    !cannot && (must || has_dots)
}

pub(crate) fn date_of([first, second, third]: [u32; 3], has_days_first: bool) -> Option<Date> {
    let (year, month, day) = match first {
        32.. => (first, second, third),
        _ if has_days_first => (third, second, first),
        _ => (third, first, second),
    };
    Date::new((if year < 100 { year + 2000 } else { year }) as i16, month as i8, day as i8).ok()
}
