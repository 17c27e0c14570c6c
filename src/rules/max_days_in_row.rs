//! A teacher or group comes in on at most `value` days in a row.

use super::{Check, Definition, PersonWeek, ValueUse, WeekCheck, Wording};
use crate::notice::messages;

messages! {
    BROKEN = "maxDaysInRow" {
        en: "{people} has classes on more than {value} days in a row{terms}." / "",
        ja: "{people} の授業日が {value} 日を超えて連続しています{terms}。" / "",
    }
}

pub(super) const RULE: Definition = Definition {
    en: Wording::new("Most days in a row", "{who} {must} have classes on at most {n:day} in a row")
        .for_value(1, "{who} {must} have no classes on adjacent days"),
    ja: Wording::new("最大連続日数", "{who}の授業日は、{must}連続{n}日までにする")
        .for_value(1, "{who}の授業日は、{must}2日続かないようにする"),
    value: ValueUse::Required,
    usual_value: 1,
    since: 3,
    ..Definition::new(BROKEN, Check::Week(WeekCheck::Weekly { count, mends: 0 }))
};

fn count(week: &PersonWeek, most: u32) -> u32 {
    week.busy.split(|&periods| periods == 0).map(|run| (run.len() as u32).saturating_sub(most)).sum()
}

#[cfg(test)]
mod tests {
    use crate::rules::example::Example;

    #[test]
    fn max_days_in_row() {
        let rule = Example::about_teacher("maxDaysInRow", 1);
        assert_eq!(rule.violations("a Mon1, b Wed1"), 0);
        assert_eq!(rule.violations("a Mon1, b Tue1, double Wed1"), 2);
    }
}
