//! A teacher or group begins each day in its first open period, or on at most `value` days in the second.

use super::{Check, Definition, PersonWeek, WeekCheck};
use crate::notice::messages;

messages! {
    BROKEN = "maxLateStarts" {
        en: "{people} begins a day too late{terms}." / "",
        ja: "{people} の授業の始まりが遅すぎる日があります{terms}。" / "",
    }
}

pub(super) const RULE: Definition =
    Definition { message: BROKEN, check: Check::Week(WeekCheck::Weekly { count, mends: 1 }) };

fn count(week: &PersonWeek, most: u32) -> u32 {
    let (mut late, mut barely) = (0, 0);
    for lateness in week.days().map(|day| day.lateness()) {
        late += u32::from(lateness > 0);
        barely += u32::from(lateness == 1);
    }
    late - barely.min(most)
}

#[cfg(test)]
mod tests {
    use crate::score::rules::example::Example;

    #[test]
    fn max_late_starts() {
        let rule = Example::about_teacher("maxLateStarts", 1);
        assert_eq!(rule.violations("a Mon1, b Tue2"), 0);
        assert_eq!(rule.violations("a Mon2, b Tue2"), 1);
        assert_eq!(rule.violations("a Mon3"), 1);
    }
}
