//! A teacher or group waits through at most `value` free periods a week.

use super::{Check, Definition, PersonWeek, ValueUse, WeekCheck, WeekLimit, Wording};
use crate::notice::messages;

messages! {
    BROKEN = "maxGapsPerWeek" {
        en: "{people} has more than {value} gaps in the week{terms}." / "",
        ja: "{people} の空きコマが週 {value} コマを超えています{terms}。" / "",
    }
}

pub(super) const RULE: Definition = Definition {
    en: Wording::new("Most gaps a week", "{who} {must} have at most {n:gap} between classes in a week")
        .for_value(0, "{who} {must} have no gaps between classes in a week"),
    ja: Wording::new("週の最大空きコマ数", "{who}の空きコマは、{must}週{n}コマ以内にする")
        .for_value(0, "{who}の空きコマは、{must}週を通して作らない"),
    value: ValueUse::Optional,
    usual_value: 2,
    counts_periods: true,
    limit: Some(WeekLimit::GapsAWeek),
    ..Definition::new(BROKEN, Check::Week(WeekCheck::Weekly { count, mends: 1 }))
};

fn count(week: &PersonWeek, most: u32) -> u32 {
    week.days().map(|day| day.gaps()).sum::<u32>().saturating_sub(most)
}

#[cfg(test)]
mod tests {
    use crate::rules::example::Example;

    #[test]
    fn max_gaps_per_week() {
        let rule = Example::about_teacher("maxGapsPerWeek", 1);
        assert_eq!(rule.violations("a Mon1, b Mon3"), 0);
        assert_eq!(rule.violations("a Mon1, b Mon3, a Tue1, b Tue3"), 1);
    }
}
