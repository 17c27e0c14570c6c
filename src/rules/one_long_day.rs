//! At most one of a teacher's or group's days spans more than `value` periods.

use super::{Check, Definition, PersonWeek, ValueUse, WeekCheck, Wording};
use crate::notice::messages;

messages! {
    BROKEN = "oneLongDay" {
        en: "{people} has several days that span more than {value} periods{terms}." / "",
        ja: "{people} の最初の授業から最後の授業までが {value} コマを超える日が複数あります{terms}。" / "",
    }
}

pub(super) const RULE: Definition = Definition {
    en: Wording::new(
        "One long day at most",
        "{who} {must} have at most one day a week that spans more than {n:period}",
    ),
    ja: Wording::new(
        "長い日は週1日まで",
        "{who}の最初の授業から最後の授業までが{n}コマを超える日は、{must}週1日までにする",
    ),
    value: ValueUse::Required,
    usual_value: 3,
    counts_periods: true,
    since: 3,
    ..Definition::new(BROKEN, Check::Week(WeekCheck::Weekly { count, mends: 0 }))
};

fn count(week: &PersonWeek, usual: u32) -> u32 {
    (week.days().filter(|day| day.span() > usual).count() as u32).saturating_sub(1)
}

#[cfg(test)]
mod tests {
    use crate::rules::example::Example;

    #[test]
    fn one_long_day() {
        let rule = Example::about_teacher("oneLongDay", 2);
        assert_eq!(rule.violations("a Mon1, b Mon6, double Tue1"), 0);
        assert_eq!(rule.violations("a Mon1, b Mon6, double Tue1, a Tue3"), 1);
    }
}
