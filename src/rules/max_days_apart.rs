//! The meetings of the listed courses are at most `value` days apart; with 0, on one day.

use super::{Check, Definition, MeetingTime, TermsCompared, ValueUse, Wording};
use crate::model::{Index, IndexedRule};
use crate::notice::messages;

messages! {
    BROKEN = "maxDaysApart" {
        en: "Meetings of {courses} are more than {value} days apart ({slots})." / "",
        ja: "{courses} の授業の間隔が {value} 日を超えています（{slots}）。" / "",
    }
}

pub(super) const RULE: Definition = Definition {
    en: Wording::new("Days close together", "The meetings of {who} {must} be at most {n:day} apart")
        .for_value(0, "The meetings of {who} {must} be on the same day"),
    ja: Wording::new("日数をあけすぎない", "{who}の各回は、{must}{n}日以内の間隔にする")
        .for_value(0, "{who}の各回は、{must}同じ曜日にする"),
    value: ValueUse::Optional,
    usual_value: 1,
    terms_compared: TermsCompared::AllWithPatterns,
    ..Definition::new(BROKEN, Check::Pair { offends })
};

fn offends(_: &Index, rule: &IndexedRule, a: MeetingTime, b: MeetingTime) -> bool {
    if rule.value == 0 {
        return !a.shares_day(b) || a.days & !b.days != 0 && b.days & !a.days != 0;
    }
    a.days_from(b).any(|days| days > rule.value) && b.days_from(a).any(|days| days > rule.value)
}

#[cfg(test)]
mod tests {
    use crate::rules::example::Example;

    #[test]
    fn max_days_apart() {
        let rule = Example::about_courses("maxDaysApart", &["a", "b"], 1);
        assert_eq!(rule.violations("a Mon1, b Tue6"), 0);
        assert_eq!(rule.violations("a Mon1, b Wed1"), 1);
    }
}
