//! A teacher or group waits through at most `value` free periods a day.

use super::{Check, Definition, PersonDay, ValueUse, WeekCheck, WeekLimit, Wording};
use crate::notice::messages;

messages! {
    BROKEN = "maxGapsPerDay" {
        en: "{people} has more than {value} gaps in a day: {slots}{terms}." / "",
        ja: "{people} の空きコマが1日 {value} コマを超えています: {slots}{terms}。" / "",
    }
}

pub(super) const RULE: Definition = Definition {
    en: Wording::new("Most gaps a day", "{who} {must} have at most {n:gap} between classes in a day")
        .for_value(0, "{who} {must} have no gaps between classes in a day"),
    ja: Wording::new("1日の最大空きコマ数", "{who}の空きコマは、{must}1日{n}コマ以内にする")
        .for_value(0, "{who}の空きコマは、{must}どの日にも作らない"),
    value: ValueUse::Optional,
    usual_value: 1,
    is_common: true,
    counts_periods: true,
    limit: Some(WeekLimit::GapsADay),
    ..Definition::new(BROKEN, Check::Week(WeekCheck::Daily { count, mends: 1 }))
};

fn count(day: PersonDay, most: u32) -> u32 {
    day.gaps().saturating_sub(most)
}

#[cfg(test)]
mod tests {
    use crate::rules::example::Example;

    #[test]
    fn max_gaps_per_day() {
        let rule = Example::about_teacher("maxGapsPerDay", 0);
        assert_eq!(rule.violations("a Mon1, b Mon2"), 0);
        assert_eq!(rule.violations("a Wed4, b Wed6"), 0);
        assert_eq!(rule.violations("a Mon1, b Mon4"), 2);
    }
}
