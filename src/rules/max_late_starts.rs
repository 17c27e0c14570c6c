//! A teacher or group begins each day in its first open period, or on at most `value` days in the second.

use super::{Check, Definition, PersonWeek, ValueUse, WeekCheck, WeekLimit, Wording};
use crate::notice::messages;

messages! {
    BROKEN = "maxLateStarts" {
        en: "{people} begins a day too late{terms}." / "",
        ja: "{people} の授業の始まりが遅すぎる日があります{terms}。" / "",
    }
}

pub(super) const RULE: Definition = Definition {
    en: Wording::new(
        "Start the day early",
        "{who} {must} start each day in the first open period, or in the second on at most {n:day}",
    )
    .for_value(0, "{who} {must} start each day in the first open period"),
    ja: Wording::new(
        "遅い始まりの最大日数",
        "{who}の授業は、{must}その日の最初の時限から始める（週{n}日までは1コマ遅れてよい）",
    )
    .for_value(0, "{who}の授業は、{must}その日の最初の時限から始める"),
    value: ValueUse::Optional,
    limit: Some(WeekLimit::LateStarts),
    ..Definition::new(BROKEN, Check::Week(WeekCheck::Weekly { count, mends: 1 }))
};

fn count(week: &PersonWeek, most: u32) -> u32 {
    let (mut late, mut barely) = (0, 0);
    for lateness in week.days().map(|day| day.lateness()) {
        late += u32::from(lateness > 0);
        barely += u32::from(lateness == 1);
    }
    late - barely.min(most)
}

#[cfg(test)]
mod tests {
    use crate::rules::example::Example;

    #[test]
    fn max_late_starts() {
        let rule = Example::about_teacher("maxLateStarts", 1);
        assert_eq!(rule.violations("a Mon1, b Tue2"), 0);
        assert_eq!(rule.violations("a Mon2, b Tue2"), 1);
        assert_eq!(rule.violations("a Mon3"), 1);
    }
}
