//! A teacher or group comes in on at most `value` days.

use super::{Check, Definition, WeekCheck};
use crate::notice::messages;

messages! {
    BROKEN = "maxDays" {
        en: "{people} comes in on more than {value} days{terms}." / "",
        ja: "{people} の授業日が週 {value} 日を超えています{terms}。" / "",
    }
}

pub(super) const RULE: Definition =
    Definition { message: BROKEN, check: Check::Week(WeekCheck::Days { count, mends: 0 }) };

fn count(days: u32, most: u32) -> u32 {
    days.saturating_sub(most)
}

#[cfg(test)]
mod tests {
    use crate::score::rules::example::Example;

    #[test]
    fn max_days() {
        let rule = Example::about_teacher("maxDays", 2);
        assert_eq!(rule.violations("a Mon1, a Tue1, b Tue2"), 0);
        assert_eq!(rule.violations("a Mon1, a Tue1, b Wed2"), 1);
    }
}
