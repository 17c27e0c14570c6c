//! The meetings of the listed courses are at least `value` days apart.

use super::{Check, Definition, MeetingTime, TermsCompared, ValueUse, Wording};
use crate::model::{Index, IndexedRule};
use crate::notice::messages;

messages! {
    BROKEN = "minDaysApart" {
        en: "Meetings of {courses} are fewer than {value} days apart ({slots})." / "",
        ja: "{courses} の授業の間隔が {value} 日に足りません（{slots}）。" / "",
    }
}

pub(super) const RULE: Definition = Definition {
    en: Wording::new("Days apart", "The meetings of {who} {must} be at least {n:day} apart")
        .for_value(1, "The meetings of {who} {must} be on different days"),
    ja: Wording::new("日数をあける", "{who}の各回は、{must}{n}日以上離す")
        .for_value(1, "{who}の各回は、{must}別々の曜日にする"),
    value: ValueUse::Required,
    usual_value: 1,
    is_common: true,
    terms_compared: TermsCompared::AllWithPatterns,
    ..Definition::new(BROKEN, Check::Pair { offends })
};

fn offends(_: &Index, rule: &IndexedRule, a: MeetingTime, b: MeetingTime) -> bool {
    if rule.value == 1 { a.shares_day(b) } else { a.days_from(b).any(|days| days < rule.value) }
}

#[cfg(test)]
mod tests {
    use crate::rules::example::Example;

    #[test]
    fn min_days_apart() {
        let rule = Example::about_courses("minDaysApart", &["a", "b"], 2);
        assert_eq!(rule.violations("a Mon1, b Wed1"), 0);
        assert_eq!(rule.violations("a Mon1, a Tue1, b Wed1"), 2);
    }
}
