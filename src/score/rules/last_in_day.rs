//! After a meeting of the listed courses, its groups have no class that day.

use super::{Check, Definition, Meeting};
use crate::model::{Index, IndexedRule};
use crate::notice::messages;

messages! {
    BROKEN = "lastInDay" {
        en: "A class follows one that should end the day: {courses} ({slots})." / "",
        ja: "その日の最後にする授業の後に授業があります: {courses}（{slots}）。" / "",
    }
}

pub(super) const RULE: Definition = Definition { message: BROKEN, check: Check::Pair { offends } };

fn offends(index: &Index, rule: &IndexedRule, a: Meeting, b: Meeting) -> bool {
    let (earlier, later) = if a.precedes(b) { (a.course, b.course) } else { (b.course, a.course) };
    let attends_both = |&person: &usize| !index.is_teacher(person) && index.courses[later].people.contains(&person);
    a.day == b.day
        && !a.overlaps(b)
        && rule.courses[..rule.value as usize].contains(&earlier)
        && index.courses[earlier].people.iter().any(attends_both)
}

#[cfg(test)]
mod tests {
    use crate::score::rules::example::Example;

    #[test]
    fn last_in_day() {
        let rule = Example::about_courses("lastInDay", &["a"], 0);
        assert_eq!(rule.violations("b Mon1, a Mon2, double Mon4"), 0);
        assert_eq!(rule.violations("a Mon2, b Mon6"), 1);
    }
}
