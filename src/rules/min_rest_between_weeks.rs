//! As `minRest`, from the last day of the week to the first.

use super::{Check, Definition, PersonWeek, ValueUse, WeekCheck, Wording};
use crate::notice::messages;

messages! {
    BROKEN = "minRestBetweenWeeks" {
        en: "{people} has fewer than {value} free periods between the week’s last day and its first{terms}." / "",
        ja: "{people} の週の最終日の授業から初日の授業までが {value} コマに足りません{terms}。" / "",
    }
}

pub(super) const RULE: Definition = Definition {
    en: Wording::new(
        "Rest between two weeks",
        "{who} {must} have at least {n:period} free between the classes of the week’s last day and those of its first",
    ),
    ja: Wording::new("翌週までの休息", "{who}の週の最終日の授業から初日の授業までは、{must}{n}コマ以上あける"),
    value: ValueUse::Required,
    usual_value: 1,
    counts_periods: true,
    since: 3,
    ..Definition::new(BROKEN, Check::Week(WeekCheck::Weekly { count, mends: 0 }))
};

fn count(week: &PersonWeek, fewest: u32) -> u32 {
    week.lack_of_rest(week.busy[week.busy.len() - 1], week.busy[0], fewest)
}

#[cfg(test)]
mod tests {
    use crate::rules::example::Example;

    #[test]
    fn min_rest_between_weeks() {
        let rule = Example::about_teacher("minRestBetweenWeeks", 2);
        assert_eq!(rule.violations("a Mon6, b Tue1"), 0);
        assert_eq!(rule.violations("a Wed6, b Mon2"), 1);
    }
}
