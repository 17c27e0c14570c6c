//! A teacher or group has at most `value` periods a day.

use super::{Check, Definition, PersonDay, ValueUse, WeekCheck, Wording};
use crate::notice::messages;

messages! {
    BROKEN = "maxPeriodsPerDay" {
        en: "{people} has more than {value} periods in a day: {slots}{terms}." / "",
        ja: "{people} の授業が1日 {value} コマを超えています: {slots}{terms}。" / "",
    }
}

pub(super) const RULE: Definition = Definition {
    en: Wording::new("Most periods a day", "{who} {must} have at most {n:period} a day"),
    ja: Wording::new("1日の最大コマ数", "{who}の授業は、{must}1日{n}コマ以内にする"),
    value: ValueUse::Required,
    usual_value: 3,
    is_common: true,
    counts_periods: true,
    ..Definition::new(BROKEN, Check::Week(WeekCheck::Daily { count, mends: 0 }))
};

fn count(day: PersonDay, most: u32) -> u32 {
    day.busy.count_ones().saturating_sub(most)
}

#[cfg(test)]
mod tests {
    use crate::rules::example::Example;

    #[test]
    fn max_periods_per_day() {
        let rule = Example::about_teacher("maxPeriodsPerDay", 2);
        assert_eq!(rule.violations("double Mon1, a Tue1"), 0);
        assert_eq!(rule.violations("double Mon1, a Mon4"), 1);
    }
}
