//! Two meetings of the listed courses that share a day are back to back. So no three share one.

use super::{Check, Definition, MeetingTime, Wording};
use crate::model::{Index, IndexedRule};
use crate::notice::messages;

messages! {
    BROKEN = "adjacentIfSameDay" {
        en: "Meetings of {courses} share a day but are not back to back ({slots})." / "",
        ja: "{courses} が同じ日にありますが、連続していません（{slots}）。" / "",
    }
}

pub(super) const RULE: Definition = Definition {
    en: Wording::new("Back to back if on one day", "Meetings of {who} on one day {must} be back to back"),
    ja: Wording::new("同じ日なら続ける", "{who}を同じ日に行うときは、{must}続けて行う"),
    ..Definition::new(BROKEN, Check::Pair { offends })
};

fn offends(_: &Index, _: &IndexedRule, a: MeetingTime, b: MeetingTime) -> bool {
    a.shares_day(b) && a.distance(b) != Some(0)
}

#[cfg(test)]
mod tests {
    use crate::rules::example::Example;

    #[test]
    fn adjacent_if_same_day() {
        let rule = Example::about_courses("adjacentIfSameDay", &["a", "b", "double"], 0);
        assert_eq!(rule.violations("double Mon1, a Mon3, b Tue6"), 0);
        assert_eq!(rule.violations("a Mon1, b Mon3"), 1);
        assert_eq!(rule.violations("double Mon1, a Mon3, b Mon4"), 1);
        assert_eq!(rule.violations("a Mon1, b Mon1"), 1);
    }
}
