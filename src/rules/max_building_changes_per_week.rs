//! A teacher or group goes to another building, within a day, at most `value` times a week.

use super::{Check, Definition, MeetingTime, Reads, ScheduleCheck, Subject, ValueUse, Wording};
use crate::model::{Index, IndexedRule};
use crate::notice::messages;

messages! {
    BROKEN = "maxBuildingChangesPerWeek" {
        en: "{people} changes building more than {value} times in the week{terms}." / "",
        ja: "{people} の建物の移動が週 {value} 回を超えています{terms}。" / "",
    }
}

pub(super) const RULE: Definition = Definition {
    en: Wording::new(
        "Most changes of building a week",
        "{who} {must} make at most {n:change} of building between a day’s classes in a week",
    ),
    ja: Wording::new("週の建物移動の最大回数", "{who}の授業の合間の建物の移動は、{must}週{n}回以内にする"),
    value: ValueUse::Optional,
    usual_value: 2,
    reads: Reads::Both,
    since: 3,
    ..Definition::new(BROKEN, Check::Schedule(ScheduleCheck { count, about: Subject::People, is_daily: false }))
};

fn count(index: &Index, rule: &IndexedRule, meetings: &[MeetingTime]) -> u32 {
    let days = meetings.chunk_by(|a, b| a.day == b.day);
    days.map(|day| super::max_building_changes_per_day::changes(index, day)).sum::<u32>().saturating_sub(rule.value)
}

#[cfg(test)]
mod tests {
    use crate::rules::example::Example;

    #[test]
    fn max_building_changes_per_week() {
        let rule = Example::about_teacher("maxBuildingChangesPerWeek", 1);
        assert_eq!(rule.violations("a Mon1 hall, b Mon2 den, double Tue1 hall"), 0);
        assert_eq!(rule.violations("a Mon1 hall, b Mon2 den, double Tue1 hall, a Tue6 den"), 1);
    }
}
