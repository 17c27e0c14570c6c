//! A teacher or group waits through at most `value` free periods a day.

use super::{Check, Definition, PersonDay, WeekCheck};
use crate::notice::messages;

messages! {
    BROKEN = "maxGapsPerDay" {
        en: "{people} has more than {value} gaps in a day: {slots}{terms}." / "",
        ja: "{people} の空きコマが1日 {value} コマを超えています: {slots}{terms}。" / "",
    }
}

pub(super) const RULE: Definition =
    Definition { message: BROKEN, check: Check::Week(WeekCheck::Daily { count, mends: 1 }) };

fn count(day: PersonDay, most: u32) -> u32 {
    day.gaps().saturating_sub(most)
}

#[cfg(test)]
mod tests {
    use crate::score::rules::example::Example;

    #[test]
    fn max_gaps_per_day() {
        let rule = Example::about_teacher("maxGapsPerDay", 0);
        assert_eq!(rule.violations("a Mon1, b Mon2"), 0);
        assert_eq!(rule.violations("a Wed4, b Wed6"), 0);
        assert_eq!(rule.violations("a Mon1, b Mon4"), 2);
    }
}
