//! Two meetings of the listed courses that share a day have at least `value` minutes between them.

use super::{Check, Definition, MeetingTime, ValueUse, Wording};
use crate::model::{Index, IndexedRule};
use crate::notice::messages;

messages! {
    BROKEN = "minMinutesApart" {
        en: "Meetings of {courses} have fewer than {value} minutes between them ({slots})." / "",
        ja: "{courses} の授業の間隔が {value} 分に足りません（{slots}）。" / "",
    }
}

pub(super) const RULE: Definition = Definition {
    en: Wording::new("Minutes apart", "Meetings of {who} on one day {must} have at least {n:minute} between them"),
    ja: Wording::new("時間をあける", "{who}を同じ日に行うときは、{must}間を{n}分以上あける"),
    since: 3,
    value: ValueUse::Required,
    usual_value: 30,
    ..Definition::new(BROKEN, Check::Pair { offends })
};

fn offends(_: &Index, rule: &IndexedRule, a: MeetingTime, b: MeetingTime) -> bool {
    a.shares_day(b) && a.gap(b) < rule.value as i32
}

#[cfg(test)]
mod tests {
    use crate::rules::example::Example;

    #[test]
    fn min_minutes_apart() {
        let rule = Example::about_courses("minMinutesApart", &["a", "b"], 30);
        assert_eq!(rule.violations("a Mon3, b Mon4"), 0);
        assert_eq!(rule.violations("a Mon1, b Mon2"), 1);
    }
}
