//! The meetings of the listed courses are at least `value` days apart.

use super::{Check, Definition, Meeting};
use crate::model::{Index, IndexedRule};
use crate::notice::messages;

messages! {
    BROKEN = "minDaysApart" {
        en: "Meetings of {courses} are fewer than {value} days apart ({slots})." / "",
        ja: "{courses} の授業の間隔が {value} 日に足りません（{slots}）。" / "",
    }
}

pub(super) const RULE: Definition = Definition { message: BROKEN, check: Check::Pair { offends } };

fn offends(_: &Index, rule: &IndexedRule, a: Meeting, b: Meeting) -> bool {
    u32::from(a.day.abs_diff(b.day)) < rule.value
}

#[cfg(test)]
mod tests {
    use crate::score::rules::example::Example;

    #[test]
    fn min_days_apart() {
        let rule = Example::about_courses("minDaysApart", &["a", "b"], 2);
        assert_eq!(rule.violations("a Mon1, b Wed1"), 0);
        assert_eq!(rule.violations("a Mon1, a Tue1, b Wed1"), 2);
    }
}
