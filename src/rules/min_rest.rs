//! Between a teacher's or group's last class of a day and their first of the next lie at least `value` periods.

use super::{Check, Definition, PersonWeek, ValueUse, WeekCheck, Wording};
use crate::notice::messages;

messages! {
    BROKEN = "minRest" {
        en: "{people} has fewer than {value} free periods between one day’s classes and the next day’s{terms}." / "",
        ja: "{people} の最後の授業から翌日の最初の授業までが {value} コマに足りません{terms}。" / "",
    }
}

pub(super) const RULE: Definition = Definition {
    en: Wording::new(
        "Rest between two days",
        "{who} {must} have at least {n:period} free between a day’s last class and the next day’s first",
    ),
    ja: Wording::new("翌日までの休息", "{who}の最後の授業から翌日の最初の授業までは、{must}{n}コマ以上あける"),
    value: ValueUse::Required,
    usual_value: 1,
    counts_periods: true,
    since: 3,
    ..Definition::new(BROKEN, Check::Week(WeekCheck::Weekly { count, mends: 0 }))
};

fn count(week: &PersonWeek, fewest: u32) -> u32 {
    week.busy.windows(2).map(|days| week.lack_of_rest(days[0], days[1], fewest)).sum()
}

#[cfg(test)]
mod tests {
    use crate::rules::example::Example;

    #[test]
    fn min_rest() {
        let rule = Example::about_teacher("minRest", 2);
        assert_eq!(rule.violations("a Mon5, b Tue2"), 0);
        assert_eq!(rule.violations("a Wed6, b Mon1"), 0);
        assert_eq!(rule.violations("double Mon5, b Tue1"), 2);
    }
}
