//! When an answer was given.

use std::cmp::Ordering;
use std::fmt;

use jiff::civil::DateTime;
use jiff::fmt::temporal::Pieces;
use jiff::tz::Offset;
use jiff::{SignedDuration, Timestamp};

/// The time on the teacher's clock. Online forms seldom tell their offset from UTC.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Stamp {
    pub clock: DateTime,
    pub offset: Option<Offset>,
}

impl Stamp {
    pub fn from_unix(milliseconds: i64, offset_minutes: i32) -> Option<Self> {
        let offset = Offset::from_seconds(offset_minutes.checked_mul(60)?).ok()?;
        Some(Self { clock: offset.to_datetime(Timestamp::from_millisecond(milliseconds).ok()?), offset: Some(offset) })
    }

    pub fn from_iso(text: &str) -> Option<Self> {
        let pieces = Pieces::parse(text).ok()?;
        let clock = pieces.date().to_datetime(pieces.time().unwrap_or_default());
        Some(Self { clock, offset: pieces.to_numeric_offset() })
    }

    pub fn iso(self) -> String {
        let pieces = Pieces::from(self.clock);
        self.offset.map_or(pieces.clone(), |offset| pieces.with_offset(offset)).to_string()
    }

    /// A time without an offset is taken to be in the other's zone.
    pub fn compare(self, other: Self) -> Ordering {
        self.since_epoch(other.offset).cmp(&other.since_epoch(self.offset))
    }

    pub fn since_epoch(self, assumed: Option<Offset>) -> SignedDuration {
        let offset = self.offset.or(assumed).unwrap_or(Offset::UTC);
        self.clock.duration_since(DateTime::constant(1970, 1, 1, 0, 0, 0, 0)) - offset.duration_since(Offset::UTC)
    }
}

impl fmt::Display for Stamp {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} {:02}:{:02}", self.clock.date(), self.clock.hour(), self.clock.minute())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn zones_count_where_both_are_known() {
        let compare = |a, b| Stamp::from_iso(a).unwrap().compare(Stamp::from_iso(b).unwrap());
        assert_eq!(compare("2026-11-02T09:00+09:00", "2026-11-02T02:00+01:00"), Ordering::Less);
        assert_eq!(compare("2026-11-02T09:00+09:00", "2026-11-02T02:00"), Ordering::Greater);
        assert_eq!(Stamp::from_unix(1_500, 540).unwrap().iso(), "1970-01-01T09:00:01.5+09:00");
    }
}
