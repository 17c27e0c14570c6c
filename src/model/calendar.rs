//! The clock times and dates behind the week. The solver ignores them.
//!
//! Any part may be missing, because people fill it in bit by bit. Writing a calendar file checks that it is whole.

use std::fmt;

use serde::{Serialize, Serializer};

use super::problem::is_default;

#[derive(Clone, Debug, Default, PartialEq, Serialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(test, derive(ts_rs::TS))]
pub(crate) struct Calendar {
    /// An IANA name, such as `Asia/Tokyo`.
    #[serde(skip_serializing_if = "is_default")]
    pub time_zone: Option<String>,
    /// For each of the problem's days, 1 (Monday) to 7. Needed only where the labels do not say.
    #[serde(skip_serializing_if = "is_default")]
    pub weekdays: Vec<u32>,
    /// In the order of the problem's periods.
    #[serde(skip_serializing_if = "is_default")]
    pub periods: Vec<PeriodTimes>,
    #[serde(skip_serializing_if = "is_default")]
    pub terms: Vec<TermDates>,
    #[serde(skip_serializing_if = "is_default")]
    pub holidays: Vec<Holiday>,
    #[serde(skip_serializing_if = "is_default")]
    pub make_up_days: Vec<MakeUpDay>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub(crate) struct PeriodTimes {
    #[serde(skip_serializing_if = "is_default")]
    pub start: Option<Time>,
    #[serde(skip_serializing_if = "is_default")]
    pub end: Option<Time>,
}

/// A stretch of teaching, both ends included. A term may have several.
#[derive(Clone, Debug, Default, PartialEq, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub(crate) struct TermDates {
    /// Left out where the problem has no terms.
    #[serde(skip_serializing_if = "is_default")]
    pub term: Option<String>,
    #[serde(skip_serializing_if = "is_default")]
    pub start: Option<Date>,
    #[serde(skip_serializing_if = "is_default")]
    pub end: Option<Date>,
    #[serde(skip_serializing_if = "is_default")]
    pub weeks: Option<Weeks>,
}

/// Every other week. Week 1 is the one, Monday to Sunday, that holds the term's start.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[serde(rename_all = "lowercase")]
#[cfg_attr(test, derive(ts_rs::TS))]
pub(crate) enum Weeks {
    Odd,
    Even,
}

/// Days without classes: `start` alone, or up to and including `end`.
#[derive(Clone, Debug, Default, PartialEq, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub(crate) struct Holiday {
    #[serde(skip_serializing_if = "is_default")]
    pub name: Option<String>,
    #[serde(skip_serializing_if = "is_default")]
    pub start: Option<Date>,
    #[serde(skip_serializing_if = "is_default")]
    pub end: Option<Date>,
}

/// A date that has the classes of one of the problem's days instead of its own.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub(crate) struct MakeUpDay {
    #[serde(skip_serializing_if = "is_default")]
    pub date: Option<Date>,
    pub day: u32,
}

/// A day that exists, from 1970 to 2999.
/// Written `2027-04-08`.
#[derive(Clone, Copy, Debug, PartialEq)]
#[cfg_attr(test, derive(ts_rs::TS), ts(rename = "IsoDate", type = "string"))]
pub(crate) struct Date {
    pub year: u16,
    pub month: u16,
    pub day: u16,
}

impl Date {
    /// Reads `2027-04-08` or `2027/4/8`.
    pub fn parse(text: &str) -> Option<Self> {
        let &[year @ 1970..=2999, month, day] = numbers(text, b"-/")?.as_slice() else { return None };
        let last = match month {
            2 => 28 + u16::from(year % 4 == 0 && (year % 100 != 0 || year % 400 == 0)),
            4 | 6 | 9 | 11 => 30,
            1..=12 => 31,
            _ => return None,
        };
        (1..=last).contains(&day).then_some(Self { year, month, day })
    }
}

/// Written `09:00`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[cfg_attr(test, derive(ts_rs::TS), ts(rename = "ClockTime", type = "string"))]
pub(crate) struct Time {
    pub hour: u16,
    pub minute: u16,
}

impl Time {
    pub fn from_minutes(minutes: u16) -> Self {
        Self { hour: minutes / 60, minute: minutes % 60 }
    }

    /// Since midnight.
    pub fn minutes(self) -> u16 {
        self.hour * 60 + self.minute
    }

    /// Reads `09:00`, `9:00` or `09:00:00`.
    pub fn parse(text: &str) -> Option<Self> {
        match *numbers(text, b":")?.as_slice() {
            [hour @ 0..24, minute @ 0..60] | [hour @ 0..24, minute @ 0..60, 0] => Some(Self { hour, minute }),
            _ => None,
        }
    }
}

fn numbers(text: &str, separators: &[u8]) -> Option<Vec<u16>> {
    let mut numbers = Vec::new();
    for digits in text.trim().as_bytes().split(|byte| separators.contains(byte)) {
        if !(1..=4).contains(&digits.len()) || !digits.iter().all(u8::is_ascii_digit) {
            return None;
        }
        numbers.push(digits.iter().fold(0, |number, digit| number * 10 + u16::from(digit - b'0')));
    }
    Some(numbers)
}

impl fmt::Display for Date {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}-{:02}-{:02}", self.year, self.month, self.day)
    }
}

impl fmt::Display for Time {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:02}:{:02}", self.hour, self.minute)
    }
}

impl Serialize for Date {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(self)
    }
}

impl Serialize for Time {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(self)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_real_dates_with_the_year_first_are_read() {
        assert_eq!(Date::parse("2028/2/29").unwrap().to_string(), "2028-02-29");
        for text in ["2027-02-29", "2100-02-29", "2027-04-31", "2027-13-01", "8/4/2027", "27-04-08", "2027-04", ""] {
            assert_eq!(Date::parse(text), None, "{text}");
        }
    }

    #[test]
    fn times_are_on_the_24_hour_clock() {
        assert_eq!(Time::parse(" 9:05:00").unwrap().to_string(), "09:05");
        for text in ["24:00", "9:60", "1:00 pm", "9", "9:00:30", "9:"] {
            assert_eq!(Time::parse(text), None, "{text}");
        }
    }
}
