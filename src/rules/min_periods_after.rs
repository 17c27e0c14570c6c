//! After a meeting of the listed courses, its teachers and groups have no target course for `value` periods.

use super::{Check, Definition, Linking, MeetingTime, Takes, ValueUse, Wording};
use crate::model::{Index, IndexedRule};
use crate::notice::messages;
use crate::sort::distinct;

messages! {
    BROKEN = "minPeriodsAfter" {
        en: "{courses} follow each other with fewer than {value} periods between them ({slots})." / "",
        ja: "{courses} の間隔が {value} コマに足りません（{slots}）。" / "",
    }
}

pub(super) const RULE: Definition = Definition {
    en: Wording::new(
        "Periods between two sorts of course",
        "After {who}, the same teachers and groups {must} have at least {n:period} before {targets}",
    ),
    ja: Wording::new(
        "科目の後にコマ数をあける",
        "{who}の後、同じ教員・クラスの{targets}までは、{must}{n}コマ以上あける",
    ),
    value: ValueUse::Required,
    usual_value: 1,
    takes: Some(Takes::TargetCourses),
    searches_list: true,
    link: Some(link),
    counts_periods: true,
    since: 3,
    ..Definition::new(BROKEN, Check::Pair { offends })
};

/// The targets join the list.
fn link(Linking { rule, .. }: Linking) -> usize {
    rule.courses = distinct(rule.courses.iter().chain(&rule.targets).copied());
    rule.targets.len()
}

fn offends(index: &Index, rule: &IndexedRule, a: MeetingTime, b: MeetingTime) -> bool {
    let (earlier, later) = if a.periods < b.periods { (a.course, b.course) } else { (b.course, a.course) };
    a.shares_day(b)
        && a.distance(b).is_some_and(|periods| periods < rule.value)
        && rule.targets.binary_search(&later).is_ok()
        && rule.listed.contains(&index.courses[earlier].owner)
        && index.courses[earlier].people.iter().any(|person| index.courses[later].people.contains(person))
}

#[cfg(test)]
mod tests {
    use crate::rules::example::Example;

    #[test]
    fn min_periods_after() {
        let rule = Example::new(
            serde_json::json!({"kind": "minPeriodsAfter", "courses": ["double"], "targetCourses": ["a"], "value": 1, "weight": 1}),
        );
        assert_eq!(rule.violations("a Mon1, double Mon2, b Mon4, a Mon5"), 0);
        assert_eq!(rule.violations("double Mon1, a Mon3"), 1);
    }
}
