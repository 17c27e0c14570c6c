//! A teacher's or group's day lasts at most `value` periods, from the first class to the last.

use super::{Check, Definition, PersonDay, ValueUse, WeekCheck, Wording};
use crate::notice::messages;

messages! {
    BROKEN = "maxSpanPerDay" {
        en: "{people} has a day that spans more than {value} periods: {slots}{terms}." / "",
        ja: "{people} の最初の授業から最後の授業までが {value} コマを超えています: {slots}{terms}。" / "",
    }
}

pub(super) const RULE: Definition = Definition {
    en: Wording::new(
        "Longest day",
        "{who} {must} have at most {n:period} from the start of a day’s first class to the end of its last",
    ),
    ja: Wording::new("1日の最大拘束コマ数", "{who}の1日の最初の授業から最後の授業までは、{must}{n}コマ以内にする"),
    value: ValueUse::Required,
    usual_value: 4,
    counts_periods: true,
    since: 3,
    ..Definition::new(BROKEN, Check::Week(WeekCheck::Daily { count, mends: 0 }))
};

fn count(day: PersonDay, most: u32) -> u32 {
    day.span().saturating_sub(most)
}

#[cfg(test)]
mod tests {
    use crate::rules::example::Example;

    #[test]
    fn max_span_per_day() {
        let rule = Example::about_teacher("maxSpanPerDay", 4);
        assert_eq!(rule.violations("a Mon2, b Mon5, double Tue5"), 0);
        assert_eq!(rule.violations("a Mon1, double Mon5"), 2);
    }
}
