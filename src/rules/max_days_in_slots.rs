//! A teacher or group has a class in the listed slots on at most `value` days.

use super::{Check, Definition, PersonWeek, Takes, ValueUse, WeekCheck, Wording};
use crate::notice::messages;

messages! {
    BROKEN = "maxDaysInSlots" {
        en: "{people} has a class in the listed slots on more than {value} days{terms}." / "",
        ja: "{people} の指定のコマに授業のある日が週 {value} 日を超えています{terms}。" / "",
    }
}

pub(super) const RULE: Definition = Definition {
    en: Wording::new("Most days in certain slots", "{who} {must} have classes in {slots} on at most {n:day} a week"),
    ja: Wording::new("指定コマの最大日数", "{who}が{slots}に授業をする日は、{must}週{n}日以内にする"),
    value: ValueUse::Required,
    usual_value: 2,
    takes: Some(Takes::Slots),
    ..Definition::new(BROKEN, Check::Week(WeekCheck::Weekly { count, mends: 0 }))
};

/// For this kind, every slot that is not listed is `closed`.
fn count(week: &PersonWeek, most: u32) -> u32 {
    (week.days().filter(|day| day.busy & !day.closed != 0).count() as u32).saturating_sub(most)
}

#[cfg(test)]
mod tests {
    use crate::rules::example::Example;

    #[test]
    fn max_days_in_slots() {
        let rule = Example::new(
            serde_json::json!({"kind": "maxDaysInSlots", "teachers": ["t"], "slots": [[0, 5], [1, 5]], "value": 1, "weight": 1}),
        );
        assert_eq!(rule.violations("a Mon6, b Tue5"), 0);
        assert_eq!(rule.violations("a Mon6, double Tue5"), 1);
    }
}
