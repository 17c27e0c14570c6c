//! A teacher or group goes to another building at most `value` times a day.

use super::{Check, Definition, MeetingTime, Reads, ScheduleCheck, Subject, ValueUse, Wording};
use crate::model::{Index, IndexedRule};
use crate::notice::messages;

messages! {
    BROKEN = "maxBuildingChangesPerDay" {
        en: "{people} changes building more than {value} times in a day: {slots}{terms}." / "",
        ja: "{people} の建物の移動が1日 {value} 回を超えています: {slots}{terms}。" / "",
    }
}

pub(super) const RULE: Definition = Definition {
    en: Wording::new("Most changes of building a day", "{who} {must} make at most {n:change} of building in a day")
        .for_value(0, "{who} {must} stay in one building for the whole of a day"),
    ja: Wording::new("1日の建物移動の最大回数", "{who}の建物の移動は、{must}1日{n}回以内にする")
        .for_value(0, "{who}の1日の授業は、{must}同じ建物で行う"),
    value: ValueUse::Optional,
    usual_value: 1,
    reads: Reads::Both,
    since: 3,
    ..Definition::new(BROKEN, Check::Schedule(ScheduleCheck { count, about: Subject::People, is_daily: true }))
};

fn count(index: &Index, rule: &IndexedRule, meetings: &[MeetingTime]) -> u32 {
    changes(index, meetings).saturating_sub(rule.value)
}

/// In one day's meetings. One with no room, or in a room with no building, is passed over.
pub(super) fn changes(index: &Index, meetings: &[MeetingTime]) -> u32 {
    let buildings = meetings.iter().filter_map(|meeting| meeting.building(index));
    buildings.clone().zip(buildings.skip(1)).filter(|(from, to)| from != to).count() as u32
}

#[cfg(test)]
mod tests {
    use crate::rules::example::Example;

    #[test]
    fn max_building_changes_per_day() {
        let rule = Example::about_teacher("maxBuildingChangesPerDay", 1);
        assert_eq!(rule.violations("a Mon1 hall, b Mon2 hall, double Mon4 den"), 0);
        assert_eq!(rule.violations("a Mon1 hall, b Mon2, double Mon4 hall"), 0);
        assert_eq!(rule.violations("a Mon1 hall, b Mon6 hall, double Mon4 den"), 1);
    }
}
