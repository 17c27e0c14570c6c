//! One person can be at all the listed courses: they do not overlap, and leave time to walk.

use super::{Check, Closeness, Definition, MeetingTime, Reads, Wording};
use crate::model::{Index, IndexedRule};
use crate::notice::messages;

messages! {
    BROKEN = "sameAttendees" {
        en: "Nobody can be at both of {courses} ({slots})." / "",
        ja: "{courses} の両方には出席できません（{slots}）。" / "",
    }
}

pub(super) const RULE: Definition = Definition {
    en: Wording::new("Possible to attend all", "{who} {must} not overlap, and leave time to walk between their rooms"),
    ja: Wording::new("すべてに出席できるようにする", "{who}は、{must}重ならず、教室の間を移動できるようにする"),
    since: 3,
    fewest_courses: 2,
    reads: Reads::Both,
    closeness: Some(Closeness::OverlapOrWalk),
    ..Definition::new(BROKEN, Check::Pair { offends })
};

fn offends(index: &Index, _: &IndexedRule, a: MeetingTime, b: MeetingTime) -> bool {
    a.is_too_close(b, index)
}

#[cfg(test)]
mod tests {
    use crate::rules::example::Example;

    #[test]
    fn same_attendees() {
        let rule = Example::about_courses("sameAttendees", &["a", "b"], 0);
        assert_eq!(rule.violations("a Mon1 hall, b Mon2 hall"), 0);
        assert_eq!(rule.violations("a Mon1 hall, b Mon2 den"), 1);
        assert_eq!(rule.violations("a Mon3 hall, b Mon4 den"), 0);
        assert_eq!(rule.violations("a Mon1 hall, b Mon1 hall"), 1);
    }
}
