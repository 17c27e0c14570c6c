//! Two meetings of the listed courses that share a day have at least `value` periods between them.

use super::{Check, Definition, MeetingTime, ValueUse, Wording};
use crate::model::{Index, IndexedRule};
use crate::notice::messages;

messages! {
    BROKEN = "minPeriodsApart" {
        en: "Meetings of {courses} have fewer than {value} periods between them ({slots})." / "",
        ja: "{courses} の授業の間隔が {value} コマに足りません（{slots}）。" / "",
    }
}

pub(super) const RULE: Definition = Definition {
    en: Wording::new("Periods apart", "Meetings of {who} on one day {must} have at least {n:period} between them"),
    ja: Wording::new("コマ数をあける", "{who}を同じ日に行うときは、{must}間を{n}コマ以上あける"),
    value: ValueUse::Required,
    usual_value: 1,
    counts_periods: true,
    ..Definition::new(BROKEN, Check::Pair { offends })
};

fn offends(_: &Index, rule: &IndexedRule, a: MeetingTime, b: MeetingTime) -> bool {
    a.shares_day(b) && a.distance(b) < Some(rule.value)
}

#[cfg(test)]
mod tests {
    use crate::rules::example::Example;

    #[test]
    fn min_periods_apart() {
        let rule = Example::about_courses("minPeriodsApart", &["a", "double"], 2);
        assert_eq!(rule.violations("double Mon1, a Mon5, a Tue1"), 0);
        assert_eq!(rule.violations("double Mon1, a Mon4"), 1);
        assert_eq!(rule.violations("double Mon1, a Mon2"), 1);
    }
}
