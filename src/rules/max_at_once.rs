//! In each of the listed slots, at most `value` meetings of the listed courses take place.

use super::{Check, Definition, MeetingTime, ScheduleCheck, Subject, Takes, ValueUse, Wording};
use crate::model::{Index, IndexedRule, bits};
use crate::notice::messages;

messages! {
    BROKEN = "maxAtOnce" {
        en: "More than {value} of {courses} meet at once ({slots})." / "",
        ja: "{courses} の同時に行う授業が {value} 件を超えています（{slots}）。" / "",
    }
}

pub(super) const RULE: Definition = Definition {
    en: Wording::new("Most at the same time", "{who} {must} have at most {n:meeting} at once in {slots}"),
    ja: Wording::new("同時に行う最大数", "{who}を{slots}に同時に行うのは、{must}{n}件までにする"),
    value: ValueUse::Required,
    usual_value: 2,
    takes: Some(Takes::Slots),
    since: 3,
    ..Definition::new(BROKEN, Check::Schedule(ScheduleCheck { count, about: Subject::Courses, is_daily: true }))
};

fn count(index: &Index, rule: &IndexedRule, meetings: &[MeetingTime]) -> u32 {
    let Some(first) = meetings.first() else { return 0 };
    let excess = |term: usize, period: usize| {
        let present = meetings.iter().filter(|it| it.terms >> term & it.periods >> period & 1 == 1);
        (present.count() as u32).saturating_sub(rule.value)
    };
    let busy = meetings.iter().fold(0, |busy, meeting| busy | meeting.periods);
    let listed = |term: usize| bits(busy & rule.slots.on(first.day.into(), 1 << term));
    (0..index.terms).flat_map(|term| listed(term).map(move |period| excess(term, period))).sum()
}

#[cfg(test)]
mod tests {
    use crate::rules::example::Example;

    #[test]
    fn max_at_once() {
        let rule = Example::new(
            serde_json::json!({"kind": "maxAtOnce", "courses": ["a", "double"], "slots": [[0, 0], [0, 1]], "value": 1, "weight": 1}),
        );
        assert_eq!(rule.violations("double Mon2, a Mon1, a Mon3"), 0);
        assert_eq!(rule.violations("double Mon1, a Mon2"), 1);
        let on_wednesday = Example::new(
            serde_json::json!({"kind": "maxAtOnce", "courses": ["a", "twice"], "slots": [[2, 0]], "value": 1, "weight": 1}),
        );
        assert_eq!(on_wednesday.violations("twice Mon1 hall MW, twice Wed1 hall MW, a Wed1"), 1);
    }
}
