//! A teacher or group is busy in at most `value` of the listed slots of a day, which leaves them a floating lunch.

use super::{Check, Definition, PersonDay, Takes, ValueUse, WeekCheck, Wording};
use crate::notice::messages;

messages! {
    BROKEN = "maxPeriodsInSlots" {
        en: "{people} has classes in more than {value} of the listed slots of a day: {slots}{terms}." / "",
        ja: "{people} の指定のコマの授業が1日 {value} コマを超えています: {slots}{terms}。" / "",
    }
}

pub(super) const RULE: Definition = Definition {
    en: Wording::new(
        "Lunch or another floating break",
        "{who} {must} be busy for at most {n:period} of {slots} in a day",
    ),
    ja: Wording::new(
        "指定コマの1日の最大コマ数",
        "{who}の{slots}の授業は、{must}1日{n}コマ以内にする（昼休みの確保など）",
    ),
    value: ValueUse::Required,
    usual_value: 1,
    takes: Some(Takes::Slots),
    counts_periods: true,
    since: 3,
    ..Definition::new(BROKEN, Check::Week(WeekCheck::Daily { count, mends: 0 }))
};

/// For this kind, every slot that is not listed is `closed`.
fn count(day: PersonDay, most: u32) -> u32 {
    (day.busy & !day.closed).count_ones().saturating_sub(most)
}

#[cfg(test)]
mod tests {
    use crate::rules::example::Example;

    #[test]
    fn max_periods_in_slots() {
        let rule = Example::new(
            serde_json::json!({"kind": "maxPeriodsInSlots", "teachers": ["t"], "slots": [[0, 3], [0, 4], [1, 3]], "value": 1, "weight": 1}),
        );
        assert_eq!(rule.violations("double Mon5, a Tue4"), 0);
        assert_eq!(rule.violations("a Mon4, double Mon5"), 1);
    }
}
