//! Every student of the listed courses has a seat. This replaces their hard seat limit.

use super::{Check, Definition, Linking, Reads, Wording};
use crate::model::{Index, IndexedRule, Spot};
use crate::notice::messages;

messages! {
    BROKEN = "roomCapacity" {
        en: "{count} students of {courses} have no seat in {rooms} ({slots})." / "",
        ja: "教室 {rooms} で {courses} の {count} 名分の席が足りません（{slots}）。" / "",
    }
}

pub(super) const RULE: Definition = Definition {
    en: Wording::new("A seat for everyone", "{who} {must} have a seat for every student"),
    ja: Wording::new("定員を超えない", "{who}は、{must}全員が座れる教室で行う"),
    link: Some(link),
    ..Definition::new(BROKEN, Check::Meeting { count, reads: Reads::Rooms })
};

fn link(Linking { rule, courses, .. }: Linking) -> usize {
    rule.courses.iter().for_each(|&course| courses[course].may_overflow = true);
    0
}

fn count(index: &Index, _: &IndexedRule, course: usize, spot: Spot) -> u32 {
    spot.room().map_or(0, |room| index.overflow(course, room))
}

#[cfg(test)]
mod tests {
    use crate::rules::example::Example;

    #[test]
    fn room_capacity() {
        let rule = Example::about_courses("roomCapacity", &["a", "b"], 0);
        assert_eq!(rule.violations("a Mon1 hall"), 0);
        assert_eq!(rule.violations("a Mon1 den"), 20);
    }
}
