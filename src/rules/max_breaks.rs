//! The listed courses leave at most `value` breaks of more than `gap` minutes in a day.

use super::{Check, Definition, ValueUse, Wording};
use crate::model::{IndexedRule, Layout};
use crate::notice::messages;

messages! {
    BROKEN = "maxBreaks" {
        en: "{courses} leave more than {value} breaks in a day ({slots})." / "",
        ja: "{courses} の間の空き時間が1日 {value} 回を超えています（{slots}）。" / "",
    }
}

pub(super) const RULE: Definition = Definition {
    en: Wording::new("Most breaks a day", "{who} {must} leave at most {n:break} of more than {gap} minutes in a day"),
    ja: Wording::new("1日の空き時間の回数", "{who}の間の{gap}分を超える空き時間は、{must}1日{n}回以内にする"),
    since: 3,
    value: ValueUse::Optional,
    usual_value: 1,
    takes_gap: true,
    may_average: true,
    ..Definition::new(BROKEN, Check::List { count, tie: None })
};

fn count(layout: &Layout, rule: &IndexedRule) -> u32 {
    // One more meeting may bridge any number of breaks.
    if rule.weight.is_none() && rule.courses.iter().any(|&course| layout.pending(course) > 0) {
        return 0;
    }
    let sum = layout
        .sum_over_minutes(&rule.courses, &|day| (blocks(day, rule.gap).count() as u32).saturating_sub(1 + rule.value));
    rule.over_terms(sum, layout.index.terms)
}

/// A day's meetings, joined wherever at most `gap` minutes lie between them; each block with its end.
pub(super) fn blocks(mut day: &[(u16, u16)], gap: u32) -> impl Iterator<Item = (&[(u16, u16)], u16)> {
    std::iter::from_fn(move || {
        let (mut end, mut count) = (day.first()?.1, 1);
        while let Some(next) = day.get(count).filter(|next| u32::from(next.0) <= u32::from(end) + gap) {
            (end, count) = (end.max(next.1), count + 1);
        }
        Some((day.split_off(..count)?, end))
    })
}

#[cfg(test)]
mod tests {
    use crate::rules::example::Example;

    #[test]
    fn max_breaks() {
        let rule = Example::new(
            serde_json::json!({"kind": "maxBreaks", "courses": ["a", "b"], "value": 0, "gap": 10, "weight": 1}),
        );
        assert_eq!(rule.violations("a Mon2, b Mon3"), 0);
        assert_eq!(rule.violations("a Mon1, b Mon3"), 1);
    }
}
