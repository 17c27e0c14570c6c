//! A teacher or group has at most `value` periods a day.

use super::{Check, Definition, PersonDay, WeekCheck};
use crate::notice::messages;

messages! {
    BROKEN = "maxPeriodsPerDay" {
        en: "{people} has more than {value} periods in a day: {slots}{terms}." / "",
        ja: "{people} の授業が1日 {value} コマを超えています: {slots}{terms}。" / "",
    }
}

pub(super) const RULE: Definition =
    Definition { message: BROKEN, check: Check::Week(WeekCheck::Daily { count, mends: 0 }) };

fn count(day: PersonDay, most: u32) -> u32 {
    day.busy.count_ones().saturating_sub(most)
}

#[cfg(test)]
mod tests {
    use crate::score::rules::example::Example;

    #[test]
    fn max_periods_per_day() {
        let rule = Example::about_teacher("maxPeriodsPerDay", 2);
        assert_eq!(rule.violations("double Mon1, a Tue1"), 0);
        assert_eq!(rule.violations("double Mon1, a Mon4"), 1);
    }
}
