//! The listed courses follow each other for at most `value` minutes without a break of more than `gap`.

use super::{Check, Definition, ValueUse, Wording};
use crate::model::{IndexedRule, Layout};
use crate::notice::messages;

messages! {
    BROKEN = "maxBlockMinutes" {
        en: "{courses} go on for more than {value} minutes without a break ({slots})." / "",
        ja: "{courses} が休みなく {value} 分を超えて続いています（{slots}）。" / "",
    }
}

pub(super) const RULE: Definition = Definition {
    en: Wording::new(
        "Most minutes in a row",
        "{who} {must} go on for at most {n:minute} without a break of more than {gap} minutes",
    ),
    ja: Wording::new("科目の最大連続時間", "{who}を{gap}分以内の間隔で続けるのは、{must}{n}分までにする"),
    since: 3,
    value: ValueUse::Required,
    usual_value: 240,
    takes_gap: true,
    may_average: true,
    ..Definition::new(BROKEN, Check::List { count, tie: None })
};

fn count(layout: &Layout, rule: &IndexedRule) -> u32 {
    let sum = layout.sum_over_minutes(&rule.courses, &|day| {
        // Meetings that all begin together do not follow each other.
        let is_long = |&(block, end): &(&[(u16, u16)], u16)| {
            block[0].0 < block[block.len() - 1].0 && u32::from(end - block[0].0) > rule.value
        };
        super::max_breaks::blocks(day, rule.gap).filter(is_long).count() as u32
    });
    // Placing a meeting may join two long blocks into one.
    if rule.weight.is_none() { sum.min(1) } else { rule.over_terms(sum, layout.index.terms) }
}

#[cfg(test)]
mod tests {
    use crate::rules::example::Example;

    #[test]
    fn max_block_minutes() {
        let rule = Example::new(
            serde_json::json!({"kind": "maxBlockMinutes", "courses": ["a", "double"], "value": 130, "gap": 10, "weight": 1}),
        );
        assert_eq!(rule.violations("double Mon1, a Mon4"), 0);
        assert_eq!(rule.violations("double Mon1, a Mon3"), 1);
    }
}
