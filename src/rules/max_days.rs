//! A teacher or group comes in on at most `value` days.

use super::{Check, Definition, ValueUse, WeekCheck, Wording};
use crate::notice::messages;

messages! {
    BROKEN = "maxDays" {
        en: "{people} comes in on more than {value} days{terms}." / "",
        ja: "{people} の授業日が週 {value} 日を超えています{terms}。" / "",
    }
}

pub(super) const RULE: Definition = Definition {
    en: Wording::new("Most days a week", "{who} {must} have classes on at most {n:day} a week"),
    ja: Wording::new("週の最大日数", "{who}の授業は、{must}週{n}日以内にする"),
    value: ValueUse::Required,
    usual_value: 3,
    is_common: true,
    ..Definition::new(BROKEN, Check::Week(WeekCheck::Days { count, mends: 0 }))
};

fn count(days: u32, most: u32) -> u32 {
    days.saturating_sub(most)
}

#[cfg(test)]
mod tests {
    use crate::rules::example::Example;

    #[test]
    fn max_days() {
        let rule = Example::about_teacher("maxDays", 2);
        assert_eq!(rule.violations("a Mon1, a Tue1, b Tue2"), 0);
        assert_eq!(rule.violations("a Mon1, a Tue1, b Wed2"), 1);
    }
}
