//! A teacher or group comes in on days that follow one another.

use super::{Check, Definition, PersonWeek, WeekCheck, Wording};
use crate::notice::messages;

messages! {
    BROKEN = "adjacentDays" {
        en: "{people} has a free day between two days with classes{terms}." / "",
        ja: "{people} の授業日の間に授業のない日があります{terms}。" / "",
    }
}

pub(super) const RULE: Definition = Definition {
    en: Wording::new("Days next to each other", "{who} {must} have classes on adjacent days, with no free day between"),
    ja: Wording::new("授業日を続ける", "{who}の授業日は、{must}間をあけず連続した曜日にする"),

    since: 3,
    ..Definition::new(BROKEN, Check::Week(WeekCheck::Weekly { count, mends: 1 }))
};

fn count(week: &PersonWeek, _: u32) -> u32 {
    let is_busy = |periods: &u64| *periods != 0;
    let ends = week.busy.iter().position(is_busy).zip(week.busy.iter().rposition(is_busy));
    ends.map_or(0, |(first, last)| (last - first + 1) as u32 - week.busy_days())
}

#[cfg(test)]
mod tests {
    use crate::rules::example::Example;

    #[test]
    fn adjacent_days() {
        let rule = Example::about_teacher("adjacentDays", 0);
        assert_eq!(rule.violations("a Tue1, b Wed1"), 0);
        assert_eq!(rule.violations(""), 0);
        assert_eq!(rule.violations("a Mon1, b Wed1"), 1);
    }
}
