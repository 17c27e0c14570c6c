//! The listed courses together meet at most `value` times a day.

use super::{Check, Definition};
use crate::model::IndexedRule;
use crate::notice::messages;
use crate::score::Layout;

messages! {
    BROKEN = "maxMeetingsPerDay" {
        en: "{courses} meet more than {value} times in a day ({slots})." / "",
        ja: "{courses} の授業が合わせて1日 {value} 回を超えています（{slots}）。" / "",
    }
}

pub(super) const RULE: Definition = Definition { message: BROKEN, check: Check::List { count, tie: None } };

fn count(layout: &Layout, rule: &IndexedRule) -> u32 {
    layout.sum_over_days(&rule.courses, &|meetings, _| meetings.saturating_sub(rule.value))
}

#[cfg(test)]
mod tests {
    use crate::score::rules::example::Example;

    #[test]
    fn max_meetings_per_day() {
        let rule = Example::about_courses("maxMeetingsPerDay", &["a", "b", "double"], 2);
        assert_eq!(rule.violations("a Mon1, double Mon4, b Tue1"), 0);
        assert_eq!(rule.violations("a Mon1, double Mon4, b Mon6"), 1);
    }
}
