//! A teacher or group has at least `value` periods on each day they come in.

use super::{Check, Definition, PersonDay, ValueUse, WeekCheck, WeekLimit, Wording};
use crate::notice::messages;

messages! {
    BROKEN = "minPeriodsPerDay" {
        en: "{people} comes in for fewer than {value} periods: {slots}{terms}." / "",
        ja: "{people} の授業が1日 {value} コマに足りません: {slots}{terms}。" / "",
    }
}

pub(super) const RULE: Definition = Definition {
    en: Wording::new("Fewest periods a day", "{who} {must} have at least {n:period} on any day with classes"),
    ja: Wording::new("1日の最小コマ数", "{who}の授業がある日は、{must}{n}コマ以上にする"),
    value: ValueUse::Required,
    usual_value: 2,
    counts_periods: true,
    limit: Some(WeekLimit::FewestPeriodsADay),
    ..Definition::new(BROKEN, Check::Week(WeekCheck::Daily { count, mends: 1 }))
};

fn count(day: PersonDay, fewest: u32) -> u32 {
    if day.busy == 0 { 0 } else { fewest.saturating_sub(day.busy.count_ones()) }
}

#[cfg(test)]
mod tests {
    use crate::rules::example::Example;

    #[test]
    fn min_periods_per_day() {
        let rule = Example::about_teacher("minPeriodsPerDay", 2);
        assert_eq!(rule.violations("a Mon1, b Mon4"), 0);
        assert_eq!(rule.violations("a Mon1, b Tue4"), 2);
    }
}
