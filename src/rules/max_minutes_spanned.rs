//! Two meetings of the listed courses that share a day are over within `value` minutes.

use super::{Check, Definition, MeetingTime, ValueUse, Wording};
use crate::model::{Index, IndexedRule};
use crate::notice::messages;

messages! {
    BROKEN = "maxMinutesSpanned" {
        en: "{courses} stretch over more than {value} minutes of a day ({slots})." / "",
        ja: "{courses} が1日のうち {value} 分を超える範囲にわたっています（{slots}）。" / "",
    }
}

pub(super) const RULE: Definition = Definition {
    en: Wording::new("Within so many minutes", "Meetings of {who} on one day {must} begin and end within {n:minute}"),
    ja: Wording::new("決まった時間内に収める", "{who}を同じ日に行うときは、{must}最初から最後までを{n}分以内にする"),
    since: 3,
    value: ValueUse::Required,
    usual_value: 480,
    ..Definition::new(BROKEN, Check::Pair { offends })
};

fn offends(_: &Index, rule: &IndexedRule, a: MeetingTime, b: MeetingTime) -> bool {
    a.shares_day(b) && u32::from(a.end.max(b.end) - a.begin.min(b.begin)) > rule.value
}

#[cfg(test)]
mod tests {
    use crate::rules::example::Example;

    #[test]
    fn max_minutes_spanned() {
        let rule = Example::about_courses("maxMinutesSpanned", &["a", "b"], 130);
        assert_eq!(rule.violations("a Mon1, b Mon2"), 0);
        assert_eq!(rule.violations("a Mon1, b Tue6"), 0);
        assert_eq!(rule.violations("a Mon1, b Mon3"), 1);
    }
}
