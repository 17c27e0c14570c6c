//! A teacher or group comes in on at least `value` days, or not at all.

use super::{Check, Definition, ValueUse, WeekCheck, WeekLimit, Wording};
use crate::notice::messages;

messages! {
    BROKEN = "minDays" {
        en: "{people} comes in on fewer than {value} days{terms}." / "",
        ja: "{people} の授業日が週 {value} 日に足りません{terms}。" / "",
    }
}

pub(super) const RULE: Definition = Definition {
    en: Wording::new("Fewest days a week", "{who} {must} have classes on at least {n:day} a week, if on any"),
    ja: Wording::new("週の最小日数", "{who}の授業は、{must}週{n}日以上にする（授業がない場合を除く）"),
    value: ValueUse::Required,
    usual_value: 2,
    limit: Some(WeekLimit::FewestDays),
    ..Definition::new(BROKEN, Check::Week(WeekCheck::Days { count, mends: 1 }))
};

fn count(days: u32, fewest: u32) -> u32 {
    match days {
        0 => 0,
        days => fewest.saturating_sub(days),
    }
}

#[cfg(test)]
mod tests {
    use crate::rules::example::Example;

    #[test]
    fn min_days() {
        let rule = Example::about_teacher("minDays", 2);
        assert_eq!(rule.violations("a Mon1, b Tue1"), 0);
        assert_eq!(rule.violations(""), 0);
        assert_eq!(rule.violations("a Mon1, b Mon2"), 1);
    }
}
