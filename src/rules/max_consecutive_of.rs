//! A teacher or group has at most `value` periods of the target courses in a row; a break ends a row.

use super::{Check, Definition, MeetingTime, PersonDay, ScheduleCheck, Subject, Takes, ValueUse, Wording};
use crate::model::{Index, IndexedRule};
use crate::notice::messages;

messages! {
    BROKEN = "maxConsecutiveOf" {
        en: "{people} has more than {value} periods of {courses} in a row: {slots}{terms}." / "",
        ja: "{people} の {courses} の授業が {value} コマを超えて連続しています: {slots}{terms}。" / "",
    }
}

pub(super) const RULE: Definition = Definition {
    en: Wording::new(
        "Most periods in a row of certain courses",
        "{who} {must} have at most {n:period} of {targets} in a row",
    ),
    ja: Wording::new("指定科目の最大連続コマ数", "{who}の{targets}の授業は、{must}連続{n}コマまでにする"),
    value: ValueUse::Required,
    usual_value: 2,
    takes: Some(Takes::TargetCourses),
    counts_periods: true,
    since: 3,
    ..Definition::new(BROKEN, Check::Schedule(ScheduleCheck { count, about: Subject::People, is_daily: true }))
};

fn count(index: &Index, rule: &IndexedRule, meetings: &[MeetingTime]) -> u32 {
    let busy = meetings.iter().fold(0, |busy, meeting| busy | meeting.periods);
    super::max_consecutive::count(PersonDay { busy, closed: 0, breaks: index.breaks }, rule.value)
}

#[cfg(test)]
mod tests {
    use crate::rules::example::Example;

    #[test]
    fn max_consecutive_of() {
        let rule = Example::new(
            serde_json::json!({"kind": "maxConsecutiveOf", "teachers": ["t"], "targetCourses": ["a", "double"], "value": 2, "weight": 1}),
        );
        assert_eq!(rule.violations("double Mon1, b Mon3, a Mon4"), 0);
        assert_eq!(rule.violations("double Mon1, a Mon3"), 1);
    }
}
