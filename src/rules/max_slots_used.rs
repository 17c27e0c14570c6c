//! The listed courses together cover at most `value` of the listed slots.

use super::{Check, Definition, MeetingTime, ScheduleCheck, Subject, Takes, ValueUse, Wording};
use crate::model::{Index, IndexedRule};
use crate::notice::messages;

messages! {
    BROKEN = "maxSlotsUsed" {
        en: "{courses} use more than {value} of the listed slots ({slots})." / "",
        ja: "{courses} が指定のコマのうち {value} コマを超えて使っています（{slots}）。" / "",
    }
}

pub(super) const RULE: Definition = Definition {
    en: Wording::new("Most slots used", "{who} {must} use at most {n:slot} of {slots} in all"),
    ja: Wording::new("指定コマの最大使用数", "{who}が{slots}のうちで使うのは、{must}合わせて{n}コマまでにする"),
    value: ValueUse::Required,
    usual_value: 2,
    takes: Some(Takes::Slots),
    counts_periods: true,
    since: 3,
    ..Definition::new(BROKEN, Check::Schedule(ScheduleCheck { count, about: Subject::Courses, is_daily: false }))
};

fn count(index: &Index, rule: &IndexedRule, meetings: &[MeetingTime]) -> u32 {
    let used = |term: usize, day: &[MeetingTime]| {
        let busy = day.iter().filter(|it| it.terms >> term & 1 == 1).fold(0, |busy, it| busy | it.periods);
        (busy & rule.slots.on(day[0].day.into(), 1 << term)).count_ones()
    };
    let in_week = |term| meetings.chunk_by(|a, b| a.day == b.day).map(|day| used(term, day)).sum::<u32>();
    (0..index.terms).map(|term| in_week(term).saturating_sub(rule.value)).sum()
}

#[cfg(test)]
mod tests {
    use crate::rules::example::Example;

    #[test]
    fn max_slots_used() {
        let rule = Example::new(
            serde_json::json!({"kind": "maxSlotsUsed", "courses": ["a", "double"], "slots": [[0, 0], [0, 1], [1, 0]], "value": 2, "weight": 1}),
        );
        assert_eq!(rule.violations("double Mon2, a Tue1"), 0);
        assert_eq!(rule.violations("double Mon1, a Mon2"), 0);
        assert_eq!(rule.violations("double Mon1, a Tue1"), 1);
    }
}
