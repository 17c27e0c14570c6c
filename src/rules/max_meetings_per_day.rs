//! The listed courses together meet at most `value` times a day.

use super::{Check, Definition, ValueUse, Wording};
use crate::model::{IndexedRule, Layout};
use crate::notice::messages;

messages! {
    BROKEN = "maxMeetingsPerDay" {
        en: "{courses} meet more than {value} times in a day ({slots})." / "",
        ja: "{courses} の授業が合わせて1日 {value} 回を超えています（{slots}）。" / "",
    }
}

pub(super) const RULE: Definition = Definition {
    en: Wording::new("Most meetings a day", "{who} {must} have at most {n:meeting} a day in all"),
    ja: Wording::new("科目の1日の最大回数", "{who}は、{must}合わせて1日{n}回以内にする"),
    value: ValueUse::Required,
    usual_value: 2,
    ..Definition::new(BROKEN, Check::List { count, tie: None })
};

fn count(layout: &Layout, rule: &IndexedRule) -> u32 {
    layout.sum_over_days(&rule.courses, &|meetings, _| meetings.saturating_sub(rule.value))
}

#[cfg(test)]
mod tests {
    use crate::rules::example::Example;

    #[test]
    fn max_meetings_per_day() {
        let rule = Example::about_courses("maxMeetingsPerDay", &["a", "b", "double"], 2);
        assert_eq!(rule.violations("a Mon1, double Mon4, b Tue1"), 0);
        assert_eq!(rule.violations("a Mon1, double Mon4, b Mon6"), 1);
    }
}
