//! The meetings of the listed courses form one block, in any order. Slots closed to everyone may lie within it.

use super::{Check, Definition, Linking, MeetingTime, Wording};
use crate::model::{Index, IndexedRule, first_to_last};
use crate::notice::messages;

messages! {
    BROKEN = "grouped" {
        en: "Meetings of {courses} are not in one block ({slots})." / "",
        ja: "{courses} がひと続きになっていません（{slots}）。" / "",
    }
}

pub(super) const RULE: Definition = Definition {
    en: Wording::new("In one block", "The meetings of {who} {must} form one block on one day, in any order"),
    ja: Wording::new("ひと続きにする", "{who}の各回は、{must}同じ日に続けて行う（順序は問わない）"),
    counts_periods: true,
    link: Some(link),
    ..Definition::new(BROKEN, Check::Pair { offends })
};

/// The value becomes the periods of the block.
fn link(Linking { rule, courses, .. }: Linking) -> usize {
    rule.value =
        rule.courses.iter().map(|&course| (courses[course].meetings * courses[course].length.longest()) as u32).sum();
    0
}

/// Meetings that do not overlap, and of which no two reach further than all of them last, leave no gap.
fn offends(index: &Index, rule: &IndexedRule, a: MeetingTime, b: MeetingTime) -> bool {
    let open = !index.closed_to_all.on(a.day.into(), a.terms & b.terms);
    (a.day, a.days) != (b.day, b.days)
        || a.overlaps(b)
        || (first_to_last(a.periods | b.periods) & open).count_ones() > rule.value
}

#[cfg(test)]
mod tests {
    use crate::rules::example::Example;

    #[test]
    fn grouped() {
        let rule = Example::about_courses("grouped", &["a", "b", "double"], 0);
        assert_eq!(rule.violations("b Mon3, double Mon1, a Mon4"), 0);
        assert_eq!(rule.violations("b Mon3, double Mon1, a Mon5"), 1);
        assert_eq!(rule.violations("b Tue3, double Mon1, a Mon3"), 2);
    }
}
