//! A teacher or group has at most `value` periods in a row; a break ends a row.

use super::{Check, Definition, PersonDay, ValueUse, WeekCheck, Wording};
use crate::notice::messages;

messages! {
    BROKEN = "maxConsecutive" {
        en: "{people} has more than {value} periods in a row: {slots}{terms}." / "",
        ja: "{people} の授業が {value} コマを超えて連続しています: {slots}{terms}。" / "",
    }
}

pub(super) const RULE: Definition = Definition {
    en: Wording::new("Most periods in a row", "{who} {must} have at most {n:period} in a row without a break"),
    ja: Wording::new("最大連続コマ数", "{who}の授業は、{must}連続{n}コマまでにする"),
    value: ValueUse::Required,
    usual_value: 2,
    is_common: true,
    counts_periods: true,
    ..Definition::new(BROKEN, Check::Week(WeekCheck::Daily { count, mends: 0 }))
};

pub(super) fn count(day: PersonDay, most: u32) -> u32 {
    // Each round takes the first period off every run.
    let rest = (0..most.min(u64::BITS)).fold(day.busy, |rest, _| rest & (rest & !day.breaks) << 1);
    rest.count_ones()
}

#[cfg(test)]
mod tests {
    use crate::rules::example::Example;

    #[test]
    fn max_consecutive() {
        let rule = Example::about_teacher("maxConsecutive", 2);
        assert_eq!(rule.violations("double Mon2, a Mon4"), 0);
        assert_eq!(rule.violations("double Mon1, a Mon3"), 1);
    }
}
