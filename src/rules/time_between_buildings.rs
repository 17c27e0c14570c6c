//! Between classes in two buildings, a teacher or group has `value` periods, and the problem's travel time.

use super::{Check, Definition, MeetingTime, Reads, ScheduleCheck, Subject, ValueUse, Wording};
use crate::model::{Index, IndexedRule};
use crate::notice::messages;

messages! {
    BROKEN = "timeBetweenBuildings" {
        en: "{people} has too little time between two buildings: {slots}{terms}." / "",
        ja: "{people} の建物を移動する時間が足りません: {slots}{terms}。" / "",
    }
}

pub(super) const RULE: Definition = Definition {
    en: Wording::new(
        "Time between buildings",
        "{who} {must} have at least {n:period}, and the travel time, between classes in two buildings",
    )
    .for_value(0, "{who} {must} have the travel time between classes in two buildings"),
    ja: Wording::new("建物移動の時間", "{who}が建物を移るときは、{must}移動時間をとり、間を{n}コマ以上あける")
        .for_value(0, "{who}が建物を移るときは、{must}移動時間をとる"),
    value: ValueUse::Optional,
    usual_value: 1,
    reads: Reads::Both,
    since: 3,
    ..Definition::new(BROKEN, Check::Schedule(ScheduleCheck { count, about: Subject::People, is_daily: true }))
};

/// Every pair counts, and not just neighbours, so that lifting a meeting never raises the count.
fn count(index: &Index, rule: &IndexedRule, meetings: &[MeetingTime]) -> u32 {
    let is_rushed = |a: &MeetingTime, b: &MeetingTime| {
        let is_change = a.building(index).zip(b.building(index)).is_some_and(|(from, to)| from != to);
        is_change && a.distance(*b).is_some_and(|periods| periods < rule.value || a.is_too_close(*b, index))
    };
    let later = |(nth, a)| meetings[nth + 1..].iter().filter(|b| is_rushed(a, b)).count() as u32;
    meetings.iter().enumerate().map(later).sum()
}

#[cfg(test)]
mod tests {
    use crate::rules::example::Example;

    #[test]
    fn time_between_buildings() {
        let rule = Example::about_teacher("timeBetweenBuildings", 1);
        assert_eq!(rule.violations("a Mon1 hall, b Mon2 hall, double Mon4 den"), 0);
        assert_eq!(rule.violations("a Mon3 hall, b Mon4 den"), 1);
        let travel_alone = Example::about_teacher("timeBetweenBuildings", 0);
        assert_eq!(travel_alone.violations("a Mon3 hall, b Mon4 den"), 0);
        assert_eq!(travel_alone.violations("a Mon1 hall, b Mon2 den"), 1);
    }
}
