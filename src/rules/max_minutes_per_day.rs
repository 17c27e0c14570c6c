//! The listed courses together last at most `value` minutes a day.

use super::{Check, Definition, ValueUse, Wording};
use crate::model::{IndexedRule, Layout};
use crate::notice::messages;

messages! {
    BROKEN = "maxMinutesPerDay" {
        en: "{courses} last more than {value} minutes in a day ({slots})." / "",
        ja: "{courses} の授業が合わせて1日 {value} 分を超えています（{slots}）。" / "",
    }
}

pub(super) const RULE: Definition = Definition {
    en: Wording::new("Most minutes a day", "{who} {must} last at most {n:minute} a day in all"),
    ja: Wording::new("科目の1日の最大時間", "{who}は、{must}合わせて1日{n}分以内にする"),
    since: 3,
    value: ValueUse::Required,
    usual_value: 360,
    may_average: true,
    ..Definition::new(BROKEN, Check::List { count, tie: None })
};

const MINUTES_A_VIOLATION: u32 = 5;

fn count(layout: &Layout, rule: &IndexedRule) -> u32 {
    let sum = layout.sum_over_minutes(&rule.courses, &|day| {
        let minutes: u32 = day.iter().map(|(begin, end)| u32::from(end - begin)).sum();
        minutes.saturating_sub(rule.value).div_ceil(MINUTES_A_VIOLATION)
    });
    rule.over_terms(sum, layout.index.terms)
}

#[cfg(test)]
mod tests {
    use crate::rules::example::Example;

    #[test]
    fn max_minutes_per_day() {
        let rule = Example::about_courses("maxMinutesPerDay", &["a", "b"], 100);
        assert_eq!(rule.violations("a Mon1, b Tue1"), 0);
        assert_eq!(rule.violations("a Mon1, b Mon2"), 4);
        let mean = Example::new(
            serde_json::json!({"kind": "maxMinutesPerDay", "courses": ["a", "b"], "value": 105, "averaged": 5, "weight": 1}),
        );
        assert_eq!(mean.violations("a Mon1, b Mon2"), 5 * 3 / 2);
    }
}
